//! NumPy archives.

mod reader;

use active_flux_formula::text::Result;
use itertools::Itertools;

pub use self::reader::Reader;
use crate::zip::Archive;
use crate::{Array, FORMAT_VERSION, Sink};

/// Writes the arrays of one time.
pub fn write(file: &mut dyn Sink, arrays: &[&Array], time: f64) -> Result {
    let mut archive = Archive::new(file);
    for array in arrays {
        let header = header(array.is_whole, &array.part.shape);
        let bytes = header.len() as u64 + array.part.bytes();
        archive.add(format!("{}.npy", array.name), bytes, |file| {
            file.append(&header)?;
            file.append_array(array)
        })?;
    }
    let version = i64::from(FORMAT_VERSION);
    for (name, is_whole, value) in [
        ("time.npy", false, time.to_le_bytes()),
        ("format_version.npy", true, version.to_le_bytes()),
    ] {
        let bytes = [header(is_whole, &[]), value.into()].concat();
        archive.add(name.into(), bytes.len() as u64, |file| file.append(&bytes))?;
    }
    archive.finish()
}

/// Whether these last bytes of an archive hold `format_version` as [`write()`] spells it. NumPy does not.
pub fn is_our_end(bytes: &[u8]) -> bool {
    let mark = header(true, &[]);
    bytes.windows(mark.len()).any(|window| window == mark)
}

/// That of an array of eight-byte numbers.
fn header(is_whole: bool, shape: &[usize]) -> Vec<u8> {
    let dtype = if is_whole { "<i8" } else { "<f8" };
    let shape = shape.iter().map(|length| format!("{length},")).join(" ");
    let text = format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({shape})}}");
    // Version 1.0, and the length of a header that is padded to end at byte 128.
    let start = b"\x93NUMPY\x01\x00\x76\x00";
    [start, format!("{text:117}\n").as_bytes()].concat()
}

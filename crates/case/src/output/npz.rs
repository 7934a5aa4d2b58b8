//! A state as a NumPy archive.

use std::io::{self, Write};

use itertools::Itertools;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::atomic::AtomicFile;
use super::bytes::{write_floats, write_integers};
use crate::engine::{Array, Solution};
use crate::error::Result;
use crate::region::{self, PIECE};
use crate::{Communicator, FORMAT_VERSION};

type Archive<'a> = ZipWriter<&'a mut AtomicFile>;

pub(super) fn write(
    file: &mut AtomicFile,
    solution: &dyn Solution,
    more: &[Array],
    time: f64,
    communicator: &Communicator,
) -> Result {
    let mut writer = ZipWriter::new(file);
    let archive = &mut writer;
    for array in solution.arrays().iter().chain(more) {
        start(
            archive,
            &array.name,
            if array.is_whole { "<i8" } else { "<f8" },
            &array.shape,
        )?;
        let write = if array.is_whole {
            write_integers
        } else {
            write_floats
        };
        for piece in region::pieces(&region::whole(&array.shape), PIECE) {
            communicator.check_interrupt()?;
            write(archive, &(array.values)(&piece)?)?;
        }
    }
    start(archive, "time", "<f8", &[])?;
    write_floats(archive, &[time])?;
    start(archive, "format_version", "<i8", &[])?;
    write_integers(archive, &[FORMAT_VERSION.into()])?;
    writer.finish().map_err(io::Error::from)?;
    Ok(())
}

/// Opens an array of eight-byte numbers, and writes its header.
fn start(archive: &mut Archive, name: &str, dtype: &str, shape: &[usize]) -> io::Result<()> {
    // With a fixed date, equal states give equal files.
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Stored)
        .last_modified_time(DateTime::default())
        .large_file(shape.iter().product::<usize>() > 1 << 28);
    archive.start_file(format!("{name}.npy"), options)?;
    let shape = shape.iter().map(|length| format!("{length},")).join(" ");
    let header = format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({shape})}}");
    // Version 1.0, and the length of a header that is padded to end at byte 128.
    archive.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
    writeln!(archive, "{header:117}")
}

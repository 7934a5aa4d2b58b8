//! NumPy archives, read and written without the product's code.

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// An array of floats in C order.
#[derive(Clone, Debug, PartialEq)]
pub struct Array {
    /// The length of each axis.
    pub shape: Vec<usize>,
    /// The entries.
    pub values: Vec<f64>,
}

impl Array {
    /// The largest difference from an array of the same shape.
    #[track_caller]
    pub fn distance(&self, other: &Self) -> f64 {
        assert_eq!(self.shape, other.shape);
        let differences = self
            .values
            .iter()
            .zip(&other.values)
            .map(|(a, b)| (a - b).abs());
        differences.max_by(f64::total_cmp).expect("some entries")
    }

    /// The array as an `.npy` file of little-endian doubles.
    pub fn npy(&self) -> Vec<u8> {
        npy(
            "<f8",
            false,
            &self.shape,
            self.values.iter().flat_map(|value| value.to_le_bytes()),
        )
    }
}

/// The arrays of an archive that the product wrote, by name.
pub fn read(bytes: &[u8]) -> BTreeMap<String, Array> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).expect("a zip archive");
    let members = archive.len();
    let array = |index| {
        let mut file = archive.by_index(index).expect("a member");
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).expect("a sound member");
        let (header, data) = bytes[10..].split_at(u16::from_le_bytes([bytes[8], bytes[9]]).into());
        let header = str::from_utf8(header).expect("a header");
        let shape = header.split(['(', ')']).nth(1).expect("a shape");
        let shape = shape
            .split(',')
            .filter_map(|length| length.trim().parse().ok())
            .collect();
        let number = |&bytes| match header.contains("'<i8'") {
            true => i64::from_le_bytes(bytes) as f64,
            false => f64::from_le_bytes(bytes),
        };
        let values = data.as_chunks().0.iter().map(number).collect();
        (
            String::from_utf8_lossy(file.name_raw()).replace(".npy", ""),
            Array { shape, values },
        )
    };
    (0..members).map(array).collect()
}

/// A compressed archive of named `.npy` files.
pub fn write<'a>(members: impl IntoIterator<Item = (&'a str, Vec<u8>)>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
    for (name, npy) in members {
        archive
            .start_file(format!("{name}.npy"), options)
            .expect("a new name");
        archive.write_all(&npy).expect("room in memory");
    }
    archive.finish().expect("room in memory").into_inner()
}

/// An `.npy` file, whether or not the data fit the header.
pub fn npy(
    dtype: &str,
    fortran_order: bool,
    shape: &[usize],
    data: impl IntoIterator<Item = u8>,
) -> Vec<u8> {
    let order = if fortran_order { "True" } else { "False" };
    let shape: String = shape.iter().map(|length| format!("{length}, ")).collect();
    let header =
        format!("{{'descr': '{dtype}', 'fortran_order': {order}, 'shape': ({shape}), }}\n");
    let mut bytes = [
        b"\x93NUMPY\x01\x00",
        &(header.len() as u16).to_le_bytes()[..],
        header.as_bytes(),
    ]
    .concat();
    bytes.extend(data);
    bytes
}

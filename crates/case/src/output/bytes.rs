//! Numbers as bytes, and their checksum.

use std::io::{self, Read, Write};

use crc32fast::Hasher;

pub(super) fn write_floats(file: &mut impl Write, values: &[f64]) -> io::Result<()> {
    let bytes: Vec<_> = values.iter().map(|value| value.to_le_bytes()).collect();
    file.write_all(bytes.as_flattened())
}

/// Writes whole numbers as integers of eight bytes.
pub(super) fn write_integers(file: &mut impl Write, values: &[f64]) -> io::Result<()> {
    let bytes: Vec<_> = values
        .iter()
        .map(|&value| (value as i64).to_le_bytes())
        .collect();
    file.write_all(bytes.as_flattened())
}

pub(super) fn floats(bytes: &[u8]) -> Vec<f64> {
    bytes
        .as_chunks()
        .0
        .iter()
        .copied()
        .map(f64::from_le_bytes)
        .collect()
}

/// Keeps the CRC-32 of the bytes that pass through.
pub(super) struct Checksummed<T>(T, Hasher);

impl<T> Checksummed<T> {
    pub fn new(inner: T) -> Self {
        Self(inner, Hasher::new())
    }

    pub fn checksum(&self) -> u32 {
        self.1.clone().finalize()
    }
}

impl<T: Read> Read for Checksummed<T> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0
            .read(bytes)
            .inspect(|&count| self.1.update(&bytes[..count]))
    }
}

impl<T: Write> Write for Checksummed<T> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .write(bytes)
            .inspect(|&count| self.1.update(&bytes[..count]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

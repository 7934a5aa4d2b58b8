//! Where the writers put their bytes.

use active_flux_formula::text::Result;

use crate::array::Array;

/// A file that grows. Several processes may share it, and then all make the same calls.
pub trait Sink {
    /// The bytes so far.
    fn position(&self) -> u64;

    /// The CRC-32 of what was appended since the start, or since the last [gap](Self::skip).
    fn checksum(&self) -> u32;

    /// Appends a few bytes that all processes know.
    fn append(&mut self, bytes: &[u8]) -> Result;

    /// Appends the numbers of an array, as eight little-endian bytes each.
    fn append_array(&mut self, array: &Array) -> Result;

    /// Leaves a gap.
    fn skip(&mut self, bytes: usize);

    /// Writes into a gap.
    fn fill(&self, position: u64, bytes: &[u8]) -> Result;
}

//! Numbers as the bytes of a file, and the checksum of bytes that come in any order.

use std::io::{self, BufRead};
use std::ops::Range;

use active_flux_engine::Communicator;
use crc32fast::Hasher;

/// Rewrites some numbers in place, as eight little-endian bytes each.
pub(super) fn encoded(values: &mut [f64], are_whole: bool) -> &[u8] {
    let words: &mut [u64] = bytemuck::cast_slice_mut(values);
    if are_whole {
        for word in &mut *words {
            *word = f64::from_bits(*word) as i64 as u64;
        }
    }
    if cfg!(target_endian = "big") {
        words.iter_mut().for_each(|word| *word = word.to_le());
    }
    bytemuck::cast_slice(words)
}

pub(super) fn floats(bytes: &[u8]) -> Vec<f64> {
    let words = bytes.as_chunks().0.iter();
    words.copied().map(f64::from_le_bytes).collect()
}

/// The CRC-32 of all that a reader gives.
pub(super) fn checksum_of(mut reader: impl BufRead) -> io::Result<u32> {
    let mut checksum = Hasher::new();
    while let bytes @ [_, ..] = reader.fill_buf()? {
        let count = bytes.len();
        checksum.update(bytes);
        reader.consume(count);
    }
    Ok(checksum.finalize())
}

/// What one stretch with some `checksum` adds to the CRC-32 of `total` bytes. A CRC is linear, so
/// the terms add up by XOR.
pub(super) fn checksum_term(checksum: u32, stretch: &Range<u64>, total: u64) -> u32 {
    let mut term = Hasher::new_with_initial(checksum);
    term.combine(&Hasher::new_with_initial_len(0, total - stretch.end));
    term.finalize()
}

/// Takes `total` more bytes into a checksum, from the terms that each process has added up.
pub(super) fn join_terms(checksum: &mut Hasher, own: u32, total: u64, communicator: &Communicator) {
    let terms = communicator.gather(own.into()).into_iter();
    let sum = terms.fold(0, |sum, term| sum ^ term as u32);
    checksum.combine(&Hasher::new_with_initial_len(sum, total));
}

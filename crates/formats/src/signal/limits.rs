//! The limits on a signal file, and its refusal.

use std::io;

use active_flux_formula::text::Message;

pub(super) const MAX_FILE_BYTES: u64 = 256 << 20;
/// This holds a row of `receivers.csv` with the most receivers, in 3D.
pub(super) const MAX_LINE_BYTES: usize = 1 << 20;
/// From one file, over all of its selections.
pub(super) const MAX_SAMPLES: u64 = 30_000_000;

/// Why a file was refused.
#[derive(Debug)]
pub struct Refusal {
    /// The index of the selection at fault, or 0 if the fault is the file's.
    pub selection: usize,
    /// The cause and the way out.
    pub message: Message,
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self {
            selection: 0,
            message,
        }
    }
}

pub(super) fn check_size(bytes: u64, rows: u64, max_rows: u64) -> io::Result<()> {
    if bytes > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES >> 20;
        Err(too_large(format!(
            "it is larger than the limit of {limit} MiB"
        )))
    } else if rows > max_rows {
        Err(too_large(format!(
            "the sources would take more than the limit of {MAX_SAMPLES} samples from it"
        )))
    } else {
        Ok(())
    }
}

pub(super) fn too_large(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::FileTooLarge, cause)
}

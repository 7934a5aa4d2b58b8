//! What it takes on each system for bytes and names to outlast a power cut, and the error if they do not get there.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use active_flux_formula::text::Error;

/// Waits until a file is on the disk. Windows needs it to be open for writing.
pub(super) fn sync(file: &File) -> io::Result<()> {
    or_plain_sync(file, file.sync_all())
}

/// The same, but its times may lag behind.
pub(super) fn sync_data(file: &File) -> io::Result<()> {
    or_plain_sync(file, file.sync_data())
}

/// On macOS, Rust asks for `F_FULLFSYNC`, which SMB shares and some other file systems reject with
/// one of these codes. Any other fault is reported only once, so a second try would hide it.
#[cfg(unix)]
fn or_plain_sync(file: &File, outcome: io::Result<()>) -> io::Result<()> {
    use rustix::io::Errno;
    outcome.or_else(|error| match Errno::from_io_error(&error) {
        Some(Errno::NOTSUP | Errno::INVAL | Errno::NOTTY) => Ok(rustix::fs::fsync(file)?),
        _ => Err(error),
    })
}

#[cfg(not(unix))]
fn or_plain_sync(_: &File, outcome: io::Result<()>) -> io::Result<()> {
    outcome
}

/// Renames a file, and waits until the new name is on the disk.
pub(super) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)?;
    // Windows and some network drives cannot synchronise a folder.
    let _ = to.parent().map(|folder| sync(&File::open(folder)?));
    Ok(())
}

/// Hands back the pages of the cache that are on the disk.
#[cfg(target_os = "linux")]
pub(super) fn release_cache(file: &File) {
    // It is only advice.
    let _ = rustix::fs::fadvise(file, 0, None, rustix::fs::Advice::DontNeed);
}

#[cfg(not(target_os = "linux"))]
pub(super) fn release_cache(_: &File) {}

pub(super) fn unwritable(path: &Path, error: &io::Error) -> Error {
    let help = match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => {
            "make room, then run again with --resume"
        }
        _ => "choose another folder with --out",
    };
    Error::failed(format!("cannot write {}: {error}", path.display())).help(help)
}

#[cfg(all(test, unix))]
mod tests {
    use rustix::io::Errno;

    use super::*;

    #[test]
    fn a_rejected_full_sync_is_made_up_for_and_a_lost_write_is_not() {
        let file = tempfile::tempfile().unwrap();
        let after = |code: Errno| or_plain_sync(&file, Err(code.into()));
        assert!(after(Errno::NOTSUP).is_ok());
        assert!(after(Errno::IO).is_err() && after(Errno::NOSPC).is_err());
    }
}

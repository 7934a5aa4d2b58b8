//! Writing reports.

use std::fs;
use std::path::Path;

use crate::{Error, Result};

pub(crate) fn make_folder(folder: &Path) -> Result {
    fs::create_dir_all(folder).map_err(|error| cannot_write(folder, &error))
}

/// Writes under another name first, so that the file appears whole or not at all.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result {
    let partial = path.with_added_extension("partial");
    fs::write(&partial, bytes)
        .and_then(|()| fs::rename(&partial, path))
        .map_err(|error| {
            // The first failure is the one to report.
            let _ = fs::remove_file(&partial);
            cannot_write(path, &error)
        })
}

fn cannot_write(path: &Path, error: &std::io::Error) -> Error {
    Error::failed(format!("cannot write {}: {error}", path.display()))
}

/// Removes a file if it is there.
pub(crate) fn remove(path: &Path) -> Result {
    match fs::remove_file(path) {
        Err(error) if error.kind() != std::io::ErrorKind::NotFound => Err(Error::failed(format!(
            "cannot remove {}: {error}",
            path.display()
        ))),
        _ => Ok(()),
    }
}

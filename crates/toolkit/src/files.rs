//! Writing reports.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::path::Path;

use serde_json::Value;

use crate::{Error, Result};

pub(crate) fn make_folder(folder: &Path) -> Result {
    fs::create_dir_all(folder).map_err(|error| cannot_write(folder, &error))
}

/// Whether a file is JSON of ours, by its version and some of its `fields`.
pub(crate) fn is_json_with(path: &Path, fields: &[&str]) -> bool {
    let bytes = path.is_file().then(|| fs::read(path).ok()).flatten();
    let json = bytes.and_then(|bytes| serde_json::from_slice::<Value>(&bytes).ok());
    let mut fields = fields.iter().chain(&["format_version"]);
    json.is_some_and(|json| fields.all(|field| json.get(field).is_some()))
}

/// Refuses to go on if there is a file, which is not `what` the command writes.
pub(crate) fn require_absent(path: &Path, what: &str) -> Result {
    if !path.exists() {
        return Ok(());
    }
    let cause = format!("{} exists, and is not {what}", path.display());
    Err(Error::input(cause).help("move it, or choose another folder"))
}

/// Writes under a new name first, so that the file appears whole or not at all.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result {
    let token = RandomState::new().hash_one(path);
    let partial = path.with_added_extension(format!("{token:016x}.partial"));
    File::create_new(&partial)
        .and_then(|mut file| file.write_all(bytes))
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

pub(crate) fn remove(path: &Path) -> Result {
    fs::remove_file(path)
        .map_err(|error| Error::failed(format!("cannot remove {}: {error}", path.display())))
}

//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};

/// The extension of a file that is still being written.
pub(super) const PARTIAL: &str = ".partial";

/// A file under a temporary name.
///
/// Writing to it never fails: the first fault is kept for [`AtomicFile::publish`]. So a process with a
/// full disk stays in step with its group until they can all stop together.
pub(crate) struct AtomicFile {
    path: PathBuf,
    /// `None` on a process that does not write.
    file: Option<io::Result<BufWriter<File>>>,
    position: u64,
    length: u64,
}

impl AtomicFile {
    pub(super) fn new(path: PathBuf, writes: bool) -> Self {
        let file = writes.then(|| File::create(partial(&path)).map(BufWriter::new));
        Self {
            path,
            file,
            position: 0,
            length: 0,
        }
    }

    /// Gives the file its name, once all of it is on the disk.
    pub(super) fn publish(mut self) -> Result {
        let Some(file) = &mut self.file else {
            return Ok(());
        };
        let file = file
            .as_mut()
            .map_err(|error| unwritable(&self.path, error))?;
        let synced = file.flush().and_then(|()| file.get_ref().sync_all());
        synced
            .and_then(|()| rename(&partial(&self.path), &self.path))
            .map_err(|error| unwritable(&self.path, &error))
    }

    fn attempt(&mut self, action: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) {
        if let Some(Ok(file)) = &mut self.file
            && let Err(error) = action(file)
        {
            self.file = Some(Err(error));
        }
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|file| file.write_all(bytes));
        self.position += bytes.len() as u64;
        self.length = self.length.max(self.position);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for AtomicFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => position,
            SeekFrom::Current(offset) => self.position.saturating_add_signed(offset),
            SeekFrom::End(offset) => self.length.saturating_add_signed(offset),
        };
        self.attempt(|file| file.seek(SeekFrom::Start(position)).map(drop));
        self.position = position;
        Ok(position)
    }
}

impl Drop for AtomicFile {
    fn drop(&mut self) {
        // After `publish` there is nothing to remove, and the next run clears what stays behind.
        if self.file.take().is_some() {
            let _ = fs::remove_file(partial(&self.path));
        }
    }
}

pub(super) fn partial(path: &Path) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(PARTIAL);
    name.into()
}

/// Renames a file so that the new name outlasts a power cut.
pub(super) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)?;
    // Not every system can synchronise a folder.
    let _ = to
        .parent()
        .map(|folder| File::open(folder).and_then(|folder| folder.sync_all()));
    Ok(())
}

pub(super) fn unwritable(path: &Path, error: &io::Error) -> Error {
    let help = match error.kind() {
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => {
            "make room, then run again with --resume"
        }
        _ => "choose another folder with --out",
    };
    Error::failed(format!("cannot write {}: {error}", path.display())).help(help)
}

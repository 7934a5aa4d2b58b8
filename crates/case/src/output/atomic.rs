//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use super::flush::Flush;
use crate::error::{Error, Result};

/// The extension of a file that is still being written.
pub(super) const PARTIAL: &str = ".partial";

/// A file under a temporary name.
pub(super) struct AtomicFile {
    path: PathBuf,
    file: File,
    /// Held from a seek to the end of its write.
    cursor: Mutex<()>,
    /// Whether this process made it, and so removes it if it stays unfinished.
    is_own: bool,
    flush: Option<Flush>,
}

impl AtomicFile {
    pub fn create(path: PathBuf) -> Result<Self> {
        // If either fails, so does the file. The rank of a lost host may still have the old one open.
        let _ = path.parent().map(fs::create_dir_all);
        let _ = fs::remove_file(partial(&path));
        Self::open(path, true)
    }

    /// Opens the file that another process has created.
    pub fn join(path: PathBuf) -> Result<Self> {
        Self::open(path, false)
    }

    fn open(path: PathBuf, is_own: bool) -> Result<Self> {
        let mut options = File::options();
        let file = options.write(true).create_new(is_own).open(partial(&path));
        let file = file.map_err(|error| unwritable(&path, &error))?;
        Ok(Self {
            path,
            file,
            cursor: Mutex::new(()),
            is_own,
            flush: None,
        })
    }

    pub fn write_at(&self, position: u64, bytes: &[u8]) -> Result {
        let (_held, mut file) = (self.cursor.lock(), &self.file);
        let start = file.seek(SeekFrom::Start(position));
        self.named(start.and_then(|_| file.write_all(bytes)))
    }

    /// Writes it from its start.
    pub fn stream(&self, content: impl FnOnce(&mut dyn Write) -> Result) -> Result {
        let mut stream = Stream(BufWriter::new(&self.file), Ok(()));
        content(&mut stream)?;
        self.named(stream.1.and_then(|()| stream.0.flush()))
    }

    /// Sends it to the disk from now on. If there is no thread for that, [`Self::sync`] does it all.
    pub fn start_flushing(&mut self) {
        if self.flush.is_none() {
            self.flush = Flush::start(&self.file).ok();
        }
    }

    /// Says that this process has written all of its part.
    pub fn close(&mut self) {
        self.flush.iter_mut().for_each(Flush::close);
    }

    pub fn is_flushing(&self) -> bool {
        self.flush.as_ref().is_some_and(|flush| !flush.is_done())
    }

    /// Waits until all that this process wrote is on the disk.
    pub fn sync(&mut self) -> Result {
        let flushed = self.flush.take().map_or(Ok(()), Flush::wait);
        self.named(flushed.and_then(|()| self.file.sync_all()))
    }

    /// Gives the file its name, once it is on the disk.
    pub fn publish(mut self) -> Result {
        self.sync()?;
        self.named(rename(&partial(&self.path), &self.path))
    }

    fn named(&self, outcome: io::Result<()>) -> Result {
        outcome.map_err(|error| unwritable(&self.path, &error))
    }
}

impl Drop for AtomicFile {
    fn drop(&mut self) {
        // After `publish` there is nothing to remove, and the next run clears what stays behind.
        if self.is_own {
            let _ = fs::remove_file(partial(&self.path));
        }
    }
}

/// Keeps its first fault, which an encoder would pass on without the file's name.
struct Stream<'a>(BufWriter<&'a File>, io::Result<()>);

impl Write for Stream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.1.is_ok() {
            self.1 = self.0.write_all(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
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

//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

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

    /// Keeps the disk busy during `work`, so that little is left to wait for at the end.
    pub fn while_syncing<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        const PAUSE: Duration = Duration::from_millis(10);
        let (working, done) = mpsc::channel::<()>();
        let sync = move || {
            while done.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                self.named(self.file.sync_data())?;
            }
            Ok(())
        };
        thread::scope(|scope| {
            let helper = thread::Builder::new().spawn_scoped(scope, sync);
            let outcome = work();
            drop(working);
            // The system reports a fault only once.
            let synced = helper.ok().and_then(|helper| helper.join().ok());
            synced.unwrap_or(Ok(())).and(outcome)
        })
    }

    /// Waits until all that this process wrote is on the disk.
    pub fn sync(&self) -> Result {
        self.named(self.file.sync_all())
    }

    /// Gives the file its name, once it is on the disk.
    pub fn publish(self) -> Result {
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

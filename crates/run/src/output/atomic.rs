//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::{Arc, Mutex};

use active_flux_formula::text::Result;

use super::bytes::checksum_of;
use super::disk::{self, unwritable};
use super::flush::Flush;
use super::ledger::Ledger;
use super::names;

/// A file under a temporary name.
pub(super) struct AtomicFile {
    file: File,
    /// Held from a seek to the end of its write.
    cursor: Mutex<()>,
    flush: Option<Flush>,
    /// It comes last, because on a network drive an open file cannot be removed at once.
    names: Names,
}

struct Names {
    ledger: Arc<Ledger>,
    partial: String,
    /// Whether this process made the file, and so removes it if it stays unfinished.
    is_own: bool,
}

impl AtomicFile {
    pub fn create(ledger: &Arc<Ledger>, name: &str) -> Result<Self> {
        // If this fails, so does the file.
        let _ = ledger.path(name).parent().map(fs::create_dir_all);
        Self::open(ledger, names::new_partial(name), true)
    }

    /// Opens the file that another process has created, by its [partial name](Self::partial_name).
    pub fn join(ledger: &Arc<Ledger>, partial: String) -> Result<Self> {
        Self::open(ledger, partial, false)
    }

    fn open(ledger: &Arc<Ledger>, partial: String, is_own: bool) -> Result<Self> {
        let (path, mut options) = (ledger.path(&partial), File::options());
        let file = options.write(true).create_new(is_own).open(path);
        Ok(Self {
            file: file.map_err(|error| unwritable(&ledger.path(names::whole(&partial)), &error))?,
            cursor: Mutex::new(()),
            flush: None,
            names: Names {
                ledger: Arc::clone(ledger),
                partial,
                is_own,
            },
        })
    }

    pub fn partial_name(&self) -> &str {
        &self.names.partial
    }

    pub fn write_at(&self, position: u64, bytes: &[u8]) -> Result {
        let (_held, mut file) = (self.cursor.lock(), &self.file);
        let start = file.seek(SeekFrom::Start(position));
        self.names.named(start.and_then(|_| file.write_all(bytes)))
    }

    /// Writes it from its start.
    pub fn stream(&self, content: impl FnOnce(&mut dyn Write) -> Result) -> Result {
        let mut stream = Stream(BufWriter::new(&self.file), Ok(()));
        content(&mut stream)?;
        self.names.named(stream.1.and_then(|()| stream.0.flush()))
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
        self.names
            .named(flushed.and_then(|()| disk::sync(&self.file)))
    }

    /// The CRC-32 of a stretch as the file system has it, and not as this host remembers it.
    pub fn stored_checksum(&self, stretch: Range<u64>) -> Result<u32> {
        let read = || {
            let mut file = File::open(self.names.ledger.path(self.partial_name()))?;
            disk::release_cache(&file);
            file.seek(SeekFrom::Start(stretch.start))?;
            let bytes = file.take(stretch.end - stretch.start);
            checksum_of(BufReader::with_capacity(1 << 22, bytes))
        };
        self.names.named(read())
    }

    /// Gives the file its name, once it is on the disk.
    pub fn publish(mut self) -> Result {
        self.sync()?;
        let Self { file, names, .. } = self;
        drop(file);
        let (ledger, partial) = (&names.ledger, &names.partial);
        names.named(ledger.publish(&ledger.path(partial), names::whole(partial)))
    }
}

impl Names {
    fn named<T>(&self, outcome: io::Result<T>) -> Result<T> {
        outcome.map_err(|error| unwritable(&self.ledger.path(names::whole(&self.partial)), &error))
    }
}

impl Drop for Names {
    fn drop(&mut self) {
        // After `publish` there is nothing to remove, and the next run clears what stays behind.
        if self.is_own {
            let _ = fs::remove_file(self.ledger.path(&self.partial));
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

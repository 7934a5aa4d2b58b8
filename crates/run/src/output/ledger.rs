//! The list of the files that runs have written into a folder. Its lock keeps other runs out.
//!
//! A file enters the list before it gets its name, so a kill leaves none that is not listed. An entry
//! holds a fingerprint, so a file that a user puts in the place of a result is not listed either.

use std::collections::HashSet;
use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::mem;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use active_flux_formats::FORMAT_VERSION;
use active_flux_formula::text::{Error, Result};

use super::disk::{self, unwritable};
use super::names::LEDGER;

/// The bytes at each end of a file that its fingerprint covers.
const END_BYTES: u64 = 16 << 10;

/// An empty ledger goes at the end, and with it the folders that were made for it.
pub(crate) struct Ledger {
    folder: PathBuf,
    made: Vec<PathBuf>,
    state: Mutex<State>,
}

struct State {
    /// A folder that cannot be written to is a fault only once there is something to write.
    file: io::Result<File>,
    entries: HashSet<String>,
    warnings: Vec<String>,
}

impl Ledger {
    /// For a process that leaves the folder to the leader.
    pub fn closed(folder: &Path) -> Self {
        Self {
            folder: folder.to_owned(),
            made: Vec::new(),
            state: Mutex::new(State {
                file: Err(closed()),
                entries: HashSet::new(),
                warnings: Vec::new(),
            }),
        }
    }

    /// Makes the folder if need be, and claims it.
    pub fn open(folder: &Path) -> Result<Self> {
        let mut ledger = Self::closed(folder);
        let missing = folder.ancestors().take_while(|folder| !folder.exists());
        ledger.made = missing.map(Path::to_owned).collect();
        fs::create_dir_all(folder).map_err(|error| unwritable(folder, &error))?;
        // Windows cannot lock a folder, and on NFS such a lock binds one host only. Both can lock a
        // file that is open for writing.
        let (path, mut options) = (ledger.path(LEDGER), File::options());
        let file = options.read(true).write(true).create(true).open(&path);
        let (mut state, mut text) = (ledger.state(), Vec::new());
        if let Ok(mut file) = file.as_ref() {
            match file.try_lock() {
                Ok(()) if path.exists() => {}
                Ok(()) | Err(TryLockError::WouldBlock) => {
                    let cause = format!("another run is writing to {}", folder.display());
                    return Err(Error::input(cause)
                        .help("wait for it to end, or choose another folder with --out"));
                }
                Err(TryLockError::Error(error)) => state.warnings.push(format!(
                    "cannot lock {}: {error}; start no other run there until this one ends",
                    folder.display()
                )),
            }
            let read = file.read_to_end(&mut text);
            read.map_err(|error| unwritable(&path, &error))?;
        }
        let text = String::from_utf8_lossy(&text);
        state.entries = text.lines().skip(1).map(str::to_owned).collect();
        state.file = file;
        drop(state);
        Ok(ledger)
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn is_empty(&self) -> bool {
        self.state().entries.is_empty()
    }

    /// Whether a file is there as a run wrote it.
    pub fn lists(&self, name: &str) -> bool {
        entry(name, &self.path(name)).is_ok_and(|entry| self.state().entries.contains(&entry))
    }

    /// Whether a run has written a file of this name. If it is not listed, someone has changed it.
    pub fn names(&self, name: &str) -> bool {
        let name_of = |entry: &String| entry.split(' ').next() == Some(name);
        self.state().entries.iter().any(name_of)
    }

    /// Enters files that are known in another way to be a run's.
    pub fn adopt<'a>(&self, names: impl Iterator<Item = &'a str>) -> Result {
        let entries = names.map(|name| entry(name, &self.path(name)));
        let entries = entries.collect::<io::Result<_>>();
        self.named(entries.and_then(|entries| self.state().append(entries)))
    }

    /// Gives a name to a file that is whole and on the disk.
    pub fn publish(&self, partial: &Path, name: &str) -> io::Result<()> {
        let (path, entry) = (self.path(name), entry(name, partial)?);
        // Failing instead would lose the run.
        if path.is_file() && !self.lists(name) {
            let mut names = (1..).map(|number| self.path(&format!("{name}.kept-{number}")));
            let aside = names.find(|path| path.symlink_metadata().is_err());
            let aside = aside.expect("a folder is finite");
            fs::rename(&path, &aside)?;
            self.state().warnings.push(format!(
                "something else wrote {} during the run, and that file is now {}",
                path.display(),
                aside.display()
            ));
        }
        self.state().append(vec![entry])?;
        disk::rename(partial, &path)
    }

    /// Starts a new list, once the files of the old one are gone.
    pub fn forget_all(&self) -> Result {
        let mut state = self.state();
        state.entries.clear();
        self.named(state.file().and_then(|file| file.set_len(0)))
    }

    /// What a person should hear of, since the last call.
    pub fn take_warnings(&self) -> Vec<String> {
        mem::take(&mut self.state().warnings)
    }

    /// Gives up the claim, and removes the folders that were made in vain. No file gets a name after this.
    pub fn close(&self) {
        if let Ok(file) = mem::replace(&mut self.state().file, Err(closed())) {
            if file.metadata().is_ok_and(|file| file.len() == 0) {
                let _ = fs::remove_file(self.path(LEDGER));
            }
            // Closing is not enough: a process that another thread is starting holds a copy of the file.
            let _ = file.unlock();
        }
        let _ = self.made.iter().try_for_each(fs::remove_dir);
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn named(&self, outcome: io::Result<()>) -> Result {
        outcome.map_err(|error| unwritable(&self.path(LEDGER), &error))
    }
}

impl Drop for Ledger {
    fn drop(&mut self) {
        self.close();
    }
}

impl State {
    /// On Windows, no other handle may touch a locked file.
    fn file(&self) -> io::Result<&File> {
        let copy = |error: &io::Error| io::Error::new(error.kind(), error.to_string());
        self.file.as_ref().map_err(copy)
    }

    fn append(&mut self, mut entries: Vec<String>) -> io::Result<()> {
        let mut file = self.file()?;
        entries.retain(|entry| !self.entries.contains(entry));
        if !entries.is_empty() {
            let heading = match file.seek(SeekFrom::End(0))? {
                0 => format!("format_version {FORMAT_VERSION}"),
                _ => String::new(),
            };
            // The line break comes first, so that a line which was cut short spoils no other.
            file.write_all(format!("{heading}\n{}", entries.join("\n")).as_bytes())?;
            disk::sync_data(file)?;
            self.entries.extend(entries);
        }
        Ok(())
    }
}

fn closed() -> io::Error {
    io::Error::other("the run has given up its folder")
}

fn entry(name: &str, path: &Path) -> io::Result<String> {
    let (length, ends) = ends(path)?;
    let checksum = crc32fast::hash(&ends.concat());
    Ok(format!("{name} {length} {checksum:08x}"))
}

/// The length of a file, and its first and last bytes. Archives and checkpoints end in checksums of all.
pub(super) fn ends(path: &Path) -> io::Result<(u64, [Vec<u8>; 2])> {
    // Opening a pipe would wait for its writer.
    if !fs::metadata(path)?.is_file() {
        return Err(io::ErrorKind::InvalidInput.into());
    }
    let mut file = File::open(path)?;
    let length = file.metadata()?.len();
    let mut read = |start| {
        let mut bytes = vec![0; length.min(END_BYTES) as usize];
        file.seek(SeekFrom::Start(start))?;
        file.read_exact(&mut bytes).map(|()| bytes)
    };
    Ok((length, [read(0)?, read(length.saturating_sub(END_BYTES))?]))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn publish(ledger: &Ledger, name: &str, content: &str) {
        fs::write(ledger.path("new"), content).unwrap();
        ledger.publish(&ledger.path("new"), name).unwrap();
    }

    #[test]
    fn a_claim_ends_even_if_a_copy_of_its_file_is_open() {
        let folder = tempfile::tempdir().unwrap();
        let ledger = Ledger::open(folder.path()).unwrap();
        publish(&ledger, "a", "ours");
        let _copy = ledger.state().file().unwrap().try_clone().unwrap();
        assert!(Ledger::open(folder.path()).is_err());
        drop(ledger);
        assert!(Ledger::open(folder.path()).is_ok());
    }

    #[test]
    fn a_line_that_was_cut_short_spoils_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let open = || Ledger::open(folder.path()).unwrap();
        publish(&open(), "a", "first");
        publish(&open(), "b", "second");
        let list = folder.path().join(LEDGER);
        let whole = fs::read(&list).unwrap();
        fs::write(&list, &whole[..whole.len() - 3]).unwrap();
        publish(&open(), "c", "third");
        assert_eq!(
            ["a", "b", "c"].map(|it| open().lists(it)),
            [true, false, true]
        );
    }

    #[test]
    fn a_file_that_appears_during_the_run_is_moved_aside() {
        let folder = tempfile::tempdir().unwrap();
        let ledger = Ledger::open(folder.path()).unwrap();
        for own in ["mine", "also"] {
            fs::write(ledger.path("a"), own).unwrap();
            publish(&ledger, "a", "ours");
            publish(&ledger, "a", "anew");
        }
        let text = |name| fs::read_to_string(ledger.path(name)).unwrap();
        assert_eq!(
            ["a", "a.kept-1", "a.kept-2"].map(text),
            ["anew", "mine", "also"]
        );
        assert_eq!(ledger.take_warnings().len(), 2);
    }
}

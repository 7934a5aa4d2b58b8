//! The folder that a run writes into.

use std::fs::{self, File, TryLockError};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::UNIX_EPOCH;

use super::atomic::{AtomicFile, PARTIAL, unwritable};
use super::joint::JointFile;
use super::queue::Queue;
use super::results::{Outputs, results};
use crate::error::{Error, Result};
use crate::{Case, Communicator};

/// What to do with a folder that holds results.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Existing {
    /// Stop, and leave them as they are.
    Refuse,
    /// Remove them.
    Replace,
    /// Go on with the run that they come from.
    Resume,
}

/// An output folder that no other run is using.
pub(crate) struct Folder {
    path: PathBuf,
    pub communicator: Communicator,
    pub(super) outputs: Outputs,
    /// It comes before the claim, which must outlast its files.
    queue: Mutex<Queue>,
    claim: Option<Claim>,
    /// If not, as on a disk of the leader's machine, all parts of a file must travel there.
    pub is_seen_by_all: bool,
    /// Whether it stands in for a folder, and drops whatever is written.
    pub(super) is_nowhere: bool,
}

impl Folder {
    /// Opens `path`, or else a new folder under `out` (the latest one, to resume).
    pub fn open(
        path: Option<&Path>,
        case: &Case,
        existing: Existing,
        communicator: &Communicator,
    ) -> Result<Self> {
        let claim = communicator.lead(|| {
            let claim = match path {
                Some(path) => Claim::new(path)?,
                None => Claim::new(&numbered_folder(&case.name, existing))?,
            };
            if existing == Existing::Refuse && results(&claim.path).iter().any(|file| !file.ends_with(PARTIAL)) {
                let error = Error::input(format!("{} already holds results", claim.path.display()));
                return Err(error.help("add --force to replace them, --resume to go on with them, or choose another --out"));
            }
            Ok(claim)
        })?;
        let chosen = communicator.leaders(
            &claim
                .as_ref()
                .map(|claim| claim.path.to_string_lossy())
                .unwrap_or_default(),
        );
        let path = path.map_or(chosen.into(), Path::to_owned);
        Ok(Self {
            is_seen_by_all: communicator.ranks() == 1 || is_seen_by_all(&path, communicator),
            path,
            communicator: communicator.clone(),
            outputs: Outputs::of(case),
            queue: Mutex::default(),
            claim,
            is_nowhere: false,
        })
    }

    /// For a run that writes no file.
    pub fn nowhere(case: &Case, communicator: &Communicator) -> Self {
        Self {
            path: PathBuf::new(),
            communicator: communicator.clone(),
            outputs: Outputs::of(case),
            queue: Mutex::default(),
            claim: None,
            is_seen_by_all: true,
            is_nowhere: true,
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn file(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }

    /// Removes the folders that were made for a run which ends before it writes.
    pub fn abandon(&self) {
        self.claim.iter().for_each(Claim::remove_if_empty);
    }

    /// Writes a file of which each process has a part. A large one gets its name only later.
    pub(super) fn write(
        &self,
        name: &str,
        content: impl FnOnce(&mut JointFile) -> Result,
    ) -> Result {
        if self.is_nowhere {
            return Ok(());
        }
        let (path, communicator) = (self.file(name), &self.communicator);
        self.queue().push(name, || {
            let mut file = JointFile::create(path, self.is_seen_by_all, communicator)?;
            content(&mut file).map(|()| file)
        })
    }

    /// Names the files that have reached the disk.
    pub fn publish_flushed(&self) -> Result {
        self.queue().publish_flushed()
    }

    /// Waits until all files are on the disk, and names them.
    pub fn publish_all(&self) -> Result {
        self.queue().publish_all()
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Writes a file whose content the leader computes alone.
    pub(super) fn write_bytes(
        &self,
        name: &str,
        content: impl FnOnce() -> Result<Vec<u8>>,
    ) -> Result {
        self.write_alone(name, |file| Ok(file.write_all(&content()?)?))
    }

    /// The same, for content that comes piece by piece.
    pub(super) fn write_alone(
        &self,
        name: &str,
        content: impl FnOnce(&mut dyn Write) -> Result,
    ) -> Result {
        self.on_leader(|| {
            let file = AtomicFile::create(self.file(name))?;
            file.stream(content)?;
            file.publish()
        })
    }

    pub(super) fn on_leader(&self, work: impl FnOnce() -> Result) -> Result {
        match self.is_nowhere {
            true => Ok(()),
            false => self.communicator.lead(work).map(drop),
        }
    }
}

/// Whether all processes find a file that the leader has just made. A folder of the same name is not enough.
fn is_seen_by_all(folder: &Path, communicator: &Communicator) -> bool {
    let now = UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
    let probe = folder.join(communicator.leaders(&format!(".{now}{PARTIAL}")));
    let is_made = communicator.any(communicator.leads() && File::create(&probe).is_ok());
    let is_missed = is_made && communicator.any(!probe.exists());
    if communicator.leads() {
        let _ = fs::remove_file(probe);
    }
    !is_missed
}

/// Of `out/NAME`, `out/NAME-2` and so on, the first that is free, or the one before it.
fn numbered_folder(name: &str, existing: Existing) -> PathBuf {
    // The case `...toml` must not lead out of the folder.
    let name = if name.trim_matches('.').is_empty() {
        "case"
    } else {
        name
    };
    let folder = |number: u32| {
        Path::new("out").join(if number == 1 {
            name.to_owned()
        } else {
            format!("{name}-{number}")
        })
    };
    let taken = (1..)
        .take_while(|&number| folder(number).exists())
        .last()
        .unwrap_or(0);
    folder(if existing == Existing::Resume {
        taken.max(1)
    } else {
        taken + 1
    })
}

/// A lock on a folder. The folders that were made for it go with it if they stay empty.
struct Claim {
    path: PathBuf,
    made: Vec<PathBuf>,
    lock: Option<File>,
}

impl Claim {
    fn new(path: &Path) -> Result<Self> {
        let made = path
            .ancestors()
            .take_while(|folder| !folder.exists())
            .map(Path::to_owned)
            .collect();
        fs::create_dir_all(path).map_err(|error| unwritable(path, &error))?;
        // Where folders cannot be locked, as on some network drives, the run goes on without.
        let lock = File::open(path).ok();
        if let Some(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            let error = Error::input(format!("another run is writing to {}", path.display()));
            return Err(error.help("wait for it to end, or choose another folder with --out"));
        }
        Ok(Self {
            path: path.to_owned(),
            made,
            lock,
        })
    }

    fn remove_if_empty(&self) {
        let _ = self.made.iter().try_for_each(fs::remove_dir);
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.remove_if_empty();
        // Closing is not enough: a process that another thread is starting holds a copy of the file.
        let _ = self.lock.as_ref().map(File::unlock);
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_claim_ends_even_if_a_copy_of_its_file_is_open() {
        let folder = tempfile::tempdir().unwrap();
        let claim = Claim::new(folder.path()).unwrap();
        let _copy = claim.lock.as_ref().unwrap().try_clone().unwrap();
        assert!(Claim::new(folder.path()).is_err());
        drop(claim);
        assert!(Claim::new(folder.path()).is_ok());
    }
}

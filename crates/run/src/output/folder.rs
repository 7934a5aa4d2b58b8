//! The folder that a run writes into.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use active_flux_case::Case;
use active_flux_engine::Communicator;
use active_flux_formula::text::{Error, Result};

use super::atomic::AtomicFile;
use super::joint::JointFile;
use super::ledger::Ledger;
use super::names::PARTIAL;
use super::queue::Queue;
use super::results::{Outputs, results};
use super::sharing::Sharing;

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
    pub ledger: Arc<Ledger>,
    pub communicator: Communicator,
    pub(super) outputs: Outputs,
    queue: Mutex<Queue>,
    pub sharing: Sharing,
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
        let opened = communicator.lead(|| {
            let numbered = || numbered_folder(&case.name, existing);
            let ledger = Ledger::open(&path.map_or_else(numbered, Path::to_owned))?;
            let folder = ledger.folder();
            if existing == Existing::Refuse && results(folder).iter().any(|file| !file.ends_with(PARTIAL)) {
                let error = Error::input(format!("{} already holds results", folder.display()));
                return Err(error.help("add --force to replace them, --resume to go on with them, or choose another --out"));
            }
            Ok(ledger)
        })?;
        let chosen = opened.as_ref().map(|it| it.folder().to_string_lossy());
        let chosen = communicator.leaders(&chosen.unwrap_or_default());
        let path = path.unwrap_or(chosen.as_ref());
        let ledger = Arc::new(opened.unwrap_or_else(|| Ledger::closed(path)));
        Ok(Self {
            sharing: Sharing::of(&ledger, communicator),
            ledger,
            is_nowhere: false,
            ..Self::nowhere(case, communicator)
        })
    }

    /// For a run that writes no file.
    pub fn nowhere(case: &Case, communicator: &Communicator) -> Self {
        Self {
            ledger: Arc::new(Ledger::closed(Path::new(""))),
            communicator: communicator.clone(),
            outputs: Outputs::of(case),
            queue: Mutex::default(),
            sharing: Sharing::AllWrite,
            is_nowhere: true,
        }
    }

    pub fn path(&self) -> &Path {
        self.ledger.folder()
    }

    pub(super) fn file(&self, name: &str) -> PathBuf {
        self.ledger.path(name)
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
        self.queue().push(name, || {
            let mut file = JointFile::create(&self.ledger, name, self.sharing, &self.communicator)?;
            content(&mut file).map(|()| file)
        })
    }

    /// The files that wait for the disk.
    pub fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Writes a file whose content the leader computes alone.
    pub(super) fn write_bytes(
        &self,
        name: &str,
        bytes: impl FnOnce() -> Result<Vec<u8>>,
    ) -> Result {
        self.write_alone(name, |file| Ok(file.write_all(&bytes()?)?))
    }

    /// The same, for content that comes piece by piece.
    pub(super) fn write_alone(
        &self,
        name: &str,
        content: impl FnOnce(&mut dyn Write) -> Result,
    ) -> Result {
        self.on_leader(|| {
            let file = AtomicFile::create(&self.ledger, name)?;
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

/// Of `out/NAME`, `out/NAME-2` and so on, the first that is free, or the one before it.
fn numbered_folder(name: &str, existing: Existing) -> PathBuf {
    // The case `...toml` must not lead out of the folder.
    let is_only_dots = name.trim_matches('.').is_empty();
    let name = if is_only_dots { "case" } else { name };
    let folder = |number: usize| match number {
        1 => Path::new("out").join(name),
        _ => Path::new("out").join(format!("{name}-{number}")),
    };
    let taken = (1..).take_while(|&number| folder(number).exists()).count();
    match existing {
        Existing::Resume => folder(taken.max(1)),
        _ => folder(taken + 1),
    }
}

//! The folder that a run writes into.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::checkpoint::Checkpoint;
use super::draft::{Draft, PARTIAL, unwritable};
use super::results::{Outputs, results};
use super::{frames, receivers, summary};
use crate::error::{Error, Result};
use crate::{Case, Team};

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
    pub team: Team,
    outputs: Outputs,
    claim: Option<Claim>,
}

impl Folder {
    /// Opens `path`, or else a new folder under `out` (the latest one, to resume).
    pub fn open(path: Option<&Path>, case: &Case, existing: Existing, team: &Team) -> Result<Self> {
        let claim = team.lead(|| {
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
        let chosen = team.leaders(
            &claim
                .as_ref()
                .map(|claim| claim.path.to_string_lossy())
                .unwrap_or_default(),
        );
        let path = path.map_or(chosen.into(), Path::to_owned);
        Ok(Self {
            path,
            team: team.clone(),
            outputs: Outputs::of(case),
            claim,
        })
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

    /// Removes the earlier run's files, and no other. Fails now if this run could not write later.
    ///
    /// Where neither a summary nor a checkpoint tells which those are, their names do.
    pub fn clear(&self, case: &Case) -> Result {
        let checkpoint = Checkpoint::open(self).ok().flatten();
        let earlier = Outputs::of_summary(&self.path)
            .or(checkpoint.map(|checkpoint| Outputs::of_checkpoint(checkpoint.progress)));
        let is_earlier = |file: &str| {
            !self.file(file).is_dir() && earlier.as_ref().is_none_or(|run| run.include(file))
        };
        let real = |path: &Path| fs::canonicalize(path).ok();
        self.on_leader(|| {
            let inputs: Vec<_> = case.files.iter().filter_map(|file| real(file)).collect();
            for file in results(&self.path) {
                let path = self.file(&file);
                let objection = match (is_earlier(&file), self.outputs.include(&file)) {
                    (false, false) => continue,
                    _ if real(&path).is_some_and(|path| inputs.contains(&path)) => "it reads",
                    (false, true) => "the earlier run did not write",
                    (true, _) => continue,
                };
                let cause = format!(
                    "the run would replace {}, which {objection}",
                    path.display()
                );
                return Err(
                    Error::input(cause).help("move it, or choose another folder with --out")
                );
            }
            Ok(())
        })?;
        self.remove(is_earlier)
    }

    /// Removes what a run wrote after a checkpoint that covers some frames, and the files of an
    /// earlier end that will not be replaced.
    pub fn rewind(&self, frames: usize) -> Result {
        self.team.check_interrupt()?;
        let finished = Outputs::of_summary(&self.path);
        self.remove(|file| {
            let is_unfinished = file.ends_with(PARTIAL) && !file.starts_with(receivers::TABLE);
            let is_later = frames::number(file).is_some_and(|number| number >= frames);
            let is_written = self.outputs.include(file);
            let is_outdated = match &finished {
                Some(earlier) => earlier.include(file) && (is_later || !is_written),
                None => is_later,
            };
            file == summary::FILE || is_unfinished || is_outdated
        })
    }

    pub(super) fn remove(&self, chosen: impl Fn(&str) -> bool) -> Result {
        self.on_leader(|| {
            let probe = super::draft::partial(&self.file(summary::FILE));
            File::create(&probe).map_err(|error| unwritable(&self.path, &error))?;
            let files = results(&self.path).into_iter().filter(|file| chosen(file));
            for file in [probe]
                .into_iter()
                .chain(files.map(|file| self.file(&file)))
            {
                match fs::remove_file(&file) {
                    Err(error) if error.kind() != io::ErrorKind::NotFound => {
                        return Err(unwritable(&file, &error));
                    }
                    _ => {}
                }
            }
            // These go only if they are empty.
            let _ = [frames::FRAMES, frames::VIEWS].map(|folder| fs::remove_dir(self.file(folder)));
            Ok(())
        })
    }

    /// Writes a file whose content all processes compute together.
    pub(super) fn write(&self, name: &str, content: impl FnOnce(&mut Draft) -> Result) -> Result {
        let mut draft = self.draft(name, self.team.leads());
        let written = content(&mut draft).and_then(|()| draft.publish());
        self.team.agree(written)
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
        content: impl FnOnce(&mut Draft) -> Result,
    ) -> Result {
        self.on_leader(|| {
            let mut draft = self.draft(name, true);
            content(&mut draft)?;
            draft.publish()
        })
    }

    fn draft(&self, name: &str, writes: bool) -> Draft {
        let path = self.file(name);
        if writes && let Some(folder) = path.parent() {
            // If this fails, so does the draft.
            let _ = fs::create_dir_all(folder);
        }
        Draft::new(path, writes)
    }

    fn on_leader(&self, work: impl FnOnce() -> Result) -> Result {
        self.team.lead(work).map(drop)
    }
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
    _lock: Option<File>,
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
            _lock: lock,
        })
    }

    fn remove_if_empty(&self) {
        let _ = self.made.iter().try_for_each(fs::remove_dir);
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.remove_if_empty();
    }
}

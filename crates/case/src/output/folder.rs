//! The folder that a run writes into, and which of the files there are a run's.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::draft::{Draft, PARTIAL, unwritable};
use super::{checkpoint, frames, receivers, summary};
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

/// The results outside the folder of frames. The summary marks a finished run, so it goes first.
const RESULTS: [&str; 8] = [
    summary::FILE,
    checkpoint::FILE,
    "final.npz",
    "final.png",
    "final.vti",
    frames::ANIMATION,
    receivers::TABLE,
    receivers::PLOT,
];

/// An output folder that no other run is using.
pub(crate) struct Folder {
    path: PathBuf,
    pub team: Team,
    _claim: Option<Claim>,
}

impl Folder {
    /// Opens `path`, or else a new folder under `out` (the latest one, to resume).
    pub fn open(path: Option<&Path>, case: &Case, existing: Existing, team: &Team) -> Result<Self> {
        let claim = team.lead(|| {
            let claim = match path {
                Some(path) => Claim::new(path)?,
                None => Claim::new(&numbered_folder(&case.name, existing))?,
            };
            if existing == Existing::Refuse && results(&claim.path).any(|file| file.exists() && !is_partial(&file)) {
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
            _claim: claim,
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn file(&self, name: &str) -> PathBuf {
        self.path.join(name)
    }

    /// Removes all results, and no other file. Fails now if the run could not write later.
    pub fn clear(&self, case: &Case) -> Result {
        let real = |path: &Path| fs::canonicalize(path).ok();
        self.on_leader(|| {
            let inputs: Vec<_> = case.files.iter().filter_map(|file| real(file)).collect();
            match results(&self.path)
                .find(|result| real(result).is_some_and(|result| inputs.contains(&result)))
            {
                Some(input) => {
                    let error = Error::input(format!(
                        "the run would replace {}, which it reads",
                        input.display()
                    ));
                    Err(error.help("choose another folder with --out"))
                }
                None => Ok(()),
            }
        })?;
        self.remove(|_| true)
    }

    /// Removes what a run wrote after a checkpoint that covers some frames.
    pub fn rewind(&self, frames: usize) -> Result {
        self.remove(|file| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            let is_unfinished = is_partial(file) && !name.starts_with(receivers::TABLE);
            name == summary::FILE
                || is_unfinished
                || frames::number(&name).is_some_and(|number| number >= frames)
        })
    }

    pub(super) fn remove(&self, chosen: impl Fn(&Path) -> bool) -> Result {
        self.on_leader(|| {
            let probe = super::draft::partial(&self.file(summary::FILE));
            File::create(&probe).map_err(|error| unwritable(&self.path, &error))?;
            for file in [probe]
                .into_iter()
                .chain(results(&self.path).filter(|file| chosen(file)))
            {
                match fs::remove_file(&file) {
                    Err(error) if error.kind() != io::ErrorKind::NotFound => {
                        return Err(unwritable(&file, &error));
                    }
                    _ => {}
                }
            }
            // These go only if they are empty.
            let _ = frames::FOLDERS.map(|folder| fs::remove_dir(self.file(folder)));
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
        self.on_leader(|| {
            let mut draft = self.draft(name, true);
            draft.write_all(&content()?)?;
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

/// Every file that a run may have left in a folder, finished or not.
fn results(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let fixed = RESULTS
        .iter()
        .flat_map(|name| [folder.join(name), folder.join(format!("{name}{PARTIAL}"))]);
    let listed = frames::FOLDERS
        .iter()
        .filter_map(|name| fs::read_dir(folder.join(name)).ok())
        .flatten()
        .flatten();
    let is_frames = |name: &str| {
        frames::number(name).is_some() || name.trim_end_matches(PARTIAL) == frames::INDEX
    };
    fixed.chain(
        listed
            .filter(move |file| is_frames(&file.file_name().to_string_lossy()))
            .map(|file| file.path()),
    )
}

fn is_partial(file: &Path) -> bool {
    file.to_string_lossy().ends_with(PARTIAL)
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
}

impl Drop for Claim {
    fn drop(&mut self) {
        let _ = self.made.iter().try_for_each(fs::remove_dir);
    }
}

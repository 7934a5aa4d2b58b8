//! Removing an earlier run's files from a folder.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use super::atomic::{PARTIAL, unwritable};
use super::checkpoint::Checkpoint;
use super::results::{Outputs, results};
use super::{Folder, names};
use crate::Case;
use crate::error::{Error, Result};

impl Folder {
    /// Removes the earlier run's files, and no other. Fails now if this run could not write later.
    ///
    /// Where neither a summary nor a checkpoint tells which those are, their names do.
    pub fn clear(&self, case: &Case) -> Result {
        if self.is_nowhere {
            return Ok(());
        }
        let checkpoint = Checkpoint::open(self).ok().flatten();
        let earlier = Outputs::of_summary(self.path())
            .or(checkpoint.map(|checkpoint| Outputs::of_checkpoint(checkpoint.progress)));
        let is_earlier = |file: &str| {
            !self.file(file).is_dir() && earlier.as_ref().is_none_or(|run| run.include(file))
        };
        let real = |path: &Path| fs::canonicalize(path).ok();
        self.on_leader(|| {
            let inputs: Vec<_> = case.files.iter().filter_map(|file| real(file)).collect();
            for file in results(self.path()) {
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
        self.communicator.check_interrupt()?;
        let finished = Outputs::of_summary(self.path());
        self.remove(|file| {
            let is_unfinished = file.ends_with(PARTIAL) && !file.starts_with(names::TABLE);
            let is_later = names::frame_number(file).is_some_and(|number| number >= frames);
            let is_written = self.outputs.include(file);
            let is_outdated = match &finished {
                Some(earlier) => earlier.include(file) && (is_later || !is_written),
                None => is_later,
            };
            [names::SUMMARY, names::LAST_GOOD].contains(&file) || is_unfinished || is_outdated
        })
    }

    pub(super) fn remove(&self, chosen: impl Fn(&str) -> bool) -> Result {
        self.on_leader(|| {
            let probe = super::atomic::partial(&self.file(names::SUMMARY));
            File::create(&probe).map_err(|error| unwritable(self.path(), &error))?;
            let files = results(self.path()).into_iter().filter(|file| chosen(file));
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
            let _ = [names::FRAMES, names::VIEWS].map(|folder| fs::remove_dir(self.file(folder)));
            Ok(())
        })
    }
}

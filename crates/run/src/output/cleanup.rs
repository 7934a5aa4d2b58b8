//! Removing an earlier run's files from a folder, and no others.

use std::fs;
use std::io;
use std::path::Path;

use active_flux_case::Case;
use active_flux_formula::text::{Error, Result};

use super::atomic::AtomicFile;
use super::disk::unwritable;
use super::results::results;
use super::unlisted::UnlistedRun;
use super::{Folder, names};

/// The files in a folder that some run is known to have written. Only the leader has their names.
#[derive(Default)]
pub(crate) struct EarlierFiles(Vec<String>);

impl Folder {
    /// Refuses a run that would replace any other file, or one that it reads. It keeps so many `frames`.
    pub fn earlier_files(&self, case: &Case, frames: usize) -> Result<EarlierFiles> {
        let mut earlier = EarlierFiles::default();
        let real = |path: &Path| fs::canonicalize(path).ok();
        self.on_leader(|| {
            let files = results(self.path());
            let unlisted = UnlistedRun::find(&self.ledger, &files);
            let inputs: Vec<_> = case.files.iter().filter_map(|file| real(file)).collect();
            for file in files {
                let path = self.file(&file);
                let is_earlier = path.is_file()
                    && (names::is_our_partial(&file)
                        || self.ledger.lists(&file)
                        || unlisted.wrote(&file));
                let is_due = self.outputs.include(&file);
                let objection = match (is_earlier, is_due) {
                    _ if names::frame_number(&file).is_some_and(|number| number < frames) => None,
                    (false, false) => None,
                    _ if real(&path).is_some_and(|path| inputs.contains(&path)) => Some("it reads"),
                    (false, true) => Some("no run is known to have written as it is now"),
                    (true, _) => None,
                };
                if let Some(objection) = objection {
                    let path = path.display();
                    let cause = format!("the run would replace {path}, which {objection}");
                    let help = "move it, or choose another folder with --out";
                    return Err(Error::input(cause).help(help));
                }
                earlier.0.extend(is_earlier.then_some(file));
            }
            Ok(())
        })?;
        Ok(earlier)
    }

    /// Removes all of the earlier run's files. Fails now if this run could not write later.
    pub fn clear(&self, case: &Case) -> Result {
        self.discard(self.earlier_files(case, 0)?, |_| true)?;
        self.on_leader(|| self.ledger.forget_all())
    }

    /// Removes what a run wrote after a checkpoint that covers some frames, and the files of an
    /// earlier end that will not be replaced.
    pub fn rewind(&self, earlier: EarlierFiles, frames: usize) -> Result {
        self.communicator.check_interrupt()?;
        self.discard(earlier, |file| match names::frame_number(file) {
            Some(number) => number >= frames,
            None => {
                [names::SUMMARY, names::LAST_GOOD].contains(&file) || !self.outputs.include(file)
            }
        })
    }

    /// Removes the views of an animation, which only a resumed run would need.
    pub fn remove_views(&self) -> Result {
        self.on_leader(|| {
            let files = results(self.path()).into_iter();
            let files = files.filter(|it| it.starts_with(names::VIEWS) && self.ledger.lists(it));
            self.remove(&Vec::from_iter(files))
        })
    }

    /// The ledger first takes in all the files, because what told them may be among those that go.
    fn discard(&self, earlier: EarlierFiles, is_chosen: impl Fn(&str) -> bool) -> Result {
        self.on_leader(|| {
            drop(AtomicFile::create(&self.ledger, names::SUMMARY)?);
            let files = || earlier.0.iter().map(String::as_str);
            let wholes = files().filter(|file| names::whole(file) == *file);
            self.ledger.adopt(wholes)?;
            let chosen = files().filter(|file| is_chosen(file));
            self.remove(&Vec::from_iter(chosen.map(str::to_owned)))
        })
    }

    fn remove(&self, files: &[String]) -> Result {
        for path in files.iter().map(|file| self.file(file)) {
            match fs::remove_file(&path) {
                Err(error) if error.kind() != io::ErrorKind::NotFound => {
                    return Err(unwritable(&path, &error));
                }
                _ => {}
            }
        }
        for folder in [names::FRAMES, names::VIEWS] {
            if files.iter().any(|file| file.starts_with(folder)) {
                // It goes only if it is empty.
                let _ = fs::remove_dir(self.file(folder));
            }
        }
        Ok(())
    }
}

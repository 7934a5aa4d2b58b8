//! The files that are written, and get their names once they are on the disk.

use std::collections::VecDeque;

use active_flux_formula::text::{Error, Result};

use super::joint::JointFile;

/// A frame in two formats, its index and a checkpoint. With more, the run waits for the disk.
const LONGEST: usize = 4;

/// They are named in their order, so no checkpoint or index appears before the frames that it lists.
///
/// All processes make the same calls.
#[derive(Default)]
pub(crate) struct Queue {
    files: VecDeque<(String, JointFile)>,
    /// The later files would rely on the one that was lost, so there are none.
    has_failed: bool,
}

impl Queue {
    /// Adds the file that `write` gives, once there is room and no other waits for the same name.
    pub fn push(&mut self, name: &str, write: impl FnOnce() -> Result<JointFile>) -> Result {
        if self.has_failed {
            return Err(Error::failed(format!("{name} needs a file that was lost")));
        }
        while self.files.len() >= LONGEST || self.files.iter().any(|(other, _)| other == name) {
            self.publish_first()?;
        }
        let mut file = write()?;
        file.close();
        self.files.push_back((name.into(), file));
        self.publish_flushed()
    }

    /// Names the files for which that needs no long wait.
    pub fn publish_flushed(&mut self) -> Result {
        while self.files.front().is_some_and(|(_, it)| !it.is_flushing()) {
            self.publish_first()?;
        }
        Ok(())
    }

    /// Waits until all files are on the disk, and names them.
    pub fn publish_all(&mut self) -> Result {
        (0..self.files.len()).try_for_each(|_| self.publish_first())
    }

    fn publish_first(&mut self) -> Result {
        let first = self.files.pop_front();
        let outcome = first.map_or(Ok(()), |(_, file)| file.publish());
        if outcome.is_err() {
            self.files.clear();
            self.has_failed = true;
        }
        outcome
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use active_flux_engine::Communicator;
    use active_flux_formats::region::{self, PIECE};
    use active_flux_formats::{Array, Part, Sink};

    use super::*;
    use crate::output::Sharing;
    use crate::output::ledger::Ledger;

    #[test]
    fn no_file_appears_before_an_earlier_one_or_after_a_lost_one() {
        let (folder, mut queue) = (tempfile::tempdir().unwrap(), Queue::default());
        let ledger = Ledger::open(folder.path()).unwrap().into();
        let path = |name: &str| folder.path().join(name);
        let file = |name: &str, count: usize| {
            let alone = &Communicator::default();
            let mut file = JointFile::create(&ledger, name, Sharing::AllWrite, alone)?;
            let ones = |piece: &Vec<_>| Ok(vec![1.0; region::size(piece)]);
            file.append_array(&Array::new(name, Part::whole(&[count]), ones))?;
            Ok(file)
        };
        queue.push("large", || file("large", 8 * PIECE)).unwrap();
        queue.push("small", || file("small", 1)).unwrap();
        assert!(path("large").exists() || !path("small").exists());
        queue.push("small", || file("small", 2)).unwrap();
        queue.publish_all().unwrap();
        let size = |name| fs::read(path(name)).unwrap().len();
        assert_eq!([size("large"), size("small")], [64 * PIECE, 16]);

        fs::create_dir(path("blocked")).unwrap();
        let blocked = queue.push("blocked", || file("blocked", 8 * PIECE));
        let later = queue.push("later", || file("later", 1));
        assert!(blocked.and(later).and(queue.publish_all()).is_err());
        assert!(queue.push("last", || file("last", 1)).is_err());
        // The two files, the folder in the way, and the ledger.
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
    }
}

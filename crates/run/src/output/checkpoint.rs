//! The file from which a run goes on. `docs/formats.md` gives its layout.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::PathBuf;

use active_flux_case::Case;
use active_flux_engine::{Communicator, Solution};
use active_flux_formats::region::Region;
use active_flux_formats::{FORMAT_VERSION, Part, Sink, Visit};
use active_flux_formula::text::{Error, Result};
use crc32fast::Hasher;
use itertools::Itertools;

use super::bytes::{checksum_term, floats, join_terms};
use super::names::CHECKPOINT;
use super::{Folder, Peaks, Progress};

pub(super) const MAGIC: &[u8; 8] = b"AFLUXCKP";
const MAX_HEADER_BYTES: u32 = 1 << 26;

/// Replaces the checkpoint. The old one stays until the new one is whole and on the disk.
pub(crate) fn write(
    folder: &Folder,
    progress: &Progress,
    solution: Option<&dyn Solution>,
    peaks: Option<&Peaks>,
) -> Result {
    folder.write(CHECKPOINT, |file| {
        file.ignore_interrupts();
        file.read_back_across_hosts();
        // Each process has timed its own steps.
        let header = serde_json::to_string(progress).map_err(Error::failed)?;
        let header = folder.communicator.leaders(&header);
        let words = [FORMAT_VERSION, header.len() as u32].map(u32::to_le_bytes);
        file.append(&[MAGIC, words.as_flattened(), header.as_bytes()].concat())?;
        file.append(&file.checksum().to_le_bytes())?;
        if let Some(solution) = solution {
            file.append_array(&solution.unknowns())?;
        }
        if let Some(peaks) = peaks {
            file.append(&(peaks.next as f64).to_le_bytes())?;
            for sums in peaks.sums() {
                file.append_array(&sums)?;
            }
        }
        file.append(&file.checksum().to_le_bytes())
    })
}

/// A checkpoint whose header is sound, and whose state is still to be read.
pub(crate) struct Checkpoint {
    pub progress: Progress,
    header_checksum: u32,
    path: PathBuf,
    file: File,
    communicator: Communicator,
    position: u64,
    /// Of all that lies before the position.
    checksum: Hasher,
}

impl Checkpoint {
    pub fn open(folder: &Folder) -> Result<Option<Self>> {
        let path = folder.file(CHECKPOINT);
        let unreadable = |error| Error::input(format!("cannot read {}: {error}", path.display()));
        let checkpoint = folder.communicator.agree(match File::open(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(unreadable(error)),
            Ok(file) => Self::of_file(file, path, &folder.communicator).map(Some),
        })?;
        // A host may remember an earlier checkpoint under this name, or that there was none.
        let header = checkpoint.as_ref().map(|it| f64::from(it.header_checksum));
        let headers = folder.communicator.gather(header.unwrap_or(-1.0));
        if !headers.iter().all_equal() {
            let cause = format!("not every rank can see the same {CHECKPOINT}");
            let help =
                "use a folder that all machines share; if this is one, try again in a minute";
            return Err(Error::input(cause).help(help));
        }
        Ok(checkpoint)
    }

    /// The header of a checkpoint, if it is sound, for one process alone.
    pub(super) fn progress_in(path: PathBuf) -> Option<Progress> {
        let checkpoint = Self::of_file(File::open(&path).ok()?, path, &Communicator::default());
        Some(checkpoint.ok()?.progress)
    }

    fn of_file(file: File, path: PathBuf, communicator: &Communicator) -> Result<Self> {
        let unread = Self {
            progress: Progress::default(),
            header_checksum: 0,
            path,
            file,
            communicator: communicator.clone(),
            position: 0,
            checksum: Hasher::new(),
        };
        unread.with_header()
    }

    /// Visits this process's part of the next array, piece by piece.
    pub fn read(&mut self, part: &Part, visit: &mut Visit) -> Result {
        let terms = part.pieces().try_fold(0, |terms, piece| {
            Ok(terms ^ self.read_piece(part, &piece, visit)?)
        });
        let terms = self.communicator.agree(terms)?;
        join_terms(&mut self.checksum, terms, part.bytes(), &self.communicator);
        self.position += part.bytes();
        Ok(())
    }

    /// They follow the solution's unknowns.
    pub fn read_peaks(&mut self, peaks: &mut Peaks, case: &Case) -> Result {
        let next = self.bytes(8);
        peaks.next = floats(&self.communicator.agree(next)?)[0] as u64;
        let regular = case.time.dt.unwrap_or(0.0) * peaks.next.saturating_sub(1) as f64;
        peaks.time = self.progress.peaks_time.unwrap_or(regular);
        peaks.restore(&mut |part, visit| self.read(part, visit))
    }

    /// Checks all that was read, and that nothing is left.
    pub fn finish(mut self) -> Result<Progress> {
        let checked = self.verify().and_then(|()| match self.bytes(1) {
            Ok(_) => Err(self.damaged("it goes on past its end")),
            Err(_) => Ok(()),
        });
        self.communicator.agree(checked)?;
        Ok(self.progress)
    }

    /// Gives the piece's term of the array's checksum.
    fn read_piece(&self, part: &Part, piece: &Region, visit: &mut Visit) -> Result<u32> {
        let (mut values, mut terms) = (Vec::new(), 0);
        for stretch in part.stretches(piece) {
            let count = (stretch.end - stretch.start) as usize;
            let bytes = self.bytes_at(self.position + stretch.start, count)?;
            terms ^= checksum_term(crc32fast::hash(&bytes), &stretch, part.bytes());
            values.extend(floats(&bytes));
        }
        if !values.iter().all(|value| value.is_finite()) {
            return Err(self.damaged("some values are not finite"));
        }
        visit(piece, &values)?;
        Ok(terms)
    }

    fn with_header(mut self) -> Result<Self> {
        if self.bytes(MAGIC.len())? != MAGIC {
            return Err(self.damaged("it does not begin as a checkpoint does"));
        }
        let version = self.word()?;
        if version > FORMAT_VERSION {
            let path = self.path.display();
            let cause = format!(
                "{path} has format version {version}, and this program reads up to {FORMAT_VERSION}"
            );
            let help = "update active-flux; if it is up to date, the checkpoint is damaged";
            return Err(Error::input(cause).help(help));
        }
        let length = self.word()?.min(MAX_HEADER_BYTES);
        let header = self.bytes(length as usize)?;
        self.verify()?;
        self.header_checksum = crc32fast::hash(&header);
        self.progress = serde_json::from_slice(&header).map_err(|error| self.damaged(error))?;
        Ok(self)
    }

    /// Compares the next word with the checksum of all that came before it.
    fn verify(&mut self) -> Result {
        let checksum = self.checksum.clone().finalize();
        match self.word()? == checksum {
            true => Ok(()),
            false => Err(self.damaged("its checksum does not match")),
        }
    }

    fn word(&mut self) -> Result<u32> {
        Ok(u32::from_le_bytes(self.bytes(4)?.as_chunks().0[0]))
    }

    fn bytes(&mut self, count: usize) -> Result<Vec<u8>> {
        let bytes = self.bytes_at(self.position, count)?;
        self.checksum.update(&bytes);
        self.position += count as u64;
        Ok(bytes)
    }

    fn bytes_at(&self, position: u64, count: usize) -> Result<Vec<u8>> {
        let (mut file, mut bytes) = (&self.file, vec![0; count]);
        let start = file.seek(SeekFrom::Start(position));
        match start.and_then(|_| file.read_exact(&mut bytes)) {
            Ok(()) => Ok(bytes),
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                Err(self.damaged("it is cut short"))
            }
            Err(error) => Err(self.damaged(error)),
        }
    }

    fn damaged(&self, cause: impl std::fmt::Display) -> Error {
        let path = self.path.display();
        let error = Error::input(format!("the checkpoint {path} is damaged: {cause}"));
        error.help("restore it from a copy, or start afresh with --force")
    }
}

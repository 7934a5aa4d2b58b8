//! The file from which a run goes on. `docs/formats.md` gives its layout.

use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::path::PathBuf;

use super::bytes::{Checksummed, floats, write_floats};
use super::names::CHECKPOINT;
use super::{Folder, Peaks, Progress};
use crate::engine::Solution;
use crate::error::{Error, Result};
use crate::{Communicator, FORMAT_VERSION};

const MAGIC: &[u8; 8] = b"AFLUXCKP";
const MAX_HEADER_BYTES: u32 = 1 << 26;

/// Replaces the checkpoint. The old one stays until the new one is on the disk.
pub(crate) fn write(
    folder: &Folder,
    progress: &Progress,
    solution: Option<&dyn Solution>,
    peaks: Option<&Peaks>,
) -> Result {
    folder.write(CHECKPOINT, |file| {
        let mut file = Checksummed::new(file);
        let header = serde_json::to_vec(progress).map_err(Error::failed)?;
        file.write_all(MAGIC)?;
        file.write_all(&FORMAT_VERSION.to_le_bytes())?;
        file.write_all(&(header.len() as u32).to_le_bytes())?;
        file.write_all(&header)?;
        file.write_all(&file.checksum().to_le_bytes())?;
        if let Some(solution) = solution {
            solution.unknowns(&mut |values| Ok(write_floats(&mut file, values)?))?;
        }
        if let Some(peaks) = peaks {
            peaks.save(&mut |values| Ok(write_floats(&mut file, values)?))?;
        }
        Ok(file.write_all(&file.checksum().to_le_bytes())?)
    })
}

/// A checkpoint whose header is sound, and whose state is still to be read.
pub(crate) struct Checkpoint {
    pub progress: Progress,
    path: PathBuf,
    file: Checksummed<BufReader<File>>,
}

impl Checkpoint {
    pub fn open(folder: &Folder) -> Result<Option<Self>> {
        let path = folder.file(CHECKPOINT);
        let checkpoint = folder.communicator.agree(match File::open(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(Error::input(format!(
                "cannot read {}: {error}",
                path.display()
            ))),
            Ok(file) => {
                let file = Checksummed::new(BufReader::new(file));
                Self {
                    progress: Progress::default(),
                    path,
                    file,
                }
                .with_header()
                .map(Some)
            }
        })?;
        if folder.communicator.any(checkpoint.is_some())
            && folder.communicator.any(checkpoint.is_none())
        {
            return Err(Error::input(format!("not every rank can see {CHECKPOINT}"))
                .help("use a folder that all machines share"));
        }
        Ok(checkpoint)
    }

    /// The next so many of the solution's unknowns, and after those of the peaks.
    pub fn read(&mut self, count: usize) -> Result<Vec<f64>> {
        let values = floats(&self.bytes(8 * count)?);
        match values.iter().all(|value| value.is_finite()) {
            true => Ok(values),
            false => Err(self.damaged("some values are not finite")),
        }
    }

    /// Checks all that was read, and that nothing is left.
    pub fn finish(mut self, communicator: &Communicator) -> Result<Progress> {
        communicator.agree(self.verify().and_then(|()| match self.file.read(&mut [0]) {
            Ok(0) => Ok(()),
            _ => Err(self.damaged("it goes on past its end")),
        }))?;
        Ok(self.progress)
    }

    fn with_header(mut self) -> Result<Self> {
        if self.bytes(MAGIC.len())? != MAGIC {
            return Err(self.damaged("it does not begin as a checkpoint does"));
        }
        let version = self.word()?;
        if version > FORMAT_VERSION {
            let cause = format!(
                "{} has format version {version}, and this program reads up to {FORMAT_VERSION}",
                self.path.display()
            );
            return Err(Error::input(cause)
                .help("update active-flux; if it is up to date, the checkpoint is damaged"));
        }
        let length = self.word()?.min(MAX_HEADER_BYTES);
        let header = self.bytes(length as usize)?;
        self.verify()?;
        self.progress = serde_json::from_slice(&header).map_err(|error| self.damaged(error))?;
        Ok(self)
    }

    /// Compares the next word with the checksum of all that came before it.
    fn verify(&mut self) -> Result {
        let checksum = self.file.checksum();
        if self.word()? == checksum {
            Ok(())
        } else {
            Err(self.damaged("its checksum does not match"))
        }
    }

    fn word(&mut self) -> Result<u32> {
        Ok(self
            .bytes(4)?
            .iter()
            .rev()
            .fold(0, |word, &byte| word << 8 | u32::from(byte)))
    }

    fn bytes(&mut self, count: usize) -> Result<Vec<u8>> {
        let mut bytes = vec![0; count];
        match self.file.read_exact(&mut bytes) {
            Ok(()) => Ok(bytes),
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                Err(self.damaged("it is cut short"))
            }
            Err(error) => Err(self.damaged(error)),
        }
    }

    fn damaged(&self, cause: impl std::fmt::Display) -> Error {
        let error = Error::input(format!(
            "the checkpoint {} is damaged: {cause}",
            self.path.display()
        ));
        error.help("restore it from a copy, or start afresh with --force")
    }
}

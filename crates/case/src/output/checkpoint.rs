//! The file from which a run goes on. `docs/formats.md` gives its layout.

use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::path::PathBuf;

use active_flux::{Editor, Grid, State};
use crc32fast::Hasher;
use serde::{Deserialize, Serialize};

use super::{Folder, Recorded, floats, write_floats};
use crate::case::Physics;
use crate::error::{Error, Result};
use crate::region::{self, PIECE, Region};
use crate::{Case, FORMAT_VERSION, Team};

pub(super) const FILE: &str = "checkpoint.bin";
const MAGIC: &[u8; 8] = b"AFLUXCKP";
const MAX_HEADER_BYTES: u32 = 1 << 26;

/// How far a run has come. The outputs hold all that belongs to earlier steps, and no more.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub case: Physics,
    pub steps: u64,
    pub stepping_seconds: f64,
    pub simd: String,
    pub initial_diagnostics: serde_json::Value,
    pub frames: Vec<f64>,
    pub formats: Vec<String>,
    pub receivers: Recorded,
    /// The end of the run, if the state has also taken the shorter step to it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ended: Option<f64>,
}

/// Replaces the checkpoint. The old one stays until the new one is on the disk.
pub(crate) fn write(folder: &Folder, progress: &Progress, state: Option<&State>) -> Result {
    folder.write(FILE, |file| {
        let mut file = Checksummed::new(file);
        let header = serde_json::to_vec(progress).map_err(Error::failed)?;
        file.write_all(MAGIC)?;
        file.write_all(&FORMAT_VERSION.to_le_bytes())?;
        file.write_all(&(header.len() as u32).to_le_bytes())?;
        file.write_all(&header)?;
        file.write_all(&file.checksum().to_le_bytes())?;
        if let Some(state) = state {
            for cells in pieces(state.grid()) {
                write_floats(&mut file, &state.stored_in(&cells)?)?;
            }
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
        let path = folder.file(FILE);
        let checkpoint = folder.team.agree(match File::open(&path) {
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
        if folder.team.any(checkpoint.is_some()) && folder.team.any(checkpoint.is_none()) {
            return Err(Error::input(format!("not every rank can see {FILE}"))
                .help("use a folder that all machines share"));
        }
        Ok(checkpoint)
    }

    /// Reads the rest. A Fourier run stores a state only for its receivers.
    pub fn finish(mut self, case: &Case, team: &Team) -> Result<(Progress, Option<State>)> {
        let mut state = case.is_stepped().then(|| case.blank_state()).transpose()?;
        let read = state.as_mut().map_or(Ok(()), |state| {
            state.edit(|editor| self.read_state(&case.grid, editor))
        });
        team.agree(read.and_then(|()| self.verify()).and_then(
            |()| match self.file.read(&mut [0]) {
                Ok(0) => Ok(()),
                _ => Err(self.damaged("it goes on past its end")),
            },
        ))?;
        Ok((self.progress, state))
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

    fn read_state(&mut self, grid: &Grid, editor: &mut Editor) -> Result {
        pieces(grid).try_for_each(|cells| {
            let bytes = self.bytes(8 * region::size(&cells) * grid.stored_values_per_cell())?;
            editor
                .set_stored(&cells, &floats(&bytes))
                .map_err(|error| self.damaged(error))
        })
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

fn pieces(grid: &Grid) -> impl Iterator<Item = Region> + use<> {
    region::pieces(
        &region::whole(&grid.stored_cells()),
        PIECE / grid.stored_values_per_cell(),
    )
}

/// Keeps the CRC-32 of the bytes that pass through.
pub(super) struct Checksummed<T>(T, Hasher);

impl<T> Checksummed<T> {
    pub fn new(inner: T) -> Self {
        Self(inner, Hasher::new())
    }

    pub fn checksum(&self) -> u32 {
        self.1.clone().finalize()
    }
}

impl<T: Read> Read for Checksummed<T> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0
            .read(bytes)
            .inspect(|&count| self.1.update(&bytes[..count]))
    }
}

impl<T: Write> Write for Checksummed<T> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0
            .write(bytes)
            .inspect(|&count| self.1.update(&bytes[..count]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

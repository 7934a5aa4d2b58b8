//! What a run writes.
//!
//! All processes of a team run each writer, because reading a shared state takes them all. Only
//! the leader's bytes reach the disk.

pub(crate) mod checkpoint;
mod draft;
mod folder;
mod frames;
mod npz;
mod picture;
mod receivers;
mod summary;
mod vtk;

use std::io::{self, Write};

use active_flux::State;

use self::checkpoint::Progress;
pub use self::folder::Existing;
pub(crate) use self::folder::Folder;
pub(crate) use self::frames::Frames;
use self::picture::View;
pub(crate) use self::receivers::{Receivers, Recorded};
pub use self::summary::Summary;
pub(crate) use self::summary::{Finished, diagnostics};
use crate::Case;
use crate::case::Format;
use crate::error::{Error, Result};
use crate::stepping::Stepping;

/// Watches a run from outside.
pub(crate) trait Observer {
    /// The next whole step that it must see.
    fn next_step(&self) -> Option<u64>;

    /// Looks at the run, which stands at [`Self::next_step`].
    fn observe(&mut self, stepping: &mut Stepping) -> Result;

    /// Makes safe what it has seen, and notes that for a checkpoint.
    fn secure(&mut self, progress: &mut Progress) -> Result;

    /// Looks at the final state, and completes its files.
    fn finish(&mut self, state: &State) -> Result;
}

/// Writes a state as `NAME.npz` and so on, in each format that has a file for one state.
pub(crate) fn write_state(
    case: &Case,
    folder: &Folder,
    name: &str,
    state: &State,
    time: f64,
) -> Result {
    for format in &case.output.formats {
        match format {
            Format::Npz => {
                folder.write(&format!("{name}.npz"), |file| npz::write(file, state, time))?
            }
            Format::Vtk => folder.write(&format!("{name}.vti"), |file| {
                vtk::write_image(file, state, time)
            })?,
            Format::Png => {
                let view = View::of(state)?;
                folder.write_bytes(&format!("{name}.png"), || Ok(view.figure(case, time).png()))?;
            }
            Format::Gif => {}
        }
    }
    Ok(())
}

fn write_floats(file: &mut impl Write, values: &[f64]) -> io::Result<()> {
    let bytes: Vec<_> = values.iter().map(|value| value.to_le_bytes()).collect();
    file.write_all(bytes.as_flattened())
}

fn floats(bytes: &[u8]) -> Vec<f64> {
    bytes
        .as_chunks()
        .0
        .iter()
        .copied()
        .map(f64::from_le_bytes)
        .collect()
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::failed(error)
    }
}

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
mod results;
mod summary;
mod vtk;

use std::io::{self, Write};

use active_flux::State;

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

/// Writes a state as `NAME.npz` and so on, in each format that has a file for one state.
pub(crate) fn write_state(
    case: &Case,
    folder: &Folder,
    name: &str,
    state: &State,
    time: f64,
) -> Result {
    let team = &folder.team;
    for format in &case.output.formats {
        team.check_interrupt()?;
        match format {
            Format::Npz => folder.write(&format!("{name}.npz"), |file| {
                npz::write(file, state, time, team)
            })?,
            Format::Vtk => folder.write(&format!("{name}.vti"), |file| {
                vtk::write_image(file, state, time, team)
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

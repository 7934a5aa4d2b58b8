//! A state as a NumPy archive.

use std::io::{self, Write};

use active_flux::State;
use itertools::Itertools;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::draft::Draft;
use super::write_floats;
use crate::error::Result;
use crate::field::INPUTS;
use crate::region::{self, PIECE, Region};
use crate::{FORMAT_VERSION, Team};

type Archive<'a> = ZipWriter<&'a mut Draft>;

pub(super) fn write(file: &mut Draft, state: &State, time: f64, team: &Team) -> Result {
    let grid = state.grid();
    let mut writer = ZipWriter::new(file);
    let archive = &mut writer;
    for &variable in grid.variables() {
        array(archive, variable.name(), grid.cells(), |cells| {
            team.check_interrupt()?;
            Ok(state.averages_in(variable, cells)?)
        })?;
        let name = format!("{variable}_points");
        array(archive, &name, &region::point_shape(grid), |points| {
            team.check_interrupt()?;
            Ok(state.points_in(variable, points)?)
        })?;
    }
    for (axis, &cells) in grid.cells().iter().enumerate() {
        let centres = |cells: &Region| {
            Ok(cells[0]
                .clone()
                .map(|cell| grid.coordinate(axis, 2 * cell + 1))
                .collect())
        };
        array(archive, INPUTS[axis], &[cells], centres)?;
    }
    start(archive, "time", "<f8", &[])?;
    write_floats(archive, &[time])?;
    start(archive, "format_version", "<i8", &[])?;
    archive.write_all(&i64::from(FORMAT_VERSION).to_le_bytes())?;
    writer.finish().map_err(io::Error::from)?;
    Ok(())
}

fn array(
    archive: &mut Archive,
    name: &str,
    shape: &[usize],
    values: impl Fn(&Region) -> Result<Vec<f64>>,
) -> Result {
    start(archive, name, "<f8", shape)?;
    region::pieces(&region::whole(shape), PIECE)
        .try_for_each(|piece| Ok(write_floats(archive, &values(&piece)?)?))
}

/// Opens an array of eight-byte numbers, and writes its header.
fn start(archive: &mut Archive, name: &str, dtype: &str, shape: &[usize]) -> io::Result<()> {
    // With a fixed date, equal states give equal files.
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Stored)
        .last_modified_time(DateTime::default())
        .large_file(shape.iter().product::<usize>() > 1 << 28);
    archive.start_file(format!("{name}.npy"), options)?;
    let shape = shape.iter().map(|length| format!("{length},")).join(" ");
    let header = format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({shape})}}");
    // Version 1.0, and the length of a header that is padded to end at byte 128.
    archive.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
    writeln!(archive, "{header:117}")
}

//! What one process of a run on a grid holds at its peak.

use active_flux::Grid;
use active_flux_case::field::Field;
use active_flux_element::ACOUSTIC;
use active_flux_formats::region::{self, Region};
use active_flux_formula::text::Result;
use active_flux_grid::LANES;
use active_flux_periodic::Footprint;
use itertools::Itertools;

use super::initial::blank;
use crate::cartesian::positions;
use crate::memory::{self, Coverage, Need};
use crate::setup::Setup;
use crate::shapes::Shape;

pub(super) fn of(setup: &Setup, grid: &Grid, coverage: Coverage) -> Result<Vec<Need>> {
    let (case, copies, method) = (setup.case, setup.copies, &setup.case.problem.method);
    let (mut shares, mut responses) = (0.0, 0.0);
    for (source, shape) in case.sources.iter().zip(&setup.shapes) {
        let share = match (shape, coverage) {
            (Shape::Point(_), _) => continue,
            (Shape::Field(field), Coverage::Measured) => share(setup, grid, field)?,
            _ => f64::from(coverage == Coverage::All),
        };
        shares += share;
        responses += grid.bytes_of_shape(ACOUSTIC[source.variable.index], share);
    }
    let (state, [points, shapes]) = (grid.bytes_of_state(), setup.count_sources());
    let kernel = grid.bytes_of_kernel(!case.sources.is_empty(), case.output.rows.is_some());
    let cells: f64 = grid.stored_cells().iter().map(|&it| it as f64).product();
    let samples = grid.bytes_at_centre(case.samples_per_step() as usize, shares);
    let per_cell = memory::PEAKS_PER_CELL + only_if(method.has_moments(), samples);
    let peaks = per_cell * cells / setup.communicator.ranks() as f64;
    let frames = grid.bytes_needed() as f64 * copies.kept as f64;
    let mut needs = vec![
        (memory::STATE, state + kernel + grid.bytes_of_layers()),
        (memory::FRAMES, frames),
        (memory::POINT_SOURCES, grid.bytes_of_point_source() * points),
        (memory::SHAPES, responses),
        (memory::PEAKS, only_if(case.output.peaks, peaks)),
    ];

    // What the run holds for a time beside the state. These times do not overlap.
    let footprint = Footprint::of(grid);
    let follower = only_if(method.fourier && case.is_stepped(), state);
    let fourier = only_if(method.fourier, footprint.fourier + follower - state);
    let projection = only_if(method.project, footprint.projection - state);
    let passing = [
        (memory::FRAME_ASIDE, only_if(copies.between_steps, state)),
        (memory::FOURIER, fourier),
        (memory::PROJECTION, projection),
        (memory::SETTING_UP_SHAPE, only_if(shapes > 0.0, 2.0 * state)),
    ];
    needs.extend(passing.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)));
    Ok(needs)
}

fn only_if(applies: bool, bytes: f64) -> f64 {
    if applies { bytes } else { 0.0 }
}

/// The share of this process's cells that a shape takes.
fn share(setup: &Setup, grid: &Grid, shape: &Field) -> Result<f64> {
    let cells = blank(setup.case, grid)?.block().cells();
    let (last, mut taken) = (grid.dimension() - 1, 0);
    let tiles = setup.communicator.over_tiles(&cells, |tile| {
        Ok((tile[..last].to_vec(), covered(grid, shape, tile)))
    })?;
    for row in tiles.chunk_by(|a, b| a.0 == b.0) {
        let vectors = row.iter().map(|(_, covered)| LANES * covered).sum();
        taken += (region::size(&row[0].0) * cells[last].len()).min(vectors);
    }
    Ok(taken as f64 / region::size(&cells).max(1) as f64)
}

/// The cells of a box around the part of a tile where a shape is not 0, or will not be in a step.
fn covered(grid: &Grid, shape: &Field, tile: &Region) -> usize {
    let points = region::points_of(tile);
    let mut values = vec![0.0; region::size(&points)];
    shape.evaluate(&positions(grid, &points), &mut values);
    let width = |axis: usize| {
        let values = region::indices(&points).zip(&values);
        let indices = values.filter_map(|(point, &value)| (value != 0.0).then_some(point[axis]));
        let ends = indices.minmax().into_option();
        ends.map_or(0, |(first, last)| (last - first) / 2 + 3)
    };
    (0..tile.len()).map(width).product()
}

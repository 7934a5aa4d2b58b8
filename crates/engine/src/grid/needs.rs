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
use crate::memory::{Copies, Coverage, Need, Purpose};
use crate::setup::Setup;
use crate::shapes::Shape;

pub(super) fn of(
    setup: &Setup,
    grid: &Grid,
    copies: Copies,
    coverage: Coverage,
) -> Result<Vec<Need>> {
    let Setup {
        case, communicator, ..
    } = setup;
    let shapes = case
        .sources
        .iter()
        .zip(&setup.shapes)
        .filter_map(|(source, shape)| match shape {
            Shape::Field(field) => Some((source.variable, field)),
            Shape::Point(_) => None,
        });
    let shares: Vec<_> = shapes
        .map(|(variable, field)| match coverage {
            Coverage::Measured => Ok((variable, share(setup, grid, field)?)),
            _ => Ok((variable, f64::from(coverage == Coverage::All))),
        })
        .collect::<Result<_>>()?;
    let (state, method) = (grid.bytes_of_state(), &case.problem.method);
    let kernel = grid.bytes_of_kernel(!case.sources.is_empty(), case.output.rows.is_some());
    let responses = shares
        .iter()
        .map(|&(it, share)| grid.bytes_of_shape(ACOUSTIC[it.index], share));
    let cells: f64 = grid
        .stored_cells()
        .iter()
        .map(|&cells| cells as f64)
        .product();
    // For each cell: two sums, both results, and the samples of a step.
    let samples = grid.bytes_at_centre(
        case.samples_per_step() as usize,
        shares.iter().map(|it| it.1).sum(),
    );
    let peaks =
        (40.0 + only_if(method.has_moments(), samples)) * cells / communicator.ranks() as f64;
    let mut needs = vec![
        (Purpose::State, state + kernel + grid.bytes_of_layers()),
        (
            Purpose::Frames,
            grid.bytes_needed() as f64 * copies.kept as f64,
        ),
        (
            Purpose::PointSources,
            grid.bytes_of_point_source() * setup.count_sources()[0],
        ),
        (Purpose::Shapes, responses.sum()),
        (Purpose::Peaks, only_if(case.output.peaks, peaks)),
    ];

    // What the run holds for a time beside the state. These times do not overlap.
    let Footprint {
        fourier,
        projection,
    } = Footprint::of(grid);
    // A resumed Fourier run projects anew, while it holds the checkpoint's state.
    let restored = only_if(method.fourier && case.is_stepped(), state);
    let passing = [
        (
            Purpose::FrameBetweenSteps,
            only_if(copies.between_steps, state),
        ),
        (
            Purpose::Fourier,
            only_if(method.fourier, fourier + restored - state),
        ),
        (
            Purpose::Projection,
            only_if(method.project, projection + restored - state),
        ),
        (
            Purpose::SettingUpShape,
            only_if(!shares.is_empty(), 2.0 * state),
        ),
    ];
    needs.extend(passing.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)));
    Ok(needs)
}

fn only_if(applies: bool, bytes: f64) -> f64 {
    if applies { bytes } else { 0.0 }
}

/// The share of this process's cells that a shape takes.
fn share(setup: &Setup, grid: &Grid, shape: &Field) -> Result<f64> {
    let (cells, last, mut taken) = (
        blank(setup.case, grid)?.block().cells(),
        grid.dimension() - 1,
        0,
    );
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

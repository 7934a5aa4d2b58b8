//! What one process of a run on a grid holds at its peak.

use active_flux::{Boundary, Grid, Scheme};
use active_flux_case::field::Field;
use active_flux_case::{self as case, Variable};
use active_flux_formats::region::{self, Region};
use active_flux_formula::text::Result;
use active_flux_periodic::Footprint;
use itertools::Itertools;

use super::initial::blank;
use crate::cartesian::positions;
use crate::memory::{Copies, Coverage, MEGABYTE, Need, Purpose};
use crate::setup::Setup;
use crate::shapes::Shape;

/// The solver keeps whole vectors, whose cells lie far apart along the last axis.
const LANES: usize = 8;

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
    let stored = grid.bytes_needed() as f64;
    let cells: f64 = grid
        .stored_cells()
        .iter()
        .map(|&cells| cells as f64)
        .product();
    let values = 8.0 * cells * grid.stored_values_per_cell() as f64 / communicator.ranks() as f64;
    // Some ghosts are held twice, on their way between tiles.
    let state = stored + (stored - values).min(0.25 * stored);
    // What a step knows of each row. That matters only where rows are few, or very short.
    let rows = match grid.cells() {
        [_] => 0.5 * stored,
        cells => 400.0 * cells[0] as f64,
    };
    // For each cell: two sums, both results, and the samples of a step. Where those lie between the
    // steps they are held twice, beside what each shape gives to them.
    let between =
        16.0 * case.samples_per_step() as f64 + 176.0 * shares.iter().map(|it| it.1).sum::<f64>();
    let peaks = 40.0 + only_if(grid.scheme() != Scheme::default(), between);
    let mut needs = vec![
        (Purpose::State, state + rows),
        (Purpose::Frames, stored * copies.kept as f64),
        (Purpose::Work, weights(setup, grid)),
        (
            Purpose::PointSources,
            point_source(grid) * setup.count_sources()[0],
        ),
        (
            Purpose::Peaks,
            only_if(
                case.output.peaks,
                peaks * cells / communicator.ranks() as f64,
            ),
        ),
    ];

    // What the run holds for a time beside the state. These times do not overlap.
    let mut passing = vec![(
        Purpose::FrameBetweenSteps,
        only_if(copies.between_steps, state),
    )];
    let method = &case.problem.method;
    let table = match &method.scheme {
        case::Scheme::Table(it) => Some(&it.table),
        _ => None,
    };
    if method.fourier || method.project || table.is_some() {
        let [fourier, stepper, projection] = Footprint::all(grid, state, table);
        let stepper = match (case.is_stepped(), table) {
            (true, Some(_)) => stepper,
            (stepped, _) => Footprint::fixed(only_if(stepped, state)),
        };
        passing.push(match method.fourier {
            true => (Purpose::Fourier, fourier.beside(stepper).peak - state),
            false => (Purpose::Table, stepper.peak - state),
        });
        // A resumed Fourier run projects anew, while it holds the checkpoint's state.
        let restored = only_if(method.fourier && case.is_stepped(), state);
        passing.push((
            Purpose::Projection,
            only_if(method.project, projection.peak + restored - state),
        ));
    }
    if !shares.is_empty() {
        // A response has indices, but not the layers' memory.
        let unknowns = grid.variables().len() * grid.scheme().degree().pow(grid.dimension() as u32);
        let response = 1.125 * stored * unknowns as f64 / grid.stored_values_per_cell() as f64;
        let responses = shares
            .iter()
            .map(|&(variable, share)| responses_of(grid, variable, share));
        needs.push((Purpose::Shapes, response * responses.sum::<f64>()));
        passing.push((Purpose::Work, 2.0 * state));
    }
    needs.extend(passing.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)));
    Ok(needs)
}

fn only_if(applies: bool, bytes: f64) -> f64 {
    if applies { bytes } else { 0.0 }
}

/// The number of grids that the responses of one shape would fill.
fn responses_of(grid: &Grid, variable: Variable, share: f64) -> f64 {
    let at_sides = (0..grid.dimension()).map(|axis| {
        let fixes_variable = |side: &Boundary| match side {
            Boundary::Wall => variable.is_odd_at_wall(axis),
            Boundary::Free => variable.is_pressure(),
            _ => false,
        };
        let sides = grid.sides(axis).into_iter().filter(fixes_variable).count();
        let lanes = if axis + 1 == grid.dimension() {
            LANES
        } else {
            1
        };
        (4 * sides * lanes) as f64 / grid.cells()[axis] as f64
    });
    // The first response has one variable. Along the sides that fix it, there is one more than all.
    let ages = ages(grid);
    (ages - 1.0 + 1.0 / grid.variables().len() as f64) * share
        + (ages + 1.0) * share.min(at_sides.sum())
}

/// The responses of a source.
fn ages(grid: &Grid) -> f64 {
    match grid.scheme() == Scheme::default() {
        true => 3.0,
        false => grid.scheme().degree() as f64 + 2.0,
    }
}

/// A point source keeps its responses in the seven cells along each axis that it reaches.
fn point_source(grid: &Grid) -> f64 {
    let entries = 7 * grid.scheme().degree() - 1;
    8.0 * ages(grid) * (entries.pow(grid.dimension() as u32) * grid.variables().len()) as f64
}

fn weights(setup: &Setup, grid: &Grid) -> f64 {
    let case = setup.case;
    // A scheme has its weights, once more for each shorter step that is held at a time.
    let unknowns = grid.stored_values_per_cell() as f64;
    let threads = rayon::current_num_threads() as f64;
    let shorter = if case.output.rows.is_some() && grid.scheme() == Scheme::default() {
        16.0
    } else {
        1.0
    };
    let shorter = if case.sources.is_empty() {
        shorter
    } else {
        ages(grid).max(shorter)
    };
    let mut weights = (20.0 + (20.0 + 40.0 * threads) * shorter) * unknowns * unknowns / MEGABYTE;
    if grid.scheme() != Scheme::default()
        && (0..grid.dimension()).any(|axis| grid.sides(axis).contains(&Boundary::Absorbing))
    {
        // Those of each depth in the layers, and what a thread needs for a patch of them.
        let depths = 2.0 * grid.absorbing_cells() as f64 + 48.0;
        weights += (2.0 * 4e-3 * depths + 3e-2 * threads) * unknowns;
    }
    weights * MEGABYTE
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

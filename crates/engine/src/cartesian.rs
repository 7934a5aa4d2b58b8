//! What all states on a Cartesian grid share: their coordinates, and their errors against an exact solution.

use std::ops::Range;

use active_flux::{Grid, Scheme};
use active_flux_case::Variable;
use active_flux_case::field::{Fields, INPUTS};
use active_flux_element::legendre;
use active_flux_formats::region::{self, PIECE, Region};
use active_flux_formats::{Array, Part};
use active_flux_formula::text::Result;
use itertools::Itertools;

use crate::communicator::Communicator;
use crate::errors::Errors;
use crate::rule;

/// The kinds of unknown in each dimension. Bit `axis` of an index is set if that kind lies on the
/// upper side of its cell along the axis.
const KINDS: [&[&str]; 3] = [
    &["averages", "nodes"],
    &["averages", "vertical_edges", "horizontal_edges", "nodes"],
    &[
        "averages", "x_faces", "y_faces", "z_edges", "z_faces", "y_edges", "x_edges", "nodes",
    ],
];

/// The cells of one process. Reading them asks no other.
pub(crate) trait Cells: Sync {
    fn cells(&self) -> Region;

    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>>;

    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>>;

    /// The reconstruction at each combination of one coordinate for each axis.
    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>>;
}

pub(crate) fn errors(
    grid: &Grid,
    block: &dyn Cells,
    exact: &Fields,
    time: f64,
    communicator: &Communicator,
) -> Result<Errors> {
    let kinds = [KINDS[grid.dimension() - 1], &["reconstruction"]].concat();
    let mut sums = vec![0.0; exact.entries.len() * kinds.len()];
    let of_tile = |cells: &Region| {
        let mut sums = at_points(exact, grid, block, cells, time)?;
        for (sums, [averages, reconstruction]) in sums
            .iter_mut()
            .zip(inside(exact, grid, block, cells, time)?)
        {
            // Simpson's rule is enough for the paper's averages, which begin with it.
            if grid.scheme() != Scheme::default() {
                sums[0] = averages;
            }
            sums.push(reconstruction);
        }
        Ok(sums.concat())
    };
    for tile in communicator.over_tiles(&block.cells(), of_tile)? {
        sums.iter_mut()
            .zip(tile)
            .for_each(|(sum, part)| *sum += part);
    }
    communicator.sum(&mut sums);
    let cells = grid.cells().iter().product::<usize>() as f64;
    let means = sums
        .chunks(kinds.len())
        .map(|sums| sums.iter().map(|sum| sum / cells).collect());
    let variables = exact.entries.iter().map(|(variable, _)| *variable);
    let variables = variables.zip(means).collect();
    Ok(Errors { kinds, variables })
}

/// The positions of a region of points.
pub(crate) fn positions(grid: &Grid, points: &[Range<usize>]) -> Vec<[f64; 3]> {
    let along = |(axis, range): (usize, &Range<usize>)| {
        range
            .clone()
            .map(|point| grid.coordinate(axis, point))
            .collect()
    };
    region::lattice(&points.iter().enumerate().map(along).collect_vec())
}

/// The coordinates of the centres of some cells, along each axis.
pub(crate) fn centres(grid: &Grid, cells: &[Range<usize>]) -> Vec<Vec<f64>> {
    Vec::from_iter(
        cells
            .iter()
            .enumerate()
            .map(|(axis, cells)| centres_along(grid, axis, cells)),
    )
}

/// The same as the arrays `x`, `y` and `z`.
pub(crate) fn centre_arrays<'a>(grid: &'a Grid, cells: &Part) -> Vec<Array<'a>> {
    let along = |axis: usize| {
        Array::new(INPUTS[axis], cells.along(axis), move |piece| {
            Ok(centres_along(grid, axis, &piece[0]))
        })
    };
    (0..grid.dimension()).map(along).collect()
}

fn centres_along(grid: &Grid, axis: usize, cells: &Range<usize>) -> Vec<f64> {
    Vec::from_iter(
        cells
            .clone()
            .map(|cell| grid.coordinate(axis, 2 * cell + 1)),
    )
}

/// For each variable, the summed errors of each of the [`KINDS`], with Simpson's rule for the averages.
fn at_points(
    exact: &Fields,
    grid: &Grid,
    block: &dyn Cells,
    cells: &Region,
    time: f64,
) -> Result<Vec<Vec<f64>>> {
    let points = region::points_of(cells);
    let columns = exact.finite_columns(&positions(grid, &points), time)?;
    let mut sums = Vec::new();
    for ((variable, _), exact) in exact.entries.iter().zip(columns) {
        let mut by_kind = vec![0.0; KINDS[cells.len() - 1].len()];
        let computed = block.points_in(*variable, &points)?;
        for (point, (computed, exact)) in region::indices(&points).zip(computed.iter().zip(&exact))
        {
            // The points on a cell's lower sides count with the cell before.
            if points
                .iter()
                .zip(point)
                .all(|(range, index)| index > range.start)
            {
                let kind: usize = (0..cells.len())
                    .map(|axis| (1 - point[axis] % 2) << axis)
                    .sum();
                by_kind[kind] += (computed - exact).abs();
            }
        }
        let averages = block
            .averages_in(*variable, cells)?
            .into_iter()
            .zip(rule::simpson(cells, &exact));
        by_kind[0] = averages
            .map(|(computed, exact)| (computed - exact).abs())
            .sum();
        sums.push(by_kind);
    }
    Ok(sums)
}

/// For each variable, the summed errors of the averages and of the reconstruction, by Gauss's rule.
fn inside(
    exact: &Fields,
    grid: &Grid,
    block: &dyn Cells,
    cells: &Region,
    time: f64,
) -> Result<Vec<[f64; 2]>> {
    // The error changes its sign about once for each degree, and no rule is exact for its size. This
    // one is within 4% on smooth waves, where fewer nodes miss by up to 20%.
    let rule = legendre::gauss(2 * grid.scheme().degree() + 2);
    let weights = rule.iter().map(|&(_, weight)| weight).collect_vec();
    let mut sums = vec![[0.0; 2]; exact.entries.len()];
    for cells in region::pieces(cells, PIECE / rule.len().pow(cells.len() as u32)) {
        let along = |axis: usize| {
            let places = cells[axis].clone().cartesian_product(&rule);
            places
                .map(|(cell, (place, _))| {
                    grid.coordinate(axis, 2 * cell + 1) + place * grid.spacing(axis) / 2.0
                })
                .collect()
        };
        let lattice = (0..cells.len()).map(along).collect_vec();
        let columns = exact.columns(&region::lattice(&lattice), time);
        for (((variable, _), exact), sums) in exact.entries.iter().zip(columns).zip(&mut sums) {
            let computed = block.values_on(*variable, &lattice)?;
            let errors = computed
                .iter()
                .zip(exact)
                .map(|(computed, exact)| computed - exact);
            let total = |values| {
                rule::means(&cells, &weights, weights.len(), values)
                    .into_iter()
                    .map(f64::abs)
                    .sum::<f64>()
            };
            let errors = errors.collect_vec();
            sums[1] += total(errors.iter().map(|error| error.abs()).collect());
            sums[0] += total(errors);
        }
    }
    Ok(sums)
}

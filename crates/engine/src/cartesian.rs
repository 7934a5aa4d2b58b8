//! What all states on a Cartesian grid share: their coordinates, and their errors against an exact solution.

use std::iter::zip;
use std::ops::Range;

use active_flux::{Grid, Scheme};
use active_flux_case::Variable;
use active_flux_case::field::{Fields, INPUTS};
use active_flux_element::legendre;
use active_flux_formats::region::{self, PIECE, Region};
use active_flux_formats::{Array, Part};
use active_flux_formula::text::Result;
use itertools::{Itertools, iproduct, izip};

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
    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>>;

    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>>;

    /// The reconstruction at each combination of one coordinate for each axis.
    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>>;
}

/// `block` has this process's `cells`.
pub(crate) fn errors(
    (grid, cells): (&Grid, &Region),
    block: &dyn Cells,
    exact: &Fields,
    time: f64,
    communicator: &Communicator,
) -> Result<Errors> {
    let comparison = Comparison {
        exact,
        grid,
        block,
        time,
    };
    let kinds = [KINDS[grid.dimension() - 1], &["reconstruction"]].concat();
    let mut sums = vec![0.0; exact.entries.len() * kinds.len()];
    let of_tile = |cells: &Region| {
        let mut sums = comparison.at_points(cells)?;
        for (sums, [averages, reconstruction]) in sums.iter_mut().zip(comparison.inside(cells)?) {
            // Simpson's rule is enough for the paper's averages, which begin with it.
            if grid.scheme() != Scheme::default() {
                sums[0] = averages;
            }
            sums.push(reconstruction);
        }
        Ok(sums.concat())
    };
    for tile in communicator.over_tiles(cells, of_tile)? {
        zip(&mut sums, tile).for_each(|(sum, part)| *sum += part);
    }
    communicator.sum(&mut sums);
    let count = grid.cells().iter().product::<usize>() as f64;
    let means = sums.iter().map(|sum| sum / count);
    Ok(Errors::new(exact, kinds, means.collect()))
}

/// The length, the area or the volume of a cell.
pub(crate) fn cell_volume(grid: &Grid) -> f64 {
    (0..grid.dimension()).map(|it| grid.spacing(it)).product()
}

/// The positions of a region of points.
pub(crate) fn positions(grid: &Grid, points: &[Range<usize>]) -> Vec<[f64; 3]> {
    let along = |axis: usize| {
        points[axis]
            .clone()
            .map(move |it| grid.coordinate(axis, it))
    };
    region::lattice(&Vec::from_iter(
        (0..points.len()).map(|axis| along(axis).collect()),
    ))
}

/// The coordinates of the centres of some cells along an axis.
pub(crate) fn centres(grid: &Grid, axis: usize, cells: &Range<usize>) -> Vec<f64> {
    let centre = |cell: usize| grid.coordinate(axis, 2 * cell + 1);
    cells.clone().map(centre).collect()
}

/// The same as the arrays `x`, `y` and `z`.
pub(crate) fn centre_arrays<'a>(grid: &'a Grid, cells: &Part) -> Vec<Array<'a>> {
    let along = |axis: usize| {
        let values = move |piece: &Region| Ok(centres(grid, axis, &piece[0]));
        Array::new(INPUTS[axis], cells.along(axis), values)
    };
    (0..grid.dimension()).map(along).collect()
}

/// A block beside the exact solution at its time.
struct Comparison<'a> {
    exact: &'a Fields,
    grid: &'a Grid,
    block: &'a dyn Cells,
    time: f64,
}

impl Comparison<'_> {
    /// For each variable, the summed errors of each of the [`KINDS`], with Simpson's rule for the averages.
    fn at_points(&self, cells: &Region) -> Result<Vec<Vec<f64>>> {
        let (exact, points) = (self.exact, region::points_of(cells));
        let columns = exact.finite_columns(&positions(self.grid, &points), self.time)?;
        let mut sums = Vec::new();
        for ((variable, _), exact) in exact.entries.iter().zip(columns) {
            let mut by_kind = vec![0.0; KINDS[cells.len() - 1].len()];
            let computed = self.block.points_in(*variable, &points)?;
            for (point, computed, exact) in izip!(region::indices(&points), computed, &exact) {
                // The points on a cell's lower sides count with the cell before.
                if zip(&points, point).all(|(range, index)| index > range.start) {
                    let bits = (0..cells.len()).map(|axis| (1 - point[axis] % 2) << axis);
                    by_kind[bits.sum::<usize>()] += (computed - exact).abs();
                }
            }
            let computed = self.block.averages_in(*variable, cells)?;
            let pairs = zip(computed, rule::simpson(cells, &exact));
            by_kind[0] = pairs.map(|(own, exact)| (own - exact).abs()).sum();
            sums.push(by_kind);
        }
        Ok(sums)
    }

    /// For each variable, the summed errors of the averages and of the reconstruction, by Gauss's rule.
    fn inside(&self, cells: &Region) -> Result<Vec<[f64; 2]>> {
        let (exact, grid) = (self.exact, self.grid);
        // The error changes its sign about once for each degree, and no rule is exact for its size. This
        // one is within 4% on smooth waves, where fewer nodes miss by up to 20%.
        let rule = legendre::gauss(2 * grid.scheme().degree() + 2);
        let weights = rule.iter().map(|&(_, weight)| weight).collect_vec();
        let mut sums = vec![[0.0; 2]; exact.entries.len()];
        for cells in region::pieces(cells, PIECE / rule.len().pow(cells.len() as u32)) {
            let along = |axis: usize| {
                let places = iproduct!(centres(grid, axis, &cells[axis]), &rule);
                Vec::from_iter(places.map(|(x, (place, _))| x + place * grid.spacing(axis) / 2.0))
            };
            let lattice = (0..cells.len()).map(along).collect_vec();
            let columns = exact.columns(&region::lattice(&lattice), self.time);
            let total = |values| {
                let means = rule::means(&cells, &weights, weights.len(), values);
                means.into_iter().map(f64::abs).sum::<f64>()
            };
            for ((variable, _), exact, sums) in izip!(&exact.entries, columns, &mut sums) {
                let computed = self.block.values_on(*variable, &lattice)?;
                let errors = Vec::from_iter(zip(computed, exact).map(|(own, exact)| own - exact));
                sums[1] += total(errors.iter().map(|error| error.abs()).collect());
                sums[0] += total(errors);
            }
        }
        Ok(sums)
    }
}

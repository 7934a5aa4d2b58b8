//! The polynomial in each cell, from the unknowns in it and on it.

use std::ops::Range;

use active_flux_element::{Element, Site};
use active_flux_generated::SIMPSON;
use active_flux_grid::{Entries, overlap};
use active_flux_kernels::basis;

use super::{checked_box, closed, entries_in_box};
use crate::{Block, Error, Variable};

/// A value along an axis, as weights for the entries from some index on.
type Row = (usize, Vec<f64>);

impl Block<'_> {
    /// The values in a box of points, each of which lies in or on one of the block's cells.
    pub fn points_in(
        &self,
        variable: Variable,
        points: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        let points = checked_box("points", points, &closed(self.cells(), 2))?;
        Ok(self.points_within(variable, &points, &points))
    }

    /// The reconstruction on a lattice, which has a list of coordinates for each axis.
    ///
    /// It is 0 in the cells of other blocks, so the sum over all blocks is the whole.
    pub fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>, Error> {
        let (grid, element) = (self.grid(), self.grid().element());
        let is_inside =
            |(axis, list): (usize, &Vec<f64>)| list.iter().all(|&x| grid.contains(axis, x));
        if lattice.len() != grid.dimension() || !lattice.iter().enumerate().all(is_inside) {
            let problem = "give a list of coordinates for each axis, all inside the grid";
            return Err(Error::invalid("lattice", problem));
        }
        let (mut cells, mut rows) = ([0..1, 0..1, 0..1], [vec![], vec![], vec![]]);
        for (axis, coordinates) in grid.axes().zip(lattice) {
            let is_own = |(cell, _): &(i64, f64)| self.own_cells()[axis.index].contains(cell);
            let places = coordinates.iter().map(|&x| axis.locate(x).filter(is_own));
            let own = places.clone().flatten().map(|(cell, _)| cell);
            let (Some(first), Some(last)) = (own.clone().min(), own.max()) else {
                return Ok(vec![0.0; lattice.iter().map(Vec::len).product()]);
            };
            let start = |cell: i64| (cell - first) as usize * element.degree();
            let row = |(cell, place)| (start(cell), basis(element, place));
            rows[axis.index] = places.map(|it| it.map(row).unwrap_or_default()).collect();
            cells[axis.index] = first..last + 1;
        }
        Ok(self.evaluate(variable, &cells, rows))
    }

    /// The pressure at the centres of the block's cells.
    pub(crate) fn pressure_at_centres(&self) -> Result<Vec<f64>, Error> {
        let centres = |(axis, cells): (usize, Range<usize>)| {
            (cells.map(|cell| self.grid().coordinate(axis, 2 * cell + 1))).collect()
        };
        let lattice = Vec::from_iter(self.cells().into_iter().enumerate().map(centres));
        self.values_on(Variable::Pressure, &lattice)
    }

    /// The values in a box of points, with zeros for those that do not lie `within` some ranges.
    pub(super) fn points_within(
        &self,
        variable: Variable,
        points: &[Range<i64>; 3],
        within: &[Range<i64>; 3],
    ) -> Vec<f64> {
        let grid = self.grid();
        let shape = entries_in_box(grid, points);
        let within = grid.per_axis(1..2, |axis| {
            overlap(&points[axis.index], &within[axis.index])
        });
        if within.iter().any(Range::is_empty) {
            return vec![0.0; Entries::count(&shape)];
        }
        let wanted = within.clone().map(Entries::all);
        let (read, found) = match grid.element() {
            Element::Classic => {
                let closed = within.map(|points| points.start / 2 * 2..points.end / 2 * 2 + 1);
                let closed = entries_in_box(grid, &closed);
                (closed, self.points_with_centres(variable, closed))
            }
            _ => (wanted, self.points_from_moments(variable, &within)),
        };
        let mut values = vec![0.0; Entries::count(&shape)];
        let rows = |whole| Entries::rows(whole, &wanted, grid.dimension());
        for (to, from) in rows(&shape).zip(rows(&read)) {
            values[to].copy_from_slice(&found[from]);
        }
        values
    }

    /// The points in and on a box of cells. Simpson's rule is exact for the paper's reconstruction,
    /// so it can be solved for the centre.
    fn points_with_centres(&self, variable: Variable, closed: [Entries; 3]) -> Vec<f64> {
        let (dimension, [nx, ny, nz]) = (self.grid().dimension(), closed.map(|it| it.count));
        let weight = |offset: [i64; 3]| -> f64 {
            let factor = |axis: usize| SIMPSON[(offset[axis] + 1) as usize];
            (0..dimension).map(factor).product()
        };
        let term = |offset @ [i, j, k]: [i64; 3]| {
            let distance = (i * ny as i64 + j) * nz as i64 + k;
            (distance as isize, weight(offset) / weight([0; 3]))
        };
        let mut around = Site::product(dimension, &[-1, 0, 1]);
        around.retain(|&site| site != Site::CENTRE);
        let terms = Vec::from_iter(around.iter().map(|site| term(site.0.map(i64::from))));
        let mut values = self.stored(variable, closed);
        // The axes that the grid lacks go outermost, with their one index.
        let mut axes = [(nx, ny * nz), (ny, nz), (nz, 1)];
        axes[dimension..].fill((2, 0));
        axes.rotate_left(dimension % 3);
        let [xs, ys, zs] =
            axes.map(|(count, stride)| (0..count / 2).map(move |n| (2 * n + 1) * stride));
        for row in xs.flat_map(|x| ys.clone().map(move |y| x + y)) {
            for centre in zs.clone().map(|z| row + z) {
                let average = values[centre];
                values[centre] = terms.iter().fold(average, |sum, &(distance, share)| {
                    sum + share * (average - values[centre.wrapping_add_signed(distance)])
                });
            }
        }
        values
    }

    fn points_from_moments(&self, variable: Variable, points: &[Range<i64>; 3]) -> Vec<f64> {
        let element = self.grid().element();
        let middle = basis(element, 0.0);
        let cells = points.clone().map(|p| p.start / 2..p.end / 2);
        let rows = [0, 1, 2].map(|axis| {
            let row = |point: i64| {
                let first = (point / 2 - cells[axis].start) as usize * element.degree();
                match point % 2 {
                    0 => (first, vec![1.0]),
                    _ => (first, middle.clone()),
                }
            };
            points[axis].clone().map(row).collect()
        });
        self.evaluate(variable, &cells, rows)
    }

    /// The factors of the products of [`basis`] functions, in and on a box of cells.
    fn coefficients(&self, variable: Variable, cells: &[Range<i64>; 3]) -> Vec<f64> {
        let grid = self.grid();
        let entries = grid.domain.closure(cells, 0);
        match grid.element() {
            Element::Classic => self.points_within(variable, &entries, &entries),
            _ => self.stored(variable, entries.map(Entries::all)),
        }
    }

    /// Applies some rows to the coefficients in a box of cells, one axis after the other.
    fn evaluate(
        &self,
        variable: Variable,
        cells: &[Range<i64>; 3],
        rows: [Vec<Row>; 3],
    ) -> Vec<f64> {
        let mut values = self.coefficients(variable, cells);
        // Each round reduces the last axis, and moves it to the front.
        for axis in (0..self.grid().dimension()).rev() {
            let length = self.grid().element().degree() * cells[axis].clone().count() + 1;
            let mut reduced = Vec::with_capacity(values.len() / length * rows[axis].len());
            for (first, weights) in &rows[axis] {
                reduced.extend(values.chunks_exact(length).map(|line| {
                    let terms = weights.iter().zip(&line[*first..]);
                    terms.fold(0.0, |sum, (weight, value)| sum + weight * value)
                }));
            }
            values = reduced;
        }
        values
    }
}

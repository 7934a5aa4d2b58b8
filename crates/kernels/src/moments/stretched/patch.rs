//! One step of a box of cells with any widths.

use std::mem::swap;
use std::ops::Range;
use std::sync::Arc;

use active_flux_grid::{Layout, Place, Slab};
use itertools::iproduct;
use pulp::Arch;

use super::banded::SLACK;
use super::factors::{Factors, Term};
use crate::moments::shape::FIELDS;

pub(super) struct Patch {
    pub cells: [Range<i64>; 3],
    /// For each axis of the grid.
    pub factors: Vec<Arc<Factors>>,
}

#[derive(Default)]
pub(super) struct Workspace {
    /// Those of p and d in turn. The first axis comes last, so that the others can pass it.
    modes: Vec<f64>,
    between: [Vec<f64>; 2],
    /// All that has no slope along a later axis, and then the slopes of P along each of those.
    results: [Results; 3],
}

#[derive(Default)]
struct Results {
    shape: [usize; 3],
    values: Vec<f64>,
}

impl Patch {
    /// Appends the new values of the patch's entries to `new`, variable by variable.
    pub fn step(
        &self,
        arch: Arch,
        layout: &Layout,
        tile: usize,
        slabs: &[Slab],
        work: &mut Workspace,
        new: &mut Vec<f64>,
    ) {
        let degree = layout.domain.per_cell() as usize;
        if self.is_at_rest(layout, tile, slabs) {
            let entries: usize = self.factors.iter().map(|it| it.filter.rows).product();
            return new.resize(new.len() + entries * (self.factors.len() + 1), 0.0);
        }
        self.find_modes(arch, layout, tile, slabs, work);
        self.weigh(arch, degree, work);

        let closed = layout.places(tile, layout.domain.closure(&self.cells, 0));
        let [from, to] = &mut work.between;
        for variable in 0..=self.factors.len() {
            from.clear();
            match variable.checked_sub(1) {
                None => self.pressure(&work.results[0], from),
                Some(axis) => {
                    gather(slabs, &closed, variable, from);
                    self.subtract_gradient(degree, axis, &work.results, from);
                }
            }
            from.extend([0.0; SLACK]);
            for factors in &self.factors {
                let length = (from.len() - SLACK) / factors.rows.len();
                (factors.filter).rotate(arch, (from, length), to, factors.filter.rows);
                swap(from, to);
            }
            // A zero loses its sign, as in a patch at rest.
            new.extend(from[..from.len() - SLACK].iter().map(|value| value + 0.0));
        }
    }

    /// Writes what [`step`](Self::step) gave.
    pub fn store(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], new: &mut &[f64]) {
        let places = layout.places(tile, layout.entries_of(&self.cells));
        for variable in 0..=self.factors.len() {
            let mut values = new.iter();
            Place::product(&places).for_each(|place| {
                slabs[place.variable(variable)] = *values.next().expect("each entry has a value");
            });
            *new = values.as_slice();
        }
        // These sums are not mirror-symmetric, so round-off would creep into what a side holds at 0.
        layout.zero_odd_values(tile, &self.cells, slabs);
    }

    /// Whether no wave has reached what a step reads.
    fn is_at_rest(&self, layout: &Layout, tile: usize, slabs: &[Slab]) -> bool {
        let places = layout.places(tile, layout.domain.closure(&self.cells, 1));
        let is_zero =
            |place: Place| (0..=self.factors.len()).all(|v| slabs[place.variable(v)] == 0.0);
        Place::product(&places).all(is_zero)
    }

    /// Along each axis, the row of each entry among the results.
    fn rows(&self) -> [&[usize]; 3] {
        [0, 1, 2].map(|axis| self.factors.get(axis).map_or(&[0][..], |it| &it.rows))
    }

    fn pressure(&self, results: &Results, pressure: &mut Vec<f64>) {
        let ([xs, ys, zs], [across, down, _]) = (self.rows(), results.strides());
        for x in xs {
            for y in ys {
                pressure.extend(zs.iter().map(|z| results.values[x * across + y * down + z]));
            }
        }
    }

    fn subtract_gradient(
        &self,
        degree: usize,
        axis: usize,
        results: &[Results; 3],
        velocity: &mut [f64],
    ) {
        let (rows, [integral, slopes]) = (self.rows(), [&results[0], &results[axis]]);
        let part = rows[0].len() * integral.strides()[0];
        let first_slope = if axis == 0 { 2 * part } else { 0 };
        let arrays = [
            (&integral.values[part..], integral.strides()),
            (&slopes.values[first_slope..], slopes.strides()),
        ];
        let strides = [rows[1].len() * rows[2].len(), rows[2].len(), 1];
        // An axis that the grid lacks goes outermost.
        let mut others = [(axis + 1) % 3, (axis + 2) % 3];
        others.sort_by_key(|&other| rows[other].len());
        let [a, b] = others;
        for (entry, terms) in self.factors[axis].gradients.iter().enumerate() {
            let slope = [(entry / degree, 1.0)];
            let ((values, from), terms) = match terms.is_empty() {
                true => (arrays[1], &slope[..]),
                false => (arrays[0], &terms[..]),
            };
            for (i, row) in rows[a].iter().enumerate() {
                let line = &mut velocity[entry * strides[axis] + i * strides[a]..];
                for &(term, weight) in terms {
                    let values = &values[term * from[axis] + row * from[a]..];
                    for (j, row) in rows[b].iter().enumerate() {
                        line[j * strides[b]] -= weight * values[row * from[b]];
                    }
                }
            }
        }
    }

    fn find_modes(
        &self,
        arch: Arch,
        layout: &Layout,
        tile: usize,
        slabs: &[Slab],
        work: &mut Workspace,
    ) {
        let dimension = self.factors.len();
        let mut places = layout.places(tile, layout.domain.closure(&self.cells, 1));
        places.rotate_left(1);
        let [from, to] = &mut work.between;
        work.modes.clear();
        for variable in 0..=dimension {
            from.clear();
            gather(slabs, &places, variable, from);
            from.extend([0.0; SLACK]);
            for axis in [1, 2, 0].into_iter().filter(|&axis| axis < dimension) {
                let matrix = &self.factors[axis].to_modes[usize::from(variable == 1 + axis)];
                let length = (from.len() - SLACK) / places[(axis + 2) % 3].len();
                matrix.rotate(arch, (from, length), to, matrix.rows);
                swap(from, to);
            }
            work.modes.resize(FIELDS * (from.len() - SLACK), 0.0);
            for (fields, mode) in work.modes.chunks_exact_mut(FIELDS).zip(&*from) {
                fields[variable.min(1)] += mode;
            }
        }
        work.modes.extend([0.0; SLACK]);
    }

    fn weigh(&self, arch: Arch, degree: usize, work: &mut Workspace) {
        let size = |size: &dyn Fn(&Factors) -> usize| {
            [0, 1, 2].map(|axis| self.factors.get(axis).map_or(1, |factors| size(factors)))
        };
        let (entries, modes) = (size(&|it| it.rows.len()), size(&|it| it.to_modes[0].rows));
        for (axis, results) in work.results[..self.factors.len()].iter_mut().enumerate() {
            let nodes = entries[axis] / degree + 1;
            results.shape = entries;
            results.shape[axis] = nodes + if axis == 0 { 2 * entries[0] } else { 0 };
            results.values.clear();
            let size: usize = results.shape.iter().product();
            results.values.resize(size + SLACK, 0.0);
        }

        let mut choices = self.factors[0].terms.iter();
        let mut add = |lines: (&[f64], usize), slope: usize| {
            let Results { shape, values } = &mut work.results[slope];
            let matrix = choices.next().expect("each choice of terms has a matrix");
            matrix.add(arch, lines, values, shape[1] * shape[2]);
        };
        let [along_y, along_z] = &mut work.between;
        let Some(ys) = self.factors.get(1) else {
            return add((&work.modes, 1), 0);
        };
        for (y, matrix) in Term::all(degree).zip(&ys.terms) {
            let (length, rows) = (FIELDS * modes[0], matrix.rows);
            matrix.rotate(arch, (&work.modes, modes[2] * length), along_y, rows);
            let Some(zs) = self.factors.get(2) else {
                add((along_y, rows), usize::from(y.is_slope));
                continue;
            };
            for (z, matrix) in Term::all(degree).zip(&zs.terms) {
                let columns = if z.is_slope { matrix.rows } else { entries[2] };
                if !(y.is_slope && z.is_slope) {
                    matrix.rotate(arch, (along_y, length * rows), along_z, columns);
                }
                let slope = if z.is_slope { 2 } else { y.is_slope.into() };
                add((along_z, rows * columns), slope);
            }
        }
    }
}

impl Results {
    fn strides(&self) -> [usize; 3] {
        [self.shape[1] * self.shape[2], self.shape[2], 1]
    }
}

fn gather(slabs: &[Slab], places: &[Vec<Place>; 3], variable: usize, values: &mut Vec<f64>) {
    let mut axes = places.each_ref();
    axes.sort_by_key(|places| places.len() > 1);
    for (&x, &y) in iproduct!(axes[0], axes[1]) {
        let row = (x + y).variable(variable);
        values.extend(axes[2].iter().map(|&z| slabs[row + z]));
    }
}

//! The values at a position after any fraction of a step, with no weights to be built for each.
//!
//! Along each axis, the reconstruction at the position is a sum of functionals, and so has a series
//! for each entry of three cells. The unknowns times these series give a small *tensor* for the
//! pressure and one for each velocity, once in a step. A shorter step only rescales the argument of
//! the series, and that goes into the [`Operators`], which serve all positions.

use std::array::from_fn;

use active_flux_element::Element;
use active_flux_generated::moments::{Series, TERMS};
use active_flux_grid::{Domain, LANES, Place, Slab, Vector};
use pulp::{Arch, Simd, WithSimd};

use super::lanes::{Lanes, ZERO};
use super::shape::FIELDS;
use super::stages::is_at_rest;
use super::weights::{
    Correlations, Operator, combination, dot, mode_of, moment_of_gradient, scaled_legendre,
};
use crate::{Parameters, basis};

/// For the pressure and each velocity, and for each field of the modes, in C order. The last axis is
/// padded to whole vectors.
type Tensors = Vec<[Vec<Vector>; FIELDS]>;

/// The series of a moment scheme on some grid.
pub struct ClosedForm {
    arch: Arch,
    degree: usize,
    impedance: f64,
    /// For each axis and each entry of a closed cell, its series: for a field and for its derivative,
    /// and for each entry of the three cells, those of the value and then those of the gradient.
    series: Vec<Vec<Vector>>,
}

/// The factors of the tensors after some fraction of the step.
pub struct Operators(Tensors);

/// The memory that a thread needs for one position.
#[derive(Default)]
pub struct Workspace {
    /// For each axis, the series of the position.
    series: [Vec<Vector>; 3],
    /// One variable, before each axis is summed over.
    partial: [Vec<Vector>; 3],
    tensors: Tensors,
}

impl ClosedForm {
    /// The parameters are those of a whole step.
    pub fn new(domain: &Domain, step: Parameters) -> Self {
        let mut closed_form = Self {
            arch: step.arch,
            degree: domain.per_cell() as usize,
            impedance: step.impedance,
            series: Vec::new(),
        };
        let courants = step.courant[..domain.dimension()].iter();
        closed_form.series = courants.map(|&nu| closed_form.series_of(nu)).collect();
        closed_form
    }

    /// The terms of a value, and of a gradient. That has more for the slopes at the nodes.
    fn terms(&self, is_gradient: bool) -> usize {
        2 * self.degree + usize::from(is_gradient) * (self.degree + 1)
    }

    fn vectors(&self, is_gradient: bool) -> usize {
        self.terms(is_gradient).div_ceil(LANES)
    }

    /// The entries of three closed cells.
    fn entries(&self) -> usize {
        3 * self.degree + 1
    }

    fn series_of(&self, courant: f64) -> Vec<Vector> {
        let (degree, correlations) = (self.degree, Correlations::new(courant));
        let (modes, width) = (degree + 1, self.vectors(false) + self.vectors(true));
        let size = FIELDS * self.entries() * width;
        let mut all = vec![Vector::default(); modes * size];
        for (entry, table) in all.chunks_exact_mut(size).enumerate() {
            let table: &mut [f64] = bytemuck::cast_slice_mut(table);
            // Adds the series of the modes of some cells from the first on, at a place among the terms.
            let mut add = |(first, series): (usize, Vec<Series>), factor: f64, place: usize| {
                for (index, series) in series.iter().enumerate() {
                    for (field, derivative) in [None, Some(courant)].into_iter().enumerate() {
                        let weights = mode_of(degree, index % modes, derivative);
                        let rows = field * self.entries() + (first + index / modes) * degree..;
                        for (row, weight) in rows.zip(weights) {
                            let terms = &mut table[row * width * LANES..][place..width * LANES];
                            for (sum, term) in terms.iter_mut().zip(&series[..2 * degree]) {
                                *sum += factor * weight * term;
                            }
                        }
                    }
                }
            };
            let functional = |entry: usize, is_slope: bool| match entry % degree {
                0 => (entry / degree, correlations.of_node(degree, is_slope)),
                inside => (0, correlations.of_moment(degree, inside - 1)),
            };
            add(functional(entry, false), 1.0, 0);
            let gradient = self.vectors(false) * LANES;
            match (entry % degree).checked_sub(1) {
                None => add(functional(entry, true), 1.0, gradient + self.terms(false)),
                Some(moment) => {
                    let weights = moment_of_gradient(degree, moment, courant).into_iter();
                    weights.enumerate().for_each(|(other, weight)| {
                        add(functional(other, false), weight, gradient);
                    });
                }
            }
        }
        all
    }

    /// The extent of a tensor along each axis, with the axes that the grid lacks in front.
    fn shape(&self, result: usize) -> [usize; 3] {
        let dimension = self.series.len();
        from_fn(|index| match (index + dimension).checked_sub(3) {
            Some(axis) => self.terms(result == 1 + axis),
            None => 1,
        })
    }

    /// Those after some fraction of the step.
    pub fn operators(&self, fraction: f64) -> Operators {
        let (dimension, scaled) = (self.series.len(), scaled_legendre(fraction));
        let values = self.terms(false);
        let [across, down] = [3, 2].map(|least| if dimension >= least { values } else { 1 });
        // An operator on the rescaled series. The divergence is that of a whole step.
        let table = |from: usize, to: usize, slope: Option<usize>| -> Vec<[Series; TERMS]> {
            let (means, factor) = Operator { from, to, slope }.means(self.impedance);
            let factor = factor
                * fraction.powi(from as i32)
                * Correlations::ABSENT[0].powi(3 - dimension as i32);
            let plane = |middle: &Series| {
                let rows = means.each_ref().map(|plane| combination(middle, plane));
                scaled.each_ref().map(|first| {
                    let row = combination(first, &rows);
                    let term = |last: usize| factor * dot(&scaled[last], &row);
                    from_fn(|last| if last < down { term(last) } else { 0.0 })
                })
            };
            scaled[..across].iter().map(plane).collect()
        };
        let tables = [(0, None), (1, None), (1, Some(0))];
        let tables = tables.map(|(to, slope)| [0, 1].map(|from| table(from, to, slope)));
        let tensor = |result: usize, field: usize| {
            let [planes, rows, terms] = self.shape(result);
            let mut tensor = Vec::new();
            for (a, b) in (0..planes).flat_map(|a| (0..rows).map(move |b| (a, b))) {
                let weight = |c: usize| {
                    // The axis of the gradient comes first, and then one that the grid may lack.
                    let mut index = [a, b, c];
                    index[..=(result.max(1) + 2 - dimension)].rotate_right(1);
                    let [first, middle, last] = index;
                    match (result, first.checked_sub(values)) {
                        _ if c >= terms => 0.0,
                        (0, _) => tables[0][field][middle][first][last],
                        (_, None) => -fraction * tables[1][field][middle][first][last],
                        (_, Some(slope)) => -tables[2][field][middle][slope][last],
                    }
                };
                let starts = (0..terms).step_by(LANES);
                tensor.extend(starts.map(|start| Vector(from_fn(|lane| weight(start + lane)))));
            }
            tensor
        };
        let tensors = |result: usize| from_fn(|field| tensor(result, field));
        Operators((0..=dimension).map(tensors).collect())
    }

    /// The values for each of the operators, at a place in the middle one of three cells along each
    /// axis. `places` are those of their entries.
    pub fn values(
        &self,
        (slabs, places): (&[Slab], &[Vec<Place>; 3]),
        place: [f64; 3],
        operators: &[Operators],
        work: &mut Workspace,
    ) -> Vec<[f64; 4]> {
        let (dimension, element) = (self.series.len(), Element::Moments(self.degree));
        let bases = Vec::from_iter(place[..dimension].iter().map(|&it| basis(element, it)));
        for ((own, all), basis) in work.series.iter_mut().zip(&self.series).zip(&bases) {
            let size = all.len() / basis.len();
            let row = (&basis[..], [0, 1], basis.len());
            self.multiply(zeros(own, size), size, row, (all, size));
        }
        work.tensors.resize_with(dimension + 1, Default::default);
        for (result, tensors) in work.tensors.iter_mut().enumerate() {
            let [planes, rows, terms] = self.shape(result);
            for tensor in tensors {
                zeros(tensor, planes * rows * terms.div_ceil(LANES));
            }
        }
        let (mut start, line) = ([0.0; 4], self.entries().div_ceil(LANES));
        let [outer, last] = [&places[..dimension - 1], &places[dimension - 1..dimension]];
        let mut rows = vec![(Place::default(), 1.0)];
        for (places, basis) in outer.iter().zip(&bases) {
            // Each row has its weight in the reconstruction.
            let weight = |entry: usize| basis.get(entry.wrapping_sub(self.degree)).unwrap_or(&0.0);
            let longer = |&(row, factor): &(Place, f64)| {
                let entries = places.iter().enumerate();
                entries.map(move |(entry, &place)| (row + place, factor * weight(entry)))
            };
            rows = rows.iter().flat_map(longer).collect();
        }
        for (variable, start) in start[..=dimension].iter_mut().enumerate() {
            let lines = zeros(&mut work.partial[0], rows.len() * line).chunks_exact_mut(line);
            for (line, &(row, factor)) in lines.zip(&rows) {
                let (line, row) = (bytemuck::cast_slice_mut(line), row.variable(variable));
                for (value, &place) in line.iter_mut().zip(&last[0]) {
                    *value = slabs[row + place];
                }
                if variable > 0 && factor != 0.0 {
                    let terms = bases[dimension - 1].iter().zip(&line[self.degree..]);
                    *start += factor * terms.map(|(weight, value)| weight * value).sum::<f64>();
                }
            }
            let (partial, tensors) = (&mut work.partial, &mut work.tensors);
            if !is_at_rest(&partial[0]) {
                self.sum_over(0, (variable, 0), &work.series, partial, tensors);
            }
        }
        let values = |Operators(factors): &Operators| {
            let mut values = start;
            for (value, pair) in values.iter_mut().zip(factors.iter().zip(&work.tensors)) {
                *value += self.arch.dispatch(Dot(pair.0, pair.1));
            }
            values
        };
        operators.iter().map(values).collect()
    }

    /// Sums a variable over an axis and all later ones. The result is that of the pressure, until an
    /// axis has taken its gradient.
    fn sum_over(
        &self,
        axis: usize,
        (variable, result): (usize, usize),
        series: &[Vec<Vector>; 3],
        partial: &mut [Vec<Vector>],
        tensors: &mut Tensors,
    ) {
        let (entries, width) = (self.entries(), self.vectors(false) + self.vectors(true));
        let (line, later) = (entries.div_ceil(LANES), self.series.len() - 1 - axis);
        let (values, rest) = partial.split_first_mut().expect("each axis has room");
        let own = &series[axis][usize::from(variable == 1 + axis) * entries * width..];
        for is_gradient in [false, true].into_iter().take(1 + usize::from(result == 0)) {
            let own = &own[usize::from(is_gradient) * self.vectors(false)..];
            let result = if is_gradient { 1 + axis } else { result };
            if later == 0 {
                let lines = (bytemuck::cast_slice(values), [line * LANES, 1], entries);
                let tensor = &mut tensors[result][variable.min(1)];
                self.multiply(tensor, self.vectors(is_gradient), lines, (own, width));
                continue;
            }
            let length = line * entries.pow(later as u32 - 1);
            let terms = self.terms(is_gradient);
            let sums = zeros(&mut rest[0], values.len() / entries * terms);
            let blocks = values.chunks_exact(entries * length);
            for (sums, block) in sums.chunks_exact_mut(terms * length).zip(blocks) {
                let own = (bytemuck::cast_slice(own), [1, width * LANES], entries);
                self.multiply(sums, length, own, (block, length));
            }
            self.sum_over(axis + 1, (variable, result), series, rest, tensors);
        }
    }

    fn multiply(&self, sums: &mut [Vector], length: usize, left: Left, right: Right) {
        self.arch.dispatch(Multiply(sums, length, left, right));
    }
}

fn zeros(room: &mut Vec<Vector>, length: usize) -> &mut [Vector] {
    room.clear();
    room.resize(length, Vector::default());
    room
}

/// A matrix of numbers, with the strides of its rows and its columns, and the count of its columns.
type Left<'a> = (&'a [f64], [usize; 2], usize);
/// Rows of vectors, with their stride.
type Right<'a> = (&'a [Vector], usize);

/// Adds the product of two matrices to rows of some length.
struct Multiply<'a>(&'a mut [Vector], usize, Left<'a>, Right<'a>);

impl WithSimd for Multiply<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self(sums, length, (left, [down, across], count), (right, stride)) = self;
        let (lanes, rows) = (Lanes(simd), sums.len() / length);
        // Two rows and two columns stay in registers. An odd last one is computed twice.
        for row in (0..rows).step_by(2) {
            let (upper, lower) = (&left[row * down..], &left[(row + 1).min(rows - 1) * down..]);
            for column in (0..length).step_by(2) {
                let (first, second) = (&right[column..], &right[(column + 1).min(length - 1)..]);
                let (mut a, mut b, mut c, mut d) = (ZERO, ZERO, ZERO, ZERO);
                for inner in 0..count {
                    let (upper, lower) = (upper[inner * across], lower[inner * across]);
                    let (first, second) = (first[inner * stride], second[inner * stride]);
                    (a, b) = (
                        lanes.add_scaled(a, upper, first),
                        lanes.add_scaled(b, upper, second),
                    );
                    (c, d) = (
                        lanes.add_scaled(c, lower, first),
                        lanes.add_scaled(d, lower, second),
                    );
                }
                let (start, has_second) = (row * length + column, column + 1 < length);
                sums[start] = lanes.add(sums[start], a);
                if has_second {
                    sums[start + 1] = lanes.add(sums[start + 1], b);
                }
                if row + 1 < rows {
                    let start = start + length;
                    sums[start] = lanes.add(sums[start], c);
                    if has_second {
                        sums[start + 1] = lanes.add(sums[start + 1], d);
                    }
                }
            }
        }
    }
}

struct Dot<'a>(&'a [Vec<Vector>; FIELDS], &'a [Vec<Vector>; FIELDS]);

impl WithSimd for Dot<'_> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> f64 {
        let mut sum = ZERO;
        for (factors, tensor) in self.0.iter().zip(self.1) {
            for (&factor, &value) in factors.iter().zip(tensor) {
                sum = sum + factor * value;
            }
        }
        sum.0.iter().sum()
    }
}

//! The way from a [`State`] to [`Fields`], and back.

use std::array;
use std::ops::Range;

use active_flux::{Grid, Scheme, State};
use active_flux_element::{Site, Unknown};
use itertools::{Itertools, iproduct};

use crate::Error;
use crate::convolution::{Convolution, Tap};
use crate::fields::Fields;
use crate::shape::Shape;

const INSIDE: &str = "a slab lies in its grid";

impl Fields {
    /// Picks the given unknowns out of a state.
    pub(crate) fn read(state: &State, unknowns: &[Unknown]) -> Self {
        let shape = Shape::of(state.grid().cells());
        let point_shape = shape.map(|_, cells| 2 * cells + 1);
        let mut values = vec![0.0; unknowns.len() * shape.len()];
        if state.grid().scheme() != Scheme::default() {
            for cells in slabs(shape) {
                let stored = state.stored_in(&cells).expect(INSIDE);
                let places = iproduct!(offsets(shape, &cells), 0..unknowns.len());
                for ((cell, field), value) in places.zip(stored) {
                    values[field * shape.len() + cell] = value;
                }
            }
            return Self { shape, values };
        }
        for (&variable, cells) in iproduct!(state.grid().variables(), slabs(shape)) {
            let points = cells.iter().map(|cells| 2 * cells.start..2 * cells.end + 1);
            let points = points.collect_vec();
            let first = offsets(point_shape, &points).start;
            let points = state.points_in(variable, &points).expect(INSIDE);
            let fields = unknowns.iter().zip(values.chunks_mut(shape.len()));
            for (unknown, field) in fields.filter(|(it, _)| it.variable == variable) {
                if unknown.site.is_average() {
                    let averages = state.averages_in(variable, &cells).expect(INSIDE);
                    field[offsets(shape, &cells)].copy_from_slice(&averages);
                    continue;
                }
                for offset in offsets(shape, &cells) {
                    let cell = shape.index(offset);
                    let point =
                        |axis: usize| 2 * cell[axis] as i64 + 1 + i64::from(unknown.site.0[axis]);
                    field[offset] = points[point_shape.wrapped(point) - first];
                }
            }
        }
        Self { shape, values }
    }

    /// The state with these values for the given unknowns, and interpolated ones for the rest.
    pub(crate) fn write(&self, grid: &Grid, unknowns: &[Unknown]) -> Result<State, Error> {
        let shape = self.shape;
        let lattice_shape = shape.map(|_, _| 2);
        let point_shape = shape.map(|_, cells| 2 * cells + 1);
        let mut state = State::zeros(grid)?;
        if grid.scheme() != Scheme::default() {
            state.edit(|editor| {
                slabs(shape).try_for_each(|cells| {
                    let places = iproduct!(offsets(shape, &cells), 0..unknowns.len());
                    let values =
                        places.map(|(cell, field)| self.values[field * shape.len() + cell]);
                    editor.set_stored(&cells, &values.collect_vec())
                })
            })?;
            return Ok(state);
        }
        state.edit(|editor| -> Result<(), Error> {
            for &variable in grid.variables() {
                let row = |lattice| {
                    let site = lattice_shape.index(lattice).map(|entry| entry as i32);
                    nearest_values(variable.at(Site(site)), unknowns)
                };
                let rows = (0..lattice_shape.len()).map(row).collect();
                let lattices = Convolution { rows }.apply(self).values;
                let point = |offset| {
                    let site = point_shape.index(offset).map(|point| point as i64 - 1);
                    let cell = shape.wrapped(|axis| site[axis].div_euclid(2));
                    lattices[lattice_shape.wrapped(|axis| site[axis]) * shape.len() + cell]
                };
                for cells in slabs(shape) {
                    editor.set_averages(variable, &cells, &lattices[offsets(shape, &cells)])?;
                }
                for points in slabs(point_shape) {
                    let values = offsets(point_shape, &points).map(point).collect_vec();
                    editor.set_points(variable, &points, &values)?;
                }
            }
            Ok(())
        })?;
        Ok(state)
    }
}

/// An array in pieces along its first axis, so that few values are on their way at a time.
fn slabs(shape: Shape) -> impl Iterator<Item = Vec<Range<usize>>> + Clone {
    let length = shape.sizes[0];
    let width = (1_usize << 12).div_ceil(shape.len() / length).max(2);
    (0..length).step_by(width).map(move |start| {
        let others = (1..shape.dimension).map(|axis| 0..shape.sizes[axis]);
        std::iter::once(start..length.min(start + width))
            .chain(others)
            .collect()
    })
}

/// Where a slab lies in its array.
fn offsets(shape: Shape, slab: &[Range<usize>]) -> Range<usize> {
    shape.offset([slab[0].start, 0, 0])..shape.offset([slab[0].end, 0, 0])
}

/// The mean of the nearest values that a scheme has of a variable. That is the value itself if
/// the scheme has it, and a symmetric interpolation of second order otherwise.
fn nearest_values(wanted: Unknown, unknowns: &[Unknown]) -> Vec<Tap> {
    let neighbours = iproduct!(-1..=1, -1..=1, -1..=1).filter_map(|step| {
        let step = <[i32; 3]>::from(step);
        let site = Site(array::from_fn(|axis| wanted.site.0[axis] + step[axis]));
        let lattice = Unknown {
            site: site.lattice(),
            ..wanted
        };
        let source = unknowns.binary_search(&lattice).ok()?;
        let distance: i32 = step.iter().map(|entry| entry.abs()).sum();
        Some((distance, source, site.cell()))
    });
    let nearest = neighbours.min_set_by_key(|&(distance, ..)| distance);
    let share = 1.0 / nearest.len() as f64;
    nearest
        .into_iter()
        .map(|(_, source, shift)| Tap::new(source, shift, share))
        .collect()
}

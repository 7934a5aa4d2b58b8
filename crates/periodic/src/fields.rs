//! A scheme's unknowns as plain arrays, and the way to and from a [`State`].

use std::array;
use std::ops::Range;

use active_flux::{Grid, State};
use itertools::{Itertools, iproduct};

use crate::shape::Shape;
use crate::stencil::{Stencil, Tap};
use crate::{Error, Unknown};

const AVERAGES: [i32; 3] = [0; 3];
const INSIDE: &str = "a slab lies in its grid";

/// One array over the cells for each unknown of a scheme, one after the other.
pub(crate) struct Fields {
    pub shape: Shape,
    pub values: Vec<f64>,
}

impl Fields {
    /// Picks the given unknowns out of a state.
    pub(crate) fn read(state: &State, unknowns: &[Unknown]) -> Self {
        let shape = Shape::of(state.grid().cells());
        let point_shape = shape.map(|_, cells| 2 * cells + 1);
        let mut values = vec![0.0; unknowns.len() * shape.len()];
        for (&variable, cells) in iproduct!(state.grid().variables(), slabs(shape)) {
            let points = cells.iter().map(|cells| 2 * cells.start..2 * cells.end + 1);
            let points = points.collect_vec();
            let first = offsets(point_shape, &points).start;
            let points = state.points_in(variable, &points).expect(INSIDE);
            let fields = unknowns.iter().zip(values.chunks_mut(shape.len()));
            for (unknown, field) in fields.filter(|(it, _)| it.variable == variable.index()) {
                if unknown.site == AVERAGES {
                    let averages = state.averages_in(variable, &cells).expect(INSIDE);
                    field[offsets(shape, &cells)].copy_from_slice(&averages);
                    continue;
                }
                for offset in offsets(shape, &cells) {
                    let cell = shape.index(offset);
                    let point =
                        |axis: usize| 2 * cell[axis] as i64 + 1 + i64::from(unknown.site[axis]);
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
        state.edit(|editor| -> Result<(), Error> {
            for &variable in grid.variables() {
                let row = |lattice| {
                    let site = lattice_shape.index(lattice).map(|entry| entry as i32);
                    nearest_values(
                        Unknown {
                            site,
                            variable: variable.index(),
                        },
                        unknowns,
                    )
                };
                let rows = (0..lattice_shape.len()).map(row).collect();
                let lattices = Stencil { rows }.apply(self).values;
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

    /// The fields with `reach` more cells on both sides of each axis, copied from the far side,
    /// and `spare` zeros at the very end.
    pub(crate) fn padded(&self, reach: [i64; 3], spare: usize) -> (Shape, Vec<f64>) {
        let shape = self.shape.map(|axis, size| size + 2 * reach[axis] as usize);
        let (last, length) = (shape.dimension - 1, self.shape.row_length());
        let margin = reach[last] as usize;
        let mut padded = Vec::with_capacity(self.count() * shape.len() + spare);
        for field in self.values.chunks(self.shape.len()) {
            for start in (0..shape.len()).step_by(shape.row_length()) {
                let index = shape.index(start);
                let entry = |axis: usize| {
                    if axis == last {
                        0
                    } else {
                        index[axis] as i64 - reach[axis]
                    }
                };
                let row = &field[self.shape.wrapped(entry)..][..length];
                for part in [&row[length - margin..], row, &row[..margin]] {
                    padded.extend_from_slice(part);
                }
            }
        }
        padded.resize(padded.len() + spare, 0.0);
        (shape, padded)
    }

    pub(crate) fn count(&self) -> usize {
        self.values.len() / self.shape.len()
    }

    pub(crate) fn check_finite(&self, steps: u64) -> Result<(), Error> {
        let finite = self.values.iter().all(|value| value.is_finite());
        if finite {
            Ok(())
        } else {
            Err(Error::NotFinite { steps })
        }
    }
}

/// An array in pieces along its first axis, so that few values are on their way at a time.
fn slabs(shape: Shape) -> impl Iterator<Item = Vec<Range<usize>>> + Clone {
    let length = shape.sizes[0];
    let width = (1_usize << 14).div_ceil(shape.len() / length).max(4);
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
        let site: [i32; 3] = array::from_fn(|axis| wanted.site[axis] + step[axis]);
        let lattice = Unknown {
            site: site.map(|entry| entry.rem_euclid(2)),
            ..wanted
        };
        let source = unknowns.binary_search(&lattice).ok()?;
        let distance: i32 = step.iter().map(|entry| entry.abs()).sum();
        Some((distance, source, site.map(|entry| entry.div_euclid(2))))
    });
    let nearest = neighbours.min_set_by_key(|&(distance, ..)| distance);
    let share = 1.0 / nearest.len() as f64;
    nearest
        .into_iter()
        .map(|(_, source, shift)| Tap::new(source, shift, share))
        .collect()
}

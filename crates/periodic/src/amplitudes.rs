//! The discrete Fourier transform of a state.

use std::ops::Range;
use std::sync::Arc;

use active_flux::{Grid, State};
use active_flux_dense::{Complex, Matrix};
use itertools::iproduct;
use rayon::prelude::*;
use rustfft::{Fft, FftDirection, FftPlanner};

use crate::Error;
use crate::shape::Shape;
use crate::symbol::Mode;

/// For each mode, the amplitudes of all unknowns.
///
/// The fields are real, so the modes past the middle of the first axis are the conjugates of
/// earlier ones, and are not stored.
#[derive(Clone)]
pub(crate) struct Amplitudes {
    shape: Shape,
    /// The slot of each unknown, and what its field was divided by.
    unknowns: Vec<(usize, f64)>,
    amplitudes: Vec<Complex>,
}

impl Amplitudes {
    pub(crate) fn of(state: &State, unknowns: Vec<(usize, f64)>) -> Result<Self, Error> {
        let grid = state.grid();
        let (shape, count) = (Shape::of(grid.cells()), unknowns.len());
        let mut fields = vec![0.0; count * shape.len()];
        for (cells, offsets) in pieces(grid) {
            let stored = state.stored_in(&cells)?;
            let cells = offsets.zip(stored.chunks(grid.stored_values_per_cell()));
            for ((offset, values), (unknown, &(slot, _))) in
                iproduct!(cells, unknowns.iter().enumerate())
            {
                fields[unknown * shape.len() + offset] = values[slot];
            }
        }
        let [nx, ny, nz] = shape.sizes;
        let mut amplitudes = vec![Complex::ZERO; (nx / 2 + 1) * ny * nz * count];
        for (unknown, field) in fields.chunks(shape.len()).enumerate() {
            let scaled =
                |value: &f64| Complex::from(value / unknowns[unknown].1 / shape.len() as f64);
            let field = field.iter().map(scaled).collect();
            let waves = transform(field, shape, FftDirection::Forward);
            for (mode, wave) in amplitudes.chunks_mut(count).zip(waves) {
                mode[unknown] = wave;
            }
        }
        Ok(Self {
            shape,
            unknowns,
            amplitudes,
        })
    }

    /// Replaces the amplitudes of each mode, on all threads.
    pub(crate) fn try_map(
        mut self,
        map: impl Fn(Mode, &Matrix) -> Result<Matrix, Error> + Sync,
    ) -> Result<Self, Error> {
        let (shape, count) = (self.shape, self.unknowns.len());
        let modes = self.amplitudes.par_chunks_mut(count).enumerate();
        modes.try_for_each(|(offset, amplitudes)| {
            let old = Matrix::from_fn(count, 1, |row, _| amplitudes[row]);
            let index = shape.index(offset);
            let new = map(Mode { shape, index }, &old)?;
            amplitudes.copy_from_slice(new.entries());
            Ok::<_, Error>(())
        })?;
        Ok(self)
    }

    /// The state that so many steps have led to. The slots of other unknowns are 0.
    pub(crate) fn into_state(self, grid: &Grid, steps: u64) -> Result<State, Error> {
        let (length, slots) = (self.shape.len(), grid.stored_values_per_cell());
        let (unknowns, fields) = (self.unknowns.clone(), self.into_fields());
        if !fields.iter().all(|value| value.is_finite()) {
            return Err(Error::NotFinite { steps });
        }
        let mut state = State::zeros(grid)?;
        state.edit(|editor| {
            pieces(grid).try_for_each(|(cells, offsets)| {
                let mut stored = vec![0.0; offsets.len() * slots];
                for (offset, values) in offsets.zip(stored.chunks_mut(slots)) {
                    for (&(slot, _), field) in unknowns.iter().zip(fields.chunks(length)) {
                        values[slot] = field[offset];
                    }
                }
                editor.set_stored(&cells, &stored)
            })
        })?;
        Ok(state)
    }

    /// One array over the cells for each unknown, one after the other.
    fn into_fields(self) -> Vec<f64> {
        let (shape, count) = (self.shape, self.unknowns.len());
        let mut values = Vec::with_capacity(count * shape.len());
        for (unknown, (_, unit)) in self.unknowns.iter().enumerate() {
            let wave = |offset: usize| match self.amplitudes.get(offset * count + unknown) {
                Some(&stored) => stored,
                None => {
                    let index = shape.index(offset);
                    let opposite = shape.wrapped(|axis| -(index[axis] as i64));
                    self.amplitudes[opposite * count + unknown].conj()
                }
            };
            let waves = (0..shape.len()).into_par_iter().map(wave).collect();
            let field = transform(waves, shape, FftDirection::Inverse);
            values.extend(field.iter().map(|value| value.re * unit));
        }
        values
    }
}

/// A grid in pieces along its first axis, so that few values are on their way at a time. Each comes
/// with its place in an array over all cells.
fn pieces(grid: &Grid) -> impl Iterator<Item = (Vec<Range<usize>>, Range<usize>)> {
    let (length, slab) = (grid.cells()[0], grid.cells()[1..].iter().product());
    let width = (1_usize << 12).div_ceil(slab).max(2);
    (0..length).step_by(width).map(move |start| {
        let end = length.min(start + width);
        let mut cells = Vec::from_iter(grid.cells().iter().map(|&count| 0..count));
        cells[0] = start..end;
        (cells, start * slab..end * slab)
    })
}

/// A transform of some length. Each crate that planned its own would compile all algorithms again.
#[inline(never)]
pub fn fft(length: usize, direction: FftDirection) -> Arc<dyn Fft<f64>> {
    FftPlanner::new().plan_fft(length, direction)
}

/// Transforms along the last axis and moves that axis to the front, once for each axis.
fn transform(mut values: Vec<Complex>, shape: Shape, direction: FftDirection) -> Vec<Complex> {
    for &length in shape.sizes.iter().rev().filter(|&&length| length > 1) {
        let fft = fft(length, direction);
        values.par_chunks_mut(length).for_each_init(
            || vec![Complex::ZERO; fft.get_inplace_scratch_len()],
            |scratch, line| fft.process_with_scratch(line, scratch),
        );
        let lines = values.len() / length;
        let transposed = |offset| values[offset % lines * length + offset / lines];
        values = (0..values.len()).into_par_iter().map(transposed).collect();
    }
    values
}

//! The discrete Fourier transform of all fields.

use active_flux_dense::{Complex, Matrix};
use rayon::prelude::*;
use rustfft::{FftDirection, FftPlanner};

use crate::fields::Fields;
use crate::shape::Shape;
use crate::symbol::Mode;

/// For each mode, the amplitudes of all unknowns.
///
/// The fields are real, so the modes past the middle of the first axis are the conjugates of
/// earlier ones, and are not stored.
#[derive(Clone)]
pub(crate) struct Amplitudes {
    shape: Shape,
    /// What each field was divided by.
    units: Vec<f64>,
    amplitudes: Vec<Complex>,
}

impl Amplitudes {
    pub(crate) fn of(fields: &Fields, units: Vec<f64>) -> Self {
        let (shape, count) = (fields.shape, fields.count());
        let modes = shape
            .map(|axis, size| if axis == 0 { size / 2 + 1 } else { size })
            .len();
        let mut amplitudes = vec![Complex::ZERO; modes * count];
        for (unknown, field) in fields.values.chunks(shape.len()).enumerate() {
            let scaled = |value: &f64| Complex::from(value / units[unknown] / shape.len() as f64);
            let waves = transform(
                field.iter().map(scaled).collect(),
                shape,
                FftDirection::Forward,
            );
            for (mode, wave) in amplitudes.chunks_mut(count).zip(waves) {
                mode[unknown] = wave;
            }
        }
        Self {
            shape,
            units,
            amplitudes,
        }
    }

    /// Replaces the amplitudes of each mode, on all threads.
    pub(crate) fn try_map<E: Send>(
        mut self,
        map: impl Fn(Mode, &Matrix) -> Result<Matrix, E> + Sync,
    ) -> Result<Self, E> {
        let shape = self.shape;
        let modes = self.amplitudes.par_chunks_mut(self.units.len()).enumerate();
        modes.try_for_each(|(offset, amplitudes)| {
            let old = Matrix::from_fn(amplitudes.len(), 1, |row, _| amplitudes[row]);
            let new = map(
                Mode {
                    shape,
                    index: shape.index(offset),
                },
                &old,
            )?;
            amplitudes.copy_from_slice(new.entries());
            Ok(())
        })?;
        Ok(self)
    }

    pub(crate) fn into_fields(self) -> Fields {
        let (shape, count) = (self.shape, self.units.len());
        let mut values = Vec::with_capacity(count * shape.len());
        for (unknown, unit) in self.units.iter().enumerate() {
            let wave = |offset: usize| {
                self.amplitudes
                    .get(offset * count + unknown)
                    .copied()
                    .unwrap_or_else(|| {
                        let index = shape.index(offset);
                        let opposite = shape.wrapped(|axis| -(index[axis] as i64));
                        self.amplitudes[opposite * count + unknown].conj()
                    })
            };
            let waves = (0..shape.len()).into_par_iter().map(wave).collect();
            let field = transform(waves, shape, FftDirection::Inverse);
            values.extend(field.iter().map(|value| value.re * unit));
        }
        Fields { shape, values }
    }
}

/// Transforms along the last axis and moves that axis to the front, once for each axis.
fn transform(mut values: Vec<Complex>, shape: Shape, direction: FftDirection) -> Vec<Complex> {
    let mut planner = FftPlanner::new();
    for &length in shape.sizes.iter().rev().filter(|&&length| length > 1) {
        let fft = planner.plan_fft(length, direction);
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

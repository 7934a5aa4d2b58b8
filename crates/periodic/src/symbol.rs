//! A convolution as one small matrix for each Fourier mode.

use std::f64::consts::PI;

use active_flux_dense::{Complex, Matrix};
use active_flux_kernels::Convolution;
use itertools::Itertools;

use crate::shape::Shape;

/// The wave with `index[axis]` periods along each axis of the grid.
#[derive(Clone, Copy)]
pub(crate) struct Mode {
    pub shape: Shape,
    pub index: [usize; 3],
}

/// The matrix Σ w t^shift of a convolution, held as Σ w + Σ w (t^shift − 1).
///
/// A conservative scheme has rows that vanish with the wave number. In this form they keep their
/// relative accuracy, and so do the speed and the damping of long sound waves.
pub(crate) struct Symbol {
    /// The slot of a cell that each row and column stands for.
    pub slots: Vec<usize>,
    /// The matrix at wave number zero.
    constant: Matrix,
    /// The taps, grouped by their shift.
    shifts: Vec<([i32; 3], Vec<Entry>)>,
    /// The rounding errors of all entries are a small multiple of ε times this.
    pub bulk: f64,
}

/// A row, a column and a weight.
type Entry = (usize, usize, f64);

impl Symbol {
    pub(crate) fn of(Convolution(rows): Convolution) -> Self {
        let slots = rows.iter().map(|row| row.0).collect_vec();
        let (size, column) = (slots.len(), |slot| slots.partition_point(|&it| it < slot));
        let mut entries = vec![(0.0, 0.0); size * size];
        for (entries, (_, taps)) in entries.chunks_mut(size).zip(&rows) {
            for tap in taps {
                let (sum, bulk) = &mut entries[column(tap.source)];
                (*sum, *bulk) = (*sum + tap.weight, *bulk + tap.bulk);
            }
        }
        let constant = Matrix::from_fn(size, size, |row, column| {
            let (sum, bulk) = entries[row * size + column];
            let cancels = sum.abs() <= 4.0 * f64::EPSILON * bulk;
            Complex::from(if cancels { 0.0 } else { sum })
        });
        let taps = rows.iter().enumerate().flat_map(|(row, (_, taps))| {
            taps.iter()
                .map(move |tap| (tap.shift, (row, column(tap.source), tap.weight)))
        });
        let groups = taps.into_group_map().into_iter();
        Self {
            slots,
            constant,
            shifts: groups.sorted_by_key(|(shift, _)| *shift).collect(),
            bulk: entries.iter().map(|&(_, bulk)| bulk).fold(0.0, f64::max),
        }
    }

    pub(crate) fn at(&self, mode: Mode) -> Matrix {
        let mut matrix = self.constant.clone();
        for (shift, taps) in &self.shifts {
            let factor = mode.factor_less_one(*shift);
            for &(row, column, weight) in taps {
                matrix[(row, column)] += factor * weight;
            }
        }
        matrix
    }
}

impl Mode {
    /// t^shift − 1, without cancellation.
    fn factor_less_one(self, shift: [i32; 3]) -> Complex {
        let turns = |axis: usize| {
            let steps = self.shape.shortest(axis, shift[axis].into()) * self.index[axis] as i64;
            self.shape.shortest(axis, steps) as f64 / self.shape.sizes[axis] as f64
        };
        let (sine, cosine) = (PI * (0..3).map(turns).sum::<f64>()).sin_cos();
        Complex::new(-2.0 * sine * sine, 2.0 * sine * cosine)
    }
}

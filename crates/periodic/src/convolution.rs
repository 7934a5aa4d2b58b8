//! Rows of numeric weights, and their application to whole fields.

use std::array;

use rayon::prelude::*;

use crate::fields::Fields;

/// Cells whose sums are kept in registers together.
const LANES: usize = 16;
/// Multiply-adds that are worth handing to another thread.
const WORK_PER_TASK: usize = 1 << 17;

/// One row of taps for each field of the result.
pub(crate) struct Convolution {
    pub rows: Vec<Vec<Tap>>,
}

/// `weight` times the field `source`, read `shift` cells further on.
#[derive(Clone, Copy)]
pub(crate) struct Tap {
    pub source: usize,
    pub shift: [i32; 3],
    pub weight: f64,
    /// The sum of the sizes of the weight's parts, to which its rounding error is proportional.
    pub bulk: f64,
}

impl Tap {
    pub(crate) fn new(source: usize, shift: [i32; 3], weight: f64) -> Self {
        Self {
            source,
            shift,
            weight,
            bulk: weight.abs(),
        }
    }
}

impl Convolution {
    pub(crate) fn apply(&self, fields: &Fields) -> Fields {
        let shape = fields.shape;
        let shift = |tap: &Tap, axis: usize| shape.shortest(axis, tap.shift[axis].into());
        let reach: [i64; 3] = array::from_fn(|axis| {
            self.rows
                .iter()
                .flatten()
                .map(|tap| shift(tap, axis).abs())
                .max()
                .unwrap_or(0)
        });
        // The last lanes of a row may read past its end.
        let (padded_shape, padded) = fields.padded(reach, LANES);

        let length = shape.row_length();
        let mut values = vec![0.0; self.rows.len() * shape.len()];
        let work = length * self.rows.iter().map(Vec::len).max().unwrap_or(0);
        for (field, taps) in values.chunks_mut(shape.len()).zip(&self.rows) {
            let start = |tap: &Tap| {
                let index = array::from_fn(|axis| (reach[axis] + shift(tap, axis)) as usize);
                tap.source * padded_shape.len() + padded_shape.offset(index)
            };
            let taps: Vec<_> = taps.iter().map(|tap| (start(tap), tap.weight)).collect();
            let rows = field.par_chunks_mut(length).enumerate();
            rows.with_min_len(WORK_PER_TASK / work.max(1))
                .for_each(|(row, sums)| {
                    let origin = padded_shape.offset(shape.index(row * length));
                    sum_taps(&taps, &padded[origin..], sums);
                });
        }
        Fields { shape, values }
    }
}

fn sum_taps(taps: &[(usize, f64)], source: &[f64], sums: &mut [f64]) {
    for (block, sums) in sums.chunks_mut(LANES).enumerate() {
        let source = &source[block * LANES..];
        let mut lanes = [0.0; LANES];
        for &(start, weight) in taps {
            for (lane, value) in lanes.iter_mut().zip(&source[start..start + LANES]) {
                *lane += weight * value;
            }
        }
        sums.copy_from_slice(&lanes[..sums.len()]);
    }
}

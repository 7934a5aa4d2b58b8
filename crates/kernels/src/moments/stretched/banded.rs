//! A banded matrix, applied along the first axis of an array.

use std::ops::Range;

use active_flux_grid::{LANES, Vector};
use pulp::{Arch, Simd, WithSimd};

use crate::moments::lanes::{Lanes, ZERO};

/// The most rows whose sums stay in registers together.
const MAX_ROWS: usize = 6;
/// An array needs room for so many numbers past its end, which are read and not used.
pub(super) const SLACK: usize = 2 * LANES;

/// A row of a matrix: its number, its first column that is not 0, and its entries from there on.
pub(super) type Row = (usize, usize, Vec<f64>);

pub(super) struct Banded {
    /// One more than the highest row.
    pub rows: usize,
    blocks: Vec<Block>,
}

/// A few rows with the same columns.
struct Block {
    rows: Vec<usize>,
    columns: Range<usize>,
    /// Column by column.
    weights: Vec<f64>,
}

/// Where the results go.
#[derive(Clone, Copy)]
enum Order {
    /// Each row's line is added to one of the lines that start so far apart.
    Added(usize),
    /// The first axis becomes the last, and has this length.
    Rotated(usize),
}

impl Banded {
    pub fn new(mut rows: Vec<Row>) -> Self {
        let columns = |(_, first, weights): &Row| *first..first + weights.len();
        rows.sort_by_key(|(_, first, weights)| (*first, weights.len()));
        let block = |rows: &[Row]| Block {
            rows: rows.iter().map(|row| row.0).collect(),
            columns: columns(&rows[0]),
            weights: (0..rows[0].2.len())
                .flat_map(|column| rows.iter().map(move |row| row.2[column]))
                .collect(),
        };
        let groups = rows.chunk_by(|a, b| columns(a) == columns(b));
        let blocks =
            groups.flat_map(|rows| rows.chunks(rows.len().div_ceil(rows.len().div_ceil(MAX_ROWS))));
        Self {
            rows: rows.iter().map(|row| row.0 + 1).max().unwrap_or(0),
            blocks: blocks.map(block).collect(),
        }
    }

    /// Multiplies lines of some length, and makes the rows the last axis, with `rows` entries.
    pub fn rotate(
        &self,
        arch: Arch,
        (from, length): (&[f64], usize),
        to: &mut Vec<f64>,
        rows: usize,
    ) {
        if rows > self.rows {
            to.clear();
        }
        to.resize(length * rows + SLACK, 0.0);
        arch.dispatch(Product(self, from, length, to, Order::Rotated(rows)));
    }

    /// Multiplies lines of some length, and adds the results to lines that start `stride` apart.
    pub fn add(&self, arch: Arch, (from, length): (&[f64], usize), to: &mut [f64], stride: usize) {
        arch.dispatch(Product(self, from, length, to, Order::Added(stride)));
    }
}

struct Product<'a>(&'a Banded, &'a [f64], usize, &'a mut [f64], Order);

impl WithSimd for Product<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let lanes = Lanes(simd);
        // Few rows take two vectors at a time, to keep the multipliers busy.
        for block in &self.0.blocks {
            match block.rows.len() {
                1 => self.block::<S, 1, 2>(lanes, block),
                2 => self.block::<S, 2, 2>(lanes, block),
                3 => self.block::<S, 3, 1>(lanes, block),
                4 => self.block::<S, 4, 1>(lanes, block),
                5 => self.block::<S, 5, 1>(lanes, block),
                _ => self.block::<S, MAX_ROWS, 1>(lanes, block),
            }
        }
    }
}

impl Product<'_> {
    #[inline(always)]
    fn block<S: Simd, const ROWS: usize, const WIDTH: usize>(
        &mut self,
        lanes: Lanes<S>,
        block: &Block,
    ) {
        let Self(_, from, length, ref mut to, order) = *self;
        let (rows, width) = (&block.rows[..ROWS], WIDTH * LANES);
        for start in (0..length).step_by(width) {
            let mut sums = [[ZERO; WIDTH]; ROWS];
            let mut first = block.columns.start * length + start;
            for weights in block.weights.as_chunks::<ROWS>().0 {
                let inputs = from[first..first + width].as_chunks::<LANES>().0;
                for (sums, &weight) in sums.iter_mut().zip(weights) {
                    for (sum, &input) in sums.iter_mut().zip(inputs) {
                        *sum = lanes.add_scaled(*sum, weight, Vector(input));
                    }
                }
                first += length;
            }
            let count = width.min(length - start);
            match order {
                Order::Added(stride) if count == width => {
                    for (row, sums) in rows.iter().zip(sums) {
                        let line = to[row * stride + start..][..width].as_chunks_mut().0;
                        for (to, sum) in line.iter_mut().zip(sums) {
                            *to = lanes.add(Vector(*to), sum).0;
                        }
                    }
                }
                Order::Added(stride) => {
                    for (row, sums) in rows.iter().zip(sums) {
                        let line = &mut to[row * stride + start..][..count];
                        for (to, sum) in line.iter_mut().zip(bytemuck::cast_slice::<_, f64>(&sums))
                        {
                            *to += sum;
                        }
                    }
                }
                Order::Rotated(stride) => {
                    for lane in 0..count {
                        let line = &mut to[(start + lane) * stride..][..stride];
                        for (&row, sums) in rows.iter().zip(&sums) {
                            line[row] = sums[lane / LANES].0[lane % LANES];
                        }
                    }
                }
            }
        }
    }
}

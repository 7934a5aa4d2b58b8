//! The dense products, which are most of a step.

use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, ZERO};
use super::plan::{Block, MAX_RESULTS, Product};
use super::shape::{FIELDS, MAX_COLUMNS, Shape, groups};
use crate::storage::Vector;

/// Computes the shares of one row.
pub(super) struct Row<'a> {
    pub shape: Shape,
    pub columns: usize,
    pub products: &'a [Product],
    pub is_ghost: [bool; 2],
    /// In each of three slabs, the modes from the row behind on.
    pub modes: [&'a [Vector]; 3],
    pub panel: &'a mut [Vector],
    pub shares: &'a mut [Vector],
    /// Unknowns that the next row of modes will need. The products leave time to fetch them.
    pub upcoming: &'a [Vector],
}

impl WithSimd for Row<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let blocks: usize = self
            .products
            .iter()
            .map(|product| product.blocks.len())
            .sum();
        let fetches = self
            .upcoming
            .len()
            .div_ceil(blocks * groups(self.columns).count());
        for group in groups(self.columns) {
            match group.len() {
                2 => self.group::<S, 2>(Lanes(simd), group.start, fetches),
                3 => self.group::<S, 3>(Lanes(simd), group.start, fetches),
                _ => self.group::<S, MAX_COLUMNS>(Lanes(simd), group.start, fetches),
            }
        }
    }
}

impl Row<'_> {
    #[inline(always)]
    fn group<S: Simd, const N: usize>(&mut self, lanes: Lanes<S>, column: usize, fetches: usize) {
        let (size, stride) = (FIELDS * self.shape.modes(), self.shape.shares());
        for product in self.products {
            if (0..2).any(|axis| self.is_ghost[axis] && product.is_inside[axis]) {
                continue;
            }
            let mut room = self.panel.as_chunks_mut::<N>().0;
            for run in &product.runs {
                let sums = room
                    .split_off_mut(..run.modes.len())
                    .expect("the panel holds any product");
                let cell = |index: usize| {
                    let (slab, row, sign) = run.cells[index];
                    let start = (row * self.columns + column) * size + run.modes.start * N;
                    (self.modes[slab][start..].as_chunks().0, sign)
                };
                match run.cells.len() {
                    1 => add_cells(lanes, [cell(0)], sums),
                    2 => add_cells(lanes, [cell(0), cell(1)], sums),
                    _ => add_cells(lanes, [cell(0), cell(1), cell(2), cell(3)], sums),
                }
            }
            let panel = &self.panel.as_chunks::<N>().0[..product.inputs];
            for block in &product.blocks {
                let fetched = self.upcoming.split_off(..fetches.min(self.upcoming.len()));
                fetched
                    .into_iter()
                    .flatten()
                    .for_each(|vector| Vector::prefetch(vector));
                let shares = (&mut self.shares[(column + 1) * stride..], stride);
                match block.targets.len() {
                    1 => multiply::<S, N, 1>(lanes, block, panel, shares),
                    2 => multiply::<S, N, 2>(lanes, block, panel, shares),
                    3 => multiply::<S, N, 3>(lanes, block, panel, shares),
                    4 => multiply::<S, N, 4>(lanes, block, panel, shares),
                    5 => multiply::<S, N, 5>(lanes, block, panel, shares),
                    _ => multiply::<S, N, MAX_RESULTS>(lanes, block, panel, shares),
                }
            }
        }
    }
}

/// Four cells are added in pairs, so that mirror images cancel exactly along both outer axes.
#[inline(always)]
fn add_cells<S: Simd, const N: usize, const CELLS: usize>(
    lanes: Lanes<S>,
    mut cells: [(&[[Vector; N]], f64); CELLS],
    sums: &mut [[Vector; N]],
) {
    for (modes, _) in &mut cells {
        *modes = &modes[..sums.len()];
    }
    for (index, sums) in sums.iter_mut().enumerate() {
        for (column, sum) in sums.iter_mut().enumerate() {
            let mode = |cell: usize| cells[cell].0[index][column];
            let mut total = mode(0);
            if CELLS > 1 {
                total = lanes.add_scaled(total, cells[1].1, mode(1));
            }
            if CELLS > 2 {
                let pair = lanes.add_scaled(mode(2), cells[1].1, mode(3));
                total = lanes.add_scaled(total, cells[2].1, pair);
            }
            *sum = total;
        }
    }
}

/// Takes all columns at once if their sums fit into the registers, and else one after the other.
#[inline(always)]
fn multiply<S: Simd, const N: usize, const M: usize>(
    lanes: Lanes<S>,
    block: &Block,
    panel: &[[Vector; N]],
    (shares, stride): (&mut [Vector], usize),
) {
    if const { size_of::<S::f64s>() == size_of::<Vector>() } {
        multiply_columns::<S, N, M, N>(lanes, block, panel, 0, (shares, stride));
    } else {
        for first in 0..N {
            multiply_columns::<S, N, M, 1>(lanes, block, panel, first, (shares, stride));
        }
    }
}

#[inline(always)]
fn multiply_columns<S: Simd, const N: usize, const M: usize, const WIDTH: usize>(
    lanes: Lanes<S>,
    block: &Block,
    panel: &[[Vector; N]],
    first: usize,
    (shares, stride): (&mut [Vector], usize),
) {
    let mut sums = [[ZERO; WIDTH]; M];
    for (weights, inputs) in block.weights.as_chunks::<M>().0.iter().zip(panel) {
        for result in 0..M {
            for column in 0..WIDTH {
                let sum = &mut sums[result][column];
                *sum = lanes.add_scaled(*sum, weights[result], inputs[first + column]);
            }
        }
    }
    for result in 0..M {
        for column in 0..WIDTH {
            shares[(first + column) * stride + block.targets[result]] = sums[result][column];
        }
    }
}

//! The dense products, which are most of a step.

use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, ZERO};
use super::plan::{Block, MAX_RESULTS, Product};
use super::shape::Shape;
use crate::storage::Vector;

/// The columns that share a pass over the weights.
pub(super) const MAX_COLUMNS: usize = 4;

/// Computes the shares of one row.
pub(super) struct Row<'a> {
    pub shape: &'a Shape,
    pub products: &'a [Product],
    pub is_ghost: [bool; 2],
    pub modes: &'a [Vec<Vector>; 3],
    pub row: usize,
    pub panel: &'a mut [Vector],
    pub shares: &'a mut [Vector],
}

impl WithSimd for Row<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let mut column = 0;
        while column < self.shape.columns {
            let left = self.shape.columns - column;
            let width = left.div_ceil(left.div_ceil(MAX_COLUMNS));
            // A row has at least two columns, so even cuts leave no single one.
            match width {
                2 => self.columns::<S, 2>(Lanes(simd), column),
                3 => self.columns::<S, 3>(Lanes(simd), column),
                _ => self.columns::<S, MAX_COLUMNS>(Lanes(simd), column),
            }
            column += width;
        }
    }
}

impl Row<'_> {
    #[inline(always)]
    fn columns<S: Simd, const N: usize>(&mut self, lanes: Lanes<S>, column: usize) {
        let previous_row = self.row - usize::from(self.shape.has_axis[1]);
        let start = previous_row * self.shape.row_of_modes() + column;
        let modes = self.modes.each_ref().map(|slab| &slab[start..]);
        for product in self.products {
            if (0..2).any(|axis| self.is_ghost[axis] && product.is_inside[axis]) {
                continue;
            }
            let panel = &mut self.panel.as_chunks_mut::<N>().0[..product.inputs.len()];
            for (packed, input) in panel.iter_mut().zip(&product.inputs) {
                let mut sums = [ZERO; N];
                for &(slab, start, sign) in &input.terms {
                    for (sum, &mode) in sums.iter_mut().zip(&modes[slab][start..][..N]) {
                        *sum = lanes.add_scaled(*sum, sign, mode);
                    }
                }
                *packed = sums;
            }
            for block in &product.blocks {
                let shares = &mut self.shares[column..];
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

/// Takes all columns at once if their sums fit into the registers, and else one after the other.
#[inline(always)]
fn multiply<S: Simd, const N: usize, const M: usize>(
    lanes: Lanes<S>,
    block: &Block,
    panel: &[[Vector; N]],
    shares: &mut [Vector],
) {
    if const { size_of::<S::f64s>() == size_of::<Vector>() } {
        multiply_columns::<S, N, M, N>(lanes, block, panel, 0, shares);
    } else {
        for first in 0..N {
            multiply_columns::<S, N, M, 1>(lanes, block, panel, first, shares);
        }
    }
}

#[inline(always)]
fn multiply_columns<S: Simd, const N: usize, const M: usize, const WIDTH: usize>(
    lanes: Lanes<S>,
    block: &Block,
    panel: &[[Vector; N]],
    first: usize,
    shares: &mut [Vector],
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
        shares[block.targets[result] + first..][..WIDTH].copy_from_slice(&sums[result]);
    }
}

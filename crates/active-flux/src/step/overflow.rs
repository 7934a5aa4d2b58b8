//! Noticing that a state has stopped being finite.

use std::ops::Range;

use active_flux_grid::{Layout, Slab, Vector};
use pulp::{Arch, Simd, WithSimd};

use crate::Grid;

/// Looks at the averages of one tile, which any overflow reaches within a step.
pub(super) struct OverflowCheck {
    slabs: Range<usize>,
    rows: Range<usize>,
    cells: Range<usize>,
    columns: usize,
    unknowns: usize,
    /// The first slots of a cell, which are looked at.
    slots: usize,
}

impl OverflowCheck {
    pub fn new(grid: &Grid, layout: &Layout, tile: usize) -> Self {
        let [slabs, rows, cells] = layout.own_indices(tile);
        let (variables, unknowns) = (layout.domain.variables, layout.domain.unknowns());
        Self {
            slabs,
            rows,
            cells,
            columns: layout.columns,
            unknowns,
            // A table's scheme need not have averages.
            slots: grid.table().map_or(variables, |_| unknowns),
        }
    }

    pub fn is_finite(&self, arch: Arch, index: usize, slab: &Slab) -> bool {
        if !self.slabs.contains(&index) {
            return true;
        }
        let rows = slab.chunks_exact(self.columns * self.unknowns);
        let mut rows = rows.take(self.rows.end).skip(self.rows.start);
        rows.all(|row| self.has_finite_sum(arch, row) || self.has_finite_cells(row))
    }

    /// The quick test. It takes in the lanes of the ghosts too, so a failure settles nothing.
    fn has_finite_sum(&self, arch: Arch, row: &[Vector]) -> bool {
        struct Sum<'a>(&'a OverflowCheck, &'a [Vector]);
        impl WithSimd for Sum<'_> {
            type Output = f64;

            #[inline(always)]
            fn with_simd<S: Simd>(self, simd: S) -> f64 {
                let mut total = simd.splat_f64s(0.0);
                for column in self.1.chunks_exact(self.0.unknowns) {
                    let mut sum = simd.splat_f64s(0.0);
                    for average in &column[..self.0.slots] {
                        for &part in S::as_simd_f64s(&average.0).0 {
                            sum = simd.add_f64s(sum, part);
                        }
                    }
                    total = simd.add_f64s(total, sum);
                }
                simd.reduce_sum_f64s(total)
            }
        }
        arch.dispatch(Sum(self, row)).is_finite()
    }

    fn has_finite_cells(&self, row: &[Vector]) -> bool {
        self.cells.clone().all(|cell| {
            let averages = &row[cell % self.columns * self.unknowns..][..self.slots];
            let lane = cell / self.columns;
            averages.iter().all(|average| average.0[lane].is_finite())
        })
    }
}

//! Noticing that a state has stopped being finite.

use std::ops::Range;

use active_flux_grid::{Layout, Slab, Vector};
use pulp::Arch;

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
        Self {
            slabs,
            rows,
            cells,
            columns: layout.columns,
            unknowns: layout.domain.unknowns(),
            // A table's scheme need not have averages.
            slots: grid
                .table()
                .map_or(layout.domain.variables, |_| layout.domain.unknowns()),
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
        let add = |sum: Vector, &next: &Vector| sum + next;
        let total = arch.dispatch(
            #[inline(always)]
            || {
                let mut total = Vector::default();
                for column in row.chunks_exact(self.unknowns) {
                    total = total + column[..self.slots].iter().fold(Vector::default(), add);
                }
                total
            },
        );
        total.0.iter().sum::<f64>().is_finite()
    }

    fn has_finite_cells(&self, row: &[Vector]) -> bool {
        self.cells.clone().all(|cell| {
            let averages = &row[cell % self.columns * self.unknowns..][..self.slots];
            averages
                .iter()
                .all(|average| average.0[cell / self.columns].is_finite())
        })
    }
}

//! Noticing that a state has stopped being finite.

use std::ops::Range;

use pulp::Arch;

use crate::storage::{LANES, Layout, Slab};

/// Looks at the averages of one tile, which any overflow reaches within a step.
pub(super) struct Watch {
    slabs: Range<usize>,
    rows: Range<usize>,
    /// For each column, all bits in the lanes that hold the tile's own cells.
    own_lanes: Vec<[u64; LANES]>,
    unknowns: usize,
    variables: usize,
}

impl Watch {
    pub fn new(layout: &Layout, tile: usize) -> Self {
        let [slabs, rows, cells] = layout.own_indices(tile);
        let mask = |column: usize| {
            let is_own = |lane: usize| cells.contains(&(lane * layout.columns + column));
            std::array::from_fn(|lane| if is_own(lane) { u64::MAX } else { 0 })
        };
        Self {
            slabs,
            rows,
            own_lanes: (0..layout.columns).map(mask).collect(),
            unknowns: layout.grid.unknowns(),
            variables: layout.grid.variables().len(),
        }
    }

    pub fn is_finite(&self, arch: Arch, index: usize, slab: &Slab) -> bool {
        if !self.slabs.contains(&index) {
            return true;
        }
        let rows = slab.chunks_exact(self.own_lanes.len() * self.unknowns);
        arch.dispatch(
            #[inline(always)]
            || {
                let mut bad = [0; LANES];
                for row in rows.take(self.rows.end).skip(self.rows.start) {
                    for (cell, own) in row.chunks_exact(self.unknowns).zip(&self.own_lanes) {
                        for average in &cell[..self.variables] {
                            for lane in 0..LANES {
                                // Zero for a finite number, and else a NaN.
                                bad[lane] |= (average.0[lane] * 0.0).to_bits() & own[lane];
                            }
                        }
                    }
                }
                bad.iter().all(|bits| bits << 1 == 0)
            },
        )
    }
}

//! The layers as one tile sees them.

use std::ops::Range;

use active_flux_grid::Layout;

use super::profile::{Cell, Profile, REACH, profiles};
use crate::Parameters;

pub(super) struct Layer {
    pub slabs: Profile,
    pub rows: Profile,
    pub columns: Profile,
    /// The slabs and the rows that have points of the tile.
    pub own_slabs: Range<usize>,
    pub own_rows: Range<usize>,
    pub courant: [f64; 3],
    pub all_columns: Vec<usize>,
    /// The columns that the layers of the last axis damp, or need to read.
    pub needed_columns: Vec<usize>,
}

impl Layer {
    /// There is none for a tile that no layer reaches.
    pub fn new(layout: &Layout, step: Parameters, tile: usize) -> Option<Self> {
        let profiles = profiles(layout, step, tile);
        let is_reached = profiles.iter().flatten().any(|cell| cell.is_damped);
        let [slabs, rows, columns] = profiles;
        // The lowest face of a bounded axis lies in a ghost cell.
        let with_face = |own: Range<usize>| own.start.saturating_sub(1)..own.end;
        let [own_slabs, own_rows, _] = layout.own_indices(tile).map(with_face);
        let all = 0..columns.len();
        is_reached.then_some(Self {
            courant: step.courant,
            all_columns: all.clone().collect(),
            needed_columns: all.filter(|&column| columns[column].is_needed).collect(),
            slabs,
            rows,
            columns,
            own_slabs,
            own_rows,
        })
    }

    /// What each axis does in a column.
    #[inline(always)]
    pub fn cells<const D: usize>(&self, [slab, row, column]: [usize; 3]) -> [&Cell; D] {
        let mut cells = [&self.rows[row]; D];
        cells[0] = &self.slabs[slab];
        cells[D - 1] = &self.columns[column];
        cells
    }

    /// The columns of a row that the layers of an axis damp, or need to read.
    #[inline(always)]
    pub fn needed<const D: usize>(&self, axis: usize, [slab, row]: [usize; 2]) -> &[usize] {
        if axis == D - 1 {
            &self.needed_columns
        } else if self.cells::<D>([slab, row, 0])[axis].is_needed {
            &self.all_columns
        } else {
            &[]
        }
    }

    /// The rows whose means the tile's points need.
    pub fn rows_in_reach(&self) -> Range<usize> {
        let Range { start, end } = self.own_rows;
        (start + 1).saturating_sub(REACH)..(end + REACH).min(self.rows.len())
    }
}

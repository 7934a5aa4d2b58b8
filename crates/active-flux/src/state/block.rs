//! Reading the part of a state that this process holds.

use std::ops::Range;

use super::{centres, checked_box};
use crate::storage::Entries;
use crate::{Error, Grid, State, Variable};

/// The cells of a [`State`] that this process holds: all of them, unless the grid is shared.
///
/// Reading them involves no other process, so any thread may do it at any time.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    state: &'a State,
    cells: [Range<i64>; 3],
}

impl<'a> Block<'a> {
    pub(super) fn new(state: &'a State) -> Self {
        let computed = state.layout.block_cells();
        let cells = state.grid().per_axis(0..1, |axis| {
            let Range { start, end } = computed[axis.index];
            start.clamp(0, axis.cells)..end.clamp(0, axis.cells)
        });
        Self { state, cells }
    }

    /// The cells along each axis. A block that lies in an absorbing layer has none.
    pub fn cells(&self) -> Vec<Range<usize>> {
        let cells = &self.cells[..self.grid().dimension()];
        let unsigned = |cells: &Range<i64>| cells.start as usize..cells.end as usize;
        cells.iter().map(unsigned).collect()
    }

    /// The averages in a box of the block's cells.
    pub fn averages_in(
        &self,
        variable: Variable,
        cells: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        Ok(self.own_averages(variable, checked_box("cells", cells, &self.cells())?))
    }

    pub(crate) fn grid(&self) -> &'a Grid {
        self.state.grid()
    }

    pub(crate) fn own_cells(&self) -> &[Range<i64>; 3] {
        &self.cells
    }

    /// The points or the entries that this block reports, and no other does, with so many to a cell.
    pub(super) fn own(&self, per_cell: i64) -> [Range<i64>; 3] {
        self.cells.clone().map(|cells| {
            let has_lowest_face = cells.start == 0 && !cells.is_empty();
            per_cell * cells.start + i64::from(!has_lowest_face)..per_cell * cells.end + 1
        })
    }

    /// The averages in any box, with zeros for the cells of other blocks.
    pub(crate) fn own_averages(&self, variable: Variable, cells: [Range<i64>; 3]) -> Vec<f64> {
        self.raw(
            variable,
            centres(self.grid(), cells),
            &self.own(self.grid().per_cell()),
        )
    }

    /// Visits the stored value at an offset from each of some cell centres of the block.
    pub(crate) fn for_each_beside(
        &self,
        variable: Variable,
        centres: [Entries; 3],
        offset: [i64; 3],
        visit: impl FnMut(usize, f64),
    ) {
        let points = [0, 1, 2].map(|axis| centres[axis].shifted(offset[axis]));
        self.for_each(variable, points, &EVERYWHERE, visit);
    }

    /// What is stored at some entries in or on the block's cells.
    pub(super) fn stored(&self, variable: Variable, entries: [Entries; 3]) -> Vec<f64> {
        self.raw(variable, entries, &EVERYWHERE)
    }

    /// What is stored at some entries, with zeros for those that do not lie `within` some ranges.
    pub(super) fn raw(
        &self,
        variable: Variable,
        points: [Entries; 3],
        within: &[Range<i64>; 3],
    ) -> Vec<f64> {
        let mut values = vec![0.0; Entries::count(&points)];
        self.for_each(variable, points, within, |index, value| {
            values[index] = value
        });
        values
    }

    fn for_each(
        &self,
        variable: Variable,
        points: [Entries; 3],
        within: &[Range<i64>; 3],
        visit: impl FnMut(usize, f64),
    ) {
        if self.grid().variables().contains(&variable) {
            let walk = self.state.layout.walk(points, within);
            walk.read(&self.state.storage.tiles, 0, variable.index(), visit);
        }
    }
}

const EVERYWHERE: [Range<i64>; 3] = [const { i64::MIN..i64::MAX }; 3];

//! Reading the part of a state that this process holds.

use std::ops::Range;

use active_flux_grid::{Axis, Entries};

use super::{centres, checked_box, closed, entries_in_box, stored_lattices};
use crate::{Error, Grid, State, Variable};

/// The cells of a [`State`] that this process holds: all of them, unless the grid is shared.
///
/// Reading them involves no other process, so any thread may do it at any time.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    state: &'a State,
    cells: [Range<i64>; 3],
}

impl State {
    /// The part of the state that this process holds.
    pub fn block(&self) -> Block<'_> {
        let computed = self.layout.block_cells();
        let cells = self.grid.per_axis(0..1, |axis| {
            let Range { start, end } = computed[axis.index];
            start.clamp(0, axis.cells)..end.clamp(0, axis.cells)
        });
        Block { state: self, cells }
    }
}

impl<'a> Block<'a> {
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

    /// A box of the [unknowns](State::unknowns), each of which lies in or on one of the block's cells.
    pub fn unknowns_in(
        &self,
        variable: Variable,
        entries: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        let allowed = closed(self.cells(), self.grid().element().degree());
        let entries = checked_box("entries", entries, &allowed)?;
        Ok(self.stored(variable, entries_in_box(self.grid(), &entries)))
    }

    /// This process's box of the [stored cells](Grid::stored_cells). The boxes of all cover them once.
    pub fn stored_cells(&self) -> Vec<Range<usize>> {
        let own = |(axis, cells): (Axis, Range<i64>)| {
            let lowest = axis.computed_cells().start;
            let index = |cell: i64| (cell - lowest) as usize + usize::from(!axis.is_periodic());
            let is_first = cells.start == lowest;
            let start = if is_first { 0 } else { index(cells.start) };
            start..index(cells.end)
        };
        let cells = self.state.layout.block_cells();
        self.grid().axes().zip(cells).map(own).collect()
    }

    /// What [`State::stored_in`] gives, for a box of the block's [stored cells](Self::stored_cells).
    pub fn stored_in(&self, cells: &[Range<usize>]) -> Result<Vec<f64>, Error> {
        checked_box("cells", cells, &self.stored_cells())?;
        self.own_stored(cells)
    }

    /// The same for any box, with zeros for the cells of other blocks.
    pub(super) fn own_stored(&self, cells: &[Range<usize>]) -> Result<Vec<f64>, Error> {
        let (grid, layout, tiles) = (self.grid(), &self.state.layout, &self.state.storage.tiles);
        let lattices = stored_lattices(grid, cells)?;
        let (per_cell, variables) = (grid.stored_values_per_cell(), grid.variables().len());
        let mut values = vec![0.0; Entries::count(&lattices[0]) * per_cell];
        for (lattice, &points) in lattices.iter().enumerate() {
            let walk = layout.walk(points, &layout.block_entries());
            for field in 0..grid.domain.fields {
                let first = field * grid.domain.unknowns() + lattice * variables;
                for variable in 0..variables {
                    walk.read(tiles, field, variable, |index, value| {
                        values[index * per_cell + first + variable] = value;
                    });
                }
            }
        }
        Ok(values)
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
        let own = self.own(self.grid().per_cell());
        self.raw(variable, centres(self.grid(), cells), &own)
    }

    /// What is stored at some entries in or on the block's cells.
    pub(crate) fn stored(&self, variable: Variable, entries: [Entries; 3]) -> Vec<f64> {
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
        if self.grid().variables().contains(&variable) {
            let walk = self.state.layout.walk(points, within);
            let tiles = &self.state.storage.tiles;
            walk.read(tiles, 0, variable.index(), |at, value| values[at] = value);
        }
        values
    }
}

const EVERYWHERE: [Range<i64>; 3] = [const { i64::MIN..i64::MAX }; 3];

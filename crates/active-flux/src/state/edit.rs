//! Writing arrays into a state.

use std::ops::Range;

use active_flux_element::Element;
use active_flux_grid::Entries;

use super::{
    all_cells, all_entries, all_points, centres, checked_box, entries_in_box, stored_lattices,
};
use crate::{Error, State, Variable};

impl State {
    /// Changes the state through an [`Editor`], and passes on what `edit` returns.
    ///
    /// ```
    /// use active_flux::{Grid, State, Variable};
    ///
    /// let mut state = State::zeros(&Grid::new([2, 2], [0.0, 0.0], [1.0, 1.0])?)?;
    /// state.edit(|editor| editor.set_averages(Variable::Pressure, &[1..2, 0..2], &[3.0, 4.0]))?;
    /// assert_eq!(state.averages(Variable::Pressure), [0.0, 0.0, 3.0, 4.0]);
    /// # Ok::<(), active_flux::Error>(())
    /// ```
    pub fn edit<T>(&mut self, edit: impl FnOnce(&mut Editor<'_>) -> T) -> T {
        let outcome = edit(&mut Editor { state: self });
        self.impose_boundaries();
        outcome
    }

    /// Zeroes the values that are their own negative mirror image, and fills the ghosts.
    pub(super) fn impose_boundaries(&mut self) {
        let layout = &*self.layout;
        self.storage.update(layout, |number, tile| {
            layout.zero_odd_values(number, &layout.tile_cells(number), &mut tile[0]);
        });
    }
}

/// Writes boxes of values into a [`State`]. On a shared grid each process keeps what is its own.
#[derive(Debug)]
pub struct Editor<'a> {
    state: &'a mut State,
}

impl Editor<'_> {
    /// Sets the averages in a box of cells, given as one range for each axis.
    pub fn set_averages(
        &mut self,
        variable: Variable,
        cells: &[Range<usize>],
        values: &[f64],
    ) -> Result<(), Error> {
        let grid = self.state.grid();
        let centres = centres(grid, checked_box("cells", cells, &all_cells(grid))?);
        self.set(variable, centres, values, |on_face| !on_face)
    }

    /// Sets the values in a box of points. Those at cell centres are ignored, and so are those at
    /// the lower side of a periodic axis. Only the paper's scheme has such values.
    pub fn set_points(
        &mut self,
        variable: Variable,
        points: &[Range<usize>],
        values: &[f64],
    ) -> Result<(), Error> {
        let grid = self.state.grid();
        if grid.element() != Element::Classic {
            let problem = format!("{} does not store them; set its unknowns", grid.scheme());
            return Err(Error::invalid("points", problem));
        }
        let points = entries_in_box(grid, &checked_box("points", points, &all_points(grid))?);
        self.set(variable, points, values, |on_face| on_face)
    }

    /// Sets a box of the [unknowns](State::unknowns). Those at the lower side of a periodic axis
    /// are ignored.
    pub fn set_unknowns(
        &mut self,
        variable: Variable,
        entries: &[Range<usize>],
        values: &[f64],
    ) -> Result<(), Error> {
        let grid = self.state.grid();
        let entries = entries_in_box(grid, &checked_box("entries", entries, &all_entries(grid))?);
        self.set(variable, entries, values, |_| true)
    }

    /// Restores what [`State::stored_in`] read from the same box of an equal grid.
    pub fn set_stored(&mut self, cells: &[Range<usize>], values: &[f64]) -> Result<(), Error> {
        let (grid, layout) = (&self.state.grid, &self.state.layout);
        let lattices = stored_lattices(grid, cells)?;
        let (per_cell, variables) = (grid.stored_values_per_cell(), grid.variables().len());
        check_length(values, Entries::count(&lattices[0]) * per_cell)?;
        if values.iter().any(|value| !value.is_finite()) {
            return Err(Error::invalid("values", "some are not finite"));
        }
        let storage = &mut self.state.storage;
        for (lattice, &points) in lattices.iter().enumerate() {
            let walk = layout.walk(points, &layout.block_entries());
            for field in 0..grid.domain.fields {
                let first = field * grid.domain.unknowns() + lattice * variables;
                walk.for_each(|at| {
                    let slabs = &mut storage.tiles[at.tile][field];
                    let room = at.place.variables(slabs, variables);
                    let given = &values[at.index * per_cell + first..];
                    room.zip(given).for_each(|(room, value)| *room = *value);
                });
            }
        }
        Ok(())
    }

    fn set(
        &mut self,
        variable: Variable,
        points: [Entries; 3],
        values: &[f64],
        is_wanted: impl Fn(bool) -> bool,
    ) -> Result<(), Error> {
        let (layout, grid) = (&self.state.layout, self.state.grid());
        grid.check_variable(variable)?;
        check_length(values, Entries::count(&points))?;
        for index in (0..values.len()).filter(|&index| !values[index].is_finite()) {
            let (entry, per_cell) = (Entries::at(&points, index), grid.per_cell());
            if is_wanted(entry.iter().any(|entry| entry % per_cell == 0)) {
                let point =
                    entry.map(|entry| 2 * (entry / per_cell) + i64::from(entry % per_cell != 0));
                let position = grid.position(point);
                return Err(Error::ValueNotFinite { variable, position });
            }
        }
        let tiles = &mut self.state.storage.tiles;
        layout.walk(points, &layout.block_entries()).for_each(|at| {
            if is_wanted(at.on_face) {
                tiles[at.tile][0][..][at.place.variable(variable.index())] = values[at.index];
            }
        });
        Ok(())
    }
}

fn check_length(values: &[f64], expected: usize) -> Result<(), Error> {
    if values.len() == expected {
        return Ok(());
    }
    let problem = format!("the box holds {expected}, but {} are given", values.len());
    Err(Error::invalid("values", problem))
}

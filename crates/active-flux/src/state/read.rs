//! Reading a state, wherever its parts are.

use std::ops::Range;

use super::closure::Closure;
use super::{all_cells, all_entries, all_points, checked_box, entries_in_box};
use crate::{Error, State, Values, Variable};

impl State {
    /// The averages of all cells. A variable that the grid lacks is 0.
    pub fn averages(&self, variable: Variable) -> Vec<f64> {
        let averages = self.averages_in(variable, &all_cells(self.grid()));
        averages.expect("the grid has all of its cells")
    }

    /// The values at all points, with the reconstruction's value at the cell centres.
    pub fn points(&self, variable: Variable) -> Vec<f64> {
        let points = self.points_in(variable, &all_points(self.grid()));
        points.expect("the grid has all of its points")
    }

    /// The averages in a box of cells, given as one range for each axis.
    pub fn averages_in(
        &self,
        variable: Variable,
        cells: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        let cells = checked_box("cells", cells, &all_cells(self.grid()))?;
        Ok(self.summed(self.block().own_averages(variable, cells)))
    }

    /// The values in a box of points, given as one range for each axis.
    pub fn points_in(
        &self,
        variable: Variable,
        points: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        let points = checked_box("points", points, &all_points(self.grid()))?;
        let block = self.block();
        Ok(self.summed(block.points_within(variable, &points, &block.own(2))))
    }

    /// All that the scheme stores of a variable, with `kn + 1` entries along an axis of `n` cells.
    ///
    /// For a moment scheme of degree `k`, entry `ki` along an axis is the value at node `i`. Entry
    /// `ki + 1 + m` is the mean over cell `i` against the Legendre polynomial of degree `m`, which is 1
    /// at the upper end. The paper's scheme has its points, with the averages at the centres.
    pub fn unknowns(&self, variable: Variable) -> Vec<f64> {
        let unknowns = self.unknowns_in(variable, &all_entries(self.grid()));
        unknowns.expect("the grid has all of its entries")
    }

    /// A box of the [unknowns](Self::unknowns), given as one range for each axis.
    pub fn unknowns_in(
        &self,
        variable: Variable,
        entries: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        let (grid, block) = (self.grid(), self.block());
        let entries = entries_in_box(grid, &checked_box("entries", entries, &all_entries(grid))?);
        Ok(self.summed(block.raw(variable, entries, &block.own(grid.per_cell()))))
    }

    /// The reconstruction at some positions, which may lie on the boundary.
    pub fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<Values>, Error> {
        let mut values = vec![[0.0; 4]; positions.len()];
        for (values, &position) in values.iter_mut().zip(positions) {
            let (cell, place) = self.grid().locate(position)?;
            if let Some(tile) = self.layout.tile_of(cell) {
                let places = self.layout.places(tile, self.grid.domain.around(cell, 0));
                let closure = Closure::read(self.grid(), &self.storage.tiles[tile][0], &places);
                *values = closure.values_at(place).0;
            }
        }
        self.grid().neighbours().sum(values.as_flattened_mut());
        Ok(values.into_iter().map(Values).collect())
    }

    /// All that is stored in a box of [stored cells](crate::Grid::stored_cells), cell by cell.
    ///
    /// This is what a checkpoint holds: after [`Editor::set_stored`](crate::Editor::set_stored) a
    /// run goes on bit for bit, with any number of threads or processes.
    pub fn stored_in(&self, cells: &[Range<usize>]) -> Result<Vec<f64>, Error> {
        Ok(self.summed(self.block().own_stored(cells)?))
    }

    /// Joins the parts of an array. Each process has zeros but for its own, so this is exact.
    fn summed(&self, mut part: Vec<f64>) -> Vec<f64> {
        self.grid().neighbours().sum(&mut part);
        part
    }
}

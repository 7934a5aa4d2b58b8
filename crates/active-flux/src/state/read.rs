//! Reading a state, wherever its parts are.

use std::ops::Range;

use active_flux_generated::LAGRANGE;

use super::{all_cells, all_points, cell_points, checked_box, stored_lattices};
use crate::storage::Entries;
use crate::{Block, Error, State, Values, Variable};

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
        Ok(self.summed(block.points_within(variable, &points, &block.own_points())))
    }

    /// The reconstruction at some positions, which may lie on the boundary.
    pub fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<Values>, Error> {
        let block = self.block();
        let mut values = Vec::with_capacity(positions.len());
        for &position in positions {
            let (cell, place) = self.grid().locate(position)?;
            let here = block.has_cell(cell);
            values.push(if here {
                reconstruct(&block, cell, place)
            } else {
                [0.0; 4]
            });
        }
        self.grid().neighbours().sum(values.as_flattened_mut());
        Ok(values.into_iter().map(Values).collect())
    }

    /// All that is stored in a box of [stored cells](crate::Grid::stored_cells), cell by cell.
    ///
    /// This is what a checkpoint holds: after [`Editor::set_stored`](crate::Editor::set_stored) a
    /// run goes on bit for bit, with any number of threads or processes.
    pub fn stored_in(&self, cells: &[Range<usize>]) -> Result<Vec<f64>, Error> {
        let grid = self.grid();
        let lattices = stored_lattices(grid, cells)?;
        let (per_cell, variables) = (grid.stored_values_per_cell(), grid.variables().len());
        let mut values = vec![0.0; Entries::count(&lattices[0]) * per_cell];
        for (lattice, &points) in lattices.iter().enumerate() {
            let walk = self.layout.walk(points, &self.layout.block_entries());
            for field in 0..grid.fields() {
                let first = field * grid.unknowns() + lattice * variables;
                for variable in 0..variables {
                    walk.read(&self.storage.tiles, field, variable, |index, value| {
                        values[index * per_cell + first + variable] = value;
                    });
                }
            }
        }
        Ok(self.summed(values))
    }

    /// The part of the state that this process holds.
    pub fn block(&self) -> Block<'_> {
        Block::new(self)
    }

    /// Joins the parts of an array. Each process has zeros but for its own, so this is exact.
    fn summed(&self, mut part: Vec<f64>) -> Vec<f64> {
        self.grid().neighbours().sum(&mut part);
        part
    }
}

/// The reconstruction is the tensor product of parabolas through the points of its cell.
fn reconstruct(block: &Block, cell: [i64; 3], place: [f64; 3]) -> [f64; 4] {
    let grid = block.grid();
    let points = cell.map(|cell| 2 * cell..2 * cell + 3);
    let parabolas = place.map(|x| LAGRANGE.map(|[a, b, c]| a + x * (b + x * c)));
    let basis = |offset: [i64; 3]| -> f64 {
        let factor = |axis: usize| parabolas[axis][(offset[axis] + 1) as usize];
        (0..grid.dimension()).map(factor).product()
    };
    let mut values = [0.0; 4];
    for &variable in grid.variables() {
        let nodal = block.points_within(variable, &points, &points);
        let terms = cell_points(grid.dimension()).zip(nodal);
        let value: f64 = terms.map(|(offset, value)| basis(offset) * value).sum();
        values[variable.index()] = value + 0.0;
    }
    values
}

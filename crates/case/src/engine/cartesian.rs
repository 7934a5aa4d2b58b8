//! The solver's state as a [`Solution`].

use std::ops::Range;

use active_flux::{Block, Grid, Medium, Scheme, State, Values, Variable};
use itertools::Itertools;
use serde_json::Value;

use super::errors::Cells;
use super::interface::diagnostics;
use super::{Array, Raster, Solution, errors};
use crate::error::Result;
use crate::field::{Fields, INPUTS};
use crate::region::{self, PIECE, Region};
use crate::{Communicator, Errors};

type Read =
    fn(&State, Variable, &[Range<usize>]) -> std::result::Result<Vec<f64>, active_flux::Error>;

impl Solution for State {
    fn arrays(&self) -> Vec<Array<'_>> {
        let grid = self.grid();
        let mut kinds: Vec<(&str, _, Read)> = vec![
            ("", grid.cells().to_vec(), Self::averages_in),
            ("_points", region::point_shape(grid), Self::points_in),
        ];
        if grid.scheme() != Scheme::default() {
            kinds.push(("_unknowns", region::unknown_shape(grid), Self::unknowns_in));
        }
        let fields = grid.variables().iter().cartesian_product(kinds);
        let fields = fields.map(|(&variable, (suffix, shape, read))| {
            Array::new(&format!("{variable}{suffix}"), &shape, move |piece| {
                Ok(read(self, variable, piece)?)
            })
        });
        fields.chain(centre_arrays(grid)).collect()
    }

    /// The paper's scheme shows its averages, and a moment scheme its reconstruction.
    fn raster<'a>(
        &'a self,
        cells: usize,
        per_unknown: usize,
        communicator: &'a Communicator,
    ) -> Result<Raster<'a>> {
        let own = self.grid();
        if own.scheme() == Scheme::default() {
            return Ok(Raster {
                grid: own.clone(),
                variables: own.variables(),
                values: Box::new(|variable, cells| Ok(self.averages_in(variable, cells)?)),
            });
        }
        let longest = own.cells().iter().fold(1, |most, &cells| cells.max(most));
        let parts = (cells / longest)
            .max(per_unknown * own.scheme().degree())
            .max(1);
        let cells = own.cells().iter().map(|cells| parts * cells).collect_vec();
        let grid = Grid::new(cells, own.lower(), own.upper())?;
        Ok(Raster {
            grid: grid.clone(),
            variables: own.variables(),
            values: Box::new(move |variable, cells| {
                let lattice = cells
                    .iter()
                    .enumerate()
                    .map(|(axis, cells)| centres(&grid, axis, cells));
                let mut values = self.block().values_on(variable, &lattice.collect_vec())?;
                communicator.sum(&mut values);
                Ok(values)
            }),
        })
    }

    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<Values>> {
        Ok(self.values_at(positions)?)
    }

    fn own_averages(&self, variable: Variable) -> Result<(Region, Vec<f64>)> {
        let cells = self.block().cells();
        let averages = self.block().averages_in(variable, &cells)?;
        Ok((cells, averages))
    }

    fn diagnostics(&self, medium: &Medium) -> Value {
        let sums = self.diagnostics(medium);
        let energies = [sums.kinetic_energy, sums.acoustic_energy];
        diagnostics(
            self.grid().variables(),
            sums.totals,
            energies,
            sums.divergences,
        )
    }

    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors> {
        errors::errors(self.grid(), &self.block(), exact, time, communicator)
    }

    fn unknowns(&self, visit: &mut dyn FnMut(&[f64]) -> Result) -> Result {
        stored_pieces(self.grid()).try_for_each(|cells| visit(&self.stored_in(&cells)?))
    }
}

impl Cells for Block<'_> {
    fn cells(&self) -> Region {
        self.cells()
    }

    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(self.points_in(variable, points)?)
    }

    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(self.averages_in(variable, cells)?)
    }

    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>> {
        Ok(self.values_on(variable, lattice)?)
    }
}

/// The coordinates of the cells' centres, as `x` and so on.
pub(super) fn centre_arrays(grid: &Grid) -> impl Iterator<Item = Array<'_>> {
    (0..grid.dimension()).map(move |axis| {
        Array::new(INPUTS[axis], &[grid.cells()[axis]], move |piece| {
            Ok(centres(grid, axis, &piece[0]))
        })
    })
}

/// The boxes of stored cells in which a checkpoint is written and read.
pub(super) fn stored_pieces(grid: &Grid) -> impl Iterator<Item = Region> + use<> {
    let cells = PIECE / grid.stored_values_per_cell();
    region::pieces(&region::whole(&grid.stored_cells()), cells)
}

fn centres(grid: &Grid, axis: usize, cells: &Range<usize>) -> Vec<f64> {
    cells
        .clone()
        .map(|cell| grid.coordinate(axis, 2 * cell + 1))
        .collect()
}

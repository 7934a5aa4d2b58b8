//! The solver's state as a [`Solution`].

use std::iter::zip;
use std::ops::Range;

use active_flux::{Block, Grid, Scheme, State, Values};
use active_flux_case::field::Fields;
use active_flux_case::{Equation, Holds, Variable};
use active_flux_element::ACOUSTIC;
use active_flux_formats::region::{self, Region};
use active_flux_formats::{Array, Part};
use active_flux_formula::text::Result;
use itertools::Itertools;
use serde_json::Value;

use crate::cartesian::{self, Cells, cell_volume, centre_arrays, centres};
use crate::communicator::Communicator;
use crate::errors::Errors;
use crate::solution::{Raster, Solution, diagnostics, medium};

impl Solution for State {
    fn variables(&self) -> &'static [Variable] {
        Variable::of_acoustics(self.grid().dimension())
    }

    fn arrays(&self) -> Vec<Array<'_>> {
        let (grid, cells, mut arrays) = (self.grid(), cells(self), Vec::new());
        for &variable in self.variables() {
            arrays.extend([Solution::averages(self, variable), points(self, variable)]);
            if grid.scheme() != Scheme::default() {
                let entries = cells.entries(grid.scheme().degree());
                let read = move |piece: &Region| {
                    Ok(self.block().unknowns_in(ACOUSTIC[variable.index], piece)?)
                };
                arrays.push(Array::new(&Holds::Unknowns.name(variable), entries, read));
            }
        }
        arrays.extend(centre_arrays(grid, &cells));
        arrays
    }

    /// The paper's scheme shows its averages, and a moment scheme its reconstruction.
    fn raster(&self, cells: usize, per_unknown: usize) -> Result<Raster<'_>> {
        let own = self.grid();
        if own.scheme() == Scheme::default() {
            return Ok(Raster::of_averages(own, self));
        }
        let longest = own.cells().iter().fold(1, |most, &cells| cells.max(most));
        let fewest = (per_unknown * own.scheme().degree()).max(1);
        let parts = (cells / longest).max(fewest);
        let cells = own.cells().iter().map(|cells| parts * cells).collect_vec();
        let finer = |cells: &Range<usize>| parts * cells.start..parts * cells.end;
        let part = Part::new(&cells, self.block().cells().iter().map(finer).collect());
        let grid = Grid::new(cells, own.lower(), own.upper())?;
        let array = |&variable: &_| at_centres(self, variable, grid.clone(), part.clone());
        let arrays = self.variables().iter().map(array).collect();
        Ok(Raster { grid, arrays })
    }

    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<f64>> {
        Ok(listed(self, &self.values_at(positions)?))
    }

    fn averages(&self, variable: Variable) -> Array<'_> {
        averages(self, ACOUSTIC[variable.index])
    }

    fn central_pressures(&self) -> Array<'_> {
        at_centres(self, self.variables()[0], self.grid().clone(), cells(self))
    }

    fn energy(&self, equation: &Equation, communicator: &Communicator) -> Result<Option<f64>> {
        let medium = medium(equation);
        let (grid, block) = (self.grid(), self.block());
        let (degree, last) = (grid.scheme().degree(), grid.dimension() - 1);
        // A moment counts as its Legendre polynomial does, and a node as the little that is left.
        let weight = |entry: usize| match entry % degree {
            0 => 1.0 / (degree * degree) as f64,
            inside => (2 * inside - 1) as f64,
        };
        let of_cells = |cells: &Region| {
            let entries = region::closed(cells, degree);
            let along = entries[last].clone().map(weight).collect_vec();
            let mut sum = 0.0;
            for &variable in grid.variables() {
                let scale = match variable {
                    active_flux::Variable::Pressure => 1.0 / medium.impedance(),
                    _ => 1.0,
                };
                let values = block.unknowns_in(variable, &entries)?;
                let rows = values.chunks(along.len());
                for (index, row) in region::indices(&entries[..last]).zip(rows) {
                    let across: f64 = index[..last].iter().map(|&it| weight(it)).product();
                    let squares = zip(row, &along).map(|(it, along)| along * (scale * it).powi(2));
                    sum += across * squares.sum::<f64>();
                }
            }
            Ok(sum)
        };
        let tiles = communicator.over_tiles(&block.cells(), of_cells)?;
        let mut sum = [tiles.iter().sum()];
        communicator.sum(&mut sum);
        Ok(Some(0.5 * medium.density() * cell_volume(grid) * sum[0]))
    }

    fn diagnostics(&self, equation: &Equation) -> Value {
        let sums = self.diagnostics(medium(equation));
        let total = |variable: Variable| sums.totals[ACOUSTIC[variable.index]];
        let energies = [sums.kinetic_energy, sums.acoustic_energy];
        diagnostics(self.variables(), total, energies, sums.divergences)
    }

    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors> {
        let cells = (self.grid(), &self.block().cells());
        cartesian::errors(cells, &self.block(), exact, time, communicator)
    }

    fn unknowns(&self) -> Array<'_> {
        Array::new("unknowns", stored_cells(self), |cells| {
            Ok(self.block().stored_in(cells)?)
        })
    }
}

impl Cells for Block<'_> {
    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(self.points_in(ACOUSTIC[variable.index], points)?)
    }

    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(self.averages_in(ACOUSTIC[variable.index], cells)?)
    }

    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>> {
        Ok(self.values_on(ACOUSTIC[variable.index], lattice)?)
    }
}

pub(super) fn averages(state: &State, variable: active_flux::Variable) -> Array<'_> {
    Array::new(variable.name(), cells(state), move |cells| {
        Ok(state.block().averages_in(variable, cells)?)
    })
}

pub(crate) fn points(state: &State, variable: Variable) -> Array<'_> {
    let read = move |points: &Region| Cells::points_in(&state.block(), variable, points);
    Array::new(&Holds::Points.name(variable), cells(state).entries(2), read)
}

/// Some values as [`Solution::values_at`] lists them.
pub(super) fn listed(state: &State, values: &[Values]) -> Vec<f64> {
    let all = values.iter().cartesian_product(state.grid().variables());
    all.map(|(values, &variable)| values[variable]).collect()
}

/// This process's part of a checkpoint.
pub(super) fn stored_cells(state: &State) -> Part {
    let grid = state.grid();
    Part::new(&grid.stored_cells(), state.block().stored_cells())
        .with_width(grid.stored_values_per_cell())
}

fn cells(state: &State) -> Part {
    Part::new(state.grid().cells(), state.block().cells())
}

/// The reconstruction at the centres of the cells of any grid on the same box.
fn at_centres(state: &State, variable: Variable, grid: Grid, cells: Part) -> Array<'_> {
    Array::new(variable.name, cells, move |cells| {
        let lattice = Vec::from_iter(zip(0.., cells).map(|(axis, it)| centres(&grid, axis, it)));
        Cells::values_on(&state.block(), variable, &lattice)
    })
}

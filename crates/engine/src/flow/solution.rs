//! A state of a gas, or of acoustics with the limiter, as a [`Solution`].

use std::ops::Range;

use active_flux_case::field::Fields;
use active_flux_case::{Equation, Holds, Variable};
use active_flux_euler::{self as euler, State};
use active_flux_formats::region::{self, Region};
use active_flux_formats::{Array, Part};
use active_flux_formula::text::Result;
use serde_json::{Value, json};

use crate::cartesian::{self, Cells, centre_arrays};
use crate::communicator::Communicator;
use crate::errors::Errors;
use crate::rule;
use crate::solution::{Raster, Solution, diagnostics};

impl Solution for State {
    fn variables(&self) -> &'static [Variable] {
        let dimension = self.domain().grid().dimension();
        match is_gas(self) {
            true => Variable::of_gas(dimension),
            false => Variable::of_acoustics(dimension),
        }
    }

    fn arrays(&self) -> Vec<Array<'_>> {
        let (cells, mut arrays) = (cells(self), Vec::new());
        for &variable in self.variables() {
            let n = component(variable);
            arrays.push(self.averages(variable));
            let points = move |points: &Region| listed(places(points), |at| [self.point(at)[n]]);
            let name = Holds::Points.name(variable);
            arrays.push(Array::new(&name, cells.entries(2), points));
            if is_gas(self) && n > 0 {
                let averages = move |cells: &Region| listed(centres(cells), |at| [self.get(at)[n]]);
                arrays.push(Array::new(Variable::CONSERVED[n], cells.clone(), averages));
            }
        }
        arrays.extend(centre_arrays(self.domain().grid(), &cells));
        arrays
    }

    fn raster(&self, _: usize, _: usize) -> Result<Raster<'_>> {
        Ok(Raster::of_averages(self.domain().grid(), self))
    }

    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<f64>> {
        let own = |&[x, y, _]: &[f64; 3]| {
            let is_own = self.owns(self.centre_at([x, y]));
            let values = if is_own {
                self.value_at([x, y])
            } else {
                [0.0; 4]
            };
            let variables = self.variables().iter();
            variables.map(move |&it| values[component(it)])
        };
        Ok(summed(self, positions.iter().flat_map(own).collect()))
    }

    /// A variable as it follows from the averages.
    fn averages(&self, variable: Variable) -> Array<'_> {
        let mean = move |at| [self.equation().primitive(self.get(at))[component(variable)]];
        Array::new(variable.name, cells(self), move |cells| {
            listed(centres(cells), mean)
        })
    }

    fn diagnostics(&self, equation: &Equation) -> Value {
        let (grid, cells) = (self.domain().grid(), self.domain().cells());
        let of_cell = |place: [usize; 2]| {
            let average @ [a, b, c, d] = self.get(place);
            let [rho, u, v, p] = self.equation().primitive(average);
            let (kinetic, other, spread) = match equation {
                Equation::Gas { gamma } => (rho * (u * u + v * v) / 2.0, p / (gamma - 1.0), 0.0),
                Equation::Acoustics(medium) => {
                    let energy = |square: f64| medium.density() * square / 2.0;
                    let acoustic = energy((p / medium.impedance()).powi(2));
                    let spread = divergence(self, place).abs();
                    (energy(u * u + v * v), acoustic, spread)
                }
            };
            [a, b, c, d, kinetic, other, spread]
        };
        // Sums of sums keep the round-off of a large grid below that of its steps.
        let add = |sums: [f64; 7], terms: [f64; 7]| std::array::from_fn(|n| sums[n] + terms[n]);
        let parts = region::pieces(&cells, 512)
            .map(|piece| centres(&piece).map(of_cell).fold([0.0; 7], add));
        let volume = cartesian::cell_volume(grid);
        let sums = parts.fold([0.0; 7], add).map(|sum| sum * volume);
        let sums = summed(self, sums.into());
        if !is_gas(self) {
            let size = volume * grid.cells().iter().product::<usize>() as f64;
            let (total, faces) = (|it| sums[component(it)], vec![("faces", sums[6] / size)]);
            return diagnostics(self.variables(), total, [sums[4], sums[5]], faces);
        }
        let variables = self.variables().iter();
        let totals = variables.map(|it| (Variable::CONSERVED[it.index], sums[it.index]));
        json!({"totals": Value::from_iter(totals), "kinetic_energy": sums[4], "internal_energy": sums[5]})
    }

    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors> {
        let cells = (self.domain().grid(), &self.domain().cells());
        cartesian::errors(cells, self, exact, time, communicator)
    }

    fn unknowns(&self) -> Array<'_> {
        let part = cells(self).entries(2).with_width(4);
        Array::new("unknowns", part, |points| {
            listed(places(points), |at| self.get(at))
        })
    }
}

impl Cells for State {
    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>> {
        let value = |place| self.point(place)[component(variable)];
        Ok(places(points).map(value).collect())
    }

    /// Those of the reconstruction, since the quotient of two averages is of second order.
    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>> {
        let stored = |place| self.get(place)[component(variable)];
        Ok(match is_gas(self) && variable.index > 0 {
            true => rule::simpson(cells, &self.points_in(variable, &region::points_of(cells))?),
            false => centres(cells).map(stored).collect(),
        })
    }

    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>> {
        let value = |[x, y, _]: [f64; 3]| self.value_at([x, y])[component(variable)];
        Ok(region::lattice(lattice).into_iter().map(value).collect())
    }
}

fn cells(state: &State) -> Part {
    Part::new(state.domain().grid().cells(), state.domain().cells())
}

fn is_gas(state: &State) -> bool {
    matches!(state.equation(), euler::Equation::Euler(_))
}

/// Where the solver keeps a variable. It has the pressure last, also for acoustics.
pub(super) fn component(variable: Variable) -> usize {
    match variable.is_pressure() {
        true => 3,
        false => variable.index,
    }
}

fn places(points: &[Range<usize>]) -> impl Iterator<Item = [usize; 2]> + use<> {
    region::indices(points).map(|[x, y, _]| [x, y])
}

fn centres(cells: &[Range<usize>]) -> impl Iterator<Item = [usize; 2]> + use<> {
    places(cells).map(|cell| cell.map(|index| 2 * index + 1))
}

/// Some numbers for each place. The sign of a zero may depend on the ranks, so it is dropped.
fn listed<const N: usize>(
    places: impl Iterator<Item = [usize; 2]>,
    read: impl Fn([usize; 2]) -> [f64; N],
) -> Result<Vec<f64>> {
    Ok(places.flat_map(read).map(|value| value + 0.0).collect())
}

/// Adding 0 makes one process lose the sign of a zero, as several do.
fn summed(state: &State, mut values: Vec<f64>) -> Vec<f64> {
    state.domain().sum(&mut values);
    values.into_iter().map(|value| value + 0.0).collect()
}

/// The net flux out of a cell, over its volume.
fn divergence(state: &State, [x, y]: [usize; 2]) -> f64 {
    let grid = state.domain().grid();
    let across = |axis: usize| {
        let at = |along: usize, across: usize| match axis {
            0 => [x + along - 1, y + across - 1],
            _ => [x + across - 1, y + along - 1],
        };
        let jumps = [0, 1, 2]
            .map(|place| state.get(at(2, place))[1 + axis] - state.get(at(0, place))[1 + axis]);
        rule::simpson(&region::whole(&[1]), &jumps)[0] / grid.spacing(axis)
    };
    (0..grid.dimension()).map(across).sum()
}

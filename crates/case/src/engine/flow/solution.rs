//! A state of a gas, or of acoustics with the limiter, as a [`Solution`].

use std::ops::Range;

use active_flux::{Medium, Values, Variable};
use active_flux_euler::{self as euler, Equation, State};
use serde_json::{Value, json};

use crate::array::{Array, Part};
use crate::engine::cartesian::centre_arrays;
use crate::engine::errors::{self, Cells};
use crate::engine::interface::diagnostics;
use crate::engine::{Raster, Solution};
use crate::error::Result;
use crate::field::Fields;
use crate::flow::{self, CONSERVED, component};
use crate::region::{self, Region};
use crate::{Communicator, Errors, rule};

impl Solution for State {
    fn arrays(&self) -> Vec<Array<'_>> {
        let (cells, mut arrays) = (cells(self), Vec::new());
        for &variable in variables(self) {
            let n = component(variable);
            arrays.push(self.averages(variable));
            let points = move |points: &Region| listed(places(points), |at| [self.point(at)[n]]);
            arrays.push(Array::new(
                &format!("{variable}_points"),
                cells.entries(2),
                points,
            ));
            if is_gas(self) && n > 0 {
                let averages = move |cells: &Region| listed(centres(cells), |at| [self.get(at)[n]]);
                arrays.push(Array::new(CONSERVED[n], cells.clone(), averages));
            }
        }
        arrays.extend(centre_arrays(self.domain().grid(), &cells));
        arrays
    }

    fn raster(&self, _: usize, _: usize) -> Result<Raster<'_>> {
        let averages = |variable| self.averages(variable);
        Ok(Raster::new(self.domain().grid(), variables(self), averages))
    }

    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<Values>> {
        let own = |&[x, y, _]: &[f64; 3]| {
            if self.owns(self.centre_at([x, y])) {
                self.value_at([x, y])
            } else {
                [0.0; 4]
            }
        };
        let values = summed(self, positions.iter().flat_map(own).collect());
        Ok(values
            .as_chunks()
            .0
            .iter()
            .map(|&values| named(values))
            .collect())
    }

    /// A variable as it follows from the averages.
    fn averages(&self, variable: Variable) -> Array<'_> {
        let mean = move |at| [self.equation().primitive(self.get(at))[component(variable)]];
        Array::new(variable.name(), cells(self), move |cells| {
            listed(centres(cells), mean)
        })
    }

    fn diagnostics(&self, medium: &Medium) -> Value {
        let (grid, cells) = (self.domain().grid(), self.domain().cells());
        let of_cell = |place: [usize; 2]| {
            let (average, [rho, u, v, p]) =
                (self.get(place), self.equation().primitive(self.get(place)));
            let [a, b, c, d] = average;
            match self.equation() {
                Equation::Euler(gas) => [
                    a,
                    b,
                    c,
                    d,
                    rho * (u * u + v * v) / 2.0,
                    p / (gas.gamma - 1.0),
                    0.0,
                ],
                Equation::Acoustics(_) => {
                    let energies = [u * u + v * v, (p / medium.impedance()).powi(2)]
                        .map(|square| medium.density() * square / 2.0);
                    [
                        a,
                        b,
                        c,
                        d,
                        energies[0],
                        energies[1],
                        divergence(self, place).abs(),
                    ]
                }
            }
        };
        // Sums of sums keep the round-off of a large grid below that of its steps.
        let add = |sums: [f64; 7], terms: [f64; 7]| std::array::from_fn(|n| sums[n] + terms[n]);
        let parts = region::pieces(&cells, 512)
            .map(|piece| centres(&piece).map(of_cell).fold([0.0; 7], add));
        let volume: f64 = (0..grid.dimension())
            .map(|axis| grid.spacing(axis))
            .product();
        let sums = summed(
            self,
            parts.fold([0.0; 7], add).map(|sum| sum * volume).into(),
        );
        if !is_gas(self) {
            let size = volume * grid.cells().iter().product::<usize>() as f64;
            return diagnostics(
                grid.variables(),
                named([0, 1, 2, 3].map(|n| sums[n])),
                [sums[4], sums[5]],
                vec![("faces", sums[6] / size)],
            );
        }
        let totals = variables(self)
            .iter()
            .map(|&variable| component(variable))
            .map(|n| (CONSERVED[n], sums[n]));
        json!({"totals": Value::from_iter(totals), "kinetic_energy": sums[4], "internal_energy": sums[5]})
    }

    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors> {
        errors::errors(self.domain().grid(), self, exact, time, communicator)
    }

    fn unknowns(&self) -> Array<'_> {
        let part = cells(self).entries(2).with_width(4);
        Array::new("unknowns", part, |points| {
            listed(places(points), |at| self.get(at))
        })
    }
}

impl Cells for State {
    fn cells(&self) -> Region {
        self.domain().cells()
    }

    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(places(points)
            .map(|place| self.point(place)[component(variable)])
            .collect())
    }

    /// Those of the reconstruction, since the quotient of two averages is of second order.
    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(match is_gas(self) && variable != Variable::Density {
            true => rule::simpson(cells, &self.points_in(variable, &region::points_of(cells))?),
            false => centres(cells)
                .map(|place| self.get(place)[component(variable)])
                .collect(),
        })
    }

    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>> {
        let positions = region::lattice(lattice).into_iter();
        Ok(positions
            .map(|[x, y, _]| self.value_at([x, y])[component(variable)])
            .collect())
    }
}

fn cells(state: &State) -> Part {
    Part::new(state.domain().grid().cells(), state.domain().cells())
}

fn is_gas(state: &State) -> bool {
    matches!(state.equation(), Equation::Euler(_))
}

fn variables(state: &State) -> &'static [Variable] {
    let grid = state.domain().grid();
    if is_gas(state) {
        flow::variables(grid.dimension())
    } else {
        grid.variables()
    }
}

fn named(components: euler::Values) -> Values {
    let mut values = Values::default();
    flow::GAS
        .into_iter()
        .zip(components)
        .for_each(|(variable, value)| values[variable] = value);
    values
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
        let at = |along: usize, across: usize| {
            if axis == 0 {
                [x + along - 1, y + across - 1]
            } else {
                [x + across - 1, y + along - 1]
            }
        };
        let jumps = [0, 1, 2]
            .map(|place| state.get(at(2, place))[1 + axis] - state.get(at(0, place))[1 + axis]);
        rule::simpson(&region::whole(&[1]), &jumps)[0] / grid.spacing(axis)
    };
    (0..grid.dimension()).map(across).sum()
}

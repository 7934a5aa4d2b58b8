//! A state of a gas, or of acoustics with the limiter, as a [`Solution`].

use std::array;
use std::ops::Range;

use active_flux::Grid;
use active_flux_case::field::Fields;
use active_flux_case::{Equation, Holds, Variable};
use active_flux_euler::{self as euler, Solver, State, Values};
use active_flux_formats::region::{self, Region};
use active_flux_formats::{Array, Part};
use active_flux_formula::text::Result;
use active_flux_generated::LAGRANGE;
use serde_json::{Value, json};

use crate::cartesian::{self, Cells, centre_arrays};
use crate::communicator::Communicator;
use crate::errors::Errors;
use crate::rule::{self, Rule};
use crate::solution::{Raster, Solution, diagnostics};

pub(crate) struct OnSites<S> {
    pub sites: S,
    equation: euler::Equation,
    grid: Grid,
    communicator: Communicator,
}

/// The values of one process.
pub(crate) trait Sites: Send + Sync + 'static {
    fn cells(&self) -> Region;

    /// ρ, u, v, w and p.
    fn points(&self, sites: &[Range<usize>]) -> Vec<Values>;

    /// The averages of a gas's conserved quantities, or of the variables of acoustics.
    fn means(&self, cells: &[Range<usize>]) -> Vec<Values>;

    fn unknowns(&self, sites: &[Range<usize>]) -> Vec<Values>;
}

/// The arrays of a solution. They give back the same bits, which the unknowns that follow from them would not.
pub(crate) struct Stored {
    pub cells: Region,
    pub points: Vec<Values>,
    pub means: Vec<Values>,
}

impl<S> OnSites<S> {
    pub fn new(sites: S, equation: euler::Equation, grid: &Grid, group: &Communicator) -> Self {
        Self {
            sites,
            equation,
            grid: grid.clone(),
            communicator: group.clone(),
        }
    }

    /// Other values on the same grid.
    pub fn with<T>(&self, sites: T) -> OnSites<T> {
        OnSites::new(sites, self.equation, &self.grid, &self.communicator)
    }
}

impl<S: Sites> Solution for OnSites<S> {
    fn variables(&self) -> &'static [Variable] {
        variables(self.equation, self.grid.dimension())
    }

    fn arrays(&self) -> Vec<Array<'_>> {
        let (cells, mut arrays) = (self.part(), Vec::new());
        for &variable in self.variables() {
            let n = component(variable);
            arrays.push(self.averages(variable));
            let points = move |sites: &Region| self.points_in(variable, sites);
            arrays.push(Array::new(
                &Holds::Points.name(variable),
                cells.entries(2),
                points,
            ));
            if is_gas(self.equation) && n > 0 {
                let means = move |cells: &Region| Ok(column(cells, n, |it| self.sites.means(it)));
                arrays.push(Array::new(Variable::CONSERVED[n], cells.clone(), means));
            }
        }
        arrays.extend(centre_arrays(&self.grid, &cells));
        arrays
    }

    fn raster(&self, _: usize, _: usize) -> Result<Raster<'_>> {
        Ok(Raster::of_averages(&self.grid, self))
    }

    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<f64>> {
        let (own, mut values) = (self.sites.cells(), Vec::new());
        for position in positions {
            let found = self.value_at(position, &own).unwrap_or_default();
            values.extend(self.variables().iter().map(|&it| found[component(it)]));
        }
        Ok(self.summed(values))
    }

    /// A variable as it follows from the averages.
    fn averages(&self, variable: Variable) -> Array<'_> {
        Array::new(variable.name, self.part(), move |cells| {
            let read = |cells: &Region| {
                self.sites
                    .means(cells)
                    .into_iter()
                    .map(|it| self.primitive(it))
                    .collect()
            };
            Ok(column(cells, component(variable), read))
        })
    }

    fn diagnostics(&self, equation: &Equation) -> Value {
        let of_cell = |means: Values| {
            let ([a, b, c, d, e], [rho, u, v, w, p]) = (means, self.primitive(means));
            let half_square = (u * u + v * v + w * w) / 2.0;
            let [kinetic, other] = match equation {
                Equation::Gas { gamma } => [rho * half_square, p / (gamma - 1.0)],
                Equation::Acoustics(medium) => {
                    [half_square, (p / medium.impedance()).powi(2) / 2.0]
                        .map(|it| medium.density() * it)
                }
            };
            [a, b, c, d, e, kinetic, other, 0.0]
        };
        // Sums of sums keep the round-off of a large grid below that of its steps.
        let add = |sums: [f64; 8], terms: [f64; 8]| array::from_fn(|n| sums[n] + terms[n]);
        let of_piece = |cells: Region| {
            let mut sums = self
                .sites
                .means(&cells)
                .into_iter()
                .map(of_cell)
                .fold([0.0; 8], add);
            if !is_gas(self.equation) {
                sums[7] = self.divergences(&cells).into_iter().map(f64::abs).sum();
            }
            sums
        };
        let sums = region::tiles(&self.sites.cells())
            .map(of_piece)
            .fold([0.0; 8], add);
        let volume = cartesian::cell_volume(&self.grid);
        let sums = self.summed(sums.map(|sum| sum * volume).into());
        if !is_gas(self.equation) {
            let size = volume * self.grid.cells().iter().product::<usize>() as f64;
            let (total, faces) = (|it| sums[component(it)], vec![("faces", sums[7] / size)]);
            return diagnostics(self.variables(), total, [sums[5], sums[6]], faces);
        }
        let variables = self.variables().iter();
        let totals = variables.map(|it| (Variable::CONSERVED[it.index], sums[it.index]));
        json!({"totals": Value::from_iter(totals), "kinetic_energy": sums[5], "internal_energy": sums[6]})
    }

    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors> {
        cartesian::errors(
            (&self.grid, &self.sites.cells()),
            self,
            exact,
            time,
            communicator,
        )
    }

    fn unknowns(&self) -> Array<'_> {
        Array::new("unknowns", self.part().entries(2).with_width(5), |sites| {
            Ok(self.sites.unknowns(sites).into_flattened())
        })
    }
}

impl<S: Sites> Cells for OnSites<S> {
    fn points_in(&self, variable: Variable, points: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(column(points, component(variable), |it| {
            self.sites.points(it)
        }))
    }

    /// Those of the reconstruction, since the quotient of two averages is of second order.
    fn averages_in(&self, variable: Variable, cells: &[Range<usize>]) -> Result<Vec<f64>> {
        Ok(rule::simpson(
            cells,
            &self.points_in(variable, &region::points_of(cells))?,
        ))
    }

    fn values_on(&self, variable: Variable, lattice: &[Vec<f64>]) -> Result<Vec<f64>> {
        let along = |(axis, coordinates): (usize, &Vec<f64>)| self.parabolas(axis, coordinates);
        let (sites, rules): (Region, Vec<_>) = lattice.iter().enumerate().map(along).unzip();
        Ok(rule::apply(
            &rules,
            self.points_in(variable, &sites)?,
            &region::shape(&sites),
        ))
    }
}

impl<S: Sites> OnSites<S> {
    fn part(&self) -> Part {
        Part::new(self.grid.cells(), self.sites.cells())
    }

    /// From the [means](Sites::means).
    fn primitive(&self, means: Values) -> Values {
        match is_gas(self.equation) {
            true => self.equation.primitive(means),
            false => means,
        }
    }

    /// The sites that the reconstruction reads at some increasing coordinates, and their weights for each.
    fn parabolas(&self, axis: usize, coordinates: &[f64]) -> (Range<usize>, Rule) {
        let locate = |coordinate: f64| {
            let place = (coordinate - self.grid.lower()[axis]) / self.grid.spacing(axis);
            let cell = (place as usize).min(self.grid.cells()[axis] - 1);
            (cell, 2.0 * (place - cell as f64) - 1.0)
        };
        let [first, last] = [0, coordinates.len() - 1].map(|end| locate(coordinates[end]).0);
        let weights = |&coordinate: &f64| {
            let (cell, xi) = locate(coordinate);
            (2 * (cell - first)..)
                .zip(LAGRANGE.map(|[a, b, c]| a + xi * (b + xi * c)))
                .collect()
        };
        (
            2 * first..2 * last + 3,
            coordinates.iter().map(weights).collect(),
        )
    }

    /// The reconstruction at a position, if its cell is one of some. A gas is kept positive.
    fn value_at(&self, position: &[f64; 3], cells: &Region) -> Option<Values> {
        let along = |axis: usize| self.parabolas(axis, &position[axis..=axis]);
        let (sites, rules): (Region, Vec<_>) = (0..cells.len()).map(along).unzip();
        if !cells
            .iter()
            .zip(&sites)
            .all(|(own, it)| own.contains(&(it.start / 2)))
        {
            return None;
        }
        let (mut sum, mut least) = (Values::default(), [f64::INFINITY; 5]);
        for (site, values) in region::indices(&sites).zip(self.sites.points(&sites)) {
            let factor = |axis: usize| rules[axis][0][site[axis] - sites[axis].start].1;
            let weight: f64 = (0..cells.len()).map(factor).product();
            sum = array::from_fn(|n| sum[n] + weight * values[n]);
            least = array::from_fn(|n| least[n].min(values[n]));
        }
        for n in self
            .variables()
            .iter()
            .filter(|it| it.is_positive)
            .map(|it| it.index)
        {
            sum[n] = sum[n].max(least[n] / 2.0);
        }
        Some(sum)
    }

    /// The net flux out of each cell, over its volume.
    fn divergences(&self, cells: &Region) -> Vec<f64> {
        let (sites, mut sums) = (region::points_of(cells), vec![0.0; region::size(cells)]);
        let points = self.sites.points(&sites);
        for axis in 0..cells.len() {
            let slope = 1.0 / self.grid.spacing(axis);
            let weights = |other: usize| match other == axis {
                true => [-slope, 0.0, slope],
                false => rule::simpson_weights(),
            };
            let rule = |other: usize| rule::in_each_cell(cells[other].len(), &weights(other), 2);
            let rules = Vec::from_iter((0..cells.len()).map(rule));
            let velocity = Vec::from_iter(points.iter().map(|it| it[1 + axis]));
            let terms = rule::apply(&rules, velocity, &region::shape(&sites));
            sums.iter_mut()
                .zip(terms)
                .for_each(|(sum, term)| *sum += term);
        }
        sums
    }

    /// Adding 0 makes one process lose the sign of a zero, as several do.
    fn summed(&self, mut values: Vec<f64>) -> Vec<f64> {
        self.communicator.sum(&mut values);
        values.into_iter().map(|value| value + 0.0).collect()
    }
}

impl Sites for State {
    fn cells(&self) -> Region {
        self.cells()
    }

    fn points(&self, sites: &[Range<usize>]) -> Vec<Values> {
        self.primitives(self.get(sites))
    }

    fn means(&self, cells: &[Range<usize>]) -> Vec<Values> {
        match is_gas(self.equation()) {
            true => self.averages(cells),
            false => self.primitives(self.averages(cells)),
        }
    }

    fn unknowns(&self, sites: &[Range<usize>]) -> Vec<Values> {
        self.get(sites)
    }
}

impl Sites for Solver {
    fn cells(&self) -> Region {
        self.state().cells()
    }

    fn points(&self, sites: &[Range<usize>]) -> Vec<Values> {
        self.state().points(sites)
    }

    fn means(&self, cells: &[Range<usize>]) -> Vec<Values> {
        self.state().means(cells)
    }

    fn unknowns(&self, sites: &[Range<usize>]) -> Vec<Values> {
        self.state().get(sites)
    }
}

impl Sites for Stored {
    fn cells(&self) -> Region {
        self.cells.clone()
    }

    fn points(&self, sites: &[Range<usize>]) -> Vec<Values> {
        part_of(&region::points_of(&self.cells), &self.points, sites)
    }

    fn means(&self, cells: &[Range<usize>]) -> Vec<Values> {
        part_of(&self.cells, &self.means, cells)
    }

    fn unknowns(&self, _: &[Range<usize>]) -> Vec<Values> {
        unreachable!("only a running solver writes a checkpoint")
    }
}

fn part_of(whole: &Region, values: &[Values], part: &[Range<usize>]) -> Vec<Values> {
    let mut found = vec![Values::default(); region::size(part)];
    region::paste(
        (whole, values.as_flattened()),
        (part, found.as_flattened_mut()),
    );
    found
}

pub(crate) fn is_gas(equation: euler::Equation) -> bool {
    matches!(equation, euler::Equation::Euler { .. })
}

pub(crate) fn variables(equation: euler::Equation, dimension: usize) -> &'static [Variable] {
    match is_gas(equation) {
        true => Variable::of_gas(dimension),
        false => Variable::of_acoustics(dimension),
    }
}

/// Where the solver keeps a variable. It has the pressure last, also for acoustics.
pub(crate) fn component(variable: Variable) -> usize {
    match variable.is_pressure() {
        true => 4,
        false => variable.index,
    }
}

/// One component of the values in a box, which are read piece by piece to save memory.
/// The sign of a zero may depend on the ranks, so it is dropped.
fn column(region: &[Range<usize>], n: usize, read: impl Fn(&Region) -> Vec<Values>) -> Vec<f64> {
    let mut column = vec![0.0; region::size(region)];
    for piece in region::tiles(region) {
        let values = Vec::from_iter(read(&piece).iter().map(|it| it[n] + 0.0));
        region::paste((&piece, &values), (region, &mut column));
    }
    column
}

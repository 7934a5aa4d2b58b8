//! Compiled formulas in space and time, which know the key that they came from.

use active_flux_formula::text::{Entry, Error, Function, Result, Short, Value};
use active_flux_formula::{Scope, parse};
use itertools::Itertools;

use crate::equation::Variable;

/// The inputs of every formula. The first three also name the axes.
pub const INPUTS: [&str; 4] = ["x", "y", "z", "t"];
pub(crate) const TIME: usize = 3;

/// The points in the first call of a caller's function, which lie all over the domain or the run.
pub(crate) const SURVEYED: usize = 2048;

/// Formulas, of which a caller's functions may replace some.
#[derive(Clone, Debug)]
pub(crate) struct Program {
    pub formulas: active_flux_formula::Program,
    /// Each with the number of the formula that it replaces.
    pub functions: Vec<(usize, Function)>,
    pub dimension: usize,
}

impl Program {
    /// The values of each formula at the positions.
    pub fn columns(&self, positions: &[[f64; 3]], time: f64) -> Vec<Vec<f64>> {
        let mut columns = Vec::new();
        self.evaluate(positions, time, |point, index, value| {
            if index == columns.len() {
                columns.push(vec![0.0; positions.len()]);
            }
            columns[index][point] = value
        });
        columns
    }

    /// Calls `output(point, formula, value)` for each position and formula.
    fn evaluate(&self, positions: &[[f64; 3]], t: f64, mut output: impl FnMut(usize, usize, f64)) {
        let input = |point: usize, index: usize| *positions[point].get(index).unwrap_or(&t);
        self.formulas.evaluate(positions.len(), input, &mut output);
        for (index, Function(function)) in self.functions.iter().filter(|_| !positions.is_empty()) {
            let along = |axis: usize| positions.iter().map(|position| position[axis]).collect();
            let values = function((0..self.dimension).map(along).collect(), t);
            for (point, value) in values.into_iter().enumerate() {
                output(point, *index, value);
            }
        }
    }

    fn require_finite(&self, entry: &Entry, positions: &[[f64; 3]], values: &[f64]) -> Result {
        match values.iter().position(|value| !value.is_finite()) {
            Some(point) => Err(not_finite(entry, &positions[point][..self.dimension])),
            None => Ok(()),
        }
    }
}

/// One formula.
#[derive(Clone, Debug)]
pub struct Field {
    pub(crate) program: Program,
    pub(crate) entry: Entry,
}

impl Field {
    /// A function that stands for the value of an entry.
    pub fn of_function(entry: &Entry, function: Function, dimension: usize) -> Self {
        let mut scope = Scope::new(&INPUTS);
        let zero = parse("0").and_then(|zero| scope.add(&zero));
        let program = Program {
            formulas: scope.program(&[zero.expect("0 is a formula")]),
            functions: vec![(0, function)],
            dimension,
        };
        let entry = entry.clone();
        Self { program, entry }
    }

    /// Fills in its values at some positions.
    pub fn evaluate(&self, positions: &[[f64; 3]], values: &mut [f64]) {
        let fill = |point: usize, _, value| values[point] = value;
        self.program.evaluate(positions, 0.0, fill);
    }

    /// Those values, all of them finite.
    pub fn finite_values(&self, positions: &[[f64; 3]]) -> Result<Vec<f64>> {
        let mut values = vec![0.0; positions.len()];
        self.evaluate(positions, &mut values);
        let checked = self.program.require_finite(&self.entry, positions, &values);
        checked.map(|()| values)
    }
}

/// Formulas for some of the variables, evaluated together.
#[derive(Clone, Debug)]
pub struct Fields {
    pub(crate) program: Program,
    /// The variables that have one.
    pub entries: Vec<(Variable, Entry)>,
}

impl Fields {
    /// Calls `output(point, variable, value)` for each position and formula, at t = 0.
    pub fn at_start(&self, positions: &[[f64; 3]], mut output: impl FnMut(usize, Variable, f64)) {
        let named = |point, index: usize, value| output(point, self.entries[index].0, value);
        self.program.evaluate(positions, 0.0, named);
    }

    /// The values of each formula at the positions.
    pub fn columns(&self, positions: &[[f64; 3]], time: f64) -> Vec<Vec<f64>> {
        self.program.columns(positions, time)
    }

    /// The same, all of them finite.
    pub fn finite_columns(&self, positions: &[[f64; 3]], time: f64) -> Result<Vec<Vec<f64>>> {
        let columns = self.columns(positions, time);
        for ((_, entry), values) in self.entries.iter().zip(&columns) {
            self.program.require_finite(entry, positions, values)?;
        }
        Ok(columns)
    }

    /// At each point of a plane, the variables by their index, all of them finite. One without a formula is 0.
    pub fn in_plane<const N: usize>(&self, points: &[[f64; 2]], t: f64) -> Result<Vec<[f64; N]>> {
        let columns = self.finite_columns(&in_space(points), t)?;
        let mut rows = vec![[0.0; N]; points.len()];
        for ((variable, _), column) in self.entries.iter().zip(columns) {
            for (row, value) in rows.iter_mut().zip(column) {
                row[variable.index] = value;
            }
        }
        Ok(rows)
    }
}

/// The positions of points in the plane.
pub fn in_space(points: &[[f64; 2]]) -> Vec<[f64; 3]> {
    points.iter().map(|&[x, y]| [x, y, 0.0]).collect()
}

/// A position for a message.
pub fn place(position: &[f64]) -> String {
    let coordinate = |(&value, axis)| format!("{axis} = {}", Short(value));
    position.iter().zip(INPUTS).map(coordinate).join(", ")
}

/// The refusal of a formula that is not finite at a position.
pub fn not_finite(entry: &Entry, position: &[f64]) -> Error {
    let place = place(position);
    let help = match entry.value {
        Value::Function(_) | Value::Array(_) => {
            "give such points a value of their own, as with `numpy.where`"
        }
        _ => "give such points a value of their own, as in `if(x == 0, 1, sin(x)/x)`",
    };
    entry.error(format!("is not finite at {place}")).help(help)
}

/// The refusal of a value that must be positive. `place` follows the value.
pub fn not_positive(entry: &Entry, value: f64, place: &str) -> Error {
    let cause = format!("is {} at {place}, and must be positive", Short(value));
    entry.error(cause).help(NEAR_VACUUM)
}

pub(crate) const NEAR_VACUUM: &str = "for a near vacuum, give a small value such as 1e-6";

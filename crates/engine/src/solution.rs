//! What the outputs see of a state, whichever engine it comes from.

use std::any::Any;

use active_flux::{Grid, Medium};
use active_flux_case::field::Fields;
use active_flux_case::{Case, Equation, Variable};
use active_flux_formats::Array;
use active_flux_formula::text::Result;
use serde_json::{Value, json};

use crate::communicator::Communicator;
use crate::errors::Errors;

/// A state at one time. All processes call its methods together, and all get the same answer,
/// but of an array each gets its own part.
pub trait Solution: Any + Send + Sync {
    /// Those of its equation.
    fn variables(&self) -> &'static [Variable];

    /// Its numbers by name: averages, point values, coordinates and so on.
    fn arrays(&self) -> Vec<Array<'_>>;

    /// Its values on equal cells, for pictures. If it has more to show than its own cells do, it
    /// takes about `cells` of them along the longest axis, and at least `per_unknown` for each unknown.
    fn raster(&self, cells: usize, per_unknown: usize) -> Result<Raster<'_>>;

    /// For each position in turn, the reconstruction of each variable.
    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<f64>>;

    /// One for each cell.
    fn averages(&self, variable: Variable) -> Array<'_>;

    /// Those of the pressure.
    fn mean_pressures(&self) -> Array<'_> {
        let pressure = self.variables().iter().find(|it| it.is_pressure());
        self.averages(*pressure.expect("each equation has a pressure"))
    }

    /// The pressure at the centres of the cells, or the averages where a cell has no more to show.
    fn central_pressures(&self) -> Array<'_> {
        self.mean_pressures()
    }

    /// A sum of squares of all its unknowns that is about its acoustic energy, if its scheme is linear.
    fn energy(&self, _: &Equation, _: &Communicator) -> Result<Option<f64>> {
        Ok(None)
    }

    /// Its totals and energies, as the summary has them.
    fn diagnostics(&self, equation: &Equation) -> Value;

    /// Its errors against an exact solution at a time.
    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors>;

    /// Those against the table `exact`, if the case has one.
    fn errors_at_end(&self, case: &Case, communicator: &Communicator) -> Result<Errors> {
        let errors = |exact| self.errors(exact, case.time.end, communicator);
        case.exact.as_ref().map_or(Ok(Errors::default()), errors)
    }

    /// All that a checkpoint must hold.
    fn unknowns(&self) -> Array<'_>;
}

/// One value of each variable for each cell of a grid.
pub struct Raster<'a> {
    /// The cells.
    pub grid: Grid,
    /// One for each variable.
    pub arrays: Vec<Array<'a>>,
}

impl<'a> Raster<'a> {
    pub(crate) fn of_averages(grid: &Grid, solution: &'a dyn Solution) -> Self {
        let variables = solution.variables().iter();
        Self {
            grid: grid.clone(),
            arrays: variables.map(|&it| solution.averages(it)).collect(),
        }
    }
}

/// One of the arrays of `final.npz`, in memory.
#[derive(Clone)]
pub struct NamedArray {
    /// Its name there.
    pub name: String,
    /// The length of each axis.
    pub shape: Vec<usize>,
    /// Its numbers, in C order.
    pub values: Vec<f64>,
    /// Whether they are integers.
    pub is_whole: bool,
}

impl NamedArray {
    /// A copy of an array that one process has whole.
    pub fn of(array: &Array) -> Result<Self> {
        Ok(Self {
            name: array.name.clone(),
            shape: array.part.shape.clone(),
            values: array.own_values()?,
            is_whole: array.is_whole,
        })
    }
}

/// The medium of a state that only acoustics can have.
pub(crate) fn medium(equation: &Equation) -> &Medium {
    equation.medium().expect("the state is one of acoustics")
}

/// The [diagnostics](Solution::diagnostics) of acoustics.
pub(crate) fn diagnostics(
    variables: &[Variable],
    total: impl Fn(Variable) -> f64,
    [kinetic, acoustic]: [f64; 2],
    divergences: Vec<(&str, f64)>,
) -> Value {
    json!({
        "totals": Value::from_iter(variables.iter().map(|&it| (it.name, total(it)))),
        "kinetic_energy": kinetic,
        "acoustic_energy": acoustic,
        "divergences": Value::from_iter(divergences),
    })
}

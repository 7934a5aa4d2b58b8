//! All that the driver and the outputs know of a solver.

use std::any::Any;

use active_flux::{Grid, Medium, Values, Variable};
use serde_json::{Value, json};

use crate::error::Result;
use crate::field::Fields;
use crate::region::Region;
use crate::{Communicator, Errors};

/// Takes whole steps from t = 0. They need not be of one length.
///
/// No result may depend on how the steps are grouped into calls, or on the times that are asked for.
pub(crate) trait Engine {
    /// The whole steps so far.
    fn steps(&self) -> u64;

    /// The time after those steps.
    fn time(&self) -> f64;

    /// The further whole steps that fit before a time, and the time that is then left.
    ///
    /// Where steps vary this is an estimate, but it is exact once no further step fits.
    fn split(&self, time: f64) -> (u64, f64);

    /// The steps that a call should take at least, and in multiples of which it is fastest.
    fn batch(&self) -> u64;

    /// Takes at most so many whole steps, and none that would pass the time.
    fn advance(&mut self, time: f64, most: u64) -> Result;

    /// The solution after the whole steps, unless they are never taken one by one.
    fn current(&self) -> Option<&dyn Solution>;

    /// The solution at a time that is not yet past, with no effect on the steps that follow.
    fn solution_at(&mut self, time: f64) -> Result<Box<dyn Solution>>;

    /// The same at the end of a run, in place if the engine can.
    fn into_solution_at(mut self: Box<Self>, time: f64) -> Result<Box<dyn Solution>> {
        self.solution_at(time)
    }

    /// The values at some positions, at each of some times before the next whole step.
    fn values_at(&mut self, times: &[f64], positions: &[[f64; 3]]) -> Result<Vec<Vec<Values>>> {
        let row = |&time: &f64| self.solution_at(time)?.values_at(positions);
        times.iter().map(row).collect()
    }

    /// Whether a step may fail on sound input. The engine then keeps the state from before that step.
    fn can_break_down(&self) -> bool {
        false
    }

    /// The way to any time in one long piece of work, if the engine goes by that and not by its steps.
    fn leap(&self) -> Option<&Leap> {
        None
    }
}

pub(crate) type Leap = dyn Fn(f64) -> Result<Box<dyn Solution>>;

/// A state at one time. All processes call its methods together, and all get the same answer.
pub(crate) trait Solution: Any + Send + Sync {
    /// Its numbers by name: averages, point values, coordinates and so on.
    fn arrays(&self) -> Vec<Array<'_>>;

    /// Its values on equal cells, for pictures. If it has more to show than its own cells do, it
    /// takes about `cells` of them along the longest axis, and at least `per_unknown` for each unknown.
    fn raster<'a>(
        &'a self,
        cells: usize,
        per_unknown: usize,
        communicator: &'a Communicator,
    ) -> Result<Raster<'a>>;

    /// The reconstruction at some positions.
    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<Values>>;

    /// The averages in the cells that this process holds. It asks no other process.
    fn own_averages(&self, variable: Variable) -> Result<(Region, Vec<f64>)>;

    /// Its totals and energies, as the summary has them.
    fn diagnostics(&self, medium: &Medium) -> Value;

    /// Its errors against an exact solution at a time.
    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors>;

    /// Hands over, piece by piece, all that a checkpoint must hold.
    fn unknowns(&self, visit: &mut dyn FnMut(&[f64]) -> Result) -> Result;
}

/// An array that may be too large to hold at once.
pub(crate) struct Array<'a> {
    pub name: String,
    pub shape: Vec<usize>,
    pub values: Box<ArrayValues<'a>>,
    /// Whether its numbers are written as integers.
    pub is_whole: bool,
}

impl<'a> Array<'a> {
    pub fn new(
        name: &str,
        shape: &[usize],
        values: impl Fn(&Region) -> Result<Vec<f64>> + 'a,
    ) -> Self {
        Self {
            name: name.into(),
            shape: shape.into(),
            values: Box::new(values),
            is_whole: false,
        }
    }
}

type ArrayValues<'a> = dyn Fn(&Region) -> Result<Vec<f64>> + 'a;

/// One value of each variable for each cell of a grid.
pub(crate) struct Raster<'a> {
    pub grid: Grid,
    pub variables: &'static [Variable],
    pub values: Box<RasterValues<'a>>,
}

type RasterValues<'a> = dyn Fn(Variable, &Region) -> Result<Vec<f64>> + 'a;

/// The [diagnostics](Solution::diagnostics) of acoustics.
pub(super) fn diagnostics(
    variables: &[Variable],
    totals: Values,
    [kinetic, acoustic]: [f64; 2],
    divergences: Vec<(&str, f64)>,
) -> Value {
    json!({
        "totals": Value::from_iter(variables.iter().map(|&variable| (variable.name(), totals[variable]))),
        "kinetic_energy": kinetic,
        "acoustic_energy": acoustic,
        "divergences": Value::from_iter(divergences),
    })
}

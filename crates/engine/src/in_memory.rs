//! Running a case on one process, with no files.

use std::any::Any;

use active_flux::State;
use active_flux_case::Case;
use active_flux_formula::text::{Error, Result};

use crate::communicator::Communicator;
use crate::errors::Errors;
use crate::grid::initial;
use crate::solution::Solution;
use crate::start::quietly;

/// The state at t = 0, for acoustics on a grid.
pub fn initial_state(case: &Case) -> Result<State> {
    let cartesian = case.problem.domain.cartesian().ok_or_else(other_cells)?;
    let grid = case.problem.method.grid(cartesian)?;
    initial::projected(case, initial::given(case, &grid, &Communicator::default())?)
}

/// The state at the end, for acoustics on a grid.
pub fn final_state(case: &Case) -> Result<State> {
    state(quietly(case)?.last_solution(case.time.end)?)
}

/// The states at some times, which must not decrease. They are the solver's on a grid, and those
/// of `active-flux-triangles` on triangles.
pub fn states_at<S: Any>(case: &Case, times: &[f64]) -> Result<Vec<S>> {
    let mut timeline = quietly(case)?;
    let state_at = |&time: &f64| state(timeline.solution_at(time)?);
    times.iter().map(state_at).collect()
}

/// The errors at the end against the table `exact`, if there is one, and the steps to there.
pub fn errors_at_end(case: &Case) -> Result<(Errors, u64)> {
    let (mut timeline, end) = (quietly(case)?, case.time.end);
    let last = timeline.last_solution(end)?;
    let errors = last.errors_at_end(case, &Communicator::default())?;
    Ok((errors, timeline.steps_to(end)))
}

fn state<S: Any>(solution: Box<dyn Solution>) -> Result<S> {
    let state = (solution as Box<dyn Any>).downcast();
    state.map(|state| *state).map_err(|_| other_cells())
}

fn other_cells() -> Error {
    Error::failed("the case has another kind of cells")
}

//! Running a case with no files.

use std::any::Any;

use active_flux::{Simd, State};

use super::{Engine, Solution, Start};
use crate::error::{Error, Result};
use crate::{Case, Communicator, Errors};

impl Case {
    /// The state at the end, on a grid.
    pub fn final_state(&self) -> Result<State> {
        state(self.final_solution()?.0)
    }

    /// The states at some times, which must not decrease. They are the solver's on a grid, and those
    /// of `active-flux-triangles` on triangles.
    pub fn states_at<S: Any>(&self, times: &[f64]) -> Result<Vec<S>> {
        let mut engine = self.engine()?;
        times
            .iter()
            .map(|&time| state(engine.solution_at(time)?))
            .collect()
    }

    /// With the number of steps to it.
    pub(crate) fn final_solution(&self) -> Result<(Box<dyn Solution>, u64)> {
        let (mut engine, end) = (self.engine()?, self.time.end);
        engine.advance(end, u64::MAX)?;
        let steps = engine.steps() + u64::from(engine.split(end).1 > 0.0);
        Ok((engine.into_solution_at(end)?, steps))
    }

    /// The errors of a state against the `exact` table. There are none if the case has no such table.
    pub fn errors(&self, state: &State, time: f64) -> Result<Errors> {
        self.errors_of(state, time)
    }

    pub(crate) fn errors_of(&self, solution: &dyn Solution, time: f64) -> Result<Errors> {
        let errors = |exact| solution.errors(exact, time, &Communicator::default());
        self.exact.as_ref().map_or(Ok(Errors::default()), errors)
    }

    fn engine(&self) -> Result<Box<dyn Engine>> {
        let start = Start {
            case: self,
            simd: Simd::best(),
            communicator: &Communicator::default(),
        };
        start.quietly()
    }
}

fn state<S: Any>(solution: Box<dyn Solution>) -> Result<S> {
    let state = (solution as Box<dyn Any>).downcast();
    state
        .map(|state| *state)
        .map_err(|_| Error::failed("the case has another kind of cells"))
}

//! Running a case with no files.

use std::any::Any;

use active_flux::{Simd, State};

use super::{Engine, Solution, Start};
use crate::error::{Error, Result};
use crate::{Case, Communicator, Errors};

impl Case {
    /// The state at the end.
    pub fn final_state(&self) -> Result<State> {
        state(self.engine()?.into_solution_at(self.time.end)?)
    }

    /// The states at some times, which must not decrease.
    pub fn states_at(&self, times: &[f64]) -> Result<Vec<State>> {
        let mut engine = self.engine()?;
        times
            .iter()
            .map(|&time| state(engine.solution_at(time)?))
            .collect()
    }

    /// The errors of a state against the `exact` table. There are none if the case has no such table.
    pub fn errors(&self, state: &State, time: f64) -> Result<Errors> {
        let errors = |exact| state.errors(exact, time, &Communicator::default());
        self.exact.as_ref().map_or(Ok(Errors::default()), errors)
    }

    fn engine(&self) -> Result<Box<dyn Engine>> {
        let start = Start {
            case: self,
            simd: Simd::best(),
            communicator: &Communicator::default(),
        };
        start.with_state(self.initial_state()?)
    }
}

fn state(solution: Box<dyn Solution>) -> Result<State> {
    let state = (solution as Box<dyn Any>).downcast();
    state
        .map(|state| *state)
        .map_err(|_| Error::failed("the case has no Cartesian grid"))
}

//! The state at t = 0.

use active_flux::State;

use crate::case::Initial;
use crate::error::{Error, Result};
use crate::{Case, Communicator, field};

impl Case {
    /// The state at t = 0.
    pub fn initial_state(&self) -> Result<State> {
        self.projected(self.given_state(&Communicator::default())?)
    }

    /// The initial data as the case gives them, before any projection.
    pub(super) fn given_state(&self, communicator: &Communicator) -> Result<State> {
        let Initial { formulas, arrays } = &self.initial;
        match arrays {
            None => self.sampled(formulas),
            Some(arrays) if formulas.entries.is_empty() => {
                arrays.fill(self.blank_state()?, communicator)
            }
            Some(arrays) => arrays.fill(self.sampled(formulas)?, communicator),
        }
    }

    fn sampled(&self, fields: &field::Fields) -> Result<State> {
        let sampled = State::sample_batched(&self.grid, |positions, values| {
            fields.evaluate(positions, 0.0, |point, variable, value| {
                values[point][variable] = value
            });
        });
        sampled.map_err(|error| match error {
            active_flux::Error::ValueNotFinite {
                variable, position, ..
            } => {
                let entry = self.entry(&format!("initial.{variable}"));
                field::not_finite(entry, &position[..self.grid.dimension()])
            }
            _ => self.refusal(error),
        })
    }

    pub(super) fn blank_state(&self) -> Result<State> {
        State::zeros(&self.grid).map_err(|error| self.refusal(error))
    }

    pub(super) fn projected(&self, state: State) -> Result<State> {
        if !self.project {
            return Ok(state);
        }
        active_flux_periodic::project(&state, &self.table(), &self.medium, self.time.dt)
            .map_err(|error| self.entry("initial.project").refused(error))
    }

    /// What the solver refuses before its first step is bad input.
    pub(super) fn refusal(&self, error: active_flux::Error) -> Error {
        match error {
            active_flux::Error::OutOfMemory { .. } => self.entry("grid.cells").refused(error),
            _ => Error::input(error),
        }
    }
}

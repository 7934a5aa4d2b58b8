//! One step after the other.

use std::mem;
use std::sync::Arc;

use active_flux::Simd;

use crate::domain::Domain;
use crate::equation::Equation;
use crate::state::State;
use crate::step::Step;

/// Takes steps of any length. The results are the same bit for bit with any threads and processes,
/// and do not depend on the steps that are not kept.
pub struct Solver {
    state: State,
    /// Where a step writes.
    later: State,
    step: Step,
    /// The [crossing time](Self::crossing_time) of the state.
    crossing_time: f64,
    /// That of the later state, if the step's fields hold the survey of that one.
    later_crossing_time: Option<f64>,
}

/// A step gave values that no other can start from.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("the state breaks down at {position:?}")]
pub struct Breakdown {
    /// The centre of the first cell that has them.
    pub position: [f64; 2],
}

impl Solver {
    /// Starts from a state, whose values on the sides an inflow will hold.
    pub fn new(
        state: State,
        is_limited: bool,
        simd: Simd,
    ) -> Result<Self, Box<dyn std::error::Error>> {
        let mut solver = Self {
            later: State::blank(Arc::clone(&state.domain), state.equation),
            step: Step::new(&state, is_limited, simd.try_into()?),
            state,
            crossing_time: 0.0,
            later_crossing_time: None,
        };
        solver.edit(|_| Ok::<_, Breakdown>(()))?;
        Ok(solver)
    }

    /// Its memory on a domain, beside that of its state.
    pub fn bytes(domain: &Domain) -> usize {
        State::bytes(domain) + Step::bytes(domain)
    }

    /// Changes the unknowns.
    pub fn edit<E: From<Breakdown>>(
        &mut self,
        edit: impl FnOnce(&mut State) -> Result<(), E>,
    ) -> Result<(), E> {
        edit(&mut self.state)?;
        // The first survey sets the points on the sides and those of other processes, on which the
        // second one's centres depend.
        survey(&mut self.step, &mut self.state)?;
        self.crossing_time = survey(&mut self.step, &mut self.state)?;
        Ok(())
    }

    /// The state after the steps that were kept.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The time in which its fastest wave crosses a cell.
    pub fn crossing_time(&self) -> f64 {
        self.crossing_time
    }

    /// The state some time later. It replaces the solver's own only if it is [kept](Self::keep).
    pub fn step(&mut self, length: f64) -> Result<&State, Breakdown> {
        if length == 0.0 {
            return Ok(&self.state);
        } else if self.later_crossing_time.replace(f64::NAN).is_some() {
            survey(&mut self.step, &mut self.state)?;
        }
        match self.state.equation {
            Equation::Euler(gas) => self.step.take(gas, length, &self.state, &mut self.later),
            Equation::Acoustics(sound) => {
                self.step.take(sound, length, &self.state, &mut self.later)
            }
        }
        self.later_crossing_time = Some(survey(&mut self.step, &mut self.later)?);
        Ok(&self.later)
    }

    /// Goes on from the result of the last step.
    pub fn keep(&mut self) {
        if let Some(crossing_time) = self.later_crossing_time.take() {
            mem::swap(&mut self.state, &mut self.later);
            self.crossing_time = crossing_time;
        }
    }
}

fn survey(step: &mut Step, state: &mut State) -> Result<f64, Breakdown> {
    let crossing_time = match state.equation {
        Equation::Euler(gas) => step.survey(gas, state),
        Equation::Acoustics(sound) => step.survey(sound, state),
    };
    crossing_time.map_err(|position| Breakdown { position })
}

//! Taking a state forward in time.

use std::sync::Arc;
use std::{fmt, mem};

use active_flux::{Clock, Simd};

use crate::physics::Equation;
use crate::state::State;
use crate::step::Step;

/// Takes steps from t = 0, each as long as its fastest wave allows.
///
/// The results are the same bit for bit with any threads and processes, whatever times are asked for.
pub struct Solver {
    state: State,
    /// Where a step writes.
    spare: State,
    step: Step,
    cfl: f64,
    /// If all steps have one length.
    clock: Option<Clock>,
    /// The length of the next step.
    dt: f64,
    steps: u64,
    time: f64,
}

/// A step gave values that no other can start from. The solver keeps those from before it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Breakdown {
    /// The centre of the first cell that has them.
    pub position: [f64; 2],
    /// The end of that step.
    pub time: f64,
}

impl Solver {
    /// Starts from a state, whose values on the sides an inflow will hold.
    pub fn new(
        state: State,
        cfl: f64,
        is_limited: bool,
        simd: Simd,
    ) -> Result<Self, Box<dyn std::error::Error>> {
        let mut solver = Self {
            spare: State::blank(Arc::clone(&state.domain), state.equation),
            step: Step::new(&state, is_limited, simd.arch()?),
            state,
            cfl,
            clock: None,
            dt: 0.0,
            steps: 0,
            time: 0.0,
        };
        solver.survey_afresh()?;
        Ok(solver)
    }

    /// Gives all steps one length, which suits acoustics.
    #[must_use]
    pub fn with_time_step(self, dt: f64) -> Self {
        Self {
            clock: Some(Clock::new(dt)),
            dt,
            ..self
        }
    }

    /// Goes on after some steps, from the unknowns that `edit` sets.
    pub fn resume<E: From<Breakdown>>(
        &mut self,
        steps: u64,
        time: f64,
        edit: impl FnOnce(&mut State) -> Result<(), E>,
    ) -> Result<(), E> {
        (self.steps, self.time) = (steps, time);
        edit(&mut self.state)?;
        Ok(self.survey_afresh()?)
    }

    /// The further whole steps that fit before a time, and the time that is then left. Unless no
    /// step fits, this is an estimate.
    pub fn split(&self, time: f64) -> (u64, f64) {
        match self.clock.map(|clock| clock.split(time)) {
            Some((steps, rest)) => (steps.saturating_sub(self.steps), rest),
            None if self.time + self.dt > time => (0, (time - self.time).max(0.0)),
            None => (
                (((time - self.time) / self.dt) as u64).max(1),
                (time - self.time) % self.dt,
            ),
        }
    }

    /// Takes at most so many whole steps, and none that would pass the time.
    pub fn advance(&mut self, time: f64, most: u64) -> Result<(), Breakdown> {
        for _ in 0..most {
            if self.split(time).0 == 0 {
                break;
            }
            let end = self
                .clock
                .map_or(self.time + self.dt, |clock| clock.time(self.steps + 1));
            let crossing = self.step_aside(self.dt, end)?;
            mem::swap(&mut self.state, &mut self.spare);
            (self.steps, self.time) = (self.steps + 1, end);
            self.set_next_step(crossing);
        }
        Ok(())
    }

    /// Looks at the state at a time that is not yet past. The rest after the last whole step is one
    /// shorter step, taken aside.
    pub fn look_at(&mut self, time: f64) -> Result<&State, Breakdown> {
        self.advance(time, u64::MAX)?;
        let (_, rest) = self.split(time);
        if rest == 0.0 {
            return Ok(&self.state);
        }
        self.step_aside(rest, time)?;
        self.survey()?;
        Ok(&self.spare)
    }

    /// A copy of that state.
    pub fn state_at(&mut self, time: f64) -> Result<State, Breakdown> {
        self.look_at(time).cloned()
    }

    /// The state after the whole steps so far.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The number of those steps.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The time after them.
    pub fn time(&self) -> f64 {
        self.time
    }

    /// The length of the next whole step.
    pub fn dt(&self) -> f64 {
        self.dt
    }

    /// Writes and surveys the spare state.
    fn step_aside(&mut self, dt: f64, time: f64) -> Result<f64, Breakdown> {
        match self.state.equation {
            Equation::Euler(gas) => self.step.take(gas, dt, &self.state, &mut self.spare),
            Equation::Acoustics(acoustics) => {
                self.step.take(acoustics, dt, &self.state, &mut self.spare)
            }
        }
        survey(&mut self.step, &mut self.spare).or_else(|position| {
            self.survey()?;
            Err(Breakdown { position, time })
        })
    }

    /// The first survey sets the points on the sides and those of other processes, on which the
    /// second one's centres depend.
    fn survey_afresh(&mut self) -> Result<(), Breakdown> {
        self.survey().and_then(|()| self.survey())
    }

    fn survey(&mut self) -> Result<(), Breakdown> {
        let crossing = survey(&mut self.step, &mut self.state).map_err(|position| Breakdown {
            position,
            time: self.time,
        })?;
        self.set_next_step(crossing);
        Ok(())
    }

    fn set_next_step(&mut self, crossing: f64) {
        if self.clock.is_none() {
            self.dt = self.cfl * crossing;
        }
    }
}

fn survey(step: &mut Step, state: &mut State) -> Result<f64, [f64; 2]> {
    match state.equation {
        Equation::Euler(gas) => step.survey(gas, state),
        Equation::Acoustics(acoustics) => step.survey(acoustics, state),
    }
}

impl fmt::Display for Breakdown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the state breaks down at {:?} at t = {}",
            self.position, self.time
        )
    }
}

impl std::error::Error for Breakdown {}

//! Any scheme, one step after the other.

use active_flux::{Medium, State};

use crate::convolution::{Convolution, Tap};
use crate::fields::Fields;
use crate::problem::Problem;
use crate::{Error, Table};

/// Steps a [`Table`] on a periodic grid, as [`Solver`](active_flux::Solver) steps the paper's
/// scheme.
///
/// It reads from a state only the lattices that the scheme has. In the states that it returns,
/// every other value is the mean of the nearest ones on those lattices.
pub struct Stepper {
    problem: Problem,
    fields: Fields,
    state: State,
    steps: u64,
}

impl Stepper {
    /// Starts from `state` at t = 0. It is for the caller to keep `dt` within the scheme's limit.
    ///
    /// # Errors
    ///
    /// If the grid is not periodic or does not suit the table.
    pub fn new(state: State, table: &Table, medium: &Medium, dt: f64) -> Result<Self, Error> {
        let problem = Problem::new(&state, table, medium, dt)?;
        let fields = problem.fields(&state);
        drop(state);
        let state = problem.state(&fields, 0)?;
        Ok(Self {
            problem,
            fields,
            state,
            steps: 0,
        })
    }

    /// Says that the state is the one after this many steps, to resume a run.
    #[must_use]
    pub fn steps_taken(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    /// The state after the whole steps so far.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// Takes whole steps.
    ///
    /// # Errors
    ///
    /// At the first step whose result is not finite.
    pub fn advance(&mut self, steps: u64) -> Result<(), Error> {
        if steps == 0 {
            return Ok(());
        }
        let step = self.step(self.problem.dt)?;
        for _ in 0..steps {
            self.fields = step.apply(&self.fields);
            self.steps += 1;
            self.fields.check_finite(self.steps)?;
        }
        self.state = self.problem.state(&self.fields, self.steps)?;
        Ok(())
    }

    /// Takes the whole steps up to `time`, and then a shorter one on a copy.
    ///
    /// # Errors
    ///
    /// If the time has passed, or the state stops being finite.
    pub fn state_at(&mut self, time: f64) -> Result<State, Error> {
        let (steps, remainder) = self.problem.split(time)?;
        let Some(further) = steps.checked_sub(self.steps) else {
            let now = self.steps as f64 * self.problem.dt;
            return Err(Error::Unsuitable(format!(
                "t = {time} has passed: the run is at t = {now}"
            )));
        };
        self.advance(further)?;
        match remainder {
            Some(dt) => self
                .problem
                .state(&self.step(dt)?.apply(&self.fields), steps),
            None => Ok(self.state.try_clone()?),
        }
    }

    /// A itself, in the state's own units, so that a stored state resumes with the same bits.
    fn step(&self, dt: f64) -> Result<Convolution, Error> {
        let units = self.problem.units();
        let mut step = self.problem.increment(dt)?;
        for (target, row) in step.rows.iter_mut().enumerate() {
            for tap in row.iter_mut() {
                tap.weight *= units[target] / units[tap.source];
            }
            row.push(Tap::new(target, [0; 3], 1.0));
        }
        Ok(step)
    }
}

//! The ways to get a state through time, behind one face.

use std::time::Instant;

use active_flux::{Clock, Simd, Solver, State};
use active_flux_periodic::{self as periodic, Fourier};

use crate::Case;
use crate::case::{Shape, Source};
use crate::error::{Error, Result};
use crate::signal::{PerFile, Signal};

/// A run in progress. It has a stepper, or takes its steps at once by Fourier's method.
///
/// It has both if receivers need every step of a Fourier run.
pub(crate) struct Stepping {
    stepper: Option<Box<dyn Stepper>>,
    fourier: Option<Fourier>,
    clock: Clock,
    steps: u64,
    /// The wall time spent in steps.
    pub seconds: f64,
}

/// Takes one step after the other.
trait Stepper {
    fn state(&self) -> &State;
    fn advance(&mut self, steps: u64) -> Result;
    /// Takes a shorter step on a copy.
    fn state_at(&mut self, time: f64) -> Result<State>;
    /// Takes a shorter step, in place if it can.
    fn into_state_at(self: Box<Self>, time: f64) -> Result<State>;
}

impl Stepping {
    pub fn start(case: &Case, initial: State, simd: Simd) -> Result<Self> {
        let fourier = fourier(case, &initial)?;
        Self::new(case, fourier, case.is_stepped().then_some(initial), 0, simd)
    }

    /// Goes on from what [`Self::state`] gave after some steps.
    pub fn resume(case: &Case, state: Option<State>, steps: u64, simd: Simd) -> Result<Self> {
        let fourier = if case.time.fourier {
            fourier(case, &case.initial_state()?)?
        } else {
            None
        };
        Self::new(case, fourier, state, steps, simd)
    }

    fn new(
        case: &Case,
        fourier: Option<Fourier>,
        state: Option<State>,
        steps: u64,
        simd: Simd,
    ) -> Result<Self> {
        let stepper = state
            .map(|state| stepper(case, state, steps, simd))
            .transpose()?;
        Ok(Self {
            stepper,
            fourier,
            clock: case.clock(),
            steps,
            seconds: 0.0,
        })
    }

    /// The number of whole steps from t = 0.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The state after the whole steps, unless they are never taken one by one.
    pub fn state(&self) -> Option<&State> {
        self.stepper.as_ref().map(|stepper| stepper.state())
    }

    /// What gives the states at the output times, in a Fourier run.
    pub fn fourier(&self) -> Option<&Fourier> {
        self.fourier.as_ref()
    }

    pub fn advance_to(&mut self, steps: u64) -> Result {
        let further = steps
            .checked_sub(self.steps)
            .ok_or_else(|| Error::failed("a run cannot go back in time"))?;
        if let Some(stepper) = &mut self.stepper {
            timed(&mut self.seconds, || stepper.advance(further))?;
        }
        self.steps = steps;
        Ok(())
    }

    /// Shows the state at `time` to the visitor, with no effect on the steps that follow.
    pub fn visit<T>(&mut self, time: f64, visitor: impl FnOnce(&State) -> Result<T>) -> Result<T> {
        let (steps, remainder) = self.clock.split(time);
        self.advance_to(steps)?;
        let aside = match (&self.fourier, &mut self.stepper) {
            (Some(fourier), _) => timed(&mut self.seconds, || fourier.state_at(time))?,
            (None, Some(stepper)) if remainder == 0.0 => return visitor(stepper.state()),
            (None, Some(stepper)) => timed(&mut self.seconds, || stepper.state_at(time))?,
            (None, None) => unreachable!("{HAS_A_METHOD}"),
        };
        visitor(&aside)
    }

    /// The state at `time`, and the wall time spent in all steps.
    pub fn finish(mut self, time: f64) -> Result<(State, f64)> {
        let state = timed(&mut self.seconds, || match self.fourier {
            Some(fourier) => Ok(fourier.state_at(time)?),
            None => self.stepper.expect(HAS_A_METHOD).into_state_at(time),
        })?;
        Ok((state, self.seconds))
    }
}

const HAS_A_METHOD: &str = "only a Fourier run lacks a stepper";

fn timed<T>(seconds: &mut f64, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    *seconds += start.elapsed().as_secs_f64();
    result
}

fn fourier(case: &Case, initial: &State) -> Result<Option<Fourier>> {
    let fourier = case
        .time
        .fourier
        .then(|| Fourier::new(initial, &case.table(), &case.medium, case.time.dt));
    fourier
        .transpose()
        .map_err(|error| case.entry("time.method").refused(error))
}

fn stepper(case: &Case, state: State, steps: u64, simd: Simd) -> Result<Box<dyn Stepper>> {
    if let Some(scheme) = &case.scheme {
        let stepper = periodic::Stepper::new(state, &scheme.table, &case.medium, case.time.dt);
        return Ok(Box::new(
            stepper
                .map_err(|error| case.entry("scheme").refused(error))?
                .steps_taken(steps),
        ));
    }
    let builder = Solver::builder(state)
        .medium(case.medium.clone())
        .time_step(case.time.dt)
        .simd(simd)
        .steps_taken(steps);
    let mut breakpoints = PerFile::new();
    let builder = case.sources.iter().fold(builder, |builder, given| {
        builder
            .source(source(given).breakpoints(breakpoints.get(&given.signal, Signal::breakpoints)))
    });
    Ok(Box::new(
        builder.build().map_err(|error| case.refusal(error))?,
    ))
}

fn source(source: &Source) -> active_flux::Source {
    let Source {
        variable,
        shape,
        signal,
        ..
    } = source.clone();
    let signal = move |time| signal.at(time);
    let source = match shape {
        Shape::Point(position) => active_flux::Source::point(position, signal),
        Shape::Formula(field) => active_flux::Source::shape_batched(
            move |positions, values| field.evaluate(positions, 0.0, values),
            signal,
        ),
    };
    source.variable(variable)
}

impl Stepper for Solver {
    fn state(&self) -> &State {
        self.state()
    }

    fn advance(&mut self, steps: u64) -> Result {
        Ok(self.advance(steps)?)
    }

    fn state_at(&mut self, time: f64) -> Result<State> {
        Ok(self.state_at(time)?)
    }

    fn into_state_at(self: Box<Self>, time: f64) -> Result<State> {
        Ok((*self).into_state_at(time)?)
    }
}

impl Stepper for periodic::Stepper {
    fn state(&self) -> &State {
        self.state()
    }

    fn advance(&mut self, steps: u64) -> Result {
        Ok(self.advance(steps)?)
    }

    fn state_at(&mut self, time: f64) -> Result<State> {
        Ok(self.state_at(time)?)
    }

    fn into_state_at(mut self: Box<Self>, time: f64) -> Result<State> {
        Stepper::state_at(&mut *self, time)
    }
}

//! The steps of a run, and times at even intervals.

use active_flux::Clock;

/// A time this close to the end, in relative terms, is the end.
pub(crate) const ROUND_OFF: f64 = 1e-12;

/// From t = 0 to the end.
#[derive(Clone)]
pub struct Time {
    /// The time at which a run ends.
    pub end: f64,
    /// That of a whole step.
    pub cfl: f64,
    /// Whether the case names it.
    pub(crate) is_cfl_given: bool,
    /// The length of a whole step, unless each follows from the solution.
    pub dt: Option<f64>,
    /// The steps to the end, a shorter last one included. Without `dt`, it is estimated from the initial data.
    pub steps: u64,
}

impl Time {
    /// With steps of one length. At CFL 1 they would have the length `crossing`.
    pub(crate) fn of_equal_steps(end: f64, dt: f64, crossing: f64) -> Self {
        let (whole, rest) = Clock::new(dt).split(end);
        Self {
            end,
            cfl: dt / crossing,
            is_cfl_given: false,
            dt: Some(dt),
            steps: whole + u64::from(rest > 0.0),
        }
    }

    /// When the steps fall, if they have one length.
    pub fn clock(&self) -> Option<Clock> {
        self.dt.map(Clock::new)
    }
}

/// The times from 0 that lie evenly apart, before the end.
#[derive(Clone, Copy)]
pub struct Regular {
    pub(crate) every: f64,
    pub(crate) count: u64,
}

impl Regular {
    pub(crate) fn before(end: f64, every: f64) -> Self {
        let count = (end / every * (1.0 - ROUND_OFF)).ceil() as u64;
        Self { every, count }
    }

    /// The time with an index, if there are so many.
    pub fn time(self, index: u64) -> Option<f64> {
        (index < self.count).then_some(index as f64 * self.every)
    }
}

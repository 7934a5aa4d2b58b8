//! The error of each solver at its best setting, and its time on the same copies of a domain.

use super::driver::Driver;
use super::method::{Method, Run};
use super::problem::{Domain, Problem};
use crate::error::Result;

/// A method of lines must reach the error with these shares of its time step too.
const SMALLER_STEPS: [f64; 2] = [0.5, 0.25];
/// Of a longer run only the first steps are timed, as all cost the same.
const SAMPLE_SECONDS: f64 = 0.1;
/// A sample is repeated for this long, and the fastest one counts.
const REPEAT_SECONDS: f64 = 0.3;
/// Each time that decides a ratio is the best of this many.
const ROUNDS: usize = 3;
/// A run that would take longer than this may be timed on fewer copies.
const PATIENCE: f64 = 20.0;

/// A method, its cells along all copies of the domain, and the limit of its CFL number.
pub type Setting = (Method, usize, f64);

pub struct Race {
    pub problem: Problem,
    /// The mean error in p to reach.
    pub target: f64,
    /// Along each axis.
    pub copies: usize,
    pub settings: &'static [Setting],
}

pub struct Entry {
    pub run: Run,
    pub error: f64,
    /// The largest error with smaller steps, where the rule applies.
    pub error_with_smaller_steps: Option<f64>,
    pub seconds: f64,
    /// The part of the run that is timed.
    pub sample: Run,
    /// The same method on coarser grids, for the plot.
    pub coarser: Vec<Entry>,
}

impl Race {
    /// Measures every setting. For the plot, the first of each family gets coarser grids too.
    pub fn run(&self, driver: &mut Driver) -> Result<Vec<Entry>> {
        let mut entries: Vec<Entry> = Vec::new();
        for &(method, cells, cfl) in self.settings {
            let domain = self.problem.on(self.copies, cells);
            let mut entry = Entry::new(Run::new(method, domain, cfl), driver)?;
            if method.is_method_of_lines() {
                let (tile, mut errors) = (domain.tile().0, Vec::new());
                for share in SMALLER_STEPS {
                    let run = Run::new(method, tile, share * entry.run.cfl());
                    errors.push(run.solve(driver)?.error);
                }
                entry.error_with_smaller_steps = errors.into_iter().max_by(f64::total_cmp);
            }
            let is_related = |other: &Entry| other.run.method.family() == method.family();
            if !entries.iter().any(is_related) {
                for run in coarser(entry.run, cfl) {
                    entry.coarser.push(Entry::new(run, driver)?);
                }
            }
            entries.push(entry);
        }
        // The times are taken in turn, under the same load.
        for round in 0..ROUNDS {
            for entry in &mut entries {
                entry.time(driver)?;
                for coarse in entry.coarser.iter_mut().filter(|_| round == 0) {
                    coarse.time(driver)?;
                }
            }
        }
        Ok(entries)
    }
}

/// Two runs with fewer cells, and steps that keep the errors in time and in space in balance.
fn coarser(run: Run, cfl: f64) -> [Run; 2] {
    let Run { method, domain, .. } = run;
    let is_smooth = domain.problem != Problem::Square;
    // The share of the cells in each, the power by which the CFL number rises, and its limit.
    let (share, power, limit) = match method {
        Method::SharpClaw(order) if is_smooth => (0.65, f64::from(order) / 4.0 - 1.0, 2.0),
        Method::Leapfrog(order) if is_smooth => (0.85, f64::from(order) / 2.0 - 1.0, 0.4),
        Method::Corrected(order, _) => (0.85, f64::from(order) / 4.0 - 1.0, 0.4),
        _ => (0.65, 0.0, cfl),
    };
    [share * share, share].map(|share: f64| {
        let per_copy = share * domain.cells as f64 / domain.copies as f64;
        let cells = per_copy.round() as usize * domain.copies;
        let rise = (domain.cells as f64 / cells as f64).powf(power);
        Run::new(method, Domain { cells, ..domain }, (cfl * rise).min(limit))
    })
}

impl Entry {
    /// Finds the error on the least part of the grid that repeats, which has that of the whole.
    fn new(run: Run, driver: &mut Driver) -> Result<Self> {
        let (tile, mut count) = run.domain.tile();
        let on = |domain| Run { domain, ..run };
        let outcome = on(tile).solve(driver)?;
        let dimension = tile.problem.dimension() as i32;
        let seconds = |count: usize| outcome.seconds * (count as f64).powi(dimension);
        let step = |count: usize| seconds(count) / run.steps as f64;
        if seconds(count) > PATIENCE {
            let is_quick = |count: &usize| 3.0 * step(*count) <= SAMPLE_SECONDS;
            count = (1..=count).rfind(is_quick).unwrap_or(1);
        }
        // The paper's scheme takes three steps in a sweep.
        let steps = ((SAMPLE_SECONDS / step(count)).ceil() as u64).next_multiple_of(3);
        Ok(Self {
            run,
            error: outcome.error,
            error_with_smaller_steps: None,
            seconds: f64::INFINITY,
            sample: Run {
                steps: steps.min(run.steps),
                ..on(tile.repeated(count))
            },
            coarser: Vec::new(),
        })
    }

    fn time(&mut self, driver: &mut Driver) -> Result<()> {
        let dimension = self.run.domain.problem.dimension() as i32;
        let work = |run: Run| (run.domain.cells as f64).powi(dimension) * run.steps as f64;
        let seconds = self.sample.time(driver, REPEAT_SECONDS)?;
        self.seconds = (seconds * work(self.run) / work(self.sample)).min(self.seconds);
        Ok(())
    }

    pub fn reaches(&self, target: f64) -> bool {
        self.error <= target && self.error_with_smaller_steps.is_none_or(|e| e <= target)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_setting_that_lives_on_cancelling_errors_does_not_count() {
        let domain = Problem::Far.on(4, 56);
        let run = Run::new(Method::Leapfrog(16), domain, 0.001);
        let entry = |error, smaller| Entry {
            run,
            error,
            error_with_smaller_steps: Some(smaller),
            seconds: 1.0,
            sample: run,
            coarser: Vec::new(),
        };
        assert!(entry(9e-6, 6e-6).reaches(1e-5));
        assert!(!entry(9e-6, 2e-5).reaches(1e-5));
        assert!(!entry(f64::NAN, 6e-6).reaches(1e-5));
    }
}

//! Finer and finer grids for every solver in turn, until each reaches an error.

use super::driver::Driver;
use super::method::Setting;
use super::problem::Problem;
use crate::error::Result;

/// Each grid has this many times the cells of the last along a side, and takes about twice as long.
const REFINEMENT: f64 = 1.26;
/// A solver gets no finer grid after a run of this many seconds.
const PATIENCE: f64 = 5.0;

pub struct Race {
    pub problem: Problem,
    pub end: f64,
    /// The errors to reach, in falling order.
    pub targets: Vec<f64>,
    /// This solver comes first.
    pub entrants: Vec<Entrant>,
}

pub struct Entrant {
    pub setting: Setting,
    first_cells: usize,
    /// From coarse to fine.
    pub runs: Vec<Run>,
}

#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub cells: f64,
    pub seconds: f64,
    pub error: f64,
}

impl Race {
    pub fn new(problem: Problem, end: f64, targets: Vec<f64>, entrants: Vec<Entrant>) -> Self {
        Self {
            problem,
            end,
            targets,
            entrants,
        }
    }

    pub fn run(&mut self, driver: &mut Driver) -> Result<()> {
        let mut solve = |setting: Setting, cells: f64| -> Result<Run> {
            let outcome = setting.solve(self.problem, cells as usize, self.end, driver)?;
            Ok(Run {
                cells,
                seconds: outcome.seconds,
                error: outcome.pressure_error,
            })
        };
        while self
            .entrants
            .iter()
            .any(|entrant| entrant.next_cells(&self.targets).is_some())
        {
            for entrant in &mut self.entrants {
                if let Some(cells) = entrant.next_cells(&self.targets) {
                    entrant.runs.push(solve(entrant.setting, cells)?);
                    entrant.runs.sort_by(|a, b| a.cells.total_cmp(&b.cells));
                }
            }
        }
        // The runs that decide a ratio are timed again back to back, under the same load.
        for &target in &self.targets {
            for side in 0..2 {
                for entrant in &mut self.entrants {
                    if let Some(index) = entrant.crossing(target) {
                        let run = &mut entrant.runs[index + side];
                        run.seconds = run.seconds.min(solve(entrant.setting, run.cells)?.seconds);
                    }
                }
            }
        }
        Ok(())
    }
}

impl Entrant {
    pub fn new(setting: Setting, first_cells: usize) -> Self {
        Self {
            setting,
            first_cells,
            runs: Vec::new(),
        }
    }

    /// The run that would have just this error, by a power law through its two neighbours.
    pub fn cost_of(&self, error: f64) -> Option<Run> {
        let index = self.crossing(error)?;
        let (coarse, fine) = (self.runs[index], self.runs[index + 1]);
        let share = (error / coarse.error).ln() / (fine.error / coarse.error).ln();
        let between = |coarse: f64, fine: f64| coarse * (fine / coarse).powf(share);
        let cells = between(coarse.cells, fine.cells);
        Some(Run {
            cells,
            seconds: between(coarse.seconds, fine.seconds),
            error,
        })
    }

    /// The index of the run after which the error first falls to the target.
    fn crossing(&self, target: f64) -> Option<usize> {
        self.runs
            .windows(2)
            .position(|pair| pair[0].error > target && pair[1].error <= target)
    }

    /// The next grid to try, while the runs do not lie on both sides of every target.
    fn next_cells(&self, targets: &[f64]) -> Option<f64> {
        let (Some(coarsest), Some(finest)) = (self.runs.first(), self.runs.last()) else {
            return Some(self.first_cells as f64);
        };
        if coarsest.error <= *targets.first()? && coarsest.cells > 10.0 {
            Some((coarsest.cells / REFINEMENT).round())
        } else if finest.error > *targets.last()? && finest.seconds < PATIENCE {
            Some((finest.cells * REFINEMENT).round())
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::method::Method;
    use super::*;

    #[test]
    fn the_cost_of_an_error_follows_a_power_law() {
        let mut entrant = Entrant::new(Setting::new(Method::ActiveFlux, 0.45), 200);
        while let Some(cells) = entrant.next_cells(&[1e-6, 1e-9]) {
            entrant.runs.push(Run {
                cells,
                seconds: 1e-9 * cells.powi(3),
                error: cells.powi(-3),
            });
            entrant.runs.sort_by(|a, b| a.cells.total_cmp(&b.cells));
        }
        for (error, seconds) in [(1e-6, 1e-3), (1e-9, 1.0)] {
            assert!((entrant.cost_of(error).unwrap().seconds / seconds - 1.0).abs() < 1e-12);
        }
        assert!(entrant.cost_of(1e-12).is_none());
    }
}

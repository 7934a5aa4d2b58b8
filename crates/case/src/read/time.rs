//! The table `time`.

use active_flux_formats::region;
use active_flux_formula::text::{Entry, Result, Short};

use super::reader::Reader;
use crate::equation::Equation;
use crate::field::Fields;
use crate::problem::{CflLimit, Problem};
use crate::time::Time;

/// Years of stepping, and the range in which floats count steps exactly.
const MAX_STEPS: f64 = 1e12;
const MAX_FOURIER_STEPS: f64 = 1e15;

impl Reader<'_> {
    pub(super) fn time(&mut self, problem: &Problem, initial: &Fields) -> Result<Time> {
        let table = self.table("time");
        table.with_keys(&["end", "cfl", "steps", "method"])?;
        table.not_both("cfl", "steps")?;
        let end_entry = table.required("end", "end = 1.0")?;
        let end = end_entry.number()?.abs();
        if end_entry.number()? < 0.0 {
            return Err(end_entry.error("is negative").help("a run starts at t = 0"));
        }
        let limit = problem.cfl_limit()?;
        if limit.max <= 0.0 {
            let cause = "is unstable at every CFL number";
            let help = "`active-flux analyze` shows why";
            return Err(self.table("scheme").error(cause).help(help));
        }
        let cfl = table.optional("cfl", |entry| limit.cfl(entry))?;
        let cfl = cfl.unwrap_or(limit.default);
        let length = problem.domain.cfl_length();
        let speed = fastest_wave(problem, initial);
        let dt = match table.optional("steps", |it| limit.equal_step(it, end, length / speed))? {
            Some(dt) => {
                self.record("time.steps", format_args!("steps of {dt:?}"));
                dt
            }
            None => {
                self.record("time.cfl", cfl);
                cfl * length / speed
            }
        };

        if !dt.is_normal() {
            let error = table.refused(format!("the time step would be {}", Short(dt)));
            return Err(error.help("check time.end, the grid and the medium, or change the units"));
        }
        let most = match problem.method.fourier {
            true => MAX_FOURIER_STEPS,
            false => MAX_STEPS,
        };
        if end / dt > most {
            let cause = format!("is {:.1e} steps away, and the limit is {most:e}", end / dt);
            let help = "end sooner, or check the units of the grid and the medium";
            return Err(end_entry.error(cause).help(help));
        }
        let mut time = Time::of_equal_steps(end, dt, length / speed);
        time.is_cfl_given = table.get("cfl").is_some();
        if let Equation::Gas { .. } = problem.equation {
            (time.cfl, time.dt) = (cfl, None);
        }
        Ok(time)
    }
}

/// The speed that sets the first step. For a gas it is estimated from a few points, and faults in the data are found later.
fn fastest_wave(problem: &Problem, initial: &Fields) -> f64 {
    let gamma = match &problem.equation {
        Equation::Acoustics(medium) => return medium.wave_speed(),
        Equation::Gas { gamma } => gamma,
    };
    let cartesian = problem
        .domain
        .cartesian()
        .expect("the table of features keeps a gas on a grid");
    let gaps = [512, 128, 24][cartesian.sides.len() - 1];
    let points = region::lattice(&cartesian.coarse_points(gaps));
    let mut values = vec![[0.0; 5]; points.len()];
    initial.at_start(&points, |point, variable, value| {
        values[point][variable.index] = value
    });
    let share = |axis| problem.domain.cfl_length() / cartesian.geometry.spacing(axis);
    let shares = Vec::from_iter((0..cartesian.sides.len()).map(share));
    let fineness = shares.iter().fold(0.0, |sum, it| it.hypot(sum));
    let speed = |[rho, velocity @ .., p]: [f64; 5]| {
        let flow: f64 = velocity
            .iter()
            .zip(&shares)
            .map(|(u, share)| u.abs() * share)
            .sum();
        flow + fineness * (gamma * p / rho).sqrt()
    };
    let speeds = values.into_iter().map(speed).filter(|it| it.is_normal());
    speeds.reduce(f64::max).unwrap_or(1.0)
}

impl CflLimit {
    fn cfl(&self, entry: &Entry) -> Result<f64> {
        let cfl = entry.positive()?;
        if cfl > self.max {
            let (max, reason) = (Short(self.max), self.reason);
            let error = entry.error(format!("= {cfl:?} is above {max}, {reason}"));
            return Err(error.help(format!("use {:.3}, or leave cfl out", Short(self.default))));
        }
        Ok(cfl)
    }

    /// The length of equal steps up to `end`, given the time in which a wave crosses a cell.
    fn equal_step(&self, entry: &Entry, end: f64, crossing: f64) -> Result<f64> {
        let steps = entry.count()? as f64;
        // Steps that meet the limit exactly may pass it by round-off.
        let fewest = (end / crossing / self.max * (1.0 - 4.0 * f64::EPSILON)).ceil();
        if steps < fewest {
            let cfl = Short(end / steps / crossing);
            let (max, reason) = (Short(self.max), self.reason);
            let cause = format!("= {steps} gives a CFL number of {cfl:.4}, above {max}, {reason}");
            let help = format!("use at least {} steps, or leave steps out", Short(fewest));
            return Err(entry.error(cause).help(help));
        }
        Ok(end / steps)
    }
}

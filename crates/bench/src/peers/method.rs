//! The solvers, and one timed run of any of them.

use std::fmt;
use std::time::Instant;

use active_flux::{Scheme, Solver, State, Variable};
use active_flux_element::legendre::gauss;
use serde_json::json;

use super::driver::Driver;
use super::problem::Domain;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    /// The paper's scheme.
    Paper,
    /// The moment scheme of this degree.
    Moments(usize),
    /// Clawpack's wave propagation of second order.
    Classic {
        limiter: Option<&'static str>,
        split: bool,
    },
    /// WENO of this order.
    SharpClaw(u32),
    /// Devito's leapfrog on a staggered grid, with this order in space.
    Leapfrog(u32),
    /// The same, corrected to fourth order in time. The orders are the gradient's and the Laplacian's.
    Corrected(u32, u32),
}

/// Equal steps of one method.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub method: Method,
    pub domain: Domain,
    pub dt: f64,
    pub steps: u64,
}

pub struct Outcome {
    pub seconds: f64,
    /// The mean absolute error in p: of our reconstruction, Clawpack's averages or Devito's points.
    pub error: f64,
    /// The averages or the points of the velocity, at the start and at the end.
    pub velocities: [Vec<f64>; 2],
}

pub const fn clawpack(limiter: Option<&'static str>, split: bool) -> Method {
    Method::Classic { limiter, split }
}

impl Method {
    pub fn is_ours(self) -> bool {
        matches!(self, Self::Paper | Self::Moments(_))
    }

    /// Whether it has an integrator in time, whose error may cancel that in space.
    pub fn is_method_of_lines(self) -> bool {
        !self.is_ours() && !matches!(self, Self::Classic { .. })
    }

    /// Methods that differ only in their settings share a number, and a colour in the plot.
    pub fn family(self) -> usize {
        match self {
            Self::Moments(degree) => 5 - degree,
            Self::Paper => 4,
            Self::Classic { .. } => 5,
            Self::Corrected(..) => 6,
            Self::Leapfrog(_) => 7,
            // The eight colours repeat, and its curve lies far from that of degree 3.
            Self::SharpClaw(_) => 10,
        }
    }

    fn is_staggered(self) -> bool {
        matches!(self, Self::Leapfrog(_) | Self::Corrected(..))
    }
}

impl Run {
    /// The fewest steps that reach the problem's end within a CFL number.
    pub fn new(method: Method, domain: Domain, cfl: f64) -> Self {
        let end = domain.problem.end();
        // Rounding must not add a step where the CFL number is met exactly.
        let steps = (end / (cfl * domain.spacing()) * (1.0 - 4.0 * f64::EPSILON)).ceil();
        Self {
            method,
            domain,
            dt: end / steps,
            steps: steps as u64,
        }
    }

    pub fn cfl(self) -> f64 {
        self.dt / self.domain.spacing()
    }

    /// Runs once, and compares with the exact solution.
    pub fn solve(self, driver: &mut Driver) -> Result<Outcome> {
        let (domain, end) = (self.domain, self.dt * self.steps as f64);
        if self.method.is_ours() {
            return self.solve_ours(end);
        }
        let mut first = self.fields(|variable| self.exact(variable, 0.0));
        let (seconds, mut last) = self.ask(driver, &first, 0.0)?;
        let count = first.len() / (domain.problem.dimension() + 1);
        let velocities = [first.split_off(count), last.split_off(count)];
        Ok(Outcome {
            seconds,
            error: mean_distance(&last, &self.exact(0, end)),
            velocities,
        })
    }

    /// The seconds of the fastest run among those that fill some time.
    pub fn time(self, driver: &mut Driver, repeat_seconds: f64) -> Result<f64> {
        if self.method.is_ours() {
            return Ok(self.advance(self.sample()?, repeat_seconds)?.0);
        }
        let points = self.fields(|variable| self.domain.staggered(variable, &[(0.0, 1.0)]));
        Ok(self.ask(driver, &points, repeat_seconds)?.0)
    }

    fn fields(self, field: impl Fn(usize) -> Vec<f64>) -> Vec<f64> {
        let variables = 0..=self.domain.problem.dimension();
        variables.flat_map(field).collect()
    }

    /// What a peer should hold at some time.
    fn exact(self, variable: usize, time: f64) -> Vec<f64> {
        if !self.method.is_staggered() {
            return self.domain.averages(variable, time);
        }
        let in_last_step = |(place, weight)| (time + (place - 1.0) * self.dt / 2.0, weight);
        let times = match (self.method, variable) {
            (_, 0) => vec![(time, 1.0)],
            (Method::Leapfrog(_), _) => vec![in_last_step((0.0, 1.0))],
            _ => gauss(3).into_iter().map(in_last_step).collect(),
        };
        self.domain.staggered(variable, &times)
    }

    fn ask(self, driver: &mut Driver, fields: &[f64], repeat: f64) -> Result<(f64, Vec<f64>)> {
        let (peer, order, correction, limiter, split) = match self.method {
            Method::Classic { limiter, split } => ("classic", 2, 0, limiter, split),
            Method::SharpClaw(order) => ("sharpclaw", order, 0, None, false),
            Method::Leapfrog(order) => ("devito", order, 0, None, false),
            Method::Corrected(order, correction) => ("devito", order, correction, None, false),
            Method::Paper | Method::Moments(_) => return Err("this solver is no peer".into()),
        };
        let request = json!({
            "peer": peer, "order": order, "correction": correction, "limiter": limiter,
            "split": split, "dimension": self.domain.problem.dimension(),
            "cells": self.domain.cells, "spacing": self.domain.spacing(), "dt": self.dt,
            "steps": self.steps, "repeat_seconds": repeat,
        });
        driver.advance(request, fields)
    }

    fn solve_ours(self, end: f64) -> Result<Outcome> {
        let (domain, mut state) = (self.domain, self.sample()?);
        let (dimension, variables) = (domain.problem.dimension(), state.grid().variables());
        if self.method == Method::Paper {
            // It starts from the same averages as Clawpack, and not from Simpson's.
            let cells = vec![0..domain.cells; dimension];
            for (index, &variable) in variables.iter().enumerate() {
                let averages = domain.averages(index, 0.0);
                state.edit(|editor| editor.set_averages(variable, &cells, &averages))?;
            }
        }
        let velocity = |state: &State| -> Vec<f64> {
            let components = variables[1..].iter();
            components.flat_map(|&v| state.averages(v)).collect()
        };
        let first = velocity(&state);
        let (seconds, solver) = self.advance(state, 0.0)?;

        // The error changes sign within a cell, so its absolute value needs many points.
        let rule = gauss(2 * solver.state().grid().scheme().degree() + 4);
        let lattice = vec![domain.coordinates(&rule); dimension];
        let block = solver.state().block();
        let mut found = block.values_on(Variable::Pressure, &lattice)?.into_iter();
        let errors = domain.means([&rule; 3], |position| {
            (found.next().unwrap_or(f64::NAN) - domain.problem.solution(position, end)[0]).abs()
        });
        Ok(Outcome {
            seconds,
            error: errors.iter().sum::<f64>() / errors.len() as f64,
            velocities: [first, velocity(solver.state())],
        })
    }

    fn sample(self) -> Result<State> {
        let scheme = match self.method {
            Method::Moments(degree) => Scheme::moments(degree)?,
            _ => Scheme::default(),
        };
        let grid = self.domain.grid()?.with_scheme(scheme)?;
        Ok(State::sample(&grid, |at| self.domain.problem.initial(at))?)
    }

    /// Takes the steps again and again until some time has passed, and returns the least seconds.
    fn advance(self, state: State, repeat_seconds: f64) -> Result<(f64, Solver)> {
        let mut solver = Solver::builder(state).time_step(self.dt).build()?;
        let (mut fastest, begin) = (f64::INFINITY, Instant::now());
        loop {
            let start = Instant::now();
            solver.advance(self.steps)?;
            fastest = fastest.min(start.elapsed().as_secs_f64());
            if begin.elapsed().as_secs_f64() >= repeat_seconds {
                return Ok((fastest, solver));
            }
        }
    }
}

pub fn mean_distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).abs()).sum::<f64>() / a.len() as f64
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match *self {
            Self::Paper => "the paper's scheme".into(),
            Self::Moments(degree) => format!("moments-{degree}"),
            Self::Classic { limiter, split } => {
                let split = if split { "split" } else { "unsplit" };
                format!("Clawpack, {split}, {}", limiter.unwrap_or("no limiter"))
            }
            Self::SharpClaw(order) => format!("SharpClaw, order {order}"),
            Self::Leapfrog(order) => format!("Devito, order {order}"),
            Self::Corrected(order, laplacian) => {
                format!("Devito, order {order}, corrected at {laplacian}")
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::problem::Problem;
    use super::*;

    #[test]
    fn a_tile_has_the_error_of_the_whole_grid() {
        let whole = Problem::Waves.on(2, 16);
        let errors = [whole, whole.tile().0].map(|domain| {
            let run = Run::new(Method::Moments(5), domain, 1.0);
            run.solve_ours(Problem::Waves.end()).unwrap().error
        });
        assert_eq!(whole.tile().0.cells, 8);
        assert!((errors[0] / errors[1] - 1.0).abs() < 1e-6, "{errors:?}");
        assert!(errors[0] < 1e-5, "{errors:?}");
    }
}

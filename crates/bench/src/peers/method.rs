//! The solvers and their settings, and one timed run of any of them.

use std::fmt;
use std::time::Instant;

use active_flux::{Grid, Solver, State, Values};
use serde_json::json;

use super::driver::Driver;
use super::problem::Problem;
use crate::error::Result;

/// A run is repeated until this many seconds have passed, and the fastest one counts.
const REPEAT_SECONDS: f64 = 0.15;

#[derive(Clone, Copy, Debug)]
pub enum Method {
    ActiveFlux,
    /// Clawpack's wave propagation of second order.
    Classic {
        limiter: Option<&'static str>,
        split: bool,
    },
    SharpClaw {
        order: u32,
    },
    /// Leapfrog on a staggered grid, with this order in space.
    Devito {
        order: u32,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Setting {
    method: Method,
    /// The CFL number on n cells is `cfl` (`cells` / n)^`power`.
    cfl: f64,
    cells: usize,
    power: f64,
}

pub struct Outcome {
    pub seconds: f64,
    /// The mean absolute error, in the solver's own kind of values: points or averages.
    pub pressure_error: f64,
    /// The same for the two components of the velocity.
    pub velocity_error: f64,
    pub kinetic_energy_kept: f64,
}

impl Setting {
    pub fn new(method: Method, cfl: f64) -> Self {
        Self {
            method,
            cfl,
            cells: 1,
            power: 0.0,
        }
    }

    /// Makes the CFL number the one on `cells` cells, which falls with this power on finer grids.
    pub fn falling(self, cells: usize, power: f64) -> Self {
        Self {
            cells,
            power,
            ..self
        }
    }

    /// Takes equal steps to the end.
    pub fn solve(
        self,
        problem: Problem,
        cells: usize,
        end: f64,
        driver: &mut Driver,
    ) -> Result<Outcome> {
        let spacing = problem.spacing(cells);
        let cfl = self.cfl * (self.cells as f64 / cells as f64).powf(self.power);
        let steps = (end / (cfl * spacing)).ceil() as u64;
        let dt = end / steps as f64;
        let exact = |variable, time| match (self.method, variable) {
            (Method::Devito { .. }, 0) => problem.points(0, cells, [0.0, 0.0], time),
            (Method::Devito { .. }, 1) => problem.points(1, cells, [0.5, 0.0], time - dt / 2.0),
            (Method::Devito { .. }, _) => problem.points(2, cells, [0.0, 0.5], time - dt / 2.0),
            _ => problem.averages(variable, cells, time),
        };

        let initial: Vec<f64> = (0..3).flat_map(|variable| exact(variable, 0.0)).collect();
        let mut ask = |peer: &str, order: u32, limiter: Option<&str>, split: bool| {
            let request = json!({
                "peer": peer, "order": order, "limiter": limiter, "split": split, "cells": cells,
                "spacing": spacing, "dt": dt, "steps": steps, "repeat_seconds": REPEAT_SECONDS,
            });
            driver.advance(request, &initial)
        };
        let (seconds, last) = match self.method {
            Method::ActiveFlux => advance(problem, cells, &initial, dt, steps)?,
            Method::Classic { limiter, split } => ask("classic", 2, limiter, split)?,
            Method::SharpClaw { order } => ask("sharpclaw", order, None, false)?,
            Method::Devito { order } => ask("devito", order, None, false)?,
        };

        let count = cells * cells;
        let error = |variable: usize| {
            let pairs = exact(variable, end)
                .into_iter()
                .zip(&last[variable * count..]);
            pairs
                .map(|(exact, found)| (exact - found).abs())
                .sum::<f64>()
                / count as f64
        };
        let energy = |fields: &[f64]| {
            fields[count..]
                .iter()
                .map(|value| value * value)
                .sum::<f64>()
        };
        let kinetic_energy_kept = energy(&last) / energy(&initial);
        Ok(Outcome {
            seconds,
            pressure_error: error(0),
            velocity_error: (error(1) + error(2)) / 2.0,
            kinetic_energy_kept,
        })
    }
}

/// Runs this solver from the same averages as Clawpack, and returns the seconds and the averages.
fn advance(
    problem: Problem,
    cells: usize,
    averages: &[f64],
    dt: f64,
    steps: u64,
) -> Result<(f64, Vec<f64>)> {
    let grid = Grid::new(
        [cells; 2],
        [-problem.half_width(); 2],
        [problem.half_width(); 2],
    )?;
    let mut initial = State::sample(&grid, |[x, y, _]| {
        let [p, u, v] = problem.solution([x, y], 0.0);
        Values::new(p, [u, v])
    })?;
    for (&variable, field) in grid.variables().iter().zip(averages.chunks(cells * cells)) {
        initial.edit(|editor| editor.set_averages(variable, &[0..cells, 0..cells], field))?;
    }
    let one_thread = crate::host::pool(1)?;
    let (mut fastest, mut total) = (f64::INFINITY, 0.0);
    loop {
        let (solver, seconds) = one_thread.install(|| {
            let mut solver = Solver::builder(initial.try_clone()?)
                .time_step(dt)
                .build()?;
            let start = Instant::now();
            solver
                .advance(steps)
                .map(|()| (solver, start.elapsed().as_secs_f64()))
        })?;
        (fastest, total) = (fastest.min(seconds), total + seconds);
        if total >= REPEAT_SECONDS {
            let last = grid
                .variables()
                .iter()
                .flat_map(|&variable| solver.state().averages(variable));
            return Ok((fastest, last.collect()));
        }
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.method {
            Method::ActiveFlux => write!(f, "active-flux"),
            Method::Classic { limiter, split } => {
                let split = if split { "split" } else { "unsplit" };
                write!(
                    f,
                    "Clawpack classic, {split}, {}",
                    limiter.unwrap_or("no limiter")
                )
            }
            Method::SharpClaw { order } => write!(f, "SharpClaw, order {order}"),
            Method::Devito { order } => write!(f, "Devito, order {order}"),
        }?;
        write!(f, ", CFL {}", self.cfl)?;
        if self.power != 0.0 {
            write!(f, " ({}/n)^{}", self.cells, self.power)?;
        }
        Ok(())
    }
}

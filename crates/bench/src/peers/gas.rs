//! The Euler equations against Clawpack: the time to keep a slow vortex, and to carry a smooth one.

use std::f64::consts::TAU;
use std::sync::Arc;

use active_flux_euler::{DEFAULT_CFL, Equation, Grid, Solver, State};
use active_flux_grid::Alone;
use pulp::Arch;
use serde_json::json;

use super::driver::Driver;
use super::figures::times;
use super::method::{Method, clawpack, mean_distance};
use crate::error::Result;
use crate::host::timed;

const GAMMA: f64 = 1.4;
const EQUATION: Equation = Equation::Euler { gamma: GAMMA };

/// ρ, u, v and p, or the quantities that are conserved.
type Values = [f64; 4];

/// With the limiter. Clawpack has Roe's solver.
const OURS: Method = Method::Paper;

struct Race {
    title: &'static str,
    half_width: f64,
    end: f64,
    solution: fn([f64; 2], f64) -> Values,
    /// From the exact averages and the computed ones.
    error: fn(&[Values], &[Values]) -> f64,
    target: f64,
    /// Each method with the fewest cells along an axis from which on a search found the error small enough, and its CFL number.
    entries: &'static [(Method, usize, f64)],
}

const RACES: [Race; 2] = [
    Race {
        title: "Gresho's vortex at Mach 0.01 to t = 1, with a mean error in the momentum",
        half_width: 0.5,
        end: 1.0,
        solution: gresho,
        error: error_of_momentum,
        target: 5e-3,
        entries: &[
            (OURS, 16, DEFAULT_CFL),
            (clawpack(None, true), 80, 1.0),
            (clawpack(Some("MC"), true), 75, 1.0),
        ],
    },
    Race {
        title: "The isentropic vortex to t = 2, with a mean error in the density",
        half_width: 10.0,
        end: 2.0,
        solution: isentropic,
        error: error_of_density,
        target: 1e-5,
        entries: &[
            (OURS, 68, DEFAULT_CFL),
            (clawpack(Some("MC"), false), 340, 1.0),
            (Method::SharpClaw(7), 196, 1.7),
        ],
    },
];

pub fn compare(driver: &mut Driver) -> Result<()> {
    for race in RACES {
        println!("\n{} of at most {:e}", race.title, race.target);
        println!(
            "  {:<34}{:>7}{:>7}{:>10}{:>10}{:>9}",
            "solver", "cells", "CFL", "error", "seconds", "× ours"
        );
        let mut ours = None;
        for &(method, cells, cfl) in race.entries {
            let (seconds, last) = race.run(method, cells, cfl, driver)?;
            let error = (race.error)(&averages(&race.exact(cells, race.end)?), &last);
            let [seconds, ratio] =
                times(seconds, error <= race.target, *ours.get_or_insert(seconds));
            let name = match method {
                OURS => "active flux".into(),
                _ => method.to_string(),
            };
            println!("  {name:<34}{cells:>6}²{cfl:>7}{error:>10.2e}{seconds:>10}{ratio:>9}");
        }
    }
    Ok(())
}

impl Race {
    fn exact(&self, cells: usize, time: f64) -> Result<State> {
        let axis = (cells, [-self.half_width, self.half_width], None);
        let grid = Grid::new(&[axis; 2], Arc::new(Alone)).ok_or("the grid has no cells")?;
        let mut state = State::blank(grid, EQUATION).map_err(|_| "the grid is too large")?;
        let at = |&[x, y, _]: &[f64; 3]| {
            let [rho, u, v, p] = (self.solution)([x, y], time);
            [rho, u, v, 0.0, p]
        };
        let sites = vec![0..2 * cells + 1; 2];
        let values = state.sample(&sites, |positions| {
            Result::Ok(positions.iter().map(at).collect())
        })?;
        state.set(&sites, &values);
        state.exchange();
        Ok(state)
    }

    /// The seconds of the steps, and the averages that they end with.
    fn run(
        &self,
        method: Method,
        cells: usize,
        cfl: f64,
        driver: &mut Driver,
    ) -> Result<(f64, Vec<Values>)> {
        let initial = self.exact(cells, 0.0)?;
        let (order, limiter, split) = match method {
            Method::Classic { limiter, split } => (2, limiter, split),
            Method::SharpClaw(order) => (order, None, false),
            _ => {
                let (mut least, mut last) = (f64::INFINITY, Vec::new());
                for _ in 0..3 {
                    let (state, seconds) = timed(|| {
                        let mut solver = Solver::new(initial.clone(), true, Arch::new())?;
                        let mut time = 0.0;
                        while time + cfl * solver.crossing_time() <= self.end {
                            let dt = cfl * solver.crossing_time();
                            solver.advance(time, dt, &|_| Vec::new())?;
                            time += dt;
                        }
                        solver.aside(time, self.end - time, &|_| Vec::new())
                    });
                    let state = state.map_err(|fault| format!("{fault:?}"))?;
                    (least, last) = (least.min(seconds), averages(&state));
                }
                return Ok((least, last));
            }
        };
        let request = json!({
            "peer": "gas", "order": order, "limiter": limiter, "split": split, "gamma": GAMMA, "cells": cells,
            "side": 2.0 * self.half_width, "cfl": cfl, "end": self.end,
        });
        let (seconds, last) = driver.advance(request, averages(&initial).as_flattened())?;
        Ok((seconds, last.as_chunks().0.to_vec()))
    }
}

fn averages(state: &State) -> Vec<Values> {
    let all = state.averages(&state.cells()).into_iter();
    all.map(|[rho, x, y, _, energy]| [rho, x, y, energy])
        .collect()
}

fn gresho([x, y]: [f64; 2], _: f64) -> Values {
    let r = x.hypot(y).min(0.4);
    let (rate, rise) = match r <= 0.2 {
        true => (5.0, 12.5 * r * r),
        false => (
            2.0 / r - 5.0,
            12.5 * r * r - 20.0 * r + 4.0 + 4.0 * (5.0 * r).ln(),
        ),
    };
    [1.0, -y * rate, x * rate, 1e4 / GAMMA - 0.5 + rise]
}

/// Of strength 5, in a stream (1, 1).
fn isentropic(position: [f64; 2], time: f64) -> Values {
    let [x, y] = position.map(|coordinate| coordinate - time);
    let rate = 5.0 / TAU * ((1.0 - x * x - y * y) / 2.0).exp();
    let temperature = 1.0 - (GAMMA - 1.0) / (2.0 * GAMMA) * rate * rate;
    let rho = temperature.powf(1.0 / (GAMMA - 1.0));
    [rho, 1.0 - y * rate, 1.0 + x * rate, rho * temperature]
}

/// That of each component.
fn error_of_momentum(exact: &[Values], computed: &[Values]) -> f64 {
    let momenta = |cells: &[Values]| Vec::from_iter(cells.iter().flat_map(|it| [it[1], it[2]]));
    mean_distance(&momenta(exact), &momenta(computed))
}

fn error_of_density(exact: &[Values], computed: &[Values]) -> f64 {
    let density = |cells: &[Values]| Vec::from_iter(cells.iter().map(|values| values[0]));
    mean_distance(&density(exact), &density(computed))
}

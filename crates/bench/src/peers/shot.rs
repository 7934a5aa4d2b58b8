//! A Ricker pulse in open space: the time to traces within 1% of the Green's function.
//!
//! Lengths are in wavelengths at the pulse's peak frequency, and times in its periods.

use std::f64::consts::PI;

use active_flux::{Boundary, Grid, Scheme, Solver, Source, State, Variable};
use serde_json::json;

use super::driver::Driver;
use super::figures::times;
use crate::error::Result;
use crate::host::timed;

const TARGET: f64 = 0.01;
/// The room behind the source and the receivers. The traces go on until its echoes would be back.
const MARGIN: f64 = 3.0;
/// The thickness of Devito's damping layer. With 4 the echo is 1.1%.
const DAMPING_LAYER: f64 = 4.5;
/// The time of the pulse's peak.
const DELAY: f64 = 1.5;
const SOURCE: [f64; 3] = [0.113, 0.047, 0.0];
/// The receivers lie on an arc from 0° to 30°.
const RECEIVERS: usize = 13;
const SAMPLES_PER_PERIOD: f64 = 10.0;

#[derive(Clone, Copy)]
enum Method {
    /// The degree, the CFL number, and the cells in an absorbing layer if not the default.
    Moments(usize, f64, Option<usize>),
    /// The order in space, the time step, and whether it is in single precision.
    Devito(usize, f64, bool),
}

/// For each distance, the methods with their cells to a wavelength. Devito's settings are the
/// cheapest that its dispersion relation allows, if smaller steps are to reach the error too. Orders
/// 10 to 20 cost about the same. Our second setting has the default step and layer.
const SHOTS: [(f64, [(Method, f64); 4]); 2] = [
    (
        40.0,
        [
            (Method::Moments(5, 1.0, Some(9)), 2.35),
            (Method::Moments(5, 0.9, None), 3.0),
            (Method::Devito(16, 0.0029, false), 9.25),
            (Method::Devito(16, 0.0029, true), 9.25),
        ],
    ),
    (
        100.0,
        [
            (Method::Moments(5, 1.0, Some(9)), 2.6),
            (Method::Moments(5, 0.9, None), 3.3),
            (Method::Devito(16, 0.00185, false), 10.0),
            (Method::Devito(16, 0.00185, true), 10.0),
        ],
    ),
];

struct Shot {
    lower: [f64; 2],
    upper: [f64; 2],
    end: f64,
    receivers: Vec<[f64; 3]>,
}

/// The seconds of the steps, with sources and receivers, and the error of the traces.
type Outcome = (f64, f64);

pub fn compare(driver: &mut Driver) -> Result<()> {
    for (distance, settings) in SHOTS {
        println!(
            "\nshot over {distance} wavelengths, to a largest error of {TARGET} of a trace's peak"
        );
        println!(
            "  {:<34}{:>22}{:>10}{:>10}{:>9}",
            "solver", "cells to a wavelength", "error", "seconds", "× ours"
        );
        let (shot, mut ours) = (Shot::new(distance), f64::INFINITY);
        for (method, density) in settings {
            let (name, (seconds, error)) = match method {
                Method::Moments(degree, cfl, layer) => {
                    let outcome = shot.with_moments(degree, cfl, layer, density)?;
                    let layer = layer.map_or("default layer".into(), |it| format!("layer of {it}"));
                    (format!("moments-{degree}, CFL {cfl}, {layer}"), outcome)
                }
                Method::Devito(order, dt, is_single) => {
                    let outcome = shot.with_devito(driver, order, dt, is_single, density)?;
                    let precision = if is_single { "single" } else { "double" };
                    (format!("Devito, order {order}, {precision}"), outcome)
                }
            };
            if matches!(method, Method::Moments(..)) && error <= TARGET {
                ours = ours.min(seconds);
            }
            let [seconds, ratio] = times(seconds, error <= TARGET, ours);
            println!("  {name:<34}{density:>22}{error:>10.2e}{seconds:>10}{ratio:>9}");
        }
    }
    Ok(())
}

impl Shot {
    fn new(distance: f64) -> Self {
        let receiver = |index: usize| {
            let angle = PI / 6.0 * index as f64 / (RECEIVERS - 1) as f64;
            let [x, y, z] = SOURCE;
            [x + distance * angle.cos(), y + distance * angle.sin(), z]
        };
        Self {
            lower: [-MARGIN, -distance / 4.0],
            upper: [distance + MARGIN, distance / 2.0 + MARGIN],
            end: distance + 2.0 * (DELAY + MARGIN),
            receivers: (0..RECEIVERS).map(receiver).collect(),
        }
    }

    fn with_moments(
        &self,
        degree: usize,
        cfl: f64,
        layer: Option<usize>,
        density: f64,
    ) -> Result<Outcome> {
        let cells = [0, 1].map(|axis| ((self.upper[axis] - self.lower[axis]) * density).ceil());
        let upper = [0, 1].map(|axis| self.lower[axis] + cells[axis] / density);
        let mut grid = Grid::new(cells.map(|cells| cells as usize), self.lower, upper)?;
        for axis in 0..2 {
            grid = grid.with_sides(axis, Boundary::Absorbing, Boundary::Absorbing)?;
        }
        if let Some(cells) = layer {
            grid = grid.with_absorbing_cells(cells)?;
        }
        let state = State::zeros(&grid.with_scheme(Scheme::moments(degree)?)?)?;
        let source = Source::point(SOURCE, ricker);
        let mut solver = Solver::builder(state).cfl(cfl).source(source).build()?;
        let samples = 0..(self.end * SAMPLES_PER_PERIOD) as usize;
        let times = Vec::from_iter(samples.map(|sample| sample as f64 / SAMPLES_PER_PERIOD));
        let (rows, seconds) = timed(|| solver.values_at(&times, &self.receivers));
        let pressures = Vec::from_iter(rows?.iter().flatten().map(|it| it[Variable::Pressure]));
        let rows = times.into_iter().zip(pressures.chunks(RECEIVERS));
        Ok((seconds, self.error(rows)))
    }

    fn with_devito(
        &self,
        driver: &mut Driver,
        order: usize,
        dt: f64,
        is_single: bool,
        density: f64,
    ) -> Result<Outcome> {
        let times = (0..(self.end / dt) as usize).map(|step| step as f64 * dt);
        let receivers = Vec::from_iter(self.receivers.iter().map(|position| &position[..2]));
        let request = json!({
            "peer": "shot", "order": order, "single": is_single, "spacing": 1.0 / density, "dt": dt,
            "lower": self.lower, "upper": self.upper, "layer": DAMPING_LAYER,
            "source": SOURCE[..2], "receivers": receivers,
        });
        // Its equation is the time derivative of ours.
        let signal: Vec<_> = times.clone().map(ricker_slope).collect();
        let (seconds, values) = driver.advance(request, &signal)?;
        let stride = (1.0 / SAMPLES_PER_PERIOD / dt) as usize;
        let rows = times.zip(values.chunks(RECEIVERS)).step_by(stride);
        Ok((seconds, self.error(rows)))
    }

    /// All receivers are equally far away, and so have one exact trace.
    fn error<'a>(&self, rows: impl Iterator<Item = (f64, &'a [f64])>) -> f64 {
        let distance = self.receivers[0][0] - SOURCE[0];
        let (mut error, mut peak) = (0.0_f64, 0.0_f64);
        for (time, row) in rows {
            let exact = green(distance, time);
            let errors = row.iter().map(|found| (found - exact).abs());
            error = errors.fold(error, |a, b| std::cmp::max_by(a, b, f64::total_cmp));
            peak = peak.max(exact.abs());
        }
        error / peak
    }
}

fn ricker(time: f64) -> f64 {
    let square = (PI * (time - DELAY)).powi(2);
    (1.0 - 2.0 * square) * (-square).exp()
}

fn ricker_slope(time: f64) -> f64 {
    let x = PI * (time - DELAY);
    PI * (4.0 * x * x - 6.0) * x * (-x * x).exp()
}

/// In 2D the pressure is the integral of the signal's slope at t − r cosh θ, over 2π.
fn green(distance: f64, time: f64) -> f64 {
    const STEPS: u32 = 400;
    let step = (time / distance).max(1.0).acosh() / f64::from(STEPS);
    let term = |n: u32| ricker_slope(time - distance * (step * (f64::from(n) + 0.5)).cosh());
    (0..STEPS).map(term).sum::<f64>() * step / (2.0 * PI)
}

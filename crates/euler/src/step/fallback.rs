//! The fluxes that the limiter falls back on, which need the averages alone.

use std::hint::select_unpredictable as select;

use crate::Values;
use crate::arithmetic::{larger, smaller};
use crate::domain::Domain;
use crate::field::{Around, Field, Sweeper};
use crate::physics::Physics;

/// The scheme of van Leer and Hancock: limited slopes, half a step in each cell, and an upwind flux.
pub(super) fn second_order<P: Physics>(
    sweeper: &Sweeper,
    physics: P,
    ratios: [f64; 2],
    means: &Field,
    [predicted, slopes_x, slopes_y]: [&mut Field; 3],
    fluxes: [&mut Field; 2],
) {
    sweeper.run(
        1,
        [means],
        [predicted, slopes_x, slopes_y],
        #[inline(always)]
        |cell| {
            let mean = cell.field(0).here();
            let slopes = each!(axis in [0, 1] => slope(physics, cell.field(0), axis));
            let [x, y] = each!(axis in [0, 1] => rate(physics, mean, slopes[axis], axis));
            let half = each!(n => mean[n] - 0.5 * (ratios[0] * x[n] + ratios[1] * y[n]));
            let reach = each!(n => 0.5 * larger(slopes[0][n].abs(), slopes[1][n].abs()));
            let is_kept = !P::IS_GAS | ((half[0] > reach[0]) & (half[3] > reach[3]));
            let [x, y] = each!(axis in [0, 1] => each!(n => select(is_kept, slopes[axis][n], 0.0)));
            [each!(n => select(is_kept, half[n], mean[n])), x, y]
        },
    );
    sweeper.run(
        1,
        [predicted, slopes_x, slopes_y],
        fluxes,
        #[inline(always)]
        |cell| {
            each!(axis in [0, 1] => {
                let [left, right] = each!(step in [0, 1] => {
                    let middle = cell.field(0).along(axis, step);
                    let slope = cell.field(1 + axis).along(axis, step);
                    each!(n => middle[n] + (0.5 - step as f64) * slope[n])
                });
                physics.riemann_flux(left, right, axis)
            })
        },
    );
}

/// Gives each side of a flagged cell the flux of Lax and Friedrichs, with which it stays positive.
pub(super) fn first_order<P: Physics>(
    domain: &Domain,
    physics: P,
    means: &Field,
    flags: &[f64],
    fluxes: [&mut Field; 2],
) {
    for (axis, fluxes) in fluxes.into_iter().enumerate() {
        let stride = domain.strides[axis] as usize;
        let pairs = domain.lines(1).flatten().map(|cell| [cell, cell + stride]);
        for cells in pairs.filter(|cells| cells.iter().any(|&cell| flags[cell] > 0.0)) {
            let states = cells.map(|cell| means.get(cell));
            let [left, right] = states.map(|state| physics.speed(state, axis));
            let [f, g] = states.map(|state| physics.flux(state, axis));
            let [a, b] = states.map(|state| physics.conserved(state));
            let flux = each!(n => 0.5 * ((f[n] + g[n]) - left.max(right) * (b[n] - a[n])));
            fluxes.set(cells[0], flux);
        }
    }
}

/// The change across a cell, limited wave by wave. A contact does not steepen itself, so its wave
/// has the superbee limiter, and the others have the monotonised central one.
#[inline(always)]
fn slope<P: Physics>(physics: P, means: Around, axis: usize) -> Values {
    let (mean, [normal, tangential]) = (means.here(), [1 + axis, 2 - axis]);
    let [speed, impedance] = physics.sound(mean);
    let compliance = if P::IS_GAS {
        1.0 / (speed * speed)
    } else {
        0.0
    };
    let [below, above] = each!(step in [-1, 1] => {
        let other = means.along(axis, step);
        let change = each!(n => step as f64 * (other[n] - mean[n]));
        let (p, sound) = (change[3], impedance * change[normal]);
        [change[0] - compliance * p, p + sound, p - sound, change[tangential]]
    });
    let waves = each!(n => {
        let (a, b) = (below[n].abs(), above[n].abs());
        let size = smaller(if n == 0 { larger(a, b) } else { 0.5 * (a + b) }, 2.0 * smaller(a, b));
        select((below[n] > 0.0) == (above[n] > 0.0), size.copysign(below[n]), 0.0)
    });
    let p = 0.5 * (waves[1] + waves[2]);
    let mut slope = [waves[0] + compliance * p, waves[3], waves[3], p];
    slope[normal] = (waves[1] - waves[2]) * (0.5 / impedance);
    slope
}

/// How fast a slope along an axis takes from ρ, u, v and p.
#[inline(always)]
fn rate<P: Physics>(physics: P, values: Values, slope: Values, axis: usize) -> Values {
    if !P::IS_GAS {
        return physics.flux(slope, axis);
    }
    let mut rate = each!(n => values[1 + axis] * slope[n]);
    rate[0] += values[0] * slope[1 + axis];
    rate[1 + axis] += slope[3] * (1.0 / values[0]);
    rate[3] += physics.gamma() * values[3] * slope[1 + axis];
    rate
}

//! The range that the limiter allows each cell: the least ρ and p, and then the largest.
//!
//! It is that of the old averages around the cell and of the fallback's new ones. It widens at smooth
//! extrema and in vortices, so smooth flow is left alone.

use super::{closure, side_means};
use crate::Values;
use crate::arithmetic::{larger, room, smaller};
use crate::centre::FLOOR;
use crate::field::{Around, Field, Sweeper};
use crate::physics::Physics;

/// In a vortex, the bounds widen by this share of the sound that the change of the velocity across a
/// cell would make. At low Mach numbers, that is how far the errors in the pressure reach.
const SHEAR: f64 = 0.1;
/// The fallback takes over where the divergence times a cell's width is from this share of the speed of
/// sound to twice that: at a shock, and where a rarefaction starts.
const STEEP: f64 = 0.1;
const ROUND_OFF: f64 = 1e-12;

/// The bounds of each cell, and the share of the fluxes of high order that it can take. It starts
/// from the old means, and the new ones by the fallback and by the scheme.
pub(super) fn find<P: Physics>(
    sweeper: &Sweeper,
    physics: P,
    [old, safe, wanted]: [&Field; 3],
    [top, right, node]: [&Field; 3],
    [old_bends, safe_bends, strains]: [&mut Field; 3],
    outputs: [&mut Field; 2],
) {
    let densities = sweeper.domain.densities();
    let finest = densities[0].max(densities[1]);
    let along_axes = densities.into_iter().filter(|&it| it > 0.0);
    let coarsest = along_axes.fold(finest, f64::min);

    sweeper.run(
        2,
        [old, top, right, node, safe],
        [old_bends, safe_bends, strains],
        #[inline(always)]
        |cell| {
            let sides = side_means(closure(cell));
            let [[_, u_x, v_x, _], [_, u_y, v_y, _]] = each!(axis in [0, 1] => {
                each!(n => (sides[axis][1][n] - sides[axis][0][n]) * densities[axis])
            });
            let size = ((u_x * u_x + v_y * v_y) + (u_y * u_y + v_x * v_x)).sqrt();
            let [speed, _] = physics.sound(cell.field(0).here());
            let strains = [(u_x + v_y).abs(), size, speed, 0.0];
            [bends(cell.field(0)), bends(cell.field(4)), strains]
        },
    );

    sweeper.run(
        1,
        [old, safe, old_bends, safe_bends, strains, wanted],
        outputs,
        #[inline(always)]
        |cell| {
            let [[_, _, slowest, _], [divergence, size, ..]] = extremes(cell.field(4));
            let [speed, impedance] = physics.sound(cell.field(0).here());
            let sound = SHEAR / coarsest * larger(size - 2.0 * divergence, 0.0) * impedance;
            let slack = [sound / (speed * speed), sound];
            let [old, safe] = each!(n in [0, 1] => range(cell.field(n), cell.field(2 + n), slack));
            let bounds = widest(old, safe);

            let share = share_within::<P>(cell.field(1).here(), cell.field(5).here(), bounds);
            let steepness = cell.field(4).here()[0] / (STEEP * finest * slowest);
            let gentle = smaller(larger(2.0 - steepness, 0.0), share);
            [bounds, [if P::IS_GAS { gentle } else { share }; 4]]
        },
    );
}

/// The second differences of ρ and p along x, and along y.
#[inline(always)]
fn bends(field: Around) -> Values {
    let [x, y] = each!(axis in [0, 1] => {
        let [below, here, above] = each!(step in [-1, 0, 1] => field.along(axis, step));
        each!(n => (below[n] + above[n]) - 2.0 * here[n])
    });
    [x[0], x[3], y[0], y[3]]
}

/// The bounds that some means give, with some slack for ρ and for p.
#[inline(always)]
fn range(means: Around, bends: Around, slack: [f64; 2]) -> Values {
    let ([least, most], [low, high]) = (extremes(means), extremes(bends));
    // Where all second differences are within a factor of two, an extremum is smooth.
    let smooth = each!(n => larger(larger(low[n] - 0.5 * high[n], 0.5 * low[n] - high[n]), 0.0));
    let rho = slack[0] + (smooth[0] + smooth[2]) + ROUND_OFF * most[0];
    let p = slack[1] + (smooth[1] + smooth[3]) + ROUND_OFF * larger(most[3], -least[3]);
    [least[0] - rho, least[3] - p, most[0] + rho, most[3] + p]
}

/// The least and the largest of each component, in a cell and the eight around it.
#[inline(always)]
pub(super) fn extremes(field: Around) -> [Values; 2] {
    let [a, b, c] = each!(x in [-1, 0, 1] => {
        let [a, b, c] = each!(y in [-1, 0, 1] => field.at(x, y));
        [least([a, b, c]), most([a, b, c])]
    });
    [least([a[0], b[0], c[0]]), most([a[1], b[1], c[1]])]
}

#[inline(always)]
fn least([a, b, c]: [Values; 3]) -> Values {
    each!(n => smaller(smaller(a[n], b[n]), c[n]))
}

#[inline(always)]
fn most([a, b, c]: [Values; 3]) -> Values {
    each!(n => larger(larger(a[n], b[n]), c[n]))
}

#[inline(always)]
pub(super) fn widest(a: Values, b: Values) -> Values {
    each!(n => if n < 2 { smaller(a[n], b[n]) } else { larger(a[n], b[n]) })
}

/// The share of the way from `safe` to `wanted` that keeps to some bounds, and keeps a gas positive.
#[inline(always)]
pub(super) fn share_within<P: Physics>(safe: Values, wanted: Values, bounds: Values) -> f64 {
    let [least_rho, least_p, most_rho, most_p] = bounds;
    if !P::IS_GAS {
        return room(safe[3], wanted[3], least_p, most_p);
    }
    let least_rho = larger(least_rho, FLOOR * safe[0]);
    let least_p = larger(least_p, FLOOR * safe[3]);
    let for_rho = room(safe[0], wanted[0], least_rho, most_rho);
    smaller(for_rho, room(safe[3], wanted[3], least_p, most_p))
}

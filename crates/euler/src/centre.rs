//! The value in the middle of a cell, which no unknown holds.

use std::hint::select_unpredictable as select;

use active_flux_generated::SIMPSON;

use crate::Values;
use crate::arithmetic::{blend, room, simpson};
use crate::physics::Physics;

/// The share of its density and of its pressure that the limiter leaves a value at least.
pub(crate) const FLOOR: f64 = 0.1;

/// The value with which the conserved quantities have the cell's average, which is in the middle of
/// its `sites`. The limiter keeps it positive.
#[inline(always)]
pub(crate) fn centre<P: Physics>(
    physics: P,
    sites: [[Values; 3]; 3],
    is_flat: bool,
    is_limited: bool,
) -> Values {
    const PER_WEIGHT: f64 = (SIMPSON[0] + SIMPSON[1] + SIMPSON[2]) / SIMPSON[1];
    let average = sites[1][1];
    let [left, right] =
        each!(x in [0, 2] => simpson(each!(y in [0, 1, 2] => physics.conserved(sites[x][y]))));
    let middle = simpson([
        physics.conserved(sites[1][0]),
        average,
        physics.conserved(sites[1][2]),
    ]);
    let mean = simpson([
        left,
        each!(n => select(is_flat, average[n], middle[n])),
        right,
    ]);
    let factor = select(is_flat, PER_WEIGHT, PER_WEIGHT * PER_WEIGHT);
    let wanted = each!(n => average[n] + factor * (average[n] - mean[n]));
    if !P::IS_GAS {
        return wanted;
    }
    // The pressure is concave in the conserved quantities, once the density is positive.
    let dense = blend(
        average,
        wanted,
        room(average[0], wanted[0], FLOOR * average[0], f64::INFINITY),
    );
    let [p, wanted_p] = [physics.primitive(average)[3], physics.primitive(dense)[3]];
    let positive = blend(average, dense, room(p, wanted_p, FLOOR * p, f64::INFINITY));
    physics.primitive(each!(n => select(is_limited, positive[n], wanted[n])))
}

//! Means, bounds and blends with no branch, so that a sweep over them is vectorised.

use std::hint::select_unpredictable as select;

use active_flux_generated::SIMPSON;

use crate::Values;

/// Simpson's mean. It treats the two ends alike, and keeps a constant exactly.
#[inline(always)]
pub(crate) fn simpson([first, middle, last]: [Values; 3]) -> Values {
    const END: f64 = SIMPSON[0] / (SIMPSON[0] + SIMPSON[1] + SIMPSON[2]);
    each!(n => middle[n] + END * ((first[n] + last[n]) - 2.0 * middle[n]))
}

/// The values that lie some share of the way from one to the other.
#[inline(always)]
pub(crate) fn blend(from: Values, to: Values, share: f64) -> Values {
    each!(n => select(share < 1.0, from[n] + share * (to[n] - from[n]), to[n]))
}

/// One instruction, unlike `f64::min`. Of a number and a NaN it gives the second.
#[inline(always)]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    select(a < b, a, b)
}

#[inline(always)]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    select(a > b, a, b)
}

/// The largest share of the way from `safe` to `wanted` that stays between two bounds.
#[inline(always)]
pub(crate) fn room(safe: f64, wanted: f64, low: f64, high: f64) -> f64 {
    let allowed = smaller(larger(wanted, low), high);
    select(
        allowed == wanted,
        1.0,
        smaller(larger((allowed - safe) / (wanted - safe), 0.0), 1.0),
    )
}

//! Keeping the state clear of subnormal numbers.
//!
//! The tails of a pulse pass through the numbers below 1e-308, with which x86 processors compute far
//! more slowly. So every few steps, values that are on their way there are set to 0.

use active_flux_grid::Vector;
use pulp::Arch;

/// The steps from one flush to the next.
pub(super) const INTERVAL: u64 = 8;
/// A tail does not fall from here to 1e-308 in one interval.
const TINY: f64 = 1e-270;

pub(super) fn flush(arch: Arch, vectors: &mut [Vector]) {
    arch.dispatch(
        #[inline(always)]
        || {
            for value in bytemuck::cast_slice_mut::<_, f64>(vectors) {
                *value = if value.abs() < TINY { 0.0 } else { *value };
            }
        },
    );
}

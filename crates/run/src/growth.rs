//! The last defence against a scheme that is unstable on the cells at hand.

use active_flux_case::Case;
use active_flux_engine::{Communicator, Solution};
use active_flux_formula::text::{Error, Result, Short};

/// The steps between two checks. One costs as much as a few of them.
pub(super) const INTERVAL: u64 = 512;

/// The energy is only estimated from the unknowns, and that of a stable scheme may swing a few times.
const MOST: f64 = 10.0;

/// Fails if a solution has outgrown the initial energy, where a run must keep to one.
pub(super) fn check(
    case: &Case,
    initial: Option<f64>,
    (solution, time): (&dyn Solution, f64),
    communicator: &Communicator,
) -> Result {
    let Some(initial) = initial else {
        return Ok(());
    };
    let most = MOST * case.energy_swing(time);
    match solution.energy(&case.problem.equation, communicator)? {
        Some(energy) if energy > most * initial => Err(Error::failed(format!(
            "the scheme is unstable here: with no source, the energy has grown {:.2} times by t = {}",
            Short(energy / initial),
            Short(time)
        ))
        .help("lower time.cfl, or use cells that are about as wide as they are long")),
        _ => Ok(()),
    }
}

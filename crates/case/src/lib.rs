//! Case files, the run loop and the outputs of active-flux.
//!
//! A [`Case`] is a checked case file. [`run`] takes it to its end and writes the results into a
//! folder, and its own methods do the same in memory.
//!
//! ```
//! use active_flux::Variable;
//! use active_flux_case::Case;
//!
//! let case = Case::example("oblique-waves", &["grid.cells=[25,25]"])?;
//! let errors = case.errors(&case.final_state()?, case.end())?;
//! assert!(errors.get(Variable::Pressure, "averages").unwrap() < 1e-3);
//! # Ok::<(), active_flux_case::Error>(())
//! ```

mod case;
mod converge;
mod error;
mod exact;
mod field;
mod input;
mod interrupt;
mod memory;
mod output;
mod read;
mod region;
mod rule;
mod run;
mod short;
mod signal;
mod stepping;
mod team;
mod warnings;

pub use case::{Case, Scheme, Schemes};
pub use converge::{Level, converge};
pub use error::Error;
pub use exact::Errors;
pub use interrupt::Interrupt;
pub use output::{Existing, Summary};
pub use run::{Ending, Monitor, Options, run};
use short::Short;
pub use team::Team;

/// The version of the summary, the arrays and the checkpoint.
const FORMAT_VERSION: u32 = 1;

#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}

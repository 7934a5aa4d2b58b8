//! Case files, and the runs that they describe.
//!
//! Four parts follow each other, and none knows those after it:
//!
//! 1. `read` makes a [`Case`] from a file, with the data files of `input`;
//! 2. an `engine` takes its state through time;
//! 3. `output` writes what an engine shows;
//! 4. the `driver` has the one loop, [`run`], that joins them.
//!
//! A case's own methods do the same in memory.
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

mod accuracy;
mod array;
mod case;
mod communicator;
mod driver;
mod engine;
mod error;
mod field;
mod flow;
mod input;
mod interrupt;
#[cfg(feature = "mpi")]
pub mod mpi;
mod output;
mod read;
mod region;
mod rule;
mod signal;
mod snapshot;
mod triangles;
mod version;

pub use accuracy::Errors;
pub use active_flux_formula::text::Error;
use active_flux_formula::text::Short;
pub use case::{Case, Schemes, TableScheme};
pub use communicator::Communicator;
pub use driver::{Ending, Level, Monitor, Options, Viewer, converge, run};
pub use interrupt::Interrupt;
pub use output::{Existing, Summary};
pub use read::Document;
pub use snapshot::{NamedArray, Snapshot};
pub use version::FORMAT_VERSION;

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

//! The commands of active-flux as a library, with typed arguments and results. Nothing here prints.
//!
//! ```
//! use active_flux_toolkit::analyze::Analysis;
//! use active_flux_toolkit::{converge, read_case, schemes};
//!
//! let upwind = schemes::Source::named("upwind").load_as_meant()?;
//! assert_eq!(Analysis::new(upwind, 1_000_000, &|_| {})?.report.order.value, Some(1));
//!
//! let case = read_case("oblique-waves", &["scheme=moments-3"])?;
//! let study = converge::study(&case, &[10, 20], &mut |_| {})?;
//! assert_eq!(study.levels[1].cells, [20, 20]);
//! # Ok::<(), active_flux_toolkit::Error>(())
//! ```

pub mod analyze;
pub mod converge;
pub mod examples;
pub mod export;
mod files;
pub mod paper;
pub mod schemes;
pub mod verify;

pub use active_flux_case::{Case, Document};
pub use active_flux_formula::text::{self, Error, Result};
#[cfg(feature = "mpi")]
pub use active_flux_run::mpi::with_world;
pub use active_flux_run::{
    Communicator, Ending, Existing, FORMAT_VERSION, Interrupt, Monitor, NamedArray, Options,
    Snapshot, Viewer, run,
};

/// Reads the file at `case`, or else the example of that name, with `KEY=VALUE` settings on top.
pub fn read_case(case: &str, settings: &[&str]) -> Result<Case> {
    Case::read(case, settings, &schemes::table)
}

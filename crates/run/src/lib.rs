//! The one loop that takes a case through time, on any engine and any number of processes, and what it writes.

mod converge;
#[cfg(feature = "mpi")]
pub mod mpi;
mod options;
mod output;
mod pace;
mod resume;
mod snapshot;
mod start;
mod steps;

pub use active_flux_engine::{Communicator, Interrupt, NamedArray};
pub use active_flux_formats::FORMAT_VERSION;
pub use converge::{Level, converge};
pub use options::{Ending, Monitor, Options, Viewer};
pub use output::{Existing, Summary};
pub use snapshot::Snapshot;
pub use start::run;

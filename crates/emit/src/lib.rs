//! Code generation from the stencils of active-flux.

pub mod export;
mod kernel;
mod solver;

pub use kernel::Mismatch;
pub use solver::{File, solver_files};

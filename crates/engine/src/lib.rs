//! The solvers behind one interface.
//!
//! A [`Setup`] starts the engine for a case's problem. What it gives is a [`Timeline`], which takes the steps and shows
//! a [`Solution`] at any time. Neither tells which engine runs.
//!
//! ```
//! use active_flux_case::Case;
//!
//! let case = Case::example("oblique-waves", &["grid.cells=[25,25]"])?;
//! let (errors, _) = active_flux_engine::errors_at_end(&case)?;
//! assert!(errors.get("p", "averages").unwrap() < 1e-3);
//! # Ok::<(), active_flux_formula::text::Error>(())
//! ```

mod cartesian;
mod communicator;
mod errors;
mod flow;
mod grid;
mod in_memory;
mod interrupt;
mod memory;
mod rule;
mod setting;
mod setup;
mod shapes;
mod solution;
mod start;
mod survey;
mod timeline;
mod triangles;

pub use communicator::Communicator;
pub use errors::Errors;
pub use in_memory::{errors_at_end, final_state, initial_state, states_at};
pub use interrupt::Interrupt;
pub use memory::Copies;
pub use setting::Setting;
pub use setup::{Origin, Restore, Setup};
pub use solution::{NamedArray, Raster, Solution};
pub use start::check_memory;
pub use timeline::Timeline;

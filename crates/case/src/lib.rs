//! From the text of a case to a checked [`Case`], with its warnings.
//!
//! ```
//! use active_flux_case::{Case, Domain, Equation};
//!
//! let case = Case::example("oblique-waves", &["grid.cells=[25,25]"])?;
//! assert!(matches!(case.problem.domain, Domain::Grid(_)));
//! assert!(matches!(case.problem.equation, Equation::Acoustics(_)));
//! # Ok::<(), active_flux_formula::text::Error>(())
//! ```

mod arrays;
mod case;
mod changes;
mod domain;
mod equation;
pub mod features;
pub mod field;
mod problem;
mod read;
mod signal;
mod time;
pub mod warnings;

pub use arrays::{GivenArray, Holds, StateArrays};
pub use case::{Case, Format, Initial, Line, Output, Receiver, Record, Shape, Source};
pub use domain::{Cartesian, Domain, Side, Unstructured, locate};
pub use equation::{Equation, Variable};
pub use problem::{Method, Problem, Scheme, Schemes, TableScheme};
pub use read::Document;
pub use signal::{PerFile, Signal};
pub use time::{Regular, Time};

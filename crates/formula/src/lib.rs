//! The formula language of active-flux, and the text files that hold it.
//!
//! [`parse`] turns text into an [`Expr`], whose numbers are still text, so that they can be read
//! exactly. A [`Scope`] compiles trees into a [`Program`], which evaluates them in floating point.
//!
//! ```
//! use active_flux_formula::{Scope, parse};
//!
//! let mut scope = Scope::new(&["x", "y"]);
//! scope.define(&[("r", parse("sqrt(x^2 + y^2)")?)]).map_err(|(_, error)| error)?;
//! let formula = scope.add(&parse("if(r < 1, 0, -r^2)")?)?;
//! assert_eq!(scope.program(&[formula]).at(&[3.0, 4.0]), [-25.0]);
//! # Ok::<(), active_flux_formula::Error>(())
//! ```

mod error;
mod node;
mod operation;
mod parser;
mod program;
mod scope;
pub mod text;
mod token;
mod tree;

pub use error::Error;
pub use node::Formula;
pub use parser::parse;
pub use program::Program;
pub use scope::Scope;
pub use tree::{Expr, Kind, Operator, Relation};

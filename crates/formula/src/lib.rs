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

mod operation;
mod parser;
mod program;
mod scope;
pub mod text;
mod token;
mod tree;

use std::ops::Range;

pub use parser::parse;
pub use program::Program;
pub use scope::{Formula, Scope};
pub use tree::{Expr, Kind, Operator, Relation};

/// What is wrong with a formula.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// The cause.
    pub message: String,
    /// The bytes of the formula that are at fault.
    pub span: Range<usize>,
    /// The way out, if one is known.
    pub help: Option<String>,
}

impl Error {
    fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span,
            help: None,
        }
    }

    fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

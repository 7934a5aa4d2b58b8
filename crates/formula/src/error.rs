//! The faults of a formula.

use std::ops::Range;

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
    /// A fault in some bytes of a formula.
    pub fn new(span: Range<usize>, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span,
            help: None,
        }
    }

    /// Adds the way out.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

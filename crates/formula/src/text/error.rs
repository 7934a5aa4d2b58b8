//! Why a command ended early.

use std::fmt::{self, Display};

use super::Message;

/// The outcome of a command, or of a part of one.
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a command ended early. Any standard error converts to [`Self::Failed`].
#[derive(Clone, Debug, PartialEq)]
pub enum Error {
    /// The input is at fault. No step was taken, and no earlier result was touched.
    Input(Message),
    /// A run or a proof broke down, or the results could not be written.
    Failed(Message),
    /// The work was interrupted before it had anything to save.
    Interrupted,
}

impl Error {
    /// Blames the input.
    pub fn input(cause: impl Display) -> Self {
        Self::Input(Message::new(cause))
    }

    /// Blames the work.
    pub fn failed(cause: impl Display) -> Self {
        Self::Failed(Message::new(cause))
    }

    /// Adds the way out.
    #[must_use]
    pub fn help(self, help: impl Display) -> Self {
        match self {
            Self::Input(message) => Self::Input(message.help(help)),
            Self::Failed(message) => Self::Failed(message.help(help)),
            Self::Interrupted => self,
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(message) | Self::Failed(message) => message.fmt(f),
            Self::Interrupted => f.write_str(
                "interrupted during the set-up, before any result was written or replaced",
            ),
        }
    }
}

impl<E: std::error::Error> From<E> for Error {
    fn from(error: E) -> Self {
        Self::failed(error)
    }
}

impl From<Error> for Box<dyn std::error::Error> {
    fn from(error: Error) -> Self {
        error.to_string().into()
    }
}

//! Why a case was refused, or a run ended early.

use std::fmt::Display;

use active_flux_formula::text::Message;

pub(crate) type Result<T = ()> = std::result::Result<T, Error>;

/// Why a case was refused, or a run ended early.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is at fault. No step was taken, and no earlier result was touched.
    #[error("{0}")]
    Input(Message),
    /// The run broke down, or its results could not be written.
    #[error("{0}")]
    Failed(Message),
    /// The run was interrupted before it had anything to save.
    #[error("interrupted during the set-up, before any result was written or replaced")]
    Interrupted,
}

impl Error {
    pub(crate) fn input(cause: impl Display) -> Self {
        Self::Input(Message::new(cause))
    }

    pub(crate) fn failed(cause: impl Display) -> Self {
        Self::Failed(Message::new(cause))
    }

    pub(crate) fn help(self, help: impl Display) -> Self {
        match self {
            Self::Input(message) => Self::Input(message.help(help)),
            Self::Failed(message) => Self::Failed(message.help(help)),
            Self::Interrupted => self,
        }
    }
}

impl From<active_flux::Error> for Error {
    fn from(error: active_flux::Error) -> Self {
        Self::failed(error)
    }
}

impl From<active_flux_periodic::Error> for Error {
    fn from(error: active_flux_periodic::Error) -> Self {
        Self::failed(error)
    }
}

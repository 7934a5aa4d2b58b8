//! The one error type of the command line, and its exit status.

use std::fmt::Display;
use std::process::{self, ExitCode};

use active_flux_formula::text::Message;

use crate::console;

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a command ended early.
#[derive(Debug)]
pub struct Error {
    message: Message,
    status: u8,
}

impl Error {
    /// The input is at fault: exit status 2. A [`Message`] as the cause also shows the place.
    pub fn input(cause: impl Display) -> Self {
        Self {
            message: Message::new(cause),
            status: 2,
        }
    }

    /// A run, a proof or a write failed: exit status 1.
    pub fn failed(cause: impl Display) -> Self {
        Self {
            message: Message::new(cause),
            status: 1,
        }
    }

    /// Adds the way out.
    pub fn help(self, help: impl Display) -> Self {
        Self {
            message: self.message.help(help),
            ..self
        }
    }

    /// Prints the error and gives its exit status.
    pub fn report(&self) -> ExitCode {
        console::note(format_args!("error: {}", self.message));
        ExitCode::from(self.status)
    }

    /// Prints the error and ends the process, whatever its other threads are doing.
    pub fn exit(&self) {
        self.report();
        process::exit(self.status.into())
    }
}

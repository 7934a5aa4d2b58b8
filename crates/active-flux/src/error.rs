//! What can go wrong.

use std::fmt;

use crate::Variable;

/// The reason why a grid, a state or a step could not be made.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An argument is out of range.
    #[non_exhaustive]
    Invalid {
        /// The name of the argument.
        name: &'static str,
        /// What is wrong with it, and what is allowed.
        problem: String,
    },
    /// The state does not fit in memory.
    #[non_exhaustive]
    OutOfMemory {
        /// The size of the state.
        bytes: u64,
    },
    /// Given data hold an infinity or a NaN.
    #[non_exhaustive]
    ValueNotFinite {
        /// The variable that has the value.
        variable: Variable,
        /// Where it has it.
        position: [f64; 3],
    },
    /// The signal of a source returned an infinity or a NaN.
    #[non_exhaustive]
    SignalNotFinite {
        /// The number of the source, counted from 0 in the order given.
        source: usize,
        /// The argument of the signal.
        time: f64,
    },
    /// The state overflowed, in this step or one of the few before it.
    #[non_exhaustive]
    NotFinite {
        /// The number of steps taken.
        step: u64,
        /// The time after that step.
        time: f64,
    },
}

impl Error {
    pub(crate) fn invalid(name: &'static str, problem: impl Into<String>) -> Self {
        let problem = problem.into();
        Self::Invalid { name, problem }
    }
}

/// Passes on `value` if it is a positive number of ordinary size.
pub(crate) fn positive(name: &'static str, value: f64) -> Result<f64, Error> {
    if value.is_normal() && value > 0.0 {
        Ok(value)
    } else {
        let problem = format!("it must be positive and finite, but is {value:?}");
        Err(Error::invalid(name, problem))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid { name, problem } => write!(f, "invalid {name}: {problem}"),
            Self::OutOfMemory { bytes } => write!(
                f,
                "the state needs {:.1} GB, which is more than this machine gives; use fewer cells",
                *bytes as f64 / 1e9
            ),
            Self::ValueNotFinite { variable, position } => {
                write!(f, "{variable} is not finite at {position:?}")
            }
            Self::SignalNotFinite { source, time } => {
                write!(
                    f,
                    "the signal of source {source} is not finite at t = {time}"
                )
            }
            Self::NotFinite { step, time } => write!(
                f,
                "the state stopped being finite by step {step}, at t = {time}; scale the data down"
            ),
        }
    }
}

impl std::error::Error for Error {}

//! The one error type, which all crates of the program share.

pub(crate) use active_flux_formula::text::{Error, Result};

//! Helpers for the tests that span crates or run the binary.

mod sandbox;

pub use sandbox::{Outcome, Sandbox, binary, repository};

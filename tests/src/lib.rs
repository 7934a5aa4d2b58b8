//! Helpers for the tests that span crates or run the binary.

pub mod npz;
mod sandbox;

pub use sandbox::{Outcome, Sandbox, binary, repository, signal};

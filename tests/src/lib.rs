//! Helpers for the tests that span crates or run the binary.

pub mod npz;
mod sandbox;
mod tools;

pub use sandbox::{Outcome, Sandbox, binary, repository, signal};
pub use tools::has_tool;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

//! One module for each command, with its `Args` and its `run`.

pub mod analyze;
pub mod completions;
pub mod export;

//! One module for each command, with its `Args` and its `run`.

pub mod analyze;
pub mod completions;
pub mod converge;
pub mod examples;
pub mod export;
pub mod paper;
pub mod run;
pub mod verify;

//! Runs the solver's own step for a gas on exact numbers, and gives its derivative at rest.
//!
//! `parameters` has the values, `jet` their derivatives, `operation` the choices among them,
//! `number` the type that the solver computes with, and `run` the grid.
//!
//! This crate serves the program `active-flux`, and changes with it.

mod jet;
mod number;
mod operation;
mod parameters;
mod run;

pub use run::{Fault, rate, step};

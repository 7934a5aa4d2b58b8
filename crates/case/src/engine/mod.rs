//! The engines, which take a state through time.
//!
//! The driver and the outputs know only the two traits of [`interface`]. The rest is the
//! engines, and what they need before they start.

mod cartesian;
mod errors;
mod flow;
mod fourier;
mod in_memory;
mod initial;
mod interface;
mod memory;
mod start;
mod stepped;
mod triangles;
mod warnings;

pub(crate) use interface::{Engine, Raster, Restore, Solution};
pub(crate) use memory::{Copies, check as check_memory};
pub(crate) use start::{Start, simd_name};

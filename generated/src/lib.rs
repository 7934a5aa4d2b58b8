// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

//! The tables and kernels of the active flux scheme, derived in exact arithmetic.
//!
//! - `table_*d.rs` has one step as a list of terms, each with the exact form of its weight.
//! - `step_*d.rs` has the same step as a straight-line [`Kernel`].
//! - `basis.rs` has the reconstruction, and the rules along an axis of the scheme for a gas.
//! - `moments.rs` has the factors of the moment schemes.
//! - `triangle.rs` has the basis on a triangle, and the integrals over its wedges.
//!
//! The tables give an unknown by its site, in half cells from the centre of cell 0, and by its
//! variable: 0 to 3 for p, u, v and w.
//!
//! This crate serves `active-flux`, and changes with it. Depend on that crate instead.

// A coefficient such as 1/π is a result here, and no stand-in for a named constant.
#![allow(clippy::approx_constant)]

mod basis;
mod kernel;
pub mod moments;
mod step_1d;
mod step_2d;
mod step_3d;
mod table;
mod table_1d;
mod table_2d;
mod table_3d;
pub mod triangle;

pub use basis::{KINK, LAGRANGE, RISE, SIMPSON, SUBCELLS};
pub use kernel::{Factor, Kernel, Machine};
pub use step_1d::Step1d;
pub use step_2d::Step2d;
pub use step_3d::Step3d;
pub use table::{Weight, table};

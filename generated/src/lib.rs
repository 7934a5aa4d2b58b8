// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

//! The tables and kernels of the active flux scheme, derived in exact arithmetic.
//!
//! - `table_*d.rs` has one step as a list of terms, each with the exact form of its weight.
//! - `points_*d.rs` and `averages_*d.rs` have the same step as two straight-line [`Kernel`]s.
//! - `basis.rs` has the reconstruction.
//!
//! A *site* is a position in half cells from the centre of cell 0. One with only even entries
//! stands for an average. The variables p, u, v and w have the numbers 0 to 3.
//!
//! This crate serves `active-flux`, and changes with it. Depend on that crate instead.

// A coefficient such as 1/π is a result here, and no stand-in for a named constant.
#![allow(clippy::approx_constant)]

mod averages_1d;
mod averages_2d;
mod averages_3d;
mod basis;
mod kernel;
mod points_1d;
mod points_2d;
mod points_3d;
mod table;
mod table_1d;
mod table_2d;
mod table_3d;

pub use averages_1d::Averages1d;
pub use averages_2d::Averages2d;
pub use averages_3d::Averages3d;
pub use basis::{LAGRANGE, SIMPSON};
pub use kernel::{Buffer, Kernel, Machine, Row, slot};
pub use points_1d::Points1d;
pub use points_2d::Points2d;
pub use points_3d::Points3d;
pub use table::{Term, Unknown, Weight, table};

//! Small dense matrices of complex doubles: products and eigenvalues.
//!
//! The symbols of schemes have tens of rows, and often equal or clustered eigenvalues. The iterations of
//! `nalgebra` and `oxiblas` stall on those. `faer` adds 40 s to the program's first build, and does not
//! report a failure to converge.

mod eigenvalues;
mod inverse;
mod matrix;

pub use matrix::Matrix;

/// A complex double.
pub type Complex = num_complex::Complex64;

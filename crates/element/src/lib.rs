//! What a cell's unknowns are. The derivation and the solver both read it here.
//!
//! An [`Element`] is a space of polynomials with a [`Functional`] for each [`Unknown`]. The basis
//! and the quadrature are solved from that in exact arithmetic, and the storage follows from its
//! count. The rules in floating point that all solvers share are here too.
//!
//! It serves `active-flux`, and changes with it. Depend on that crate instead.

pub mod duhamel;
mod element;
mod elimination;
mod lagrange;
pub mod legendre;
mod site;
pub mod triangle;
mod unknown;
mod variable;

pub use element::{Element, Functional};
pub use elimination::solve;
pub use lagrange::Lagrange;
pub use site::Site;
pub use unknown::{Term, Unknown};
pub use variable::{ACOUSTIC, VELOCITY, Variable};

//! The step of a moment scheme: a few small dense products for each cell.
//!
//! With d = div v and the time counted in steps, the solution is p = C p − S d and v = v − grad P,
//! where P = S p − T d is the integral of the pressure. For each slab,
//!
//! 1. [`modes`] reduces each cell to the Legendre modes of p and d;
//! 2. [`product`] weighs them, for each moment and node of p and P, and each slope of P at a node;
//! 3. [`update`] stores the pressure, and takes the gradient of P from the velocity.
//!
//! A cell is its own mirror image, so [`plan`] splits the weights by parity, and each axis halves
//! the work. Along the last axis a cell computes its *shares* for both neighbours at once. Along the
//! others it first adds or subtracts the neighbours' modes.
//!
//! The cells of the absorbing layers have no such symmetry, and [`stretched`] steps them. Between two
//! steps, [`closed_form`] gives the values at a few places, and [`centres`] the pressure in all cells.

pub(crate) mod centres;
pub(crate) mod closed_form;
mod kind;
mod lanes;
mod modes;
mod narrow;
mod plan;
mod product;
mod shape;
mod stages;
pub(crate) mod stretched;
pub(crate) mod uniform;
mod update;
mod weights;

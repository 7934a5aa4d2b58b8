//! One step as a straight-line program that updates cell after cell in place.
//!
//! A point's new value is a sum over the cells that touch it, and a cell's share depends only on
//! its pressure and on the divergence of its velocity. So each cell is reduced to a few [`modes`]
//! once, and [`shares`] finds their weights for every point around it. [`build`] turns that into
//! operations, [`schedule`] orders them, [`check`] proves that they compute the stencil, and
//! [`print`] writes them as Rust.

mod build;
mod check;
mod elimination;
mod modes;
mod ops;
mod print;
mod schedule;
mod shares;

use active_flux_scheme::{Stages, Stencil};

pub(crate) use ops::Kernel;

impl Kernel {
    /// Builds a kernel from the stages, and proves that it computes the stencil.
    pub fn new(stages: &Stages, stencil: &Stencil) -> Result<Self, String> {
        let kernel = build::build(stages);
        check::check(&kernel, stencil).map(|()| kernel)
    }
}

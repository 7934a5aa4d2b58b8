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
mod print;
mod schedule;
mod shares;

use active_flux_exact::Poly;
use active_flux_scheme::{Stages, Stencil, Unknown, Variable};

pub use check::Mismatch;

/// The work of cell 0, which completes the points on its lower sides and the average of the cell
/// that lies one behind it on every axis.
pub(crate) struct Kernel {
    dimension: usize,
    /// Each defines the value with its own index.
    ops: Vec<Op>,
}

impl Kernel {
    /// Builds a kernel from the stages, and proves that it computes the stencil.
    pub fn new(stages: &Stages, stencil: &Stencil) -> Result<Self, Mismatch> {
        let kernel = build::build(stages);
        check::check(&kernel, stencil).map(|()| kernel)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Value(usize);

#[derive(Clone, Debug)]
enum Op {
    Read(Unknown),
    Write(Unknown, Value),
    /// The same value as it was one cell earlier on an axis.
    Delay(usize, Value),
    Add(Value, Value),
    Sub(Value, Value),
    /// A weight times a value, added to a sum if there is one yet.
    Weigh(Weight, Value, Option<Value>),
}

impl Op {
    fn operands(&mut self) -> Vec<&mut Value> {
        match self {
            Self::Read(_) => vec![],
            Self::Write(_, a) | Self::Delay(_, a) | Self::Weigh(_, a, None) => vec![a],
            Self::Add(a, b) | Self::Sub(a, b) | Self::Weigh(_, a, Some(b)) => vec![a, b],
        }
    }
}

#[derive(Clone, Debug)]
struct Weight {
    exact: Poly,
    /// The power of the impedance that converts it to physical units.
    impedance: i8,
}

impl Weight {
    /// A weight that takes something in the units of `from` to those of `to`.
    fn new(exact: Poly, from: Variable, to: Variable) -> Self {
        let is_pressure = |variable| i8::from(variable == Variable::P);
        Self {
            exact,
            impedance: is_pressure(to) - is_pressure(from),
        }
    }
}

/// Whether the mirror that is normal to an axis changes a variable's sign.
fn flips(variable: Variable, axis: usize) -> bool {
    variable == Variable::VELOCITY[axis]
}

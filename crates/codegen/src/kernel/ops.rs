//! The operations that a kernel consists of.

use active_flux_exact::Poly;
use active_flux_scheme::{PRESSURE, Unknown, VELOCITY};

/// The work of cell 0, which completes the points on its lower sides and the average of the cell
/// that lies one behind it on every axis.
pub(crate) struct Kernel {
    pub(super) dimension: usize,
    /// Each defines the value with its own index.
    pub(super) ops: Vec<Op>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Value(pub usize);

#[derive(Clone, Debug)]
pub(super) enum Op {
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
    pub fn operands(&mut self) -> Vec<&mut Value> {
        match self {
            Self::Read(_) => vec![],
            Self::Write(_, a) | Self::Delay(_, a) | Self::Weigh(_, a, None) => vec![a],
            Self::Add(a, b) | Self::Sub(a, b) | Self::Weigh(_, a, Some(b)) => vec![a, b],
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Weight {
    pub exact: Poly,
    /// The power of the impedance that converts it to physical units.
    pub impedance: i8,
}

impl Weight {
    /// A weight that takes something in the units of `from` to those of `to`.
    pub fn new(exact: Poly, from: usize, to: usize) -> Self {
        let is_pressure = |variable| i8::from(variable == PRESSURE);
        Self {
            exact,
            impedance: is_pressure(to) - is_pressure(from),
        }
    }
}

/// Whether the mirror that is normal to an axis changes a variable's sign.
pub(super) fn flips(variable: usize, axis: usize) -> bool {
    variable == VELOCITY[axis]
}

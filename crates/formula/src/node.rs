//! Compiled formulas as a graph of operations.

use crate::operation::Operation;

/// A formula that has been added to a [`Scope`](crate::Scope).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Formula(pub(crate) usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    Input(usize),
    /// The bits of an `f64`.
    Constant(u64),
    /// An operation with fewer than three operands repeats its last.
    Apply(Operation, [Formula; 3]),
}

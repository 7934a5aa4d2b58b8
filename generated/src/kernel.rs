// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

//! What a kernel is, and what it needs of the code that runs it.

use crate::Weight;

/// Straight-line code that is run on one cell after another along the last axis.
///
/// It must start one cell before the first that it is to write. It was checked against the scheme
/// in exact arithmetic when it was generated. Mirrored inputs give mirrored outputs bit for bit.
pub trait Kernel {
    /// The rows of cells that it reads.
    const ROWS: &[Row];
    /// How many cells its writes trail behind its reads.
    const LAG: usize;
    /// The number of values that it carries from one cell to the next.
    const DELAYS: usize;
    /// The number of independent passes along the row.
    const PASSES: usize;
    /// Its weights, each with the power of the impedance that converts it to physical units.
    const WEIGHTS: &[(Weight, i8)];

    /// Does one pass's work on the current cell.
    fn cell<M: Machine>(pass: usize, machine: &mut M);
}

/// The arithmetic and the memory of a kernel.
pub trait Machine {
    /// A number, or many that are treated alike.
    type Value: Copy;

    /// An unknown of the current cell in one of [`Kernel::ROWS`].
    fn read(&self, row: usize, slot: usize) -> Self::Value;
    /// Sets an unknown of the cell that lies [`Kernel::LAG`] cells back.
    fn write(&mut self, buffer: Buffer, slot: usize, value: Self::Value);
    /// Keeps `value` for the next cell, and returns what the previous cell kept under this index.
    fn delay(&mut self, index: usize, value: Self::Value) -> Self::Value;
    /// `a + b`
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a - b`
    fn sub(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a` times one of [`Kernel::WEIGHTS`].
    fn mul(&self, weight: usize, a: Self::Value) -> Self::Value;
    /// `a` times one of [`Kernel::WEIGHTS`], plus `sum`.
    fn mul_add(&self, weight: usize, a: Self::Value, sum: Self::Value) -> Self::Value;
}

/// A row of cells along the last axis.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// The array that it lies in.
    pub buffer: Buffer,
    /// Its distance from the row being written, in cells along x and y. It is 0 on the last axis.
    pub offset: [isize; 2],
}

/// The arrays of a step, which all have the shape of the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Buffer {
    /// The state before the step.
    Old,
    /// The means of the point values over the step.
    Means,
    /// The state after the step.
    New,
}

/// The position of an unknown among those of its cell. In 2D this is the paper's order.
pub fn slot(dimension: usize, site: [i8; 3], variable: usize) -> usize {
    let bits = site[..dimension].iter().map(|&entry| usize::from(entry % 2 != 0));
    bits.fold(0, |lattice, bit| 2 * lattice + bit) * (dimension + 1) + variable
}

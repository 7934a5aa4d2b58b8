// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

//! What a kernel is, and what it needs of the code that runs it.

use crate::Weight;

/// Straight-line code that takes a step in place, when it is run on one cell after another.
///
/// A cell must follow those behind it on each axis. It completes the points on its lower sides, which
/// takes one cell before it, and the average of the cell behind it, which takes two. Mirrored inputs
/// give mirrored outputs bit for bit.
pub trait Kernel {
    /// The number of axes.
    const DIMENSION: usize;
    /// The number of values that a cell hands to the next one on each axis.
    const DELAYS: [usize; 3];
    /// Its weights.
    const WEIGHTS: &[Factor];

    /// Does the work of the current cell.
    fn cell<M: Machine>(machine: &mut M);
}

/// The arithmetic and the memory of a kernel.
pub trait Machine {
    /// A number, or many that are treated alike.
    type Value: Copy;

    /// An unknown, by its cell's offset from the current one (0 or -1) and its slot there.
    fn read(&self, cell: [i8; 3], slot: usize) -> Self::Value;
    /// Sets an unknown.
    fn write(&mut self, cell: [i8; 3], slot: usize, value: Self::Value);
    /// Keeps `value` for the next cell on an axis, and returns what the previous cell kept.
    fn delay(&mut self, axis: usize, index: usize, value: Self::Value) -> Self::Value;
    /// `a + b`
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a - b`
    fn sub(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    /// `a` times one of [`Kernel::WEIGHTS`].
    fn mul(&self, weight: usize, a: Self::Value) -> Self::Value;
    /// `a` times one of [`Kernel::WEIGHTS`], plus `sum`.
    fn mul_add(&self, weight: usize, a: Self::Value, sum: Self::Value) -> Self::Value;
}

/// A weight of a kernel: a polynomial in the Courant numbers, over a product of them.
#[derive(Clone, Copy, Debug)]
pub struct Factor {
    numerator: Weight,
    denominator: [i32; 3],
    impedance: i32,
}

impl Factor {
    /// The value at positive Courant numbers, in a medium of the given impedance.
    pub fn at(self, courant: [f64; 3], impedance: f64) -> f64 {
        let powers = (0..3).map(|axis| courant[axis].powi(self.denominator[axis]));
        self.numerator.at(courant) / powers.product::<f64>() * impedance.powi(self.impedance)
    }
}

pub(crate) const fn factor(numerator: Weight, denominator: [i32; 3], impedance: i32) -> Factor {
    Factor { numerator, denominator, impedance }
}

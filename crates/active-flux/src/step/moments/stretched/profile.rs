//! How the cells change with the depth in a layer.
//!
//! The numbers are rounded from a search for the least echo of pulses at 0° to 80°.

use std::ops::Range;

use crate::axis::Axis;

/// The logarithm of a cell's width is the sum of these multiples of powers of its share of the
/// depth. The first two suit the waves that the grid resolves. The last makes the outermost cell a
/// million times as wide as the first, which leaves no wave long enough to come back.
const WIDENING: [(f64, i32); 3] = [(1.0, 1), (3.0, 2), (10.0, 12)];
/// The rate at which the filter damps the highest mode of the outermost cell, per crossing time.
const FILTER: f64 = 9.0;

/// A cell's share of the depth, from 0 to 1.
///
/// The first cell of a layer is like those of the user's grid, so that they need not know of it.
#[derive(Clone, Copy)]
pub(super) struct Depth(pub f64);

impl Depth {
    pub fn of(axis: Axis, cell: i64) -> Self {
        let Range { start, end } = axis.computed_cells();
        let cell = cell.clamp(start, end - 1);
        let depth = (-1 - cell).max(cell - axis.cells).max(0);
        Self(depth as f64 / (axis.absorbing_cells - 1).max(1) as f64)
    }

    /// In widths of the user's cells.
    pub fn width(self) -> f64 {
        let terms = WIDENING.map(|(factor, power)| factor * self.0.powi(power));
        terms.iter().sum::<f64>().exp()
    }

    /// How fast a mode of the derivative decays, per crossing time of the cell.
    ///
    /// The lower the degree, the more of a resolved wave is in the highest mode, and the more gently
    /// the filter must set in.
    pub fn filter(self, degree: usize, mode: usize) -> f64 {
        let highest = (degree - 1) as f64;
        FILTER * self.0.powf(3.0 / highest) * (mode as f64 / highest).powi(3)
    }
}

//! One axis of a grid, and how its boundaries continue it.
//!
//! An axis has two counts. Its *points* are half a cell apart, with the centre of cell `i` at
//! `2i + 1`. Its *entries* are those of the unknowns: with `k` to a cell, entry `ki` is a face, and
//! the next `k - 1` lie in cell `i`, which also owns the face above it. With two entries to a cell the
//! two are the same. Both go on past the user's grid, into the layers and then into images of it.

use std::ops::{BitXor, Range};

use crate::Number;

/// A row of equal cells between two sides.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    /// 0 for x, 1 for y and 2 for z.
    pub index: usize,
    /// The user's cells, without the layers.
    pub cells: i64,
    /// The coordinate of the lower side.
    pub lower: f64,
    /// The coordinate of the upper side.
    pub upper: f64,
    /// The lower and the upper side, unless the axis is periodic.
    pub sides: Option<[Side; 2]>,
    /// The thickness of a layer.
    pub layer_cells: i64,
    /// The entries of a cell: its Legendre moments from degree 0 on, and then its upper face.
    pub per_cell: i64,
}

/// The end of an axis, which is a mirror.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Side {
    /// The variables that change their sign in it.
    pub odd: Flips,
    /// Whether more cells lie between the user's and the mirror.
    pub has_layer: bool,
}

impl Axis {
    /// The width of a cell.
    pub fn spacing(&self) -> f64 {
        (self.upper - self.lower) / self.cells as f64
    }

    /// Opposite points lie at exactly the same distance from the middle, so that symmetric data are
    /// sampled symmetrically.
    pub fn coordinate(&self, point: i64) -> f64 {
        if point == 0 {
            return self.lower;
        } else if point == 2 * self.cells {
            return self.upper;
        }
        let middle = 0.5 * self.lower + 0.5 * self.upper;
        let radius = 0.5 * self.upper - 0.5 * self.lower;
        let offset = radius * ((point - self.cells) as f64 / self.cells as f64);
        // Rounded so that adding it to the middle and taking it away are both exact.
        let distance = (middle.abs() + offset.abs()) - middle.abs();
        middle + distance.copysign(offset)
    }

    /// The cell that holds a coordinate, and the place in it from -1 to 1. A coordinate that is
    /// outside by round-off lies on the side.
    pub fn locate(&self, coordinate: f64) -> Option<(i64, f64)> {
        let rounding = f64::EPSILON * self.lower.abs().max(self.upper.abs());
        // Far from the origin, many roundings would add up to whole cells.
        let slack = (1e-3 * self.spacing()).clamp(4.0 * rounding, 256.0 * rounding);
        let is_inside = (self.lower - slack..=self.upper + slack).contains(&coordinate);
        let cells = (coordinate - self.lower) / self.spacing();
        let cell = (cells as i64).clamp(0, self.cells - 1);
        is_inside.then(|| (cell, (2.0 * (cells - cell as f64) - 1.0).clamp(-1.0, 1.0)))
    }

    /// Whether each end continues at the other.
    pub fn is_periodic(&self) -> bool {
        self.sides.is_none()
    }

    /// The cells that are computed: the user's, and those of the layers.
    pub fn computed_cells(&self) -> Range<i64> {
        let layer = |side: Side| i64::from(side.has_layer) * self.layer_cells;
        let [below, above] = self.sides.map_or([0; 2], |sides| sides.map(layer));
        -below..self.cells + above
    }

    /// The entries that belong to some of the computed cells. No cell lies below the lowest face of
    /// a bounded axis, so the first cell has that too.
    pub fn entries_of(&self, cells: &Range<i64>) -> Range<i64> {
        let has_lowest_face = !self.is_periodic() && cells.start == self.computed_cells().start;
        self.per_cell * cells.start + i64::from(!has_lowest_face)..self.per_cell * cells.end + 1
    }

    /// The computed entry of which any entry is an image.
    pub fn original(&self, mut entry: i64) -> (i64, Flips) {
        let Some([(lowest, below), (highest, above)]) = self.mirrors() else {
            let period = self.per_cell * self.cells;
            return ((entry - 1).rem_euclid(period) + 1, Flips::NONE);
        };
        let mut flips = Flips::NONE;
        loop {
            let (mirror, odd) = match entry {
                _ if entry < lowest => (lowest, below),
                _ if entry > highest => (highest, above),
                _ => return (entry, flips),
            };
            // A cell's moments keep their order in the mirror, and the odd ones change sign.
            let inside = entry.rem_euclid(self.per_cell);
            let lower_face = 2 * mirror - (entry - inside) - self.per_cell * inside.min(1);
            entry = lower_face + inside;
            flips = flips ^ odd;
            if inside > 0 && inside % 2 == 0 {
                flips = flips ^ Flips::ALL;
            }
        }
    }

    /// The entries at which a bounded axis is mirrored, each with the variables that are odd there.
    pub fn mirrors(&self) -> Option<[(i64, Flips); 2]> {
        let ([below, above], cells) = (self.sides?, self.computed_cells());
        Some([
            (self.per_cell * cells.start, below.odd),
            (self.per_cell * cells.end, above.odd),
        ])
    }

    /// The entries in and on some cells.
    pub fn closure(&self, cells: Range<i64>) -> Range<i64> {
        self.per_cell * cells.start..self.per_cell * cells.end + 1
    }

    /// Whether an entry lies between two cells.
    pub fn is_face(&self, entry: i64) -> bool {
        entry % self.per_cell == 0
    }
}

/// The cell that owns an entry.
#[inline]
pub fn cell_of(entry: i64, per_cell: i64) -> i64 {
    (entry - 1).div_euclid(per_cell)
}

/// What two ranges have in common.
pub fn overlap(a: &Range<i64>, b: &Range<i64>) -> Range<i64> {
    let start = a.start.max(b.start);
    start..a.end.min(b.end).max(start)
}

/// The variables whose sign a mirror changes, among up to 64.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Flips(u64);

impl Flips {
    /// No variable.
    pub const NONE: Self = Self(0);
    /// Every variable.
    pub const ALL: Self = Self(u64::MAX);

    /// One variable, by its index.
    pub fn of(variable: usize) -> Self {
        Self(1 << variable)
    }

    /// Whether a variable is among them.
    #[inline]
    pub fn contains(self, variable: usize) -> bool {
        self.0 >> variable & 1 == 1
    }

    /// The value of a variable in the mirror.
    #[inline]
    pub fn apply<T: Number>(self, variable: usize, value: T) -> T {
        if self.contains(variable) {
            -value
        } else {
            value
        }
    }
}

impl BitXor for Flips {
    type Output = Self;

    #[inline]
    fn bitxor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

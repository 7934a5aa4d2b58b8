//! One axis of a grid, and how its boundaries continue it.
//!
//! An axis has two counts. Its *points* are half a cell apart, with the centre of cell `i` at
//! `2i + 1`. Its *entries* are those of the unknowns: with `k` to a cell, entry `ki` is a face, and
//! the next `k - 1` lie in cell `i`, which also owns the face above it. For the paper's scheme the
//! two are the same. Both go on past the user's grid, into the layers and then into images of it.

use std::ops::{BitXor, Range};

/// What lies beyond one side of a grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Boundary {
    /// The opposite side, which must be periodic too.
    #[default]
    Periodic,
    /// A rigid wall: the normal velocity is 0.
    Wall,
    /// A free surface: the pressure is 0.
    Free,
    /// Open space: a layer outside the grid absorbs the waves.
    Absorbing,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Axis {
    /// 0 for x, 1 for y and 2 for z.
    pub index: usize,
    pub cells: i64,
    pub lower: f64,
    pub upper: f64,
    pub sides: [Boundary; 2],
    pub absorbing_cells: i64,
    /// The entries of a cell.
    pub per_cell: i64,
}

impl Axis {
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
        let (middle, radius) = (
            0.5 * self.lower + 0.5 * self.upper,
            0.5 * self.upper - 0.5 * self.lower,
        );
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
        (self.lower - slack..=self.upper + slack)
            .contains(&coordinate)
            .then(|| {
                let cells = (coordinate - self.lower) / self.spacing();
                let cell = (cells as i64).clamp(0, self.cells - 1);
                (cell, (2.0 * (cells - cell as f64) - 1.0).clamp(-1.0, 1.0))
            })
    }

    pub fn is_periodic(&self) -> bool {
        self.sides[0] == Boundary::Periodic
    }

    /// The cells that are computed: the user's, and those of the layers.
    pub fn computed_cells(&self) -> Range<i64> {
        let [below, above] = self
            .sides
            .map(|side| i64::from(side == Boundary::Absorbing) * self.absorbing_cells);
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
        if self.is_periodic() {
            return (
                (entry - 1).rem_euclid(self.per_cell * self.cells) + 1,
                Flips::NONE,
            );
        }
        let [(lowest, below), (highest, above)] = self.mirrors();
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
    pub fn mirrors(&self) -> [(i64, Flips); 2] {
        let normal = Flips(2 << self.index);
        let [below, above] = self.sides.map(|side| match side {
            Boundary::Wall => normal,
            _ => normal ^ Flips::ALL,
        });
        let cells = self.computed_cells();
        [
            (self.per_cell * cells.start, below),
            (self.per_cell * cells.end, above),
        ]
    }

    pub fn is_face(&self, entry: i64) -> bool {
        entry % self.per_cell == 0
    }
}

/// The cell that owns an entry.
pub(crate) fn cell_of(entry: i64, per_cell: i64) -> i64 {
    (entry - 1).div_euclid(per_cell)
}

/// What two ranges have in common.
pub(crate) fn overlap(a: &Range<i64>, b: &Range<i64>) -> Range<i64> {
    let start = a.start.max(b.start);
    start..a.end.min(b.end).max(start)
}

/// The set of variables whose sign a mirror changes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Flips(u8);

impl Flips {
    pub const NONE: Self = Self(0);
    const ALL: Self = Self(0b1111);

    pub fn contains(self, variable: usize) -> bool {
        self.0 >> variable & 1 == 1
    }

    /// The value of a variable in the mirror.
    pub fn apply(self, variable: usize, value: f64) -> f64 {
        f64::from_bits(value.to_bits() ^ (u64::from(self.0 >> variable) << 63))
    }
}

impl BitXor for Flips {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

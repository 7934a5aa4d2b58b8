//! Where the kernel of a moment scheme keeps its numbers.
//!
//! The axes are those of the storage: along the slabs, along the rows of a slab, and along a row.
//! The first two are the *outer* ones, and have one entry if the grid lacks them.

/// The two fields of the modes are p and d. Those of the shares are the new p and its integral P.
pub(super) const FIELDS: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub degree: usize,
    pub dimension: usize,
}

/// What a cell computes along the last axis, from its modes of one parity.
#[derive(Clone, Copy)]
pub(super) enum Share {
    /// Its part of one of its own moments.
    Own(usize),
    /// Its part of a moment of the previous cell, and up to a sign of the next.
    Neighbour(usize),
    /// Its part of the value at its upper node, and up to a sign at the lower.
    Node,
    /// The same for the slope.
    Slope,
}

impl Share {
    /// Its place among the shares of a line.
    #[inline(always)]
    pub fn index(self, degree: usize, parity: usize) -> usize {
        match self {
            Self::Node => parity,
            Self::Slope => 2 + parity,
            Self::Own(moment) => 4 + moment,
            Self::Neighbour(moment) => 3 + degree + 2 * moment + parity,
        }
    }
}

impl Shape {
    pub const fn variables(self) -> usize {
        self.dimension + 1
    }

    pub const fn has_axis(self) -> [bool; 2] {
        [self.dimension > 1, self.dimension > 2]
    }

    /// The size along each outer axis of something that has `size` entries along a true one.
    pub const fn outer(self, size: usize) -> [usize; 2] {
        let [slabs, rows] = self.has_axis();
        [if slabs { size } else { 1 }, if rows { size } else { 1 }]
    }

    /// The modes of a cell, for one field.
    pub const fn modes(self) -> usize {
        (self.degree + 1).pow(self.dimension as u32)
    }

    /// The unknowns on one face of a cell, for one variable.
    pub const fn face_length(self) -> usize {
        self.degree.pow(self.dimension as u32 - 1)
    }

    /// The vectors in a column of the state.
    pub const fn unknowns(self) -> usize {
        self.face_length() * self.degree * self.variables()
    }

    /// The place of a mode in a column. In each line along the last axis the even ones come first.
    pub const fn mode(self, line: usize, mode: usize, field: usize) -> usize {
        (line * (self.degree + 1) + mode % 2 * (self.degree / 2 + 1) + mode / 2) * FIELDS + field
    }

    /// Where a line starts among the shares of a column. Along an outer axis it is a moment, the
    /// upper node, or the slope there.
    pub const fn line_of_shares(self, line: usize, field: usize) -> usize {
        (line * FIELDS + field) * (3 * self.degree + 1)
    }

    /// The room for the shares of a column. An odd size spreads a row over all sets of the cache.
    pub const fn shares(self) -> usize {
        self.line_of_shares(self.modes() / (self.degree + 1), 0) | 1
    }
}

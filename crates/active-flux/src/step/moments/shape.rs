//! Where the kernel of a moment scheme keeps its numbers.
//!
//! The axes are those of the storage: along the slabs, along the rows of a slab, and along a row.
//! The first two are the *outer* ones, and have one entry if the grid lacks them.

use std::ops::Range;

use crate::storage::Layout;

/// The two fields of the modes are p and d. Those of the shares are the new p and its integral P.
pub(super) const FIELDS: usize = 2;

pub(super) struct Shape {
    pub degree: usize,
    pub variables: usize,
    pub has_axis: [bool; 2],
    pub columns: usize,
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
    pub fn new(layout: &Layout) -> Self {
        let [slabs, rows, _] = layout.storage_axes();
        Self {
            degree: layout.grid.element().degree(),
            variables: layout.grid.variables().len(),
            has_axis: [slabs.is_some(), rows.is_some()],
            columns: layout.columns,
        }
    }

    /// The size along each outer axis of something that has `size` entries along a true one.
    #[inline(always)]
    pub fn outer(&self, size: usize) -> [usize; 2] {
        self.has_axis
            .map(|has_axis| if has_axis { size } else { 1 })
    }

    /// The lines of a cell's modes along the last axis.
    pub fn lines(&self) -> usize {
        self.outer(self.degree + 1).iter().product()
    }

    /// The modes of a cell, for one field.
    pub fn modes(&self) -> usize {
        self.lines() * (self.degree + 1)
    }

    /// The unknowns on one face of a cell, for one variable.
    pub fn face_length(&self) -> usize {
        self.outer(self.degree).iter().product()
    }

    /// The vectors in a column of the state.
    pub fn unknowns(&self) -> usize {
        self.face_length() * self.degree * self.variables
    }

    /// Where a row lies in a slab of the state.
    pub fn row(&self, row: usize) -> Range<usize> {
        let length = self.columns * self.unknowns();
        row * length..(row + 1) * length
    }

    /// Each mode and each share has all columns side by side, with room for one more at both ends.
    /// An odd stride spreads a column over all sets of the cache.
    #[inline(always)]
    pub fn stride(&self) -> usize {
        (self.columns + 2) | 1
    }

    pub fn row_of_modes(&self) -> usize {
        FIELDS * self.modes() * self.stride()
    }

    /// Where a mode starts in a row of modes.
    #[inline(always)]
    pub fn mode(&self, line: usize, mode: usize, field: usize) -> usize {
        ((line * (self.degree + 1) + mode) * FIELDS + field) * self.stride()
    }

    #[inline(always)]
    pub fn shares_of_line(&self) -> usize {
        (3 * self.degree + 1) * self.stride()
    }

    pub fn row_of_shares(&self) -> usize {
        FIELDS * self.lines() * self.shares_of_line()
    }

    /// Where a line starts in a row of shares. Along an outer axis it is a moment, the upper node,
    /// or the slope there.
    #[inline(always)]
    pub fn line_of_shares(&self, line: usize, field: usize) -> usize {
        (line * FIELDS + field) * self.shares_of_line()
    }
}

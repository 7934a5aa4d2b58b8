//! The element of Eymann and Roe (2013) on triangles, and the two halves of a cut square.
//!
//! Its functions are the quadratics and the cubic that vanishes on all three sides. Its unknowns are
//! the values at the [`POINTS`], and the average.

use crate::{Site, Unknown};

/// Each point is the middle of two corners: first the corners themselves, and then the sides.
pub const POINTS: [[usize; 2]; 6] = [[0, 0], [1, 1], [2, 2], [0, 1], [1, 2], [2, 0]];

/// The place of the average among a triangle's unknowns.
pub const AVERAGE: usize = POINTS.len();

/// A triangle of cell 0, which is cut along its rising diagonal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    /// The one to the lower right. It is the reference triangle.
    Lower,
    /// The one to the upper left.
    Upper,
}

impl Half {
    /// The lower one, and the upper one.
    pub const BOTH: [Self; 2] = [Self::Lower, Self::Upper];

    /// Its corners, anticlockwise. Half a turn takes those of one half to those of the other.
    pub fn corners(self) -> [Site; 3] {
        let sign = if self == Self::Lower { 1 } else { -1 };
        [[-1, -1], [1, -1], [1, 1]].map(|[x, y]| Site([sign * x, sign * y, 0]))
    }

    /// The sites of its [`POINTS`].
    pub fn points(self) -> [Site; 6] {
        let corners = self.corners();
        POINTS
            .map(|[a, b]| Site([0, 1, 2].map(|axis| (corners[a].0[axis] + corners[b].0[axis]) / 2)))
    }

    /// Its average, which shares the cell's site with the value in the middle of the diagonal.
    pub fn average(self, variable: usize) -> Unknown {
        let mut unknown = Unknown::new(variable, Site::CENTRE);
        unknown.moment[self as usize] = 1;
        unknown
    }

    /// Its point values, and then its average, for the first variable.
    pub fn unknowns(self) -> Vec<Unknown> {
        let points = self.points().map(|site| Unknown::new(0, site));
        [&points[..], &[self.average(0)]].concat()
    }
}

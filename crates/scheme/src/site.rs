//! Where the unknowns of a scheme live.

use std::array;

use itertools::Itertools;

use crate::Variable;

/// A position in half cells, counted from the centre of cell 0. Unused axes are 0.
///
/// A site whose entries are all even stands for a cell average, and any other for a point value.
/// In 2D, `[1, 0]` is the midpoint of the right edge, and `[1, 1]` the upper right node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site(pub [i32; 3]);

impl Site {
    /// The average of cell 0.
    pub const CENTRE: Self = Self([0; 3]);

    /// All sites whose first `dimension` entries are among `entries`, with x varying slowest.
    pub fn product(dimension: usize, entries: &[i32]) -> Vec<Self> {
        let on = |axis| {
            if axis < dimension { entries } else { &[0] }
                .iter()
                .copied()
        };
        let sites = itertools::iproduct!(on(0), on(1), on(2));
        sites.map(|site| Self(site.into())).collect()
    }

    /// The sites that belong to cell 0, one for each lattice. In 2D this is the paper's order:
    /// the average, the horizontal edge, the vertical edge, the node.
    pub fn lattices(dimension: usize) -> Vec<Self> {
        Self::product(dimension, &[0, 1])
    }

    /// The site of cell 0 that lies on the same lattice.
    #[must_use]
    pub fn lattice(self) -> Self {
        Self(self.0.map(|entry| entry.rem_euclid(2)))
    }

    /// The cell that this site belongs to. A cell owns the points on its upper sides.
    pub fn cell(self) -> [i32; 3] {
        self.0.map(|entry| entry.div_euclid(2))
    }

    /// The site that lies the given numbers of whole cells further.
    #[must_use]
    pub fn shifted(self, cells: [i32; 3]) -> Self {
        Self(array::from_fn(|axis| self.0[axis] + 2 * cells[axis]))
    }

    /// Whether the site stands for a cell average.
    pub fn is_average(self) -> bool {
        self.lattice() == Self::CENTRE
    }

    /// The site as it is written in files and messages, such as `[1, 0]`.
    pub fn label(self, dimension: usize) -> String {
        format!("[{}]", self.0[..dimension].iter().join(", "))
    }
}

/// One variable at one site. The order is by site first, as in the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unknown {
    /// Where it lives.
    pub site: Site,
    /// Which component it is.
    pub variable: Variable,
}

impl Unknown {
    /// The unknown of cell 0 that this one is a translate of.
    #[must_use]
    pub fn in_first_cell(self) -> Self {
        self.variable.at(self.site.lattice())
    }

    /// The same unknown, the given numbers of whole cells further.
    #[must_use]
    pub fn shifted(self, cells: [i32; 3]) -> Self {
        self.variable.at(self.site.shifted(cells))
    }

    /// The unknown as it is written in formulas, such as `p[1, 0]`.
    pub fn label(self, dimension: usize) -> String {
        format!("{}{}", self.variable.name(), self.site.label(dimension))
    }
}

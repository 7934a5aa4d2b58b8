//! The nodes, edges, faces and cells of a Cartesian grid.

use std::array;

/// The middle of a node, an edge, a face or a cell, in half cells from the centre of cell 0.
///
/// In 2D, `[0, 0]` is cell 0, `[1, 0]` its right edge, and `[1, 1]` its upper right node. Unused
/// axes are 0. Sites that differ by whole cells form a *lattice*.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site(pub [i32; 3]);

impl Site {
    /// Cell 0.
    pub const CENTRE: Self = Self([0; 3]);

    /// All sites whose first `dimension` entries are among `entries`, with x varying slowest.
    pub fn product(dimension: usize, entries: &[i32]) -> Vec<Self> {
        let [xs, ys, zs] = array::from_fn(|axis| if axis < dimension { entries } else { &[0] });
        let pairs = xs.iter().flat_map(|&x| ys.iter().map(move |&y| (x, y)));
        let sites = pairs.flat_map(|(x, y)| zs.iter().map(move |&z| Self([x, y, z])));
        sites.collect()
    }

    /// The sites that belong to cell 0, one for each lattice. In 2D this is the paper's order:
    /// the cell, the horizontal edge, the vertical edge, the node.
    pub fn lattices(dimension: usize) -> Vec<Self> {
        Self::product(dimension, &[0, 1])
    }

    /// The site of cell 0 that lies on the same lattice.
    #[must_use]
    pub fn lattice(self) -> Self {
        Self(self.0.map(|entry| entry.rem_euclid(2)))
    }

    /// The cell that this site belongs to. A cell owns the sites on its upper sides.
    pub fn cell(self) -> [i32; 3] {
        self.0.map(|entry| entry.div_euclid(2))
    }

    /// The site that lies the given numbers of whole cells further.
    #[must_use]
    pub fn shifted(self, cells: [i32; 3]) -> Self {
        Self(array::from_fn(|axis| self.0[axis] + 2 * cells[axis]))
    }

    /// Whether the site is a cell, whose first unknown is its average.
    pub fn is_average(self) -> bool {
        self.lattice() == Self::CENTRE
    }

    /// The site as it is written in files and messages, such as `[1, 0]`.
    pub fn label(self, dimension: usize) -> String {
        format!("{:?}", &self.0[..dimension])
    }
}

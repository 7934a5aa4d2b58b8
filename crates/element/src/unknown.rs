//! The numbers that a scheme stores, and the terms that link them.

use crate::Site;

/// One of the numbers that a site holds for a variable. The order is by site first, as in the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Unknown {
    /// Where it lives.
    pub site: Site,
    /// Which of the site's unknowns it is, along each axis. It is 0 where a site has just one.
    /// The average of a triangle has a 1 on the axis towards whose upper end the triangle lies.
    pub moment: [u8; 3],
    /// Its index among the variables of the equation.
    pub variable: usize,
}

impl Unknown {
    /// The first unknown of a variable at a site, which in the paper's scheme is the only one.
    pub const fn new(variable: usize, site: Site) -> Self {
        Self {
            site,
            moment: [0; 3],
            variable,
        }
    }

    /// The unknown of cell 0 that this one is a translate of.
    #[must_use]
    pub fn in_first_cell(self) -> Self {
        let site = self.site.lattice();
        Self { site, ..self }
    }

    /// The same unknown, the given numbers of whole cells further.
    #[must_use]
    pub fn shifted(self, cells: [i32; 3]) -> Self {
        let site = self.site.shifted(cells);
        Self { site, ..self }
    }

    /// What follows its variable's name at any site: `_20` for a higher moment, and else nothing.
    pub fn suffix(self, dimension: usize) -> String {
        let degrees: String = self.moment[..dimension].iter().map(u8::to_string).collect();
        match self.moment {
            [0, 0, 0] => String::new(),
            _ => format!("_{degrees}"),
        }
    }
}

/// The new value of `target` gains `weight` times the old value of `source`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term<W> {
    /// An unknown of cell 0.
    pub target: Unknown,
    /// An unknown of that cell or of one nearby.
    pub source: Unknown,
    /// The factor between them, exact or rounded.
    pub weight: W,
}

//! The choice between a gas and acoustics.

use crate::Values;
use crate::physics::{Acoustics, Gas, Physics};

/// The equations that this solver has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equation {
    /// Those of an ideal gas.
    Euler(Gas),
    /// Those of the paper.
    Acoustics(Acoustics),
}

impl Equation {
    /// The conserved quantities, from ρ, u, v and p.
    pub fn conserved(self, values: Values) -> Values {
        match self {
            Self::Euler(gas) => gas.conserved(values),
            Self::Acoustics(_) => values,
        }
    }

    /// The reverse of that.
    pub fn primitive(self, conserved: Values) -> Values {
        match self {
            Self::Euler(gas) => gas.primitive(conserved),
            Self::Acoustics(_) => conserved,
        }
    }
}

//! What is solved, and its variables.

use std::fmt;

use active_flux::Medium;

/// The equations, with their constants.
#[derive(Clone)]
pub enum Equation {
    /// p_t + ρc² div v = 0 and ρ v_t + grad p = 0.
    Acoustics(Medium),
    /// The Euler equations of an ideal gas.
    Gas {
        /// The ratio of the specific heats.
        gamma: f64,
    },
}

/// One of the quantities that a case gives, and a run shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Variable {
    /// Its key and the name of its array.
    pub name: &'static str,
    /// Its place among its equation's variables, those of absent axes included.
    pub index: usize,
    /// That of a component of the velocity.
    pub axis: Option<usize>,
    /// Whether it must lie above 0.
    pub is_positive: bool,
}

const ACOUSTICS: [Variable; 4] = [
    variable("p", 0, None, false),
    variable("u", 1, Some(0), false),
    variable("v", 2, Some(1), false),
    variable("w", 3, Some(2), false),
];

const GAS: [Variable; 5] = [
    variable("rho", 0, None, true),
    ACOUSTICS[1],
    ACOUSTICS[2],
    ACOUSTICS[3],
    variable("p", 4, None, true),
];

impl Equation {
    /// Its variables in a dimension.
    pub fn variables(&self, dimension: usize) -> &'static [Variable] {
        match self {
            Self::Acoustics(_) => Variable::of_acoustics(dimension),
            Self::Gas { .. } => Variable::of_gas(dimension),
        }
    }

    /// The medium, unless the speed of the waves depends on the solution.
    pub fn medium(&self) -> Option<&Medium> {
        match self {
            Self::Acoustics(medium) => Some(medium),
            Self::Gas { .. } => None,
        }
    }
}

impl Variable {
    /// The names of a gas's conserved quantities, by the index of the variable that goes with each.
    pub const CONSERVED: [&str; 5] = ["rho", "rho_u", "rho_v", "rho_w", "energy"];

    /// p, u, v and w, as far as there are axes.
    pub fn of_acoustics(dimension: usize) -> &'static [Self] {
        &ACOUSTICS[..=dimension]
    }

    /// ρ, u, v, w and p, as far as there are axes.
    pub fn of_gas(dimension: usize) -> &'static [Self] {
        match dimension {
            1 => &[GAS[0], GAS[1], GAS[4]],
            2 => &[GAS[0], GAS[1], GAS[2], GAS[4]],
            _ => &GAS,
        }
    }

    /// Whether it is the pressure.
    pub fn is_pressure(self) -> bool {
        self.name == "p"
    }

    /// Whether its mirror image in a wall across an axis has the opposite sign.
    pub fn is_odd_at_wall(self, axis: usize) -> bool {
        self.axis == Some(axis)
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

const fn variable(
    name: &'static str,
    index: usize,
    axis: Option<usize>,
    is_positive: bool,
) -> Variable {
    Variable {
        name,
        index,
        axis,
        is_positive,
    }
}

//! The equations that a scheme can approximate, and their variables.

use crate::{Site, Unknown};

/// A linear conservation law ∂q/∂t + c Σ ∂f(q)/∂x = 0, summed over the axes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Equation {
    /// ∂p/∂t + c ∇·v = 0 and ∂v/∂t + c ∇p = 0.
    #[default]
    Acoustics,
    /// ∂q/∂t + a·∇q = 0. The Courant number of an axis is formed with that component of a.
    Advection,
}

impl Equation {
    /// The name in scheme files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Acoustics => "acoustics",
            Self::Advection => "advection",
        }
    }

    /// The variables, in order.
    pub fn variables(self, dimension: usize) -> &'static [Variable] {
        match self {
            Self::Acoustics => &[Variable::P, Variable::U, Variable::V, Variable::W][..=dimension],
            Self::Advection => &[Variable::Q],
        }
    }

    /// The variable that is the flux of `variable` along `axis`, unless that flux is zero.
    pub fn flux(self, variable: Variable, axis: usize) -> Option<Variable> {
        let normal_velocity = Variable::VELOCITY[axis];
        match (self, variable) {
            (Self::Advection, _) => Some(variable),
            (Self::Acoustics, Variable::P) => Some(normal_velocity),
            (Self::Acoustics, _) => (variable == normal_velocity).then_some(Variable::P),
        }
    }
}

/// A component of the solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Variable {
    /// The pressure.
    P,
    /// The velocity along x.
    U,
    /// The velocity along y.
    V,
    /// The velocity along z.
    W,
    /// The advected quantity.
    Q,
}

impl Variable {
    /// The components of the velocity, by axis.
    pub const VELOCITY: [Self; 3] = [Self::U, Self::V, Self::W];

    /// The name in files and formulas.
    pub fn name(self) -> &'static str {
        ["p", "u", "v", "w", "q"][self as usize]
    }

    /// The place among the variables of its equation.
    pub fn index(self) -> usize {
        if self == Self::Q { 0 } else { self as usize }
    }

    /// This variable's unknown at a site.
    pub fn at(self, site: Site) -> Unknown {
        Unknown {
            site,
            variable: self,
        }
    }
}

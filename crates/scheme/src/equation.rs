//! The equations that a scheme can approximate.

use active_flux_element::{ACOUSTIC, VELOCITY, Variable};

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
            Self::Acoustics => &ACOUSTIC[..=dimension],
            Self::Advection => &[Variable::Advected],
        }
    }

    /// The variable that is the flux of `variable` along `axis`, unless that flux is zero.
    pub fn flux(self, variable: Variable, axis: usize) -> Option<Variable> {
        let normal_velocity = VELOCITY[axis];
        match (self, variable) {
            (Self::Advection, _) => Some(variable),
            (Self::Acoustics, Variable::Pressure) => Some(normal_velocity),
            (Self::Acoustics, _) => (variable == normal_velocity).then_some(Variable::Pressure),
        }
    }
}

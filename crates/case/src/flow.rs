//! A case for the solver that has the Euler equations and the limiter.

use active_flux::Variable;
use active_flux_euler::{Equation, Side};

/// The variables of a gas in 2D, in the order in which that solver has them.
pub(crate) const GAS: [Variable; 4] = [
    Variable::Density,
    Variable::VelocityX,
    Variable::VelocityY,
    Variable::Pressure,
];

/// The names of its conserved quantities, in that order.
pub(crate) const CONSERVED: [&str; 4] = ["rho", "rho_u", "rho_v", "energy"];

#[derive(Clone)]
pub(crate) struct Flow {
    pub equation: Equation,
    pub is_limited: bool,
    pub sides: [[Side; 2]; 2],
}

/// The variables of a gas in a dimension.
pub(crate) fn variables(dimension: usize) -> &'static [Variable] {
    if dimension == 1 {
        &[GAS[0], GAS[1], GAS[3]]
    } else {
        &GAS
    }
}

/// Where that solver keeps a variable.
pub(crate) fn component(variable: Variable) -> usize {
    GAS.iter().position(|&other| other == variable).unwrap_or(0)
}

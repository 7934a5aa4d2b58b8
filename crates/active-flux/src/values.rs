//! The values of all variables at one place.

use std::ops::{Index, IndexMut};

use crate::Variable;

/// One number for each [`Variable`]. Those that are not given are 0.
///
/// ```
/// use active_flux::{Values, Variable};
///
/// let values = Values::new(1.0, [2.0, 3.0]);
/// assert_eq!(values[Variable::VelocityY], 3.0);
/// assert_eq!(values[Variable::VelocityZ], 0.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Values(pub(crate) [f64; 4]);

impl Values {
    /// A pressure and up to three components of the velocity.
    pub fn new<const D: usize>(pressure: f64, velocity: [f64; D]) -> Self {
        const { assert!(D <= 3, "a velocity has at most three components") };
        let mut values = [pressure, 0.0, 0.0, 0.0];
        values[1..=D].copy_from_slice(&velocity);
        Self(values)
    }

    /// A pressure in a fluid at rest.
    pub fn pressure(pressure: f64) -> Self {
        Self::new(pressure, [0.0])
    }

    /// A velocity with no pressure.
    pub fn velocity<const D: usize>(velocity: [f64; D]) -> Self {
        Self::new(0.0, velocity)
    }
}

impl Index<Variable> for Values {
    type Output = f64;

    fn index(&self, variable: Variable) -> &f64 {
        &self.0[variable.index()]
    }
}

impl IndexMut<Variable> for Values {
    fn index_mut(&mut self, variable: Variable) -> &mut f64 {
        &mut self.0[variable.index()]
    }
}

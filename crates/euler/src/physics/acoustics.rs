//! Linear acoustics.

use super::Physics;
use crate::Values;

/// A uniform medium at rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Acoustics {
    /// Of the waves.
    pub speed: f64,
    /// The ratio of pressure to velocity in a plane wave.
    pub impedance: f64,
}

impl Physics for Acoustics {
    const IS_GAS: bool = false;

    #[inline(always)]
    fn conserved(self, values: Values) -> Values {
        values
    }

    #[inline(always)]
    fn primitive(self, conserved: Values) -> Values {
        conserved
    }

    #[inline(always)]
    fn flux(self, values: Values, axis: usize) -> Values {
        let mut flux = [
            0.0,
            0.0,
            0.0,
            self.speed * self.impedance * values[1 + axis],
        ];
        flux[1 + axis] = self.speed / self.impedance * values[3];
        flux
    }

    #[inline(always)]
    fn sound(self, _: Values) -> [f64; 2] {
        [self.speed, self.impedance]
    }

    #[inline(always)]
    fn riemann_flux(self, left: Values, right: Values, axis: usize) -> Values {
        let mean = self.flux(each!(n => 0.5 * (left[n] + right[n])), axis);
        let speeds = each!(n => if n == 3 || n == 1 + axis { self.speed } else { 0.0 });
        each!(n => mean[n] - 0.5 * speeds[n] * (right[n] - left[n]))
    }

    fn gamma(self) -> f64 {
        1.0
    }
}

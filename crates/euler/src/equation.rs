//! The choice between a gas and acoustics.
//!
//! Linear acoustics runs as a gas at rest that is so dense that the sound's nonlinear terms lie below
//! round-off. With γ = 2 and the speed of sound 1, that gas has p as its mass and its energy, and the
//! velocity times the impedance as its momentum, whatever its density is.

use crate::Values;
use crate::gas::Gas;
use crate::variables::{Conserved, Primitive};

/// Sound below this share of a gas's pressure is not limited.
pub(crate) const FAINT: f64 = 1e-6;
/// In acoustics, the same as a share of the largest value.
const FAINT_SOUND: f64 = 1e-3;
/// The density of the gas that stands for acoustics, over that value.
const DENSE: f64 = 1e18;

/// The equations that this solver has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equation {
    /// Those of an ideal gas.
    Euler {
        /// The ratio of the specific heats.
        gamma: f64,
    },
    /// Those of the paper.
    Acoustics {
        /// Of the waves.
        speed: f64,
        /// The ratio of pressure to velocity in a plane wave.
        impedance: f64,
    },
}

impl Equation {
    /// The unknowns at a site, from ρ, u, v, w and p.
    pub fn unknowns(self, [density, u, v, w, pressure]: Values) -> Values {
        if let Self::Acoustics { impedance: z, .. } = self {
            return [pressure, z * u, z * v, z * w, pressure];
        }
        let q = self.gas(false, 0.0).conserved(Primitive {
            density,
            velocity: [u, v, w],
            pressure,
        });
        [
            q.mass,
            q.momentum[0],
            q.momentum[1],
            q.momentum[2],
            q.energy,
        ]
    }

    /// The reverse of that.
    pub fn primitive(self, [mass, x, y, z, energy]: Values) -> Values {
        if let Self::Acoustics { impedance, .. } = self {
            return [0.0, x / impedance, y / impedance, z / impedance, energy];
        }
        let w = self.gas(false, 0.0).primitive(Conserved {
            mass,
            momentum: [x, y, z],
            energy,
        });
        [
            w.density,
            w.velocity[0],
            w.velocity[1],
            w.velocity[2],
            w.pressure,
        ]
    }

    /// The constants for a step in which the unknowns have about some amplitude.
    #[inline]
    pub fn gas(self, is_limited: bool, amplitude: f64) -> Gas<f64> {
        let rest_density = (DENSE * amplitude).clamp(1e-280, 1e300);
        match self {
            Self::Euler { gamma } => Gas {
                gamma,
                rest_density: 0.0,
                rest_pressure: 0.0,
                faint: FAINT,
                is_limited,
            },
            Self::Acoustics { .. } => Gas {
                gamma: 2.0,
                rest_density,
                rest_pressure: rest_density / 2.0,
                faint: 2.0 * FAINT_SOUND / DENSE,
                is_limited,
            },
        }
    }

    /// The time of that gas in one unit of the equation's own.
    pub(crate) fn time_scale(self) -> f64 {
        match self {
            Self::Euler { .. } => 1.0,
            Self::Acoustics { speed, .. } => speed,
        }
    }
}

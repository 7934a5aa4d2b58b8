//! The Euler equations.

use std::hint::select_unpredictable as select;

use super::Physics;
use crate::Values;
use crate::arithmetic::{larger, smaller};

/// An ideal gas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gas {
    /// The ratio of its specific heats.
    pub gamma: f64,
}

impl Physics for Gas {
    const IS_GAS: bool = true;

    #[inline(always)]
    fn conserved(self, [rho, u, v, p]: Values) -> Values {
        [
            rho,
            rho * u,
            rho * v,
            p * (1.0 / (self.gamma - 1.0)) + 0.5 * rho * (u * u + v * v),
        ]
    }

    #[inline(always)]
    fn primitive(self, [rho, rho_u, rho_v, energy]: Values) -> Values {
        let volume = 1.0 / rho;
        let (u, v) = (rho_u * volume, rho_v * volume);
        [
            rho,
            u,
            v,
            (self.gamma - 1.0) * (energy - 0.5 * (rho_u * u + rho_v * v)),
        ]
    }

    #[inline(always)]
    fn flux(self, values: Values, axis: usize) -> Values {
        let (conserved, velocity, p) = (self.conserved(values), values[1 + axis], values[3]);
        let mut flux = each!(n => velocity * conserved[n]);
        flux[1 + axis] += p;
        flux[3] += velocity * p;
        flux
    }

    #[inline(always)]
    fn sound(self, [rho, _, _, p]: Values) -> [f64; 2] {
        let speed = (self.gamma * p * (1.0 / rho)).sqrt();
        [speed, rho * speed]
    }

    /// HLLC (Toro, Spruce and Speares, 1994), with Davis's bounds on the speeds.
    #[inline(always)]
    fn riemann_flux(self, left: Values, right: Values, axis: usize) -> Values {
        let ([u_left, u_right], [c_left, c_right]) = (
            [left[1 + axis], right[1 + axis]],
            [self.sound(left)[0], self.sound(right)[0]],
        );
        let (slowest, fastest) = (
            smaller(u_left - c_left, u_right - c_right),
            larger(u_left + c_left, u_right + c_right),
        );
        let (mass_left, mass_right) =
            (left[0] * (slowest - u_left), right[0] * (fastest - u_right));
        let contact = ((right[3] - left[3]) + (mass_left * u_left - mass_right * u_right))
            / (mass_left - mass_right);

        let is_left = contact > 0.0;
        let upwind @ [rho, _, _, p] = each!(n => select(is_left, left[n], right[n]));
        let (u, wave, mass) = (
            upwind[1 + axis],
            select(is_left, slowest, fastest),
            select(is_left, mass_left, mass_right),
        );
        let (conserved, squeeze) = (self.conserved(upwind), (wave - u) / (wave - contact));
        let mut star = each!(n => squeeze * conserved[n]);
        star[1 + axis] = squeeze * rho * contact;
        star[3] += squeeze * rho * (contact - u) * (contact + p / mass);

        let (flux, crossing) = (
            self.flux(upwind, axis),
            select(is_left, smaller(wave, 0.0), larger(wave, 0.0)),
        );
        each!(n => flux[n] + crossing * (star[n] - conserved[n]))
    }

    #[inline(always)]
    fn gamma(self) -> f64 {
        self.gamma
    }
}

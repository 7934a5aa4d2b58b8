//! The Euler equations of an ideal gas: ρ_t + div m = 0, m_t + div(m u) + grad p = 0 and
//! E_t + div((E + p) u) = 0, with m = ρu and E = p/(γ − 1) + ρ|u|²/2.
//!
//! The density, the pressure, the energy and the fluxes are counted from those of a gas at rest.
//! A flux goes along the first component of the velocity.

use active_flux_grid::Arithmetic;

use crate::variables::{Conserved, Primitive};

/// The constants of a step.
#[derive(Clone, Copy)]
pub struct Gas<N> {
    /// The ratio of the specific heats.
    pub gamma: N,
    /// The density from which the unknowns count. It may be 0.
    pub rest_density: N,
    /// The same for the pressure.
    pub rest_pressure: N,
    /// Sound below this share of the pressure is not limited.
    pub faint: N,
    /// Whether jumps get fluxes of their own.
    pub is_limited: bool,
}

impl<N: Arithmetic> Gas<N> {
    #[inline(always)]
    pub(crate) fn splat(gas: &Gas<N::Real>) -> Self {
        Self {
            gamma: N::splat(gas.gamma),
            rest_density: N::splat(gas.rest_density),
            rest_pressure: N::splat(gas.rest_pressure),
            faint: N::splat(gas.faint),
            is_limited: gas.is_limited,
        }
    }

    /// The internal energy over the pressure.
    #[inline(always)]
    pub(crate) fn heat(&self) -> N {
        N::ratio(1, 1) / (self.gamma - N::ratio(1, 1))
    }

    /// The enthalpy over the pressure.
    #[inline(always)]
    pub(crate) fn enthalpy(&self) -> N {
        self.gamma * self.heat()
    }

    #[inline(always)]
    pub(crate) fn primitive<const D: usize>(&self, q: Conserved<N, D>) -> Primitive<N, D> {
        let volume = N::ratio(1, 1) / (self.rest_density + q.mass);
        let velocity = each!(k in D => q.momentum[k] * volume);
        Primitive {
            density: q.mass,
            velocity,
            pressure: (self.gamma - N::ratio(1, 1)) * (q.energy - half_dot(q.momentum, velocity)),
        }
    }

    #[inline(always)]
    pub(crate) fn conserved<const D: usize>(&self, w: Primitive<N, D>) -> Conserved<N, D> {
        let mut q = self.carried(w);
        q.mass = w.density;
        q.energy = q.energy + self.heat() * w.pressure;
        q
    }

    /// The whole mass, the momentum and the kinetic energy.
    #[inline(always)]
    pub(crate) fn carried<const D: usize>(&self, w: Primitive<N, D>) -> Conserved<N, D> {
        let mass = self.rest_density + w.density;
        let momentum = each!(k in D => mass * w.velocity[k]);
        Conserved {
            mass,
            momentum,
            energy: half_dot(momentum, w.velocity),
        }
    }

    /// The flux of the unknowns `q`, which have the velocity `u` along it and the pressure `p`.
    #[inline(always)]
    pub(crate) fn flux<const D: usize>(&self, q: Conserved<N, D>, u: N, p: N) -> Conserved<N, D> {
        let mut momentum = each!(k in D => q.momentum[k] * u);
        momentum[0] = momentum[0] + p;
        Conserved {
            mass: q.momentum[0],
            momentum,
            energy: self.total_enthalpy(q.energy, p) * u,
        }
    }

    /// The whole of E + p.
    #[inline(always)]
    pub(crate) fn total_enthalpy(&self, energy: N, p: N) -> N {
        energy + p + self.enthalpy() * self.rest_pressure
    }

    #[inline(always)]
    pub(crate) fn sound_speed<const D: usize>(&self, w: Primitive<N, D>) -> N {
        let volume = N::ratio(1, 1) / (self.rest_density + w.density);
        (self.gamma * (self.rest_pressure + w.pressure) * volume).sqrt()
    }
}

#[inline(always)]
fn half_dot<N: Arithmetic, const D: usize>(a: [N; D], b: [N; D]) -> N {
    let mut sum = a[0] * b[0];
    for k in 1..D {
        sum = sum + a[k] * b[k];
    }
    N::ratio(1, 2) * sum
}

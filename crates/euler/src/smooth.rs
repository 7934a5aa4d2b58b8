//! The fluxes of smooth flow: semi-discrete active flux, as a sum of rules along each axis.
//!
//! The *sites* of an axis lie half a cell apart: *nodes* between the cells, and their *middles*. Each
//! stands for a *subcell* as wide as its weight in Simpson's rule, so each *face* between two subcells
//! belongs to a node. The five sites about a node give the fluxes through both of its faces.

use std::ops::{Add, Mul, Sub};

use active_flux_generated::{KINK, RISE};
use active_flux_grid::Arithmetic;

use crate::gas::Gas;
use crate::variables::Conserved;

/// The damping, as a share of that of upwinding.
const DAMPING: [i32; 2] = [1, 4];

/// What the fluxes read at a node. The first component of a vector lies along the axis.
#[derive(Clone, Copy)]
pub(crate) struct Node<N, const D: usize> {
    pub unknowns: [Conserved<N, D>; 5],
    pub velocity: [N; 5],
    pub pressure: [N; 5],
    /// At the node itself.
    pub sound_speed: N,
    /// The speed at which the gas is mixed.
    pub mixing: N,
}

/// Through the lower and the upper face.
///
/// Only the pressure is damped at the speed of sound, and the gas follows it isentropically. So the
/// damping of a vortex does not grow as the Mach number falls.
#[inline(always)]
pub(crate) fn fluxes<N: Arithmetic, const D: usize>(
    gas: &Gas<N>,
    node: &Node<N, D>,
) -> [Conserved<N, D>; 2] {
    let (q, u, p) = (node.unknowns, node.velocity, node.pressure);
    // A division takes long, so it starts first.
    let per_pressure = damping::<N>() / (gas.gamma * (gas.rest_pressure + p[2]));
    let fluxes = each!(site in 5 => gas.flux(q[site], u[site], p[site]));
    let compressed = Conserved {
        mass: gas.rest_density + q[2].mass,
        momentum: q[2].momentum,
        energy: gas.total_enthalpy(q[2].energy, p[2]),
    };
    let sound = u[2].abs() + node.sound_speed - node.mixing;
    let compression = sound * kink::<N, N>(p) * per_pressure;
    let change = rise(fluxes) + kink(q) * (damping::<N>() * node.mixing) + compressed * compression;
    [fluxes[2] - change, fluxes[2] + change]
}

/// The largest component of a velocity.
#[inline(always)]
pub(crate) fn speed<N: Arithmetic, const D: usize>(velocity: [N; D]) -> N {
    let mut speed = velocity[0].abs();
    for component in &velocity[1..] {
        speed = speed.max(component.abs());
    }
    speed
}

/// The largest [`speed`] at five sites, but no more than that of the fastest wave.
#[inline(always)]
pub(crate) fn mixing<N: Arithmetic>(speeds: [N; 5], u: N, sound_speed: N) -> N {
    highest(speeds).min(u.abs() + sound_speed)
}

#[inline(always)]
pub(crate) fn highest<N: Arithmetic>(f: [N; 5]) -> N {
    f[0].max(f[4]).max(f[1].max(f[3])).max(f[2])
}

#[inline(always)]
pub(crate) fn lowest<N: Arithmetic>(f: [N; 5]) -> N {
    f[0].min(f[4]).min(f[1].min(f[3])).min(f[2])
}

/// From a node to its upper face.
#[inline(always)]
pub(crate) fn rise<N: Arithmetic, V: Linear<N>>(f: [V; 5]) -> V {
    (f[3] - f[1]) * fraction(RISE[0]) + (f[4] - f[0]) * fraction(RISE[1])
}

/// The jump of the slope at a node, over its outermost weight. That leaves integers, so a constant gives exactly 0.
#[inline(always)]
pub(crate) fn kink<N: Arithmetic, V: Linear<N>>(f: [V; 5]) -> V {
    let weights: [N; 2] =
        each!(n in 2 => N::ratio(KINK[n][0] * KINK[2][1], KINK[n][1] * KINK[2][0]));
    (f[0] + f[4]) + (f[1] + f[3]) * weights[1] + f[2] * weights[0]
}

/// The share of a [`kink`] that the damping adds to the upper face.
#[inline(always)]
pub(crate) fn damping<N: Arithmetic>() -> N {
    N::ratio(DAMPING[0] * KINK[2][0], DAMPING[1] * KINK[2][1])
}

#[inline(always)]
pub(crate) fn fraction<N: Arithmetic>([numerator, denominator]: [i32; 2]) -> N {
    N::ratio(numerator, denominator)
}

/// A number, or all variables at a site.
pub(crate) trait Linear<N>:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<N, Output = Self>
{
}

impl<N, V: Copy + Add<Output = V> + Sub<Output = V> + Mul<N, Output = V>> Linear<N> for V {}

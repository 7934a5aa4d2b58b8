//! The fastest wave of a line, and its largest unknown.

use active_flux_grid::{Arithmetic, Job, LANES, Vector};

use super::line::{Lanes, Stored};
use super::nodes::Role;
use crate::gas::Gas;

/// What the next step must know of a state.
#[derive(Clone, Copy, Default)]
pub(crate) struct Survey<V = f64> {
    /// The CFL number of a step of length 1. It is infinite if a site is not sound.
    pub pace: V,
    /// The largest size of an unknown.
    pub amplitude: V,
}

pub(super) struct Extend<'a, const D: usize> {
    pub gas: &'a Gas<f64>,
    /// One over the width of a cell.
    pub densities: [f64; 3],
    pub slab: &'a [Vector],
    pub stored: Stored,
    pub roles: &'a [Role<Vector>],
    pub survey: &'a mut Survey<Vector>,
}

impl Survey {
    pub fn and(self, other: Self) -> Self {
        Self {
            pace: self.pace.max(other.pace),
            amplitude: self.amplitude.max(other.amplitude),
        }
    }
}

impl<const D: usize> Job<f64> for Extend<'_, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = f64>>(self) {
        let (gas, zero, infinite) = (
            Gas::<N>::splat(self.gas),
            N::default(),
            N::splat(f64::INFINITY),
        );
        let [x, y, z] = self.densities;
        let fineness = N::splat((x * x + y * y + z * z).sqrt());
        for lanes in Lanes::all::<N, LANES>(0) {
            let mut most: [N; 2] = [
                lanes.get(&self.survey.pace),
                lanes.get(&self.survey.amplitude),
            ];
            for (index, role) in self.roles.iter().enumerate() {
                let q = lanes.stored::<N, LANES, D>(&self.slab[self.stored.of(index)..]);
                let w = gas.primitive(q);
                let (mut flow, mut amplitude) = (zero, q.energy.abs());
                for k in 0..D {
                    flow = flow + w.velocity[k].abs() * N::splat(self.densities[k]);
                    amplitude = amplitude.max(q.momentum[k].abs());
                }
                let (c, is_needed) = (gas.sound_speed(w), lanes.get::<N, LANES>(&role.is_needed));
                let pace = c.if_above(zero, flow + c * fineness, infinite);
                let pace = (gas.rest_density + w.density).if_above(zero, pace, infinite);
                most = each!(n in 2 => most[n].max(is_needed.if_above(zero, [pace, amplitude][n], zero)));
            }
            lanes.set(&mut self.survey.pace, most[0]);
            lanes.set(&mut self.survey.amplitude, most[1]);
        }
    }
}

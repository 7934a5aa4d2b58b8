//! The new unknowns of a line, from the fluxes around its sites.

use active_flux_grid::{Arithmetic, Job, Real, Vector};

use super::line::{Lanes, Site, Stored};
use super::nodes::Role;
use crate::gas::Gas;
use crate::smooth::fraction;
use crate::variables::Conserved;

/// A stage that leaves a site less of its density or pressure is repeated with safe fluxes there.
const KEPT: [i32; 2] = [1, 10];
/// The share of the step's first state in the one stage that returns to it.
pub(crate) const RETURN: [i32; 2] = [2, 3];

/// The fluxes along one axis.
#[derive(Clone, Copy)]
pub(super) struct Difference<'a, T, const L: usize, const D: usize> {
    /// Each begins with the flux below or above the first site.
    pub faces: [&'a [Conserved<Vector<T, L>, D>]; 2],
    /// From one site to the next in those.
    pub stride: usize,
    /// The stage's length over the subcell's width, for the line's middles and its nodes.
    pub ratios: [T; 2],
}

pub(super) struct Update<'a, T, const L: usize, const D: usize> {
    pub gas: &'a Gas<T>,
    pub sites: &'a [Site<Vector<T, L>, D>],
    pub roles: &'a [Role<Vector<T, L>>],
    pub differences: [Difference<'a, T, L, D>; D],
    pub has_marks: bool,
    pub stored: Stored,
    /// The same slab at the start of the step, if the stage returns to that.
    pub first: Option<&'a [Vector<T, L>]>,
    pub slab: &'a mut [Vector<T, L>],
    /// Each site that has lost too much, with 1 in those lanes, or with 2 if safe fluxes cannot help.
    pub losses: &'a mut Vec<(usize, Vector<T, L>)>,
}

impl<T: Real, const L: usize, const D: usize> Job<T> for Update<'_, T, L, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = T>>(self) {
        let (gas, zero, one) = (Gas::<N>::splat(self.gas), N::default(), N::ratio(1, 1));
        for (index, (site, role)) in self.sites.iter().zip(self.roles).enumerate() {
            for lanes in Lanes::all::<N, L>(0) {
                let changes = each!(axis in D => {
                    let Difference { faces, stride, ratios } = &self.differences[axis];
                    let below: Conserved<N, D> = lanes.conserved(&faces[0][index * stride]);
                    let above = lanes.conserved(&faces[1][index * stride]);
                    (above - below) * N::splat(ratios[index % 2])
                });
                let mut change = changes[0];
                for &later in &changes[1..] {
                    change = change + later;
                }
                let old: Conserved<N, D> = lanes.conserved(&site.unknowns);
                let mut new = old - change;

                let is_final = match self.has_marks {
                    true => lanes.get(&site.mark),
                    false => N::ratio(i32::from(!gas.is_limited), 1),
                };
                let (kept, w) = ((one - is_final) * fraction(KEPT), gas.primitive(new));
                let (density, pressure) = (gas.rest_density, gas.rest_pressure);
                let floor = kept * (pressure + lanes.get(&site.pressure));
                let is_needed: N = lanes.get(&role.is_needed);
                let loss = (pressure + w.pressure).if_above(floor, zero, is_needed);
                let loss =
                    (density + w.density).if_above(kept * (density + old.mass), loss, is_needed);
                if loss.any_above(zero) {
                    let mut vector = Vector::default();
                    lanes.set(&mut vector, loss * (one + is_final));
                    self.losses.push((index, vector));
                }

                let at = self.stored.of(index);
                if let Some(first) = self.first {
                    new = new + (lanes.stored(&first[at..]) - new) * fraction(RETURN);
                }
                lanes.store(&mut self.slab[at..], new);
            }
        }
    }
}

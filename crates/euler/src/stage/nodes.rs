//! A line of nodes, with the sites that their fluxes read along any axis.

use std::cell::Cell;

use active_flux_grid::{Arithmetic, Real, Vector};

use super::line::{Lanes, Site};
use crate::gas::Gas;
use crate::variables::Conserved;

/// The fluxes through a node's lower and upper face.
pub(super) type Fluxes<T, const L: usize, const D: usize> = [Conserved<Vector<T, L>, D>; 2];

/// What each lane of a node or a site is.
#[derive(Clone, Copy)]
pub(super) struct Role<V> {
    /// 1 if the tile needs it, and else 0. The others may hold anything.
    pub is_needed: V,
    /// 1 on an open side, where the flux is always that of a shock.
    pub is_open: V,
}

pub(super) struct Nodes<'a, T, const L: usize, const D: usize> {
    pub gas: &'a Gas<T>,
    pub axis: usize,
    /// Each begins with one of the five sites about the first node.
    pub along: [&'a [Site<Vector<T, L>, D>]; 5],
    /// The same for its two neighbours along each of the other axes.
    pub across: [[&'a [Site<Vector<T, L>, D>]; 2]; 2],
    /// From one node to the next in those.
    pub stride: usize,
    pub roles: &'a [Role<Vector<T, L>>],
    pub has_marks: bool,
    pub ahead: &'a Ahead<Vector<T, L>>,
}

/// The slabs that the sweep will read and write next. They are fetched while the fluxes keep the processor busy.
pub(super) struct Ahead<V> {
    pub slabs: [*const V; 3],
    /// The vectors of each that have been asked for.
    pub fetched: Cell<usize>,
}

impl<T: Real, const L: usize, const D: usize> Nodes<'_, T, L, D> {
    #[inline(always)]
    pub fn sites(&self, node: usize) -> [&Site<Vector<T, L>, D>; 5] {
        let ([a, b, c, d, e], at) = (self.along, node * self.stride);
        [&a[at], &b[at], &c[at], &d[at], &e[at]]
    }

    /// The lowest and the highest pressure of a node and its neighbours along the other axes.
    #[inline(always)]
    pub fn across<N: Arithmetic<Real = T>>(&self, node: usize, lanes: Lanes, own: N) -> [N; 2] {
        let mut across = [own; 2];
        for axis in 0..D - 1 {
            for line in self.across[axis] {
                let beside = lanes.get(&line[node * self.stride].pressure);
                across = [across[0].min(beside), across[1].max(beside)];
            }
        }
        across
    }
}

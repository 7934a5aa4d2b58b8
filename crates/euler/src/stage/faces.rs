//! The fluxes through the faces of a line of nodes, along any axis.
//!
//! All get the smooth fluxes first. Few are rough, and those are blended in a loop of their own.

use active_flux_grid::{Arithmetic, Job, Processor, Real, Vector};

use super::line::{Lanes, Site};
use crate::gas::Gas;
use crate::rough::Face;
use crate::sensor::Sensor;
use crate::smooth::{self, Node};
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
}

struct Smooth<'a, T, const L: usize, const D: usize> {
    nodes: &'a Nodes<'a, T, L, D>,
    fluxes: &'a mut [Fluxes<T, L, D>],
    /// The nodes that may be rough, each with the first of those lanes.
    suspects: &'a mut Vec<[usize; 2]>,
}

struct Rough<'a, T, const L: usize, const D: usize>(Smooth<'a, T, L, D>);

impl<T: Real, const L: usize, const D: usize> Nodes<'_, T, L, D> {
    pub fn fluxes(
        &self,
        processor: impl Processor<T>,
        fluxes: &mut [Fluxes<T, L, D>],
        suspects: &mut Vec<[usize; 2]>,
    ) {
        let nodes = self;
        suspects.resize(fluxes.len() * L, [0; 2]);
        processor.run(Smooth {
            nodes,
            fluxes,
            suspects,
        });
        if !suspects.is_empty() {
            processor.run(Rough(Smooth {
                nodes,
                fluxes,
                suspects,
            }));
        }
    }

    #[inline(always)]
    fn sites(&self, node: usize) -> [&Site<Vector<T, L>, D>; 5] {
        let ([a, b, c, d, e], at) = (self.along, node * self.stride);
        [&a[at], &b[at], &c[at], &d[at], &e[at]]
    }

    #[inline(always)]
    fn sensor<N: Arithmetic<Real = T>>(&self, node: usize, lanes: Lanes) -> Sensor<N, D> {
        let sites = self.sites(node);
        let pressure: [N; 5] = each!(s in 5 => lanes.get(&sites[s].pressure));
        let mut across = [pressure[2]; 2];
        for axis in 0..D - 1 {
            for line in self.across[axis] {
                let beside = lanes.get(&line[node * self.stride].pressure);
                across = [across[0].min(beside), across[1].max(beside)];
            }
        }
        Sensor {
            density: each!(s in 5 => lanes.get(&sites[s].unknowns.mass)),
            velocity: each!(k in D => each!(s in 5 => lanes.get(&sites[s].velocity[k]))),
            pressure,
            across,
            sound_speed: lanes.get(&sites[2].sound_speed),
        }
    }

    #[inline(always)]
    fn mixing<N: Arithmetic<Real = T>>(&self, node: usize, lanes: Lanes) -> N {
        let sites = self.sites(node);
        smooth::mixing(
            each!(s in 5 => lanes.get(&sites[s].speed)),
            lanes.get(&sites[2].velocity[lanes.axis::<D>(0)]),
            lanes.get(&sites[2].sound_speed),
        )
    }

    /// Those of the sites 1 to 3, which lie beside the two faces.
    #[inline(always)]
    fn marks<N: Arithmetic<Real = T>>(&self, node: usize, lanes: Lanes) -> [N; 3] {
        match self.has_marks {
            true => each!(s in 3 => lanes.get(&self.sites(node)[1 + s].mark)),
            false => [N::default(); 3],
        }
    }
}

impl<T: Real, const L: usize, const D: usize> Job<T> for Smooth<'_, T, L, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = T>>(self) {
        let (nodes, gas, zero) = (self.nodes, Gas::<N>::splat(self.nodes.gas), N::default());
        let mut found = 0;
        for (index, (fluxes, role)) in self.fluxes.iter_mut().zip(nodes.roles).enumerate() {
            let sites = nodes.sites(index);
            for lanes in Lanes::all::<N, L>(nodes.axis) {
                let node = Node {
                    unknowns: each!(s in 5 => lanes.conserved(&sites[s].unknowns)),
                    velocity: each!(s in 5 => lanes.get(&sites[s].velocity[lanes.axis::<D>(0)])),
                    pressure: each!(s in 5 => lanes.get(&sites[s].pressure)),
                    sound_speed: lanes.get(&sites[2].sound_speed),
                    mixing: nodes.mixing(index, lanes),
                };
                let mut suspicion: N = lanes.get(&role.is_open);
                if gas.is_limited {
                    suspicion = suspicion.max(nodes.sensor(index, lanes).suspicion(&gas));
                }
                if nodes.has_marks {
                    let [below, own, above] = nodes.marks::<N>(index, lanes);
                    suspicion = (below + own + above).if_above(zero, N::ratio(1, 1), suspicion);
                }
                let [lower, upper] = smooth::fluxes(&gas, &node);
                lanes.set_conserved(&mut fluxes[0], lower);
                lanes.set_conserved(&mut fluxes[1], upper);

                // A branch here could not be foreseen.
                self.suspects[found] = [index, lanes.first];
                let is_needed: N = lanes.get(&role.is_needed);
                found += usize::from(is_needed.if_above(zero, suspicion, zero).any_above(zero));
            }
        }
        self.suspects.truncate(found);
    }
}

/// No lane's result depends on which branches the other lanes need.
impl<T: Real, const L: usize, const D: usize> Job<T> for Rough<'_, T, L, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = T>>(self) {
        let (nodes, zero, one) = (self.0.nodes, N::default(), N::ratio(1, 1));
        let (gas, axis) = (Gas::<N>::splat(nodes.gas), nodes.axis);
        for &[index, first] in &*self.0.suspects {
            let (lanes, role) = (Lanes { first, axis }, &nodes.roles[index]);
            let (mut shock, mut contact, mut in_front) =
                (lanes.get::<N, L>(&role.is_open), zero, zero);
            if gas.is_limited {
                let shares = nodes.sensor(index, lanes).shares(&gas);
                (shock, in_front) = (shock.max(shares.shock), shares.in_front);
                contact = (one - shock) * shares.contact;
            }
            let is_needed: N = lanes.get(&role.is_needed);
            let [shock, contact] =
                each!(n in 2 => is_needed.if_above(zero, [shock, contact][n], zero));
            let (has_shock, has_contact) = (shock.any_above(zero), contact.any_above(zero));
            if !(has_shock || has_contact || nodes.has_marks) {
                continue;
            }

            let (mut sites, marks) = (nodes.sites(index), nodes.marks::<N>(index, lanes));
            for (side, stored) in self.0.fluxes[index].iter_mut().enumerate() {
                sites.reverse();
                let way = if side == 0 { -one } else { one };
                let turned = each!(s in 5 => {
                    let mut w = lanes.primitive::<N, L, D>(sites[s]);
                    w.velocity[0] = way * w.velocity[0];
                    w
                });
                let sound_speeds = each!(s in 2 => lanes.get(&sites[2 + s].sound_speed));
                let face = Face::new(&gas, turned, sound_speeds, in_front);
                let mut flux = turn(lanes.conserved(stored), way) * (one - shock - contact);
                if has_shock {
                    flux = (flux + face.shock_flux(&gas) * shock).where_positive(shock, flux);
                }
                if has_contact {
                    let own = face.contact_flux(&gas, nodes.mixing(index, lanes));
                    flux = (flux + own * contact).where_positive(contact, flux);
                }
                if nodes.has_marks {
                    flux = (face.safe_flux(&gas)).where_positive(marks[1] + marks[2 * side], flux);
                }
                lanes.set_conserved(stored, turn(flux, way));
            }
        }
    }
}

/// A flux as it looks along the axis, or against it if `way` is −1.
#[inline(always)]
fn turn<N: Arithmetic, const D: usize>(flux: Conserved<N, D>, way: N) -> Conserved<N, D> {
    let mut turned = flux * way;
    turned.momentum[0] = flux.momentum[0];
    turned
}

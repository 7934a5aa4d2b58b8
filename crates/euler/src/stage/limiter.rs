//! Blends the smooth fluxes of rough nodes with those of shocks and contacts.
//!
//! The lanes of a vector lie far apart, so few of them are rough together. They are gathered into
//! full vectors first. No node's result depends on which others share its vector.

use active_flux_grid::{Arithmetic, Job, Processor, Real, Vector};

use super::line::Lanes;
use super::nodes::{Fluxes, Nodes};
use crate::gas::Gas;
use crate::rough::{Face, seepage};
use crate::sensor::Sensor;
use crate::smooth;
use crate::variables::{Conserved, Primitive};

pub(super) struct Limiter<T, const L: usize, const D: usize> {
    /// For each node of a line, a number that lies above 0 if it may be rough.
    pub suspicions: Vec<Vector<T, L>>,
    /// The nodes that have such a lane.
    pub suspects: Vec<usize>,
    /// The node and the lane of each that was gathered.
    places: Vec<[usize; 2]>,
    gathered: Vec<Gathered<Vector<T, L>, D>>,
}

/// All that it reads of a node, with the axis first.
#[derive(Clone, Copy)]
struct Gathered<V, const D: usize> {
    sites: [Primitive<V, D>; 5],
    sound_speeds: [V; 5],
    /// Those of the sites 1 to 3, which lie beside the faces.
    marks: [V; 3],
    across: [V; 2],
    is_open: V,
    fluxes: [Conserved<V, D>; 2],
}

struct Blend<'a, T, const L: usize, const D: usize> {
    gas: &'a Gas<T>,
    has_marks: bool,
    gathered: &'a mut [Gathered<Vector<T, L>, D>],
    count: usize,
}

impl<T: Real, const L: usize, const D: usize> Default for Limiter<T, L, D> {
    fn default() -> Self {
        Self {
            suspicions: Vec::new(),
            suspects: Vec::new(),
            places: Vec::new(),
            gathered: Vec::new(),
        }
    }
}

impl<T: Real + Arithmetic, const L: usize, const D: usize> Limiter<T, L, D> {
    /// Makes room for a line of so many items.
    pub fn fit(&mut self, items: usize) {
        let zero = Vector::default();
        let blank = Gathered {
            sites: Default::default(),
            sound_speeds: [zero; 5],
            marks: [zero; 3],
            across: [zero; 2],
            is_open: zero,
            fluxes: Default::default(),
        };
        self.suspicions.resize(items, zero);
        self.gathered.resize(items, blank);
    }

    #[inline(never)]
    pub fn blend(
        &mut self,
        processor: impl Processor<T>,
        nodes: &Nodes<T, L, D>,
        fluxes: &mut [Fluxes<T, L, D>],
    ) {
        // Neighbours come together, since they tend to need the same fluxes.
        self.places.resize(self.suspects.len() * L, [0; 2]);
        let mut count = 0;
        for lane in 0..L {
            for &node in &self.suspects {
                self.places[count] = [node, lane];
                count += usize::from(self.suspicions[node].0[lane].any_above(T::default()));
            }
        }
        // Where a node lies in its line, and where among the gathered ones.
        let lanes = |number: usize, lane: usize| {
            let at = |first: usize, axis: usize| Lanes { first, axis };
            (at(lane % L, nodes.axis), at(number % L, 0))
        };
        for (number, &[node, lane]) in self.places[..count].iter().enumerate() {
            let (from, to) = lanes(number, lane);
            let (sites, gathered) = (nodes.sites(node), &mut self.gathered[number / L]);
            for (s, site) in sites.into_iter().enumerate() {
                to.set_primitive::<T, L, D>(&mut gathered.sites[s], from.of_site(site));
                to.set::<T, L>(&mut gathered.sound_speeds[s], from.get(&site.sound_speed));
            }
            if nodes.has_marks {
                for (mark, site) in gathered.marks.iter_mut().zip(&sites[1..]) {
                    to.set::<T, L>(mark, from.get(&site.mark));
                }
            }
            let across = nodes.across::<T>(node, from, from.get(&sites[2].pressure));
            to.set::<T, L>(&mut gathered.is_open, from.get(&nodes.roles[node].is_open));
            for side in 0..2 {
                to.set(&mut gathered.across[side], across[side]);
                to.set_conserved::<T, L, D>(
                    &mut gathered.fluxes[side],
                    from.conserved(&fluxes[node][side]),
                );
            }
        }
        processor.run(Blend {
            gas: nodes.gas,
            has_marks: nodes.has_marks,
            gathered: &mut self.gathered,
            count,
        });
        for (number, &[node, lane]) in self.places[..count].iter().enumerate() {
            let (to, from) = lanes(number, lane);
            for (flux, blended) in fluxes[node]
                .iter_mut()
                .zip(&self.gathered[number / L].fluxes)
            {
                to.set_conserved::<T, L, D>(flux, from.conserved(blended));
            }
        }
    }
}

impl<T: Real, const L: usize, const D: usize> Job<T> for Blend<'_, T, L, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = T>>(self) {
        let (gas, zero, one) = (Gas::<N>::splat(self.gas), N::default(), N::ratio(1, 1));
        for number in (0..self.count).step_by(N::LANES) {
            let node = &mut self.gathered[number / L];
            let lanes = Lanes {
                first: number % L / N::LANES * N::LANES,
                axis: 0,
            };
            let w: [Primitive<N, D>; 5] = each!(s in 5 => lanes.primitive(&node.sites[s]));
            let sound_speed = lanes.get(&node.sound_speeds[2]);
            let (mut shock, mut contact, mut in_front) =
                (lanes.get::<N, L>(&node.is_open), zero, zero);
            if gas.is_limited {
                let sensor = Sensor::<N, D> {
                    density: each!(s in 5 => w[s].density),
                    velocity: each!(k in D => each!(s in 5 => w[s].velocity[k])),
                    pressure: each!(s in 5 => w[s].pressure),
                    across: each!(n in 2 => lanes.get(&node.across[n])),
                    sound_speed,
                };
                let shares = sensor.shares(&gas);
                (shock, in_front) = (shock.max(shares.shock), shares.in_front);
                contact = (one - shock) * shares.contact;
            }
            let (has_shock, has_contact) = (shock.any_above(zero), contact.any_above(zero));
            if !(has_shock || has_contact || self.has_marks) {
                continue;
            }
            let speeds = each!(s in 5 => smooth::speed(w[s].velocity));
            let mixing = smooth::mixing(speeds, w[2].velocity[0], sound_speed);
            let seepage = seepage::<N>(each!(s in 5 => lanes.get(&node.sound_speeds[s])));

            for (side, stored) in node.fluxes.iter_mut().enumerate() {
                let way = if side == 0 { -one } else { one };
                let turned = each!(s in 5 => {
                    let mut w: Primitive<N, D> = lanes.primitive(&node.sites[if side == 0 { 4 - s } else { s }]);
                    w.velocity[0] = way * w.velocity[0];
                    w
                });
                let sound_speeds = [sound_speed, lanes.get(&node.sound_speeds[1 + 2 * side])];
                let face = Face::new(&gas, turned, sound_speeds, in_front);
                let mut flux = turn(lanes.conserved(stored), way) * (one - shock - contact);
                if has_shock {
                    flux = (flux + face.shock_flux(&gas) * shock).where_positive(shock, flux);
                }
                if has_contact {
                    let own = face.contact_flux(&gas, mixing, seepage);
                    flux = (flux + own * contact).where_positive(contact, flux);
                }
                if self.has_marks {
                    let marks =
                        lanes.get::<N, L>(&node.marks[1]) + lanes.get(&node.marks[2 * side]);
                    flux = face.safe_flux(&gas).where_positive(marks, flux);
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

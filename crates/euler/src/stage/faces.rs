//! The fluxes through the faces of a line of nodes, along any axis.
//!
//! All get the smooth fluxes first. The few that may be rough are then gathered for the [limiter](super::limiter).

use active_flux_grid::{Arithmetic, Job, Processor, Real, Vector, prefetch};

use super::limiter::Limiter;
use super::line::Lanes;
use super::nodes::{Fluxes, Nodes};
use crate::gas::Gas;
use crate::sensor::Sensor;
use crate::smooth::{self, Node};

struct Smooth<'a, T, const L: usize, const D: usize> {
    nodes: &'a Nodes<'a, T, L, D>,
    fluxes: &'a mut [Fluxes<T, L, D>],
    /// For each node, a number that lies above 0 if it may be rough.
    suspicions: &'a mut [Vector<T, L>],
    /// The nodes that have such a lane.
    suspects: &'a mut Vec<usize>,
}

impl<T: Real + Arithmetic, const L: usize, const D: usize> Nodes<'_, T, L, D> {
    #[inline(always)]
    pub fn fluxes(
        &self,
        processor: impl Processor<T>,
        fluxes: &mut [Fluxes<T, L, D>],
        limiter: &mut Limiter<T, L, D>,
    ) {
        processor.run(Smooth {
            nodes: self,
            fluxes,
            suspicions: &mut limiter.suspicions,
            suspects: &mut limiter.suspects,
        });
        if !limiter.suspects.is_empty() {
            limiter.blend(processor, self, fluxes);
        }
    }
}

impl<T: Real, const L: usize, const D: usize> Job<T> for Smooth<'_, T, L, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = T>>(self) {
        let (nodes, gas, zero) = (self.nodes, Gas::<N>::splat(self.nodes.gas), N::default());
        self.suspects.clear();
        let fetched = nodes.ahead.fetched.get();
        let per_node = (2 * (D + 2)).div_ceil(D);
        nodes
            .ahead
            .fetched
            .set(fetched + self.fluxes.len() * per_node);
        let items = self.fluxes.iter_mut().zip(nodes.roles).zip(self.suspicions);
        for (index, ((fluxes, role), suspicions)) in items.enumerate() {
            for slab in nodes.ahead.slabs {
                let first = slab.wrapping_add(fetched + index * per_node);
                (0..per_node).for_each(|vector| prefetch(first.wrapping_add(vector)));
            }
            let (sites, mut most) = (nodes.sites(index), zero);
            for lanes in Lanes::all::<N, L>(nodes.axis) {
                let velocity = each!(s in 5 => lanes.get(&sites[s].velocity[lanes.axis::<D>(0)]));
                let sound_speed = lanes.get(&sites[2].sound_speed);
                let speeds = each!(s in 5 => lanes.get(&sites[s].speed));
                let node = Node {
                    unknowns: each!(s in 5 => lanes.conserved(&sites[s].unknowns)),
                    velocity,
                    pressure: each!(s in 5 => lanes.get(&sites[s].pressure)),
                    sound_speed,
                    mixing: smooth::mixing(speeds, velocity[2], sound_speed),
                };
                let [lower, upper] = smooth::fluxes::<N, D>(&gas, &node);
                lanes.set_conserved(&mut fluxes[0], lower);
                lanes.set_conserved(&mut fluxes[1], upper);
            }
            for lanes in Lanes::all::<N, L>(nodes.axis) {
                let mut suspicion: N = lanes.get(&role.is_open);
                if gas.is_limited {
                    let across = nodes.across(index, lanes, lanes.get(&sites[2].pressure));
                    let sensor = Sensor::<N, D> {
                        density: each!(s in 5 => lanes.get(&sites[s].unknowns.mass)),
                        velocity: each!(k in D => each!(s in 5 => lanes.get(&sites[s].velocity[k]))),
                        pressure: each!(s in 5 => lanes.get(&sites[s].pressure)),
                        across,
                        sound_speed: lanes.get(&sites[2].sound_speed),
                    };
                    suspicion = suspicion.max(sensor.suspicion(&gas));
                }
                if nodes.has_marks {
                    let marks: [N; 3] = each!(s in 3 => lanes.get(&sites[1 + s].mark));
                    suspicion = suspicion.max(marks[0] + marks[1] + marks[2]);
                }
                suspicion = lanes
                    .get::<N, L>(&role.is_needed)
                    .if_above(zero, suspicion, zero);
                lanes.set(suspicions, suspicion);
                most = most.max(suspicion);
            }
            if most.any_above(zero) {
                self.suspects.push(index);
            }
        }
    }
}

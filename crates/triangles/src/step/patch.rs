//! A few thousand triangles that lie together, with all that their step reads.

use std::array;
use std::collections::{BTreeMap, HashMap};
use std::f64::consts::TAU;
use std::ops::Range;

use active_flux_element::triangle::AVERAGE;
use itertools::Itertools;
use pulp::{Simd, WithSimd};

use super::batch::{Batch, LANES, Shares};
use super::rim::Rim;
use crate::Values;
use crate::boundary::Rule;
use crate::geometry::length;
use crate::mesh::{Mesh, Side};

/// Smaller values are set to 0, since processors are slow with the subnormal ones that they become.
const TINY: f64 = 1e-270;

/// An edge diffuses as if it were at most so many inradii long. Across a longer one the averages
/// differ by the slope along it, and levelling them at the rate of its width feeds the sound across.
const LONGEST_DIFFUSING: f64 = 20.0;

/// Its *slots* hold its own sites, then the foreign ones, and last a dummy for unused lanes.
pub(super) struct Patch {
    own: Range<usize>,
    /// In increasing order.
    pub foreign: Vec<u32>,
    /// Its own triangles, and then the ring.
    batches: Vec<Batch>,
    own_triangles: usize,
    rules: Vec<(usize, Rule)>,
    rims: Vec<Rim>,
    /// Each is a flux into a triangle, which draws its average towards that of a neighbour.
    diffusions: Vec<Pull>,
    /// Each is a triangle's share in a corner, which draws the value there towards its average.
    relaxations: Vec<Pull>,
}

/// Draws the values in one slot towards those in another.
struct Pull {
    slot: usize,
    towards: usize,
    rates: Values,
}

impl Pull {
    /// Adds to the slot's change in a step, and gives what it has added.
    fn add(&self, radius: f64, old: &[Values], sums: &mut [Shares]) -> Values {
        array::from_fn(|n| {
            let change = radius * self.rates[n] * (old[self.towards][n] - old[self.slot][n]);
            sums[self.slot][0][n] += change;
            change
        })
    }
}

/// What a thread works in. The pressure is over the impedance there.
#[derive(Default)]
pub(super) struct Scratch {
    old: Vec<Values>,
    sums: Vec<Shares>,
}

/// A step of one patch, in which sound travels `radius`. It is compiled for each instruction set.
pub(super) struct Work<'a> {
    pub patch: &'a Patch,
    pub radius: f64,
    pub impedance: f64,
    pub state: &'a [Values],
    /// The patch's own sites.
    pub new: &'a mut [Values],
    pub scratch: &'a mut Scratch,
}

impl WithSimd for Work<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let (patch, radius, impedance) = (self.patch, self.radius, self.impedance);
        let Scratch { old, sums } = self.scratch;
        let own = &self.state[patch.own.clone()];
        let foreign = patch.foreign.iter().map(|&it| &self.state[it as usize]);
        let admittance = 1.0 / impedance;
        let scaled = |&[p, u, v]: &Values| [admittance * p, u, v];
        old.clear();
        old.extend(own.iter().map(scaled));
        old.extend(foreign.map(scaled));
        old.push([0.0; 3]);
        sums.clear();
        sums.resize(old.len(), Shares::default());

        for batch in &patch.batches {
            batch.add_shares(radius, old, sums);
        }
        patch.apply_boundary(radius, old, sums);
        patch.difference_fluxes(radius, old, sums);

        for ((new, old), [change, _]) in self.new.iter_mut().zip(own).zip(&*sums) {
            for n in 0..3 {
                let value = old[n] + [impedance, 1.0, 1.0][n] * change[n];
                new[n] = if value.abs() < TINY { 0.0 } else { value };
            }
        }
    }
}

impl Patch {
    pub fn new(mesh: &Mesh, patch: usize, rules: &HashMap<usize, Rule>) -> Self {
        let (own, triangles) = (mesh.sites_of(patch), with_ring(mesh, patch));
        let sites = triangles.iter().flat_map(|&triangle| mesh.sites(triangle));
        let foreign = sites.filter(|site| !own.contains(site));
        let mut foreign = Vec::from_iter(foreign.map(|site| site as u32).sorted_unstable().dedup());
        foreign.shrink_to_fit();
        let slot = |site: usize| match own.contains(&site) {
            true => site - own.start,
            false => own.len() + foreign.partition_point(|&other| (other as usize) < site),
        };
        let batch = |triangles: &[usize]| {
            let mut slots = [[(own.len() + foreign.len()) as u32; 7]; LANES];
            for (slots, &triangle) in slots.iter_mut().zip(triangles) {
                *slots = mesh.sites(triangle).map(|site| slot(site) as u32);
            }
            let corners = |lane: usize| mesh.triangle(triangles[lane % triangles.len()]);
            Batch::new(array::from_fn(corners), slots)
        };

        let placed = |place: usize| Side::of(triangles[place]).map(|side| (place, side));
        let sides = || (0..triangles.len()).flat_map(placed);
        let (mut on_boundary, mut rims) = (BTreeMap::new(), Vec::new());
        for (place, side) in sides().filter(|&(_, side)| mesh.kind(side).is_some()) {
            let (sites, triangle) = (mesh.sites(side.triangle()), mesh.triangle(side.triangle()));
            let sites = [side.index(), 3 + side.index(), side.next().index()].map(|it| sites[it]);
            let is_smooth = sites.map(|site| rules[&site].is_smooth);
            rims.push(Rim::new(place, &triangle, side.index(), is_smooth));
            on_boundary.extend(sites.map(|site| (slot(site), rules[&site].clone())));
        }
        let own_triangles = mesh.triangles_of(patch).count();
        let (mut diffusions, mut relaxations) = (Vec::new(), Vec::new());
        for (place, side) in sides().take_while(|_| !rims.is_empty()) {
            let (sites, triangle) = (mesh.sites(side.triangle()), mesh.triangle(side.triangle()));
            let ends = [side, side.next()].map(|it| rules.get(&sites[it.index()]));
            if place < own_triangles
                && let Some(twin) = mesh.twin(side)
                && let Some(rates) = diffusion(mesh, [side, twin], ends)
            {
                diffusions.push(Pull {
                    slot: slot(sites[AVERAGE]),
                    towards: slot(mesh.sites(twin.triangle())[AVERAGE]),
                    rates,
                });
            }
            if let Some(rule) = ends[0].filter(|it| it.relaxation > 0.0) {
                let angle = triangle.angle(side.index());
                relaxations.push(Pull {
                    slot: slot(sites[side.index()]),
                    towards: slot(sites[AVERAGE]),
                    rates: [rule.relaxation / triangle.inradius() * angle / TAU; 3],
                });
            }
        }
        Self {
            batches: triangles.chunks(LANES).map(batch).collect(),
            rules: on_boundary.into_iter().collect(),
            own,
            foreign,
            own_triangles,
            rims,
            diffusions,
            relaxations,
        }
    }

    fn apply_boundary(&self, radius: f64, old: &[Values], sums: &mut [Shares]) {
        for rim in &self.rims {
            rim.add_shares(&self.batches, radius, old, sums);
        }
        for relaxation in &self.relaxations {
            let change = relaxation.add(radius, old, sums);
            (0..3).for_each(|n| sums[relaxation.slot][1][n] += change[n] / 2.0);
        }
        for (slot, rule) in &self.rules {
            sums[*slot] = sums[*slot].map(|shares| rule.change(old[*slot], shares));
        }
    }

    /// Puts the change of each average in its slot.
    #[inline(always)]
    fn difference_fluxes(&self, radius: f64, old: &[Values], sums: &mut [Shares]) {
        for triangle in 0..self.own_triangles {
            let (batch, lane) = (&self.batches[triangle / LANES], triangle % LANES);
            let (slots, mut change) = (&batch.slots[lane], [0.0; 3]);
            for (&[x, y], &slot) in batch.gradient_weights(lane, radius).iter().zip(slots) {
                let (old, [_, mean]) = (old[slot as usize], sums[slot as usize]);
                let [p, u, v] = [old[0] + mean[0], old[1] + mean[1], old[2] + mean[2]];
                change[0] -= x * u + y * v;
                change[1] -= x * p;
                change[2] -= y * p;
            }
            sums[slots[AVERAGE] as usize][0] = change;
        }
        for diffusion in &self.diffusions {
            diffusion.add(radius, old, sums);
        }
    }
}

/// The rates of the flux through a side into its triangle, if the rules at its ends ask for one.
fn diffusion(mesh: &Mesh, [side, twin]: [Side; 2], ends: [Option<&Rule>; 2]) -> Option<Values> {
    let ends = || ends.into_iter().flatten();
    let pressure = ends().map(|it| it.diffusion).fold(0.0, f64::max);
    let velocity = ends().map(|it| it.velocity_diffusion).fold(0.0, f64::max);
    (pressure > 0.0).then(|| {
        let [own, other] = [side, twin].map(|it| mesh.triangle(it.triangle()));
        let mut width = length(own.side(side.index()));
        if !ends().any(|it| it.diffuses_fully) {
            width = width.min(LONGEST_DIFFUSING * own.inradius().min(other.inradius()));
        }
        [pressure, velocity, velocity].map(|it| it * width / own.area())
    })
}

/// A patch's triangles, and then all others that share a vertex with one of them.
fn with_ring(mesh: &Mesh, patch: usize) -> Vec<usize> {
    let (own, sites) = (mesh.triangles_of(patch), mesh.sites_of(patch));
    let is_foreign = |side: Side| !sites.contains(&mesh.sites(side.triangle())[AVERAGE]);
    let is_rim = |&side: &Side| mesh.twin(side).is_some_and(is_foreign);
    let rim = own.clone().flat_map(Side::of).filter(is_rim);
    let around = rim.flat_map(|side| mesh.fan(side).chain(mesh.fan(side.next())));
    let ring = around.filter(|&side| is_foreign(side)).map(Side::triangle);
    own.chain(ring.sorted_unstable().dedup()).collect()
}

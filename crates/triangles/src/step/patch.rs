//! A few thousand triangles that lie together, with all that their step reads.

use std::array;
use std::collections::HashMap;
use std::f64::consts::TAU;
use std::ops::Range;

use active_flux_element::triangle::AVERAGE;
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
    foreign: Vec<u32>,
    /// Its own triangles, and then the ring.
    batches: Vec<Batch>,
    own_triangles: usize,
    rules: Vec<(usize, Rule)>,
    /// Each with the place of its triangle in the batches.
    rims: Vec<(usize, Rim)>,
    diffusions: Vec<Diffusion>,
    relaxations: Vec<Relaxation>,
}

/// A flux into one triangle, in proportion to the jump in the averages.
struct Diffusion {
    slots: [usize; 2],
    rates: Values,
}

/// A triangle's share in a corner, in proportion to how far its average is from the value there.
struct Relaxation {
    slots: [usize; 2],
    rate: f64,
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
        let Self {
            patch,
            radius,
            impedance,
            state,
            new,
            scratch,
        } = self;
        let (Scratch { old, sums }, own) = (scratch, &state[patch.own.clone()]);
        let admittance = 1.0 / impedance;
        let scaled = |&[p, u, v]: &Values| [admittance * p, u, v];
        old.clear();
        old.extend(own.iter().map(scaled));
        old.extend(
            patch
                .foreign
                .iter()
                .map(|&site| scaled(&state[site as usize])),
        );
        old.push([0.0; 3]);
        sums.clear();
        sums.resize(old.len(), Shares::default());

        for batch in &patch.batches {
            batch.add_shares(radius, old, sums);
        }
        patch.apply_boundary(radius, old, sums);
        patch.difference_fluxes(radius, old, sums);

        for ((new, old), [change, _]) in new.iter_mut().zip(own).zip(&*sums) {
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
        let foreign = sorted(
            sites
                .filter(|site| !own.contains(site))
                .map(|site| site as u32),
        );
        let slot = |site: usize| match own.contains(&site) {
            true => site - own.start,
            false => own.len() + foreign.partition_point(|&other| (other as usize) < site),
        };
        let batch = |triangles: &[usize]| {
            let dummy = [(own.len() + foreign.len()) as u32; 7];
            let slots = |lane: usize| {
                triangles
                    .get(lane)
                    .map_or(dummy, |&it| mesh.sites(it).map(|site| slot(site) as u32))
            };
            let corners = |lane: usize| mesh.triangle(triangles[lane % triangles.len()]);
            Batch::new(array::from_fn(corners), array::from_fn(slots))
        };

        let (mut on_boundary, mut rims, mut diffusions) = (Vec::new(), Vec::new(), Vec::new());
        for (place, &triangle) in triangles.iter().enumerate() {
            for side in Side::of(triangle)
                .into_iter()
                .filter(|&side| mesh.kind(side).is_some())
            {
                let sites = [side.index(), 3 + side.index(), side.next().index()]
                    .map(|point| mesh.sites(triangle)[point]);
                let is_smooth = sites.map(|site| rules[&site].is_smooth);
                rims.push((
                    place,
                    Rim::new(&mesh.triangle(triangle), side.index(), is_smooth),
                ));
                on_boundary.extend(sites);
            }
        }
        let own_triangles = mesh.triangles_of(patch).len();
        for side in triangles[..own_triangles]
            .iter()
            .flat_map(|&it| Side::of(it))
            .filter(|_| !rims.is_empty())
        {
            let (sites, triangle) = (mesh.sites(side.triangle()), mesh.triangle(side.triangle()));
            let ends = [side, side.next()].map(|it| rules.get(&sites[it.index()]));
            let ends = || ends.into_iter().flatten();
            let pressure = ends().map(|it| it.diffusion).fold(0.0, f64::max);
            let velocity = ends().map(|it| it.velocity_diffusion).fold(0.0, f64::max);
            if let Some(twin) = mesh.twin(side).filter(|_| pressure > 0.0) {
                let inradius = triangle
                    .inradius()
                    .min(mesh.triangle(twin.triangle()).inradius());
                let mut width = length(triangle.side(side.index()));
                if !ends().any(|it| it.diffuses_fully) {
                    width = width.min(LONGEST_DIFFUSING * inradius);
                }
                diffusions.push(Diffusion {
                    slots: [sites, mesh.sites(twin.triangle())].map(|sites| slot(sites[AVERAGE])),
                    rates: [pressure, velocity, velocity].map(|it| it * width / triangle.area()),
                });
            }
        }
        let mut relaxations = Vec::new();
        for side in (triangles.iter().flat_map(|&it| Side::of(it))).filter(|_| !rims.is_empty()) {
            let (sites, corner) = (mesh.sites(side.triangle()), side.index());
            if let Some(rule) = rules.get(&sites[corner]).filter(|it| it.relaxation > 0.0) {
                let triangle = mesh.triangle(side.triangle());
                relaxations.push(Relaxation {
                    slots: [corner, AVERAGE].map(|unknown| slot(sites[unknown])),
                    rate: rule.relaxation / triangle.inradius() * triangle.angle(corner) / TAU,
                });
            }
        }
        Self {
            batches: triangles.chunks(LANES).map(batch).collect(),
            rules: sorted(on_boundary)
                .into_iter()
                .map(|site| (slot(site), rules[&site].clone()))
                .collect(),
            own,
            foreign,
            own_triangles,
            rims,
            diffusions,
            relaxations,
        }
    }

    pub fn reads(&self, sites: &[usize]) -> bool {
        let first = sites.get(sites.partition_point(|&site| site < self.own.start));
        first.is_some_and(|site| self.own.contains(site))
            || self
                .foreign
                .iter()
                .any(|&site| sites.binary_search(&(site as usize)).is_ok())
    }

    fn apply_boundary(&self, radius: f64, old: &[Values], sums: &mut [Shares]) {
        for (triangle, rim) in &self.rims {
            rim.add_shares(
                &self.batches[triangle / LANES],
                triangle % LANES,
                radius,
                old,
                sums,
            );
        }
        for relaxation in &self.relaxations {
            let [corner, average] = relaxation.slots;
            for n in 0..3 {
                let change = radius * relaxation.rate * (old[average][n] - old[corner][n]);
                sums[corner][0][n] += change;
                sums[corner][1][n] += change / 2.0;
            }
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
                change = [
                    change[0] - (x * u + y * v),
                    change[1] - x * p,
                    change[2] - y * p,
                ];
            }
            sums[slots[AVERAGE] as usize][0] = change;
        }
        for &Diffusion {
            slots: [own, other],
            rates,
        } in &self.diffusions
        {
            for (n, rate) in rates.into_iter().enumerate() {
                sums[own][0][n] += radius * rate * (old[other][n] - old[own][n]);
            }
        }
    }
}

/// A patch's triangles, and then all others that share a vertex with one of them.
fn with_ring(mesh: &Mesh, patch: usize) -> Vec<usize> {
    let own = mesh
        .triangles_of(patch)
        .iter()
        .map(|&triangle| triangle as usize);
    let sites = mesh.sites_of(patch);
    let is_foreign = |triangle: &usize| !sites.contains(&mesh.sites(*triangle)[AVERAGE]);
    let is_rim = |side: &Side| {
        mesh.twin(*side)
            .is_some_and(|twin| is_foreign(&twin.triangle()))
    };
    let rim = own.clone().flat_map(Side::of).filter(is_rim);
    let around = rim.flat_map(|side| mesh.fan(side).chain(mesh.fan(side.next())));
    own.chain(sorted(around.map(Side::triangle).filter(is_foreign)))
        .collect()
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.sort_unstable();
    items.dedup();
    items.shrink_to_fit();
    items
}

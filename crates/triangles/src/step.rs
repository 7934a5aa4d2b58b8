//! One step, patch by patch.
//!
//! A patch copies the old values of its triangles and of the ring around them. Each of those
//! triangles adds its shares to its six points. That completes all points of the patch's own
//! triangles, so their averages follow at once, and no patch waits for another.

mod batch;
mod patch;
mod rim;

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use active_flux::Medium;
use pulp::Arch;
use rayon::prelude::*;

use crate::Values;
use crate::boundary::{self, Rule};
use crate::mesh::Mesh;
use patch::{Patch, Scratch, Work};

pub(crate) struct Step {
    pub mesh: Arc<Mesh>,
    /// The length of a whole step.
    pub dt: f64,
    medium: Medium,
    arch: Arch,
    rules: HashMap<usize, Rule>,
    patches: Vec<Patch>,
}

impl Step {
    pub fn new(mesh: &Arc<Mesh>, medium: &Medium, dt: f64, arch: Arch) -> Self {
        let rules = boundary::rules(mesh);
        let patch = |patch| Patch::new(mesh, patch, &rules);
        Self {
            patches: (0..mesh.patches()).into_par_iter().map(patch).collect(),
            dt,
            mesh: Arc::clone(mesh),
            medium: medium.clone(),
            arch,
            rules,
        }
    }

    /// The nearest values that the boundary allows at a site.
    pub fn allowed(&self, site: usize, [p, u, v]: Values) -> Values {
        let impedance = self.medium.impedance();
        self.rules.get(&site).map_or([p, u, v], |rule| {
            let [scaled, u, v] = rule.project([p / impedance, u, v]);
            [p + impedance * (scaled - p / impedance), u, v]
        })
    }

    /// Makes the values meet the conditions at the boundary.
    pub fn constrain(&self, values: &mut [Values]) {
        for &site in self.rules.keys() {
            values[site] = self.allowed(site, values[site]);
        }
    }

    /// Whether a patch reads one of some sites, which are in increasing order.
    pub fn reads(&self, patch: usize, sites: &[usize]) -> bool {
        let is_among = |&site: &u32| sites.binary_search(&(site as usize)).is_ok();
        self.mesh.writes(patch, sites) || self.patches[patch].foreign.iter().any(is_among)
    }

    /// How far sound travels in some time.
    pub fn radius(&self, length: f64) -> f64 {
        self.medium.wave_speed() * length
    }

    /// Writes the new values of the patches that are wanted, and says if all are finite. `finish` may
    /// add to those of each.
    pub fn take(
        &self,
        length: f64,
        old: &[Values],
        new: &mut [Values],
        is_wanted: &(dyn Fn(usize) -> bool + Sync),
        finish: &(dyn Fn(usize, &mut [Values]) + Sync),
    ) -> bool {
        thread_local!(static SCRATCH: RefCell<Scratch> = RefCell::default());
        let take = |(patch, own): (usize, &mut [Values])| {
            SCRATCH.with_borrow_mut(|scratch| {
                self.arch.dispatch(Work {
                    patch: &self.patches[patch],
                    radius: self.radius(length),
                    impedance: self.medium.impedance(),
                    state: old,
                    new: own,
                    scratch,
                });
            });
            finish(patch, own);
            let numbers = own.as_flattened().iter();
            numbers.fold(true, |all, x| all & x.is_finite())
        };
        let wanted = self.mesh.by_patch(new).filter(|it| is_wanted(it.0));
        wanted.map(take).reduce(|| true, |a, b| a & b)
    }
}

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
use crate::absorption::absorb;
use crate::boundary::{self, Rule};
use crate::mesh::Mesh;
use patch::{Patch, Scratch, Work};

pub(crate) struct Step {
    mesh: Arc<Mesh>,
    medium: Medium,
    arch: Arch,
    rules: HashMap<usize, Rule>,
    patches: Vec<Patch>,
}

/// The new values are not all finite.
pub(crate) struct Overflow;

impl Step {
    pub fn new(mesh: &Arc<Mesh>, medium: &Medium, arch: Arch) -> Self {
        let rules = boundary::rules(mesh);
        let patches = (0..mesh.patches()).into_par_iter();
        Self {
            patches: patches
                .map(|patch| Patch::new(mesh, patch, &rules))
                .collect(),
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
        self.patches[patch].reads(sites)
    }

    /// Writes the new values of the patches that are wanted. `finish` may add to those of each.
    pub fn take(
        &self,
        dt: f64,
        old: &[Values],
        new: &mut [Values],
        is_wanted: &(dyn Fn(usize) -> bool + Sync),
        finish: &(dyn Fn(usize, &mut [Values]) + Sync),
    ) -> Result<(), Overflow> {
        thread_local!(static SCRATCH: RefCell<Scratch> = RefCell::default());
        let (radius, impedance) = (self.medium.wave_speed() * dt, self.medium.impedance());
        self.mesh.for_each_patch(new, &|patch, own| {
            if !is_wanted(patch) {
                return Ok(());
            }
            SCRATCH.with_borrow_mut(|scratch| {
                let (patch, new) = (&self.patches[patch], &mut *own);
                self.arch.dispatch(Work {
                    patch,
                    radius,
                    impedance,
                    state: old,
                    new,
                    scratch,
                });
            });
            finish(patch, own);
            let is_finite = own
                .as_flattened()
                .iter()
                .fold(true, |all, x| all & x.is_finite());
            is_finite.then_some(()).ok_or(Overflow)
        })
    }

    /// Completes that step in the layer, after all patches have taken it.
    pub fn absorb(&self, dt: f64, old: &[Values], new: &mut [Values]) {
        absorb(
            self.mesh.absorbers(),
            self.medium.wave_speed() * dt,
            old,
            new,
        );
    }
}

//! One time step of a given length: the generated kernels, then the sources and the layers.

mod forcing;
mod layer;
mod overflow;
mod point_source;
mod registers;
mod row;
mod subnormals;
mod sweep;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use pulp::Arch;

use crate::storage::Layout;
use crate::{Error, Medium, Source, State};
use forcing::Forcing;
use layer::Layers;
use overflow::Watch;
use sweep::Sweep;

/// What a step depends on besides the grid and its length.
pub(crate) struct Physics {
    pub medium: Medium,
    pub sources: Vec<Source>,
    pub arch: Arch,
}

pub(crate) struct Step {
    dt: f64,
    arch: Arch,
    most_at_once: u64,
    sweep: Sweep,
    layers: Option<Layers>,
    forcing: Forcing,
    watches: Vec<Watch>,
}

impl Step {
    pub fn new(physics: &Physics, layout: &Arc<Layout>, dt: f64) -> Result<Self, Error> {
        let has_layers = layout.grid.has_layers();
        let acts_between_steps = has_layers || !physics.sources.is_empty();
        Ok(Self {
            dt,
            arch: physics.arch,
            most_at_once: if acts_between_steps {
                1
            } else {
                layout.tiling.depth as u64
            },
            forcing: Forcing::new(physics, layout, dt)?,
            sweep: Sweep::new(physics, &layout.grid, dt),
            layers: has_layers.then(|| Layers::new(physics, layout, dt)),
            watches: (0..layout.tiles())
                .map(|tile| Watch::new(layout, tile))
                .collect(),
        })
    }

    pub fn dt(&self) -> f64 {
        self.dt
    }

    pub fn most_at_once(&self) -> u64 {
        self.most_at_once
    }

    /// Takes `count` steps from the time `start` in one sweep, and says if the state is still finite.
    pub fn take(&self, state: &mut State, start: f64, count: u64) -> Result<bool, Error> {
        let layout = &*state.layout;
        let amplitudes = self.forcing.amplitudes(start)?;
        let overflowed = AtomicBool::new(false);
        state.storage.update(layout, |number, tile| {
            let slabs = &mut tile.slabs;
            self.sweep
                .run(layout, number, slabs, count as usize, &mut |index, slab| {
                    self.forcing.add(number, index, slab, &amplitudes);
                    if !self.watches[number].is_finite(self.arch, index, slab) {
                        overflowed.store(true, Ordering::Relaxed);
                    }
                });
        });
        if let Some(layers) = &self.layers {
            let damp = |number: usize, tile: &mut _| layers.damp(number, tile);
            state.storage.update(layout, damp);
        }
        Ok(!layout.grid.neighbours().any(overflowed.into_inner()))
    }
}

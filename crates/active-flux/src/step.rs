//! One time step of a given length: a scheme's kernel, then the sources and the layers.

pub(crate) mod centres;
pub(crate) mod forcing;
mod overflow;
pub(crate) mod probe;
mod subnormals;
pub(crate) mod sweeps;

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

use active_flux_grid::{CellByCell, Slab, Sweep, on_any};
use active_flux_kernels::{Convolution, Layers, Parameters};

use crate::{Error, State};
use forcing::Forcing;
use overflow::OverflowCheck;

pub(crate) struct Step {
    pub parameters: Parameters,
    sweep: Box<dyn Sweep>,
    layers: Option<Layers>,
    /// That of the lattices which a table's scheme lacks.
    interpolation: Option<CellByCell<Convolution>>,
    checks: Vec<OverflowCheck>,
}

impl Step {
    /// For the states that have the grid and the tiles of a given one.
    pub fn new(state: &State, parameters: Parameters) -> Self {
        let (grid, layout) = (state.grid(), &*state.layout);
        let interpolation = grid.table().and_then(|table| table.interpolation());
        let check = |tile: usize| OverflowCheck::new(grid, layout, tile);
        Self {
            parameters,
            sweep: sweeps::on_all_cells(grid, layout, parameters),
            layers: (grid.has_matched_layers()).then(|| Layers::new(layout, parameters)),
            interpolation: interpolation.map(|it| CellByCell::new(it, parameters.arch)),
            checks: (0..layout.tiles()).map(check).collect(),
        }
    }

    /// Fills the lattices that the scheme lacks, if it lacks any.
    pub fn interpolate(&self, state: &mut State) {
        if let Some(sweep) = &self.interpolation {
            state.storage.step(&state.layout, sweep);
        }
    }

    /// Takes some of the `steps`, of which the first begins at the time `start`, in one sweep.
    ///
    /// It returns the number of the next step.
    pub fn take(
        &self,
        state: &mut State,
        forcing: &Forcing,
        steps: Range<u64>,
        start: f64,
    ) -> Result<u64, Error> {
        let (layout, Parameters { arch, dt, .. }) = (&*state.layout, self.parameters);
        let count = match self.layers.is_some() || !forcing.is_empty() {
            true => 1,
            false => (steps.end - steps.start).min(layout.tiling.steps as u64),
        };
        let emission = forcing.emission(start, dt)?;
        let overflowed = AtomicBool::new(false);
        state.storage.update(layout, |number, tile| {
            let mut finite = true;
            let mut finish = |step: usize, index: usize, slab: &mut Slab| {
                if (steps.start + step as u64).is_multiple_of(subnormals::INTERVAL) {
                    subnormals::flush(arch, slab);
                }
                if step as u64 + 1 == count {
                    emission.add_shapes(number, index, slab);
                    finite &= self.checks[number].is_finite(arch, index, slab);
                }
            };
            let slabs = &mut tile[0];
            self.sweep
                .run(layout, number, slabs, count as usize, &mut finish);
            if !(emission.add_points(number, slabs) && finite) {
                overflowed.store(true, Ordering::Relaxed);
            }
        });
        if let Some(layers) = &self.layers {
            let damp = |number: usize, tile: &mut _| layers.damp(number, tile);
            state.storage.update(layout, damp);
        }
        let (step, time) = (steps.start + count, start + count as f64 * dt);
        if on_any(state.grid().neighbours(), overflowed.into_inner()) {
            return Err(Error::NotFinite { step, time });
        } else if step == steps.end {
            self.interpolate(state);
        }
        Ok(step)
    }
}

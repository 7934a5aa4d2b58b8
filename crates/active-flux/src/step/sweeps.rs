//! The sweep of each scheme.

use active_flux_element::Element;
use active_flux_element::duhamel::Ages;
use active_flux_generated::{Step1d, Step2d, Step3d};
use active_flux_grid::{CellByCell, Layout, Storage, Sweep};
use active_flux_kernels::{Classic, Moments, Parameters, Stretched};

use crate::{Error, Grid, State};

/// The most times between two steps whose weights are held at once.
pub(crate) const TIMES_AT_ONCE: usize = 16;

/// The step on equal cells. The grid gives the scheme, but not the cells' size.
pub(super) fn on_equal_cells(grid: &Grid, layout: &Layout, step: Parameters) -> Box<dyn Sweep> {
    match (grid.table(), grid.element(), grid.dimension()) {
        (Some(table), ..) => Box::new(CellByCell::new(table.step(step), step.arch)),
        (_, Element::Classic, 1) => Box::new(Classic::new::<Step1d>(step)),
        (_, Element::Classic, 2) => Box::new(Classic::new::<Step2d>(step)),
        (_, Element::Classic, _) => Box::new(Classic::new::<Step3d>(step)),
        _ => Box::new(Moments::new(layout, step)),
    }
}

/// The step on all cells, with the widths that they have in the layers.
pub(super) fn on_all_cells(grid: &Grid, layout: &Layout, step: Parameters) -> Box<dyn Sweep> {
    match grid.has_stretched_layers() {
        true => Box::new(Stretched::new(layout, step)),
        false => on_equal_cells(grid, layout, step),
    }
}

/// Carries states on for some fraction of a step, on equal cells.
pub(super) fn carrier(
    grid: &Grid,
    layout: &Layout,
    step: Parameters,
    fraction: f64,
) -> impl Fn(&State) -> Result<Storage, Error> + Sync + use<> {
    let sweep = (fraction > 0.0).then(|| on_equal_cells(grid, layout, step.shortened(fraction)));
    move |state| {
        let mut storage = state.try_clone()?.storage;
        if let Some(sweep) = &sweep {
            storage.step(&state.layout, &**sweep);
        }
        Ok(storage)
    }
}

impl Grid {
    /// The memory of a solver's weights, and of what it knows of each row. Sources take the weights
    /// of several shorter steps at once, and so do values between two steps.
    pub fn bytes_of_kernel(&self, has_sources: bool, has_values_between_steps: bool) -> f64 {
        let is_classic = self.element() == Element::Classic;
        let steps = match (has_values_between_steps && is_classic, has_sources) {
            (true, _) => TIMES_AT_ONCE,
            (_, true) => Ages::of(self.element()).basis.nodes().len(),
            _ => 1,
        };
        let weights = match self.table() {
            // The terms, and the taps of a whole step and of a shorter one.
            Some(table) => 3.0 * table.bytes() as f64,
            None => Moments::bytes(&self.domain, steps),
        };
        weights + <Storage>::bytes_of_links(&self.domain, self.bytes_needed() as f64)
    }

    /// The memory of the weights in the absorbing layers. Their cells count as part of the state.
    pub fn bytes_of_layers(&self) -> f64 {
        match self.has_stretched_layers() {
            true => Stretched::bytes(&self.domain),
            false => 0.0,
        }
    }
}

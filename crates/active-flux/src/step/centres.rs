//! A moment scheme's pressure at the centres of all cells, at some times within a step.

use active_flux_grid::{Entries, overlap};
use active_flux_kernels::{Centres as Waves, Parameters};
use rayon::prelude::*;

use super::forcing::centres::CentreResponse;
use super::forcing::{Emission, Forcing};
use crate::{Grid, State};

pub(crate) struct Centres {
    /// The times after the start of a step.
    pub delays: Vec<f64>,
    waves: Waves,
    /// For each tile, what each source gives to each cell that it reaches.
    sources: Vec<Vec<CentreResponse>>,
}

impl Centres {
    /// The parameters are those of a whole step.
    pub fn new(state: &State, step: Parameters, forcing: &Forcing, delays: &[f64]) -> Self {
        let fractions = Vec::from_iter(delays.iter().map(|delay| delay / step.dt));
        let layout = &*state.layout;
        let tiles = (0..layout.tiles()).into_par_iter();
        Self {
            delays: delays.into(),
            waves: Waves::new(layout, step, &fractions),
            sources: tiles.map(|tile| forcing.at_centres(tile)).collect(),
        }
    }

    /// For each cell of this process in C order, the pressure after each delay, with its emission.
    pub fn pressures(&self, state: &State, emissions: &[Emission]) -> Vec<f64> {
        let (layout, block, count) = (&*state.layout, state.block(), self.delays.len());
        let (own, dimension) = (block.own_cells(), layout.domain.dimension());
        let (all, tiles) = (own.clone().map(Entries::all), &state.storage.tiles);
        let of_tile = |tile: usize| self.waves.pressures(layout, tile, &tiles[tile][0]);
        let parts: Vec<_> = (0..tiles.len()).into_par_iter().map(of_tile).collect();
        let mut pressures = vec![0.0; count * Entries::count(&all)];
        for (tile, part) in parts.into_iter().enumerate().filter(|it| !it.1.is_empty()) {
            let cells = layout.tile_cells(tile);
            let cells = [0, 1, 2].map(|axis| Entries::all(overlap(&cells[axis], &own[axis])));
            let rows = part.chunks_exact(count * cells[dimension - 1].count);
            for (place, row) in Entries::rows(&all, &cells, dimension).zip(rows) {
                pressures[count * place.start..count * place.end].copy_from_slice(row);
            }
        }
        for response in self.sources.iter().flatten() {
            let cell = &mut pressures[count * Entries::index(&all, response.cell)..];
            for (pressure, emission) in cell.iter_mut().zip(emissions) {
                *pressure += emission.weigh(response.source, response.pressures);
            }
        }
        pressures
    }
}

impl Grid {
    /// The memory that [`Solver::pressure_at_centres`](crate::Solver::pressure_at_centres) takes in
    /// each cell for a moment scheme, with so many delays, and sources whose shapes would fill the
    /// grid so many times.
    pub fn bytes_at_centre(&self, delays: usize, shapes: f64) -> f64 {
        // Each tile's pressures are copied into one array, and a growing list may be half empty.
        2.0 * ((delays * size_of::<f64>()) as f64 + size_of::<CentreResponse>() as f64 * shapes)
    }
}

//! The pressure of the sources' responses at the centres of the cells.

use std::ops::Range;

use active_flux_element::duhamel::Amplitudes;
use active_flux_grid::{Place, Slab, cell_of, overlap};
use active_flux_kernels::basis;
use itertools::iproduct;

use super::{Emission, Forcing};

/// The pressure of a source's responses at the centre of a cell.
pub(in crate::step) struct CentreResponse {
    pub source: usize,
    pub cell: [i64; 3],
    pub pressures: Amplitudes,
}

impl Forcing {
    /// Those in the user's cells of a tile, in the order of the sources.
    pub(in crate::step) fn at_centres(&self, tile: usize) -> Vec<CentreResponse> {
        let (grid, layout) = (&self.grid, &*self.layout);
        let own = layout.tile_cells(tile);
        let middle = basis(grid.element(), 0.0);
        let [xs, ys, zs] = grid.per_axis(&[1.0][..], |_| &middle);
        let weights = Vec::from_iter(iproduct!(xs, ys, zs).map(|(x, y, z)| x * y * z));
        let mut slabs: Vec<Slab> = vec![Vec::new(); layout.stored_slabs(tile)];
        let mut emission = Emission {
            forcing: self,
            amplitudes: vec![Amplitudes::default(); self.signals.len()],
        };
        let mut responses = Vec::new();
        for source in 0..self.signals.len() {
            let entries = match self.points.bounds(tile, source) {
                Some(entries) => entries,
                None if self.shapes.reaches(tile, source) => grid.domain.closure(&own, 0),
                None => continue,
            };
            // A face belongs to the cells on both sides.
            let [xs, ys, zs] = grid.per_axis(0..1, |axis| {
                let Range { start, end } = entries[axis.index];
                let touched = cell_of(start, axis.per_cell)..cell_of(end, axis.per_cell) + 1;
                overlap(&overlap(&touched, &own[axis.index]), &(0..axis.cells))
            });
            let first = responses.len();
            responses.extend(iproduct!(xs, ys, zs).map(|cell| CentreResponse {
                source,
                cell: cell.into(),
                pressures: Amplitudes::default(),
            }));
            let places = layout.places(tile, entries);
            for age in 0..self.ages.basis.nodes().len() {
                for place in &places[0] {
                    if slabs[place.slab].is_empty() {
                        slabs[place.slab] = layout.empty_slab();
                    }
                }
                emission.amplitudes[source][age] = 1.0;
                emission.add_points(tile, &mut slabs);
                for (index, slab) in slabs.iter_mut().enumerate().filter(|it| !it.1.is_empty()) {
                    emission.add_shapes(tile, index, slab);
                }
                emission.amplitudes[source][age] = 0.0;
                for response in &mut responses[first..] {
                    let places = layout.places(tile, grid.domain.around(response.cell, 0));
                    let terms = Place::product(&places).zip(&weights);
                    let terms = terms.filter(|(place, _)| !slabs[place.slab].is_empty());
                    response.pressures[age] =
                        terms.map(|(place, weight)| weight * slabs[..][place]).sum();
                }
                Place::product(&places).for_each(|place| slabs[..][place] = 0.0);
            }
        }
        responses.retain(|response| response.pressures != Amplitudes::default());
        responses
    }
}

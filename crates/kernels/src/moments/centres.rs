//! The pressure at the centres of all cells, after some fractions of a step.
//!
//! It takes the modes of a step, and then far fewer products.

use std::array::from_fn;

use active_flux_grid::{Layout, Slab, Vector};

use super::plan::{CENTRE_SHARES, Product, centre_products};
use super::stages::{Stages, along_storage};
use crate::Parameters;

/// The weights of a moment scheme for the centres.
pub struct Centres {
    stages: Stages,
    courant: [f64; 3],
    /// As many fractions of the step as a column has room for, each time with their products.
    batches: Vec<(usize, Vec<Product>)>,
}

impl Centres {
    /// The parameters are those of a whole step.
    pub fn new(layout: &Layout, step: Parameters, fractions: &[f64]) -> Self {
        let stages = Stages::of(layout, step.arch);
        let (shape, courant) = (stages.shape, along_storage(layout, step.courant));
        let products = |fractions| centre_products(shape, courant, step.impedance, fractions);
        let batches = fractions.chunks(shape.shares() / CENTRE_SHARES);
        Self {
            batches: batches.map(|it| (it.len(), products(it))).collect(),
            stages,
            courant,
        }
    }

    /// For the user's cells in a tile, in C order, the pressure after each fraction.
    pub fn pressures(&self, layout: &Layout, tile: usize, slabs: &[Slab]) -> Vec<f64> {
        let extent @ [own_slabs, own_rows, cells] = &layout.inside_indices(tile);
        let stages = &self.stages;
        let count = self.batches.iter().map(|it| it.0).sum::<usize>();
        let mut pressures = vec![0.0; own_slabs.len() * own_rows.len() * cells.len() * count];
        if pressures.is_empty() {
            return pressures;
        }
        let reach = usize::from(stages.shape.has_axis()[0]);
        let size = stages.shape.shares();
        // Where the shares of a cell start, and its lane.
        let places = (cells.start - 1..=cells.end)
            .map(|cell| ((cell % stages.columns + 1) * size, cell / stages.columns));
        let places = Vec::from_iter(places);
        let mut rows = pressures.chunks_exact_mut(cells.len() * count);
        stages.with_workspace(|work| {
            for front in own_slabs.start - reach..own_slabs.end + reach {
                stages.find_modes(work, extent, self.courant, slabs, front);
                let is_complete = front >= own_slabs.start + reach;
                for (row, pressures) in own_rows.clone().filter(|_| is_complete).zip(&mut rows) {
                    let mut first = 0;
                    for (fractions, products) in &self.batches {
                        stages.weigh(work, extent, products, slabs, [front - reach, row]);
                        let cells = pressures.chunks_exact_mut(count);
                        for (cell, around) in cells.zip(places.windows(3)) {
                            join(&work.shares, around, &mut cell[first..][..*fractions]);
                        }
                        first += fractions;
                    }
                }
            }
        });
        pressures
    }
}

/// Adds up the shares of three cells, for the pressures in the middle one.
#[inline]
fn join(shares: &[Vector], around: &[(usize, usize)], pressures: &mut [f64]) {
    for (index, pressure) in pressures.iter_mut().enumerate() {
        let [previous, own, next] = from_fn(|cell| {
            let (start, lane) = around[cell];
            move |part: usize| shares[start + CENTRE_SHARES * index + part].0[lane]
        });
        *pressure = own(0) + ((next(1) + next(2)) + (previous(1) - previous(2)));
    }
}

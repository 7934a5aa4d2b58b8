//! Making a state from a function of the position.

pub(crate) mod rule;
mod tile;

use std::sync::Arc;

use active_flux_element::ACOUSTIC;
use active_flux_grid::{Layout, Tile, gather};
use rayon::prelude::*;

use crate::{Error, Grid, State, Values};
use tile::{Fault, Sampler, sample_tile};

impl State {
    /// Takes the point values from a function of the position, and the averages from Simpson's rule.
    /// A moment scheme takes its moments from Gauss's rule.
    ///
    /// On a periodic axis the values at the upper side also stand for those at the lower. A value
    /// that a wall or a free surface fixes is 0, and so are the absorbing layers.
    pub fn sample(grid: &Grid, values: impl Fn([f64; 3]) -> Values + Sync) -> Result<Self, Error> {
        Self::sample_batched(grid, |positions, results| {
            for (result, &position) in results.iter_mut().zip(positions) {
                *result = values(position);
            }
        })
    }

    /// The same as [`sample`](Self::sample), for a function that fills in many values at once.
    pub fn sample_batched(
        grid: &Grid,
        values: impl Fn(&[[f64; 3]], &mut [Values]) + Sync,
    ) -> Result<Self, Error> {
        Self::sample_in(grid, grid.layout(), &values)
    }

    pub(crate) fn sample_in(
        grid: &Grid,
        layout: Arc<Layout>,
        sampler: Sampler,
    ) -> Result<State, Error> {
        let mut state = State::zeros_in(grid, layout)?;
        let layout = &*state.layout;
        let first = |a: Fault, b: Fault| if a <= b { a } else { b };
        let sample = |(number, tile): (usize, &mut Tile)| {
            sample_tile(grid.element(), layout, number, &mut tile[0], sampler).err()
        };
        let tiles = state.storage.tiles.par_iter_mut().with_max_len(1);
        let fault = tiles.enumerate().filter_map(sample).reduce_with(first);
        let faults = gather(grid.neighbours(), fault);
        if let Some([x, y, z, variable]) = faults.into_iter().reduce(first) {
            return Err(Error::ValueNotFinite {
                variable: ACOUSTIC[variable as usize],
                position: [x, y, z],
            });
        }
        state.impose_boundaries();
        Ok(state)
    }
}

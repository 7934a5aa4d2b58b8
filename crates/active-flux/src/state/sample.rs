//! Making a state from a function of the position.

mod gauss;
mod lines;
mod simpson;

use std::sync::Arc;

use active_flux_element::{ACOUSTIC, Element};
use rayon::prelude::*;

use crate::storage::Layout;
use crate::{Error, Grid, State, Values};
use lines::{Fault, Sampler};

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
        Self::sample_in(Arc::new(Layout::new(grid)), &values)
    }

    pub(crate) fn sample_in(layout: Arc<Layout>, sampler: Sampler) -> Result<State, Error> {
        let mut state = State::zeros_in(layout)?;
        let layout = &*state.layout;
        let sample_tile = match layout.grid.element() {
            Element::Classic => simpson::sample_tile,
            _ => gauss::sample_tile,
        };
        let first = |a: Fault, b: Fault| if a <= b { a } else { b };
        let tiles = state
            .storage
            .tiles
            .par_iter_mut()
            .with_max_len(1)
            .enumerate();
        let fault = tiles
            .filter_map(|(number, tile)| {
                sample_tile(layout, number, &mut tile.slabs, sampler).err()
            })
            .reduce_with(first);
        let faults = layout.grid.neighbours().collect(fault);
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

/// The places from -1 to 1 at which a cell samples a function along an axis, in increasing order.
pub(crate) fn sampled_places(element: Element) -> Vec<f64> {
    let inside = match element {
        Element::Classic => vec![0.0],
        _ => gauss::rule(element).iter().map(|node| node.0).collect(),
    };
    [vec![-1.0], inside, vec![1.0]].concat()
}

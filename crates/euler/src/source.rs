//! The shapes of sources, site by site.

use std::collections::BTreeMap;
use std::ops::Range;

use active_flux_grid::{Axis, Flips, Place, Slab};
use itertools::iproduct;

use crate::Values;
use crate::state::State;

/// The cells on each side of a point source that share it.
const REACH: f64 = 3.0;

/// It adds a shape times a signal to the rate of change of a variable of acoustics.
pub struct Source {
    /// What it adds to the unknowns where its shape is 1.
    unit: Vec<f64>,
    /// For each tile, the sites where its shape is not 0.
    shape: Vec<Vec<(Place, f64)>>,
    /// The largest that it adds in this process.
    pub(crate) size: f64,
}

impl Source {
    /// One without a shape so far. `variable` counts as in [`Values`].
    pub fn new(state: &State, variable: usize) -> Self {
        let mut unit = Values::default();
        unit[variable] = 1.0;
        let mut unit = Vec::from(state.equation.unknowns(unit));
        unit.drain(1 + state.axes().len()..4);
        Self {
            unit,
            shape: vec![Vec::new(); state.layout.tiles()],
            size: 0.0,
        }
    }

    /// Adds the values in a box of sites to its shape.
    pub fn add(&mut self, state: &State, sites: &[Range<usize>], values: &[f64]) {
        let largest = self.unit.iter().fold(0.0, |most, it| it.abs().max(most));
        let walk = state.walk(&state.entries(sites, 0), &state.layout.block_entries());
        walk.for_each(|address| {
            let value = values[address.index];
            if value != 0.0 {
                self.shape[address.tile].push((address.place, value));
                self.size = self.size.max(largest * value.abs());
            }
        });
    }

    /// Adds a shape with the integral 1 about a position, and its images in the sides.
    pub fn add_point(&mut self, state: &State, position: [f64; 3]) {
        let variable = self.unit.iter().position(|&it| it != 0.0).unwrap_or(0);
        let [xs, ys, zs] = state
            .layout
            .domain
            .per_axis(BTreeMap::from([(0, 1.0)]), |axis| {
                let is_open =
                    state.sides[axis.index].map_or([false; 2], |it| it.map(|it| it.is_open()));
                spread(&axis, is_open, position[axis.index], variable)
            });
        for ((&i, x), (&j, y), (&k, z)) in iproduct!(&xs, &ys, &zs) {
            self.add(state, &[i, j, k].map(|site| site..site + 1), &[x * y * z]);
        }
    }

    pub(crate) fn apply(&self, factor: f64, tile: usize, slabs: &mut [Slab]) {
        for &(place, value) in &self.shape[tile] {
            for (unknown, unit) in place.variables(slabs, self.unit.len()).zip(&self.unit) {
                *unknown += factor * value * unit;
            }
        }
    }
}

/// The factor of a point source at each site of an axis.
fn spread(axis: &Axis, is_open: [bool; 2], at: f64, variable: usize) -> BTreeMap<usize, f64> {
    let (centre, mut factors) = ((at - axis.lower) / axis.spacing(), BTreeMap::new());
    for site in (2.0 * (centre - REACH)).ceil() as i64..=(2.0 * (centre + REACH)) as i64 {
        if (is_open[0] && site < 0) || (is_open[1] && site > 2 * axis.cells) {
            continue;
        }
        let (own, flips) = axis.original(site);
        let value = flips.apply(variable, delta(site as f64 / 2.0 - centre) / axis.spacing());
        // A site on a mirror is its own image.
        let mut mirrors = axis.mirrors().into_iter().flatten().zip(is_open);
        let mirror = mirrors.find(|&((entry, _), is_open)| entry == own && !is_open);
        let image = mirror.map_or(0.0, |((_, odd), _): ((_, Flips), _)| {
            odd.apply(variable, value)
        });
        *factors.entry(own as usize).or_default() += value + image;
    }
    factors
}

/// The cubic B-spline less a sixth of its second difference. It is smooth, and has the first four moments
/// of the delta function on the nodes and on the middles, so it feeds no chequerboard.
fn delta(x: f64) -> f64 {
    let cube = |x: f64| x.max(0.0).powi(3);
    let spline = |x: f64| (cube(2.0 - x.abs()) - 4.0 * cube(1.0 - x.abs())) / 6.0;
    spline(x) - (spline(x - 1.0) + spline(x + 1.0) - 2.0 * spline(x)) / 6.0
}

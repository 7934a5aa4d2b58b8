//! Spreading the means of the cells over their sites, one axis after the other.
//!
//! A face takes the mean of its two cells. Into a layer, a centre takes its own cell's value. Along
//! the layer it takes a smoothed one: to second order for the points, and to fourth order for the
//! average, on which the echo depends most.
//!
//! Stability decides these rules. A change of the pressure alone makes a little discrete vorticity,
//! which feeds back into the inflow. With one rule for all axes that feedback is positive for some of
//! the shortest vortices, and they grow where σ is small.

use std::array::from_fn;

use active_flux_grid::{LANES, Slab};

use super::means::{self, Means};
use super::profile::REACH;
use super::tile::Layer;

const WIDTH: usize = 2 * REACH + 1;

/// The value for the average, and then one for each lattice of the axes done so far. Before the
/// first axis, one entry stands for both.
type Sites<const COUNT: usize> = [Means; COUNT];

/// Follows the damping through a tile, and has ready what the layers of one axis need.
pub(super) struct Spreader<'a, const D: usize> {
    layer: &'a Layer,
    axis: usize,
    /// The means in the current slab and its neighbours.
    slabs: [Vec<Sites<1>>; WIDTH],
    /// The current slab, spread along the first axis.
    slab: Vec<Sites<3>>,
    /// The current row, spread along all axes but the last, with more columns at both ends.
    row: Vec<Sites<5>>,
    /// The first slab whose means are still to be read.
    unread: usize,
    /// ν²/12, with the Courant number ν of the axis.
    lag: f64,
}

impl<'a, const D: usize> Spreader<'a, D> {
    pub fn new(layer: &'a Layer, axis: usize) -> Self {
        let (columns, zero) = (layer.columns.len(), Means::default());
        Self {
            layer,
            axis,
            slabs: from_fn(|_| vec![[zero]; layer.rows.len() * columns]),
            slab: vec![[zero; 3]; layer.rows.len() * columns],
            row: vec![[zero; 5]; columns + 2 * REACH],
            lag: layer.courant[axis] * layer.courant[axis] / 12.0,
            unread: layer.own_slabs.start + 1 - REACH,
        }
    }

    /// Reads far enough ahead that the slab may then be changed.
    #[inline(always)]
    pub fn enter_slab(&mut self, slabs: &[Slab], slab: usize) {
        let (layer, columns) = (self.layer, self.layer.columns.len());
        while self.unread <= slab + REACH {
            self.slabs.rotate_left(1);
            for row in layer.rows_in_reach() {
                let means = &mut self.slabs[WIDTH - 1][row * columns..][..columns];
                means::read::<D>(layer, self.axis, slabs, [self.unread, row], means);
            }
            self.unread += 1;
        }
        for row in layer.rows_in_reach() {
            for column in layer.needed::<D>(self.axis, [slab, row]) {
                let at = row * columns + column;
                self.slab[at] = self.spread(0, from_fn(|k| &self.slabs[k][at]));
            }
        }
    }

    #[inline(always)]
    pub fn enter_row(&mut self, slab: usize, row: usize) {
        let columns = self.layer.columns.len();
        let needed = self.layer.needed::<D>(self.axis, [slab, row]);
        if needed.is_empty() {
            return;
        }
        for &column in needed {
            if D == 2 {
                self.row[REACH + column][..3].copy_from_slice(&self.slab[column]);
            } else {
                let near = from_fn(|k| &self.slab[(row + k - REACH) * columns + column]);
                self.row[REACH + column] = self.spread(1, near);
            }
        }
        for step in 0..REACH {
            let (below, above) = (REACH - 1 - step, REACH + columns + step);
            for k in 0..=1 << (D - 1) {
                self.row[below][k] = self.row[below + columns][k].rotated(LANES - 1);
                self.row[above][k] = self.row[above - columns][k].rotated(1);
            }
        }
    }

    /// The value on each lattice, in a damped column of the row. 2D has only the first four.
    #[inline(always)]
    pub fn in_column(&self, column: usize) -> Sites<8> {
        let near = &self.row[column..][..WIDTH];
        let [average, mut lattices @ ..]: Sites<9> = self.spread(D - 1, from_fn(|k| &near[k]));
        lattices[0] = average;
        lattices
    }

    /// Splits each lattice into centres and upper faces along one more axis.
    #[inline(always)]
    fn spread<const FROM: usize, const TO: usize>(
        &self,
        axis: usize,
        [far_below, below, here, above, far_above]: [&Sites<FROM>; WIDTH],
    ) -> Sites<TO> {
        let mut sites = [here[0]; TO];
        let first = usize::from(FROM > 1);
        if axis == self.axis {
            sites[0] = self.over_step([below[0], here[0], above[0]]);
            for (lattice, k) in (first..first + TO / 2).enumerate() {
                let centre = self.over_step([below[k], here[k], above[k]]);
                let next = self.over_step([here[k], above[k], far_above[k]]);
                sites[1 + 2 * lattice] = centre;
                sites[2 + 2 * lattice] = (centre + next) * 0.5;
            }
        } else {
            let (near, far) = (below[0] + above[0], far_below[0] + far_above[0]);
            sites[0] = here[0] * (10.0 / 16.0) + near * (4.0 / 16.0) + far * (-1.0 / 16.0);
            for (lattice, k) in (first..first + TO / 2).enumerate() {
                sites[1 + 2 * lattice] = here[k] * 0.5 + (below[k] + above[k]) * 0.25;
                sites[2 + 2 * lattice] = (here[k] + above[k]) * 0.5;
            }
        }
        sites
    }

    /// The parts take in the flow by the trapezoidal rule in time, and the kernels by Simpson's.
    /// This adds the leading difference, −dt²/12 ∂²/∂t², for a wave that runs into the layer.
    #[inline(always)]
    fn over_step(&self, [below, mut here, above]: [Means; 3]) -> Means {
        let second_difference = (below.inflow + above.inflow) - here.inflow * 2.0;
        here.inflow = here.inflow - second_difference * self.lag;
        here
    }
}

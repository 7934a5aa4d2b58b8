//! The response of a point source, found on a small patch and placed by the method of images.

use std::collections::BTreeMap;

use crate::axis::Flips;
use crate::storage::{LANES, Layout, Points, Vector};
use crate::{Error, Grid, Source, State, Values};

/// The cells of the patch on each side of the source's own: two for its shape, one for a step, and
/// one that stays empty.
const REACH: i64 = 4;

/// The vectors of a response, by tile and slab and then by their index in the slab.
pub(super) type Scattered = BTreeMap<(usize, usize), BTreeMap<usize, Vector>>;

pub(super) fn response(
    layout: &Layout,
    source: &Source,
    position: [f64; 3],
    carry: impl Fn(State) -> State,
) -> Result<Scattered, Error> {
    let (grid, dimension) = (&layout.grid, layout.grid.dimension());
    let (cell, place) = grid.locate(position)?;

    // The patch is measured in cells, from the centre of the source's cell.
    let (width, half) = (2 * REACH + 1, REACH as f64 + 0.5);
    let cells = vec![width as usize; dimension];
    let patch = Grid::new(cells, vec![-half; dimension], vec![half; dimension])?;
    let shape = State::sample(&patch, |at| {
        let factor = |axis: usize| spread(at[axis] - place[axis] / 2.0) / grid.spacing(axis);
        let mut values = Values::default();
        values[source.variable] = (0..dimension).map(factor).product();
        values
    })?;
    let response = carry(shape);

    let block = layout.block_points();
    let mut scattered = Scattered::new();
    let points = patch.per_axis(Points::ABSENT, |_| Points::all(1..2 * width + 1));
    let walk = response
        .layout
        .walk(points, &response.layout.block_points());
    walk.for_each(|from| {
        let in_patch = Points::at(&points, from.index);
        let (mut flips, mut mirrors) = (Flips::NONE, Vec::new());
        let point = grid.per_axis(Points::ABSENT, |axis| {
            let point = in_patch[axis.index] + 2 * (cell[axis.index] - REACH);
            let (original, reflection) = axis.original(point);
            flips = flips ^ reflection;
            if !axis.is_periodic() {
                mirrors.extend(axis.mirrors().into_iter().filter(|m| m.0 == original));
            }
            Points::single(original)
        });
        layout.walk(point, &block).for_each(|to| {
            for variable in 0..=dimension {
                // A point on a mirror is its own image, and so counts twice or cancels.
                let slabs = response.storage.tiles[from.tile].field(0);
                let mut value = flips.apply(variable, slabs[from.place.variable(variable)]);
                for (_, odd) in &mirrors {
                    value += odd.apply(variable, value);
                }
                let place = to.place.variable(variable);
                let slab = scattered.entry((to.tile, place.slab)).or_default();
                slab.entry(place.offset / LANES).or_default().0[place.offset % LANES] += value;
            }
        });
    });
    Ok(scattered)
}

/// The weight of a point at some distance, in cells, in cubic interpolation.
///
/// On any lattice with the spacing of the cells these weights have the sum 1, and no first, second
/// or third moment. So from afar they look like the delta function, wherever it lies in its cell.
fn spread(distance: f64) -> f64 {
    match distance.abs() {
        d if d < 1.0 => (1.0 - d * d) * (2.0 - d) / 2.0,
        d if d < 2.0 => (1.0 - d) * (2.0 - d) * (3.0 - d) / 6.0,
        _ => 0.0,
    }
}

//! Making a state from a function of the position.

use std::ops::Range;
use std::sync::Arc;

use active_flux_element::ACOUSTIC;
use active_flux_generated::SIMPSON;
use rayon::prelude::*;

use crate::axis::{Axis, overlap};
use crate::storage::{Layout, Place, Slab};
use crate::{Error, Grid, State, Values};

pub(crate) type Sampler<'a> = &'a (dyn Fn(&[[f64; 3]], &mut [Values]) + Sync);

/// The position and the variable of a value that is not finite, in a form that processes can share.
type Fault = [f64; 4];

impl State {
    /// Takes the point values from a function of the position, and the averages from Simpson's rule.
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

/// A point of one axis, and what its value is needed for.
#[derive(Clone, Default)]
struct Node {
    coordinate: f64,
    on_face: bool,
    /// Where the value goes, unless another tile owns it.
    place: Option<Place>,
    /// The cells of the tile whose averages it enters, with its weight in each.
    cells: Vec<(Place, f64)>,
}

/// The nodes of one axis of a tile, in or on its cells and inside the user's grid.
fn nodes(layout: &Layout, tile: usize, axis: Axis) -> Vec<Node> {
    let cells = layout.tile_cells(tile)[axis.index].clone();
    let first_cell = layout.first_stored_cell(axis.index, layout.pieces(tile)[axis.index]);
    let place = |point: i64| layout.place(axis.index, first_cell, point);
    let (own, inside) = (axis.entries_of(&cells), overlap(&cells, &(0..axis.cells)));
    let closed = |cells: &Range<i64>| 2 * cells.start..2 * cells.end + 1;
    let node = |point: i64| Node {
        coordinate: axis.coordinate(point),
        on_face: axis.is_face(point),
        place: own.contains(&point).then(|| place(point)),
        cells: overlap(&((point - 1).div_euclid(2)..point / 2 + 1), &inside)
            .map(|cell| (place(2 * cell + 1), SIMPSON[(point - 2 * cell) as usize]))
            .collect(),
    };
    let points = overlap(&closed(&cells), &closed(&(0..axis.cells)));
    points.map(node).collect()
}

/// Samples each line of points along the last axis once, and adds it to the averages beside it.
fn sample_tile(
    layout: &Layout,
    tile: usize,
    slabs: &mut [Slab],
    sampler: Sampler,
) -> Result<(), Fault> {
    let grid = &layout.grid;
    let (dimension, variables) = (grid.dimension(), 0..grid.variables().len());
    let absent = Node {
        place: Some(Place::default()),
        cells: vec![(Place::default(), 1.0)],
        ..Node::default()
    };
    let mut axes = grid.per_axis(vec![absent], |axis| nodes(layout, tile, axis));
    axes.rotate_left(dimension % 3);
    let [xs, ys, line] = &axes;
    let centres = || line.iter().enumerate().filter(|(_, node)| !node.on_face);

    let mut positions = vec![[0.0; 3]; line.len()];
    let mut values = vec![Values::default(); line.len()];
    for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
        for (position, z) in positions.iter_mut().zip(line) {
            let coordinates = [x.coordinate, y.coordinate, z.coordinate];
            *position = [0, 1, 2].map(|axis| coordinates[(axis + 3 - dimension) % 3]);
        }
        values.fill(Values::default());
        sampler(&positions, &mut values);

        for ((z, values), &[a, b, c]) in line.iter().zip(&values).zip(&positions) {
            if let Some(variable) = variables.clone().find(|&v| !values.0[v].is_finite()) {
                return Err([a, b, c, variable as f64]);
            }
            if let (Some(i), Some(j), Some(k)) = (x.place, y.place, z.place)
                && (x.on_face || y.on_face || z.on_face)
            {
                for variable in variables.clone() {
                    slabs[(i + j + k).variable(variable)] = values.0[variable];
                }
            }
        }
        for (&(i, u), &(j, v)) in x
            .cells
            .iter()
            .flat_map(|i| y.cells.iter().map(move |j| (i, j)))
        {
            for (index, z) in centres() {
                let cell = i + j + z.cells[0].0;
                for variable in variables.clone() {
                    let term = |n: usize| SIMPSON[n] * values[index + n - 1].0[variable];
                    slabs[cell.variable(variable)] += u * v * (term(0) + term(2) + term(1));
                }
            }
        }
    }

    // The weights are whole numbers until here, so that the average of a plain constant is exact.
    let total = SIMPSON.iter().sum::<f64>().powi(dimension as i32);
    let cells = |nodes: &[Node]| -> Vec<Place> {
        let centres = nodes.iter().filter(|node| !node.on_face);
        centres.map(|node| node.cells[0].0).collect()
    };
    let (xs, ys, zs) = (cells(xs), cells(ys), cells(line));
    for row in xs.iter().flat_map(|&i| ys.iter().map(move |&j| i + j)) {
        for &k in &zs {
            for variable in variables.clone() {
                slabs[(row + k).variable(variable)] /= total;
            }
        }
    }
    Ok(())
}

//! The paper's unknowns: point values, and averages by Simpson's rule.

use std::array;
use std::ops::Range;

use active_flux_generated::SIMPSON;

use super::lines::{Fault, Sampler, for_each_line};
use crate::axis::{Axis, overlap};
use crate::storage::{Layout, Place, Slab};

/// A point of one axis, and what its value is needed for.
#[derive(Clone, Default)]
struct Node {
    coordinate: f64,
    on_face: bool,
    /// Where the value goes, unless another tile owns it.
    place: Option<Place>,
    shares: Vec<Share>,
}

/// What a point gives to the average of one of the tile's cells.
#[derive(Clone)]
struct Share {
    cell: Place,
    weight: f64,
    /// Whether it completes the average.
    is_last: bool,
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
        shares: overlap(&((point - 1).div_euclid(2)..point / 2 + 1), &inside)
            .map(|cell| Share {
                cell: place(2 * cell + 1),
                weight: SIMPSON[(point - 2 * cell) as usize],
                is_last: point == 2 * cell + 2,
            })
            .collect(),
    };
    let points = overlap(&closed(&cells), &closed(&(0..axis.cells)));
    points.map(node).collect()
}

/// Samples each line of points along the last axis once, and adds it to the averages beside it.
pub(super) fn sample_tile(
    layout: &Layout,
    tile: usize,
    slabs: &mut [Slab],
    sampler: Sampler,
) -> Result<(), Fault> {
    let grid = &layout.grid;
    let (dimension, count) = (grid.dimension(), grid.variables().len());
    let absent = Node {
        place: Some(Place::default()),
        shares: vec![Share {
            cell: Place::default(),
            weight: 1.0,
            is_last: true,
        }],
        ..Node::default()
    };
    let mut axes = grid.per_axis(vec![absent], |axis| nodes(layout, tile, axis));
    axes.rotate_left(dimension % 3);
    let [xs, ys, line] = &axes;
    let offsets = |is_wanted: fn(&Node) -> bool| {
        let wanted = line.iter().enumerate().filter(|(_, node)| is_wanted(node));
        Vec::from_iter(wanted.filter_map(|(index, node)| Some((index, node.place?.offset))))
    };
    let points = offsets(|_| true);
    let (faces, centres) = (offsets(|it| it.on_face), offsets(|it| !it.on_face));
    let mut sums = vec![[0.0; 4]; centres.len()];
    // The weights are whole numbers until the last share, so that the average of a plain constant is exact.
    let total = SIMPSON.iter().sum::<f64>().powi(dimension as i32);

    let coordinates = axes
        .each_ref()
        .map(|nodes| nodes.iter().map(|node| node.coordinate).collect());
    for_each_line(dimension, coordinates, sampler, |[i, j], values| {
        let (x, y) = (&xs[i], &ys[j]);
        for (sum, &(index, _)) in sums.iter_mut().zip(&centres) {
            let (a, b, c) = (values[index - 1].0, values[index].0, values[index + 1].0);
            *sum = array::from_fn(|n| SIMPSON[0] * a[n] + SIMPSON[2] * c[n] + SIMPSON[1] * b[n]);
        }
        for (i, j) in x
            .shares
            .iter()
            .flat_map(|i| y.shares.iter().map(move |j| (i, j)))
        {
            let (weight, is_last) = (i.weight * j.weight, i.is_last && j.is_last);
            for variable in 0..count {
                let row = row_at(slabs, (i.cell + j.cell).variable(variable));
                for (sum, &(_, offset)) in sums.iter().zip(&centres) {
                    let sum = row[offset] + weight * sum[variable];
                    row[offset] = if is_last { sum / total } else { sum };
                }
            }
        }
        if let (Some(i), Some(j)) = (x.place, y.place) {
            for variable in 0..count {
                let row = row_at(slabs, (i + j).variable(variable));
                for &(index, offset) in if x.on_face || y.on_face {
                    &points
                } else {
                    &faces
                } {
                    row[offset] = values[index].0[variable];
                }
            }
        }
    })
}

/// The numbers from a place on.
fn row_at(slabs: &mut [Slab], place: Place) -> &mut [f64] {
    &mut bytemuck::cast_slice_mut(&mut slabs[place.slab])[place.offset..]
}

//! The paper's unknowns: point values, and averages by Simpson's rule.

use std::ops::Range;

use active_flux_generated::SIMPSON;

use super::lines::{Fault, Sampler, for_each_line};
use crate::axis::{Axis, overlap};
use crate::storage::{LANES, Layout, Place, Slab};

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
        cells: vec![(Place::default(), 1.0)],
        ..Node::default()
    };
    let mut axes = grid.per_axis(vec![absent], |axis| nodes(layout, tile, axis));
    axes.rotate_left(dimension % 3);
    let [xs, ys, line] = &axes;
    let centres = line.iter().enumerate().filter(|(_, node)| !node.on_face);
    let centres = Vec::from_iter(centres.map(|(index, node)| (index, node.cells[0].0)));

    let coordinates = axes
        .each_ref()
        .map(|nodes| nodes.iter().map(|node| node.coordinate).collect());
    for_each_line(dimension, coordinates, sampler, |[i, j], values| {
        let (x, y) = (&xs[i], &ys[j]);
        for (z, values) in line.iter().zip(values) {
            if let (Some(i), Some(j), Some(k)) = (x.place, y.place, z.place)
                && (x.on_face || y.on_face || z.on_face)
            {
                for (stored, value) in variables_at(slabs, i + j + k, count).zip(values.0) {
                    *stored = value;
                }
            }
        }
        for (&(i, u), &(j, v)) in x
            .cells
            .iter()
            .flat_map(|i| y.cells.iter().map(move |j| (i, j)))
        {
            for &(index, k) in &centres {
                let (a, b, c) = (values[index - 1].0, values[index].0, values[index + 1].0);
                for (n, stored) in (0..4).zip(variables_at(slabs, i + j + k, count)) {
                    *stored += u * v * (SIMPSON[0] * a[n] + SIMPSON[2] * c[n] + SIMPSON[1] * b[n]);
                }
            }
        }
    })?;

    // The weights are whole numbers until here, so that the average of a plain constant is exact.
    let total = SIMPSON.iter().sum::<f64>().powi(dimension as i32);
    let cells = |nodes: &[Node]| -> Vec<Place> {
        let centres = nodes.iter().filter(|node| !node.on_face);
        centres.map(|node| node.cells[0].0).collect()
    };
    let (xs, ys, zs) = (cells(xs), cells(ys), cells(line));
    for row in xs.iter().flat_map(|&i| ys.iter().map(move |&j| i + j)) {
        for &k in &zs {
            variables_at(slabs, row + k, count).for_each(|stored| *stored /= total);
        }
    }
    Ok(())
}

#[inline]
fn variables_at(slabs: &mut [Slab], place: Place, count: usize) -> impl Iterator<Item = &mut f64> {
    let vectors = slabs[place.slab][place.offset / LANES..][..count].iter_mut();
    vectors.map(move |vector| &mut vector.0[place.offset % LANES])
}

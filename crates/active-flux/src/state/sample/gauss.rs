//! The unknowns of a moment scheme: values at the nodes, and moments by Gauss's rule.

use active_flux_element::{Element, legendre};

use super::lines::{Fault, Sampler, for_each_line};
use crate::axis::{Axis, overlap};
use crate::storage::{Layout, Place, Slab};

/// A coordinate along one axis, with its weight in each entry that it enters.
#[derive(Clone)]
struct Node {
    coordinate: f64,
    entries: Vec<(usize, f64)>,
}

/// The nodes of one axis of a tile inside the user's grid, and the places of their entries.
fn nodes(layout: &Layout, tile: usize, axis: Axis) -> (Vec<Node>, Vec<Place>) {
    let cells = layout.tile_cells(tile)[axis.index].clone();
    let closed = 0..axis.per_cell * axis.cells + 1;
    let entries = overlap(&axis.entries_of(&cells), &closed);
    let (rule, moments) = (rule(layout.grid.element()), axis.per_cell as usize - 1);
    let mut nodes = Vec::new();
    for (index, entry) in entries.clone().enumerate() {
        let point = 2 * (entry / axis.per_cell);
        match entry % axis.per_cell {
            0 => nodes.push(Node {
                coordinate: axis.coordinate(point),
                entries: vec![(index, 1.0)],
            }),
            1 => nodes.extend(rule.iter().map(|&(place, weight)| {
                let weights = legendre::polynomials(place).map(|value| weight * value);
                Node {
                    coordinate: axis.coordinate(point + 1) + place * axis.spacing() / 2.0,
                    entries: (index..).zip(weights).take(moments).collect(),
                }
            })),
            _ => {}
        }
    }
    let first_cell = layout.first_stored_cell(axis.index, layout.pieces(tile)[axis.index]);
    let place = |entry: i64| layout.place(axis.index, first_cell, entry);
    (nodes, entries.map(place).collect())
}

/// One node fewer would have the order of the waves, and this rule's error stays below theirs.
pub(super) fn rule(element: Element) -> Vec<(f64, f64)> {
    legendre::gauss(element.degree() + 1)
}

/// Reduces each line along the last axis, and adds it to the entries of the other axes.
pub(super) fn sample_tile(
    layout: &Layout,
    tile: usize,
    slabs: &mut [Slab],
    sampler: Sampler,
) -> Result<(), Fault> {
    let dimension = layout.grid.dimension();
    let absent = Node {
        coordinate: 0.0,
        entries: vec![(0, 1.0)],
    };
    let absent = (vec![absent], vec![Place::default()]);
    let mut axes = layout
        .grid
        .per_axis(absent, |axis| nodes(layout, tile, axis));
    axes.rotate_left(dimension % 3);
    let coordinates = axes
        .each_ref()
        .map(|(nodes, _)| nodes.iter().map(|node| node.coordinate).collect());
    let [(xs, x_places), (ys, y_places), (zs, z_places)] = &axes;

    let mut line = vec![[0.0; 4]; z_places.len()];
    for_each_line(dimension, coordinates, sampler, |[i, j], values| {
        line.fill([0.0; 4]);
        for (z, values) in zs.iter().zip(values) {
            for &(entry, weight) in &z.entries {
                line[entry] = std::array::from_fn(|v| line[entry][v] + weight * values.0[v]);
            }
        }
        for &(x, u) in &xs[i].entries {
            for &(y, v) in &ys[j].entries {
                let row = x_places[x] + y_places[y];
                for (&z, values) in z_places.iter().zip(&line) {
                    for (variable, value) in values[..=dimension].iter().enumerate() {
                        slabs[(row + z).variable(variable)] += u * v * value;
                    }
                }
            }
        }
    })
}

//! The unknowns of one tile, from a function's values at the points of a [`Rule`].
//!
//! An integral is a product of one for each axis. The paper's point values are simply copied.

use std::array;

use active_flux_element::Element;
use active_flux_grid::{Axis, Layout, Place, Slab, overlap};
use itertools::iproduct;

use super::lines::{Fault, Sampler, for_each_line};
use super::rule::Rule;

/// The points of a tile along one axis, inside the user's grid.
#[derive(Clone)]
struct Points {
    coordinates: Vec<f64>,
    /// Each has its place, and its points with their weights.
    integrals: Vec<(Place, Vec<(usize, f64)>)>,
    /// The points that are entries of the tile. Each has its place, and says if it is on a face.
    copies: Vec<(usize, Place, bool)>,
}

impl Points {
    fn new(layout: &Layout, tile: usize, axis: Axis, (element, rule): (Element, &Rule)) -> Self {
        let own = axis.entries_of(&layout.tile_cells(tile)[axis.index]);
        let entries = overlap(&own, &axis.closure(0..axis.cells));
        let first_cell = layout.first_stored_cell(tile, axis.index);
        let place = |entry: i64| layout.place(axis.index, first_cell, entry);
        let terms = |entry: i64| {
            let face = entry / axis.per_cell * rule.per_cell;
            let terms = rule.integrals[(entry % axis.per_cell) as usize].iter();
            terms.map(move |&(point, weight)| (face + point, weight))
        };
        let copied = entries.clone().filter(|_| element == Element::Classic);
        let needed = entries
            .clone()
            .flat_map(terms)
            .map(|term| term.0)
            .chain(copied.clone());
        let (first, last) = (
            needed.clone().min().unwrap_or(0),
            needed.max().unwrap_or(-1),
        );
        let index = |point: i64| (point - first) as usize;
        let integral = |entry| {
            (
                place(entry),
                Vec::from_iter(terms(entry).map(|it| (index(it.0), it.1))),
            )
        };
        Self {
            coordinates: (first..=last).map(|it| rule.coordinate(axis, it)).collect(),
            integrals: entries
                .map(integral)
                .filter(|it| !it.1.is_empty())
                .collect(),
            copies: copied
                .map(|it| (index(it), place(it), axis.is_face(it)))
                .collect(),
        }
    }

    /// For each point, the integrals that it enters, with its weight there.
    fn weights(&self) -> Vec<Vec<(Place, f64)>> {
        let mut weights = vec![Vec::new(); self.coordinates.len()];
        for (place, terms) in &self.integrals {
            terms
                .iter()
                .for_each(|&(point, weight)| weights[point].push((*place, weight)));
        }
        weights
    }

    fn copy_of(&self, point: usize) -> Option<(usize, Place, bool)> {
        self.copies
            .get(point.checked_sub(self.copies.first()?.0)?)
            .copied()
    }
}

/// Samples each line along the last axis once, integrates along it, and adds that to the integrals
/// of the other axes.
pub(super) fn sample_tile(
    element: Element,
    layout: &Layout,
    tile: usize,
    slabs: &mut [Slab],
    sampler: Sampler,
) -> Result<(), Fault> {
    let (domain, rule) = (&layout.domain, Rule::new(element));
    let absent = Points {
        coordinates: vec![0.0],
        integrals: vec![(Place::default(), vec![(0, 1.0)])],
        copies: vec![(0, Place::default(), false)],
    };
    let mut axes = domain.per_axis(absent, |axis| {
        Points::new(layout, tile, axis, (element, &rule))
    });
    axes.rotate_left(domain.dimension() % 3);
    let [xs, ys, zs] = &axes;
    let (x_weights, y_weights) = (xs.weights(), ys.weights());

    let mut sums = vec![[0.0; 4]; zs.integrals.len()];
    let coordinates = axes.each_ref().map(|axis| &axis.coordinates[..]);
    for_each_line(
        domain.dimension(),
        coordinates,
        sampler,
        |[i, j], values| {
            for (sum, (_, terms)) in sums.iter_mut().zip(&zs.integrals) {
                *sum = terms.iter().fold([0.0; 4], |sum, &(point, weight)| {
                    array::from_fn(|variable| sum[variable] + weight * values[point].0[variable])
                });
            }
            for (&(x, u), &(y, v)) in iproduct!(&x_weights[i], &y_weights[j]) {
                for (&(z, _), sum) in zs.integrals.iter().zip(&sums) {
                    for (value, sum) in (x + y + z).variables(slabs, domain.variables).zip(sum) {
                        *value += u * v * sum;
                    }
                }
            }
            if let (Some((_, x, x_face)), Some((_, y, y_face))) = (xs.copy_of(i), ys.copy_of(j)) {
                for &(point, z, _) in zs.copies.iter().filter(|z| x_face || y_face || z.2) {
                    let room = (x + y + z).variables(slabs, domain.variables);
                    room.zip(values[point].0)
                        .for_each(|(room, value)| *room = value);
                }
            }
        },
    )?;

    let divisor = rule.divisor.powi(domain.dimension() as i32);
    let places = axes.map(|axis| axis.integrals.iter().map(|it| it.0).collect());
    Place::product(&places)
        .filter(|_| divisor != 1.0)
        .for_each(|place| {
            place
                .variables(slabs, domain.variables)
                .for_each(|value| *value /= divisor);
        });
    Ok(())
}

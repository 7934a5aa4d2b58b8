//! The unknowns of one tile, from a function's values at the points of a [`Rule`].
//!
//! An integral is a product of one for each axis. The paper's point values are simply copied.

use std::array;

use active_flux_element::Element;
use active_flux_grid::{Axis, Layout, Place, Slab, overlap};
use itertools::{Itertools, iproduct};

use super::rule::Rule;
use crate::Values;

pub(crate) type Sampler<'a> = &'a (dyn Fn(&[[f64; 3]], &mut [Values]) + Sync);

/// The position and the variable of a value that is not finite, in a form that processes can share.
pub(super) type Fault = [f64; 4];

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
    fn new(layout: &Layout, tile: usize, axis: Axis, element: Element, rule: &Rule) -> Self {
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
        let integrated = entries.clone().flat_map(terms).map(|term| term.0);
        let needed = integrated.chain(copied.clone()).minmax();
        let (first, last) = needed.into_option().unwrap_or((0, -1));
        let index = |point: i64| (point - first) as usize;
        let integral = |entry: i64| {
            let terms = terms(entry).map(|(point, weight)| (index(point), weight));
            (place(entry), terms.collect_vec())
        };
        let integrals = entries.map(integral).filter(|it| !it.1.is_empty());
        let copy = |entry: i64| (index(entry), place(entry), axis.is_face(entry));
        Self {
            coordinates: (first..=last).map(|it| rule.coordinate(axis, it)).collect(),
            integrals: integrals.collect(),
            copies: copied.map(copy).collect(),
        }
    }

    /// For each point, the integrals that it enters, with its weight there.
    fn weights(&self) -> Vec<Vec<(Place, f64)>> {
        let mut weights = vec![Vec::new(); self.coordinates.len()];
        for (place, terms) in &self.integrals {
            for &(point, weight) in terms {
                weights[point].push((*place, weight));
            }
        }
        weights
    }

    fn copy_of(&self, point: usize) -> Option<(usize, Place, bool)> {
        let index = point.checked_sub(self.copies.first()?.0)?;
        self.copies.get(index).copied()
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
    let (dimension, variables) = (domain.dimension(), domain.variables);
    let absent = Points {
        coordinates: vec![0.0],
        integrals: vec![(Place::default(), vec![(0, 1.0)])],
        copies: vec![(0, Place::default(), false)],
    };
    let points = |axis: Axis| Points::new(layout, tile, axis, element, &rule);
    let mut axes = domain.per_axis(absent, points);
    // The axes that the grid lacks come first.
    axes.rotate_left(dimension % 3);
    let [xs, ys, zs] = &axes;
    let (x_weights, y_weights) = (xs.weights(), ys.weights());

    let on_line = |&z: &f64| [0, 1, 2].map(|axis| if axis + 1 == dimension { z } else { 0.0 });
    let mut positions = zs.coordinates.iter().map(on_line).collect_vec();
    let mut values = vec![Values::default(); positions.len()];
    let mut sums = vec![[0.0; 4]; zs.integrals.len()];
    for (i, j) in iproduct!(0..xs.coordinates.len(), 0..ys.coordinates.len()) {
        let line = [xs.coordinates[i], ys.coordinates[j]];
        for (axis, &coordinate) in line[3 - dimension..].iter().enumerate() {
            positions.iter_mut().for_each(|it| it[axis] = coordinate);
        }
        values.fill(Values::default());
        sampler(&positions, &mut values);
        check_finite(&positions, &values, variables)?;

        for (sum, (_, terms)) in sums.iter_mut().zip(&zs.integrals) {
            *sum = terms.iter().fold([0.0; 4], |sum, &(point, weight)| {
                array::from_fn(|variable| sum[variable] + weight * values[point].0[variable])
            });
        }
        for (&(x, u), &(y, v)) in iproduct!(&x_weights[i], &y_weights[j]) {
            for (&(z, _), sum) in zs.integrals.iter().zip(&sums) {
                for (value, sum) in (x + y + z).variables(slabs, variables).zip(sum) {
                    *value += u * v * sum;
                }
            }
        }
        if let (Some((_, x, x_face)), Some((_, y, y_face))) = (xs.copy_of(i), ys.copy_of(j)) {
            for &(point, z, _) in zs.copies.iter().filter(|z| x_face || y_face || z.2) {
                for (room, value) in (x + y + z).variables(slabs, variables).zip(values[point].0) {
                    *room = value;
                }
            }
        }
    }

    let divisor = rule.divisor.powi(dimension as i32);
    if divisor != 1.0 {
        let places = axes.map(|axis| axis.integrals.iter().map(|it| it.0).collect());
        let divide = |at: Place| at.variables(slabs, variables).for_each(|it| *it /= divisor);
        Place::product(&places).for_each(divide);
    }
    Ok(())
}

fn check_finite(positions: &[[f64; 3]], values: &[Values], variables: usize) -> Result<(), Fault> {
    // This first look has no branch, and so is much the faster.
    let are_finite =
        |all: bool, values: &Values| values.0.iter().fold(all, |all, it| all & it.is_finite());
    if !values.iter().fold(true, are_finite) {
        for (values, &[x, y, z]) in values.iter().zip(positions) {
            if let Some(variable) = (0..variables).find(|&v| !values.0[v].is_finite()) {
                return Err([x, y, z, variable as f64]);
            }
        }
    }
    Ok(())
}

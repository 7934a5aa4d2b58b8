//! What stands for the delta function on a mesh.
//!
//! It is a smooth weight times a quadratic, such that it integrates all quadratics as the delta
//! function does. It spreads only from neighbour to neighbour, so it never crosses a thin wall.

use std::array;
use std::collections::{BTreeMap, BTreeSet};

use active_flux_element::solve;

use crate::geometry::{Barycentric, Point, Triangle, inner, length, minus, quadrature};
use crate::mesh::{Mesh, Side};
use crate::state::{Unknowns, from_nodes, reconstruct};

/// The radius of the weight, in diameters of the triangle that holds the source.
const RADIUS: f64 = 2.0;

/// Its value at each site. `is_free` says if the boundary lets a site have one.
pub(crate) fn delta(
    mesh: &Mesh,
    (home, weights): (usize, Barycentric),
    is_free: impl Fn(usize) -> bool,
) -> BTreeMap<usize, f64> {
    let unit = mesh.triangle(home).diameter();
    let support = support(mesh, home, mesh.triangle(home).at(weights), unit);
    let shape = |triangle: usize, corners: &Triangle, factors: &[f64]| -> Unknowns {
        let heights = corners.0.map(bump);
        let value = |at: Point| {
            let weight = inner(&corners.barycentric(at), &heights);
            [weight * inner(&monomials(at), factors), 0.0, 0.0]
        };
        let mut unknowns = from_nodes(&Vec::from_iter(corners.nodes().map(value)));
        for (unknown, site) in unknowns.iter_mut().zip(mesh.sites(triangle)) {
            if !is_free(site) {
                *unknown = [0.0; 3];
            }
        }
        unknowns
    };

    let mut rows = vec![vec![0.0; 7]; 6];
    rows[0][6] = 1.0 / (unit * unit);
    for (triangle, corners) in &support {
        for column in 0..6 {
            let monomial: [f64; 6] = array::from_fn(|n| f64::from(n == column));
            let unknowns = shape(*triangle, corners, &monomial);
            for &(node, weight) in quadrature() {
                let mass = weight * corners.area() * reconstruct(&unknowns, node)[0];
                for (row, test) in rows.iter_mut().zip(monomials(corners.at(node))) {
                    row[column] += mass * test;
                }
            }
        }
    }
    // Where a few triangles leave too little room for that, the integral alone is right.
    let plain = rows[0][6] / rows[0][0];
    let mut factors = solve(rows);
    if !factors.iter().all(|it| it.abs() < 1e3 * plain.abs()) {
        factors = vec![plain];
    }

    let mut values = BTreeMap::new();
    for (triangle, corners) in &support {
        let unknowns = shape(*triangle, corners, &factors).map(|values| values[0]);
        values.extend(mesh.sites(*triangle).into_iter().zip(unknowns));
    }
    values
}

/// The triangles with a corner within the radius. The source is their origin, also across a periodic
/// side, and `unit` is their unit of length.
fn support(mesh: &Mesh, home: usize, source: Point, unit: f64) -> Vec<(usize, Triangle)> {
    let placed = |triangle: usize, origin: Point| {
        let Triangle(corners) = mesh.triangle(triangle);
        Triangle(corners.map(|it| minus(it, origin).map(|x| x / unit)))
    };
    let (mut found, mut seen) = (vec![(home, source)], BTreeSet::from([home]));
    let mut next = 0;
    while let Some(&(triangle, origin)) = found.get(next) {
        let is_near = placed(triangle, origin).0.map(|it| length(it) < RADIUS);
        for side in Side::of(triangle) {
            if (is_near[side.index()] || is_near[side.next().index()])
                && let Some(twin) = mesh.twin(side)
                && seen.insert(twin.triangle())
            {
                let here = mesh.triangle(triangle).0[side.index()];
                let there = mesh.triangle(twin.triangle()).0[twin.next().index()];
                found.push((twin.triangle(), minus(origin, minus(here, there))));
            }
        }
        next += 1;
    }
    found
        .into_iter()
        .map(|(triangle, origin)| (triangle, placed(triangle, origin)))
        .collect()
}

/// The weight at a vertex. It is linear between them.
fn bump(vertex: Point) -> f64 {
    (1.0 - (length(vertex) / RADIUS).powi(2)).max(0.0).powi(2)
}

fn monomials([x, y]: Point) -> [f64; 6] {
    [1.0, x, y, x * x, x * y, y * y]
}

//! What stands for the delta function on a mesh.
//!
//! It is a smooth weight times a quadratic, such that it integrates all quadratics as the delta
//! function does. It spreads only from neighbour to neighbour, so it never crosses a thin wall.

use std::array;
use std::collections::{BTreeMap, BTreeSet};

use active_flux_element::solve;

use crate::geometry::{Barycentric, Point, Triangle, length, minus, quadrature};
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
        let heights = corners
            .0
            .map(|corner| (1.0 - (length(corner) / RADIUS).powi(2)).max(0.0).powi(2));
        let value = |at: Point| {
            let weight: f64 = corners
                .barycentric(at)
                .iter()
                .zip(heights)
                .map(|(a, b)| a * b)
                .sum();
            [
                weight
                    * monomials(at)
                        .iter()
                        .zip(factors)
                        .map(|(a, b)| a * b)
                        .sum::<f64>(),
                0.0,
                0.0,
            ]
        };
        let (unknowns, sites) = (
            from_nodes(&Vec::from_iter(corners.nodes().map(value))),
            mesh.sites(triangle),
        );
        array::from_fn(|n| {
            if is_free(sites[n]) {
                unknowns[n]
            } else {
                [0.0; 3]
            }
        })
    };

    let mut rows = vec![vec![0.0; 7]; 6];
    rows[0][6] = 1.0 / (unit * unit);
    for (triangle, corners) in &support {
        for column in 0..6 {
            let unknowns = shape(
                *triangle,
                corners,
                &array::from_fn::<_, 6, _>(|n| f64::from(n == column)),
            );
            for &(node, weight) in quadrature() {
                let mass = weight * corners.area() * reconstruct(&unknowns, node)[0];
                for (row, test) in rows.iter_mut().zip(monomials(corners.at(node))) {
                    row[column] += mass * test;
                }
            }
        }
    }
    // Where a few triangles leave too little room for that, the integral alone is right.
    let plain = vec![rows[0][6] / rows[0][0]];
    let is_modest = |factors: &Vec<f64>| {
        factors
            .iter()
            .all(|factor| factor.abs() < 1e3 * plain[0].abs())
    };
    let factors = Some(solve(rows)).filter(is_modest).unwrap_or(plain);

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
        Triangle(
            mesh.triangle(triangle)
                .0
                .map(|it| minus(it, origin).map(|x| x / unit)),
        )
    };
    let (mut found, mut seen) = (vec![(home, source)], BTreeSet::from([home]));
    let mut next = 0;
    while let Some(&(triangle, origin)) = found.get(next) {
        let corners = placed(triangle, origin).0;
        for side in Side::of(triangle) {
            let is_near = [side, side.next()]
                .iter()
                .any(|end| length(corners[end.index()]) < RADIUS);
            if let Some(twin) = mesh
                .twin(side)
                .filter(|twin| is_near && seen.insert(twin.triangle()))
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

fn monomials([x, y]: Point) -> [f64; 6] {
    [1.0, x, y, x * x, x * y, y * y]
}

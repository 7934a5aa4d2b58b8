//! The largest values of arrays, and of formulas on the sides of a grid.

use active_flux_formats::region;

use crate::domain::Cartesian;
use crate::field::Program;

/// The sizes of a formula on the two sides of an axis.
#[derive(Clone, Default)]
pub(super) struct OnSides {
    pub largest: [f64; 2],
    /// The largest difference between opposite points.
    pub jump: f64,
}

/// Looks at each formula of a program, at up to 513 places along each other axis.
pub(super) fn on_sides(cartesian: &Cartesian, program: &Program, axis: usize) -> Vec<OnSides> {
    let (grid, mut coordinates) = (&cartesian.geometry, cartesian.coarse_points(512));
    let mut found = Vec::new();
    // Line by line, to keep the memory small.
    let outer = (axis + 1) % grid.dimension();
    for line in coordinates[outer].clone() {
        coordinates[outer] = vec![line];
        let [lower, upper] = [grid.lower(), grid.upper()].map(|corner| {
            coordinates[axis] = vec![corner[axis]];
            program.columns(&region::lattice(&coordinates), 0.0)
        });
        found.resize(lower.len(), OnSides::default());
        for (found, (lower, upper)) in found.iter_mut().zip(lower.iter().zip(&upper)) {
            found.jump = largest_difference(lower, upper).max(found.jump);
            for (most, values) in found.largest.iter_mut().zip([lower, upper]) {
                *most = largest(values.iter().map(|value| value.abs())).max(*most);
            }
        }
    }
    found
}

/// The largest of some values.
pub fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::NEG_INFINITY, f64::max)
}

/// The largest size of the difference of two arrays.
pub fn largest_difference(a: &[f64], b: &[f64]) -> f64 {
    largest(a.iter().zip(b).map(|(a, b)| (a - b).abs()))
}

//! Edges, positions and quadrilaterals in the plane.

use active_flux_formula::text::Short;
use active_flux_triangles::{Point, Triangle};

/// Round-off must not choose between the equal diagonals of a rectangle.
const CLEARLY_BETTER: f64 = 1.0 + 1e-6;

/// The ends of an edge, whichever way it runs.
pub fn unordered([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
}

/// A position for a message.
pub fn position([x, y]: Point) -> String {
    format!("({:.6}, {:.6})", Short(x), Short(y))
}

/// The corners of a quadrilateral's two halves, by the diagonal that runs inside and allows the longer time step.
/// There is none if the sides cross.
pub(super) fn halves(corners: [Point; 4]) -> Option<[[usize; 3]; 2]> {
    let least_inradius = |halves: [[usize; 3]; 2]| {
        let [a, b] = halves.map(|half| Triangle(half.map(|corner| corners[corner])).inradius());
        // An inradius has the sign of its triangle's orientation.
        (a.signum() * b).min(b.signum() * a)
    };
    let [first, second] = [[[0, 1, 2], [0, 2, 3]], [[0, 1, 3], [1, 2, 3]]];
    match [first, second].map(least_inradius) {
        [a, b] if a > 0.0 && b <= CLEARLY_BETTER * a => Some(first),
        [_, b] => (b > 0.0).then_some(second),
    }
}

//! The points on the boundary, where the triangles around a point fill only a wedge.
//!
//! Values are (p/Z, u, v) here, with Z the impedance. On a straight wall or free surface the rules
//! are those of a mirror image. Elsewhere they were found by computing eigenvalues, and
//! `docs/triangles.md` says what is known of them.

use std::array;
use std::collections::HashMap;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

use active_flux::Boundary;

use crate::Values;
use crate::geometry::{Point, Triangle, inner, length};
use crate::mesh::{Mesh, Side};

/// A vertex whose angle differs from π by more is a corner. Any other lies on a curve.
const CORNER: f64 = 0.2 * PI;

/// Of Godunov's diffusion of the pressure, the most that the edges at a corner get is half.
const DIFFUSION: f64 = 0.25;

/// A vertex with a smaller angle is the tip of a needle.
const NEEDLE: f64 = 0.25 * PI;

/// The rate at which the values at such a tip follow the averages, over c by the inradius.
const TIP_RELAXATION: f64 = 0.5;

/// Below this angle, the pressure's gradient vanishes clearly towards a corner with a free side.
const ACUTE: f64 = 0.4 * PI;

type Matrix = [Values; 3];

/// What one point on the boundary does.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    /// Takes the shares of the triangles to those of the whole circle.
    gain: Matrix,
    /// Onto the values that the boundary allows.
    projection: Matrix,
    /// Whether the point lies on a curve, beyond which a shear flow goes on without a kink.
    pub is_smooth: bool,
    /// The factor of the jump in the averages of p, in the flux through each edge that ends here.
    /// Without it, the lowest modes of one notched mesh in six grow slowly.
    pub diffusion: f64,
    /// The same for the velocity. Without it, a flow around a free corner among slivers grows.
    pub velocity_diffusion: f64,
    /// Whether those edges diffuse over their whole length, however thin their triangles are.
    pub diffuses_fully: bool,
    /// How fast the values follow the averages around them, over c by the inradius. Without it,
    /// the pressure at a needle's tip runs away from the rest.
    pub relaxation: f64,
}

/// The rule of each site on the boundary.
pub(crate) fn rules(mesh: &Mesh) -> HashMap<usize, Rule> {
    let mut rules = HashMap::new();
    for (triangle, index, _) in mesh.boundary() {
        let (side, sites) = (Side::of(triangle)[index], mesh.sites(triangle));
        let face = |side: Side| {
            let kind = mesh.kind(side).expect("a fan ends at the boundary");
            (kind, mesh.normal(side))
        };
        let mut around = mesh.fan(side).map(|it| mesh.triangle(it.triangle()));
        let faces = [mesh.side_before(side), side].map(face);
        let at_vertex = Rule::new(faces, mesh.angle_at(side), around.any(is_obtuse_sliver));
        rules.insert(sites[index], at_vertex);
        rules.insert(sites[3 + index], Rule::new([face(side); 2], PI, false));
    }
    rules
}

/// Whether it is over 15 inradii long and has an angle above 91°, as any with one above 150° is.
fn is_obtuse_sliver(triangle: Triangle) -> bool {
    triangle.diameter() > 15.0 * triangle.inradius()
        && (0..3).any(|corner| triangle.angle(corner) > FRAC_PI_2 + 1_f64.to_radians())
}

impl Rule {
    /// For a point between two sides, each with its kind and its outward normal. `has_sliver`
    /// says whether an obtuse sliver meets it.
    fn new(sides: [(Boundary, Point); 2], angle: f64, has_sliver: bool) -> Self {
        let count = |kind: Boundary| sides.iter().filter(|side| side.0 == kind).count();
        let is_convex = angle < PI - CORNER;
        let is_needle = has_sliver && angle < NEEDLE;
        let is_thin_notch = has_sliver && angle > PI + CORNER;
        // One condition on the sum of two sides lets the fluid pass, and still lets none out.
        let allowed = |rows: [Values; 2], each: bool| {
            let sum = array::from_fn(|n| rows[0][n] + rows[1][n]);
            null_space(&[sum, if each { rows[0] } else { sum }], norm(rows[0]))
        };
        let conditions = sides.map(|(kind, [x, y])| match kind {
            Boundary::Free => [length([x, y]), 0.0, 0.0],
            Boundary::Absorbing => [-length([x, y]), x, y],
            _ => [0.0, x, y],
        });
        let mut tangential = allowed(sides.map(|(_, [x, y])| [0.0, x, y]), is_convex);
        tangential[0][0] = 0.0;

        // An image doubles what it continues evenly, and cancels the rest. Beyond an absorbing side
        // nothing varies but the tangential velocity.
        let [all, along] = match () {
            () if count(Boundary::Absorbing) > 0 => [1.0, 1.0],
            () if count(Boundary::Free) == 2 && is_convex => [0.0, 0.0],
            () if count(Boundary::Free) == 1 && has_sliver && angle < ACUTE => [0.0, 0.0],
            () if count(Boundary::Free) == 2 && !is_thin_notch => [2.0, -2.0],
            () => [2.0, 0.0],
        };
        let gain =
            |i: usize, j: usize| (all * f64::from(i == j) + along * tangential[i][j]) * PI / angle;
        let bend = match (count(Boundary::Wall), count(Boundary::Free)) {
            (1, 1) => 1.0,
            _ => (2.0 * (angle / PI - 1.0).abs()).min(1.0),
        };
        let notch_of = |kind: Boundary| is_thin_notch && count(kind) == 2;
        // The two faces of a screen have one condition, and the fluid must pass its edge.
        let stagnates = notch_of(Boundary::Wall) && angle < TAU - 1e-9;
        let each = is_convex || count(Boundary::Free) == 1 || stagnates;
        Self {
            gain: array::from_fn(|i| array::from_fn(|j| gain(i, j))),
            projection: allowed(conditions, each),
            is_smooth: (angle - PI).abs() <= CORNER,
            diffusion: if bend > 1e-9 { DIFFUSION * bend } else { 0.0 },
            velocity_diffusion: DIFFUSION * f64::from(notch_of(Boundary::Free)),
            diffuses_fully: is_thin_notch,
            relaxation: TIP_RELAXATION * f64::from(is_needle),
        }
    }

    /// The nearest values that the boundary allows.
    pub fn project(&self, values: Values) -> Values {
        self.projection.map(|row| inner(&row, &values))
    }

    /// What the triangles' shares add to the old values.
    pub fn change(&self, old: Values, shares: Values) -> Values {
        let new = self.project(array::from_fn(|n| old[n] + inner(&self.gain[n], &shares)));
        array::from_fn(|n| new[n] - old[n])
    }
}

/// The projection onto what is orthogonal to the rows. A row far below `size` is round-off.
fn null_space(rows: &[Values], size: f64) -> Matrix {
    let identity = array::from_fn(|i| array::from_fn(|j| f64::from(i == j)));
    rows.iter().fold(identity, |projection: Matrix, &row| {
        let rest = projection.map(|own| inner(&own, &row));
        if norm(rest) <= 1e-9 * size {
            return projection;
        }
        let unit = rest.map(|x| x / norm(rest));
        array::from_fn(|i| array::from_fn(|j| projection[i][j] - unit[i] * unit[j]))
    })
}

fn norm(values: Values) -> f64 {
    inner(&values, &values).sqrt()
}

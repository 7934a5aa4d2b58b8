//! The part of a sphere that lies over one corner of a triangle.

use active_flux_exact::{Poly, Var, ratio};

/// The directions in the plane of x and y from one to another, anticlockwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Wedge {
    /// The cosine and the sine of the first azimuth, and of the last.
    pub ends: [[Poly; 2]; 2],
    /// The angle between them.
    pub angle: Poly,
}

impl Wedge {
    /// The wedge between two vectors, each along an axis or a diagonal.
    pub fn between(first: [i32; 2], last: [i32; 2]) -> Self {
        let eighths = |[x, y]: [i32; 2]| match y.signum() {
            0 => 2 - 2 * x.signum(),
            up => 4 - up * (2 + x.signum()),
        };
        let unit = |vector: [i32; 2]| {
            let length = if vector.contains(&0) { 0 } else { -1 };
            vector.map(|x| i64::from(x.signum()) * Poly::power(Var::Sqrt2, length))
        };
        let eighths = i64::from((eighths(last) - eighths(first)).rem_euclid(8));
        Self {
            ends: [first, last].map(unit),
            angle: eighths * Poly::power(Var::InvPi, -1) / 4,
        }
    }

    /// Its share of the mean of x^a y^b over the unit sphere.
    pub fn share(&self, a: u32, b: u32) -> Poly {
        // With n = (sin θ cos φ, sin θ sin φ, cos θ), the integral splits in two.
        let polar = 2 * Self::between([1, 0], [0, 1]).arc(0, a + b + 1);
        polar * self.arc(a, b) * Var::InvPi / 4
    }

    /// The integral of cos^a φ sin^b φ over the azimuths, by parts.
    pub fn arc(&self, a: u32, b: u32) -> Poly {
        let across = |a: u32, b: u32| {
            let [first, last] = self
                .ends
                .each_ref()
                .map(|[cos, sin]| cos.pow(a) * sin.pow(b));
            last - first
        };
        let times_degree = match (a, b) {
            (0, 0) => return self.angle.clone(),
            (0, 1) => -across(1, 0),
            (0, _) => i64::from(b - 1) * self.arc(0, b - 2) - across(1, b - 1),
            (1, _) => across(0, b + 1),
            (_, _) => i64::from(a - 1) * self.arc(a - 2, b) + across(a - 1, b + 1),
        };
        times_degree * ratio(1, (a + b).into())
    }
}

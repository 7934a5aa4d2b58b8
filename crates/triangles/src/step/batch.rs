//! A few triangles side by side, so that each loop over them becomes vector instructions.

use std::array;

use active_flux_generated::triangle::{self, Change};

use crate::Values;
use crate::geometry::{self, Point, Triangle, cross, dot};

pub(super) const LANES: usize = 8;

type Lanes = [f64; LANES];

/// What a step adds to a point: to its values at the end, and to their means over the step.
pub(super) type Shares = [Values; 2];

/// The weights are rebuilt from these 13 numbers in each step, which is faster than reading 700.
#[repr(C, align(64))]
pub(super) struct Batch {
    sides: [Side; 3],
    inverse_area: Lanes,
    /// Where the patch has each triangle's unknowns.
    pub slots: [[u32; 7]; LANES],
}

struct Side {
    direction: [Lanes; 2],
    length: Lanes,
    /// At its start.
    angle: Lanes,
}

impl Batch {
    pub fn new(triangles: [Triangle; LANES], slots: [[u32; 7]; LANES]) -> Self {
        let side = |side: usize| {
            let length = triangles.map(|triangle| geometry::length(triangle.side(side)));
            Side {
                direction: [0, 1]
                    .map(|axis| array::from_fn(|n| triangles[n].side(side)[axis] / length[n])),
                length,
                angle: triangles.map(|triangle| triangle.angle(side)),
            }
        };
        Self {
            sides: array::from_fn(side),
            inverse_area: triangles.map(|triangle| 1.0 / triangle.area()),
            slots,
        }
    }

    /// Adds each triangle's shares to its points, for a step in which sound travels `radius`.
    #[inline(always)]
    pub fn add_shares(&self, radius: f64, old: &[Values], sums: &mut [Shares]) {
        let mut unknowns = [[[0.0; LANES]; 3]; 7];
        for (lane, slots) in self.slots.iter().enumerate() {
            for (unknown, &slot) in unknowns.iter_mut().zip(slots) {
                [unknown[0][lane], unknown[1][lane], unknown[2][lane]] = old[slot as usize];
            }
        }
        let mut shares = [[[[0.0; LANES]; 6]; 2]; 3];
        for (corner, shares) in shares.iter_mut().enumerate() {
            self.shares_from(corner, radius, &unknowns, shares);
        }
        for (lane, slots) in self.slots.iter().enumerate() {
            for (point, &slot) in slots[..6].iter().enumerate() {
                let sums = sums[slot as usize].as_flattened_mut();
                for (sum, share) in sums.iter_mut().zip(&shares[point % 3][point / 3]) {
                    *sum += share[lane];
                }
            }
        }
    }

    /// The shares of a corner and of the side that starts there, worked out with x along that side.
    #[inline(always)]
    fn shares_from(
        &self,
        corner: usize,
        radius: f64,
        unknowns: &[[Lanes; 3]; 7],
        shares: &mut [[Lanes; 6]; 2],
    ) {
        let [a, b, c] = [corner, (corner + 1) % 3, (corner + 2) % 3];
        let unknowns = [a, b, c, 3 + a, 3 + b, 3 + c, 6].map(|unknown| &unknowns[unknown]);
        let (side, next, last) = (&self.sides[a], &self.sides[b], &self.sides[c]);
        for lane in 0..LANES {
            let (along, back) = (side.direction(lane), last.direction(lane));
            let scale = 0.5 * side.length[lane] * self.inverse_area[lane];
            let shear = -scale * next.length[lane] * dot(along, next.direction(lane));
            let (stretch, r) = (scale * side.length[lane], radius / side.length[lane]);
            let [mut p, mut u, mut v] = [[0.0; 7]; 3];
            for (n, values) in unknowns.iter().enumerate() {
                let velocity = [values[1][lane], values[2][lane]];
                p[n] = values[0][lane];
                u[n] = dot(along, velocity);
                v[n] = cross(along, velocity);
            }
            let p = triangle::expand(p, shear, stretch);
            let u = triangle::expand(u, shear, stretch);
            let v = triangle::expand(v, shear, stretch);
            let (angle, cos, sin) = (side.angle[lane], -dot(along, back), cross(back, along));
            let at_corner = triangle::corner([p[0], u[0], v[0]], angle, cos, sin);
            let at_corner = turned_back(at_corner, r, along);
            let at_side = turned_back(triangle::side([p[1], u[1], v[1]]), r, along);
            for n in 0..6 {
                shares[0][n][lane] = at_corner[n / 3][n % 3];
                shares[1][n][lane] = at_side[n / 3][n % 3];
            }
        }
    }

    /// The unit vector along a side of one triangle.
    #[inline(always)]
    pub fn direction(&self, lane: usize, side: usize) -> Point {
        self.sides[side].direction(lane)
    }

    /// The weight of each point value in a triangle's mean gradient, with `radius` as the unit of length.
    #[inline(always)]
    pub fn gradient_weights(&self, lane: usize, radius: f64) -> [Point; 6] {
        let [a, b, c] = &self.sides;
        let normals = [a.normal(lane), b.normal(lane), c.normal(lane)];
        geometry::gradient_weights(normals, radius * self.inverse_area[lane])
    }
}

impl Side {
    #[inline(always)]
    fn direction(&self, lane: usize) -> Point {
        [self.direction[0][lane], self.direction[1][lane]]
    }

    #[inline(always)]
    fn normal(&self, lane: usize) -> Point {
        let [x, y] = self.direction(lane);
        [y * self.length[lane], -x * self.length[lane]]
    }
}

/// Sums a change over time, and turns its velocity from the side's axes to the mesh's.
#[inline(always)]
pub(super) fn turned_back([p, u, v]: Change, r: f64, [cos, sin]: Point) -> Shares {
    let p = triangle::in_time(p, r);
    let u = triangle::in_time(u, r);
    let v = triangle::in_time(v, r);
    [
        [p[0], cos * u[0] - sin * v[0], sin * u[0] + cos * v[0]],
        [p[1], cos * u[1] - sin * v[1], sin * u[1] + cos * v[1]],
    ]
}

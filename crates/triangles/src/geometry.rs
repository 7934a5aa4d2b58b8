//! One triangle in the plane.

use std::array;
use std::sync::LazyLock;

use active_flux_element::triangle::POINTS;
use active_flux_generated::SIMPSON;

/// A position or a vector.
pub type Point = [f64; 2];

/// The weights of a triangle's corners in a position. They add up to 1.
pub type Barycentric = [f64; 3];

/// Three corners. Side `i` runs from corner `i` to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Triangle(pub [Point; 3]);

impl Triangle {
    /// The vector along a side.
    pub fn side(&self, side: usize) -> Point {
        minus(self.0[(side + 1) % 3], self.0[side % 3])
    }

    /// The outward normal of a side, as long as the side.
    pub fn normal(&self, side: usize) -> Point {
        let [x, y] = self.side(side);
        [y, -x]
    }

    /// The length of each side.
    pub fn lengths(&self) -> [f64; 3] {
        array::from_fn(|side| length(self.side(side)))
    }

    /// The length of the longest side.
    pub fn diameter(&self) -> f64 {
        self.lengths().into_iter().fold(0.0, f64::max)
    }

    /// It is negative if the corners run clockwise.
    pub fn area(&self) -> f64 {
        cross(self.side(0), self.side(1)) / 2.0
    }

    /// The radius of the largest circle inside.
    pub fn inradius(&self) -> f64 {
        2.0 * self.area() / self.lengths().iter().sum::<f64>()
    }

    /// The angle at a corner.
    pub fn angle(&self, corner: usize) -> f64 {
        let (leaving, arriving) = (self.side(corner), self.side(corner + 2));
        libm::atan2(2.0 * self.area(), -dot(leaving, arriving))
    }

    /// The position with these coordinates.
    pub fn at(&self, weights: Barycentric) -> Point {
        array::from_fn(|axis| (0..3).map(|n| weights[n] * self.0[n][axis]).sum())
    }

    /// The mean of the corners.
    pub fn centroid(&self) -> Point {
        self.at([1.0 / 3.0; 3])
    }

    /// The positions of the six point values.
    pub fn points(&self) -> [Point; 6] {
        POINTS.map(|[a, b]| array::from_fn(|axis| self.0[a][axis].midpoint(self.0[b][axis])))
    }

    /// Those positions, and then the nodes of the [`quadrature`].
    pub fn nodes(self) -> impl Iterator<Item = Point> {
        let inside = quadrature().iter().map(move |&(node, _)| self.at(node));
        self.points().into_iter().chain(inside)
    }

    /// The coordinates of a position. One is negative if it lies outside.
    pub fn barycentric(&self, position: Point) -> Barycentric {
        let doubled = 2.0 * self.area();
        array::from_fn(|n| cross(self.side(n + 1), minus(position, self.0[(n + 1) % 3])) / doubled)
    }

    /// The weight of each point value in the mean gradient.
    pub fn gradient_weights(&self) -> [Point; 6] {
        gradient_weights(array::from_fn(|side| self.normal(side)), 1.0 / self.area())
    }
}

/// By Gauss's theorem, with Simpson's rule on the sides.
#[inline(always)]
pub(crate) fn gradient_weights(normals: [Point; 3], scale: f64) -> [Point; 6] {
    let [end, middle, _] = SIMPSON.map(|weight| scale * (weight / SIMPSON.iter().sum::<f64>()));
    let [a, b, c] = normals;
    let corner = |a: Point, b: Point| [end * (a[0] + b[0]), end * (a[1] + b[1])];
    let side = |a: Point| [middle * a[0], middle * a[1]];
    [
        corner(c, a),
        corner(a, b),
        corner(b, c),
        side(a),
        side(b),
        side(c),
    ]
}

/// Nodes with their weights for the mean over a triangle: Radon's rule of degree 5 on each quarter.
/// It treats the corners alike, so the way a file lists them changes nothing.
pub fn quadrature() -> &'static [(Barycentric, f64)] {
    static RULE: LazyLock<Vec<(Barycentric, f64)>> = LazyLock::new(|| {
        let mut radon = vec![([1.0 / 3.0; 3], 9.0 / 40.0)];
        for root in [-1.0, 1.0].map(|sign| sign * 15_f64.sqrt()) {
            let (low, weight) = ((6.0 + root) / 21.0, (155.0 + root) / 1200.0);
            let node =
                |high: usize| array::from_fn(|n| if n == high { 1.0 - 2.0 * low } else { low });
            radon.extend((0..3).map(|high| (node(high), weight)));
        }
        let in_quarters = |(node, weight): (Barycentric, f64)| {
            let [a, b, c] = [0, 1, 2]
                .map(|corner| array::from_fn(|n| node[n].midpoint(f64::from(n == corner))));
            let quarters = [a, b, c, node.map(|x| (1.0 - x) / 2.0)];
            quarters.map(|node| (node, weight / 4.0))
        };
        radon.into_iter().flat_map(in_quarters).collect()
    });
    &RULE
}

pub(crate) fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

#[inline(always)]
pub(crate) fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

#[inline(always)]
pub(crate) fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

/// The sum of the products, as far as the shorter goes.
#[inline]
pub(crate) fn inner(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub(crate) fn length(vector: Point) -> f64 {
    dot(vector, vector).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rule_is_exact_up_to_degree_five() {
        let factorial = |n: i32| (1..=n).map(f64::from).product::<f64>();
        for (a, b) in (0..=6).flat_map(|a| (0..=6 - a).map(move |b| (a, b))) {
            let terms = quadrature()
                .iter()
                .map(|(x, weight)| weight * x[0].powi(a) * x[2].powi(b));
            let exact = 2.0 * factorial(a) * factorial(b) / factorial(a + b + 2);
            assert_eq!(
                (terms.sum::<f64>() - exact).abs() < 1e-15,
                a + b <= 5,
                "{a} {b}"
            );
        }
    }
}

//! From the shares of a row to its new unknowns.

use active_flux_generated::moments::{GRADIENT, MODES};
use active_flux_grid::{LANES, Vector};
use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, Line, ZERO, load};
use super::shape::{Shape, Share};

/// `shares` has room for one more column at both ends.
///
/// `faces` has P on the lower faces of the row's cells along each outer axis, and is left with P
/// on their upper faces. `cell` is room for P in one column.
#[inline(always)]
pub(super) fn row<S: Simd, const K: usize, const D: usize>(
    lanes: Lanes<S>,
    courant: [f64; 3],
    shares: &mut [Vector],
    cell: &mut [Vector],
    faces: [&mut [Vector]; 2],
    values: &mut [Vector],
) {
    let shape = Shape {
        degree: K,
        dimension: D,
    };
    let ([across, down], [own_across, own_down]) = (shape.outer(K + 1), shape.outer(K));
    let (variables, size, cell) = (
        shape.variables(),
        shape.shares(),
        &mut cell[..shape.modes()],
    );
    // A strip goes on where the next one starts, which is one lane further.
    let (before, rest) = shares.split_at_mut(size);
    let (inside, after) = rest.split_at_mut(rest.len() - size);
    Vector::rotate::<{ LANES - 1 }>(&inside[inside.len() - size..], before);
    Vector::rotate::<1>(inside, after);
    for (column, values) in values.chunks_exact_mut(shape.unknowns()).enumerate() {
        let around = &shares[column * size..][..3 * size];
        let shares = [
            &around[..size],
            &around[size..2 * size],
            &around[2 * size..],
        ];
        for a in 0..across {
            for b in 0..if a < K { down } else { own_down } {
                let line = a * down + b;
                let (integral, lower) = join::<S, K>(lanes, shares, shape.line_of_shares(line, 1));
                cell[line * K..][..K].copy_from_slice(&integral[..K]);
                if a < K && b < K {
                    let values = &mut values[(a * own_down + b) * K * variables..];
                    let (pressure, _) = join::<S, K>(lanes, shares, shape.line_of_shares(line, 0));
                    for entry in 0..K {
                        values[entry * variables] = lanes.unsigned_zero(pressure[entry]);
                    }
                    let velocity = &mut values[variables - 1..];
                    subtract_gradient::<S, K>(
                        lanes, courant[2], integral, lower, velocity, variables,
                    );
                }
            }
        }
        // For each outer axis: the lines of the other, and both strides in P and in the unknowns.
        let axes = [
            (own_down, [down, 1], [own_down, 1]),
            (own_across, [1, down], [1, own_down]),
        ];
        for axis in 0..D - 1 {
            let (others, from, to) = axes[axis];
            let face = &mut faces[axis][column * shape.face_length()..][..shape.face_length()];
            for other in 0..others {
                for entry in 0..K {
                    let line = load(&cell[other * from[1] * K + entry..], from[0] * K, K + 1);
                    let lower = std::mem::replace(&mut face[other * K + entry], line[K - 1]);
                    let velocity =
                        &mut values[(other * to[1] * K + entry) * variables + 1 + axis..];
                    let stride = to[0] * K * variables;
                    subtract_gradient::<S, K>(lanes, courant[axis], line, lower, velocity, stride);
                }
            }
        }
    }
}

/// Replaces the moments along the slabs by sums of the closed cells' entries. It has the weights, the
/// slab behind for its upper faces, and the slab itself, which is one row.
pub(super) struct Filter<'a>(
    pub Shape,
    pub &'a [Vec<f64>],
    pub &'a [Vector],
    pub &'a mut [Vector],
);

impl WithSimd for Filter<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (Self(shape, weights, behind, values), lanes) = (self, Lanes(simd));
        let (degree, stride) = (shape.degree, shape.unknowns() / shape.degree);
        let columns = values.chunks_exact_mut(shape.unknowns());
        for (values, behind) in columns.zip(behind.chunks_exact(shape.unknowns())) {
            for (start, &lower) in behind[(degree - 1) * stride..].iter().enumerate() {
                let line = load(&values[start..], stride, degree);
                for (moment, weights) in weights.iter().enumerate() {
                    let mut sum = lanes.add_scaled(ZERO, weights[0], lower);
                    for (&weight, &value) in weights[1..].iter().zip(&line) {
                        sum = lanes.add_scaled(sum, weight, value);
                    }
                    values[start + moment * stride] = sum;
                }
            }
        }
    }
}

/// Adds up the shares of a line in three columns, for the middle one.
///
/// It gives the moments, the upper node and the slope there, and also the lower node.
#[inline(always)]
fn join<S: Simd, const K: usize>(
    lanes: Lanes<S>,
    shares: [&[Vector]; 3],
    start: usize,
) -> (Line, Vector) {
    let line = Shares::<S, K> {
        lanes,
        shares,
        start,
    };
    let mut joined = [ZERO; MODES];
    for (moment, joined) in joined[..K - 1].iter_mut().enumerate() {
        let share = Share::Neighbour(moment);
        let (next, previous) = (line.sum(share, 2), line.difference(share, 0));
        let neighbours = match moment % 2 {
            0 => lanes.add(next, previous),
            _ => lanes.sub(next, previous),
        };
        *joined = lanes.add(line.get(Share::Own(moment), 0, 1), neighbours);
    }
    joined[K - 1] = lanes.add(line.sum(Share::Node, 1), line.difference(Share::Node, 2));
    joined[K] = lanes.sub(line.difference(Share::Slope, 2), line.sum(Share::Slope, 1));
    (
        joined,
        lanes.add(line.sum(Share::Node, 0), line.difference(Share::Node, 1)),
    )
}

struct Shares<'a, S, const K: usize> {
    lanes: Lanes<S>,
    shares: [&'a [Vector]; 3],
    start: usize,
}

impl<S: Simd, const K: usize> Shares<'_, S, K> {
    #[inline(always)]
    fn get(&self, share: Share, parity: usize, column: usize) -> Vector {
        self.shares[column][self.start + share.index(K, parity)]
    }

    /// What the even and the odd modes give together.
    #[inline(always)]
    fn sum(&self, share: Share, column: usize) -> Vector {
        self.lanes
            .add(self.get(share, 0, column), self.get(share, 1, column))
    }

    /// What they give to the mirror image.
    #[inline(always)]
    fn difference(&self, share: Share, column: usize) -> Vector {
        self.lanes
            .sub(self.get(share, 0, column), self.get(share, 1, column))
    }
}

/// `line` has the moments of P, its upper node and its slope there.
#[inline(always)]
fn subtract_gradient<S: Simd, const K: usize>(
    lanes: Lanes<S>,
    courant: f64,
    line: Line,
    lower: Vector,
    velocity: &mut [Vector],
    stride: usize,
) {
    let symmetric = lanes.symmetric::<K>(line, lower);
    for moment in 0..K - 1 {
        let slope = lanes.dot::<K>(GRADIENT[K][moment], &symmetric);
        let value = lanes.unsigned_zero(velocity[moment * stride]);
        velocity[moment * stride] = lanes.add_scaled(value, -courant, slope);
    }
    let value = lanes.unsigned_zero(velocity[(K - 1) * stride]);
    velocity[(K - 1) * stride] = lanes.sub(value, line[K]);
}

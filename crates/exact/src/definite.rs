//! Certificates that a symmetric matrix of polynomials is positive definite on the unit box.

use itertools::Itertools;
use rayon::prelude::*;

use crate::bernstein::common_shape;
use crate::interval::Interval;
use crate::{Bernstein, Matrix, Rational, ratio};

/// The ends of a box along each axis.
pub type Bounds = Vec<(Rational, Rational)>;

/// A certificate of definiteness.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definite {
    /// The degree along each axis.
    pub degrees: Vec<usize>,
    /// The boxes into which the unit box was cut.
    pub boxes: Vec<Bounds>,
}

/// A box on which no certificate was found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Undecided(pub Bounds);

impl Matrix<Bernstein> {
    /// Proves that the symmetric matrix with this upper triangle is positive definite on a dense
    /// part of the unit box, and hence semidefinite on all of it.
    ///
    /// The matrix is a combination of constant matrices, with weights that are positive inside the
    /// box. It is definite there if they are all semidefinite and one is definite.
    ///
    /// # Errors
    /// If that test still fails on some box after `depth` bisections.
    pub fn prove_definite(&self, depth: usize) -> Result<Definite, Undecided> {
        let triangle = (0..self.rows())
            .flat_map(|i| &self.row(i)[i..])
            .collect_vec();
        let shapes = triangle.iter().map(|entry| entry.shape.clone());
        let shape = shapes
            .reduce(|a, b| common_shape(&a, &b))
            .unwrap_or_default();
        let elevated = triangle.par_iter().map(|entry| entry.elevated(&shape));
        let whole = Patch {
            size: self.rows(),
            triangle: elevated.collect(),
            bounds: vec![(ratio(0, 1), ratio(1, 1)); shape.len()],
        };
        let axes = (0..shape.len()).filter(|&axis| shape[axis] > 1);
        Ok(Definite {
            boxes: whole.boxes_needed(&axes.cycle().take(depth).collect_vec())?,
            degrees: shape.iter().map(|length| length - 1).collect(),
        })
    }
}

/// The matrix on one box.
struct Patch {
    size: usize,
    /// The upper triangle, row by row. All entries have one shape.
    triangle: Vec<Bernstein>,
    bounds: Bounds,
}

impl Patch {
    /// Bisects along the axes `cuts` in turn, as far as needed.
    fn boxes_needed(&self, cuts: &[usize]) -> Result<Vec<Bounds>, Undecided> {
        match cuts {
            _ if self.is_definite() => Ok(vec![self.bounds.clone()]),
            [] => Err(Undecided(self.bounds.clone())),
            [axis, later @ ..] => {
                let half = |upper| self.half(*axis, upper).boxes_needed(later);
                Ok([half(false)?, half(true)?].concat())
            }
        }
    }

    fn is_definite(&self) -> bool {
        let count = self
            .triangle
            .first()
            .map_or(1, |entry| entry.coefficients.len());
        let ranks = (0..count).into_par_iter().map(|index| {
            let entries = self.triangle.iter().map(|entry| entry.coefficients[index]);
            semidefinite_rank(&mut entries.collect_vec(), self.size)
        });
        ranks.try_reduce(|| 0, |a, b| Some(a.max(b))) == Some(self.size)
    }

    fn half(&self, axis: usize, upper: bool) -> Self {
        let mut bounds = self.bounds.clone();
        let (low, high) = &mut bounds[axis];
        let middle = (&*low + &*high) * ratio(1, 2);
        *(if upper { low } else { high }) = middle;
        Self {
            size: self.size,
            triangle: self
                .triangle
                .par_iter()
                .map(|entry| entry.half(axis, upper))
                .collect(),
            bounds,
        }
    }
}

/// The rank of a symmetric matrix, if elimination shows that it is positive semidefinite:
/// each pivot is positive, or else its whole row is exactly zero.
fn semidefinite_rank(triangle: &mut [Interval], size: usize) -> Option<usize> {
    if size == 0 {
        return Some(0);
    }
    let (row, rest) = triangle.split_at_mut(size);
    if row.iter().all(|entry| entry.is_zero()) {
        return semidefinite_rank(rest, size - 1);
    }
    let reciprocal = row[0].recip()?;
    let places = (1..size).flat_map(|i| (i..size).map(move |j| (i, j)));
    for (entry, (i, j)) in rest.iter_mut().zip(places) {
        *entry = *entry - row[i] * reciprocal * row[j];
    }
    Some(semidefinite_rank(rest, size - 1)? + 1)
}

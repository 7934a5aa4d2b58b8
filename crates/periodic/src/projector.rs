//! The stationary part of one Fourier mode.

use active_flux_dense::{Complex, Matrix};

/// A pivot counts as zero below this multiple of the matrix's bulk. Rounding leaves pivots of a
/// few ε, so a wave is stationary if a step changes it by no more than some tens of those.
const NOISE: f64 = 64.0 * f64::EPSILON;
/// Right and left kernels that are closer to orthogonal than this belong to a Jordan block.
const DEFECTIVE: f64 = 1e-9;

/// The projector onto the kernel of A − I, along the other eigenvectors.
///
/// With bases R and L of the right and left kernels it is R (Lᵀ R)⁻¹ Lᵀ. The dimension of the
/// kernel is found anew for each mode, so special wave numbers need no special treatment.
pub(crate) struct Projector {
    right: Matrix,
    /// (Lᵀ R)⁻¹ Lᵀ
    left: Matrix,
}

impl Projector {
    /// `None` if the eigenvalue 1 of A has a Jordan block. The entries of `increment`, which is
    /// A − I, have rounding errors of about ε `bulk`.
    pub(crate) fn new(increment: &Matrix, bulk: f64) -> Option<Self> {
        let scaled = increment.clone() * (1.0 / bulk.max(f64::MIN_POSITIVE));
        let factors = Elimination::new(scaled, NOISE);
        let right = factors.kernel();
        let left = factors.transposed().kernel().transpose();
        let pairing = Elimination::new(&left * &right, DEFECTIVE);
        (pairing.rank == right.columns()).then(|| Self {
            left: pairing.solve(&left),
            right,
        })
    }

    /// The projector that keeps nothing.
    pub(crate) fn zero(size: usize) -> Self {
        Self {
            right: Matrix::zeros(size, 0),
            left: Matrix::zeros(0, size),
        }
    }

    pub(crate) fn apply(&self, amplitudes: &Matrix) -> Matrix {
        &self.right * &(&self.left * amplitudes)
    }

    pub(crate) fn matrix(&self) -> Matrix {
        &self.right * &self.left
    }
}

/// Gaussian elimination of a square matrix with complete pivoting, stopped at the first small
/// pivot. One pass gives the rank and both kernels, at a fraction of the cost of an SVD.
struct Elimination {
    /// L D U for the permuted matrix, where L and U have unit diagonals, which are not stored.
    factors: Matrix,
    rows: Vec<usize>,
    columns: Vec<usize>,
    rank: usize,
}

impl Elimination {
    fn new(mut factors: Matrix, tolerance: f64) -> Self {
        let size = factors.rows();
        let (mut rows, mut columns): (Vec<_>, Vec<_>) = (0..size).map(|i| (i, i)).unzip();
        let mut rank = 0;
        while let Some([row, column]) = largest_entry(&factors, rank, tolerance) {
            factors.swap((rank, rank), (row, column));
            rows.swap(rank, row);
            columns.swap(rank, column);
            let inverse = factors[(rank, rank)].inv();
            let below = factors.column_mut(rank)[rank + 1..].to_vec();
            for j in rank + 1..size {
                let column = factors.column_mut(j);
                let multiple = column[rank] * inverse;
                column[rank] = multiple;
                for (entry, below) in column[rank + 1..].iter_mut().zip(&below) {
                    *entry -= multiple * below;
                }
                factors[(j, rank)] *= inverse;
            }
            rank += 1;
        }
        Self {
            factors,
            rows,
            columns,
            rank,
        }
    }

    fn transposed(self) -> Self {
        Self {
            factors: self.factors.transpose(),
            rows: self.columns,
            columns: self.rows,
            rank: self.rank,
        }
    }

    /// A basis of the right kernel, with one column for each unknown that is free.
    fn kernel(&self) -> Matrix {
        let size = self.rows.len();
        let mut basis = Matrix::zeros(size, size - self.rank);
        for (vector, free) in (self.rank..size).enumerate() {
            let vector = basis.column_mut(vector);
            vector[self.columns[free]] = Complex::ONE;
            self.substitute_backwards(vector);
        }
        basis
    }

    /// The inverse of the matrix, which must have full rank, times `sides`.
    fn solve(&self, sides: &Matrix) -> Matrix {
        let mut solutions = Matrix::zeros(sides.rows(), sides.columns());
        for side in 0..sides.columns() {
            let vector = solutions.column_mut(side);
            for i in 0..self.rank {
                let terms = (0..i).map(|j| self.factors[(i, j)] * vector[self.columns[j]]);
                let known: Complex = terms.sum();
                vector[self.columns[i]] = sides[(self.rows[i], side)] - known;
            }
            for i in 0..self.rank {
                vector[self.columns[i]] /= self.factors[(i, i)];
            }
            self.substitute_backwards(vector);
        }
        solutions
    }

    /// Multiplies by U⁻¹, with the unknowns in their original order.
    fn substitute_backwards(&self, vector: &mut [Complex]) {
        for i in (0..self.rank).rev() {
            let later = i + 1..vector.len();
            let known: Complex = later
                .map(|j| self.factors[(i, j)] * vector[self.columns[j]])
                .sum();
            vector[self.columns[i]] -= known;
        }
    }
}

/// The place of the largest entry from row and column `first` on, if it passes the tolerance.
fn largest_entry(matrix: &Matrix, first: usize, tolerance: f64) -> Option<[usize; 2]> {
    let (mut largest, mut place) = (tolerance * tolerance, None);
    for column in first..matrix.columns() {
        for row in first..matrix.rows() {
            let entry = matrix[(row, column)];
            if entry.norm_sqr() > largest {
                (largest, place) = (entry.norm_sqr(), Some([row, column]));
            }
        }
    }
    place
}

#[cfg(test)]
mod tests {
    use active_flux_kernels::Table;

    use super::*;
    use crate::shape::Shape;
    use crate::symbol::{Mode, Symbol};

    /// The dimensions that exact arithmetic gives must come out with room to spare on both sides
    /// of the tolerance, for long waves on large grids too.
    #[test]
    fn the_tolerance_lies_between_rounding_and_the_slowest_decay() {
        let mut rng = fastrand::Rng::with_seed(3);
        for (cells, courant) in [
            (&[8192, 8191][..], [0.45, 0.45, 0.0]),
            (&[8192, 8192], [0.5, 0.5, 0.0]),
            (&[8192, 8192], [1e-9, 2e-9, 0.0]),
            (&[1024, 1024], [0.5, 0.005, 0.0]),
            (&[512, 511, 512], [0.38, 0.38, 0.38]),
            (&[256, 256, 256], [1e-6, 3e-6, 1e-5]),
        ] {
            let shape = Shape::of(cells);
            let symbol = Symbol::of(Table::active_flux(cells.len()).increment(courant));
            for _ in 0..1500 {
                let index = shape
                    .sizes
                    .map(|n| [0, 1, 2, n / 2, rng.usize(..n)][rng.usize(..5)] % n);
                let moving = index.iter().filter(|&&periods| periods > 0).count();
                let expected = match (cells.len(), moving) {
                    (2, _) => [5, 2, 1][moving],
                    (_, 3) => 5,
                    _ => continue,
                };
                let matrix = symbol.at(Mode { shape, index }) * (1.0 / symbol.bulk);
                for tolerance in [NOISE / 8.0, NOISE * 8.0] {
                    let dimension =
                        matrix.rows() - Elimination::new(matrix.clone(), tolerance).rank;
                    assert_eq!(
                        dimension, expected,
                        "{index:?} of {cells:?} at {tolerance:e}"
                    );
                }
            }
        }
    }

    #[test]
    fn the_tolerance_suits_the_moment_schemes() {
        let mut rng = fastrand::Rng::with_seed(4);
        for (degree, dimension, expected) in [
            (2, 2, 1),
            (3, 2, 4),
            (4, 2, 9),
            (5, 2, 16),
            (2, 3, 5),
            (3, 3, 28),
        ] {
            let scheme = active_flux::Scheme::moments(degree).unwrap();
            let shape = Shape::of(&vec![if dimension == 2 { 128 } else { 32 }; dimension]);
            for courant in [[0.9; 3], [1.0, 0.1, 0.5], [0.01; 3]] {
                let increment = crate::weights::from_impulses(scheme, &courant[..dimension]);
                let symbol = Symbol::of(increment.unwrap());
                for _ in 0..30 {
                    let index = shape
                        .sizes
                        .map(|n| [1, 2, n / 2, rng.usize(1..=n / 2 + 1)][rng.usize(..4)] % n);
                    let matrix = symbol.at(Mode { shape, index }) * (1.0 / symbol.bulk);
                    for tolerance in [NOISE / 2.0, NOISE * 8.0] {
                        let found =
                            matrix.rows() - Elimination::new(matrix.clone(), tolerance).rank;
                        assert_eq!(
                            found, expected,
                            "{scheme} at {courant:?}, {index:?}, {tolerance:e}"
                        );
                    }
                }
            }
        }
    }
}

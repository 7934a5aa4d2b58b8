//! Eigenvalues by the QR algorithm with plane rotations (Golub and Van Loan, section 7.5).

use std::ops::RangeInclusive;

use num_complex::Complex64 as Complex;

use crate::Matrix;

/// An eigenvalue takes about three sweeps.
const MAX_SWEEPS: usize = 300;

impl Matrix {
    /// The eigenvalues of a square matrix, unless the iteration fails.
    pub fn eigenvalues(mut self) -> Option<Vec<Complex>> {
        let size = self.rows();
        let negligible = f64::EPSILON * self.l1_norm() / size as f64;
        // To Hessenberg's form, with zeros below the first diagonal under the main one.
        for column in 0..size {
            for row in (column + 1..size - 1).rev() {
                let pair = [self[(row, column)], self[(row + 1, column)]];
                self.rotate(row, pair, column..=size - 1, 0..=size - 1);
            }
        }
        for last in (1..size).rev() {
            for sweep in 1.. {
                let is_split = |&row: &usize| self[(row, row - 1)].l1_norm() <= negligible;
                let first = (1..=last).rev().find(is_split).unwrap_or(0);
                if first == last {
                    break;
                } else if sweep == MAX_SWEEPS {
                    return None;
                }
                let shifted = self[(first, first)] - self.shift(last, sweep);
                let mut pair = [shifted, self[(first + 1, first)]];
                for row in first..last {
                    let columns = row.saturating_sub(1).max(first)..=last;
                    self.rotate(row, pair, columns, first..=last.min(row + 2));
                    pair = [self[(row + 1, row)], self[(last.min(row + 2), row)]];
                }
            }
        }
        Some((0..size).map(|index| self[(index, index)]).collect())
    }

    /// The eigenvalue of the last 2 × 2 block that is nearer to the last entry.
    fn shift(&self, last: usize, sweep: usize) -> Complex {
        let (corner, below) = (self[(last, last)], self[(last, last - 1)]);
        // Now and then another one breaks a symmetry that would stall the iteration.
        if sweep.is_multiple_of(10) {
            return corner + Complex::from_polar(0.75 * below.norm(), sweep as f64);
        }
        let half = (self[(last - 1, last - 1)] - corner) / 2.0;
        let root = (half * half + below * self[(last - 1, last)]).sqrt();
        let points_away = (half * root.conj()).re > 0.0;
        corner + half + if points_away { -root } else { root }
    }

    /// Applies the rotation that takes `pair` to the first axis, to `row` and the next one in some
    /// columns, and its inverse to those two columns in some rows.
    fn rotate(
        &mut self,
        row: usize,
        pair: [Complex; 2],
        columns: RangeInclusive<usize>,
        rows: RangeInclusive<usize>,
    ) {
        let scale = pair[0].l1_norm() + pair[1].l1_norm();
        if pair[1] == Complex::ZERO || !scale.is_normal() {
            return;
        }
        let [a, b] = pair.map(|entry| entry / scale);
        let [c, s] = [a, b].map(|entry| entry / (a.norm_sqr() + b.norm_sqr()).sqrt());
        for column in columns {
            let (x, y) = (self[(row, column)], self[(row + 1, column)]);
            self[(row, column)] = c.conj() * x + s.conj() * y;
            self[(row + 1, column)] = c * y - s * x;
        }
        for other in rows {
            let (x, y) = (self[(other, row)], self[(other, row + 1)]);
            self[(other, row)] = c * x + s * y;
            self[(other, row + 1)] = c.conj() * y - s.conj() * x;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cyclic_shift_has_the_roots_of_unity() {
        for size in 1..40 {
            let shift = Matrix::from_fn(size, size, |i, j| f64::from((i + 1) % size == j).into());
            let found = shift.eigenvalues().unwrap();
            for root in 0..size {
                let root = Complex::cis(std::f64::consts::TAU * root as f64 / size as f64);
                assert!(
                    found.iter().any(|value| (value - root).norm() < 1e-13),
                    "{size}"
                );
            }
        }
    }

    /// The sums of the first n powers determine the eigenvalues. Every other matrix has a low rank.
    #[test]
    fn the_powers_of_the_eigenvalues_sum_to_the_traces() {
        let mut rng = fastrand::Rng::with_seed(1);
        for size in 1..20 {
            let mut random = |rows, columns| {
                Matrix::from_fn(rows, columns, |_, _| {
                    Complex::new(rng.f64() - 0.5, rng.f64() - 0.5)
                })
            };
            let rank = size / (1 + size % 2);
            let matrix = &random(size, rank) * &random(rank, size);
            let (values, mut power) = (matrix.clone().eigenvalues().unwrap(), matrix.clone());
            for exponent in 1..=size as i32 {
                let trace: Complex = (0..size).map(|i| power[(i, i)]).sum();
                let sum: Complex = values.iter().map(|value| value.powi(exponent)).sum();
                assert!(
                    (sum - trace).norm() <= 1e-13 * power.l1_norm(),
                    "{size} {exponent}"
                );
                power = &power * &matrix;
            }
        }
    }

    /// Symbols have such clusters at long waves, and some QR iterations stall on them.
    #[test]
    fn a_tight_cluster_converges() {
        let (mut rng, centre) = (fastrand::Rng::with_seed(2), Complex::cis(1.0));
        for (size, digits) in (2..26).zip((8..16).cycle()) {
            let spread = 0.1_f64.powi(digits);
            let entry =
                |i, j| centre * f64::from(i == j) + Complex::new(rng.f64(), rng.f64()) * spread;
            let found = Matrix::from_fn(size, size, entry).eigenvalues().unwrap();
            assert!(
                found.iter().all(|it| (it - centre).norm() < 40.0 * spread),
                "{size}"
            );
        }
    }

    #[test]
    fn a_matrix_that_is_not_finite_has_none() {
        assert_eq!(
            Matrix::from_fn(3, 3, |_, _| f64::NAN.into()).eigenvalues(),
            None
        );
    }
}

//! Characteristic polynomials.

use itertools::{Itertools, izip};
use num_bigint::BigInt;
use num_traits::{One, Signed};
use rayon::prelude::*;

use crate::arithmetic::common_denominator;
use crate::dense::Layout;
use crate::evaluation::{Axis, Evaluation, Node};
use crate::interpolation;
use crate::lifting::Remainders;
use crate::modular::{Field, Residue};
use crate::{Matrix, Poly};

impl Matrix {
    /// The coefficients of det(λ I − A) for a square matrix A, from λ⁰ upwards.
    ///
    /// They are interpolated modulo primes. Nothing is left to chance: the grid is larger than a
    /// bound on the degrees, and the product of the primes exceeds a bound on the coefficients.
    ///
    /// # Panics
    /// If the matrix has more than 24 rows.
    pub fn characteristic_polynomial(&self) -> Vec<Poly> {
        assert_eq!(self.rows(), self.columns());
        let evaluation = Evaluation::new(self);
        let span = |axis: &Axis| {
            let lowest = -self.best_permutation(|entry| -entry.low_degree(axis.var));
            let highest = self.best_permutation(|entry| entry.degree(axis.var));
            (axis.var, lowest, (highest - lowest + 1) as usize)
        };
        let layout = Layout(evaluation.axes.iter().map(span).collect());
        let (denominator, bound) = self.coefficient_bound();

        let mut remainders = Remainders::new(layout.len() * (self.rows() + 1));
        let mut fields = Field::avoiding(&evaluation.denominator);
        while *remainders.modulus() <= &bound * 2 {
            let field = fields.next().expect("the primes do not run out");
            let residues = modulo_prime(&field, &evaluation, &layout, self.rows(), &denominator);
            remainders.include(&field, &residues);
        }

        let numerators = remainders.integers().collect_vec();
        let to_poly = |numerators| layout.poly(numerators, &denominator);
        numerators.par_chunks(layout.len()).map(to_poly).collect()
    }

    /// The determinant of a square matrix of at most 24 rows.
    pub fn determinant(&self) -> Poly {
        let negated = self.map(|entry| -entry);
        negated.characteristic_polynomial().swap_remove(0)
    }

    /// The largest sum of `score` over the factors of one term of det(λ I − A), where λ scores 0.
    fn best_permutation(&self, score: impl Fn(&Poly) -> i32) -> i32 {
        let size = self.rows();
        assert!(size <= 24, "the matrix is too large");
        let scores = Matrix::from_fn(size, size, |i, j| match &self[(i, j)] {
            entry if i == j => Some(score(entry).max(0)),
            entry => (!entry.is_zero()).then(|| score(entry)),
        });
        // For each set of columns, the best way to give them to the first rows.
        let mut best = vec![Some(0)];
        for set in 1..1usize << size {
            let row = scores.row(set.count_ones() as usize - 1);
            let columns = (0..size).filter(|j| set >> j & 1 == 1);
            best.push(
                columns
                    .filter_map(|j| Some(best[set ^ (1 << j)]? + row[j]?))
                    .max(),
            );
        }
        best.pop().flatten().expect("the diagonal is one way")
    }

    /// An integer d that clears the denominators of det(λ I − A), and a bound on the coefficients
    /// of the product. The sum of the sizes of a determinant's coefficients is at most the product
    /// of those sums for its rows.
    fn coefficient_bound(&self) -> (BigInt, BigInt) {
        let (mut denominator, mut bound) = (BigInt::one(), BigInt::one());
        for row in (0..self.rows()).map(|i| self.row(i)) {
            let scale = common_denominator(row);
            let terms = row.iter().flat_map(|entry| entry.numerators(&scale));
            let sizes = terms.map(|(_, numerator)| numerator.abs());
            bound *= sizes.sum::<BigInt>() + &scale;
            denominator *= scale;
        }
        (denominator, bound)
    }
}

/// All coefficients of `scale` · det(λ I − A) modulo one prime.
fn modulo_prime(
    field: &Field,
    matrix: &Evaluation,
    layout: &Layout,
    size: usize,
    scale: &BigInt,
) -> Vec<Residue> {
    let points = |&(_, _, count): &_| (1..=count as u64).map(|n| field.natural(n)).collect_vec();
    let grid = layout.0.iter().map(points).collect_vec();
    let levels = izip!(&matrix.axes, &layout.0, &grid).map(|(axis, &(_, lowest, _), points)| {
        let node = |&x| (axis.node(field, x), field.signed_pow(x, -lowest));
        (axis, points.iter().map(node).collect())
    });
    let (coefficients, scale) = (matrix.coefficients(field), field.integer(scale));
    let values = on_grid(field, &levels.collect_vec(), &coefficients, size, scale);
    interpolation::polynomials(field, &grid, values)
}

/// An axis and its nodes, each with the power of it that clears the negative exponents.
type Level<'a> = (&'a Axis, Vec<(Node, Residue)>);

fn on_grid(
    field: &Field,
    levels: &[Level],
    matrix: &[Residue],
    size: usize,
    scale: Residue,
) -> Vec<Residue> {
    let Some(((axis, nodes), inner)) = levels.split_first() else {
        let coefficients = berkowitz(field, matrix, size).into_iter();
        return coefficients.map(|c| field.mul(c, scale)).collect();
    };
    let slice = |(node, factor): &(Node, Residue)| {
        let matrix = axis.substitute(field, matrix, node);
        on_grid(field, inner, &matrix, size, field.mul(scale, *factor))
    };
    nodes.par_iter().map(slice).collect::<Vec<_>>().concat()
}

/// The coefficients of det(λ I − A) from λ⁰ upwards, by Berkowitz's algorithm, which never divides.
fn berkowitz(field: &Field, entries: &[Residue], size: usize) -> Vec<Residue> {
    let row = |i: usize| &entries[i * size..][..size];
    let mut coefficients = vec![field.one()];
    let (mut series, mut column, mut next) = (Vec::new(), Vec::new(), Vec::new());
    // Bordering a block M by a row r, a column c and a corner a multiplies its polynomial by
    // λ − a − Σ r Mʲ c / λʲ⁺¹.
    for k in 0..size {
        series.clear();
        series.extend([field.one(), field.neg(row(k)[k])]);
        column.clear();
        column.extend((0..k).map(|i| row(i)[k]));
        for j in 0..k {
            if j > 0 {
                next.clear();
                next.extend((0..k).map(|i| field.dot(row(i), &column)));
                std::mem::swap(&mut column, &mut next);
            }
            series.push(field.neg(field.dot(row(k), &column)));
        }
        next.clear();
        next.push(field.dot(&series[1..], &coefficients));
        next.extend((0..=k).map(|n| field.dot(&series, &coefficients[n..])));
        std::mem::swap(&mut coefficients, &mut next);
    }
    coefficients
}

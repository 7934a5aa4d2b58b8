//! Eigenvalues and kernels along a curve, from power series modulo a prime.

use std::collections::HashMap;

use itertools::Itertools;

use crate::evaluation::common_denominator;
use crate::modular::{Field, Residue};
use crate::{Matrix, Monomial, Poly, Rational, Var};

/// One coordinate of a curve: `var` = `start` · exp(`rate` · s).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exponential {
    /// The indeterminate.
    pub var: Var,
    /// Its value at s = 0, which is not zero.
    pub start: Rational,
    /// Its logarithmic derivative.
    pub rate: Rational,
}

impl Matrix {
    /// The largest n for which some eigenvalue is O(sⁿ) along `curve`, unless it is above `highest`.
    /// The indeterminates that the curve leaves out, such as 1/π, are constants in general position.
    ///
    /// The arithmetic is modulo a prime of 59 bits, so a coefficient may be mistaken for zero by a
    /// coincidence of about one in 10^15.
    pub fn smallest_eigenvalue_order(&self, curve: &[Exponential], highest: u32) -> Option<u32> {
        let field = self.field_for(curve);
        let entries = exponentials(&field, self, curve);
        let mut length = highest as usize + 2;
        loop {
            let ring = Series { field, length };
            let coefficients = ring.characteristic(ring.expand(&entries), self.rows());
            let orders = coefficients.iter().map(|series| order(series));
            // The first slope of the Newton polygon. It is a lower bound if the series are too short.
            let orders = orders.collect_vec();
            let slope = |j: usize| orders[0].saturating_sub(orders[j]) / j;
            let order = (1..orders.len()).map(slope).max()? as u32;
            if order > highest {
                return None;
            } else if orders[0] < length {
                return Some(order);
            }
            length += length / 2;
        }
    }

    /// Whether the determinant along `curve` is seen to have a term in sⁿ. A yes is certain, since
    /// what is nonzero modulo a prime is nonzero.
    pub fn determinant_has_term(&self, curve: &[Exponential], n: usize) -> bool {
        let ring = Series {
            field: self.field_for(curve),
            length: n + 1,
        };
        let entries = ring.expand(&exponentials(&ring.field, self, curve));
        !ring.characteristic(entries, self.rows())[0][n].is_zero()
    }

    /// Whether the kernel, as s goes to 0 along `curve`, tends to a space that holds the columns of
    /// `vectors`. These have integer coefficients. The chance of a mistake is as for
    /// [`Self::smallest_eigenvalue_order`], if the curve is a general one.
    pub fn kernel_tends_to(&self, vectors: &Self, curve: &[Exponential]) -> bool {
        let (field, width) = (self.field_for(curve), self.columns());
        let rows = self.submatrix(&self.nonzero_minor().rows, &(0..width).collect_vec());
        let mut rings = (2..12).map(|n| Series {
            field,
            length: 1 << n,
        });
        let rows = exponentials(&field, &rows, curve);
        let limit = rings.find_map(|ring| ring.limit_of_rows(&rows, width));
        let vectors =
            Series { field, length: 1 }.expand(&exponentials(&field, &vectors.transpose(), curve));
        let annuls = |row: &Vec<Residue>| {
            (vectors.chunks(width)).all(|vector| field.dot(row, &vector.concat()).is_zero())
        };
        limit.is_some_and(|rows| rows.iter().all(annuls))
    }

    /// A field in which nothing that the series divide by is zero.
    fn field_for(&self, curve: &[Exponential]) -> Field {
        assert_eq!(self.rows(), self.columns());
        let numbers = curve
            .iter()
            .flat_map(|c| [c.start.recip(), c.start.clone(), c.rate.clone()]);
        let denominator = common_denominator(self.entries())
            * common_denominator(&numbers.map(Poly::from).collect_vec());
        let field = Field::avoiding(&denominator).next();
        field.expect("the primes do not run out")
    }
}

/// Power series in s, cut off after `length` terms.
struct Series {
    field: Field,
    length: usize,
}

impl Series {
    fn expand(&self, entries: &[Exponentials]) -> Vec<Vec<Residue>> {
        let field = &self.field;
        let reciprocals =
            (1..=self.length as u64).map(|n| field.div(field.one(), field.natural(n)));
        let reciprocals = reciprocals.collect_vec();
        let expand = |entry: &Exponentials| {
            let mut series = vec![Residue::ZERO; self.length];
            for &(rate, mut term) in entry {
                for (sum, &reciprocal) in series.iter_mut().zip(&reciprocals) {
                    *sum = field.add(*sum, term);
                    term = field.mul(term, field.mul(rate, reciprocal));
                }
            }
            series
        };
        entries.iter().map(expand).collect()
    }

    /// The coefficients of det(λ I − A) from λ⁰ upwards, by way of a Hessenberg matrix.
    fn characteristic(&self, mut a: Vec<Vec<Residue>>, size: usize) -> Vec<Vec<Residue>> {
        let zero = vec![Residue::ZERO; self.length];
        let at = |i: usize, j: usize| i * size + j;
        for next in 1..size {
            // The entry of the lowest order divides the others.
            let pivot = (next..size)
                .min_by_key(|&i| order(&a[at(i, next - 1)]))
                .unwrap_or(next);
            (0..size).for_each(|j| a.swap(at(next, j), at(pivot, j)));
            (0..size).for_each(|i| a.swap(at(i, next), at(i, pivot)));
            for i in next + 1..size {
                let factor = self.quotient(&a[at(i, next - 1)], &a[at(next, next - 1)]);
                let negated = self.negated(&factor);
                for j in next - 1..size {
                    a[at(i, j)] = self.mul_add(&negated, &a[at(next, j)], &a[at(i, j)]);
                }
                for row in 0..size {
                    a[at(row, next)] = self.mul_add(&factor, &a[at(row, i)], &a[at(row, next)]);
                }
            }
        }
        // Each leading minor is expanded along its last column.
        let mut one = zero.clone();
        one[0] = self.field.one();
        let mut minors = vec![vec![one.clone()]];
        for last in 0..size {
            let mut minor = [std::slice::from_ref(&zero), &minors[last]].concat();
            let mut chain = self.negated(&one);
            for i in (0..=last).rev() {
                let factor = self.mul_add(&chain, &a[at(i, last)], &zero);
                for (sum, coefficient) in minor.iter_mut().zip(&minors[i]) {
                    *sum = self.mul_add(&factor, coefficient, sum);
                }
                chain = self.mul_add(&chain, &a[at(i, i.max(1) - 1)], &zero);
            }
            minors.push(minor);
        }
        minors.swap_remove(size)
    }

    /// a b + c.
    fn mul_add(&self, a: &[Residue], b: &[Residue], c: &[Residue]) -> Vec<Residue> {
        let reversed = b.iter().rev().copied().collect_vec();
        let product = |n: usize| self.field.dot(a, &reversed[self.length - 1 - n..]);
        (0..self.length)
            .map(|n| self.field.add(c[n], product(n)))
            .collect()
    }

    fn negated(&self, a: &[Residue]) -> Vec<Residue> {
        a.iter().map(|&c| self.field.neg(c)).collect()
    }

    /// A series whose product with `b` is `a`, whose order is at least that of `b`.
    fn quotient(&self, a: &[Residue], b: &[Residue]) -> Vec<Residue> {
        let (field, skipped) = (&self.field, order(b));
        let mut reversed = Vec::new();
        for &term in &a[skipped..] {
            let rest = field.sub(term, field.dot(&b[skipped + 1..], &reversed));
            reversed.insert(0, field.div(rest, b[skipped]));
        }
        reversed
            .into_iter()
            .rev()
            .pad_using(self.length, |_| Residue::ZERO)
            .collect()
    }

    /// A basis of the limit of the span of independent rows, unless the series are too short.
    fn limit_of_rows(&self, entries: &[Exponentials], width: usize) -> Option<Vec<Vec<Residue>>> {
        let field = &self.field;
        let mut basis: Vec<(usize, Vec<Residue>)> = Vec::new();
        for entries in self.expand(entries).chunks(width) {
            // The row at s = 0 comes first, then its term in s, and so on.
            let terms = (0..self.length).flat_map(|n| entries.iter().map(move |entry| entry[n]));
            let mut row = terms.collect_vec();
            let pivot = loop {
                for (pivot, other) in &basis {
                    let factor = field.div(*row.get(*pivot)?, other[*pivot]);
                    let reduce = |(&x, &y)| field.sub(x, field.mul(factor, y));
                    row = row.iter().zip(other).map(reduce).collect();
                }
                match row.get(..width)?.iter().position(|x| !x.is_zero()) {
                    Some(pivot) => break pivot,
                    None => row = row.split_off(width),
                }
            };
            basis.push((pivot, row));
        }
        Some(basis.iter().map(|(_, row)| row[..width].to_vec()).collect())
    }
}

/// The lowest power of s in a series, or its length.
fn order(series: &[Residue]) -> usize {
    series.iter().take_while(|c| c.is_zero()).count()
}

/// A sum of terms c exp(r s), each as (r, c).
type Exponentials = Vec<(Residue, Residue)>;

/// The entries of a matrix along a curve.
fn exponentials(field: &Field, matrix: &Matrix, curve: &[Exponential]) -> Vec<Exponentials> {
    let mut random = fastrand::Rng::with_seed(0);
    let mut coordinates = Var::ALL.map(|_| (field.random(&mut random), Residue::ZERO));
    for Exponential { var, start, rate } in curve {
        coordinates[*var as usize] = (field.rational(start), field.rational(rate));
    }
    let along = |monomial: &Monomial| {
        monomial
            .powers()
            .fold((Residue::ZERO, field.one()), |(rate, value), (var, n)| {
                let (start, own_rate) = coordinates[var as usize];
                (
                    field.add(rate, field.mul(own_rate, field.integer(&n.into()))),
                    field.mul(value, field.signed_pow(start, n)),
                )
            })
    };
    let (mut monomials, mut reciprocals) = (HashMap::new(), HashMap::new());
    let mut entries = Vec::new();
    for entry in matrix.entries() {
        let mut sums = Exponentials::new();
        for (monomial, c) in entry.terms() {
            let (rate, value) = *monomials.entry(monomial).or_insert_with(|| along(monomial));
            let reciprocal = reciprocals
                .entry(c.denom())
                .or_insert_with(|| field.div(field.one(), field.integer(c.denom())));
            let term = field.mul(field.mul(value, *reciprocal), field.integer(c.numer()));
            match sums.iter_mut().find(|(other, _)| *other == rate) {
                Some((_, sum)) => *sum = field.add(*sum, term),
                None => sums.push((rate, term)),
            }
        }
        entries.push(sums);
    }
    entries
}

//! Eigenvalues and kernels along a curve, from power series modulo a prime.

use itertools::Itertools;

use crate::characteristic::{Ring, berkowitz};
use crate::evaluation::common_denominator;
use crate::modular::{Field, Residue};
use crate::{Matrix, Poly, Rational, Var};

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
        let mut length = highest as usize + 2;
        loop {
            let ring = Series { field, length };
            let coefficients = berkowitz(&ring, &ring.expand(self, curve), self.rows());
            let orders = coefficients.iter().map(|series| {
                let zeros = series.iter().take_while(|c| c.is_zero());
                zeros.count()
            });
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
        !berkowitz(&ring, &ring.expand(self, curve), self.rows())[0][n].is_zero()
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
        let limit = rings.find_map(|ring| ring.limit_of_rows(&rows, curve));
        let vectors = Series { field, length: 1 }.expand(&vectors.transpose(), curve);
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
    /// The entries of a matrix along a curve.
    fn expand(&self, matrix: &Matrix, curve: &[Exponential]) -> Vec<Vec<Residue>> {
        let field = &self.field;
        let mut random = fastrand::Rng::with_seed(0);
        let mut coordinates = Var::ALL.map(|_| (field.random(&mut random), Residue::ZERO));
        for Exponential { var, start, rate } in curve {
            coordinates[*var as usize] = (field.rational(start), field.rational(rate));
        }
        let reciprocals =
            (1..=self.length as u64).map(|n| field.div(field.one(), field.natural(n)));
        let reciprocals = reciprocals.collect_vec();

        let expand = |entry: &Poly| {
            let mut series = vec![Residue::ZERO; self.length];
            for (monomial, coefficient) in entry.terms() {
                let (mut term, mut rate) = (field.rational(coefficient), Residue::ZERO);
                for (var, n) in monomial.powers() {
                    let (start, own_rate) = coordinates[var as usize];
                    term = field.mul(term, field.signed_pow(start, n));
                    rate = field.add(rate, field.mul(own_rate, field.integer(&n.into())));
                }
                for (sum, &reciprocal) in series.iter_mut().zip(&reciprocals) {
                    *sum = field.add(*sum, term);
                    term = field.mul(term, field.mul(rate, reciprocal));
                }
            }
            series
        };
        matrix.entries().iter().map(expand).collect()
    }

    /// A basis of the limit of the span of independent rows, unless the series are too short.
    fn limit_of_rows(&self, matrix: &Matrix, curve: &[Exponential]) -> Option<Vec<Vec<Residue>>> {
        let (field, width) = (&self.field, matrix.columns());
        let mut basis: Vec<(usize, Vec<Residue>)> = Vec::new();
        for entries in self.expand(matrix, curve).chunks(width) {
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

impl Ring for Series {
    type Element = Vec<Residue>;

    fn one(&self) -> Vec<Residue> {
        let mut series = vec![Residue::ZERO; self.length];
        series[0] = self.field.one();
        series
    }

    fn neg(&self, x: Vec<Residue>) -> Vec<Residue> {
        x.into_iter().map(|c| self.field.neg(c)).collect()
    }

    fn dot(&self, a: &[Vec<Residue>], b: &[Vec<Residue>]) -> Vec<Residue> {
        let mut sums = vec![Residue::ZERO; self.length];
        for (a, b) in a.iter().zip(b) {
            let reversed = b.iter().rev().copied().collect_vec();
            for (n, sum) in sums.iter_mut().enumerate() {
                let product = self.field.dot(a, &reversed[self.length - 1 - n..]);
                *sum = self.field.add(*sum, product);
            }
        }
        sums
    }
}

//! The layout of a polynomial as a dense array of coefficients.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::{Monomial, Poly, Rational, Var};

/// For each indeterminate, its lowest exponent and the number of exponents. The order is C's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Layout(pub Vec<(Var, i32, usize)>);

impl Layout {
    /// The number of coefficients, or `usize::MAX` if there are more.
    pub fn len(&self) -> usize {
        (self.0.iter()).fold(1, |len, &(_, _, count)| len.saturating_mul(count))
    }

    /// The polynomial with these coefficients, over one denominator.
    pub fn poly(&self, numerators: &[BigInt], denominator: &BigInt) -> Poly {
        let terms = numerators.iter().enumerate().filter(|(_, n)| !n.is_zero());
        let fraction = |n: &BigInt| match denominator.is_one() {
            true => Rational::from_integer(n.clone()),
            false => Rational::new(n.clone(), denominator.clone()),
        };
        terms
            .map(|(i, n)| (self.monomial(i), fraction(n)))
            .collect()
    }

    /// The monomial whose coefficient stands at `index`.
    fn monomial(&self, mut index: usize) -> Monomial {
        let powers = self.0.iter().rev().map(|&(var, lowest, count)| {
            let exponent = lowest + (index % count) as i32;
            index /= count;
            (var, exponent)
        });
        powers.collect()
    }

    /// Where the coefficient of `monomial` stands.
    pub fn index(&self, monomial: &Monomial) -> usize {
        self.0.iter().fold(0, |index, &(var, lowest, count)| {
            index * count + (monomial.exponent(var) - lowest) as usize
        })
    }
}

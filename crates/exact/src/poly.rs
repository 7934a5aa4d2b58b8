//! Sparse Laurent polynomials over the rationals.

use std::collections::BTreeMap;

use num_traits::{One, Zero};
use polynomial::Polynomial;

use crate::{Monomial, Rational, Var, fraction, ratio};

/// A Laurent polynomial over Q in the indeterminates of [`Var`].
///
/// The form is canonical, so `==` decides identities. The operators `+`, `-` and `*` take
/// polynomials, rationals and integers, by value or by reference. `/` takes numbers and indeterminates.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Poly {
    /// Strictly ascending in the monomial, with no zero coefficient and no power of √2 but the first.
    pub(crate) terms: Vec<(Monomial, Rational)>,
}

impl Poly {
    /// The polynomial 0.
    pub const fn zero() -> Self {
        Self { terms: Vec::new() }
    }

    /// The polynomial 1.
    pub fn one() -> Self {
        Self::from(1)
    }

    /// A single term.
    pub fn term(monomial: Monomial, coefficient: Rational) -> Self {
        Self::from_iter([(monomial, coefficient)])
    }

    /// `var` to the power `exponent`.
    pub fn power(var: Var, exponent: i32) -> Self {
        Monomial::ONE.with(var, exponent).into()
    }

    /// A dense polynomial in one unnamed indeterminate, with `var` put in its place.
    pub fn from_dense<T: Clone + Into<Self>>(dense: &Polynomial<T>, var: Var) -> Self {
        let powers = (0..).map(|n| Self::power(var, n));
        let terms = dense.data().iter().zip(powers);
        terms.map(|(c, power)| c.clone().into() * power).sum()
    }

    /// Whether this is the polynomial 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The nonzero terms, in ascending order of their monomials.
    pub fn terms(&self) -> &[(Monomial, Rational)] {
        &self.terms
    }

    /// The value, if no indeterminate occurs.
    pub fn as_rational(&self) -> Option<Rational> {
        match self.terms() {
            [] => Some(Rational::zero()),
            [(Monomial::ONE, value)] => Some(value.clone()),
            _ => None,
        }
    }

    /// Whether `var` occurs.
    pub fn contains(&self, var: Var) -> bool {
        self.exponents(var).any(|exponent| exponent != 0)
    }

    /// The highest exponent of `var`, which is 0 for the polynomial 0.
    pub fn degree(&self, var: Var) -> i32 {
        self.exponents(var).max().unwrap_or(0)
    }

    /// The lowest exponent of `var`, which is 0 for the polynomial 0.
    pub fn low_degree(&self, var: Var) -> i32 {
        self.exponents(var).min().unwrap_or(0)
    }

    fn exponents(&self, var: Var) -> impl Iterator<Item = i32> {
        self.terms.iter().map(move |(m, _)| m.exponent(var))
    }

    /// The terms whose monomials pass a test.
    #[must_use]
    pub fn filter(&self, keep: impl Fn(&Monomial) -> bool) -> Self {
        let terms = self.terms.iter().filter(|(m, _)| keep(m));
        Self {
            terms: terms.cloned().collect(),
        }
    }

    /// The factor of `var^exponent`.
    pub fn coefficient(&self, var: Var, exponent: i32) -> Self {
        let terms = self.terms.iter();
        terms
            .filter(|(m, _)| m.exponent(var) == exponent)
            .map(|(m, c)| (m.with(var, 0), c.clone()))
            .collect()
    }

    /// The nonzero factors of the powers of `var`, by exponent.
    pub fn coefficients(&self, var: Var) -> BTreeMap<i32, Self> {
        let mut factors = BTreeMap::<i32, Self>::new();
        for (m, c) in &self.terms {
            let factor = factors.entry(m.exponent(var)).or_default();
            factor.terms.push((m.with(var, 0), c.clone()));
        }
        factors
    }

    /// The reciprocal, which only a single term has.
    pub fn inverse(&self) -> Option<Self> {
        match self.terms() {
            [(m, c)] => Some(Self::term(m.inverse(), c.recip())),
            _ => None,
        }
    }

    /// The power with the given exponent.
    #[must_use]
    pub fn pow(&self, exponent: u32) -> Self {
        num_traits::pow(self.clone(), exponent as usize)
    }

    /// Puts `value` in the place of `var`.
    ///
    /// # Panics
    /// If `var` has a negative exponent and `value` is not a single term.
    #[must_use]
    pub fn substitute(&self, var: Var, value: impl Into<Self>) -> Self {
        let value = value.into();
        let power = |exponent: i32| match u32::try_from(exponent) {
            Ok(exponent) => value.pow(exponent),
            Err(_) => (value.inverse())
                .expect("only a single term can replace a negative power")
                .pow(exponent.unsigned_abs()),
        };
        let factors = self.coefficients(var).into_iter();
        factors.map(|(n, factor)| factor.times(&power(n))).sum()
    }

    /// Makes the substitutions one after the other. See [`Self::substitute`].
    #[must_use]
    pub fn substitute_all<V: Into<Self>>(
        &self,
        values: impl IntoIterator<Item = (Var, V)>,
    ) -> Self {
        let values = values.into_iter();
        values.fold(self.clone(), |p, (var, value)| p.substitute(var, value))
    }

    /// The partial derivative.
    #[must_use]
    pub fn derivative(&self, var: Var) -> Self {
        let derive = |(m, c): &(Monomial, Rational)| {
            let n = m.exponent(var);
            (m.with(var, n - 1), c * Rational::from_integer(n.into()))
        };
        self.terms.iter().map(derive).collect()
    }

    /// The antiderivative that has no term free of `var`, unless it would need a logarithm.
    pub fn antiderivative(&self, var: Var) -> Option<Self> {
        let integrate = |(m, c): &(Monomial, Rational)| {
            let n = m.exponent(var) + 1;
            (n != 0).then(|| (m.with(var, n), c / Rational::from_integer(n.into())))
        };
        self.terms.iter().map(integrate).collect()
    }
}

/// Adds up the terms, which may come in any order.
impl FromIterator<(Monomial, Rational)> for Poly {
    fn from_iter<I: IntoIterator<Item = (Monomial, Rational)>>(terms: I) -> Self {
        let reduced = |(m, c): (Monomial, Rational)| match m.exponent(Var::Sqrt2) {
            0 | 1 => (m, c),
            n => (m.with(Var::Sqrt2, n & 1), c * ratio(2, 1).pow(n >> 1)),
        };
        let mut terms: Vec<_> = terms.into_iter().map(reduced).collect();
        // The stable sort merges sorted runs in linear time, which makes it the way to add.
        terms.sort_by_key(|&(monomial, _)| monomial);
        terms.dedup_by(|next, kept| {
            let alike = next.0 == kept.0;
            if alike {
                kept.1 = fraction::sum(&kept.1, &next.1);
            }
            alike
        });
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        Self { terms }
    }
}

impl From<Monomial> for Poly {
    fn from(monomial: Monomial) -> Self {
        Self::term(monomial, Rational::one())
    }
}

impl From<Var> for Poly {
    fn from(var: Var) -> Self {
        Self::power(var, 1)
    }
}

impl From<Rational> for Poly {
    fn from(value: Rational) -> Self {
        Self::term(Monomial::ONE, value)
    }
}

impl From<&Rational> for Poly {
    fn from(value: &Rational) -> Self {
        value.clone().into()
    }
}

impl From<i64> for Poly {
    fn from(value: i64) -> Self {
        Rational::from_integer(value.into()).into()
    }
}

impl From<&Poly> for Poly {
    fn from(poly: &Poly) -> Self {
        poly.clone()
    }
}

//! The ring operations of [`Poly`].

use std::collections::HashMap;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::fraction::product;
use crate::{Monomial, Poly, Rational, Var, ratio};

/// The least common denominator of all coefficients.
pub(crate) fn common_denominator<'a>(polys: impl IntoIterator<Item = &'a Poly>) -> BigInt {
    let terms = polys.into_iter().flat_map(Poly::terms);
    terms.fold(BigInt::one(), |lcm, (_, c)| {
        match lcm.is_multiple_of(c.denom()) {
            true => lcm,
            false => lcm.lcm(c.denom()),
        }
    })
}

impl Poly {
    /// The terms times a multiple of their denominators.
    pub(crate) fn numerators(
        &self,
        denominator: &BigInt,
    ) -> impl Iterator<Item = (Monomial, BigInt)> {
        (self.terms.iter()).map(move |(m, c)| (*m, c.numer() * (denominator / c.denom())))
    }

    /// The product, without a copy of either factor.
    #[must_use]
    pub fn times(&self, other: &Self) -> Self {
        match (self.terms(), other.terms()) {
            ([], _) | (_, []) => Self::zero(),
            ([(m, c)], terms) | (terms, [(m, c)]) if m.exponent(Var::Sqrt2) == 0 => {
                let scale = |d: &Rational| if c.is_one() { d.clone() } else { product(c, d) };
                let terms = terms.iter().map(|(n, d)| (*m * *n, scale(d))).collect();
                Self { terms }
            }
            _ => self.times_in_integers(other),
        }
    }

    /// Reducing a fraction costs far more than multiplying, so each is reduced once, at the end.
    fn times_in_integers(&self, other: &Self) -> Self {
        let [left_denominator, right_denominator] = [self, other].map(|f| common_denominator([f]));
        let right = Vec::from_iter(other.numerators(&right_denominator));
        let mut sums = HashMap::<Monomial, BigInt>::new();
        for (m, a) in self.numerators(&left_denominator) {
            for (n, b) in &right {
                *sums.entry(m * *n).or_default() += &a * b;
            }
        }
        let denominator = left_denominator * right_denominator;
        let reduce = |(m, sum)| (m, Rational::new(sum, denominator.clone()));
        sums.into_iter().map(reduce).collect()
    }
}

impl<T: Into<Poly>> AddAssign<T> for Poly {
    fn add_assign(&mut self, other: T) {
        *self = self.terms.drain(..).chain(other.into().terms).collect();
    }
}

impl<T: Into<Poly>> SubAssign<T> for Poly {
    fn sub_assign(&mut self, other: T) {
        *self += -other.into();
    }
}

impl<T: Into<Poly>> MulAssign<T> for Poly {
    fn mul_assign(&mut self, other: T) {
        *self = self.times(&other.into());
    }
}

impl Neg for Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        let terms = self.terms.into_iter().map(|(m, c)| (m, -c)).collect();
        Poly { terms }
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        -self.clone()
    }
}

/// Derives an operator from its assigning form, for each kind of left operand.
macro_rules! binary_operator {
    ($operator:ident $method:ident from $assign:ident) => {
        binary_operator!(@impl $operator $method $assign [T: Into<Poly>] Poly, T);
        binary_operator!(@impl $operator $method $assign [T: Into<Poly>] &Poly, T);
        binary_operator!(@impl $operator $method $assign [] i64, Poly);
        binary_operator!(@impl $operator $method $assign [] i64, &Poly);
    };
    (@impl $operator:ident $method:ident $assign:ident [$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> $operator<$right> for $left {
            type Output = Poly;

            fn $method(self, other: $right) -> Poly {
                let mut result = Poly::from(self);
                result.$assign(other);
                result
            }
        }
    };
}

binary_operator!(Add add from add_assign);
binary_operator!(Sub sub from sub_assign);
binary_operator!(Mul mul from mul_assign);

/// Derives the division by some type from its reciprocal.
macro_rules! division {
    ($right:ty, $reciprocal:expr) => {
        division!(@impl Poly, $right, $reciprocal);
        division!(@impl &Poly, $right, $reciprocal);
    };
    (@impl $left:ty, $right:ty, $reciprocal:expr) => {
        impl Div<$right> for $left {
            type Output = Poly;

            fn div(self, divisor: $right) -> Poly {
                self.times(&$reciprocal(divisor).into())
            }
        }
    };
}

division!(i64, |n| ratio(1, n));
division!(&Rational, Rational::recip);
division!(Var, |var| Poly::power(var, -1));

impl<T: Into<Poly>> Sum<T> for Poly {
    fn sum<I: Iterator<Item = T>>(summands: I) -> Self {
        summands.flat_map(|summand| summand.into().terms).collect()
    }
}

impl<T: Into<Poly>> Product<T> for Poly {
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Self::one(), Mul::mul)
    }
}

impl Zero for Poly {
    fn zero() -> Self {
        Self::zero()
    }

    fn is_zero(&self) -> bool {
        self.is_zero()
    }
}

impl One for Poly {
    fn one() -> Self {
        Self::one()
    }
}

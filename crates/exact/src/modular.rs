//! Arithmetic modulo a prime that fits a machine word.

use std::borrow::Borrow;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// An element of a [`Field`], in Montgomery's form: x is held as x · 2^64 mod p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Residue(u64);

impl Residue {
    pub const ZERO: Self = Self(0);

    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }
}

/// The integers modulo a prime p.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    prime: u64,
    /// −1/p modulo 2^64.
    negated_inverse: u64,
    /// 2^128 modulo p.
    radix_squared: u64,
}

impl Field {
    /// The primes lie just below 2^`BITS`.
    pub const BITS: u32 = 59;
    /// So many products can be added before one reduction.
    const PRODUCTS_PER_REDUCTION: usize = 1 << (64 - Self::BITS);

    /// The fields in which `denominator` can be inverted, from the largest prime down.
    pub fn avoiding(denominator: impl Borrow<BigInt>) -> impl Iterator<Item = Self> {
        let odd_numbers = (1 << (Self::BITS - 2)..1 << (Self::BITS - 1)).rev();
        odd_numbers
            .map(|half| Self::modulo(2 * half + 1))
            .filter(move |field| field.is_prime() && !field.integer(denominator.borrow()).is_zero())
    }

    pub fn modulo(prime: u64) -> Self {
        // Each step of Newton's iteration doubles the number of correct bits.
        let refine = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(prime.wrapping_mul(x)));
        let radix = (1u128 << 64) % u128::from(prime);
        Self {
            prime,
            negated_inverse: (0..6).fold(1, refine).wrapping_neg(),
            radix_squared: (radix * radix % u128::from(prime)) as u64,
        }
    }

    /// The test of Miller and Rabin, which with these bases is never wrong below 2^64.
    fn is_prime(&self) -> bool {
        let twos = (self.prime - 1).trailing_zeros();
        let minus_one = self.neg(self.one());
        let bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        bases.into_iter().all(|base| {
            let first = self.pow(self.natural(base), (self.prime - 1) >> twos);
            let squares = std::iter::successors(Some(first), |&x| Some(self.mul(x, x)));
            first == self.one() || squares.take(twos as usize).any(|x| x == minus_one)
        })
    }

    pub fn prime(&self) -> u64 {
        self.prime
    }

    pub fn one(&self) -> Residue {
        self.natural(1)
    }

    pub fn natural(&self, n: u64) -> Residue {
        self.reduce(u128::from(n) * u128::from(self.radix_squared))
    }

    pub fn integer(&self, n: &BigInt) -> Residue {
        if let Some(small) = n.to_i64() {
            return self.natural(small.rem_euclid(self.prime.cast_signed()).cast_unsigned());
        }
        let remainder = n.mod_floor(&self.prime.into());
        self.natural(remainder.to_u64().expect("it is less than the prime"))
    }

    /// A nonzero element.
    pub fn random(&self, random: &mut fastrand::Rng) -> Residue {
        Residue(random.u64(1..self.prime))
    }

    /// The representative in 0..p.
    pub fn representative(&self, x: Residue) -> u64 {
        self.reduce(x.0.into()).0
    }

    pub fn add(&self, a: Residue, b: Residue) -> Residue {
        self.wrap(a.0.wrapping_add(b.0))
    }

    pub fn sub(&self, a: Residue, b: Residue) -> Residue {
        self.wrap(a.0.wrapping_add(self.prime).wrapping_sub(b.0))
    }

    pub fn neg(&self, a: Residue) -> Residue {
        self.sub(Residue::ZERO, a)
    }

    pub fn mul(&self, a: Residue, b: Residue) -> Residue {
        self.reduce(u128::from(a.0) * u128::from(b.0))
    }

    /// The reciprocal, by Fermat's little theorem. It costs a hundred products.
    pub fn inverse(&self, a: Residue) -> Residue {
        self.pow(a, self.prime - 2)
    }

    pub fn div(&self, a: Residue, b: Residue) -> Residue {
        self.mul(a, self.inverse(b))
    }

    pub fn pow(&self, mut base: Residue, mut exponent: u64) -> Residue {
        let mut power = self.one();
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent /= 2;
        }
        power
    }

    /// A square root of 2, for the primes that have a formula for it.
    pub fn root_of_two(&self) -> Option<Residue> {
        (self.prime % 8 == 7).then(|| self.pow(self.natural(2), (self.prime + 1) / 4))
    }

    /// The power of a nonzero element, for an exponent of either sign.
    pub fn signed_pow(&self, base: Residue, exponent: i32) -> Residue {
        let order = (self.prime - 1).cast_signed();
        self.pow(base, i64::from(exponent).rem_euclid(order).cast_unsigned())
    }

    /// Σ aᵢ bᵢ, as far as the shorter one goes.
    #[inline]
    pub fn dot(&self, a: &[Residue], b: &[Residue]) -> Residue {
        let short_dot = |a: &[Residue], b: &[Residue]| {
            let products = (a.iter().zip(b)).map(|(a, b)| u128::from(a.0) * u128::from(b.0));
            self.reduce(products.fold(0, u128::wrapping_add))
        };
        let size = Self::PRODUCTS_PER_REDUCTION;
        if b.len() <= size {
            return short_dot(a, b);
        }
        let parts = a.chunks(size).zip(b.chunks(size));
        parts.fold(Residue::ZERO, |sum, (a, b)| self.add(sum, short_dot(a, b)))
    }

    /// The value at `x` of the polynomial with these coefficients, in ascending order.
    pub fn horner(&self, coefficients: &[Residue], x: Residue) -> Residue {
        let step = |value, &c| self.add(self.mul(value, x), c);
        coefficients.iter().rev().fold(Residue::ZERO, step)
    }

    /// n / 2^64 modulo p, for n < p · 2^64.
    fn reduce(&self, n: u128) -> Residue {
        let multiple = (n as u64).wrapping_mul(self.negated_inverse);
        let divisible = n.wrapping_add(u128::from(multiple) * u128::from(self.prime));
        self.wrap((divisible >> 64) as u64)
    }

    /// n modulo p, for n < 2p.
    fn wrap(&self, n: u64) -> Residue {
        Residue(n.min(n.wrapping_sub(self.prime)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_those_of_the_tables() {
        let gaps = |denominator: u64| -> Vec<u64> {
            let denominator = BigInt::from(denominator);
            let fields = Field::avoiding(&denominator).take(4);
            fields.map(|field| (1 << 59) - field.prime()).collect()
        };
        assert_eq!(gaps(1), [55, 99, 225, 427]);
        assert_eq!(gaps(3 * ((1 << 59) - 99)), [55, 225, 427, 517]);
    }

    #[test]
    fn a_long_sum_of_the_largest_products_does_not_overflow() {
        let field = Field::avoiding(BigInt::from(1)).next().unwrap();
        let largest = [Residue(field.prime() - 1); 100];
        let square = field.mul(largest[0], largest[0]);
        let expected = field.mul(field.natural(100), square);
        assert_eq!(field.dot(&largest, &largest), expected);
    }
}

//! From residues modulo several primes back to integers and fractions.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::modular::{Field, Residue};

/// A list of numbers, known modulo a product of primes.
pub(crate) struct Remainders {
    modulus: BigInt,
    values: Vec<BigInt>,
}

impl Remainders {
    /// Nothing is known yet about `count` numbers.
    pub fn new(count: usize) -> Self {
        Self {
            modulus: BigInt::one(),
            values: vec![BigInt::zero(); count],
        }
    }

    pub fn modulus(&self) -> &BigInt {
        &self.modulus
    }

    /// Takes in the residues modulo one more prime, by the Chinese remainder theorem.
    pub fn include(&mut self, field: &Field, residues: &[Residue]) {
        let inverse = field.inverse(field.integer(&self.modulus));
        for (value, &residue) in self.values.iter_mut().zip(residues) {
            if !(value.is_zero() && residue.is_zero()) {
                let digit = field.mul(field.sub(residue, field.integer(value)), inverse);
                *value += &self.modulus * field.representative(digit);
            }
        }
        self.modulus *= field.prime();
    }

    /// The numbers, if they are integers smaller than half the modulus.
    pub fn integers(&self) -> impl Iterator<Item = BigInt> {
        self.values.iter().map(|value| self.nearest(value.clone()))
    }

    /// A guess at the numbers times their least common denominator, if they are fractions.
    /// There is none while the modulus is too small.
    pub fn numerators(&self) -> Option<Vec<BigInt>> {
        // The margin makes a wrong guess rare.
        let small = self.modulus.bits() / 2 - 8;
        let mut denominator = BigInt::one();
        for value in self.values.iter().filter(|value| !value.is_zero()) {
            // Wang's method: stop Euclid's algorithm at the first small remainder.
            let mut r0 = self.modulus.clone();
            let mut r1 = self.nearest(value * &denominator).abs();
            let (mut d0, mut d1) = (BigInt::zero(), BigInt::one());
            while r1.bits() > small {
                let (quotient, remainder) = r0.div_rem(&r1);
                (r0, r1) = (r1, remainder);
                (d1, d0) = (d0 - quotient * &d1, d1);
            }
            denominator *= d1.abs();
            if denominator.bits() > small {
                return None;
            }
        }
        let numerator = |value| self.nearest(value * &denominator);
        Some(self.values.iter().map(numerator).collect())
    }

    /// The representative nearest to zero of a number that is not negative.
    fn nearest(&self, value: BigInt) -> BigInt {
        let value = value % &self.modulus;
        if &value << 1 > self.modulus {
            value - &self.modulus
        } else {
            value
        }
    }
}

//! From Q(√2)[1/π] to numbers: rigorous enclosures, and correct rounding.

use std::cell::RefCell;
use std::collections::HashMap;

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::{Monomial, Poly, Rational, Var};

/// Two multiples of 2^-`bits` between which 1/π lies. They differ by at most 2^(1 − `bits`).
pub fn inverse_pi(bits: u32) -> (Rational, Rational) {
    thread_local! {
        // Rounding a large stencil asks for the same bounds a million times.
        static KNOWN: RefCell<HashMap<u32, (Rational, Rational)>> = RefCell::default();
    }
    KNOWN.with_borrow_mut(|known| known.entry(bits).or_insert_with(|| machin(bits)).clone())
}

fn machin(bits: u32) -> (Rational, Rational) {
    // Machin's formula is π = 16 arctan(1/5) − 4 arctan(1/239).
    let unit = BigInt::one() << (bits + 32);
    let (fifth, fifth_error) = scaled_arccotangent(5, &unit);
    let (small, small_error) = scaled_arccotangent(239, &unit);
    let pi: BigInt = 16 * fifth - 4 * small;
    let error = 16 * fifth_error + 4 * small_error;

    let scaled_one = unit << bits;
    let multiple = |n: BigInt| Rational::new(n, BigInt::one() << bits);
    let lower = &scaled_one / (&pi + error);
    let upper = &scaled_one / (&pi - error) + 1;
    (multiple(lower), multiple(upper))
}

/// `unit` · arctan(1/`x`) by its alternating series, and a bound on the error.
fn scaled_arccotangent(x: u32, unit: &BigInt) -> (BigInt, u32) {
    let (mut sum, mut power, mut count) = (BigInt::zero(), unit / x, 0u32);
    while !power.is_zero() {
        let term = &power / (2 * count + 1);
        sum += if count % 2 == 0 { term } else { -term };
        power /= x * x;
        count += 1;
    }
    // Each term was rounded down by less than 1, and the tail is smaller than 1.
    (sum, count + 1)
}

impl Poly {
    /// Bounds on the value, from enclosures of 1/π and √2 to `bits` bits (at least 3).
    /// There are none if another indeterminate occurs.
    pub fn enclosure(&self, bits: u32) -> Option<(Rational, Rational)> {
        let [lower, upper] = self.unreduced_enclosure(bits)?;
        Some((lower.reduced(), upper.reduced()))
    }

    /// Reducing the fractions would take most of the time of rounding.
    fn unreduced_enclosure(&self, bits: u32) -> Option<[Rational; 2]> {
        let (low, high) = inverse_pi(bits);
        let mut sums = [Rational::zero(), Rational::zero()];
        for (monomial, factor) in &self.terms {
            if monomial.without_numbers() != Monomial::ONE {
                return None;
            }
            let exponent = monomial.exponent(Var::InvPi);
            let mut bounds = [low.pow(exponent), high.pow(exponent)];
            if exponent < 0 {
                bounds.reverse();
            }
            if monomial.exponent(Var::Sqrt2) == 1 {
                let unit = BigInt::one() << bits;
                let root = (BigInt::one() << (2 * bits + 1)).sqrt();
                bounds[0] *= Rational::new(root.clone(), unit.clone());
                bounds[1] *= Rational::new(root + 1, unit);
            }
            if factor.is_negative() {
                bounds.reverse();
            }
            for (sum, power) in sums.iter_mut().zip(bounds) {
                let above = factor.numer() * power.numer();
                let below = factor.denom() * power.denom();
                *sum = Rational::new_raw(
                    sum.numer() * &below + above * sum.denom(),
                    sum.denom() * below,
                );
            }
        }
        Some(sums)
    }

    /// The terms in the indeterminates other than √2 and 1/π, each with its coefficient correctly rounded.
    pub fn rounded_terms(&self) -> impl Iterator<Item = (Monomial, f64)> {
        // Those two are the last indeterminates, so terms that differ only in them are neighbours.
        let rest = |(monomial, _): &(Monomial, Rational)| monomial.without_numbers();
        let groups = self.terms.chunk_by(move |a, b| rest(a) == rest(b));
        groups.map(move |terms| {
            let monomial = rest(&terms[0]);
            let number = terms.iter().cloned().collect::<Self>() * monomial.inverse();
            (monomial, number.to_f64().expect("only numbers are left"))
        })
    }

    /// The double nearest to the value, unless an indeterminate other than √2 and 1/π occurs.
    pub fn to_f64(&self) -> Option<f64> {
        if let Some(value) = self.as_rational() {
            return value.to_f64();
        }
        // The value is irrational, so it is no tie, and a narrow enough enclosure decides.
        let mut bits = 96;
        loop {
            let [lower, upper] = self.unreduced_enclosure(bits)?;
            if lower.to_f64() == upper.to_f64() {
                return lower.to_f64();
            }
            bits *= 2;
        }
    }
}

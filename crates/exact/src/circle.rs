//! Whether a polynomial keeps its roots in the unit disc while a parameter runs round the circle.
//!
//! Let P* be P with its coefficients conjugated and reversed. Schur's transform of P = a₀ + … + aₙ λⁿ
//! is Q = (āₙ P − a₀ P*) / λ, and its leading coefficient is |aₙ|² − |a₀|². The roots of P lie in the
//! closed disc just if that is positive and those of Q do, or Q is zero and those of P′ do.

use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::arithmetic::common_denominator;
use crate::bernstein::taylor_shift;
use crate::evaluation::exponent_range;
use crate::{OverLimit, Poly, Var};

/// The coefficients of a Laurent polynomial, with that of t⁰ in the middle. Reversal conjugates it.
type Laurent = Vec<BigInt>;

/// The range of sin²(θ/2) is halved at most so often.
const DEPTH: u32 = 32;

/// An angle θ in [0, π] at or beside which a root lies outside the unit circle, for `t` = exp(iθ).
/// The `coefficients` run from λ⁰ upwards, and are rational Laurent polynomials in `t`.
///
/// The arithmetic is exact, so it does not matter how close to the circle the root stays. Beside 0
/// and π none is missed. Elsewhere, one is only if it leaves for less than 2⁻³² in sin²(θ/2).
///
/// # Errors
/// If that would take more than about `limit` products of machine words.
pub fn escaping_root(coefficients: &[Poly], t: Var, limit: u64) -> Result<Option<f64>, OverLimit> {
    let mut p = in_integers(coefficients, t);
    if cost(&p) > limit as f64 {
        return Err(OverLimit);
    }
    let mut leading: Vec<Laurent> = Vec::new();
    while let [first, .., last] = &p[..] {
        let transform = |(a, b): (&Laurent, &Laurent)| {
            let (plus, minus) = (times_conjugate(a, last), times_conjugate(first, b));
            let entry = plus.into_iter().zip(minus).map(|(x, y)| x - y).collect();
            // As in Bareiss's elimination, this keeps the degrees from doubling.
            match &leading[..] {
                [.., divisor, _] => quotient(entry, divisor),
                _ => entry,
            }
        };
        let pairs = p[1..].iter().zip(p.iter().rev().skip(1));
        let q = pairs.map(transform).collect_vec();
        let lead = &q[q.len() - 1];
        if let Some(padding) = lead.iter().position(|c| !c.is_zero()) {
            let lead = lead[padding..lead.len() - padding].to_vec();
            if let Some(square) = negative_place(&in_half_angles(&lead), DEPTH) {
                return Ok(Some(2.0 * square.sqrt().asin()));
            }
            leading.push(lead);
            p = q;
        } else if q.iter().flatten().all(Zero::is_zero) {
            let derive = |(n, a): (usize, &Laurent)| a.iter().map(|c| c * n).collect();
            p = p.iter().enumerate().skip(1).map(derive).collect();
            leading.clear();
        } else {
            // The product of the roots is on the circle, and for general θ not all of them are.
            return Ok(Some(0.0));
        }
    }
    Ok(None)
}

/// The polynomial times an integer and a power of √t.
pub(crate) fn in_integers(coefficients: &[Poly], t: Var) -> Vec<Laurent> {
    let denominator = common_denominator(coefficients);
    let (low, high) = exponent_range(coefficients, t).into_inner();
    let dense = |a: &Poly| {
        let mut dense = vec![BigInt::zero(); (high - low + 1) as usize];
        for (m, numerator) in a.numerators(&denominator) {
            dense[(m.exponent(t) - low) as usize] = numerator;
        }
        dense
    };
    coefficients.iter().map(dense).collect()
}

/// The k-th transform is 2k times as long as the polynomial, and so are its integers.
fn cost(p: &[Laurent]) -> f64 {
    let words = p.iter().flatten().map(BigInt::bits).fold(0, u64::max) as f64 / 64.0;
    let step = |k: usize| {
        let growth = (2 * k - 2).max(1) as f64;
        let products = 3.0 * (p.len() - k) as f64 * (growth * p[0].len() as f64).powi(2);
        products * (20.0 + (growth * words).powi(2))
    };
    (1..p.len()).map(step).sum()
}

fn times_conjugate(a: &Laurent, b: &Laurent) -> Laurent {
    let mut product = vec![BigInt::zero(); a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
        for (sum, y) in product[i..].iter_mut().zip(b.iter().rev()) {
            *sum += x * y;
        }
    }
    product
}

fn quotient(mut a: Laurent, divisor: &Laurent) -> Laurent {
    let length = a.len() + 1 - divisor.len();
    for i in 0..length {
        let digit = &a[i] / &divisor[0];
        for (rest, d) in a[i + 1..].iter_mut().zip(&divisor[1..]) {
            *rest -= &digit * d;
        }
        a[i] = digit;
    }
    assert!(a.drain(length..).all(|rest| rest.is_zero()));
    a
}

/// A real Laurent polynomial in the Bernstein basis of x = sin²(θ/2), as the cᵢ of Σ cᵢ xⁱ (1 − x)ᵈ⁻ⁱ.
fn in_half_angles(real: &Laurent) -> Vec<BigInt> {
    // The transform is even in z = −i tan(θ/2).
    alternate(cayley(real.clone()).into_iter().step_by(2).collect())
}

/// f((1 − z)/(1 + z)) with its denominator cleared. The fraction is 2/(1 + z) − 1.
pub(crate) fn cayley(f: Vec<BigInt>) -> Vec<BigInt> {
    let mut f = reversed(alternate(upper_half(alternate(f))));
    taylor_shift(&mut f);
    f
}

/// f(−y).
fn alternate(mut f: Vec<BigInt>) -> Vec<BigInt> {
    f.iter_mut().skip(1).step_by(2).for_each(|c| *c *= -1);
    f
}

/// A point of [0, 1] at or beside which the polynomial with these Bernstein coefficients is negative.
fn negative_place(f: &[BigInt], depth: u32) -> Option<f64> {
    let mut nonzero = f.iter().filter(|c| !c.is_zero());
    if nonzero.next()?.is_negative() {
        Some(0.0)
    } else if nonzero.next_back()?.is_negative() {
        Some(1.0)
    } else if depth > 0 && nonzero.any(Signed::is_negative) {
        let upper = |f| negative_place(&upper_half(f), depth - 1).map(|x| (1.0 + x) / 2.0);
        let lower = upper(reversed(f.to_vec())).map(|x| 1.0 - x);
        lower.or_else(|| upper(f.to_vec()))
    } else {
        None
    }
}

/// f(1 + 2y). On Bernstein coefficients, this stretches [1/2, 1] to [0, 1].
fn upper_half(mut f: Vec<BigInt>) -> Vec<BigInt> {
    taylor_shift(&mut f);
    f.into_iter().enumerate().map(|(n, c)| c << n).collect()
}

fn reversed(mut f: Vec<BigInt>) -> Vec<BigInt> {
    f.reverse();
    f
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ratio;

    fn escape(roots: &[Poly]) -> Option<f64> {
        let factors = roots.iter().map(|root| Poly::from(Var::Lambda) - root);
        let p: Poly = factors.product();
        let coefficients = (0..=roots.len() as i32).map(|n| p.coefficient(Var::Lambda, n));
        escaping_root(&coefficients.collect_vec(), Var::Tx, u64::MAX).unwrap()
    }

    fn cosine() -> Poly {
        (Poly::power(Var::Tx, -1) + Var::Tx) / 2
    }

    #[test]
    fn the_faintest_excess_is_found_where_it_is() {
        let tiny = Poly::from(ratio(1, 10)).pow(8);
        let touching = 1 - (cosine() - ratio(1, 3)).pow(2) / 2;
        assert_eq!(escape(std::slice::from_ref(&touching)), None);
        let angle = escape(&[touching + &tiny]).unwrap();
        assert!((angle.cos() - 1.0 / 3.0).abs() < 1e-3);

        let long = 1 + (1 - cosine()).pow(9) * (cosine() - 1 + tiny.pow(5)) / 1024;
        assert_eq!(escape(&[long]), Some(0.0));
    }

    #[test]
    fn random_products_escape_just_if_a_factor_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut escapes = 0;
        for _ in 0..300 {
            // The largest size of (a tᵐ + b tⁿ)/4 is (|a| + |b|)/4.
            let sizes = [(4, 0), (4, 0), (2, 2), (3, 1), (1, 2), (0, 0), (3, 2)];
            let sizes = (0..random.usize(1..7)).map(|_| random.choice(sizes).unwrap());
            let sizes = sizes.collect_vec();
            let mut root = |&(a, b): &(i64, i64)| {
                let (m, sign) = (random.i32(0..2), random.choice([-1, 1]).unwrap());
                Poly::power(Var::Tx, m) * (a * sign + b * Poly::power(Var::Tx, -1)) / 4
            };
            let roots = sizes.iter().map(&mut root).collect_vec();
            let expected = sizes.contains(&(3, 2));
            assert_eq!(escape(&roots).is_some(), expected, "{roots:?}");
            escapes += usize::from(expected);
        }
        assert!((50..250).contains(&escapes));
    }

    #[test]
    fn roots_that_mirror_each_other_in_the_circle_escape() {
        assert!(escape(&[2.into(), ratio(1, 2).into()]).is_some());
        assert!(escape(&[2.into(), ratio(-1, 2).into()]).is_some());
    }
}

//! Whether one root of a polynomial leaves the unit circle as a parameter leaves 1, from its series.
//!
//! With λ = (1 − z)/(1 + z) and t = (1 − s)/(1 + s), the root is a power series z(s) with rational
//! coefficients. On the circle s is imaginary, so the first even term gives the sign of Re z.

use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::circle::{cayley, in_integers};
use crate::{Poly, Rational, Var};

/// The series is followed up to this power.
const HIGHEST: usize = 20;

/// The coefficients of a polynomial in z and s, by the power of z and then of s.
type Curve = Vec<Vec<BigInt>>;

/// Whether a root λ = exp(i `rate` θ + O(θ²)) lies outside the unit circle for all small θ, where
/// `t` = exp(iθ). The `coefficients` are as for [`escaping_root`](crate::escaping_root), which
/// tells more, but takes far longer on a large polynomial.
///
/// A yes is certain. So is a no, if just one root has this rate, and |λ| − 1 is not O(θ²²).
pub fn branch_escapes(coefficients: &[Poly], t: Var, rate: &Rational) -> bool {
    let in_s = in_integers(coefficients, t)
        .into_iter()
        .map(cayley)
        .collect_vec();
    let mut f = along_z(&in_s, cayley);
    scale(&mut f, |_, b| rate.denom().pow(b));
    f = shifted(&blown_up(&f), rate.numer());
    let Some(slope) = f.get(1).map(|row| row[0].clone()) else {
        return false;
    };
    if !f[0][0].is_zero() || slope.is_zero() {
        return false;
    }
    // In units of the slope for z, and of its square for s, the series has integer coefficients.
    scale(&mut f, |a, b| slope.pow((a + 2 * b).saturating_sub(2)));
    f[1][0] = 1.into();
    for power in 2..=HIGHEST {
        f = blown_up(&f);
        let term = -&f[0][0];
        if power % 2 == 0 && !term.is_zero() {
            return (term * slope).is_negative() == (power % 4 == 0);
        }
        f = shifted(&f, &term);
    }
    false
}

/// f(s z, s) without its common power of s, cut off where it no longer matters.
fn blown_up(f: &Curve) -> Curve {
    let order = |(a, row): (usize, &Vec<BigInt>)| Some(a + row.iter().position(|c| !c.is_zero())?);
    let lowest = f.iter().enumerate().filter_map(order).min().unwrap_or(0);
    let row = |(a, row): (usize, &Vec<BigInt>)| {
        let entry = |b: usize| row.get((b + lowest).checked_sub(a)?).cloned();
        (0..HIGHEST).map(|b| entry(b).unwrap_or_default()).collect()
    };
    f.iter().enumerate().map(row).collect()
}

/// f(z + `by`, s).
fn shifted(f: &Curve, by: &BigInt) -> Curve {
    along_z(f, |mut line| {
        for start in 1..line.len() {
            for a in (start..line.len()).rev() {
                let carried = &line[a] * by;
                line[a - 1] += carried;
            }
        }
        line
    })
}

fn scale(f: &mut Curve, factor: impl Fn(u32, u32) -> BigInt) {
    for (a, row) in (0..).zip(f) {
        let terms = (0..).zip(row).filter(|(_, c)| !c.is_zero());
        terms.for_each(|(b, c)| *c *= factor(a, b));
    }
}

/// Lets `change` act on the factor of each power of s.
fn along_z(f: &Curve, change: impl Fn(Vec<BigInt>) -> Vec<BigInt>) -> Curve {
    let transposed = |f: &Curve| -> Curve {
        let column = |j: usize| f.iter().map(|row| row[j].clone()).collect();
        (0..f[0].len()).map(column).collect()
    };
    transposed(&transposed(f).into_iter().map(change).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ratio;

    #[test]
    fn taylor_polynomials_of_the_exponential_leave_the_circle_by_their_degree() {
        let (lambda, inverse) = (Poly::from(Var::Lambda), Poly::power(Var::Tx, -1));
        let y = (&inverse - Var::Tx) * ratio(3, 14);
        for degree in 1..=18 {
            let root = (1..=degree)
                .rev()
                .fold(Poly::one(), |tail, n| 1 + &y * tail / n);
            let others = (&lambda - &inverse) * (&lambda - ratio(1, 3)) * (2 - &lambda);
            let p = (&lambda - root) * others;
            let coefficients = (0..=4).map(|n| p.coefficient(Var::Lambda, n)).collect_vec();
            let escapes = |rate| branch_escapes(&coefficients, Var::Tx, &rate);
            assert_eq!(
                escapes(ratio(-3, 7)),
                matches!(degree % 4, 1 | 2),
                "{degree}"
            );
            assert!(!escapes(ratio(-1, 1)) && !escapes(ratio(3, 7)));
        }
    }
}

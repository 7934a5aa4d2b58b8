//! Polynomials in one indeterminate modulo a prime: their common factors and their roots.
//!
//! A polynomial is its coefficients in ascending order, of which the last is not zero.

use itertools::Itertools;

use crate::modular::{Field, Residue};

/// A greatest common divisor. Here the coefficients may end in zeros.
pub fn gcd(field: &Field, a: Vec<Residue>, b: Vec<Residue>) -> Vec<Residue> {
    let (mut a, mut b) = (trimmed(a), trimmed(b));
    while !b.is_empty() {
        let (_, remainder) = divide(field, a, &b);
        (a, b) = (b, remainder);
    }
    a
}

/// The roots that lie in the field, with their multiplicities.
pub fn roots(field: &Field, f: Vec<Residue>) -> Vec<(Residue, usize)> {
    // Every element is a root of x^p − x. Half of them make x + a a square, which splits a factor.
    let mut frobenius = power(field, Residue::ZERO, field.prime(), &f);
    frobenius.resize(frobenius.len().max(2), Residue::ZERO);
    frobenius[1] = field.sub(frobenius[1], field.one());
    let (mut factors, mut roots) = (vec![gcd(field, f.clone(), frobenius)], Vec::new());
    let mut random = fastrand::Rng::with_seed(0);
    while let Some(factor) = factors.pop() {
        match factor[..] {
            [] | [_] => {}
            [constant, slope] => roots.push(field.neg(field.div(constant, slope))),
            _ => {
                let mut sign = power(field, field.random(&mut random), field.prime() / 2, &factor);
                sign[0] = field.sub(sign[0], field.one());
                let part = gcd(field, factor.clone(), sign);
                factors.extend([divide(field, factor, &part).0, part]);
            }
        }
    }
    let multiplicity = |root: Residue| {
        let linear = [field.neg(root), field.one()];
        let quotients = std::iter::successors(Some(f.clone()), |f| {
            let (quotient, remainder) = divide(field, f.clone(), &linear);
            remainder.is_empty().then_some(quotient)
        });
        (root, quotients.count() - 1)
    };
    roots.into_iter().map(multiplicity).collect()
}

/// (x + `shift`) to a power, modulo a polynomial.
fn power(field: &Field, shift: Residue, exponent: u64, modulus: &[Residue]) -> Vec<Residue> {
    let product = |a: &[Residue], b: &[Residue]| {
        let mut product = vec![Residue::ZERO; a.len() + b.len()];
        for ((i, &a), (j, &b)) in a.iter().enumerate().cartesian_product(b.iter().enumerate()) {
            product[i + j] = field.add(product[i + j], field.mul(a, b));
        }
        divide(field, product, modulus).1
    };
    let mut power = vec![field.one()];
    for bit in (0..=exponent.ilog2()).rev() {
        power = product(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = product(&power, &[shift, field.one()]);
        }
    }
    power
}

/// The quotient and the remainder.
pub fn divide(
    field: &Field,
    mut f: Vec<Residue>,
    divisor: &[Residue],
) -> (Vec<Residue>, Vec<Residue>) {
    let degree = divisor.len() - 1;
    let scale = match divisor[degree] == field.one() {
        true => field.one(),
        false => field.inverse(divisor[degree]),
    };
    for top in (degree..f.len()).rev() {
        f[top] = field.mul(f[top], scale);
        for (i, &c) in divisor[..degree].iter().enumerate() {
            f[top - degree + i] = field.sub(f[top - degree + i], field.mul(f[top], c));
        }
    }
    let quotient = f.split_off(degree.min(f.len()));
    (trimmed(quotient), trimmed(f))
}

fn trimmed(mut f: Vec<Residue>) -> Vec<Residue> {
    while f.pop_if(|c| c.is_zero()).is_some() {}
    f
}

//! Polynomials in the parameters of a gas and of a step. Each parameter stands for any positive number.

use std::cmp::Ordering;

use active_flux_exact::{Monomial, Poly, Rational, Var, ratio};
use itertools::Itertools;

pub const DENSITY: Var = Var::R;
pub const SOUND_SPEED: Var = Var::S;
pub const TIME_STEP: Var = Var::Nu;
/// A step divides by both γ and γ − 1, so each is an indeterminate. [`normal`] knows how they are related.
pub const GAMMA: Var = Var::Lambda;
pub const GAMMA_LESS_ONE: Var = Var::Xi;

/// The one form of `f` that is a power of γ times a polynomial in γ − 1 which γ does not divide.
pub fn normal(f: &Poly) -> Poly {
    let without = |f: &Poly, var: Var, value: Poly| {
        let factor = Poly::power(var, f.low_degree(var));
        let rest = f * Poly::power(var, -f.low_degree(var));
        (rest.substitute(var, value), factor)
    };
    let (f, first) = without(f, GAMMA_LESS_ONE, Poly::from(GAMMA) - 1);
    let (f, second) = without(&f, GAMMA, Poly::from(GAMMA_LESS_ONE) + 1);
    f * (first * second)
}

/// How `f` compares with 0 for all parameters, if the signs of its coefficients show that.
pub fn sign(f: &Poly) -> Option<Ordering> {
    let signs = f.terms().iter().map(|(_, c)| c.cmp(&ratio(0, 1)));
    let sign = signs.dedup().at_most_one().ok()?;
    Some(sign.unwrap_or(Ordering::Equal))
}

/// The positive root of a single term that is a square.
pub fn root(f: &Poly) -> Option<Poly> {
    let [(monomial, c)] = f.terms() else {
        return None;
    };
    let half = Monomial::from_iter(monomial.powers().map(|(var, n)| (var, n / 2)));
    let number = (*c > ratio(0, 1)).then(|| Rational::new(c.numer().sqrt(), c.denom().sqrt()))?;
    Some(Poly::term(half, number)).filter(|root| root.pow(2) == *f)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_values_have_one_form() {
        let [gamma, less] = [GAMMA, GAMMA_LESS_ONE].map(Poly::from);
        assert_eq!(normal(&(&gamma - 1)), less);
        assert_eq!(normal(&(&gamma - &less - 1)), Poly::zero());
        // The enthalpy p + p / (γ − 1), with p = 1 / γ.
        let enthalpy = (1 + Poly::power(GAMMA_LESS_ONE, -1)) / GAMMA;
        assert_eq!(normal(&enthalpy), Poly::power(GAMMA_LESS_ONE, -1));
    }

    #[test]
    fn a_sign_or_a_root_holds_for_all_parameters_or_is_not_given() {
        let [gamma, density] = [GAMMA, DENSITY].map(Poly::from);
        assert_eq!(sign(&normal(&(1 - 2 * &gamma))), Some(Ordering::Less));
        assert_eq!(sign(&normal(&(2 - &gamma))), None);
        assert_eq!(root(&(density.pow(2) * 4 / 9)), Some(2 * &density / 3));
        for other in [density.clone(), 2.into(), (-4).into(), 0.into()] {
            assert_eq!(root(&other), None);
        }
    }
}

//! Polynomials, matrices and 1/π, each against a second route to the same value.

use active_flux_exact::{Matrix, Monomial, Poly, Rational, Var, inverse_pi, ratio};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const VARS: [Var; 3] = [Var::NuX, Var::Tx, Var::InvPi];

fn poly() -> impl Strategy<Value = Poly> {
    let term = ([-2..3, -2..3, -2..3], -9..10i64, 1..7i64).prop_map(|(exponents, n, d)| {
        (
            Monomial::from_iter(VARS.into_iter().zip(exponents)),
            ratio(n, d),
        )
    });
    prop::collection::vec(term, 0..7).prop_map(Poly::from_iter)
}

fn point(var: Var) -> Rational {
    ratio(2 * var as i64 + 3, 101)
}

/// Evaluates term by term, with no polynomial arithmetic.
fn value(p: &Poly) -> Rational {
    let monomial = |m: &Monomial| {
        m.powers()
            .map(|(v, n)| point(v).pow(n))
            .product::<Rational>()
    };
    p.terms().iter().map(|(m, c)| c * monomial(m)).sum()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn arithmetic_commutes_with_evaluation(a in poly(), b in poly()) {
        prop_assert_eq!(value(&(&a + &b)), value(&a) + value(&b));
        prop_assert_eq!(value(&(&a - &b)), value(&a) - value(&b));
        prop_assert_eq!(value(&(&a * &b)), value(&a) * value(&b));
        prop_assert_eq!(value(&a.pow(3)), value(&a).pow(3));
        prop_assert_eq!(a.substitute_all(VARS.map(|v| (v, point(v)))).as_rational(), Some(value(&a)));
    }

    #[test]
    fn equal_polynomials_have_one_form(a in poly(), b in poly()) {
        prop_assert_eq!((&a + &b) * (&a - &b), a.pow(2) - b.pow(2));
        let parts = a.coefficients(Var::Tx).into_iter();
        prop_assert_eq!(parts.map(|(n, c)| c * Poly::power(Var::Tx, n)).sum::<Poly>(), a);
    }

    #[test]
    fn calculus_follows_its_rules(a in poly(), b in poly()) {
        let d = |p: &Poly| p.derivative(Var::Tx);
        prop_assert_eq!(d(&(&a * &b)), d(&a) * &b + &a * d(&b));
        prop_assert_eq!(d(&a).antiderivative(Var::Tx), Some(&a - a.coefficient(Var::Tx, 0)));
    }

    #[test]
    fn a_transposed_product_is_reversed(entries in prop::collection::vec(poly(), 12)) {
        let a = Matrix::from_fn(2, 3, |i, j| entries[3 * i + j].clone());
        let b = Matrix::from_fn(3, 2, |i, j| entries[6 + 2 * i + j].clone());
        prop_assert_eq!((&a * &b).transpose(), &b.transpose() * &a.transpose());
        prop_assert_eq!(&a * &Matrix::identity(3), a);
    }
}

#[test]
fn a_reciprocal_has_no_polynomial_antiderivative() {
    assert_eq!(Poly::power(Var::R, -1).antiderivative(Var::R), None);
}

#[test]
fn polynomials_are_written_as_formulas() {
    let p = Poly::power(Var::Tx, -2) * ratio(-3, 2) + Poly::power(Var::InvPi, -1) * Var::NuY - 1;
    assert_eq!(p.to_string(), "-3/2/t_x^2 - 1 + nu_y*pi");
    assert_eq!(Poly::zero().to_string(), "0");
}

/// π cut off after 50 decimals.
fn pi_from_below() -> Rational {
    let digits: Rational = "314159265358979323846264338327950288419716939937510"
        .parse()
        .unwrap();
    digits * ratio(1, 10).pow(50)
}

#[test]
fn the_enclosure_of_one_over_pi_is_true_and_tight() {
    let pi_from_above = pi_from_below() + ratio(1, 10).pow(50);
    for bits in 3..150 {
        let (lower, upper) = inverse_pi(bits);
        assert!(lower < pi_from_above.recip() && pi_from_below().recip() < upper);
        assert!(upper - lower <= ratio(1, 2).pow(bits.cast_signed() - 1));
    }
}

#[test]
fn rounding_is_correct_despite_cancellation() {
    let pi = Poly::power(Var::InvPi, -1);
    assert_eq!(pi.to_f64(), Some(std::f64::consts::PI));
    assert_eq!(Poly::from(ratio(1, 3)).to_f64(), Some(1.0 / 3.0));
    // The decimals of π from the 51st on.
    let tail = "0.58209749445923078164062862089986e-50".parse().ok();
    assert_eq!((pi - pi_from_below()).to_f64(), tail);
    assert_eq!(Poly::from(Var::X).to_f64(), None);
}

#[test]
fn terms_are_rounded_with_their_powers_of_pi() {
    let (nu, pi) = (Poly::from(Var::Nu), Poly::power(Var::InvPi, -1));
    let terms: Vec<_> = (&nu * (pi - 3) + ratio(1, 10)).rounded_terms().collect();
    let excess = "0.14159265358979323846".parse().unwrap();
    assert_eq!(terms, [(Monomial::ONE, 0.1), (nu.terms()[0].0, excess)]);
}

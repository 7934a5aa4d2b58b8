//! The claim about a gas, given wrong steps. `linearise` tests the steps that have no derivative.

use active_flux_exact::Matrix;
use active_flux_scheme::subcells;

use super::*;
use crate::claims::euler::{Observed, is_a_derivative, keeps_stationary_states};

#[test]
fn a_step_with_another_rate_or_a_drifting_vortex_fails() {
    let holds_with = |change: fn(&mut Observed)| {
        let mut observed = Observed::run(2).unwrap();
        change(&mut observed);
        holds(|witness| keeps_stationary_states(&observed, witness))
    };
    assert!(holds_with(|_| ()));
    assert!(!holds_with(|it| it.rate[(3, 3)] += tiny() * Var::NuX));
    assert!(!holds_with(
        |it| it.later[(7, 1)] += tiny() * Poly::power(Var::NuY, 4)
    ));
}

#[test]
fn a_rule_that_is_no_derivative_fails() {
    let passes = |rule: Matrix| holds(|witness| is_a_derivative(&rule, witness));
    let rule = subcells::derivative();
    assert!(passes(rule.clone()));
    assert!(!passes(rule.map(|weight| weight * (1 + tiny()))));
    assert!(!passes(rule.clone().less_identity(tiny())));
    assert!(!passes(rule.submatrix(&[0, 0], &[0, 1])));
}

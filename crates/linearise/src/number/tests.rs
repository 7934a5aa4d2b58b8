//! What has no derivative must not get one.

use super::*;
use crate::parameters::DENSITY;

/// A number with some value, and the slope x.
fn near(value: i64) -> Exact {
    Exact::new(Jet::new(value.into(), Slope::Linear(Var::X.into())))
}

fn whole(value: i32) -> Exact {
    Exact::ratio(value, 1)
}

fn slope(formula: impl FnOnce() -> Exact + Send) -> Option<Slope> {
    compute(None, || formula().jet())
        .unwrap()
        .map(|jet| jet.slope)
}

fn times_x(factor: impl Into<Poly>) -> Option<Slope> {
    Some(Slope::Linear(factor.into() * Var::X))
}

#[test]
fn smooth_functions_have_their_derivatives() {
    assert_eq!(slope(|| near(3) * near(5) - near(1)), times_x(7));
    assert_eq!(slope(|| near(3) / near(2)), times_x(ratio(-1, 4)));
    assert_eq!(slope(|| near(9).sqrt()), times_x(ratio(1, 6)));
    assert_eq!(slope(|| near(-2).abs()), times_x(-1));
    assert_eq!(slope(|| near(1).min(whole(2))), times_x(1));
    assert_eq!(slope(|| near(1).max(whole(2))), Some(Slope::Constant));
}

#[test]
fn a_kink_vanishes_only_in_a_product_with_something_small() {
    let kink = || near(0).abs();
    assert_eq!(slope(|| kink() * near(0)), times_x(0));
    assert_eq!(slope(|| kink() * kink()), times_x(0));
    assert_eq!(slope(|| kink() * near(1)), Some(Slope::Bounded));
    assert_eq!(slope(|| kink() - kink()), Some(Slope::Bounded));
    assert_eq!(slope(|| near(1).max(near(1))), Some(Slope::Bounded));
}

#[test]
fn what_is_undefined_stays_so_unless_it_is_not_chosen() {
    let pole = || whole(1) / near(0);
    let density = || Exact::new(Jet::constant(DENSITY));
    assert_eq!(slope(|| pole() * whole(0)), None);
    assert_eq!(slope(|| near(0).sqrt() * near(0)), None);
    assert_eq!(slope(|| density().min(whole(1))), None);
    assert_eq!(slope(|| near(0).if_above(whole(0), near(1), near(2))), None);
    assert_eq!(
        slope(|| pole().if_above(whole(0), near(1), near(1))),
        times_x(1)
    );
    assert_eq!(
        slope(|| density().if_above(whole(0), near(1), pole())),
        times_x(1)
    );
}

#[test]
fn a_branch_at_a_tie_gives_no_result() {
    let is_positive = |number: fn() -> Exact| compute(None, || number().any_above(whole(0)));
    assert_eq!(is_positive(|| near(1)), Some(true));
    assert_eq!(is_positive(|| near(-1).max(whole(0))), Some(false));
    assert_eq!(is_positive(|| near(0)), None);
    // Its slope is 0, but it is positive all the same.
    assert_eq!(is_positive(|| near(0) * near(0)), None);
    assert_eq!(is_positive(|| whole(1) / whole(0)), None);
}

#[test]
fn the_smaller_of_two_parameters_has_a_sign_and_no_more() {
    let least = || Exact::new(Jet::constant(DENSITY)).min(whole(1));
    let is_above = |bound| compute(None, || least().any_above(whole(bound)));
    assert_eq!([-1, 0, 1].map(is_above), [Some(true), Some(true), None]);
    assert_eq!(slope(|| least().min(near(0))), times_x(1));
    assert_eq!(slope(|| least() - least()), None);
}

#[test]
fn a_result_that_is_looked_up_has_the_shifts_of_its_own_cells() {
    let difference = |x: i8| near(1).shifted([x + 1, 2, 0]) - near(1).shifted([x, 0, -1]);
    let shift = |cell| Poly::from(Monomial::of(Var::SHIFT, cell));
    let later = || {
        let (_, mut doubles) = (difference(0), [0.0; Exact::DOUBLES]);
        (whole(2) * difference(-3)).pack(&mut doubles);
        Exact::unpack(&doubles)
    };
    assert_eq!(
        slope(later),
        times_x(2 * (shift([-2, 2, 0]) - shift([-3, 0, -1])))
    );
}

#[test]
fn a_power_of_the_time_step_that_was_left_out_cannot_come_back() {
    let results = compute(Some(1), || {
        let step = Exact::new(Jet::constant(TIME_STEP));
        let small = near(0) * step;
        [small + small * step, small * step / step].map(|it| it.jet().map(|jet| jet.slope))
    });
    assert_eq!(results, Some([times_x(TIME_STEP), None]));
}

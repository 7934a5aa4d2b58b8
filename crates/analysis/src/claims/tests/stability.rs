//! The certificates of stability, given schemes and steps that are not stable.

use super::*;
use crate::stability::{Cayley, Obstacle};

fn certify(scheme: &Stencil, nu: Rational) -> Result<(), Obstacle> {
    Cayley::at(scheme, &[nu.clone(), nu])?.certify().map(drop)
}

#[test]
fn the_certificate_fails_just_past_one_half() {
    let scheme = Stencil::active_flux(2);
    for nu in [ratio(51, 100), ratio(500_001, 1_000_000)] {
        assert!(matches!(
            certify(&scheme, nu),
            Err(Obstacle::Coefficient(11, _))
        ));
    }
}

/// The search in floating point finds EG2 stable at 0.279 and not at 0.28: see the tests of `cfl.rs`.
#[test]
fn the_certificate_finds_the_limit_of_another_scheme() {
    let eg2 = Builtin::named("eg2").unwrap().derive(2).unwrap();
    assert_eq!(certify(&eg2, ratio(279, 1000)), Ok(()));
    assert!(certify(&eg2, ratio(28, 100)).is_err());
}

/// The antidiffusion wins only for waves of more than 10^10 cells, where no sampling would look.
#[test]
fn the_certificate_notices_the_growth_of_very_long_waves() {
    let subject = with_scheme(|scheme| {
        let p = |x, y| at(PRESSURE, x, y);
        for (x, y, weight) in [(0, 0, 4), (2, 0, -1), (-2, 0, -1), (0, 2, -1), (0, -2, -1)] {
            add(scheme, p(0, 0), p(x, y), weight * tiny() * Var::NuX);
        }
    });
    fails("stability", &subject, "Hermite's matrix");
}

#[test]
fn the_certificate_refuses_a_scheme_without_mirror_symmetry() {
    let subject = perturbed(at(PRESSURE, 0, 0), at(PRESSURE, 2, 0), tiny());
    assert_eq!(
        certify(&subject.plane, ratio(1, 4)),
        Err(Obstacle::Asymmetric)
    );
    let subject = perturbed(at(PRESSURE, 1, 0), at(PRESSURE, 1, 0), tiny());
    fails("cfl-sharp", &subject, "1 - 4 nu");
}

/// The upwind scheme is stable up to 1/2 as well. Its distorted twin is unstable in a window alone.
#[test]
fn the_certificate_for_every_step_misses_no_window() {
    let upwind = || Builtin::named("upwind").unwrap().derive(2).unwrap();
    let mut subject = with_scheme(|scheme| *scheme = upwind());
    assert_eq!(
        verdict("stability-every-cfl", &subject).status,
        Status::Proved
    );
    fails("simple-eigenvalue", &subject, "divides");

    // The scheme gets a larger Courant number than ν, which passes 1/2 for ν from 0.25 to 0.46.
    let nu = Poly::from(Var::Nu);
    let hump = (&nu * (1 - 2 * &nu) * 8).pow(2);
    let stretched = upwind().at_courant(&[0, 1].map(|_| &nu * (1 + &hump)));
    let renamed = stretched.map_weights(|weight| weight.substitute(Var::Nu, Var::NuX));
    subject = with_scheme(|scheme| *scheme = renamed);
    assert_eq!(certify(&subject.plane, ratio(1, 10)), Ok(()));
    assert_eq!(certify(&subject.plane, ratio(49, 100)), Ok(()));
    fails("stability-every-cfl", &subject, "not shown positive");
}

#[test]
fn the_threshold_is_searched_for() {
    let subject = Subject::derive();
    let upwind = Builtin::named("upwind").unwrap().derive(3).unwrap();
    subject.space.set(upwind).unwrap();
    fails("threshold-3d", &subject, "0.396");
}

/// The same argument runs on a small scheme, which is stable on squares and has a limit of ν_x + ν_y = 1.
#[test]
fn the_claim_on_rectangles_needs_each_shape_and_both_axes() {
    let upwind = Builtin::Upwind.derive(2).unwrap();
    let with = |[x, y]: [Poly; 2]| {
        let apart = upwind.at_courant(&[Var::X, Var::Y]);
        let stretched =
            apart.map_weights(|weight| weight.substitute_all([(Var::X, &x), (Var::Y, &y)]));
        with_scheme(|scheme| *scheme = stretched)
    };
    let [x, y] = [Var::NuX, Var::NuY].map(Poly::from);
    let status = |id, subject: &Subject| verdict(id, subject).status;
    assert_eq!(
        status("stability-rectangles", &with([x.clone(), y.clone()])),
        Status::Proved
    );
    fails(
        "stability-rectangles",
        &with([x.clone(), &y / 2]),
        "swapping",
    );

    let gain = 1 + 8 * (&x - &y).pow(2);
    let only_on_squares = with([x * &gain, y * gain]);
    assert_eq!(
        status("stability-every-cfl", &only_on_squares),
        Status::Proved
    );
    fails(
        "stability-rectangles",
        &only_on_squares,
        "not shown positive",
    );
    fails("stability-thin-cells", &only_on_squares, "the ratio 3");
    fails("bounded-powers", &only_on_squares, "the ratio 10");
}

//! The claims about the moment schemes and triangles, given wrong schemes.

use active_flux_scheme::moments::Moments;

use super::*;
use crate::claims::Pace;

fn with_moments(change: impl FnOnce(&mut Moments)) -> Subject {
    let (subject, mut scheme) = (Subject::derive(), Moments::derive(3, 2));
    change(&mut scheme);
    subject.moments.set(vec![scheme]).unwrap();
    subject
}

#[test]
fn a_perturbed_correlation_fails_each_claim_about_the_moment_schemes() {
    let at = |site, moment| Unknown {
        moment: [moment, 0, 0],
        ..at(PRESSURE, site, 0)
    };
    let perturbed = |link, power| {
        with_moments(|scheme| {
            scheme.correlations.get_mut(&link).unwrap()[0] -= tiny() * Poly::power(Var::X, power)
        })
    };
    fails(
        "moments-conservation",
        &perturbed((at(0, 0), at(-2, 1)), 2),
        "keeps the average",
    );
    let subject = perturbed((at(0, 1), at(-2, 1)), 2);
    assert_eq!(
        verdict("moments-conservation", &subject).status,
        Status::Proved
    );
    fails("moments-order", &subject, "starts with the power 2k");
    fails("moments-stationary", &subject, "d/dx C(x) q");
    fails("moments-stability", &subject, "D C(x) = G(x) D");
    fails("moments-cfl-sharp", &subject, "det C(-1 - s)");
    for power in [0, 6] {
        fails(
            "moments-stability",
            &perturbed((at(1, 0), at(0, 1)), power),
            "C(0) = I",
        );
    }
}

#[test]
fn a_perturbed_operator_fails_each_claim_about_the_moment_schemes() {
    let block = (VELOCITY[0], VELOCITY[1], [true, true, false]);
    let subject = with_moments(|scheme| {
        *scheme.operator.get_mut(&block).unwrap() += tiny() * Var::X * Var::Y
    });
    for claim in CLAIMS
        .iter()
        .filter(|claim| claim.id.starts_with("moments") && claim.pace == Pace::Quick)
    {
        fails(claim.id, &subject, "moments-3 in 2D: the operator");
    }
}

#[test]
fn the_claims_on_triangles_fail_for_other_schemes() {
    let [uncorrected, corrected] = Subject::derive().triangles().clone();
    let with = |schemes: [&Stencil; 2]| {
        let subject = Subject::derive();
        subject
            .triangles
            .get_or_init(|| schemes.map(Stencil::clone));
        subject
    };
    fails(
        "triangles-instability",
        &with([&corrected; 2]),
        "is negative",
    );
    fails("triangles-stability", &with([&uncorrected; 2]), "no mode");
    fails(
        "triangles-stationary",
        &with([&uncorrected; 2]),
        "minor of order 17",
    );

    let average = active_flux_scheme::Half::Lower.average(VELOCITY[0]);
    let mut leaky = corrected.clone();
    add(&mut leaky, average, average, tiny());
    fails(
        "triangles-stationary",
        &with([&uncorrected, &leaky]),
        "left null vector",
    );

    // A point's row has no part in Omega, so this leaves the kernel as large as it was.
    let (mut drifting, node) = (corrected, at(PRESSURE, 1, 1));
    add(&mut drifting, node, node, tiny());
    fails(
        "triangles-stationary",
        &with([&uncorrected, &drifting]),
        "linear data",
    );
}

//! Each argument must fail for a scheme that is slightly wrong. The end-to-end test of
//! `active-flux verify` shows that they all hold for the right one.

mod gas;
mod relatives;
mod stability;

use active_flux_exact::{Poly, Rational, Var, ratio};
use active_flux_scheme::{
    Builtin, PRESSURE, Site, Stencil, Unknown, VELOCITY, evolution, means::Piecewise,
};

use super::verdict::{Checked, Witness};
use super::{CLAIMS, Status, Subject, Verdict, construction, paper, time_step};
use crate::order::order;

fn verdict(id: &str, subject: &Subject) -> Verdict {
    CLAIMS
        .iter()
        .find(|claim| claim.id == id)
        .unwrap()
        .check(subject)
}

/// Asserts that the claim fails at a step that has the given words.
#[track_caller]
fn fails(id: &str, subject: &Subject, step: &str) {
    let Verdict {
        status, witness, ..
    } = verdict(id, subject);
    assert_eq!(status, Status::Failed, "{id}: {witness:#?}");
    assert!(witness.last().unwrap().contains(step), "{id}: {witness:#?}");
}

fn holds(argument: impl FnOnce(&mut Witness) -> Checked) -> bool {
    argument(&mut Witness::default()).is_ok()
}

fn at(variable: usize, x: i32, y: i32) -> Unknown {
    Unknown::new(variable, Site([x, y, 0]))
}

/// Far below what floating point could notice.
fn tiny() -> Poly {
    ratio(1, 10).pow(20).into()
}

fn add(scheme: &mut Stencil, target: Unknown, source: Unknown, change: Poly) {
    *scheme
        .rows
        .get_mut(&target)
        .unwrap()
        .entry(source)
        .or_default() += change;
}

fn perturbed(target: Unknown, source: Unknown, change: Poly) -> Subject {
    with_scheme(|scheme| add(scheme, target, source, change))
}

fn with_scheme(change: impl FnOnce(&mut Stencil)) -> Subject {
    let mut subject = Subject::derive();
    change(&mut subject.plane);
    subject
}

#[test]
fn the_eigenvector_is_stationary_and_spans_the_kernel() {
    for id in ["stationary-eigenvector", "kernel-dimension"] {
        assert_eq!(verdict(id, &Subject::derive()).status, Status::Proved);
    }
}

#[test]
fn a_perturbed_weight_loses_the_stationary_states_and_the_vorticity() {
    let change = tiny() * Var::NuX * Var::NuY * Var::InvPi;
    let subject = perturbed(at(VELOCITY[0], 1, 1), at(VELOCITY[1], 0, 0), change);
    fails("stationary-eigenvector", &subject, "A Q = Q");
    fails("determinant", &subject, "(A - I) Q = 0");
    fails("kernel-dimension", &subject, "(A - I) Q = 0");
    fails("discrete-divergences", &subject, "is a line");
    fails("slip-degree", &subject, "annuls Q");
    for id in [
        "discrete-vorticity",
        "vorticity-squares",
        "vorticity-rectangles",
    ] {
        fails(id, &subject, "is a line");
    }
}

#[test]
fn a_second_stationary_mode_is_noticed() {
    let frozen = with_scheme(|scheme| {
        let nodes = scheme
            .rows
            .iter_mut()
            .filter(|(target, _)| target.site == Site([1, 1, 0]));
        nodes.for_each(|(&target, row)| *row = [(target, Poly::one())].into());
    });
    assert_eq!(
        verdict("stationary-eigenvector", &frozen).status,
        Status::Proved
    );
    fails("kernel-dimension", &frozen, "minor of order 11");
}

#[test]
fn an_invariant_that_is_no_curl_is_noticed() {
    let subject = with_scheme(|scheme| {
        // The unknown u at the nodes now stands for u + p.
        let (u, p) = (at(VELOCITY[0], 1, 1), at(PRESSURE, 1, 1));
        for (source, weight) in scheme.rows[&p].clone() {
            add(scheme, u, source, weight);
        }
        for (target, row) in scheme.rows.clone() {
            for (source, weight) in row.iter().filter(|(source, _)| source.in_first_cell() == u) {
                add(scheme, target, Unknown::new(PRESSURE, source.site), -weight);
            }
        }
    });
    fails("discrete-vorticity", &subject, "dv/dx - du/dy");
}

#[test]
fn a_vorticity_that_is_free_of_the_time_step_is_noticed() {
    let first_order = |weight: &Poly| {
        let terms = weight
            .terms()
            .iter()
            .filter(|(monomial, _)| monomial.degree() <= 1);
        terms.cloned().collect()
    };
    let euler = with_scheme(|scheme| *scheme = scheme.map_weights(first_order));
    fails("vorticity-time-step", &euler, "A(2) is not 0");
    fails("slip-degree", &euler, "degree 5");
}

#[test]
fn the_corrections_of_the_slips_are_checked_too() {
    let change = || tiny() * Var::NuX;
    let edge = perturbed(at(VELOCITY[0], 0, 1), at(PRESSURE, 0, 0), change());
    fails("slip-slots", &edge, "slots 5 and 9");
    let average = perturbed(at(PRESSURE, 0, 0), at(VELOCITY[0], 1, 0), change());
    fails("slip-flux", &average, "derived loss");
    fails("conservation", &average, "averages of p");
}

#[test]
fn a_little_diffusion_lowers_the_order() {
    let diffusing = |variable, [x, y]: [i32; 2]| {
        with_scheme(|scheme| {
            for (shift, weight) in [(-2, 1), (0, -2), (2, 1)] {
                let change = weight * tiny() * Var::NuX;
                add(
                    scheme,
                    at(variable, x, y),
                    at(variable, x + shift, y),
                    change,
                );
            }
        })
    };
    fails("third-order", &diffusing(PRESSURE, [1, 1]), "O(|k|^3)");
    assert_eq!(
        order(&diffusing(PRESSURE, [0, 0]).plane, Var::COURANT, 0).value,
        Some(1)
    );

    let dispersing = with_scheme(|scheme| {
        for (x, weight) in [(-3, -1), (-1, 3), (1, -3), (3, 1)] {
            let change = weight * tiny() * Var::NuX;
            add(scheme, at(PRESSURE, 0, 0), at(VELOCITY[0], x, 0), change);
        }
    });
    fails("third-order", &dispersing, "in the averages");
    assert_eq!(order(&dispersing.plane, Var::COURANT, 0).value, Some(2));
}

#[test]
fn a_wrong_basis_function_is_noticed() {
    let with_added = |change: Poly| {
        let mut subject = Subject::derive();
        *subject.basis.get_mut(&Site([1, 0, 0])).unwrap() += change;
        subject
    };
    let subject = with_added(tiny() * (Poly::from(Var::Xi) + 1));
    fails("basis", &subject, "site [1, 0]");
    fails("continuity", &subject, "xi = 1");
    fails("conservation", &subject, "mean of the reconstruction");
    fails("divergence-free", &subject, "du/dx + dv/dy");
}

#[test]
fn a_wrong_solution_operator_is_noticed() {
    fn hasty(data: &[Piecewise]) -> Vec<Poly> {
        let faster = (1 + tiny()) * Var::R;
        evolution::exact(data)
            .iter()
            .map(|q| q.substitute(Var::R, &faster))
            .collect()
    }
    let mut subject = Subject::derive();
    subject.evolution = hasty;
    fails("solution-operator", &subject, "1D");
}

#[test]
fn a_closed_form_that_is_right_only_at_first_is_noticed() {
    let mut forms = paper::radial_integrals();
    assert!(holds(|witness| construction::are_radial_integrals(
        &forms, witness
    )));
    forms[1].above.pop();
    assert!(!holds(|witness| construction::are_radial_integrals(
        &forms, witness
    )));
}

#[test]
fn the_claims_in_three_dimensions_notice_a_perturbed_weight() {
    let mut space = Stencil::active_flux(3);
    let Ok(diagonal) = time_step::on_the_diagonal(&space, &mut Witness::default()) else {
        panic!("the scheme has the symmetry of the cube");
    };
    let grows = |nu, growth| {
        holds(|witness| time_step::grows(&diagonal, [nu, ratio(1, 100), growth], witness))
    };
    // In floating point the growth at 2/5 is 1.2778e-5.
    assert!(grows(ratio(2, 5), ratio(1277, 100_000_000)));
    assert!(!grows(ratio(2, 5), ratio(1278, 100_000_000)));
    assert!(!grows(ratio(39, 100), ratio(1, 1_000_000_000)));

    add(
        &mut space,
        at(VELOCITY[0], 0, 0),
        at(VELOCITY[0], 1, 0),
        tiny() * Var::NuX,
    );
    let subject = Subject::derive();
    subject.space.set(space).unwrap();
    fails("conservation-3d", &subject, "averages of u");
    fails("stationary-modes-3d", &subject, "A Q = Q");
    fails("kernel-dimension-3d", &subject, "annuls");
    fails("reduction-3d", &subject, "after one step");
    fails("instability-3d", &subject, "symmetric in the three axes");
}

/// The added term vanishes on polynomials, where the two sides of a kink have one slope.
#[test]
fn an_operator_that_is_wrong_only_at_kinks_is_noticed() {
    fn rough(data: &[Piecewise]) -> Vec<Poly> {
        let mut values = evolution::exact(data);
        let mean = Poly::from_dense(&data[0].spherical_mean(&[]), Var::R);
        values[0] += tiny() * mean.coefficient(Var::InvPi, 1);
        values
    }
    let mut subject = Subject::derive();
    subject.evolution = rough;
    fails("solution-operator", &subject, "2D: on data with kinks");
}

/// A hidden state now drives the average of p, in a way that no plane wave shows.
#[test]
fn a_hidden_state_that_makes_sound_is_noticed() {
    let subject = with_scheme(|scheme| {
        // The fourth difference along a line of edges vanishes for every cubic.
        for (y, weight) in (-2..).zip([1, -4, 6, -4, 1]) {
            let (x, weight) = (1, weight * tiny() * Var::NuX);
            for (shift, sign) in [(0, 1), (2, -1)] {
                let source = at(VELOCITY[0], x + shift, y);
                add(scheme, at(PRESSURE, 0, 0), source, sign * &weight);
            }
        }
    });
    fails("third-order", &subject, "excite none");
}

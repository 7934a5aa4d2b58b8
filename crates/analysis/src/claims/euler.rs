//! The scheme for the Euler equations, linearised about a gas at rest.

use std::collections::BTreeMap;

use active_flux_exact::Poly;
use active_flux_scheme::euler::{self, Gas};
use itertools::iproduct;

use super::algebra::vanishes;
use super::certificate;
use super::paper;
use super::verdict::{Checked, Subject, Witness};

pub fn stationary_at_rest(subject: &Subject, witness: &mut Witness) -> Checked {
    about_rest(&Gas::ideal(), subject, witness)
}

pub fn about_rest(gas: &Gas, subject: &Subject, witness: &mut Witness) -> Checked {
    let ([rho, u, v, p], slopes) = (Gas::VALUES, Gas::SLOPES.as_flattened());
    let curvature = gas.curvature();
    let terms = curvature.iter().flat_map(Poly::terms);
    let mut degrees = terms.map(|(monomial, _)| monomial.degree_in(slopes));
    witness.check(
        "each nonlinear term is a product of two slopes",
        degrees.all(|degree| degree == 2),
    )?;

    let names = BTreeMap::from_iter(Gas::names());
    for term in &curvature {
        let text = certificate::with_names(term, |var| names[&var]);
        witness.keep("nonlinear_terms", text);
    }

    let [slope, _] = gas.isentrope();
    let squared_speed = Poly::from(Gas::GAMMA) * p / rho;
    witness.check(
        "a point's density changes by that of its pressure over c^2",
        slope * &squared_speed == Poly::one(),
    )?;

    // The internal energy is p / (γ − 1), so the energy and its flux are taken times γ − 1.
    let at_rest = |f: Poly| f.substitute_all([(u, 0), (v, 0)]);
    let energy = Poly::from(p)
        + (Poly::from(Gas::GAMMA) - 1) * rho * (Poly::power(u, 2) + Poly::power(v, 2)) / 2;
    let conserved = [rho.into(), Poly::from(rho) * u, Poly::from(rho) * v, energy];
    let is_acoustic = iproduct!(0..2, 0..4, 0..4).all(|(axis, n, by)| {
        let work = [
            Poly::zero(),
            Poly::from(p) * i64::from(axis == 0),
            Poly::from(p) * i64::from(axis == 1),
            (Poly::from(Gas::GAMMA) - 1) * p * [u, v][axis],
        ];
        let flux = &conserved[n] * [u, v][axis] + &work[n];
        let changes = (0..4).map(|m| {
            at_rest(conserved[n].derivative(Gas::VALUES[m]))
                * gas.rates[m].coefficient(Gas::SLOPES[axis][by], 1)
        });
        (at_rest(flux.derivative(Gas::VALUES[by])) + changes.sum::<Poly>()).is_zero()
    });
    witness.check(
        "at rest, the derivatives of the fluxes are those of acoustics",
        is_acoustic,
    )?;

    let scheme = euler::acoustic_part(subject.evolution);
    witness.about("exact", &scheme);
    witness.check(
        "with the operator on the modes, a step is the paper's for all Courant numbers",
        scheme == subject.plane,
    )?;
    let mode = paper::stationary_mode();
    witness.check(
        "so A Q = Q",
        !vanishes(&mode) && scheme.symbol().apply(&mode) == mode,
    )
}

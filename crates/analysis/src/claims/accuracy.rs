//! The order of the acoustic eigenvalues.
//!
//! At wave number zero, 1 is a fivefold eigenvalue of A. It belongs to the three constant states and
//! to two hidden ones, whose averages vanish. `docs/proofs.md` shows how the checks below give the
//! order of the two eigenvalues that branch off as sound.

use active_flux_exact::{Bernstein, Poly, Var};
use itertools::Itertools;

use super::algebra::{WORK_LIMIT, from_rows, uniform_along, vanishes};
use super::construction::conserves;
use super::verdict::{Checked, Subject, Witness};
use crate::invariants::increment;
use crate::long_waves::{exact_step, expand, plane_waves, truncate};
use crate::order::travelling_waves;
use crate::stability::divide_out_ones;

pub fn third_order(subject: &Subject, witness: &mut Witness) -> Checked {
    conserves(&subject.plane, witness)?;
    local_error(subject, witness)?;
    fivefold_eigenvalue(subject, witness)?;
    hidden_states_are_silent(subject, witness)?;
    let (error, curves) = travelling_waves(&subject.plane, Var::COURANT);
    witness.check(
        "det(A - exp(+-i c |k| dt) I) has a term in |k|^8, so the error has one in |k|^4",
        curves
            .iter()
            .all(|curve| error.determinant_has_term(curve, 8)),
    )
}

fn local_error(subject: &Subject, witness: &mut Witness) -> Checked {
    let scheme = &subject.plane;
    let (symbol, waves) = (
        scheme.symbol().map(|entry| expand(entry, 3)),
        plane_waves(scheme, 3),
    );
    let error = &(&symbol * &waves) - &(&waves * &exact_step(scheme, 3));
    let up_to = |degree| error.map(|entry| truncate(entry, degree));
    witness.check(
        "on a plane wave, one step errs by O(|k|^3)",
        up_to(2).is_zero(),
    )?;
    let averages = &up_to(3);
    witness.check(
        "in the averages it errs by O(|k|^4)",
        (0..3).all(|i| vanishes(averages.row(i))),
    )
}

fn fivefold_eigenvalue(subject: &Subject, witness: &mut Witness) -> Checked {
    let halves = [Var::NuX, Var::NuY].map(|nu| Poly::from(nu) / 2);
    let at_rest = uniform_along(&subject.plane.at_courant(&halves).symbol(), &Var::SHIFT);
    let mut characteristic = at_rest.characteristic_polynomial();
    let multiplicity = divide_out_ones(&mut characteristic);
    let rest = Bernstein::new(&characteristic.iter().sum(), &[Var::NuX, Var::NuY]);
    witness.check(
        "at k = 0, the eigenvalue 1 has multiplicity exactly 5 for all nu_x, nu_y in (0, 1/2]",
        multiplicity == 5 && rest.is_positive(),
    )
}

fn hidden_states_are_silent(subject: &Subject, witness: &mut Witness) -> Checked {
    let change = increment(&subject.plane);
    let at_rest = uniform_along(&change, &Var::SHIFT);
    let unknowns = subject.plane.unknowns();
    let all = (0..unknowns.len()).collect_vec();
    let points = unknowns
        .iter()
        .positions(|q| !q.site.is_average())
        .collect_vec();
    let hidden = at_rest.submatrix(&all, &points).kernel(WORK_LIMIT)?;
    let is_constant = |entry: &Poly| entry.as_rational().is_some();
    witness.check(
        "two of its eigenvectors have zero averages, and do not depend on the time step",
        hidden.len() == 2 && hidden.iter().flatten().all(is_constant),
    )?;

    let left = from_rows(&at_rest.transpose().kernel(WORK_LIMIT)?, all.len());
    let coupling = &left
        * &change
            .submatrix(&all, &points)
            .map(|entry| expand(entry, 1));
    witness.check(
        "to first order in k, these two excite none of the five",
        hidden.iter().all(|state| vanishes(&coupling.apply(state))),
    )
}

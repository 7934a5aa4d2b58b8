//! The order of the acoustic eigenvalues.
//!
//! At wave number zero, 1 is a fivefold eigenvalue of A. It belongs to the three constant states and
//! to two hidden ones, whose averages vanish. `docs/proofs.md` shows how the checks below give the
//! order of the two eigenvalues that branch off as sound.

use active_flux_exact::{Bernstein, Matrix, Poly, Var};

use super::algebra::{WORK_LIMIT, uniform_along, vanishes};
use super::certificate;
use super::construction::conserves;
use super::verdict::{Checked, Subject, Witness};
use crate::branches::branches;
use crate::long_waves::{expand, local_error, truncate};
use crate::stability::divide_out_ones;

pub fn third_order(subject: &Subject, witness: &mut Witness) -> Checked {
    conserves(&subject.plane, witness)?;
    errs_little(subject, witness)?;
    let others = fivefold_eigenvalue(subject, witness)?;
    hidden_states_are_silent(subject, &others, witness)?;
    let branches = branches(&subject.plane, Var::COURANT);
    witness.check(
        "det(A - exp(+-i c |k| dt) I) has a term in |k|^8, so the error has one in |k|^4",
        branches.len() == 2 && branches.iter().all(|branch| branch.powers[0] == 8),
    )
}

fn errs_little(subject: &Subject, witness: &mut Witness) -> Checked {
    let error = local_error(&subject.plane, Var::COURANT, 3);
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

/// Gives the coefficients of the characteristic polynomial of the other eigenvalues.
fn fivefold_eigenvalue(subject: &Subject, witness: &mut Witness) -> Checked<Vec<Poly>> {
    let mut others =
        uniform_along(&subject.plane.symbol(), &Var::SHIFT).characteristic_polynomial();
    let multiplicity = divide_out_ones(&mut others);
    let halves = [Var::NuX, Var::NuY].map(|nu| (nu, Poly::from(nu) / 2));
    let at_one = others.iter().sum::<Poly>().substitute_all(halves);
    witness.check(
        "at k = 0, the eigenvalue 1 has multiplicity exactly 5 for all nu_x, nu_y in (0, 1/2]",
        multiplicity == 5 && Bernstein::new(&at_one, &[Var::NuX, Var::NuY]).is_positive(),
    )?;
    Ok(others)
}

fn hidden_states_are_silent(subject: &Subject, others: &[Poly], witness: &mut Witness) -> Checked {
    let symbol = subject.plane.symbol();
    let at_rest = uniform_along(&symbol, &Var::SHIFT);
    let (size, totals) = (symbol.rows(), subject.plane.equation.size());
    // The rows that are added to A − I make the averages vanish.
    let averages = Matrix::from_fn(totals, size, |i, j| i64::from(i == j).into());
    let conditions = at_rest.clone().less_identity(1).above(&averages);
    let hidden = conditions.kernel(WORK_LIMIT)?;
    let is_constant = |entry: &Poly| entry.as_rational().is_some();
    witness.check(
        "two of its eigenvectors have zero averages, and do not depend on the time step",
        hidden.len() == 2 && hidden.iter().flatten().all(is_constant),
    )?;
    witness.keep("kernels", certificate::basis(&hidden));

    // The polynomial of the other eigenvalues annuls their spaces, and not that of 1. Unlike a basis
    // of left eigenvectors, it cannot degenerate at special Courant numbers.
    let first_order = &symbol.map(|entry| expand(entry, 1)) - &at_rest;
    let is_silent = |state: &Vec<Poly>| {
        let excited = first_order.apply(state);
        let step = |sum: Vec<Poly>, c: &Poly| {
            let terms = at_rest.apply(&sum).into_iter().zip(&excited);
            terms.map(|(a, b)| a + b * c).collect()
        };
        vanishes(&others.iter().rev().fold(vec![Poly::zero(); size], step))
    };
    witness.check(
        "to first order in k, these two excite none of the five, at any of those Courant numbers",
        hidden.iter().all(is_silent),
    )
}

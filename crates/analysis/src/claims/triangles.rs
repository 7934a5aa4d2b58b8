//! The scheme on squares that are cut into triangles.

use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::PRESSURE;
use itertools::Itertools;

use super::algebra::{WORK_LIMIT, rank_at_least, uniform_along};
use super::certificate;
use super::time_step::grows;
use super::verdict::{Checked, Subject, Witness};
use crate::consistency::consistency_defect;
use crate::invariants::increment;
use crate::{cfl_limit, unconserved_variables};

pub fn stationary(subject: &Subject, witness: &mut Witness) -> Checked {
    let [uncorrected, scheme] = subject.triangles();
    witness.about("triangles", scheme);
    witness.about("triangles-uncorrected", uncorrected);
    let (change, size) = (increment(scheme), scheme.rows.len());
    rank_at_least(witness, "A - I", &change, size - 1)?;
    let vorticities = change.transpose().kernel(WORK_LIMIT / 100)?;
    witness.keep("kernels", certificate::basis(&vorticities));
    let omega = vorticities.first().map(|omega| scheme.row_of(omega));
    let omega = omega.ok_or("A - I has a left null vector")?;
    let terms = omega
        .iter()
        .map(|(q, weight)| format!("({weight}) {}", scheme.equation.label(*q)));
    witness.note(format_args!(
        "Omega (A - I) = 0 when multiplied out, for Omega = {}",
        terms.format(" + ")
    ));
    let is_plain = |(&q, weight): (_, &Poly)| {
        scheme.element.is_average(q) && q.variable != PRESSURE && weight.as_rational().is_some()
    };
    witness.check(
        "Omega has only averages of the velocity, and no time step",
        omega.iter().all(is_plain),
    )?;

    witness.check(
        "a step is exact on linear data",
        consistency_defect(scheme, scheme.courant()).is_none(),
    )?;
    witness.check(
        "a step keeps the totals of p, u and v",
        unconserved_variables(scheme).is_empty(),
    )?;
    rank_at_least(
        witness,
        "A - I at t_x = t_y = 1",
        &uniform_along(&change, &Var::SHIFT),
        size - 3,
    )?;
    witness.note(
        "so for long waves the null vector tends to a constant whose fluxes cancel: p = 0, and a velocity \
         across the wave vector",
    );

    let modes = increment(uncorrected).kernel(WORK_LIMIT / 100)?;
    witness.keep("kernels", certificate::basis(&modes));
    witness.check(
        "without the correction, the kernel has a basis of two vectors",
        modes.len() == 2,
    )
}

pub fn unstable_without_correction(subject: &Subject, witness: &mut Witness) -> Checked {
    let [uncorrected, _] = subject.triangles();
    witness.note("for t_x = t_y, on all unknowns:");
    witness.about("triangles-uncorrected", uncorrected);
    let symbol = uncorrected.on_squares().symbol();
    let symbol = symbol.map(|entry| entry.substitute(Var::Ty, Var::Tx));
    let waves = [[32, 16, 5000], [8, 3, 1000], [4, 3, 200]];
    for denominators in waves {
        grows(&symbol, denominators.map(|n| ratio(1, n)), witness)?;
    }
    Ok(())
}

pub fn stable_with_correction(subject: &Subject, witness: &mut Witness) -> Checked {
    let [_, scheme] = subject.triangles();
    let limit = cfl_limit(scheme)?.max_cfl;
    witness.note(format_args!(
        "a search over wave numbers gives the limit {limit}"
    ));
    witness.check("no mode was seen to grow up to 0.314", limit >= 0.314)
}

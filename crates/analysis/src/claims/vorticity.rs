//! The discrete vorticity: the left kernel of A − I.

use active_flux_exact::{Bernstein, Matrix, Poly, Var, are_coprime, ratio};
use active_flux_scheme::Stencil;
use itertools::Itertools;
use rayon::prelude::*;

use super::algebra::{WORK_LIMIT, by_time_step, is_not_zero, rank_at_least, vanishes};
use super::paper::{self, Reading};
use super::verdict::{Checked, Subject, Witness};
use crate::invariants::{increment, left_kernel};
use crate::long_waves::{expand, plane_waves, truncate};

pub fn at_two_cell_shapes(subject: &Subject, witness: &mut Witness) -> Checked {
    for nu_y in [ratio(9, 20), ratio(3, 10)] {
        is_curl(&subject.plane, [ratio(9, 20).into(), nu_y.into()], witness)?;
    }
    Ok(())
}

pub fn on_squares(subject: &Subject, witness: &mut Witness) -> Checked {
    is_curl(&subject.plane, [Var::Nu.into(), Var::Nu.into()], witness)
}

pub fn on_rectangles(subject: &Subject, witness: &mut Witness) -> Checked {
    is_curl(&subject.plane, [Var::NuX.into(), Var::NuY.into()], witness)
}

/// Finds Ω at the given Courant numbers, and applies it to long plane waves.
fn is_curl(scheme: &Stencil, courant: [Poly; 2], witness: &mut Witness) -> Checked {
    let scheme = scheme.at_courant(&courant);
    let [nu_x, nu_y] = courant;
    witness.note(format_args!("at the Courant numbers {nu_x}, {nu_y}:"));
    let kernel = left_kernel(&scheme, WORK_LIMIT)?;
    let step = "  the left kernel is a line, and Omega (A - I) = 0 when multiplied out";
    witness.check(step, kernel.len() == 1)?;
    let omega = &kernel[0];
    witness.check(
        format_args!("  it involves all {} unknowns of a cell", omega.len()),
        !omega.iter().any(Poly::is_zero),
    )?;
    witness.check("  its entries have no common factor", are_coprime(omega))?;
    let counts = omega.iter().map(|entry| entry.terms().len());
    witness.keep("terms", counts.clone().map(|it| it.to_string()).collect());
    let extent = |t| {
        let low = omega.iter().map(|entry| entry.low_degree(t)).min();
        let high = omega.iter().map(|entry| entry.degree(t)).max();
        high.zip(low).map_or(0, |(high, low)| high - low + 1)
    };
    witness.note(format_args!(
        "  Omega has {} terms, on {} unknowns in {} x {} cells",
        counts.sum::<usize>(),
        scheme.row_of(omega).len(),
        extent(Var::Tx),
        extent(Var::Ty),
    ));

    let series: Vec<_> = omega.par_iter().map(|entry| expand(entry, 1)).collect();
    let response =
        &Matrix::from_rows(&[series], omega.len()) * &plane_waves(&scheme, Var::COURANT, 1);
    let response = response.map(|entry| truncate(entry, 1));
    // Here c dt d/dx is ν_x κ_x, and c dt d/dy is ν_y κ_y.
    let curl = [Poly::zero(), -&nu_y * Var::Ky, &nu_x * Var::Kx];
    let on_v = response[(0, 2)].coefficient(Var::Kx, 1);
    let factor = on_v * nu_x.inverse().ok_or("nu_x is a single term")?;
    witness.check(
        "  on a plane wave, Omega = g c dt (dv/dx - du/dy) + O(|k|^2)",
        curl.map(|entry| entry * &factor) == response.row(0),
    )?;
    witness.check(
        "  g is not 0, and where it depends on Courant numbers, it has no root in (0, 1/2]",
        has_no_root(&factor),
    )
}

/// Whether a Laurent polynomial keeps one sign while its Courant numbers are in (0, 1/2].
fn has_no_root(poly: &Poly) -> bool {
    let axes = [Var::Nu, Var::NuX, Var::NuY];
    let stretched = axes.iter().fold(poly.clone(), |poly, &nu| {
        poly.substitute(nu, Poly::from(nu) / 2) * Poly::power(nu, -poly.low_degree(nu))
    });
    let enclosure = Bernstein::new(&stretched, &axes);
    enclosure.is_positive() || (-enclosure).is_positive()
}

pub fn depends_on_time_step(subject: &Subject, witness: &mut Witness) -> Checked {
    let parts = by_time_step(&increment(&subject.plane).transpose());
    let omega = paper::first_order_vorticity(Reading::Corrected);
    witness.check("Omega(1) A(1) = 0", vanishes(&parts[1].apply(&omega)))?;
    // What is not zero on square cells is not zero for general cells either.
    let on_squares = |entry: &Poly| entry.substitute(Var::NuY, Var::NuX);
    rank_at_least(
        witness,
        "on square cells, A(1)",
        &parts[1].map(on_squares).transpose(),
        11,
    )?;
    witness.note("so a vorticity that is free of dt would be a multiple of Omega(1)");
    let residual = parts.get(2).map(|part| part.apply(&omega));
    let residual = residual.iter().flatten().map(on_squares).collect_vec();
    is_not_zero(witness, "Omega(1) A(2)", &residual)
}

pub fn slip_in_slots(subject: &Subject, witness: &mut Witness) -> Checked {
    let first_order = &by_time_step(&increment(&subject.plane).transpose())[1];
    let times_it = |reading| first_order.apply(&paper::first_order_vorticity(reading));
    is_not_zero(
        witness,
        "with slots 4 and 8, Omega(1) A(1)",
        &times_it(Reading::Printed),
    )?;
    witness.check(
        "with slots 5 and 9, it is 0",
        vanishes(&times_it(Reading::Corrected)),
    )
}

//! The stationary states: the kernel of A − I.

use active_flux_exact::{Bernstein, Matrix, Poly, Var};
use itertools::Itertools;

use super::algebra::{
    WORK_LIMIT, by_time_step, dot, is_not_zero, list_entries, rank_at_least, uniform_along,
    vanishes,
};
use super::certificate;
use super::paper::{self, Reading};
use super::verdict::{Checked, Subject, Witness};
use crate::invariants::increment;

pub fn eigenvector(subject: &Subject, witness: &mut Witness) -> Checked {
    let mode = paper::stationary_mode();
    witness.note("Q, times c dt:");
    list_entries(witness, &mode);
    witness.check("A Q = Q", subject.plane.symbol().apply(&mode) == mode)?;
    let parts = by_time_step(&increment(&subject.plane));
    for (n, part) in parts.iter().enumerate().skip(1) {
        let step = format!("A({n}) Q = 0 for the part of A of degree {n} in dt");
        witness.check(step, vanishes(&part.apply(&mode)))?;
    }
    Ok(())
}

pub fn determinant(subject: &Subject, witness: &mut Witness) -> Checked {
    let mode = paper::stationary_mode();
    witness.check(
        "(A - I) Q = 0",
        vanishes(&increment(&subject.plane).apply(&mode)),
    )?;
    let step =
        "Q is not 0, and polynomials have no zero divisors, so det(A - I) is the polynomial 0";
    witness.check(step, !vanishes(&mode))
}

pub fn divergences(subject: &Subject, witness: &mut Witness) -> Checked {
    let kernel = increment(&subject.plane).kernel(WORK_LIMIT)?;
    witness.check(
        "the kernel of A - I, computed afresh, is a line",
        kernel.len() == 1,
    )?;
    for (number, divergence) in (20..).zip(paper::divergences()) {
        let annuls = |mode: &Vec<Poly>| dot(&divergence, mode).is_zero();
        let step = format!("the divergence (6.{number}) vanishes on that line and on Q");
        witness.check(
            step,
            annuls(&kernel[0]) && annuls(&paper::stationary_mode()),
        )?;
    }
    Ok(())
}

pub fn kernel_dimension(subject: &Subject, witness: &mut Witness) -> Checked {
    let change = increment(&subject.plane);
    determinant(subject, witness)?;
    rank_at_least(witness, "A - I", &change, 11)?;
    let (x, y) = (Var::Tx, Var::Ty);
    for (shifts, dimension) in [(&[x][..], 2), (&[y], 2), (&[x, y], 5)] {
        let place = shifts.iter().map(|t| t.name()).join(" = ");
        let name = format!("A - I at {place} = 1");
        has_nullity(witness, &name, &uniform_along(&change, shifts), dimension)?;
    }
    Ok(())
}

fn has_nullity(witness: &mut Witness, name: &str, matrix: &Matrix, dimension: usize) -> Checked {
    let kernel = matrix.kernel(WORK_LIMIT)?;
    let step = format!("{name} has {dimension} independent null vectors");
    witness.check(step, kernel.len() == dimension)?;
    witness.keep("kernels", certificate::basis(&kernel));
    for vector in kernel {
        witness.note(format_args!("  ({})", vector.iter().format(", ")));
    }
    rank_at_least(witness, name, matrix, matrix.columns() - dimension)
}

/// The constant term of f(z) is the value of det(λ I − A) / (λ − 1) at λ = 1, up to a power of ν.
pub fn simple_eigenvalue(subject: &Subject, witness: &mut Witness) -> Checked {
    let cayley = subject.every_cfl()?;
    witness.check(
        "lambda - 1 divides det(lambda I - A) once",
        cayley.stationary_roots == 1,
    )?;
    let value = Bernstein::new(&cayley.coefficients[0], &cayley.axes);
    witness.check(
        "at lambda = 1 the quotient has no negative Bernstein coefficient in sin^2(theta_x/2), \
         sin^2(theta_y/2) and 2 nu, and a positive one where all three are 1",
        value.is_positive(),
    )
}

pub fn slip_in_degree(subject: &Subject, witness: &mut Witness) -> Checked {
    let parts = by_time_step(&increment(&subject.plane));
    let degree = parts.len() as i32 - 1;
    let step = format!(
        "A - I has degree 5 in dt, not {}",
        paper::DEGREE_IN_TIME_STEP
    );
    witness.check(step, degree == 5 && degree != paper::DEGREE_IN_TIME_STEP)?;
    is_not_zero(
        witness,
        "the row of A(5) for the average of p",
        parts[5].row(0),
    )?;
    let mode = paper::stationary_mode();
    let step = "the paper's conclusion stands: each power of dt annuls Q";
    witness.check(step, parts.iter().all(|part| vanishes(&part.apply(&mode))))
}

pub fn slip_in_flux(subject: &Subject, witness: &mut Witness) -> Checked {
    let mode = paper::stationary_mode();
    let [printed, corrected] = [Reading::Printed, Reading::Corrected].map(paper::flux_difference);
    let residual = dot(&printed, &mode);
    witness.check(
        format_args!("as printed, it takes Q to {residual}"),
        !residual.is_zero(),
    )?;
    witness.keep("residuals", certificate::polynomial(&residual));
    witness.check(
        "with v^EH, it takes Q to 0",
        dot(&corrected, &mode).is_zero(),
    )?;
    let derived = &by_time_step(&increment(&subject.plane))[1];
    witness.check(
        "with v^EH, it is the derived loss of the average of p, to first order in dt",
        derived.row(0).iter().map(|entry| -entry).eq(corrected),
    )
}

//! The few operations that several arguments share.

use active_flux_exact::{Matrix, Minor, Poly, Var};
use itertools::Itertools;

use super::paper::UNKNOWNS;
use super::verdict::{Checked, Witness};
pub(super) use crate::invariants::uniform_along;

/// The work limit of a kernel. It only keeps a wrong scheme from running for hours.
pub const WORK_LIMIT: u64 = 500_000_000_000;

/// Σ aᵢ bᵢ.
pub fn dot(a: &[Poly], b: &[Poly]) -> Poly {
    a.iter().zip_eq(b).map(|(a, b)| a * b).sum()
}

/// Whether every entry is the zero polynomial.
pub fn vanishes(vector: &[Poly]) -> bool {
    vector.iter().all(Poly::is_zero)
}

/// The parts A⁽⁰⁾, A⁽¹⁾, … of a matrix by their degree in Δt, to which each Courant number is
/// proportional. The last is not zero, unless all are.
pub fn by_time_step(matrix: &Matrix) -> Vec<Matrix> {
    let terms = matrix.entries().iter().flat_map(Poly::terms);
    let highest = terms.map(|(m, _)| m.degree_in(&Var::COURANT)).max();
    let part = |n| matrix.map(|entry| entry.filter(|m| m.degree_in(&Var::COURANT) == n));
    (0..=highest.unwrap_or(0)).map(part).collect()
}

/// Checks that a matrix has a nonzero minor of the given order, and names it.
pub fn rank_at_least(witness: &mut Witness, name: &str, matrix: &Matrix, order: usize) -> Checked {
    let Minor { rows, columns } = matrix.nonzero_minor();
    witness.check(
        format_args!("{name} has a nonzero minor of order {order}"),
        rows.len() >= order,
    )?;
    let missing = |count, used: &[usize]| {
        let unused = (0..count).filter(|i| !used.contains(i));
        unused.map(|i| i + 1).collect_vec()
    };
    let rows = missing(matrix.rows(), &rows);
    let columns = missing(matrix.columns(), &columns);
    witness.note(format_args!(
        "  it leaves out the rows {rows:?} and the columns {columns:?}"
    ));
    Ok(())
}

/// Checks that a vector of the twelve unknowns is not zero, and shows its shortest entry.
pub fn is_not_zero(witness: &mut Witness, name: &str, vector: &[Poly]) -> Checked {
    let nonzero = UNKNOWNS
        .iter()
        .zip(vector)
        .filter(|(_, entry)| !entry.is_zero());
    let shortest = nonzero.min_by_key(|(_, entry)| entry.terms().len());
    let step = format!("{name} is not 0");
    let (slot, entry) = shortest.ok_or(&step)?;
    witness.note(format_args!("{step}: its entry for {slot} is {entry}"));
    Ok(())
}

/// Records the nonzero entries of a vector of the twelve unknowns.
pub fn list_entries(witness: &mut Witness, vector: &[Poly]) {
    for (name, entry) in UNKNOWNS.iter().zip(vector) {
        if !entry.is_zero() {
            witness.note(format_args!("  {name}: {entry}"));
        }
    }
}

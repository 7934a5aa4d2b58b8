//! What a step leaves unchanged: the right and left kernels of A − I.

use active_flux_exact::{Matrix, Monomial, OverLimit, Poly, Var};
use active_flux_scheme::{Row, Stencil};
use itertools::Itertools;
use num_traits::Signed;

/// A basis of the stationary states of general wave number. Each is a vector of polynomials in the
/// shifts, in the order of [`Stencil::unknowns`], and is certified by an exact product.
///
/// # Errors
/// If the work would pass `limit`. See [`Matrix::kernel`].
pub fn stationary_modes(scheme: &Stencil, limit: u64) -> Result<Vec<Vec<Poly>>, OverLimit> {
    let change = increment(scheme);
    let modes = change
        .kernel(limit)
        .or_else(|_| kernel_from_first_order(&change, limit))?;
    Ok(modes.iter().map(|mode| centred(mode)).collect())
}

/// A basis of the local combinations of unknowns that no step changes: the discrete vorticities.
/// Each is certified by an exact product, and scaled so that its largest coefficient is 1 or −1.
///
/// The Courant numbers may be symbols, but numbers make the answer far smaller.
///
/// # Errors
/// If the work would pass `limit`. See [`Matrix::kernel`].
pub fn vorticities(scheme: &Stencil, limit: u64) -> Result<Vec<Row>, OverLimit> {
    let scaled = |vector: &Vec<Poly>| {
        let terms = vector.iter().flat_map(Poly::terms);
        let largest = terms
            .map(|(_, c)| c.abs())
            .max()
            .expect("a basis vector is not zero");
        scheme.row_of(&vector.iter().map(|entry| entry / &largest).collect_vec())
    };
    Ok(left_kernel(scheme, limit)?.iter().map(scaled).collect())
}

/// A rigorous upper bound on the dimension of the kernel of A − I for general wave numbers, which
/// takes little work. It is the dimension itself, but for a coincidence of about one in 10^15.
pub fn kernel_dimension_bound(scheme: &Stencil) -> usize {
    scheme.rows.len() - increment(scheme).nonzero_minor().order()
}

/// The Fourier transforms of the discrete vorticities, with integer coefficients.
pub(crate) fn left_kernel(scheme: &Stencil, limit: u64) -> Result<Vec<Vec<Poly>>, OverLimit> {
    let vectors = increment(scheme).transpose().kernel(limit)?;
    Ok(vectors.iter().map(|vector| centred(vector)).collect())
}

/// The kernel of A − I, if it is that of its far smaller part of first order in the time step.
/// So it is for any Runge–Kutta method.
fn kernel_from_first_order(change: &Matrix, limit: u64) -> Result<Vec<Vec<Poly>>, OverLimit> {
    let linear = |entry: &Poly| entry.filter(|m| m.degree_in(&Var::COURANT) == 1);
    let modes = change.map(linear).kernel(limit)?;
    let terms = |polys: &[Poly]| polys.iter().map(|p| p.terms().len() as u64).sum::<u64>();
    let products = terms(change.entries()) * terms(&modes.concat()) / change.rows() as u64;
    let is_kernel = 30 * products <= limit
        && modes.len() + change.nonzero_minor().order() == change.rows()
        && modes
            .iter()
            .all(|mode| change.apply(mode).iter().all(Poly::is_zero));
    is_kernel.then_some(modes).ok_or(OverLimit)
}

/// A − I.
pub(crate) fn increment(scheme: &Stencil) -> Matrix {
    scheme.symbol().less_identity(1)
}

/// A matrix at wave number zero along the axes with the given shifts.
pub(crate) fn uniform_along(matrix: &Matrix, shifts: &[Var]) -> Matrix {
    matrix.map(|entry| entry.substitute_all(shifts.iter().map(|&t| (t, 1))))
}

/// The translate of a vector of polynomials whose exponents lie most evenly about zero.
fn centred(vector: &[Poly]) -> Vec<Poly> {
    let middle = |t| (vector.iter().map(|entry| entry.degree(t)).fold(0, i32::max) + 1) / 2;
    let shift: Monomial = Var::SHIFT.into_iter().map(|t| (t, -middle(t))).collect();
    vector.iter().map(|entry| entry * shift).collect()
}

#[cfg(test)]
mod tests {
    use active_flux_scheme::Builtin;

    use super::*;

    #[test]
    fn the_kernel_of_the_first_order_is_taken_only_if_it_is_the_whole_steps() {
        let change = increment(&Builtin::SemiDiscrete.derive(2).unwrap());
        let modes = kernel_from_first_order(&change, u64::MAX).unwrap();
        assert_eq!(modes, change.kernel(u64::MAX).unwrap());

        let nu = Poly::from(Var::NuX);
        let bent = change.map(|entry| entry.substitute(Var::NuX, &nu + nu.pow(2)));
        assert_eq!(kernel_from_first_order(&bent, u64::MAX), Err(OverLimit));
    }
}

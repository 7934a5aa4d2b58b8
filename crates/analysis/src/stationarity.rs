//! Whether a scheme's stationary modes tend to the stationary states of the equations.
//!
//! As the wave number goes to zero in a general direction, the kernel of A − I tends to a space of
//! the same dimension. That space must hold each stationary wave of the equations, sampled at all
//! unknowns. A mode that lives on some of the unknowns alone enlarges the kernel, but is no such wave.

use active_flux_exact::{Matrix, Monomial, OverLimit, Poly, Ray, Var};
use active_flux_scheme::Stencil;
use itertools::Itertools;

use crate::consistency::sample;
use crate::invariants::{increment, uniform_along};

/// A basis of the stationary states of the equations, as columns, for very long waves along
/// [`Var::WAVE_NUMBER`]. `courant` names the scheme's Courant number on each axis.
pub fn stationary_states(scheme: &Stencil, courant: [Var; 3]) -> Matrix {
    let (states, unknowns) = (scheme.equation.stationary_waves(courant), scheme.unknowns());
    Matrix::from_fn(unknowns.len(), states.len(), |i, j| {
        let index = scheme.equation.component(unknowns[i].variable).index;
        sample(scheme, unknowns[i], None) * &states[j][index]
    })
}

/// Whether the limit of the span of `modes` holds the `states`. The direction and the Courant
/// numbers are symbols, so either answer is a proof.
pub fn modes_tend_to(modes: &[Vec<Poly>], states: &Matrix, limit: u64) -> Result<bool, OverLimit> {
    let mut modes = modes.iter().map(|mode| along_ray(mode)).collect_vec();
    let (size, count) = (states.rows(), modes.len());
    loop {
        let basis = Matrix::from_fn(size, count, |i, j| modes[j][i].clone());
        let limits = basis.map(|entry| entry.coefficient(Var::S, 0));
        let Some(relation) = limits.kernel(limit)?.pop() else {
            let both = Matrix::from_fn(size, count + states.columns(), |i, j| {
                (if j < count {
                    &limits[(i, j)]
                } else {
                    &states[(i, j - count)]
                })
                .clone()
            });
            return Ok(both.kernel(limit)?.len() == states.columns());
        };
        // This combination vanishes in the limit, so its next term is a direction of the limit too.
        // Each exchange divides the minors of the basis by s, which cannot go on for ever.
        let replaced = relation.iter().rposition(|factor| !factor.is_zero());
        modes[replaced.expect("a relation is not zero")] =
            without_powers(&basis.apply(&relation), &[Var::S]);
    }
}

/// Whether each null vector of a consistent, conservative scheme must tend to a stationary state.
///
/// So it is if only constants are stationary at wave number zero. The limit is then a constant, and
/// to first order the totals change by its fluxes, which must cancel.
pub fn only_constants_are_at_rest(scheme: &Stencil) -> bool {
    let at_rest = uniform_along(&increment(scheme), &Var::SHIFT);
    at_rest.nonzero_minor().order() + scheme.equation.size() == at_rest.rows()
}

/// Whether the scheme's kernel tends to a space that holds the `states`, without a basis of it: exactly, but modulo a prime
/// and at one pseudo-random direction and set of Courant numbers.
pub fn kernel_tends_to(scheme: &Stencil, states: &Matrix) -> bool {
    let change = increment(scheme);
    Ray::new(change.entries()).kernel_tends_to(&change, states)
}

/// A multiple of the mode at t = 1 + s κ that is finite and not zero at s = 0.
fn along_ray(mode: &[Poly]) -> Vec<Poly> {
    let axes = Var::SHIFT.into_iter().zip(Var::WAVE_NUMBER);
    let ray = axes.map(|(t, kappa)| (t, 1 + Poly::from(Var::S) * kappa));
    let entries = without_powers(mode, &Var::SHIFT).into_iter();
    let entries = entries.map(|entry| entry.substitute_all(ray.clone()));
    without_powers(&entries.collect_vec(), &[Var::S])
}

/// The vector divided by its lowest power of each of `vars`.
fn without_powers(vector: &[Poly], vars: &[Var]) -> Vec<Poly> {
    let terms = || vector.iter().flat_map(Poly::terms);
    let lowest = |var| terms().map(|(m, _)| m.exponent(var)).min().unwrap_or(0);
    let scale: Monomial = vars.iter().map(|&var| (var, -lowest(var))).collect();
    vector.iter().map(|entry| entry * scale).collect()
}

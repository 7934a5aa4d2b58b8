//! Whether a scheme's stationary modes tend to the stationary states of the equations.
//!
//! As the wave number goes to zero in a general direction, the kernel of A − I tends to a space of
//! the same dimension. That space must hold each stationary wave of the equations, sampled at all
//! unknowns. A mode that lives on some of the unknowns alone enlarges the kernel, but is no such wave.

use active_flux_exact::{Matrix, Monomial, OverLimit, Poly, Ray, Var};
use active_flux_scheme::Stencil;
use itertools::Itertools;

use crate::consistency::{consistency_defect, sample};
use crate::invariants::{increment, uniform_along};
use crate::long_waves::plane_waves;

/// A basis of the stationary states of the equations, as columns, for very long waves along
/// [`Var::WAVE_NUMBER`]. `courant` names the scheme's Courant number on each axis.
pub fn stationary_states(scheme: &Stencil, courant: [Var; 3]) -> Matrix {
    let (states, unknowns) = (scheme.equation.stationary_waves(courant), scheme.unknowns());
    Matrix::from_fn(unknowns.len(), states.len(), |i, j| {
        let index = scheme.equation.levels[unknowns[i].variable].variable;
        sample(scheme, unknowns[i], None) * &states[j][index]
    })
}

/// Whether the limit of the span of `modes` holds the `states`. The direction and the Courant
/// numbers are symbols, so either answer is a proof.
pub fn modes_tend_to(modes: &[Vec<Poly>], states: &Matrix, limit: u64) -> Result<bool, OverLimit> {
    let mut modes = modes.iter().map(|mode| along_ray(mode)).collect_vec();

    loop {
        let basis = Matrix::from_rows(&modes, states.rows()).transpose();
        let limits = basis.map(|entry| entry.coefficient(Var::S, 0));
        let Some(relation) = limits.kernel(limit)?.pop() else {
            let both = side_by_side(&limits, states);
            return Ok(both.kernel(limit)?.len() == states.columns());
        };
        // This combination vanishes in the limit, so its next term is a direction of the limit too.
        // Each exchange divides the minors of the basis by s, which cannot go on for ever.
        let replaced = relation.iter().rposition(|factor| !factor.is_zero());
        modes[replaced.expect("a relation is not zero")] =
            without_powers(&basis.apply(&relation), &[Var::S]);
    }
}

/// Whether a kernel of this `dimension` must tend to the `states`, whatever its basis is.
///
/// Let the scheme be consistent. At wave number zero, let the constants be the whole eigenspace of 1, with
/// no Jordan block. A null vector then tends to a constant, and to first order its projection on the constants
/// changes by its fluxes, which must cancel. With a Jordan block, there is no such projection.
pub fn kernel_must_tend_to(scheme: &Stencil, dimension: usize, states: &Matrix) -> bool {
    let at_rest = uniform_along(&increment(scheme), &Var::SHIFT);
    let (size, constants) = (at_rest.rows(), plane_waves(scheme, scheme.courant(), 0));
    dimension == states.columns()
        && consistency_defect(scheme, scheme.courant()).is_none()
        && at_rest.nonzero_minor().order() + constants.columns() == size
        && side_by_side(&at_rest, &constants).nonzero_minor().order() == size
}

fn side_by_side(left: &Matrix, right: &Matrix) -> Matrix {
    left.transpose().above(&right.transpose()).transpose()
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

#[cfg(test)]
mod tests {
    use active_flux_scheme::file;

    use super::*;
    use crate::kernel_dimension_bound;

    /// Each scheme but the first breaks one premise, and its kernel misses the vortex.
    #[test]
    fn the_verdict_is_forced_only_if_all_premises_hold() {
        let forced_and_true = |rows: &str| {
            let text = format!(
                "dimension = 2\nsites.node = [1, 1]\n[define]\ndx = 'nu_x*(t_x - 1/t_x)/2'\n\
                 dy = 'nu_y*(t_y - 1/t_y)/2'\ns = 'nu_x*(t_x - 2 + 1/t_x)'\n[update]\n{rows}"
            );
            let scheme = file::parse("s", &text, &[]).unwrap();
            let states = stationary_states(&scheme, Var::COURANT);
            let is_forced = kernel_must_tend_to(&scheme, kernel_dimension_bound(&scheme), &states);
            [is_forced, kernel_tends_to(&scheme, &states)]
        };
        let central = "p = 'p - dx*u - dy*v'\nu = 'u - dx*p'\nv = 'v - dy*p'\n";
        assert_eq!(forced_and_true(central), [true; 2]);

        let without_kernel = central.replace("'u - ", "'u + s*u - ");
        let inconsistent = central.replace("dy*v", "2*dy*v");
        let with_idle_unknown = format!("{without_kernel}u_node = 'u_node - dx*p'");
        let with_jordan_block = "p = '2*p - p_old'\nu = '2*u - u_old + s*u'\nv = '2*v - v_old + s*v'\n\
                                 p_old = 'p'\nu_old = 'u'\nv_old = 'v'";
        for rows in [
            &without_kernel,
            &inconsistent,
            &with_idle_unknown,
            with_jordan_block,
        ] {
            assert_eq!(forced_and_true(rows), [false; 2], "{rows}");
        }
    }
}

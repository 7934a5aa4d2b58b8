//! That the order which was seen on one ray is the general one. `docs/schemes.md` has the argument.

use std::collections::BTreeMap;

use active_flux_exact::{Matrix, Monomial, Poly, Var};
use active_flux_scheme::{Element, Stencil};
use itertools::Itertools;

use crate::branches::Branch;
use crate::claims::moments_have_their_order;
use crate::consistency::in_total;
use crate::invariants::{increment, uniform_along};
use crate::long_waves::{exact_step, exp, expand, local_error, plane_waves, truncate};

/// A product of two terms costs about so many products of machine words.
const TERM_COST: u64 = 30;
/// A determinant is expanded by its minors, which are too many beyond this size.
const MAX_UNKNOWNS: usize = 12;

/// Whether the scheme is shown to have exactly this order.
pub(super) fn holds(
    scheme: &Stencil,
    courant: [Var; 3],
    branches: &[Branch],
    order: usize,
    work_limit: u64,
) -> bool {
    if let Element::Moments(degree) = scheme.element
        && order == 2 * degree - 1
        && work_limit >= TERM_COST * scheme.term_count() as u64
        && moments_have_their_order(scheme, courant)
    {
        return true;
    }
    let Ok(slow) = uniform_along(&increment(scheme), &Var::SHIFT).kernel(work_limit) else {
        return false;
    };
    let mut proof = Proof {
        scheme,
        courant,
        order,
        slow,
        products_left: work_limit / TERM_COST,
    };
    let is_no_higher = |it: &Branch| {
        (0..it.count).any(|j| it.powers[j] < it.known.min(proof.power(it, j, order + 2)))
    };
    let is_apart = |it: &Branch| it.powers[it.count] + it.count == proof.slow.len();
    branches.iter().any(is_no_higher)
        && proof.speeds_are_general(branches)
        && (order == 0
            || (branches.iter().all(is_apart)
                && (proof.by_local_error() == Some(true)
                    || proof.by_determinant(branches) == Some(true))))
}

struct Proof<'a> {
    scheme: &'a Stencil,
    courant: [Var; 3],
    order: usize,
    /// A basis of the states that a step keeps at wave number zero.
    slow: Vec<Vec<Poly>>,
    products_left: u64,
}

impl Proof<'_> {
    /// The power of s that cⱼ has at least, if the branch's eigenvalues are within O(s^`closeness`).
    fn power(&self, branch: &Branch, j: usize, closeness: usize) -> usize {
        self.slow.len().saturating_sub(branch.count) + (branch.count - j) * closeness
    }

    /// Whether the ray had all speeds, and none that are equal there alone.
    fn speeds_are_general(&self, branches: &[Branch]) -> bool {
        let equation = &self.scheme.equation;
        let size = equation.size();
        let resting = equation.stationary_waves(self.courant).len();
        let distinct = branches.len() + resting.min(1);
        // The matrix has no more eigenvalues than the degree of a polynomial that annuls it.
        let has_so_few = || {
            let matrix = equation.along(&Var::WAVE_NUMBER.map(Poly::from));
            let powers = matrix.flattened_powers(distinct + 1).transpose();
            let relations = powers.kernel(self.products_left * TERM_COST);
            relations.is_ok_and(|it| !it.is_empty())
        };
        branches.iter().map(|it| it.count).sum::<usize>() + resting == size
            && (distinct == size || has_so_few())
    }

    /// On travelling waves a step errs by O(s^(q+1)), or it does so in the totals and by O(s^q) elsewhere. In the second
    /// case, the totals of the slow states must obey the equations to first order.
    fn by_local_error(&mut self) -> Option<bool> {
        let (scheme, degree) = (self.scheme, self.order as i32);
        self.spend(scheme.term_count() * self.order)?;
        // The generator's columns span the travelling waves. It raises each degree by one.
        let error =
            &local_error(scheme, self.courant, degree) * &scheme.equation.generator(self.courant);
        if error.is_zero() {
            return Some(true);
        }
        let (unknowns, variables) = (scheme.unknowns(), scheme.equation.size());
        let totals = Matrix::from_fn(variables, unknowns.len(), |i, j| {
            let counted = in_total(scheme, i);
            Poly::from(i64::from(counted.contains(&unknowns[j]))) / counted.len().max(1) as i64
        });
        // This reads the amplitudes of a wave from its totals, to first order.
        let twice = Matrix::identity(variables).map(|entry| entry * 2);
        let reading = &(&twice - &(&totals * &plane_waves(scheme, self.courant, 1))) * &totals;
        let symbol = scheme.symbol().map(|entry| expand(entry, 1));
        let drift = &(&reading * &symbol) - &(&exact_step(scheme, self.courant, 1) * &reading);
        let vanishes_to =
            |polys: &[Poly], degree| polys.iter().all(|f| truncate(f, degree).is_zero());
        Some(
            vanishes_to(error.entries(), degree)
                && (&totals * &error).is_zero()
                && vanishes_to(drift.entries(), 0)
                && self
                    .slow
                    .iter()
                    .all(|state| vanishes_to(&drift.apply(state), 1)),
        )
    }

    /// Each cⱼ starts late enough, with the matrix of the equations in the place of the wave's frequency.
    fn by_determinant(&mut self, branches: &[Branch]) -> Option<bool> {
        let branch = branches.first()?;
        if !branches.iter().map(|it| it.count).all_equal() || self.scheme.rows.len() > MAX_UNKNOWNS
        {
            return None;
        }
        let needed = (0..branch.count)
            .map(|j| self.power(branch, j, self.order + 1))
            .collect_vec();
        let mut determinant = self.characteristic(needed[0])?;
        let generator = self.scheme.equation.generator(self.courant);
        for count in needed {
            let change = exp(&Var::S.into(), count as i32) - 1;
            let mut series = Poly::zero();
            for n in (0..=determinant.degree(Var::S)).rev() {
                series = self.product(&series, &change, count)?
                    + below(&determinant.coefficient(Var::S, n), count);
            }
            // One more factor of the matrix leaves out the waves that do not travel.
            let mut value = generator.map(|_| Poly::zero());
            for (n, power) in (0..=series.degree(Var::S)).zip(generator.powers().skip(1)) {
                let factor = series.coefficient(Var::S, n);
                self.spend(factor.terms().len() * power.term_count())?;
                value = &value + &power.map(|entry| entry * &factor);
            }
            if !value.is_zero() {
                return Some(false);
            }
            determinant = determinant.derivative(Var::S);
        }
        Some(true)
    }

    /// The terms of det(A − I − x I) whose degree in x and the wave numbers is below `count`. Here x is [`Var::S`].
    fn characteristic(&mut self, count: usize) -> Option<Poly> {
        // Any n − k rows have minors of a degree of at least slow − k, which spares as many terms.
        let (change, slow) = (increment(self.scheme), self.slow.len());
        let mut minors = BTreeMap::from([(0u32, Poly::one())]);
        for i in 0..change.rows() {
            let entries = || change.row(i).iter();
            self.spend(entries().map(|entry| entry.terms().len() * count).sum())?;
            let mut row = entries()
                .map(|f| expand(f, (count - slow) as i32))
                .collect_vec();
            row[i] -= Var::S;
            let mut larger = BTreeMap::<u32, Poly>::new();
            for (&used, minor) in &minors {
                for (j, entry) in row.iter().enumerate().filter(|(j, _)| used >> j & 1 == 0) {
                    let term = self.product(minor, entry, count - slow.saturating_sub(i + 1))?;
                    *larger.entry(used | 1 << j).or_default() +=
                        term * (-1_i64).pow((used >> j).count_ones());
                }
            }
            minors = larger;
        }
        minors.into_values().next()
    }

    /// The terms of a product whose degree is below `count`.
    fn product(&mut self, a: &Poly, b: &Poly, count: usize) -> Option<Poly> {
        let parts = b.terms().iter().cloned();
        let parts = parts.into_group_map_by(|(m, _)| degree(m));
        let mut products = Vec::new();
        for (own, terms) in parts {
            let head = below(a, count.saturating_sub(own));
            self.spend(head.terms().len() * terms.len())?;
            products.push(head * Poly::from_iter(terms));
        }
        Some(products.into_iter().sum())
    }

    fn spend(&mut self, products: usize) -> Option<()> {
        self.products_left = self.products_left.checked_sub(products as u64)?;
        Some(())
    }
}

fn degree(monomial: &Monomial) -> usize {
    (monomial.degree_in(&Var::WAVE_NUMBER) + monomial.exponent(Var::S)) as usize
}

fn below(poly: &Poly, count: usize) -> Poly {
    poly.filter(|m| degree(m) < count)
}

#[cfg(test)]
mod tests {
    use active_flux_scheme::{Builtin, file};

    use super::*;
    use crate::branches::branches;
    use crate::order::order;

    /// The error is a multiple of the first prime of the rays, so they do not see it.
    #[test]
    fn an_order_that_the_ray_overrates_is_not_proved() {
        for (equation, rest) in [
            ("advection", "q = '(1 - d + h)*q'"),
            ("acoustics", "p = '(1 + h)*p - d*u'\nu = '(1 + h)*u - d*p'"),
        ] {
            let with = |error: &str| {
                let text = format!(
                    "equation = '{equation}'\ndimension = 1\ndefine.d = 'nu_x*(t_x - 1/t_x)/2'\n\
                     define.h = '(1 + {error})*nu_x^2*(t_x - 2 + 1/t_x)/2'\n[update]\n{rest}"
                );
                let found = order(
                    &file::parse("s", &text, &[]).unwrap(),
                    Var::COURANT,
                    1 << 30,
                );
                (found.value, found.is_proved)
            };
            assert_eq!(with("0"), (Some(2), true));
            assert_eq!(with("(2^59 - 225)"), (Some(2), false));
        }
    }

    /// The second speed differs from the first by that prime, and the scheme has only the first.
    #[test]
    fn speeds_that_are_equal_on_the_ray_alone_prove_no_order() {
        let with = |speed: &str| {
            let text = format!(
                "dimension = 1\nequation = {{variables = ['a', 'b'], x = [[1, 0], [0, '{speed}']]}}\n\
                 define.g = '1 - nu_x*(1 - 1/t_x)'\nupdate = {{a = 'g*a', b = 'g*b'}}"
            );
            let found = order(
                &file::parse("s", &text, &[]).unwrap(),
                Var::COURANT,
                1 << 30,
            );
            (found.value, found.is_proved)
        };
        assert_eq!(with("1"), (Some(1), true));
        assert_eq!(with("2^59 - 224"), (Some(1), false));
    }

    #[test]
    fn the_theorem_is_not_applied_to_a_changed_moment_scheme() {
        let scheme = Builtin::Moments(3).derive(1).unwrap();
        let hurried = Poly::from(Var::NuX) * ((1 << 59) - 224);
        let found = order(&scheme.at_courant(&[hurried]), Var::COURANT, 1 << 26);
        assert_eq!((found.value, found.is_proved), (Some(5), false));
    }

    /// A Jordan block brings another eigenvalue as close as the wave's, so a small local error shows nothing.
    #[test]
    fn an_order_is_not_proved_unless_the_other_eigenvalues_keep_away() {
        let text = "equation = 'advection'\ndimension = 1\ndefine.g = '1 - nu_x*(1 - 1/t_x)'\n\
                    update = {q = '2*g*q - g^2*q_old', q_old = 'q'}";
        let found = order(&file::parse("s", text, &[]).unwrap(), Var::COURANT, 1 << 30);
        assert_eq!((found.value, found.is_proved), (Some(1), false));
    }

    #[test]
    fn no_other_order_is_proved() {
        for builtin in [Builtin::Exact, Builtin::Upwind, Builtin::Moments(3)] {
            let scheme = builtin.derive(2).unwrap();
            let branches = branches(&scheme, Var::COURANT);
            let proved = (0..7).filter(|&q| holds(&scheme, Var::COURANT, &branches, q, 1 << 26));
            assert_eq!(proved.count(), 1, "{builtin:?}");
        }
    }
}

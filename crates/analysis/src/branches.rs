//! How close a scheme's eigenvalues come to those of the travelling waves, on one [`Ray`].
//!
//! Let s be the size of a long wave's wave number, and cⱼ the coefficient of δʲ in
//! det(δ I − A + λ₀ I), where λ₀ is the exact factor of a wave. The lowest powers of s in the cⱼ
//! tell how close the nearest eigenvalues are to λ₀.

use active_flux_exact::{Ray, Var};
use active_flux_scheme::Stencil;
use rayon::prelude::*;

use crate::invariants::{increment, uniform_along};

/// The highest order that a [`Report`](crate::Report) can tell.
pub const HIGHEST_ORDER: u32 = 16;

/// The travelling waves that share one speed, on a ray.
pub(crate) struct Branch {
    /// How many they are.
    pub count: usize,
    /// The lowest power of s in each cⱼ, or else `known`.
    pub powers: Vec<usize>,
    pub known: usize,
}

/// Each speed of the equations but 0.
pub(crate) fn branches(scheme: &Stencil, courant: [Var; 3]) -> Vec<Branch> {
    let error = scheme.symbol().less_identity(Var::Lambda);
    let generator = scheme.equation.generator(courant);
    let rays = Ray::at_eigenvalues(&generator, error.entries()).into_par_iter();
    let at_rest = uniform_along(&increment(scheme), &Var::SHIFT);
    let slow = error.rows() - at_rest.nonzero_minor().order();
    let branch = |(ray, count): (Ray, usize)| {
        let lengths = std::iter::successors(Some(slow + 4), |n| Some(n + n / 2));
        let mut branches = lengths.map(|known| Branch {
            count,
            powers: ray.characteristic_orders(&error, known),
            known,
        });
        // A coefficient that vanishes as far as it is known may start at any later power.
        let is_settled = |branch: &Branch| {
            let least = branch.closeness(branch.known);
            least > HIGHEST_ORDER as usize + 1 || least == branch.closeness(usize::MAX)
        };
        branches
            .find(is_settled)
            .expect("the lengths do not run out")
    };
    rays.filter(|(ray, _)| !ray.is_at_rest())
        .map(branch)
        .collect()
}

impl Branch {
    /// The largest n for which each of the waves has an eigenvalue within O(sⁿ), by Newton's polygon.
    /// The first coefficients that were not seen to start are taken to do so at `unseen`.
    pub fn closeness(&self, unseen: usize) -> usize {
        let slope = |i: usize, j: usize| {
            let power = if self.powers[i] == self.known {
                unseen
            } else {
                self.powers[i]
            };
            power.saturating_sub(self.powers[j]) / (j - i)
        };
        let steepest = |i| (self.count..self.powers.len()).map(|j| slope(i, j)).max();
        (0..self.count).filter_map(steepest).min().unwrap_or(0)
    }
}

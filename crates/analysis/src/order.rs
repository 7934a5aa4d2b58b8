//! The order of accuracy of the travelling waves, and of each unknown.
//!
//! Let s be the size of a long wave's wave number, and cⱼ the coefficient of δʲ in
//! det(δ I − A + λ₀ I), where λ₀ is the exact factor of a wave. The lowest powers of s in the cⱼ
//! tell how close the nearest eigenvalues are to λ₀. They are found on one [`Ray`], and
//! [`proof`] then shows that they hold in general.

mod proof;

use active_flux_exact::{Matrix, Poly, Ray, Var};
use active_flux_scheme::Stencil;
use itertools::Itertools;
use rayon::prelude::*;

use crate::invariants::{increment, uniform_along};
use crate::long_waves::{exact_step, plane_waves};

/// The highest order that a [`Report`](crate::Report) can tell.
pub const HIGHEST_ORDER: u32 = 16;

/// The largest q for which each travelling wave has an eigenvalue within O(|k|^(q+1)) of the exact one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    /// It is 0 for an inconsistent scheme, and there is none above [`HIGHEST_ORDER`].
    pub value: Option<u32>,
    /// Whether that is proved for general Courant numbers and directions. Otherwise it is exact
    /// at one pseudo-random point.
    pub is_proved: bool,
}

/// The travelling waves that share one speed, on a ray.
pub(crate) struct Branch {
    /// How many they are.
    count: usize,
    /// The lowest power of s in each cⱼ, or else `known`.
    pub powers: Vec<usize>,
    known: usize,
}

/// The order of a scheme whose Courant numbers are `courant`. A proof is given up at the `work_limit`.
pub(crate) fn order(scheme: &Stencil, courant: [Var; 3], work_limit: u64) -> Order {
    let branches = branches(scheme, courant);
    let closest = branches
        .iter()
        .map(|branch| branch.closeness(branch.known))
        .min();
    let value = closest
        .map(|n| n.saturating_sub(1) as u32)
        .filter(|&q| q <= HIGHEST_ORDER);
    Order {
        value,
        is_proved: value
            .is_some_and(|q| proof::holds(scheme, courant, &branches, q as usize, work_limit)),
    }
}

/// Each speed of the equations but 0.
pub(crate) fn branches(scheme: &Stencil, courant: [Var; 3]) -> Vec<Branch> {
    let error = less_lambda(&scheme.symbol());
    let generator = scheme.equation.generator(courant);
    let rays = Ray::at_eigenvalues(&generator, error.entries()).into_par_iter();
    let slow = error.rows()
        - uniform_along(&increment(scheme), &Var::SHIFT)
            .nonzero_minor()
            .order();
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
    fn closeness(&self, unseen: usize) -> usize {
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

/// The order at which each unknown converges in a run from smooth data, up to `highest`. It is exact at one
/// pseudo-random point. There is none if errors grow too fast.
///
/// With V the plane waves and U their exact step, the error after n steps is Aⁿ V − V Uⁿ. Its transform in
/// time is (z − A)⁻¹ V − V (z − U)⁻¹, with z = exp(s ω). This is taken on the amplitudes (z − U) w.
pub(crate) fn orders_of_unknowns(scheme: &Stencil, highest: u32) -> Option<Vec<u32>> {
    let (courant, degree) = (scheme.courant(), highest as i32 + 1);
    let (system, waves) = (
        less_lambda(&scheme.symbol()),
        plane_waves(scheme, courant, degree),
    );
    let step = less_lambda(&exact_step(scheme, courant, degree));
    let amplitudes = (0..step.rows())
        .map(|n| Poly::power(Var::R, n as i32))
        .collect_vec();
    let (right, expected) = (
        waves.apply(&step.apply(&amplitudes)),
        waves.apply(&amplitudes),
    );
    let ray = Ray::new(system.entries().iter().chain(&right));
    let orders = ray.error_orders(&system, [&right, &expected], highest as usize)?;
    Some(orders.into_iter().map(|order| order as u32).collect())
}

fn less_lambda(matrix: &Matrix) -> Matrix {
    matrix - &Matrix::identity(matrix.rows()).map(|entry| entry * Var::Lambda)
}

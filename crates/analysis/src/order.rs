//! The order of accuracy of the travelling waves, and of each unknown.
//!
//! It is found on one [`Ray`], and [`proof`] then shows that it holds in general.

mod proof;

use active_flux_exact::{Poly, Ray, Var};
use active_flux_scheme::Stencil;
use itertools::Itertools;

use crate::branches::{HIGHEST_ORDER, branches};
use crate::long_waves::{exact_step, plane_waves};

/// The largest q for which each travelling wave has an eigenvalue within O(|k|^(q+1)) of the exact one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    /// It is 0 for an inconsistent scheme, and there is none above [`HIGHEST_ORDER`].
    pub value: Option<u32>,
    /// Whether that is proved for general Courant numbers and directions. Otherwise it is exact
    /// at one pseudo-random point.
    pub is_proved: bool,
}

/// The order of a scheme whose Courant numbers are `courant`. A proof is given up at the `work_limit`.
pub(crate) fn order(scheme: &Stencil, courant: [Var; 3], work_limit: u64) -> Order {
    let branches = branches(scheme, courant);
    let closest = branches.iter().map(|it| it.closeness(it.known)).min();
    let order = closest.map(|n| n.saturating_sub(1));
    let order = order.filter(|&q| q <= HIGHEST_ORDER as usize);
    Order {
        value: order.map(|q| q as u32),
        is_proved: order.is_some_and(|q| proof::holds(scheme, courant, &branches, q, work_limit)),
    }
}

/// The order at which each unknown converges in a run from smooth data, up to `highest`. It is exact at one
/// pseudo-random point. There is none if errors grow too fast.
///
/// With V the plane waves and U their exact step, the error after n steps is Aⁿ V − V Uⁿ. Its transform in
/// time is (z − A)⁻¹ V − V (z − U)⁻¹, with z = exp(s ω). This is taken on the amplitudes (z − U) w.
pub(crate) fn orders_of_unknowns(scheme: &Stencil, highest: u32) -> Option<Vec<u32>> {
    let (courant, degree) = (scheme.courant(), highest as i32 + 1);
    let system = scheme.symbol().less_identity(Var::Lambda);
    let waves = plane_waves(scheme, courant, degree);
    let step = exact_step(scheme, courant, degree).less_identity(Var::Lambda);
    let amplitudes = (0..step.rows())
        .map(|n| Poly::power(Var::R, n as i32))
        .collect_vec();
    let right = waves.apply(&step.apply(&amplitudes));
    let expected = waves.apply(&amplitudes);
    let ray = Ray::new(system.entries().iter().chain(&right));
    let orders = ray.error_orders(&system, [&right, &expected], highest as usize)?;
    Some(orders.into_iter().map(|order| order as u32).collect())
}

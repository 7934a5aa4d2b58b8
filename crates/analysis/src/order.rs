//! The order of accuracy of the eigenvalues.

use std::collections::BTreeMap;

use active_flux_exact::{Exponential, Matrix, Rational, Var, ratio};
use active_flux_scheme::{Equation, Stencil};
use itertools::Itertools;

/// The highest order that a [`Report`](crate::Report) can tell.
pub const HIGHEST_ORDER: u32 = 16;

/// The order q of a scheme whose Courant numbers are `courant`: each travelling wave has an
/// eigenvalue that differs from exp(−iω dt) by O(|k|^(q+1)). It is 0 for an inconsistent scheme,
/// and there is none above [`HIGHEST_ORDER`].
///
/// The expansion is exact, modulo a large prime, at one pseudo-random direction and one such set of
/// Courant numbers. It would take a coincidence of about one in 10^9 for the general order to be lower.
pub(crate) fn eigenvalue_order(scheme: &Stencil, courant: [Var; 3]) -> Option<u32> {
    let (error, curves) = travelling_waves(scheme, courant);
    let orders = curves
        .iter()
        .filter_map(|curve| error.smallest_eigenvalue_order(curve, HIGHEST_ORDER + 1));
    orders.min().map(|order| order.saturating_sub(1))
}

/// A − λ I, and for each travelling wave of one pseudo-random direction, the curve on which λ is
/// its exact factor. The Courant numbers are pseudo-random too, and below 1/2.
pub(crate) fn travelling_waves(
    scheme: &Stencil,
    courant: [Var; 3],
) -> (Matrix, Vec<Vec<Exponential>>) {
    let mut random = fastrand::Rng::with_seed(0);
    let mut number = || ratio(random.i64(1..1 << 40), 1 << 41);
    let symbols = courant[..scheme.dimension].iter();
    let values: BTreeMap<_, _> = symbols.map(|&nu| (nu, number())).collect();
    let direction = unit_vector(&(1..scheme.dimension).map(|_| number()).collect_vec());
    let speeds = match scheme.equation {
        Equation::Acoustics => vec![ratio(1, 1), ratio(-1, 1)],
        Equation::Advection => vec![direction.iter().sum()],
    };

    // With s = i c |k| dt, the shifts are exp(s nₐ / νₐ), and the exact factor is exp(−s · speed).
    let coordinate = |var, start, rate| Exponential { var, start, rate };
    let mut curve = Vec::new();
    for (axis, n) in direction.into_iter().enumerate() {
        let nu = &values[&courant[axis]];
        curve.push(coordinate(Var::SHIFT[axis], ratio(1, 1), n / nu));
        curve.push(coordinate(courant[axis], nu.clone(), ratio(0, 1)));
    }
    let exact = Matrix::identity(scheme.rows.len()).map(|entry| entry * Var::Lambda);
    let with_factor =
        |speed: Rational| [&curve[..], &[coordinate(Var::Lambda, ratio(1, 1), -speed)]].concat();
    (
        &scheme.symbol() - &exact,
        speeds.into_iter().map(with_factor).collect(),
    )
}

/// The point of the unit sphere with the given stereographic projection.
fn unit_vector(projection: &[Rational]) -> Vec<Rational> {
    let square: Rational = projection.iter().map(|q| q * q).sum();
    let doubled = projection.iter().map(|q| q + q);
    let components = doubled.chain([ratio(1, 1) - &square]);
    components.map(|c| c / (ratio(1, 1) + &square)).collect()
}

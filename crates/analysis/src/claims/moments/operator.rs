//! That a moment scheme evolves its correlations exactly.

use std::array;
use std::collections::BTreeMap;

use active_flux_exact::{Monomial, Poly, Var};
use active_flux_scheme::Site;
use active_flux_scheme::factors::Operator;
use active_flux_scheme::moments::Moments;
use itertools::{Itertools, iproduct};

/// Whether the operator is p = C p − S div v and v = v − grad (S p − T div v), with Kirchhoff's
/// solutions C, S and T of the scalar wave equation. The scheme takes it from the paper's Theorem 1.
pub fn is_kirchhoffs(scheme: &Moments) -> bool {
    let monomials = Site::product(
        scheme.dimension,
        &(0..2 * scheme.degree as i32).collect_vec(),
    );
    let blocks = iproduct!(scheme.variables(), scheme.variables()).map(|(to, from)| {
        // Data of any other parity cancel in the mean over the sphere.
        let odd = array::from_fn(|axis| (to == axis + 1) != (from == axis + 1));
        let is_continuous =
            |Site(powers): &&Site| (0..3).all(|axis| !odd[axis] || powers[axis] > 0);
        let term = |&Site(powers): &Site| {
            kirchhoff(to, from, powers.map(i32::cast_unsigned)) * Monomial::of(Var::SPACE, powers)
        };
        (
            (to, from, odd),
            monomials.iter().filter(is_continuous).map(term).sum(),
        )
    });
    scheme.operator == blocks.collect::<BTreeMap<_, Poly>>()
}

/// The solution at the origin from a monomial on the positive octant and its seven mirror images.
fn kirchhoff(to: usize, from: usize, mut powers: [u32; 3]) -> Poly {
    let [along, derived] = [to, from].map(|variable| variable.checked_sub(1));
    let start = i64::from(along.is_some() && to == from && powers == [0; 3]);
    let mut factor = 8;
    if let Some(axis) = derived {
        factor *= -i64::from(powers[axis]);
        powers[axis] = powers[axis].saturating_sub(1);
    }
    let operator = match (along, derived) {
        (None, None) => Operator::Cosine,
        (None, Some(_)) => Operator::Sine,
        (Some(_), None) => Operator::SineSlope,
        (Some(_), Some(_)) => Operator::SineIntegralSlope,
    };
    if let Some(axis) = along {
        factor = -factor;
        powers.swap(0, axis);
    }
    start + factor * operator.on_monomial(powers)
}

//! The solution for data with kinks, by way of the heat equation, and so without any sphere.
//!
//! If w solves the wave equation from rest, its Gaussian mean over time, with the variance 2τ, solves the
//! heat equation at the time τ. For data of degree k about the origin, w(0, t) is a multiple of |t|^k, so
//! one value of the heat solution fixes it. The heat kernel is a product, and its integrals are those of 1D.

use active_flux_exact::{Poly, Var};
use active_flux_scheme::Site;
use active_flux_scheme::means::Piecewise;
use itertools::iproduct;

use super::verdict::{Checked, Subject, Witness};

/// The indeterminate that stands for 1/√π.
const ROOT: Var = Var::S;

/// Compares the operator with that on each continuous product of one factor for each axis, out of
/// 1, x, |x|, x² and x |x|. These span the reconstructions near a point.
pub fn operator_solves_kinks(subject: &Subject, witness: &mut Witness) -> Checked {
    for dimension in 1..=3 {
        let mut with_pi = 0;
        let mut agrees = |(Site(factors), from): (Site, usize)| {
            let factors = factors.map(|n| ((n + 1) / 2, n > 0 && n % 2 == 0));
            let data = Piecewise::with_kinks(&factors[..dimension]);
            let values = (subject.evolution)(&data.alone_in(from, dimension + 1));
            with_pi += values
                .iter()
                .filter(|value| value.contains(Var::InvPi))
                .count();
            (0..=dimension)
                .map(|to| by_heat(factors, to, from))
                .eq(values)
        };
        let holds =
            iproduct!(Site::product(dimension, &[0, 1, 2, 3, 4]), 0..=dimension).all(&mut agrees);
        let step = format!(
            "{dimension}D: on data with kinks it agrees with the heat kernel, in {with_pi} values with 1/pi"
        );
        witness.check(step, holds)?;
    }
    Ok(())
}

/// What the variable `from` gives to `to` at the origin. Each factor of the data is a power of its
/// coordinate, which a kink multiplies by the coordinate's sign. Variable 0 is the pressure.
fn by_heat(factors: [(i32, bool); 3], to: usize, from: usize) -> Poly {
    let k: i32 = factors.iter().map(|(power, _)| power).sum();
    if k == 0 {
        return i64::from(to == from).into();
    }
    // The derivatives in p_t = −div v and v_t = −grad p move to the kernel, as Hermite's polynomials.
    let integral = |(axis, &(power, has_kink)): (usize, &(i32, bool))| {
        let derivatives = [to, from].iter().filter(|&&q| q == axis + 1).count() as i32;
        let half = match derivatives {
            0 => half_moment(power),
            1 => half_moment(power + 1) / 2,
            _ => half_moment(power + 2) / 4 - half_moment(power) / 2,
        };
        half * i64::from(2 * ((power + derivatives + i32::from(has_kink) + 1) % 2))
    };
    let heat: Poly = factors.iter().enumerate().map(integral).product();
    // Each derivative comes with an integral over time.
    let mean_of_power = match (to, from) {
        (0, 0) => 2 * half_moment(k),
        (0, _) | (_, 0) => -2 * i64::from(k) * half_moment(k - 1),
        _ => i64::from(k) * half_moment(k),
    };
    let value =
        heat * mean_of_power.inverse().expect("a moment is one term") * Poly::power(Var::R, k);
    let powers = value.coefficients(ROOT).into_iter();
    powers
        .map(|(n, factor)| factor * Poly::power(Var::InvPi, n / 2) * Poly::power(ROOT, n % 2))
        .sum()
}

/// The integral of xⁿ exp(−x²/4) / √(4π) over x > 0.
fn half_moment(n: i32) -> Poly {
    match n {
        0 => Poly::one() / 2,
        1 => ROOT.into(),
        _ => 2 * i64::from(n - 1) * half_moment(n - 2),
    }
}

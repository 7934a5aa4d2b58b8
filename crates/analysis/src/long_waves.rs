//! Expansions for long waves, exp(κ·x) with x in cells.
//!
//! The indeterminates [`Var::WAVE_NUMBER`] stand for κ = i k dx, which keeps the coefficients real.

use active_flux_exact::{Matrix, Monomial, Poly, Var};
use active_flux_scheme::{Site, Stencil};

/// The Taylor polynomial of the given degree in κ, for a polynomial in the shifts t = exp(κ).
pub fn expand(poly: &Poly, degree: i32) -> Poly {
    let axes = Var::SHIFT.into_iter().zip(Var::WAVE_NUMBER);
    axes.fold(poly.clone(), |poly, (t, kappa)| {
        let shift = |n: i32| exp(&(Poly::from(kappa) * i64::from(n)), degree);
        let factors = poly.coefficients(t).into_iter();
        truncate(&factors.map(|(n, factor)| factor * shift(n)).sum(), degree)
    })
}

/// The unknowns of cell 0 for a plane wave, up to the given degree in κ.
/// Column j is for the wave in which the variable j has amplitude 1 and the others vanish.
pub fn plane_waves(scheme: &Stencil, degree: i32) -> Matrix {
    let kappa = &Var::WAVE_NUMBER[..scheme.dimension];
    let value = |site: Site| {
        let phase = kappa
            .iter()
            .zip(site.0)
            .map(|(&k, x)| Poly::from(k) * i64::from(x) / 2);
        exp(&phase.sum(), degree)
    };
    let mean = |&k: &Var| {
        let side = |sign: i64| exp(&(Poly::from(k) * sign / 2), degree + 1);
        (side(1) - side(-1)) * Poly::power(k, -1)
    };
    let average = truncate(&kappa.iter().map(mean).product(), degree);

    let (unknowns, variables) = (
        scheme.unknowns(),
        scheme.equation.variables(scheme.dimension),
    );
    Matrix::from_fn(unknowns.len(), variables.len(), |i, j| match unknowns[i] {
        unknown if unknown.variable != variables[j] => Poly::zero(),
        unknown if unknown.site.is_average() => average.clone(),
        unknown => value(unknown.site),
    })
}

/// What the equations do to the amplitudes of a plane wave in one step, up to the given degree.
pub fn exact_step(scheme: &Stencil, degree: i32) -> Matrix {
    let variables = scheme.equation.variables(scheme.dimension);
    let size = variables.len();
    let generator = Matrix::from_fn(size, size, |i, j| {
        let couples =
            |&axis: &usize| scheme.equation.flux(variables[i], axis) == Some(variables[j]);
        let axes = (0..scheme.dimension).filter(couples);
        axes.map(|axis| -Poly::from(Var::COURANT[axis]) * Var::WAVE_NUMBER[axis])
            .sum()
    });
    let identity = Matrix::identity(size);
    (1..=i64::from(degree))
        .rev()
        .fold(identity.clone(), |tail, n| {
            &identity + &(&generator * &tail).map(|entry| entry / n)
        })
}

/// The terms of at most the given degree in κ.
pub fn truncate(poly: &Poly, degree: i32) -> Poly {
    let low = |m: &Monomial| Var::WAVE_NUMBER.iter().map(|&k| m.exponent(k)).sum::<i32>() <= degree;
    poly.terms()
        .iter()
        .filter(|(m, _)| low(m))
        .cloned()
        .collect()
}

/// The Taylor polynomial of the exponential.
pub fn exp(x: &Poly, degree: i32) -> Poly {
    (1..=i64::from(degree))
        .rev()
        .fold(Poly::one(), |tail, n| 1 + x * tail / n)
}

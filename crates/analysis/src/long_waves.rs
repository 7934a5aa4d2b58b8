//! Expansions for long waves, exp(κ·x) with x in cells.
//!
//! The indeterminates [`Var::WAVE_NUMBER`] stand for κ = i k dx, which keeps the coefficients real.

use std::collections::HashMap;

use active_flux_exact::{Matrix, Poly, Var, ratio};
use active_flux_scheme::{Functional, Level, Stencil, Unknown, basis};
use itertools::Itertools;

/// The Taylor polynomial of the given degree in κ, for a polynomial in the shifts t = exp(κ).
pub fn expand(poly: &Poly, degree: i32) -> Poly {
    let axes = Var::SHIFT.into_iter().zip(Var::WAVE_NUMBER);
    axes.fold(poly.clone(), |poly, (t, kappa)| {
        if !poly.contains(t) {
            return poly;
        }
        let mut factors = poly.coefficients(t);
        let terms = (0..=degree).map(|power| {
            let term = factors.values().sum::<Poly>() * Poly::power(kappa, power);
            for (&n, factor) in &mut factors {
                *factor =
                    truncate(factor, degree - power - 1) * ratio(n.into(), (power + 1).into());
            }
            term
        });
        terms.sum()
    })
}

/// The unknowns of cell 0 for a plane wave, up to the given degree in κ.
/// Column j is for the wave in which the variable j has amplitude 1 and the others vanish.
pub fn plane_waves(scheme: &Stencil, courant: [Var; 3], degree: i32) -> Matrix {
    sampled_waves(scheme, courant, degree, |q| scheme.element.functional(q))
}

/// The [`plane_waves`], if each unknown takes its `functional` of them.
pub fn sampled_waves(
    scheme: &Stencil,
    courant: [Var; 3],
    degree: i32,
    functional: impl Fn(Unknown) -> [Functional; 3],
) -> Matrix {
    let term = |axis: usize| Poly::from(Var::WAVE_NUMBER[axis]) * Var::REFERENCE[axis] / 2;
    let wave = exp(&(0..scheme.dimension).map(term).sum(), degree);
    let generator = scheme.equation.generator(courant);
    let mut samples = HashMap::new();
    let row = |&unknown: &Unknown| {
        let functional = functional(unknown);
        let sample = samples.entry(functional);
        let sample = sample.or_insert_with(|| basis::take(&functional[..scheme.dimension], &wave));
        let Level { variable, age } = scheme.equation.levels[unknown.variable];
        let back = exp_of_matrix(&generator.map(|entry| entry * -i64::from(age)), degree);
        back.row(variable)
            .iter()
            .map(|entry| truncate(&sample.times(entry), degree))
            .collect_vec()
    };
    let rows = scheme.rows.keys().map(row).collect_vec();
    Matrix::from_rows(&rows, generator.rows())
}

/// What the equations do to the amplitudes of a plane wave in one step, up to the given degree.
pub fn exact_step(scheme: &Stencil, courant: [Var; 3], degree: i32) -> Matrix {
    exp_of_matrix(&scheme.equation.generator(courant), degree)
}

/// What one step gives for a plane wave, less what it should give, up to the given degree.
pub fn local_error(scheme: &Stencil, courant: [Var; 3], degree: i32) -> Matrix {
    let waves = plane_waves(scheme, courant, degree);
    let symbol = scheme.symbol().map(|entry| expand(entry, degree));
    &product(&symbol, &waves, degree)
        - &product(&waves, &exact_step(scheme, courant, degree), degree)
}

/// The product of two matrices, up to the given degree.
pub fn product(a: &Matrix, b: &Matrix, degree: i32) -> Matrix {
    let heads = (0..=degree).map(|n| b.map(|entry| truncate(entry, degree - n)));
    let parts = (0..)
        .zip(heads)
        .map(|(n, head)| &a.map(|entry| truncate(entry, n) - truncate(entry, n - 1)) * &head);
    parts
        .reduce(|a, b| &a + &b)
        .expect("the degree is not negative")
}

fn exp_of_matrix(matrix: &Matrix, degree: i32) -> Matrix {
    let identity = Matrix::identity(matrix.rows());
    let step = |tail, n| &identity + &(matrix * &tail).map(|entry| entry / n);
    (1..=i64::from(degree)).rev().fold(identity.clone(), step)
}

/// The terms of at most the given degree in κ.
pub fn truncate(poly: &Poly, degree: i32) -> Poly {
    poly.filter(|m| m.degree_in(&Var::WAVE_NUMBER) <= degree)
}

/// The Taylor polynomial of the exponential.
pub fn exp(x: &Poly, degree: i32) -> Poly {
    exp_of_matrix(&Matrix::from_fn(1, 1, |_, _| x.clone()), degree)[(0, 0)].clone()
}

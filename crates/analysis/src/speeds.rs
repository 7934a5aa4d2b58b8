//! The speeds of an equation's waves.

use active_flux_dense::{Complex, Matrix};
use active_flux_exact::{Rational, ratio};
use active_flux_scheme::Equation;
use itertools::Itertools;

/// The speeds along a vector, times its length. There are none if they do not converge.
pub fn speeds(equation: &Equation, direction: [f64; 3]) -> Vec<f64> {
    let entry = |i, j| {
        let terms = equation.matrices.iter().zip(direction);
        let terms = terms.map(|(matrix, n)| n * matrix[(i, j)].to_f64().expect("a number"));
        Complex::from(terms.sum::<f64>())
    };
    let eigenvalues = Matrix::from_fn(equation.size(), equation.size(), entry).eigenvalues();
    eigenvalues.iter().flatten().map(|speed| speed.re).collect()
}

/// The largest speed along an axis.
pub fn fastest_speed(equation: &Equation) -> f64 {
    let axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].into_iter();
    axes.flat_map(|axis| speeds(equation, axis))
        .map(f64::abs)
        .fold(0.0, f64::max)
}

/// A power of two for each variable, as a unit in which the equation's matrices are balanced.
/// Without it, a pressure in pascals would drown a velocity in its rounding.
pub fn natural_units(equation: &Equation) -> Vec<f64> {
    let (size, speed) = (equation.size(), fastest_speed(equation));
    let coupling = |i, j| -> f64 {
        let entries = equation
            .matrices
            .iter()
            .filter_map(|it| it[(i, j)].to_f64());
        entries.map(f64::abs).sum()
    };
    let mut units = vec![1.0; size];
    // This is Osborne's iteration. The speed keeps it from shrinking a one-way coupling for ever.
    for i in (0..size).cycle().take(30 * size) {
        let (mut row, mut column) = (speed, speed);
        for j in (0..size).filter(|&j| j != i) {
            row += coupling(i, j) * units[j] / units[i];
            column += coupling(j, i) * units[i] / units[j];
        }
        let factor = ((row / column).log2() / 2.0).trunc().exp2();
        if factor.is_normal() {
            units[i] *= factor;
        }
    }
    units
}

/// Those of the [`speeds`] that are whole thousandths, exactly. 0 counts only for a single variable.
pub fn round_speeds(equation: &Equation, direction: [i32; 3]) -> Vec<Rational> {
    let matrix = equation.along(&direction.map(|n| i64::from(n).into()));
    let is_root = |speed: &Rational| matrix.clone().less_identity(speed).determinant().is_zero();
    let guesses = speeds(equation, direction.map(f64::from)).into_iter();
    let guesses = guesses.map(|speed| (speed * 1e3).round() as i64).unique();
    let guesses = guesses.filter(|&guess| guess != 0 || equation.size() == 1);
    guesses
        .map(|guess| ratio(guess, 1000))
        .filter(is_root)
        .collect()
}

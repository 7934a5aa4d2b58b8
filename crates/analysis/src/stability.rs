//! A certificate that the spectral radius is at most 1 for all wave numbers.
//!
//! The map λ = (1 + z)/(1 − z) turns the characteristic polynomial into f(z) = E(z²) + z O(z²),
//! and a growing mode into a root with Re z > 0. Hermite's matrix H is defined by
//!
//! ```text
//! Σ Hᵢⱼ wⁱ w'ʲ = (E(w) O(w') − E(w') O(w)) / (w − w').
//! ```
//!
//! At a root z that is not real, with w = z² and w' its conjugate, this says that
//! 2 Re z · v* H v = −|O(w)|² for v = (1, w, w², …). So Re z ≤ 0 if H is positive definite. No root
//! is real and positive if the coefficients of f are positive. It is enough to show both for a dense
//! set of parameters, since the spectral radius is continuous.

use std::collections::HashMap;
use std::ops::Add;

use active_flux_exact::{Bernstein, Definite, Matrix, Poly, Rational, Undecided, Var};
use active_flux_scheme::Stencil;
use itertools::Itertools;
use rayon::prelude::*;

/// For each axis, the indeterminate that stands for sin²(θ/2). It runs through [0, 1].
pub const SINES: [Var; 3] = Var::SPACE;

/// The indeterminate that runs through [0, 1] as the cells change their shape.
pub const SHAPE: Var = Var::S;

/// A box is given up after this many bisections.
const DEPTH: usize = 15;

/// The polynomial f(z) of a scheme, for one time step or for all up to a largest one.
pub struct Cayley {
    /// From z⁰ upwards. They are polynomials in `axes` and 1/π.
    pub coefficients: Vec<Poly>,
    /// How often λ − 1 was divided out.
    pub stationary_roots: usize,
    /// The parameters, each in [0, 1].
    pub axes: Vec<Var>,
    /// What z² tends to for long sound waves. It affects only whether the proof succeeds.
    sound: Poly,
}

impl Cayley {
    /// At the given Courant numbers.
    pub fn at(scheme: &Stencil, courant: &[Rational]) -> Result<Self, Obstacle> {
        Self::new(scheme, &courant.iter().map(Poly::from).collect_vec(), None)
    }

    /// At the given Courant numbers times any [`Var::Nu`] in (0, 1]. They may depend on the [`SHAPE`].
    pub fn up_to(scheme: &Stencil, courant: &[Poly]) -> Result<Self, Obstacle> {
        Self::new(scheme, courant, Some(Var::Nu))
    }

    fn new(scheme: &Stencil, courant: &[Poly], fraction: Option<Var>) -> Result<Self, Obstacle> {
        let scale = fraction.map_or(Poly::one(), Poly::from);
        let scheme = scheme.at_courant(&courant.iter().map(|nu| &scale * nu).collect_vec());
        let mut characteristic = characteristic_in_sines(&scheme.symbol())?;
        let stationary_roots = divide_out_ones(&mut characteristic);

        // In a short step all roots are small. Measured in units of the step, they stay apart.
        let z = &scale * Var::Lambda;
        let f = substitute_fraction(&characteristic, &(1 + &z), &(1 - &z));
        let f = &f * Poly::power(Var::Nu, -f.low_degree(Var::Nu));
        let sines = &SINES[..scheme.dimension];
        let shape = courant.iter().any(|nu| nu.contains(SHAPE)).then_some(SHAPE);
        Ok(Self {
            coefficients: dense(&f, characteristic.len()),
            stationary_roots,
            axes: sines.iter().copied().chain(fraction).chain(shape).collect(),
            sound: -(sines.iter().zip(courant))
                .map(|(&x, nu)| nu * nu * x)
                .sum::<Poly>(),
        })
    }

    /// Proves that no root has a positive real part, anywhere in the unit box of the parameters.
    /// It gives where each coefficient of f is positive, and last where Hermite's matrix is definite.
    pub fn certify(&self) -> Result<Vec<Definite>, Obstacle> {
        let mut parts = Vec::new();
        for (power, coefficient) in self.coefficients.iter().enumerate() {
            let alone = Matrix::from_fn(1, 1, |_, _| Bernstein::new(coefficient, &self.axes));
            let positive = alone.prove_definite(DEPTH);
            parts.push(positive.map_err(|place| Obstacle::Coefficient(power, place))?);
        }
        let hermite = self.balanced_hermite_matrix().prove_definite(DEPTH);
        parts.push(hermite.map_err(Obstacle::Hermite)?);
        Ok(parts)
    }

    /// A matrix that is congruent to H, and whose small eigenvalues show in its entries.
    ///
    /// Long sound waves are barely damped, so E and O nearly share the root `sound`, and H is
    /// nearly singular. Counting w from that root moves the small eigenvalue to the first entry,
    /// and scaling the other rows and columns down to its size evens them out.
    fn balanced_hermite_matrix(&self) -> Matrix<Bernstein> {
        let size = (self.coefficients.len() - 1) / 2;
        let [even, odd] = [0, 1].map(|first| {
            let part = self.coefficients[first..].iter().step_by(2);
            let part = part.cloned().collect_vec();
            let shifted = substitute_fraction(&part, &(&self.sound + Var::Lambda), &Poly::one());
            dense(&shifted, size + 2)
        });
        let order = |p: &Poly| {
            let degrees = p.terms().iter().map(|(m, _)| m.degree_in(&SINES));
            degrees.min().unwrap_or(0).unsigned_abs()
        };
        let first_order = (order(&even[1]) + order(&odd[0])).min(order(&even[0]) + order(&odd[1]));
        let enclose = |p: &Poly| Bernstein::new(p, &self.axes);
        let factor = enclose(&(-&self.sound).pow(first_order / 2));

        let [even, odd] = [even, odd].map(|part| part.par_iter().map(enclose).collect::<Vec<_>>());
        let hermite = bezoutian(size, &even, &odd);
        Matrix::from_fn(size, size, |i, j| {
            let others = [i, j].into_iter().filter(|&index| index > 0);
            others.fold(hermite[(i, j)].clone(), |entry, _| &entry * &factor)
        })
    }
}

/// Why there is no certificate. This alone does not show that a scheme is unstable.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Obstacle {
    /// The characteristic polynomial changes when a wave is mirrored.
    #[error("the spectrum has no mirror symmetry")]
    Asymmetric,
    #[error("the coefficient of z^{} is not shown positive on {}", .0, sides(.1))]
    Coefficient(usize, Undecided),
    #[error("Hermite's matrix is not shown positive on {}", sides(.0))]
    Hermite(Undecided),
}

fn sides(Undecided(bounds): &Undecided) -> String {
    let side = |(low, high): &(Rational, Rational)| format!("[{low}, {high}]");
    bounds.iter().map(side).join(" × ")
}

/// The coefficients of det(λ I − A), with the shifts t = exp(iθ) expressed by the [`SINES`].
pub fn characteristic_in_sines(symbol: &Matrix) -> Result<Vec<Poly>, Obstacle> {
    let convert = |mut poly: Poly| {
        for (t, x) in Var::SHIFT.into_iter().zip(SINES) {
            let factors = poly.coefficients(t);
            if factors
                .iter()
                .any(|(n, factor)| factors.get(&-n) != Some(factor))
            {
                return Err(Obstacle::Asymmetric);
            }
            // The sums tⁿ + t⁻ⁿ follow Chebyshev's recurrence.
            let first = 2 - 4 * Poly::from(x);
            let mut sums = vec![Poly::from(2), first.clone()];
            (2..=poly.degree(t) as usize)
                .for_each(|n| sums.push(&first * &sums[n - 1] - &sums[n - 2]));
            sums[0] = Poly::one();
            poly = (factors.range(0..))
                .map(|(&n, factor)| factor * &sums[n as usize])
                .sum();
        }
        Ok(poly)
    };
    symbol
        .characteristic_polynomial()
        .into_par_iter()
        .map(convert)
        .collect()
}

/// Divides a monic polynomial by λ − 1 as often as that leaves no remainder, and counts how often.
pub fn divide_out_ones(coefficients: &mut Vec<Poly>) -> usize {
    let mut count = 0;
    while coefficients.iter().sum::<Poly>().is_zero() {
        coefficients.remove(0);
        for n in (1..coefficients.len()).rev() {
            coefficients[n - 1] = &coefficients[n - 1] + &coefficients[n];
        }
        count += 1;
    }
    count
}

/// Σ cᵢ aboveⁱ belowⁿ⁻ⁱ, which is the polynomial at above/below with its denominator cleared.
fn substitute_fraction(coefficients: &[Poly], above: &Poly, below: &Poly) -> Poly {
    let degree = coefficients.len() - 1;
    let terms = coefficients.par_iter().enumerate();
    let terms = terms.map(|(i, c)| c * (above.pow(i as u32) * below.pow((degree - i) as u32)));
    terms.reduce(Poly::zero, Poly::add)
}

/// The first `count` coefficients of a polynomial in [`Var::Lambda`].
fn dense(poly: &Poly, count: usize) -> Vec<Poly> {
    (0..count as i32)
        .map(|n| poly.coefficient(Var::Lambda, n))
        .collect()
}

/// Hermite's matrix for E and O, which have more than `size` coefficients each.
fn bezoutian(size: usize, even: &[Bernstein], odd: &[Bernstein]) -> Matrix<Bernstein> {
    let cross = |i: usize, j: usize| &even[i] * &odd[j] + -(&even[j] * &odd[i]);
    let pairs = (0..=size).tuple_combinations().collect_vec();
    let crosses: HashMap<_, _> = (pairs.into_par_iter())
        .map(|(j, i)| ((i, j), cross(i, j)))
        .collect();
    Matrix::from_fn(size, size, |i, j| {
        let (low, high) = (i.min(j), i.max(j));
        let pairs = (high + 1..=size).zip((0..=low).rev());
        let terms = pairs.map(|pair| crosses[&pair].clone());
        terms
            .reduce(Bernstein::add)
            .expect("the first pair always exists")
    })
}

//! The eigenvalues of a scheme on square cells, in floating point.

use std::collections::{BTreeMap, HashMap};
use std::sync::OnceLock;

use active_flux_dense::{Complex, Matrix};
use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::{Element, Equation, Stencil, Term, Unknown};
use itertools::Itertools;

use crate::speeds::{natural_units, speeds};

/// Over the mean size of a row: the growth that counts, and what rounding may add to the matrix.
const LEAST_GROWTH: f64 = 1e-12;
const ROUNDING: f64 = 1e-14;

/// The phase angles θ = k dx of a Fourier mode, by axis.
pub type Phases = [f64; 3];

/// The eigenvalues of a wave were not found, so nothing is known about its growth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the eigenvalues of a wave did not converge, so the scheme's stability is unknown")]
pub struct NotConverged;

/// A scheme's symbol on square cells, ready for any CFL number.
///
/// It holds A − I, which does not lose the small changes of a short step to rounding.
pub struct Spectrum {
    size: usize,
    /// The offsets, in cells, that the terms refer to.
    offsets: Vec<[i32; 3]>,
    terms: Vec<Entry>,
    /// The CFL number about which the weights are expanded.
    centre: f64,
    failure: OnceLock<NotConverged>,
}

struct Entry {
    place: (usize, usize),
    offset: usize,
    weight: Weight,
}

/// A weight at the CFL number 0, and the coefficients of the rest over the CFL number, from the
/// highest power of the distance to the centre down.
type Weight = (f64, Vec<f64>);

impl Spectrum {
    /// Rounds the weights of the scheme.
    pub fn new(scheme: &Stencil) -> Self {
        let mut change = scheme.on_squares();
        for (target, row) in &mut change.rows {
            *row.entry(*target).or_default() -= 1;
        }
        // In powers of the CFL number itself, the weights of a high degree would lose five digits.
        let halves = i64::from(scheme.element != Element::Classic);
        let round = |weight: &Poly| {
            let float = |f: &Poly, n| f.coefficient(Var::Nu, n).to_f64().expect("a weight");
            let slope = (weight - weight.coefficient(Var::Nu, 0)) * Poly::power(Var::Nu, -1);
            let slope = slope.substitute(Var::Nu, Poly::from(Var::Nu) + ratio(halves, 2));
            let powers = (0..weight.degree(Var::Nu)).rev();
            (
                float(weight, 0),
                powers.map(|n| float(&slope, n)).collect_vec(),
            )
        };
        let weights = change.terms().map(|term| term.weight).unique();
        let rounded: HashMap<_, _> = weights.map(|w| (w, round(w))).collect();
        let terms = change
            .terms()
            .map(|it| ((it.target, it.source), rounded[it.weight].clone()));
        Self::of_weights(&scheme.equation, terms.collect(), halves as f64 / 2.0)
    }

    /// The scheme of these [rounded](Stencil::rounded) terms, on cells whose Courant numbers are
    /// the CFL number times `shape`. A high degree loses some digits here.
    pub(crate) fn on_shape(
        equation: &Equation,
        terms: &[Term<(f64, [i32; 3])>],
        shape: [f64; 3],
    ) -> Self {
        let mut by_power = BTreeMap::<_, Vec<f64>>::new();
        for link in terms.chunk_by(|a, b| (a.target, a.source) == (b.target, b.source)) {
            let ends = (link[0].target, link[0].source);
            let own = if ends.0 == ends.1 { -1.0 } else { 0.0 };
            let sums = by_power.entry(ends).or_insert(vec![own]);
            for (coefficient, powers) in link.iter().map(|term| term.weight) {
                let degree = powers.iter().sum::<i32>() as usize;
                let factors = (0..3).map(|axis| shape[axis].powi(powers[axis]));
                sums.resize(sums.len().max(degree + 1), 0.0);
                sums[degree] += coefficient * factors.product::<f64>();
            }
        }
        let weight = |sums: Vec<f64>| (sums[0], sums[1..].iter().rev().copied().collect());
        let weights = by_power.into_iter().map(|(ends, it)| (ends, weight(it)));
        Self::of_weights(equation, weights.collect(), 0.0)
    }

    fn of_weights(
        equation: &Equation,
        weights: BTreeMap<(Unknown, Unknown), Weight>,
        centre: f64,
    ) -> Self {
        let unknowns = weights
            .keys()
            .map(|&(target, _)| target)
            .dedup()
            .collect_vec();
        let offsets = weights.keys().map(|(_, source)| source.site.cell());
        let offsets = offsets.sorted().dedup().collect_vec();
        let index = |q: Unknown| unknowns.partition_point(|&other| other < q.in_first_cell());
        let units = natural_units(equation);
        let unit = |q: Unknown| units[equation.levels[q.variable].variable];
        let entry = |((target, source), (constant, slope)): ((Unknown, Unknown), Weight)| {
            let scale = unit(source) / unit(target);
            Entry {
                place: (index(target), index(source)),
                offset: offsets.partition_point(|offset| *offset < source.site.cell()),
                weight: (constant * scale, slope.iter().map(|c| c * scale).collect()),
            }
        };
        Self {
            terms: weights.into_iter().map(entry).collect(),
            size: unknowns.len(),
            offsets,
            centre,
            failure: match speeds(equation, [1.0; 3])[..] {
                [] => NotConverged.into(),
                _ => OnceLock::new(),
            },
        }
    }

    /// What a search found, unless an eigenvalue has failed to converge so far.
    pub fn unless_failed<T>(&self, found: T) -> Result<T, NotConverged> {
        self.failure
            .get()
            .map_or(Ok(found), |&failure| Err(failure))
    }

    /// The spectral radius of A, which is infinite if the weights overflow.
    pub fn radius(&self, cfl: f64, phases: Phases) -> f64 {
        1.0 + self.growth(cfl, phases).amount
    }

    /// The eigenvalues of A.
    pub(crate) fn eigenvalues(&self, cfl: f64, phases: Phases) -> Vec<Complex> {
        let (matrix, total) = self.increment(cfl, phases);
        let changes = self.changes(matrix, total);
        changes.into_iter().map(|change| change + 1.0).collect()
    }

    pub(crate) fn growth(&self, cfl: f64, phases: Phases) -> Growth {
        let (matrix, total) = self.increment(cfl, phases);
        let scale = (total / self.size as f64).min(1e6);
        // This is |1 + μ| − 1, without the cancellation.
        let excess = |mu: Complex| {
            let amount = (2.0 * mu.re + mu.norm_sqr()) / ((mu + 1.0).norm() + 1.0);
            // An overflow gives NaN, which `min` passes over.
            (amount.min(f64::INFINITY), mu)
        };
        let modes = self.changes(matrix.clone(), total).into_iter().map(excess);
        let modes = modes.sorted_by(|a, b| b.0.total_cmp(&a.0)).collect_vec();
        let least = LEAST_GROWTH * scale;

        // Rounding ε splits a Jordan block of size n by the n-th root of ε. So growth counts only if
        // rounding cannot put an eigenvalue halfway between this one and the circle.
        let with_noise = |&(amount, mu): &(f64, Complex)| {
            let mut noise = least;
            if amount <= 0.5 && self.size > 1 {
                let halfway = mu - (mu + 1.0) * (amount / 2.0 / (1.0 + amount));
                let mut shifted = matrix.clone();
                (0..self.size).for_each(|i| shifted[(i, i)] -= halfway);
                noise = least.max(amount * ROUNDING * scale / shifted.distance_to_singular());
            }
            Growth { amount, noise }
        };
        let outside = modes.iter().take_while(|(amount, _)| *amount > least);
        let real = outside.map(with_noise).find(|it| it.is_real());
        real.unwrap_or(Growth {
            amount: modes[0].0.min(least),
            noise: least,
        })
    }

    /// The time of one evaluation, very roughly in nanoseconds.
    pub fn cost(&self) -> usize {
        let coefficients: usize = self.terms.iter().map(|term| term.weight.1.len() + 3).sum();
        2000 + 400 * self.size.pow(2)
            + 10 * self.size.pow(3)
            + 30 * self.offsets.len()
            + coefficients
    }

    /// The largest spectral norm of the first `count` powers of A.
    pub(crate) fn largest_power(&self, cfl: f64, phases: Phases, count: usize) -> f64 {
        let (mut step, _) = self.increment(cfl, phases);
        (0..self.size).for_each(|i| step[(i, i)] += 1.0);
        let norm = |power: Matrix| {
            let adjoint = Matrix::from_fn(self.size, self.size, |i, j| power[(j, i)].conj());
            let squares = (&adjoint * &power).eigenvalues();
            squares.map_or(f64::INFINITY, |all| {
                all.iter().map(|it| it.re).fold(0.0, f64::max).sqrt()
            })
        };
        let powers = std::iter::successors(Some(step.clone()), |power| Some(power * &step));
        // After a power that has all but vanished, no larger one can follow.
        let powers = powers.take_while_inclusive(|power| power.l1_norm() > 1e-3);
        powers.take(count).map(norm).fold(0.0, f64::max)
    }

    /// A − I, and the sum of the sizes of its terms.
    fn increment(&self, cfl: f64, phases: Phases) -> (Matrix, f64) {
        let shift = |offset: &[i32; 3]| {
            let angles = (0..3).map(|axis| f64::from(offset[axis]) * phases[axis]);
            Complex::cis(angles.sum())
        };
        let shifts = self.offsets.iter().map(shift).collect_vec();
        let mut matrix = Matrix::zeros(self.size, self.size);
        let (mut total, distance) = (0.0, cfl - self.centre);
        for term in &self.terms {
            let (constant, slope) = &term.weight;
            let slope = slope.iter().fold(0.0, |sum, c| sum * distance + c);
            let weight = slope * cfl + constant;
            matrix[term.place] += shifts[term.offset] * weight;
            total += weight.abs();
        }
        (matrix, total)
    }

    /// The eigenvalues of A − I, whose terms have the `total` size.
    fn changes(&self, increment: Matrix, total: f64) -> Vec<Complex> {
        if total < 1e100 {
            match increment.eigenvalues() {
                Some(changes) => return changes,
                None => _ = self.failure.set(NotConverged),
            }
        }
        vec![f64::INFINITY.into(); self.size]
    }
}

/// How much the worst mode grows in a step.
#[derive(Clone, Copy)]
pub(crate) struct Growth {
    /// The spectral radius less 1.
    pub amount: f64,
    /// The largest amount that rounding could explain.
    pub noise: f64,
}

impl Growth {
    pub fn is_real(self) -> bool {
        self.amount > self.noise
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failure_to_converge_voids_what_was_found() {
        let spectrum = Spectrum::new(&Stencil::active_flux(1));
        assert!(spectrum.radius(1e200, [1.0; 3]).is_infinite());
        assert_eq!(spectrum.unless_failed(()), Ok(()));
        spectrum.changes(Matrix::from_fn(4, 4, |_, _| f64::NAN.into()), 1.0);
        assert_eq!(spectrum.unless_failed(()), Err(NotConverged));
    }
}

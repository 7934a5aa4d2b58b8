//! The eigenvalues of a scheme on square cells, in floating point.

use active_flux_dense::{Complex, Matrix};
use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::{Element, Stencil};
use itertools::Itertools;

/// The phase angles θ = k dx of a Fourier mode, by axis.
pub type Phases = [f64; 3];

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
}

struct Entry {
    place: (usize, usize),
    offset: usize,
    /// The weight at the CFL number 0, and the coefficients of the rest over the CFL number, from
    /// the highest power of the distance to the centre down.
    weight: (f64, Vec<f64>),
}

impl Spectrum {
    /// Rounds the weights of the scheme.
    pub fn new(scheme: &Stencil) -> Self {
        let unknowns = scheme.unknowns();
        let mut rows = scheme.on_squares().rows;
        for (target, row) in &mut rows {
            *row.entry(*target).or_default() -= 1;
        }
        let sources = rows.values().flat_map(|row| row.keys());
        let offsets = sources
            .map(|source| source.site.cell())
            .sorted()
            .dedup()
            .collect_vec();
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
        let weights = rows.values().flat_map(|row| row.values()).unique();
        let rounded: std::collections::HashMap<_, _> = weights.map(|w| (w, round(w))).collect();

        let mut terms = Vec::new();
        for (i, row) in rows.values().enumerate() {
            terms.extend(row.iter().map(|(source, weight)| Entry {
                place: (i, unknowns.partition_point(|q| *q < source.in_first_cell())),
                offset: offsets.partition_point(|offset| *offset < source.site.cell()),
                weight: rounded[weight].clone(),
            }));
        }
        Self {
            size: unknowns.len(),
            offsets,
            terms,
            centre: halves as f64 / 2.0,
        }
    }

    /// The spectral radius of A, which is infinite if the weights overflow.
    pub fn radius(&self, cfl: f64, phases: Phases) -> f64 {
        1.0 + self.growth(cfl, phases).amount
    }

    /// The eigenvalues of A.
    pub(crate) fn eigenvalues(&self, cfl: f64, phases: Phases) -> Vec<Complex> {
        let (changes, _) = self.changes(cfl, phases);
        changes.into_iter().map(|change| change + 1.0).collect()
    }

    pub(crate) fn growth(&self, cfl: f64, phases: Phases) -> Growth {
        let (changes, scale) = self.changes(cfl, phases);
        // This is |1 + μ| − 1, without the cancellation.
        let excess = |mu: &Complex| (2.0 * mu.re + mu.norm_sqr()) / ((mu + 1.0).norm() + 1.0);
        let amounts = changes
            .iter()
            .map(excess)
            .map(|x| if x.is_nan() { f64::INFINITY } else { x });
        Growth {
            amount: amounts.fold(-1.0, f64::max),
            noise: 1e-12 * scale.min(1e6),
        }
    }

    /// The time of one evaluation, very roughly in nanoseconds.
    pub(crate) fn cost(&self) -> usize {
        let coefficients: usize = self.terms.iter().map(|term| term.weight.1.len() + 3).sum();
        2000 + 400 * self.size.pow(2)
            + 10 * self.size.pow(3)
            + 30 * self.offsets.len()
            + coefficients
    }

    /// The eigenvalues of A − I, and the mean size of the rows that they come from.
    fn changes(&self, cfl: f64, phases: Phases) -> (Vec<Complex>, f64) {
        let angle = |offset: &[i32; 3]| {
            (0..3)
                .map(|axis| f64::from(offset[axis]) * phases[axis])
                .sum()
        };
        let shifts = self
            .offsets
            .iter()
            .map(|offset| Complex::cis(angle(offset)))
            .collect_vec();
        let mut matrix = Matrix::zeros(self.size, self.size);
        let mut total = 0.0;
        for term in &self.terms {
            let (constant, slope) = &term.weight;
            let weight = slope
                .iter()
                .fold(0.0, |sum, c| sum * (cfl - self.centre) + c)
                * cfl
                + constant;
            matrix[term.place] += shifts[term.offset] * weight;
            total += weight.abs();
        }
        // A failure counts as unbounded growth, so that it can never pass for stability.
        let eigenvalues = (total < 1e100).then(|| matrix.eigenvalues()).flatten();
        let unbounded = || vec![Complex::from(f64::INFINITY); self.size];
        (
            eigenvalues.unwrap_or_else(unbounded),
            total / self.size as f64,
        )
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

//! The conditions of accuracy and conservation, as numbers that vanish where they hold.

use std::collections::BTreeMap;

use active_flux_exact::{Matrix, Monomial, Poly, Rational, Var, ratio};
use active_flux_scheme::file::Reading;
use active_flux_scheme::{Element, Functional, Site, Unknown};
use itertools::Itertools;

use crate::consistency::imbalances;
use crate::long_waves::{exact_step, expand, product, sampled_waves};

/// The highest power of the wave number that is looked at, by dimension.
const DEGREES: [usize; 3] = [17, 11, 7];
/// The terms that may be formed in reading the file once for each number, and in expanding those.
const WORK_LIMIT: usize = 3_000_000;

/// One coefficient of an error. Those of low degree come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Condition {
    in_wave_number: i32,
    pub in_time_step: i32,
    place: usize,
    monomial: Monomial,
}

impl Condition {
    /// Whether it is about the accuracy of the differences in space, whatever their scale.
    pub fn is_of_differences(&self) -> bool {
        self.in_time_step == 1 && self.in_wave_number > 1
    }
}

/// The factors of the exponential series.
pub(super) fn exponential() -> impl Iterator<Item = Rational> {
    (0..).map(|n| (1..=n).map(|k| ratio(1, k)).product())
}

/// What is left of each condition that does not hold.
pub(super) type Residuals = BTreeMap<Condition, Rational>;

/// The conditions for the readings of one file. They are linear in its rows and its method's factors.
pub(super) struct Conditions {
    degree: i32,
    /// Plane waves, before and after an exact step.
    waves: Vec<[Matrix; 2]>,
}

impl Conditions {
    /// There are none if the file is too large.
    pub fn new(written: &Reading) -> Option<Self> {
        let (scheme, count) = (&written.rows, written.printed.len());
        let affordable = WORK_LIMIT / (10 * count * scheme.term_count()).max(1);
        let degree = affordable.min(DEGREES[scheme.dimension - 1]) as i32;
        if degree == 0 || count * (written.work + 10_000) > WORK_LIMIT {
            return None;
        }
        let courant = scheme.courant();
        let step = exact_step(scheme, courant, degree);
        // Differences are made for a point value at the centre. If there is no other site, an average has
        // the same conditions, but with those of lower degree mixed in.
        let functional = |q: Unknown, as_point: bool| match scheme.element {
            Element::Classic if as_point && q.site == Site::CENTRE => [Functional::Value(0); 3],
            element => element.functional(q),
        };
        let is_staggered = !scheme.rows.keys().map(|q| q.site).all_equal();
        let waves = [true, !is_staggered].into_iter().dedup().map(|as_point| {
            let before = sampled_waves(scheme, courant, degree, |q| functional(q, as_point));
            let after = product(&before, &step, degree);
            [before, after]
        });
        let waves = waves.collect();
        Some(Self { degree, waves })
    }

    pub fn residuals(&self, reading: &Reading) -> Residuals {
        let scheme = reading.single_stage();
        let symbol = scheme.symbol().map(|entry| expand(entry, self.degree));
        let mut errors = Vec::new();
        for [before, after] in &self.waves {
            errors.extend_from_slice((&product(&symbol, before, self.degree) - after).entries());
        }
        errors.extend(imbalances(&scheme).into_iter().map(|(_, error)| error));

        // A method of order n has the first factors of the exponential.
        let z = Poly::from(Var::NuX) * Var::Kx;
        let factors = reading.factors.iter().flatten();
        for (n, (factor, taylor)) in (0..).zip(factors.zip(exponential())) {
            errors.push((factor - taylor) * z.pow(n));
        }

        let terms = errors.iter().enumerate().flat_map(|(place, error)| {
            error.terms().iter().map(move |(monomial, residual)| {
                let condition = Condition {
                    in_wave_number: monomial.degree_in(&Var::WAVE_NUMBER),
                    in_time_step: monomial.degree_in(&Var::COURANT),
                    place,
                    monomial: *monomial,
                };
                (condition, residual.clone())
            })
        });
        terms.collect()
    }
}

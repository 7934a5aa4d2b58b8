//! The scheme that a file means, if its numbers were rounded for print.
//!
//! The file is read again with each such number raised by its uncertainty. That shows which
//! [conditions](conditions) of accuracy it misses by no more than rounding explains, and those are
//! then met exactly. The change must keep the scheme's structure, such as the symmetry of a
//! difference or that a step is a polynomial in it, because the faintest breach may be unstable.

mod conditions;
mod fractions;

use std::collections::BTreeSet;

use active_flux_exact::{Poly, Rational, ratio};
use active_flux_scheme::Stencil;
use active_flux_scheme::file::{File, Printed, Reading, Replacements};
use itertools::{Itertools, izip};
use num_traits::{Signed, ToPrimitive, Zero};
use rayon::prelude::*;

use conditions::{Condition, Conditions, Residuals, exponential};
use fractions::simple_number;

/// An exact scheme that differs from a file's by no more than rounding.
#[derive(Clone, Debug)]
pub struct Meant {
    /// That scheme.
    pub scheme: Stencil,
    /// The most by which the file misses a condition that this scheme meets. If there is none, it is
    /// the largest distance of a number from its simple fraction.
    pub defect: f64,
    /// The numbers that were taken as rounded, as they stand in the file.
    pub numbers: Vec<String>,
}

impl Meant {
    /// There is none if rounding explains no defect of what is `written` in the file.
    pub fn find(file: &File, written: &Reading) -> Option<Self> {
        // A number in the equation says which equation it is, so it is exact.
        let conditions = Conditions::new(written);
        let keeps_equation = |(value, printed): &(&Rational, &Printed)| {
            let raised =
                Replacements::from([((*value).clone(), (*value + &printed.uncertainty).into())]);
            let reading = file.read(&raised);
            reading.is_ok_and(|it| it.rows.equation == written.rows.equation)
        };
        let numbers = written.printed.iter();
        let numbers = numbers.filter(|it| conditions.is_none() || keeps_equation(it));
        let numbers = numbers.collect_vec();

        let guesses = numbers.iter().filter_map(|&(value, printed)| {
            let guess = simple_number(value, &(&printed.uncertainty * tolerated()))?;
            Some((value.clone(), guess))
        });
        let mut guesses: Replacements = guesses.collect();
        if guesses.len() < numbers.len() {
            // The other numbers stay rational, so they could not cancel a root or π.
            guesses.retain(|_, guess| guess.as_rational().is_some());
        }
        let distances = guesses
            .iter()
            .filter_map(|(value, guess)| (guess - value).to_f64());
        let distance = distances.map(f64::abs).fold(0.0, f64::max);
        let (reading, defect) = match &conditions {
            Some(conditions) => Repair {
                file,
                numbers: &numbers,
                conditions,
            }
            .run(guesses)?,
            None => (file.read(&guesses).ok()?, None),
        };
        if (&reading.rows, &reading.factors) == (&written.rows, &written.factors) {
            return None;
        }
        Some(Self {
            scheme: reading.into_step()?,
            defect: defect.unwrap_or(distance),
            numbers: numbers.iter().map(|(_, it)| it.text.clone()).collect(),
        })
    }
}

/// The share of an uncertainty that rounding explains. A whole unit, as in 1.0001, is meant.
fn tolerated() -> Rational {
    ratio(9, 10)
}

struct Repair<'a> {
    file: &'a File<'a>,
    numbers: &'a [(&'a Rational, &'a Printed)],
    conditions: &'a Conditions,
}

/// A reading with its residuals, and what raising each number does to them.
struct Linearised {
    reading: Reading,
    residuals: Residuals,
    raised: Vec<(Reading, Residuals)>,
}

impl Repair<'_> {
    /// The reading that meets the conditions, and the largest defect that this mends. There is none if it
    /// would break a condition that the file meets.
    fn run(&self, mut values: Replacements) -> Option<(Reading, Option<f64>)> {
        let written = self.linearised(&Replacements::new())?;
        let affected = written.raised.iter().flat_map(|(_, slopes)| slopes.keys());
        let mut meant: BTreeSet<_> = affected.copied().collect();
        meant.retain(|condition| {
            let (residual, slopes) = written.row(condition);
            residual.abs() <= size(&slopes) * tolerated()
        });

        // First the numbers of the differences in space are changed, in the file itself.
        let guessed = self.linearised(&values)?;
        let in_time = (0..self.numbers.len()).map(|n| guessed.is_in_time(n));
        let in_time = in_time.collect_vec();
        let in_space = meant.iter().filter_map(|condition| {
            let (residual, mut slopes) = guessed.row(condition);
            let mut is_own = condition.in_time_step <= 1;
            for (slope, _) in slopes.iter_mut().zip(&in_time).filter(|(_, is)| **is) {
                is_own &= std::mem::take(slope).is_zero();
            }
            (is_own || condition.is_of_differences()).then_some((residual, slopes))
        });
        for (n, step) in self.solve(in_space, &in_time).into_iter().enumerate() {
            self.raise(&mut values, n, &step);
        }

        // The method's numbers enter through their products, which no fractions may solve. But a step
        // is linear in the powers of the differences, so the readings are combined instead.
        let spaced = self.linearised(&values)?;
        let steps = self.solve(meant.iter().map(|it| spaced.row(it)), &in_time);
        let ways = spaced.raised.iter().map(|(reading, _)| reading).zip(&steps);
        let ways = ways.filter(|(_, step)| !step.is_zero()).collect_vec();
        let mut reading = spaced.reading.moved(&ways);
        // A factor that no condition fixes keeps its own digits, which are far fewer.
        let own = written.reading.factors.iter().flatten();
        let factors = reading.factors.iter_mut().flatten();
        for (factor, own, taylor) in izip!(factors, own, exponential()) {
            if *factor != Poly::from(taylor) {
                factor.clone_from(own);
            }
        }

        let left = self.conditions.residuals(&reading);
        if left.keys().any(|it| !written.residuals.contains_key(it)) {
            return None;
        }
        let mended = meant.iter().filter(|it| !left.contains_key(it));
        let defect = mended
            .filter_map(|it| Some(written.residuals.get(it)?.abs()))
            .max();
        Some((reading, defect.and_then(|it| it.to_f64())))
    }

    /// Adds a multiple of its uncertainty to one number.
    fn raise(&self, values: &mut Replacements, number: usize, multiple: &Rational) {
        let (value, printed) = self.numbers[number];
        *values.entry(value.clone()).or_insert(Poly::from(value)) +=
            &printed.uncertainty * multiple;
    }

    fn linearised(&self, values: &Replacements) -> Option<Linearised> {
        let reading = self.file.read(values).ok()?;
        let residuals = self.conditions.residuals(&reading);
        let raised = |number| {
            let mut values = values.clone();
            self.raise(&mut values, number, &ratio(1, 1));
            let reading = self.file.read(&values).ok()?;
            let mut slopes = self.conditions.residuals(&reading);
            for (&condition, residual) in &residuals {
                *slopes.entry(condition).or_default() -= residual;
            }
            slopes.retain(|_, slope| !slope.is_zero());
            Some((reading, slopes))
        };
        let raised = (0..self.numbers.len()).into_par_iter().map(raised);
        Some(Linearised {
            raised: raised.collect::<Option<_>>()?,
            reading,
            residuals,
        })
    }

    /// Multiples of the uncertainties that cancel the residuals, of which the `preferred` are tried
    /// first. A row that rounding cannot explain beside the earlier ones is passed over.
    fn solve(
        &self,
        rows: impl Iterator<Item = (Rational, Vec<Rational>)>,
        preferred: &[bool],
    ) -> Vec<Rational> {
        let mut pivots: Vec<(usize, Rational, Vec<Rational>)> = Vec::new();
        for (mut residual, mut slopes) in rows {
            for (pivot, own, others) in &pivots {
                let factor = &slopes[*pivot] / &others[*pivot];
                residual -= &factor * own;
                (slopes.iter_mut().zip(others))
                    .for_each(|(slope, other)| *slope -= &factor * other);
            }
            // Earlier changes were borne by few numbers, which may have moved by several units.
            if residual.abs() > size(&slopes) * ratio(10, 1) {
                continue;
            }
            let moves_little = |n: usize| {
                let (value, printed) = self.numbers[n];
                residual.abs() * &printed.uncertainty * ratio(100, 1) < slopes[n].abs() * value
            };
            let usable = (0..slopes.len()).filter(|&n| !slopes[n].is_zero());
            let pivot = usable.max_by_key(|&n| (preferred[n] && moves_little(n), slopes[n].abs()));
            pivots.extend(pivot.map(|pivot| (pivot, residual, slopes)));
        }
        let mut steps = vec![Rational::zero(); self.numbers.len()];
        for (pivot, residual, slopes) in pivots.into_iter().rev() {
            let known: Rational = slopes.iter().zip(&steps).map(|(a, x)| a * x).sum();
            steps[pivot] = -(residual + known) / &slopes[pivot];
        }
        steps
    }
}

impl Linearised {
    /// The residual of a condition, and its slope for each number.
    fn row(&self, condition: &Condition) -> (Rational, Vec<Rational>) {
        let entry = |of: &Residuals| of.get(condition).cloned().unwrap_or_default();
        let slopes = self.raised.iter().map(|(_, slopes)| entry(slopes));
        (entry(&self.residuals), slopes.collect())
    }

    /// Whether a number belongs to the method in time: it scales all errors of the differences alike.
    fn is_in_time(&self, number: usize) -> bool {
        let slopes = &self.raised[number].1;
        let mut own = slopes.keys().filter(|it| it.is_of_differences());
        let all = slopes.keys().chain(self.residuals.keys());
        let ratios = all
            .filter(|it| it.is_of_differences())
            .map(|it| Some(slopes.get(it)? / self.residuals.get(it)?));
        own.next().is_none() || matches!(ratios.dedup().exactly_one(), Ok(Some(_)))
    }
}

fn size(slopes: &[Rational]) -> Rational {
    slopes.iter().map(Signed::abs).sum()
}

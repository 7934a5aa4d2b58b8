//! Evaluation of a polynomial matrix modulo a prime, one indeterminate at a time.
//!
//! The points of a grid share most of their coordinates, so they share most of this work.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use num_bigint::BigInt;

use num_traits::Zero;

use crate::arithmetic::common_denominator;
use crate::modular::{Field, Residue};
use crate::{Matrix, Monomial, Poly, Var};

/// The terms of a matrix, and how they merge as numbers replace the indeterminates in turn.
pub(crate) struct Evaluation {
    pub axes: Vec<Axis>,
    /// The coefficients of all terms, times `denominator`.
    numerators: Vec<BigInt>,
    pub denominator: BigInt,
}

/// One indeterminate of an [`Evaluation`].
pub(crate) struct Axis {
    pub var: Var,
    /// A bound on the highest less the lowest exponent in any minor of the matrix.
    pub minor_span: usize,
    exponents: RangeInclusive<i32>,
    /// For each term, its exponent above the lowest, and the term that it merges into.
    merges: Vec<(usize, usize)>,
    terms_after: usize,
}

impl Evaluation {
    pub fn new(matrix: &Matrix) -> Self {
        let denominator = common_denominator(matrix.entries());
        let (mut terms, mut numerators) = (Vec::new(), Vec::new());
        for (place, entry) in matrix.entries().iter().enumerate() {
            // A zero entry gets a term too, so that the last terms left are the entries.
            let zero = entry.is_zero().then(|| (Monomial::ONE, BigInt::zero()));
            for (monomial, numerator) in entry.numerators(&denominator).chain(zero) {
                terms.push((place, monomial));
                numerators.push(numerator);
            }
        }
        let occurs = |var: &Var| matrix.entries().iter().any(|entry| entry.contains(*var));
        let axes = Var::ALL.into_iter().filter(occurs);
        Self {
            axes: axes.map(|var| Axis::new(matrix, var, &mut terms)).collect(),
            numerators,
            denominator,
        }
    }

    /// The coefficients of all terms, before any substitution.
    pub fn coefficients(&self, field: &Field) -> Vec<Residue> {
        let scale = field.inverse(field.integer(&self.denominator));
        let reduce = |n| field.mul(field.integer(n), scale);
        self.numerators.iter().map(reduce).collect()
    }
}

impl Axis {
    fn new(matrix: &Matrix, var: Var, terms: &mut Vec<(usize, Monomial)>) -> Self {
        let exponents = exponent_range(matrix.entries(), var);
        let mut positions = HashMap::new();
        let mut merged = Vec::new();
        let mut merge = |&(place, monomial): &(usize, Monomial)| {
            let rest = (place, monomial.with(var, 0));
            let position = *positions.entry(rest).or_insert_with(|| {
                merged.push(rest);
                merged.len() - 1
            });
            let exponent = monomial.exponent(var) - exponents.start();
            (exponent as usize, position)
        };
        let merges = terms.iter().map(&mut merge).collect();
        *terms = merged;

        let rows = (0..matrix.rows()).map(|i| exponent_range(matrix.row(i), var));
        Self {
            var,
            minor_span: rows.map(|row| row.count() - 1).sum(),
            exponents,
            merges,
            terms_after: terms.len(),
        }
    }

    /// The number of products in one substitution.
    pub fn cost(&self) -> usize {
        self.merges.len()
    }

    /// Prepares the nonzero `value` for substitution.
    pub fn node(&self, field: &Field, value: Residue) -> Node {
        let lowest = field.signed_pow(value, *self.exponents.start());
        let powers = std::iter::successors(Some(lowest), |&x| Some(field.mul(x, value)));
        let powers = powers.take(self.exponents.clone().count()).collect();
        Node { value, powers }
    }

    /// The coefficients that are left when `node` replaces this indeterminate.
    /// The axes before this one must have been replaced.
    pub fn substitute(&self, field: &Field, coefficients: &[Residue], node: &Node) -> Vec<Residue> {
        let mut merged = vec![Residue::ZERO; self.terms_after];
        for (&c, &(exponent, position)) in coefficients.iter().zip(&self.merges) {
            merged[position] = field.add(merged[position], field.mul(c, node.powers[exponent]));
        }
        merged
    }
}

/// A value for one indeterminate, with the powers of it that the matrix needs.
pub(crate) struct Node {
    pub value: Residue,
    powers: Vec<Residue>,
}

/// The smallest range that holds 0 and every exponent of `var`.
pub(crate) fn exponent_range(polys: &[Poly], var: Var) -> RangeInclusive<i32> {
    let low = polys.iter().map(|p| p.low_degree(var)).fold(0, i32::min);
    let high = polys.iter().map(|p| p.degree(var)).fold(0, i32::max);
    low..=high
}

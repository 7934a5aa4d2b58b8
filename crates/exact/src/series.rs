//! Linear algebra over power series modulo a prime.

use std::collections::HashMap;

use itertools::{Itertools, iproduct};

use crate::modular::{Field, Residue};

/// Power series in s, cut off after `length` terms.
pub(crate) struct Series {
    pub field: Field,
    pub length: usize,
}

impl Series {
    /// The series of a sum of terms c sⁿ exp(r s), each given as ((n, r), c).
    pub fn exponentials(
        &self,
    ) -> impl Fn(HashMap<(usize, Residue), Residue>) -> Vec<Residue> + use<> {
        let (field, length) = (self.field, self.length);
        let reciprocals = (1..=length as u64).map(|n| field.inverse(field.natural(n)));
        let reciprocals = reciprocals.collect_vec();
        move |terms| {
            let mut series = vec![Residue::ZERO; length];
            for ((power, rate), mut term) in terms {
                for (sum, &reciprocal) in series.iter_mut().skip(power).zip(&reciprocals) {
                    *sum = field.add(*sum, term);
                    term = field.mul(term, field.mul(rate, reciprocal));
                }
            }
            series
        }
    }

    /// The solution of the system with these rows, each of which ends in its right side. There is
    /// none if it has a pole, or if dividing would lose more than `spare` terms.
    pub fn solve(
        &self,
        mut rows: Vec<Vec<Vec<Residue>>>,
        spare: usize,
    ) -> Option<Vec<Vec<Residue>>> {
        let (size, mut columns) = (rows.len(), Vec::new());
        for k in 0..size {
            // The entry of the lowest order divides the others.
            let places = iproduct!(k..size, 0..size).filter(|(_, j)| !columns.contains(j));
            let (i, j) = places.min_by_key(|&(i, j)| order(&rows[i][j]))?;
            rows.swap(k, i);
            columns.push(j);
            let (pivot, below) = rows[k..].split_first_mut()?;
            if order(&pivot[j]) > spare.min(order(&pivot[size])) {
                return None;
            }
            for row in below {
                let factor = self.negated(&self.quotient(&row[j], &pivot[j]));
                for (entry, above) in row.iter_mut().zip(&*pivot) {
                    *entry = self.mul_add(&factor, above, entry);
                }
            }
        }
        let mut solution = vec![vec![Residue::ZERO; self.length]; size];
        for (row, &j) in rows.iter().zip(&columns).rev() {
            let known = row.iter().zip(&solution);
            let rest = known.fold(row[size].clone(), |rest, (a, x)| {
                self.mul_add(a, &self.negated(x), &rest)
            });
            solution[j] = self.quotient(&rest, &row[j]);
        }
        Some(solution)
    }

    /// The coefficients of det(λ I − A) from λ⁰ upwards, by way of a Hessenberg matrix.
    pub fn characteristic(&self, mut a: Vec<Vec<Residue>>, size: usize) -> Vec<Vec<Residue>> {
        let zero = vec![Residue::ZERO; self.length];
        let at = |i: usize, j: usize| i * size + j;
        for next in 1..size {
            // The entry of the lowest order divides the others.
            let pivot = (next..size)
                .min_by_key(|&i| order(&a[at(i, next - 1)]))
                .unwrap_or(next);
            (0..size).for_each(|j| a.swap(at(next, j), at(pivot, j)));
            (0..size).for_each(|i| a.swap(at(i, next), at(i, pivot)));
            for i in next + 1..size {
                let factor = self.quotient(&a[at(i, next - 1)], &a[at(next, next - 1)]);
                let negated = self.negated(&factor);
                for j in next - 1..size {
                    a[at(i, j)] = self.mul_add(&negated, &a[at(next, j)], &a[at(i, j)]);
                }
                for row in 0..size {
                    a[at(row, next)] = self.mul_add(&factor, &a[at(row, i)], &a[at(row, next)]);
                }
            }
        }
        // Each leading minor is expanded along its last column.
        let mut one = zero.clone();
        one[0] = self.field.one();
        let mut minors = vec![vec![one.clone()]];
        for last in 0..size {
            let mut minor = [std::slice::from_ref(&zero), &minors[last]].concat();
            let mut chain = self.negated(&one);
            for i in (0..=last).rev() {
                let factor = self.mul_add(&chain, &a[at(i, last)], &zero);
                for (sum, coefficient) in minor.iter_mut().zip(&minors[i]) {
                    *sum = self.mul_add(&factor, coefficient, sum);
                }
                chain = self.mul_add(&chain, &a[at(i, i.max(1) - 1)], &zero);
            }
            minors.push(minor);
        }
        minors.swap_remove(size)
    }

    /// a b + c.
    fn mul_add(&self, a: &[Residue], b: &[Residue], c: &[Residue]) -> Vec<Residue> {
        let reversed = b.iter().rev().copied().collect_vec();
        let product = |n: usize| self.field.dot(a, &reversed[self.length - 1 - n..]);
        (0..self.length)
            .map(|n| self.field.add(c[n], product(n)))
            .collect()
    }

    fn negated(&self, a: &[Residue]) -> Vec<Residue> {
        a.iter().map(|&c| self.field.neg(c)).collect()
    }

    /// A series whose product with `b` is `a`, whose order is at least that of `b`.
    fn quotient(&self, a: &[Residue], b: &[Residue]) -> Vec<Residue> {
        let (field, skipped) = (&self.field, order(b));
        let mut reversed = Vec::new();
        for &term in &a[skipped..] {
            let rest = field.sub(term, field.dot(&b[skipped + 1..], &reversed));
            reversed.insert(0, field.div(rest, b[skipped]));
        }
        reversed.reverse();
        reversed.resize(self.length, Residue::ZERO);
        reversed
    }

    /// A basis of the limit of the span of independent rows, unless the series are too short.
    pub fn limit_of_rows(
        &self,
        entries: &[Vec<Residue>],
        width: usize,
    ) -> Option<Vec<Vec<Residue>>> {
        let field = &self.field;
        let mut basis: Vec<(usize, Vec<Residue>)> = Vec::new();
        for entries in entries.chunks(width) {
            // The row at s = 0 comes first, then its term in s, and so on.
            let terms = (0..self.length).flat_map(|n| entries.iter().map(move |entry| entry[n]));
            let mut row = terms.collect_vec();
            let pivot = loop {
                for (pivot, other) in &basis {
                    let factor = field.div(*row.get(*pivot)?, other[*pivot]);
                    let reduce = |(&x, &y)| field.sub(x, field.mul(factor, y));
                    row = row.iter().zip(other).map(reduce).collect();
                }
                match row.get(..width)?.iter().position(|x| !x.is_zero()) {
                    Some(pivot) => break pivot,
                    None => row = row.split_off(width),
                }
            };
            basis.push((pivot, row));
        }
        Some(basis.iter().map(|(_, row)| row[..width].to_vec()).collect())
    }
}

/// The lowest power of s in a series, or its length.
pub(crate) fn order(series: &[Residue]) -> usize {
    series.iter().take_while(|c| c.is_zero()).count()
}

//! The kernel of a polynomial matrix, found modulo primes and certified in the integers.
//!
//! At a point, elimination gives a null vector only up to a factor. Along a line, the vector with
//! last entry 1 is a rational function, whose denominator is the missing factor. Lines along each
//! axis in turn carry the factor from one point to a whole grid, and interpolation does the rest.
//! No gcd of polynomials is needed, and the cost follows the size of the answer.
//!
//! The search relies on random points being general. The answer does not, since it is multiplied out.

use itertools::Itertools;
use num_bigint::BigInt;
use num_traits::Zero;
use rayon::prelude::*;

use crate::arithmetic::common_denominator;
use crate::dense::Layout;
use crate::evaluation::{Axis, Evaluation, Node, exponent_range};
use crate::interpolation::{self, RationalFit};
use crate::lifting::Remainders;
use crate::modular::{Field, Residue};
use crate::rank::eliminate;
use crate::{Matrix, Monomial, Poly, Var};

impl Matrix {
    /// A basis of the kernel over the rational functions. The entries of each vector are
    /// polynomials with integer coefficients, and have no common factor.
    ///
    /// Each vector is certified by its exact product with the matrix, and their number by a
    /// nonzero minor. The search takes √2 for an indeterminate, so a vector that needs its square to
    /// be 2 is never found.
    ///
    /// # Errors
    /// If that would take more than `limit` products of machine words. A core does about 3·10^8 a second.
    pub fn kernel(&self, limit: u64) -> Result<Vec<Vec<Poly>>, OverLimit> {
        let minor = self.nonzero_minor();
        let mut budget = Budget(limit as f64);
        let free_columns = (0..self.columns()).filter(|j| !minor.columns.contains(j));
        // Each vector is nonzero in one free column alone, so they are independent.
        let solve = |free| {
            let columns = minor.columns.iter().copied().chain([free]).collect_vec();
            let all_rows = (0..self.rows()).collect_vec();
            let system = self.submatrix(&minor.rows, &columns);
            let entries = null_vector(&system, &self.submatrix(&all_rows, &columns), &mut budget)?;
            let mut vector = vec![Poly::zero(); self.columns()];
            (columns.into_iter().zip(entries)).for_each(|(j, entry)| vector[j] = entry);
            Ok(vector)
        };
        free_columns.map(solve).collect()
    }
}

/// A computation was given up because it would pass its work limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the computation would pass the work limit")]
pub struct OverLimit;

/// The work that may still be done. A float cannot overflow.
struct Budget(f64);

impl Budget {
    fn spend(&mut self, factors: &[usize]) -> Result<(), OverLimit> {
        self.0 -= factors.iter().map(|&n| n as f64).product::<f64>();
        if self.0 < 0.0 { Err(OverLimit) } else { Ok(()) }
    }
}

/// The null vector of `system`, which is regular without its last column, checked against `whole`.
fn null_vector(
    system: &Matrix,
    whole: &Matrix,
    budget: &mut Budget,
) -> Result<Vec<Poly>, OverLimit> {
    let evaluation = Evaluation::new(system);
    let width = system.columns();
    let mut known: Option<(Layout, Remainders)> = None;
    let mut next_attempt = 0;
    for field in Field::avoiding(&evaluation.denominator) {
        let search = Search::new(field, &evaluation.axes, width, budget)?;
        let Some((layout, residues)) = search.run(evaluation.coefficients(&field), budget)? else {
            continue;
        };
        // A change of degrees shows that this prime or the earlier ones were special.
        known.take_if(|(earlier, _)| *earlier != layout);
        let (layout, remainders) =
            known.get_or_insert_with(|| (layout, Remainders::new(residues.len())));
        remainders.include(&field, &residues);

        let bits = remainders.modulus().bits();
        budget.spend(&[residues.len(), 4, bits as usize / 64 + 1])?;
        if bits >= next_attempt {
            next_attempt = bits + bits / 8;
            let Some(guess) = remainders.numerators() else {
                continue;
            };
            let entries = guess.chunks(layout.len());
            let vector = entries.map(|it| layout.poly(it, &1.into())).collect_vec();
            if annihilates(whole, &vector, budget)? {
                return Ok(vector);
            }
        }
    }
    unreachable!("the budget runs out before the primes do")
}

/// The search for a null vector modulo one prime.
struct Search<'a> {
    field: Field,
    axes: &'a [Axis],
    /// Random nodes on each axis. The first ones together are the base point.
    nodes: Vec<Vec<Node>>,
    /// Random weights, so that one combination of the entries shows all their poles.
    weights: Vec<Residue>,
}

/// The null vector along a line.
struct Line {
    /// The vector with last entry 1, at the first nodes.
    directions: Vec<Vec<Residue>>,
    /// The polynomial vector's last entry at the same nodes, relative to the first.
    factors: Vec<Residue>,
}

impl<'a> Search<'a> {
    fn new(
        field: Field,
        axes: &'a [Axis],
        width: usize,
        budget: &mut Budget,
    ) -> Result<Self, OverLimit> {
        let mut random = fastrand::Rng::with_seed(field.prime());
        let weights = (0..width).map(|_| field.random(&mut random)).collect_vec();
        let mut nodes = Vec::new();
        for axis in axes {
            // By Cramer's rule, the entries divide minors.
            let count = 2 * axis.minor_span + 2;
            budget.spend(&[count, axis.cost() + count + elimination_cost(width)])?;
            let values = (0..count).map(|_| field.random(&mut random));
            nodes.push(values.map(|value| axis.node(&field, value)).collect());
        }
        Ok(Self {
            field,
            axes,
            nodes,
            weights,
        })
    }

    /// The coefficients of the vector, scaled so that the last nonzero one is 1.
    /// There are none if a point turns out not to be general.
    fn run(
        &self,
        matrix: Vec<Residue>,
        budget: &mut Budget,
    ) -> Result<Option<(Layout, Vec<Residue>)>, OverLimit> {
        let Some(layout) = self.layout(matrix.clone()) else {
            return Ok(None);
        };
        let width = self.weights.len();
        let mut samples = 2usize;
        for (axis, &(_, _, count)) in self.axes.iter().zip(&layout.0) {
            samples = samples.saturating_mul(count);
            budget.spend(&[samples, 2 * axis.cost() + elimination_cost(width)])?;
            budget.spend(&[layout.len(), width, count])?;
        }
        let Some(values) = self.on_grid(&layout, 0, &matrix, self.field.one()) else {
            return Ok(None);
        };
        let grid = (self.nodes.iter().zip(&layout.0))
            .map(|(nodes, &(_, _, count))| nodes[..count].iter().map(|node| node.value).collect())
            .collect_vec();
        let mut coefficients = interpolation::polynomials(&self.field, &grid, values);
        let last = coefficients.iter().rfind(|c| !c.is_zero());
        let scale = self
            .field
            .inverse(*last.expect("the last entry is not zero"));
        (coefficients.iter_mut()).for_each(|c| *c = self.field.mul(*c, scale));
        Ok(Some((layout, coefficients)))
    }

    /// The vector's degrees, read from the lines through the base point.
    fn layout(&self, mut matrix: Vec<Residue>) -> Option<Layout> {
        let mut layout = Vec::new();
        for (level, axis) in self.axes.iter().enumerate() {
            layout.push((axis.var, 0, self.line(level, &matrix)?.factors.len()));
            matrix = axis.substitute(&self.field, &matrix, &self.nodes[level][0]);
        }
        Some(Layout(layout))
    }

    /// The vector on the grid of the axes from `level` on, given its last entry at the base point.
    fn on_grid(
        &self,
        layout: &Layout,
        level: usize,
        matrix: &[Residue],
        anchor: Residue,
    ) -> Option<Vec<Residue>> {
        let field = &self.field;
        let scaled =
            |vector: &[Residue], by| vector.iter().map(|&x| field.mul(x, by)).collect_vec();
        let Some(axis) = self.axes.get(level) else {
            return Some(scaled(&self.direction(level, matrix.to_vec())?, anchor));
        };
        let line = self.line(level, matrix)?;
        if line.factors.len() != layout.0[level].2 {
            return None;
        }
        let anchors = scaled(&line.factors, anchor);
        if level + 1 == self.axes.len() {
            let samples = line.directions.iter().zip(anchors);
            let values = samples.flat_map(|(vector, by)| scaled(vector, by));
            return Some(values.collect());
        }
        let slices = (self.nodes[level].par_iter().zip(anchors)).map(|(node, anchor)| {
            let matrix = axis.substitute(field, matrix, node);
            self.on_grid(layout, level + 1, &matrix, anchor)
        });
        Some(slices.collect::<Option<Vec<_>>>()?.concat())
    }

    /// The line along the axis `level`, with the later axes at the base point.
    fn line(&self, level: usize, matrix: &[Residue]) -> Option<Line> {
        let (field, nodes) = (&self.field, &self.nodes[level]);
        let mut fit = RationalFit::new(field);
        let mut directions = Vec::new();
        for node in nodes {
            let direction =
                self.direction(level + 1, self.axes[level].substitute(field, matrix, node))?;
            if fit.predicts(field, node.value, field.dot(&direction, &self.weights)) {
                let denominator = |node: &Node| fit.denominator(field, node.value);
                let scale = field.inverse(denominator(&nodes[0]));
                let used = nodes[..=fit.degree()].iter();
                let factors = used
                    .map(|node| field.mul(denominator(node), scale))
                    .collect();
                return (!scale.is_zero()).then_some(Line {
                    directions,
                    factors,
                });
            }
            directions.push(direction);
        }
        None
    }

    /// The null vector with last entry 1, where the axes from `level` on are at the base point.
    fn direction(&self, level: usize, mut matrix: Vec<Residue>) -> Option<Vec<Residue>> {
        let (field, width) = (&self.field, self.weights.len());
        for (axis, nodes) in self.axes.iter().zip(&self.nodes).skip(level) {
            matrix = axis.substitute(field, &matrix, &nodes[0]);
        }
        let pivots = eliminate(field, &mut matrix, width).columns;
        if !pivots.into_iter().eq(0..width - 1) {
            return None;
        }
        let mut vector = vec![field.one(); width];
        for (i, row) in matrix.chunks(width).enumerate().rev() {
            vector[i] = field.neg(field.dot(&row[i + 1..], &vector[i + 1..]));
        }
        Some(vector)
    }
}

fn elimination_cost(width: usize) -> usize {
    width * (width * width / 3 + 100)
}

/// Whether `matrix · vector` is zero, for a vector with integer coefficients and no negative
/// exponents. A dense array of sums makes this far quicker than [`Matrix::apply`].
fn annihilates(matrix: &Matrix, vector: &[Poly], budget: &mut Budget) -> Result<bool, OverLimit> {
    let span = |var| {
        let (lowest, highest) = exponent_range(matrix.entries(), var).into_inner();
        let highest = highest + exponent_range(vector, var).end();
        (var, lowest, (highest - lowest + 1) as usize)
    };
    let layout = Layout(Var::ALL.map(span).to_vec());
    // One sum takes 32 bytes, and their price keeps the memory in proportion to the limit.
    budget.spend(&[layout.len(), matrix.rows() + 1000])?;
    for (entry, factor) in matrix.entries().iter().zip(vector.iter().cycle()) {
        budget.spend(&[entry.terms().len(), factor.terms().len(), 10])?;
    }

    let origin = layout.index(&Monomial::ONE);
    let shift = |(m, _): &(Monomial, _)| layout.index(m) - origin;
    let shifts = |factor: &Poly| factor.terms().iter().map(shift).collect_vec();
    let shifts = vector.iter().map(shifts).collect_vec();
    Ok((0..matrix.rows()).into_par_iter().all(|i| {
        let denominator = common_denominator(matrix.row(i));
        let mut sums = vec![BigInt::zero(); layout.len()];
        for (entry, factor, shifts) in itertools::izip!(matrix.row(i), vector, &shifts) {
            let terms = entry.numerators(&denominator);
            let terms = terms.map(|(m, a)| (layout.index(&m), a)).collect_vec();
            for ((_, b), shift) in factor.terms().iter().zip(shifts) {
                terms
                    .iter()
                    .for_each(|(index, a)| sums[index + shift] += a * b.numer());
            }
        }
        sums.iter().all(BigInt::is_zero)
    }))
}

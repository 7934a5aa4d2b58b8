//! Nonzero minors, by elimination modulo a prime.

use crate::evaluation::Evaluation;
use crate::modular::{Field, Residue};
use crate::{Matrix, Var};

/// A square part of a matrix.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Minor {
    /// Its rows, in ascending order.
    pub rows: Vec<usize>,
    /// Its columns, in ascending order.
    pub columns: Vec<usize>,
}

impl Minor {
    /// The number of rows, which is that of the columns.
    pub fn order(&self) -> usize {
        self.rows.len()
    }
}

impl Matrix {
    /// A minor that is not the zero polynomial, which proves that the rank is at least its order.
    ///
    /// It is nonzero at one point modulo one prime. The point is pseudo-random, so it would take a
    /// coincidence of about one in 10^15 for the rank to be larger. [`Self::kernel`] rules that out.
    pub fn nonzero_minor(&self) -> Minor {
        let evaluation = Evaluation::new(self);
        let needs_root = evaluation.axes.iter().any(|axis| axis.var == Var::Sqrt2);
        let mut fields = Field::avoiding(&evaluation.denominator);
        let field = fields.find(|field| !needs_root || field.root_of_two().is_some());
        let field = field.expect("the primes do not run out");
        let mut random = fastrand::Rng::with_seed(0);
        let mut entries = evaluation.coefficients(&field);
        for axis in &evaluation.axes {
            let root = field.root_of_two().filter(|_| axis.var == Var::Sqrt2);
            let node = axis.node(&field, root.unwrap_or_else(|| field.random(&mut random)));
            entries = axis.substitute(&field, &entries, &node);
        }
        eliminate(&field, &mut entries, self.columns())
    }
}

/// Gaussian elimination of a matrix that is stored row by row. It leaves a row echelon form with
/// ones as pivots, and returns the rows and columns of the original that held them.
pub(crate) fn eliminate(field: &Field, entries: &mut [Residue], width: usize) -> Minor {
    let mut rows: Vec<usize> = (0..entries.len() / width.max(1)).collect();
    let mut columns = Vec::new();
    for column in 0..width {
        let rank = columns.len();
        let usable = |&row: &usize| !entries[row * width + column].is_zero();
        let Some(row) = (rank..rows.len()).find(usable) else {
            continue;
        };
        rows.swap(rank, row);
        (column..width).for_each(|j| entries.swap(rank * width + j, row * width + j));
        columns.push(column);

        let (pivot_row, below) = entries[rank * width..].split_at_mut(width);
        let pivot_row = &mut pivot_row[column..];
        let scale = field.inverse(pivot_row[0]);
        (pivot_row.iter_mut()).for_each(|entry| *entry = field.mul(*entry, scale));
        for row in below.chunks_mut(width) {
            let factor = row[column];
            for (entry, &above) in row[column..].iter_mut().zip(&*pivot_row) {
                *entry = field.sub(*entry, field.mul(factor, above));
            }
        }
    }
    rows.truncate(columns.len());
    rows.sort_unstable();
    Minor { rows, columns }
}

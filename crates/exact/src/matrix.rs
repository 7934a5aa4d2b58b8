//! Dense matrices.

use std::ops::{Add, Index, IndexMut, Mul, Sub};

use crate::Poly;

/// A dense matrix, indexed by `(row, column)`. The operators panic if the shapes do not fit.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix<T = Poly> {
    rows: usize,
    columns: usize,
    entries: Vec<T>,
}

impl<T> Matrix<T> {
    /// The matrix that has `entry(row, column)` in each place.
    pub fn from_fn(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let places = itertools::iproduct!(0..rows, 0..columns);
        let entries = places.map(|(i, j)| entry(i, j)).collect();
        Self {
            rows,
            columns,
            entries,
        }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// One row.
    pub fn row(&self, row: usize) -> &[T] {
        &self.entries[row * self.columns..][..self.columns]
    }

    /// All entries, row by row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    /// Applies `f` to each entry.
    pub fn map<U>(&self, mut f: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix::from_fn(self.rows, self.columns, |i, j| f(&self[(i, j)]))
    }
}

impl<T: Clone> Matrix<T> {
    /// The matrix with these rows, each of the given length.
    pub fn from_rows(rows: &[Vec<T>], length: usize) -> Self {
        Self::from_fn(rows.len(), length, |i, j| rows[i][j].clone())
    }

    /// This matrix with the rows of another below it.
    #[must_use]
    pub fn above(mut self, other: &Self) -> Self {
        assert_eq!(self.columns, other.columns);
        self.rows += other.rows;
        self.entries.extend_from_slice(&other.entries);
        self
    }

    /// The transpose.
    #[must_use]
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.columns, self.rows, |i, j| self[(j, i)].clone())
    }

    /// The entries in the given rows and columns.
    #[must_use]
    pub fn submatrix(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self::from_fn(rows.len(), columns.len(), |i, j| {
            self[(rows[i], columns[j])].clone()
        })
    }
}

impl Matrix {
    /// The identity matrix.
    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |i, j| i64::from(i == j).into())
    }

    /// A − c I.
    #[must_use]
    pub fn less_identity(mut self, factor: impl Into<Poly>) -> Self {
        let factor = factor.into();
        (0..self.rows).for_each(|i| self[(i, i)] -= &factor);
        self
    }

    /// Whether every entry is zero.
    pub fn is_zero(&self) -> bool {
        self.entries.iter().all(Poly::is_zero)
    }

    /// The product with a column vector.
    pub fn apply(&self, vector: &[Poly]) -> Vec<Poly> {
        let column = Self::from_fn(vector.len(), 1, |i, _| vector[i].clone());
        (self * &column).entries
    }

    /// I, A, A², and so on.
    pub fn powers(&self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(Self::identity(self.rows)), move |power| {
            Some(power * self)
        })
    }

    /// The first `count` powers, each as one row.
    #[must_use]
    pub fn flattened_powers(&self, count: usize) -> Self {
        let rows = self.powers().take(count).map(|power| power.entries);
        Self::from_rows(&Vec::from_iter(rows), self.entries.len())
    }

    /// The number of terms in all entries.
    pub fn term_count(&self) -> usize {
        self.entries.iter().map(|entry| entry.terms().len()).sum()
    }

    fn combine(&self, other: &Self, f: impl Fn(&Poly, &Poly) -> Poly) -> Self {
        assert_eq!((self.rows, self.columns), (other.rows, other.columns));
        Self::from_fn(self.rows, self.columns, |i, j| {
            f(&self[(i, j)], &other[(i, j)])
        })
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    fn index(&self, (row, column): (usize, usize)) -> &T {
        &self.row(row)[column]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut T {
        &mut self.entries[row * self.columns..][..self.columns][column]
    }
}

impl Add for &Matrix {
    type Output = Matrix;

    fn add(self, other: Self) -> Matrix {
        self.combine(other, |a, b| a + b)
    }
}

impl Sub for &Matrix {
    type Output = Matrix;

    fn sub(self, other: Self) -> Matrix {
        self.combine(other, |a, b| a - b)
    }
}

impl Mul for &Matrix {
    type Output = Matrix;

    fn mul(self, other: Self) -> Matrix {
        assert_eq!(self.columns, other.rows);
        Matrix::from_fn(self.rows, other.columns, |i, j| {
            (0..self.columns)
                .map(|k| &self[(i, k)] * &other[(k, j)])
                .sum()
        })
    }
}

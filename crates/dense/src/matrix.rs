//! A matrix and its arithmetic.

use std::iter::zip;
use std::ops::{Add, Index, IndexMut, Mul, Sub};

use num_complex::Complex64 as Complex;

/// A matrix that is stored column by column. A vector is a matrix with one column.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    entries: Vec<Complex>,
}

impl Matrix {
    /// The matrix with `entry(row, column)`.
    pub fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> Complex,
    ) -> Self {
        let mut matrix = Self::zeros(rows, columns);
        for column in 0..columns {
            (0..rows).for_each(|row| matrix[(row, column)] = entry(row, column));
        }
        matrix
    }

    /// The matrix of zeros.
    pub fn zeros(rows: usize, columns: usize) -> Self {
        let entries = vec![Complex::ZERO; rows * columns];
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

    /// All entries, column by column.
    pub fn entries(&self) -> &[Complex] {
        &self.entries
    }

    /// One column.
    pub fn column_mut(&mut self, column: usize) -> &mut [Complex] {
        &mut self.entries[column * self.rows..][..self.rows]
    }

    /// The transpose, without conjugation.
    #[must_use]
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.columns, self.rows, |row, column| self[(column, row)])
    }

    /// Exchanges two rows and two columns, so that two entries change places.
    pub fn swap(&mut self, (i, j): (usize, usize), (other_i, other_j): (usize, usize)) {
        (0..self.columns).for_each(|column| self.column_mut(column).swap(i, other_i));
        let [start, other_start] = [j, other_j].map(|column| column * self.rows);
        (0..self.rows).for_each(|row| self.entries.swap(start + row, other_start + row));
    }

    /// The sum of the sizes of all real and imaginary parts.
    pub fn l1_norm(&self) -> f64 {
        self.entries.iter().map(Complex::l1_norm).sum()
    }

    /// Sums over the real and the imaginary parts of the factors apart, which needs no shuffles.
    #[inline(always)]
    fn rows_times<const N: usize>(&self, first: usize, factors: &[Complex]) -> [Complex; N] {
        let (mut real, mut imaginary) = ([Complex::ZERO; N], [Complex::ZERO; N]);
        for (column, factor) in factors.iter().enumerate() {
            let entries = &self.entries[column * self.rows + first..][..N];
            for row in 0..N {
                real[row] += entries[row] * factor.re;
                imaginary[row] += entries[row] * factor.im;
            }
        }
        std::array::from_fn(|row| real[row] + Complex::new(-imaginary[row].im, imaginary[row].re))
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Complex;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &Complex {
        &self.entries[column * self.rows + row]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Complex {
        &mut self.entries[column * self.rows + row]
    }
}

impl Add<&Self> for Matrix {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        zip(&mut self.entries, &other.entries).for_each(|(a, b)| *a += b);
        self
    }
}

impl Sub<&Self> for Matrix {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        zip(&mut self.entries, &other.entries).for_each(|(a, b)| *a -= b);
        self
    }
}

impl Mul<f64> for Matrix {
    type Output = Self;

    fn mul(mut self, factor: f64) -> Self {
        self.entries.iter_mut().for_each(|entry| *entry *= factor);
        self
    }
}

impl Mul for &Matrix {
    type Output = Matrix;

    /// The bits are the same with any vector instructions.
    fn mul(self, other: Self) -> Matrix {
        /// The rows whose sums stay in registers together.
        const BLOCK: usize = 4;
        let mut product = Matrix::zeros(self.rows, other.columns);
        pulp::Arch::new().dispatch(
            #[inline(always)]
            || {
                let whole = self.rows - self.rows % BLOCK;
                for column in 0..other.columns {
                    let factors = &other.entries[column * other.rows..][..other.rows];
                    let (blocks, rest) = product.column_mut(column).as_chunks_mut::<BLOCK>();
                    for (block, sums) in blocks.iter_mut().enumerate() {
                        *sums = self.rows_times(block * BLOCK, factors);
                    }
                    for (row, sum) in (whole..).zip(rest) {
                        [*sum] = self.rows_times(row, factors);
                    }
                }
            },
        );
        product
    }
}

//! Matrices along a pseudo-random ray of wave numbers, as power series modulo a prime.

use std::collections::HashMap;

use itertools::Itertools;

use crate::arithmetic::common_denominator;
use crate::modular::{Field, Residue};
use crate::residues::value_at;
use crate::series::{Series, order};
use crate::{Matrix, Poly, Var, univariate};

/// A curve with the parameter s. On it the [wave numbers](Var::WAVE_NUMBER) are s κ, the
/// [shifts](Var::SHIFT) are exp(s κ), and [`Var::Lambda`] is exp(s ω). The other indeterminates are
/// constants, and so are κ and ω.
///
/// What is not zero on a ray is not zero in general. The converse fails by a coincidence of about
/// one in 10^15.
#[derive(Clone, Debug)]
pub struct Ray {
    field: Field,
    values: [Residue; Var::ALL.len()],
}

impl Ray {
    /// A ray on which these polynomials have values.
    pub fn new<'a>(polys: impl IntoIterator<Item = &'a Poly>) -> Self {
        Self::all(polys).next().expect("the primes do not run out")
    }

    /// Such rays that differ only in ω, which runs through the eigenvalues of a matrix at s = 1, each
    /// with its multiplicity. Some are missing if none of the primes that are tried has them all.
    pub fn at_eigenvalues<'a>(
        matrix: &'a Matrix,
        polys: impl IntoIterator<Item = &'a Poly>,
    ) -> Vec<(Self, usize)> {
        let mut most = Vec::new();
        let count = |rays: &[(Self, usize)]| rays.iter().map(|(_, count)| count).sum::<usize>();
        for ray in Self::all(polys.into_iter().chain(matrix.entries())).take(2000) {
            let entries = matrix.entries().iter().map(|f| vec![ray.value(f)]);
            let characteristic = ray.ring(1).characteristic(entries.collect(), matrix.rows());
            let roots = univariate::roots(&ray.field, characteristic.concat());
            let at_root = |(root, multiplicity)| {
                let mut ray = ray.clone();
                ray.values[Var::Lambda as usize] = root;
                (ray, multiplicity)
            };
            let rays = roots.into_iter().map(at_root).collect_vec();
            if count(&rays) > count(&most) {
                most = rays;
            }
            if count(&most) == matrix.rows() {
                break;
            }
        }
        most
    }

    fn all<'a>(polys: impl IntoIterator<Item = &'a Poly>) -> impl Iterator<Item = Self> {
        let mut random = fastrand::Rng::with_seed(0);
        Field::avoiding(common_denominator(polys)).filter_map(move |field| {
            let mut values = Var::ALL.map(|_| field.random(&mut random));
            values[Var::Sqrt2 as usize] = field.root_of_two()?;
            Some(Self { field, values })
        })
    }

    /// Whether ω is 0.
    pub fn is_at_rest(&self) -> bool {
        self.values[Var::Lambda as usize].is_zero()
    }

    /// The lowest power of s in each coefficient of det(δ I − A), from δ⁰ upwards, or else `length`.
    pub fn characteristic_orders(&self, matrix: &Matrix, length: usize) -> Vec<usize> {
        let ring = self.ring(length);
        let coefficients = ring.characteristic(self.expand(&ring, matrix.entries()), matrix.rows());
        coefficients.iter().map(|series| order(series)).collect()
    }

    /// The lowest power of s in each entry of A⁻¹ `right` − `expected`, or else `highest`. The two
    /// vectors must be right up to the power `highest` + 1. There is no answer if A⁻¹ has a pole of
    /// an order above 2, or A⁻¹ `right` has any.
    pub fn error_orders(
        &self,
        matrix: &Matrix,
        [right, expected]: [&[Poly]; 2],
        highest: usize,
    ) -> Option<Vec<usize>> {
        let ring = self.ring(highest + 3);
        let rows =
            (0..matrix.rows()).map(|i| self.expand(&ring, matrix.row(i).iter().chain([&right[i]])));
        let solution = ring.solve(rows.collect(), 2)?;
        let pairs = solution.into_iter().zip(self.expand(&ring, expected));
        let orders = pairs.map(|(x, y)| (0..highest).take_while(|&n| x[n] == y[n]).count());
        Some(orders.collect())
    }

    /// Whether the kernel tends to a space that holds the columns of `vectors`, as s goes to 0. Each
    /// column must be homogeneous in the wave numbers.
    pub fn kernel_tends_to(&self, matrix: &Matrix, vectors: &Matrix) -> bool {
        let (field, width) = (&self.field, matrix.columns());
        let rows = matrix.submatrix(&matrix.nonzero_minor().rows, &(0..width).collect_vec());
        let mut rings = (2..12).map(|n| self.ring(1 << n));
        let limit =
            rings.find_map(|ring| ring.limit_of_rows(&self.expand(&ring, rows.entries()), width));
        let vectors = vectors.transpose().map(|f| self.value(f));
        let annuls = |row: &Vec<Residue>| {
            (0..vectors.rows()).all(|i| field.dot(row, vectors.row(i)).is_zero())
        };
        limit.is_some_and(|rows| rows.iter().all(annuls))
    }

    fn ring(&self, length: usize) -> Series {
        let field = self.field;
        Series { field, length }
    }

    fn expand<'a>(
        &self,
        ring: &Series,
        polys: impl IntoIterator<Item = &'a Poly>,
    ) -> Vec<Vec<Residue>> {
        let terms = polys.into_iter().map(|f| self.terms(f));
        terms.map(ring.exponentials()).collect()
    }

    /// The value at s = 1 of a polynomial that has neither shifts nor λ.
    fn value(&self, f: &Poly) -> Residue {
        value_at(&self.field, f, |var| self.values[var as usize])
    }

    /// A polynomial as a sum of terms c sⁿ exp(r s), with c under the key (n, r).
    fn terms(&self, f: &Poly) -> HashMap<(usize, Residue), Residue> {
        let (field, denominator, mut sums) = (&self.field, common_denominator([f]), HashMap::new());
        let scale = field.inverse(field.integer(&denominator));
        for (monomial, numerator) in f.numerators(&denominator) {
            let (mut rate, mut value) =
                (Residue::ZERO, field.mul(field.integer(&numerator), scale));
            for (var, n) in monomial.powers() {
                let axis = Var::SHIFT.iter().position(|&t| t == var);
                let own = self.values[axis.map_or(var, |axis| Var::WAVE_NUMBER[axis]) as usize];
                if axis.is_some() || var == Var::Lambda {
                    rate = field.add(rate, field.mul(own, field.integer(&n.into())));
                } else {
                    value = field.mul(value, field.signed_pow(own, n));
                }
            }
            let power = monomial.degree_in(&Var::WAVE_NUMBER) as usize;
            let sum = sums.entry((power, rate)).or_default();
            *sum = field.add(*sum, value);
        }
        sums
    }
}

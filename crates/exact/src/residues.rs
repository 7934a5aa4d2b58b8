//! What the values of polynomials at one point, modulo one prime, can show.

use itertools::Itertools;

use crate::arithmetic::common_denominator;
use crate::modular::{Field, Residue};
use crate::{Matrix, Poly, Var, univariate};

/// The indeterminates of a [fingerprint](Matrix::fingerprint). Number n, from 0, is (1000 + n)⁵.
const POINT: [Var; 10] = {
    use Var::*;
    [NuX, NuY, NuZ, Tx, Ty, Tz, X, Y, Z, InvPi]
};

impl Matrix {
    /// Σ 2^i 3^j Aᵢⱼ at a fixed point, modulo the prime p = 2^59 − 225, where √2 is 2^((p + 1)/4).
    /// Two programs that find the same number have the same matrix, but for a rare coincidence.
    ///
    /// # Panics
    /// If an indeterminate occurs that is no Courant number, shift or coordinate.
    pub fn fingerprint(&self) -> u64 {
        let field = Field::modulo((1 << 59) - 225);
        let point = |var: Var| match POINT.iter().position(|&other| other == var) {
            Some(n) => field.natural((1000 + n as u64).pow(5)),
            None if var == Var::Sqrt2 => field.root_of_two().expect("the prime is 7 modulo 8"),
            None => panic!("{var:?} has no place in a fingerprint"),
        };
        let values = self.map(|entry| value_at(&field, entry, point));
        let rows = (0..self.rows()).map(|i| field.horner(values.row(i), field.natural(3)));
        field.representative(field.horner(&rows.collect_vec(), field.natural(2)))
    }
}

/// Whether the polynomials are shown to have no common factor but a single term.
///
/// For each indeterminate, numbers replace the others. A common factor keeps its degree if one of
/// the polynomials does, and divides what is left of them all.
pub fn are_coprime(polys: &[Poly]) -> bool {
    let mut fields = Field::avoiding(common_denominator(polys));
    let field = fields.next().expect("the primes do not run out");
    let mut random = fastrand::Rng::with_seed(0);
    let point = Var::ALL.map(|_| field.random(&mut random));
    let has_no_factor_in = |var: Var| {
        let line = |f: &Poly| {
            let lowest = f.low_degree(var);
            let mut line = vec![Residue::ZERO; (f.degree(var) - lowest + 1) as usize];
            for (n, factor) in f.coefficients(var) {
                line[(n - lowest) as usize] = value_at(&field, &factor, |var| point[var as usize]);
            }
            line
        };
        let lines = polys.iter().map(line).collect_vec();
        let keeps_its_degree = lines.iter().any(|line| line.last() != Some(&Residue::ZERO));
        let divisor = lines
            .into_iter()
            .reduce(|a, b| univariate::gcd(&field, a, b));
        keeps_its_degree && divisor.is_some_and(|divisor| divisor.len() == 1)
    };
    let occurs = |var: &Var| polys.iter().any(|f| f.contains(*var));
    !occurs(&Var::Sqrt2) && Var::ALL.into_iter().filter(occurs).all(has_no_factor_in)
}

/// The value of a polynomial, given that of each indeterminate.
pub(crate) fn value_at(field: &Field, f: &Poly, point: impl Fn(Var) -> Residue) -> Residue {
    let (denominator, mut sum) = (common_denominator([f]), Residue::ZERO);
    for (monomial, numerator) in f.numerators(&denominator) {
        let times = |term, (var, n)| field.mul(term, field.signed_pow(point(var), n));
        let term = monomial.powers().fold(field.integer(&numerator), times);
        sum = field.add(sum, term);
    }
    field.div(sum, field.integer(&denominator))
}

//! What the values of polynomials at one point, modulo one prime, can show.

use itertools::Itertools;

use crate::evaluation::common_denominator;
use crate::modular::{Field, Residue};
use crate::{Matrix, Poly, Var, univariate};

/// The indeterminates of a [fingerprint](Matrix::fingerprint). Number n, from 0, is (1000 + n)⁵.
const POINT: [Var; 10] = [
    Var::NuX,
    Var::NuY,
    Var::NuZ,
    Var::Tx,
    Var::Ty,
    Var::Tz,
    Var::X,
    Var::Y,
    Var::Z,
    Var::InvPi,
];

impl Matrix {
    /// Σ 2^i 3^j Aᵢⱼ at a fixed point, modulo the prime p = 2^59 − 225, where √2 is 2^((p + 1)/4).
    /// Two programs that find the same number have the same matrix, but for a rare coincidence.
    ///
    /// # Panics
    /// If an indeterminate occurs that is no Courant number, shift or coordinate.
    pub fn fingerprint(&self) -> u64 {
        let field = Field::modulo((1 << 59) - 225);
        let values = Var::ALL.map(|var| match POINT.iter().position(|&other| other == var) {
            Some(n) => Some(field.natural((1000 + n as u64).pow(5))),
            None => field.root_of_two().filter(|_| var == Var::Sqrt2),
        });
        let value = |f: &Poly| {
            at(&field, f, |var| {
                values[var as usize].expect("a known indeterminate")
            })
        };
        let row = |i| {
            field.horner(
                &self.row(i).iter().map(value).collect_vec(),
                field.natural(3),
            )
        };
        field.representative(
            field.horner(&(0..self.rows()).map(row).collect_vec(), field.natural(2)),
        )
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
                line[(n - lowest) as usize] = at(&field, &factor, |var| point[var as usize]);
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

fn at(field: &Field, f: &Poly, value: impl Fn(Var) -> Residue) -> Residue {
    let (denominator, terms) = f.over_common_denominator();
    let sum = terms
        .iter()
        .fold(Residue::ZERO, |sum, (monomial, numerator)| {
            let powers = monomial
                .powers()
                .map(|(var, n)| field.signed_pow(value(var), n));
            field.add(
                sum,
                powers.fold(field.integer(numerator), |a, b| field.mul(a, b)),
            )
        });
    field.div(sum, field.integer(&denominator))
}

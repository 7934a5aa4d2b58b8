//! Interpolation modulo a prime: by polynomials on a grid, and by a rational function on a line.

use rayon::prelude::*;

use crate::modular::{Field, Residue};
use crate::univariate::divide;

/// The coefficients of the polynomials that take the given values on a grid.
///
/// `values` is indexed in C order by one node of each axis and then by the polynomial. The result
/// is indexed by the polynomial and then by one exponent for each axis.
pub(crate) fn polynomials(
    field: &Field,
    grid: &[Vec<Residue>],
    mut values: Vec<Residue>,
) -> Vec<Residue> {
    // Each round transforms the first index, and moves it to the end.
    for nodes in grid {
        let weights = inverse_vandermonde(field, nodes);
        let stride = values.len() / nodes.len();
        let mut transformed = vec![Residue::ZERO; values.len()];
        let lines = transformed.par_chunks_mut(nodes.len()).enumerate();
        lines.for_each_init(Vec::new, |line, (start, coefficients)| {
            line.clear();
            line.extend(values[start..].iter().step_by(stride));
            for (coefficient, weights) in coefficients.iter_mut().zip(&weights) {
                *coefficient = field.dot(weights, line);
            }
        });
        values = transformed;
    }
    values
}

/// Column i holds the coefficients of the Lagrange polynomial of node i.
fn inverse_vandermonde(field: &Field, nodes: &[Residue]) -> Vec<Vec<Residue>> {
    let mut vanishing = vec![field.one()];
    (nodes.iter()).for_each(|&node| add_root(field, &mut vanishing, node));

    let mut weights = vec![Vec::new(); nodes.len()];
    for &node in nodes {
        let (quotient, _) = divide(field, vanishing.clone(), &[field.neg(node), field.one()]);
        let value = field.horner(&quotient, node);
        assert!(!value.is_zero(), "the nodes are distinct");
        let scale = field.inverse(value);
        for (row, coefficient) in weights.iter_mut().zip(quotient) {
            row.push(field.mul(coefficient, scale));
        }
    }
    weights
}

/// Multiplies a polynomial by x − `root`.
fn add_root(field: &Field, coefficients: &mut Vec<Residue>, root: Residue) {
    coefficients.insert(0, Residue::ZERO);
    for n in 1..coefficients.len() {
        coefficients[n - 1] = field.sub(coefficients[n - 1], field.mul(coefficients[n], root));
    }
}

/// A rational function of unknown degree, fitted to one sample after another by the algorithm of
/// Welch and Berlekamp. A function of degree d is recognised after 2d + 2 samples at most.
pub(crate) struct RationalFit {
    /// Two fractions that match all samples so far, and generate all others that do.
    /// The first is the simpler.
    fractions: [Fraction; 2],
}

struct Fraction {
    /// The numerator and the denominator, padded to one length.
    parts: [Vec<Residue>; 2],
    /// Twice the degree, plus one if the numerator attains it.
    rank: usize,
}

impl RationalFit {
    pub fn new(field: &Field) -> Self {
        let fraction = |rank, parts: [Residue; 2]| Fraction {
            parts: parts.map(|c| vec![c]),
            rank,
        };
        let (zero, one) = (Residue::ZERO, field.one());
        Self {
            fractions: [fraction(0, [zero, one]), fraction(1, [one, zero])],
        }
    }

    /// Whether the fit already takes the value `y` at `x`. If not, it is made to.
    pub fn predicts(&mut self, field: &Field, x: Residue, y: Residue) -> bool {
        let [miss, other_miss] = self.fractions.each_ref().map(|fraction| {
            let [above, below] = fraction.parts.each_ref().map(|part| field.horner(part, x));
            field.sub(above, field.mul(y, below))
        });
        if miss.is_zero() {
            return true;
        }
        let [simpler, other] = &mut self.fractions;
        for (part, other_part) in simpler.parts.iter_mut().zip(&mut other.parts) {
            let padded = part.iter().copied().chain(std::iter::repeat(Residue::ZERO));
            for (c, d) in other_part.iter_mut().zip(padded) {
                *c = field.sub(field.mul(*c, miss), field.mul(d, other_miss));
            }
            add_root(field, part, x);
        }
        simpler.rank += 2;
        self.fractions.sort_by_key(|fraction| fraction.rank);
        false
    }

    /// The larger of the degrees of the numerator and the denominator.
    pub fn degree(&self) -> usize {
        self.fractions[0].rank / 2
    }

    /// The denominator at `x`, up to a factor that does not depend on `x`.
    pub fn denominator(&self, field: &Field, x: Residue) -> Residue {
        field.horner(&self.fractions[0].parts[1], x)
    }
}

//! The factors from which the solver makes the weights of a moment scheme.
//!
//! With d = div v, and the time counted in steps, acoustics has the solution
//!
//! ```text
//! p(1) = C p − S d,      v(1) = v − grad P,      P = ∫ p dt = S p − T d.
//! ```
//!
//! [`Operator`] gives C, S and T as spherical means. They commute with the element's functionals.
//! So a functional of the result is an operator at the origin, applied to a product of one
//! *correlation* for each axis: the functional of an old Legendre mode that is shifted by s cells.
//! The means are symmetric, so only the even or the odd part for 0 < s < 1 counts.

use active_flux_element::Functional;
use active_flux_exact::{Poly, Var};

use crate::legendre::{apply, integral, legendre};
use crate::means::partial_mean;

/// The shift of a correlation, in cells.
pub const SHIFT: Var = Var::X;

/// A part of the solution after one step, at the origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `C f = ∂(r M[f])`, with M the spherical mean.
    Cosine,
    /// `S f = r M[f]`
    Sine,
    /// `T f = ∫ S f dr`
    SineIntegral,
    /// The slope of S f along x, which is ∂(r² M[f n_x]) / r.
    SineSlope,
    /// The slope of T f along x.
    SineIntegralSlope,
}

impl Operator {
    /// Its value on x^a y^b z^c, if that is cut off outside the positive octant.
    pub fn on_monomial(self, [a, b, c]: [u32; 3]) -> Poly {
        let r = |exponent: i32| Poly::power(Var::R, exponent);
        let mean = |powers: [u32; 3]| Poly::from_dense(&partial_mean(3, powers), Var::R);
        let sine = || r(1) * mean([a, b, c]);
        let slope = || (r(1) * mean([a + 1, b, c])).derivative(Var::R) * r(-1);
        let over_step = |f: Poly| integral(&f, Var::R, [0.into(), 1.into()]);
        match self {
            Self::Cosine => sine().derivative(Var::R).substitute(Var::R, 1),
            Self::Sine => sine().substitute(Var::R, 1),
            Self::SineIntegral => over_step(sine()),
            Self::SineSlope => slope().substitute(Var::R, 1),
            Self::SineIntegralSlope => over_step(slope()),
        }
    }

    /// Its values on the products of the first `count` Legendre polynomials of [0, 1], in C order.
    ///
    /// In this basis the sum for a weight loses few digits. In powers it would lose five.
    pub fn on_legendre_products(self, count: usize) -> Vec<Poly> {
        let place = 2 * Poly::from(SHIFT) - 1;
        let basis: Vec<_> = (0..count).map(|n| legendre(n, &place)).collect();
        let powers = 0..count as u32;
        let monomials = itertools::iproduct!(powers.clone(), powers.clone(), powers);
        let mut values: Vec<_> = monomials
            .map(|powers| self.on_monomial(powers.into()))
            .collect();
        // Each round converts the last axis, and moves it to the front.
        for _ in 0..3 {
            let convert = |(polynomial, line): (&Poly, &[Poly])| {
                let terms = polynomial.coefficients(SHIFT).into_iter();
                terms
                    .map(|(power, factor)| factor * &line[power as usize])
                    .sum()
            };
            values = itertools::iproduct!(&basis, values.chunks(count))
                .map(convert)
                .collect();
        }
        values
    }
}

/// The even part, doubled, of the correlation of a moment with a mode of its own cell.
pub fn own_correlation(moment: usize, mode: usize) -> Poly {
    match (moment + mode) % 2 {
        0 => 2 * overlap(moment, mode, 0),
        _ => Poly::zero(),
    }
}

/// The correlation of a node with a mode of the cell below. The next cell's is its mirror image.
pub fn node_correlation(mode: usize) -> Poly {
    legendre(mode, &(1 - 2 * Poly::from(SHIFT)))
}

/// A moment of cell 0, taken of a mode of cell 0 or 1 that is read `SHIFT` cells further on.
/// The correlation with the previous cell is the mirror image of that with the next.
pub fn overlap(moment: usize, mode: usize, cell: i64) -> Poly {
    let (xi, shift) = (Poly::from(Var::Xi), 2 * Poly::from(SHIFT));
    let product = legendre(moment, &xi) * legendre(mode, &(&xi + &shift - 2 * cell));
    let bounds = match cell {
        0 => [(-1).into(), 1 - shift],
        _ => [1 - shift, 1.into()],
    };
    integral(&product, Var::Xi, bounds) / 2
}

/// The functions of one axis that are dual to the moments, to the sum of the values at the ends,
/// and to the upper value less the lower.
pub fn symmetric_basis(degree: usize) -> Vec<Poly> {
    let mode = |n: usize| legendre(n, &Var::Xi.into());
    // The two highest modes have no moments, and the one of each parity has the value 1 at the end.
    let highest = |parity: usize| mode(degree - (degree + parity) % 2);
    let moments = (0..degree - 1).map(|m| (2 * m as i64 + 1) * (mode(m) - highest(m % 2)));
    moments
        .chain([0, 1].map(|parity| highest(parity) / 2))
        .collect()
}

/// A functional of the derivative of a function, for a cell of width 1.
pub fn of_derivative(functional: Functional, f: &Poly) -> Poly {
    apply(functional, &(2 * f.derivative(Var::Xi)), Var::Xi)
}

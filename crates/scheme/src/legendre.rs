//! Legendre polynomials, and the functionals of an element applied to polynomials.

use active_flux_element::Functional;
use active_flux_exact::{Poly, Var};

/// The Legendre polynomial of some degree at `x`. It is 1 at 1.
pub fn legendre(degree: usize, x: &Poly) -> Poly {
    let next = |(last, this): (Poly, Poly), n: i64| {
        let next = ((2 * n + 1) * x * &this - n * last) / (n + 1);
        (this, next)
    };
    (0..degree as i64).fold((Poly::zero(), Poly::one()), next).1
}

/// The integral of a polynomial over `var`, between two bounds.
pub fn integral(f: &Poly, var: Var, [lower, upper]: [Poly; 2]) -> Poly {
    let primitive = f.antiderivative(var).expect("a polynomial has a primitive");
    primitive.substitute(var, upper) - primitive.substitute(var, lower)
}

/// A functional of a polynomial in `var`, which runs from −1 to 1.
pub fn apply(functional: Functional, f: &Poly, var: Var) -> Poly {
    match functional {
        Functional::Value(place) => f.substitute(var, i64::from(place)),
        Functional::Moment(degree) => {
            let weighted = f * legendre(degree, &var.into());
            integral(&weighted, var, [(-1).into(), 1.into()]) / 2
        }
        Functional::UpTo(axis) => integral(f, var, [(-1).into(), Var::REFERENCE[axis].into()]),
    }
}

/// The coefficient of one Legendre polynomial in a polynomial in `var`.
pub fn coefficient(f: &Poly, var: Var, degree: usize) -> Poly {
    (2 * degree as i64 + 1) * apply(Functional::Moment(degree), f, var)
}

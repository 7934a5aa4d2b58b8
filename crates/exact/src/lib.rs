//! Exact arithmetic for active-flux: polynomials, matrices, kernels and positivity.
//!
//! One type, [`Poly`], holds every exact quantity. It treats 1/π as one more indeterminate, which
//! loses nothing: π is transcendental, so a polynomial in it vanishes only if all its coefficients do.
//! The square of √2 is replaced by 2 wherever it arises.
//!
//! ```
//! use active_flux_exact::{Poly, Var, ratio};
//!
//! let nu = Poly::from(Var::NuX);
//! let weight = (1 - &nu).pow(2) * Poly::from(Var::InvPi);
//! assert_eq!(weight.to_string(), "1/pi - 2*nu_x/pi + nu_x^2/pi");
//!
//! let at_one_half = weight.substitute(Var::NuX, ratio(1, 2));
//! assert_eq!(at_one_half.to_f64(), Some(std::f64::consts::FRAC_1_PI / 4.0));
//! ```

mod arithmetic;
mod bernstein;
mod branch;
mod characteristic;
mod circle;
mod definite;
mod dense;
mod display;
mod evaluation;
mod fraction;
mod interpolation;
mod interval;
mod kernel;
mod lifting;
mod matrix;
mod modular;
mod monomial;
mod pi;
mod poly;
mod rank;
mod ray;
mod residues;
mod series;
mod univariate;

pub use bernstein::Bernstein;
pub use branch::branch_escapes;
pub use circle::escaping_root;
pub use definite::{Bounds, Definite, Undecided};
pub use kernel::OverLimit;
pub use matrix::Matrix;
pub use monomial::{Monomial, Var};
pub use pi::inverse_pi;
pub use poly::Poly;
pub use rank::Minor;
pub use ray::Ray;
pub use residues::are_coprime;

/// A fraction of two integers of any size.
pub type Rational = num_rational::BigRational;

/// The fraction `numerator / denominator`.
///
/// # Panics
/// If the denominator is zero.
pub fn ratio(numerator: i64, denominator: i64) -> Rational {
    Rational::new(numerator.into(), denominator.into())
}

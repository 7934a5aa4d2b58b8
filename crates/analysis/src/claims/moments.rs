//! The claims about the moment schemes.
//!
//! A step is the exact operator applied to a tensor product of the correlations C(x) of each axis.
//! So most premises are identities in one dimension. `docs/proofs.md` has the arguments.

mod axis;
mod operator;
mod stationary;

use active_flux_exact::{Matrix, Poly, Var, ratio};
use active_flux_scheme::moments::Moments;
use active_flux_scheme::{Element, Stencil};

use super::algebra::{uniform_along, vanishes};
use super::verdict::{Checked, Subject, Witness};
use crate::long_waves::{exp, expand, truncate};
use axis::{Axis, T};

/// Some schemes, for each of which every step of an argument must hold.
pub struct Family<'a> {
    schemes: Vec<(&'a Moments, Axis)>,
    witness: &'a mut Witness,
}

/// The degrees 4 and 5 in 3D, which the other claims leave out.
pub fn high_degrees_in_space(_: &Subject, witness: &mut Witness) -> Checked {
    let schemes = [4, 5].map(|degree| Moments::derive(degree, 3));
    let mut family = Family::new(&schemes, witness)?;
    family.stationarity()?;
    family.order()?;
    family.instability()
}

/// Whether a scheme is a moment scheme at these Courant numbers, and the claim of its order holds.
pub(crate) fn moments_have_their_order(scheme: &Stencil, courant: [Var; 3]) -> bool {
    let moments = [Moments::derive(scheme.element.degree(), scheme.dimension)];
    scheme.rows.len() == moments[0].variables().len() * scheme.element.count(scheme.dimension)
        && moments[0].stencil_at(&courant.map(Poly::from)) == *scheme
        && Family::new(&moments, &mut Witness::default())
            .and_then(|mut it| it.order())
            .is_ok()
}

impl<'a> Family<'a> {
    /// Checks what all arguments assume.
    pub fn new(schemes: &'a [Moments], witness: &'a mut Witness) -> Checked<Self> {
        let schemes = Vec::from_iter(schemes.iter().map(|scheme| (scheme, Axis::of(scheme))));
        for (scheme, axis) in &schemes {
            let name = Element::Moments(scheme.degree).name();
            witness.about_fingerprint(&name, scheme.dimension, fingerprint(scheme, axis));
        }
        let mut family = Self { schemes, witness };
        family.check("the operator is Kirchhoff's on each continuous, piecewise monomial with exponents below 2k", |scheme, _| operator::is_kirchhoffs(scheme))?;
        family.check(
            "C(x) has a degree below 2k on both sides of 0, and C(0) = I",
            |_, axis| {
                let is_low = |entry: &Poly| entry.degree(Var::X) < 2 * axis.degree as i32;
                axis.correlations.iter().all(|c| {
                    let at_zero = c.map(|entry| entry.coefficient(Var::X, 0));
                    c.entries().iter().all(is_low) && at_zero == Matrix::identity(axis.degree)
                })
            },
        )?;
        Ok(family)
    }

    pub fn conservation(&mut self) -> Checked {
        self.check(
            "at t = 1, C(x) keeps the average, and the constant 1",
            |_, axis| {
                let (one, identity) = (axis.sample(&Poly::one()), Matrix::identity(axis.degree));
                let mut at_rest = axis.correlations.iter().map(|c| uniform_along(c, &[T]));
                at_rest.all(|c| c.row(0) == identity.row(0) && c.apply(&one) == one)
            },
        )
    }

    pub fn stability(&mut self) -> Checked {
        self.conservation()?;
        self.check(
            "D C(x) = G(x) D, where D differentiates and G(x) is the projected shift",
            |_, axis| {
                let d = axis.derivative();
                axis.correlations
                    .iter()
                    .zip(axis.projected_shift())
                    .all(|(c, g)| &d * c == &g * &d)
            },
        )?;
        self.check(
            "det D is 1 - 1/t times a number that is not 0",
            |_, axis| {
                let determinant = axis.derivative().determinant();
                let number = determinant.coefficient(T, 0);
                !number.is_zero() && determinant == number * (1 - Poly::power(T, -1))
            },
        )
    }

    pub fn instability(&mut self) -> Checked {
        self.check(
            "at t = 1, det C(-1 - s) - 1 is a polynomial in s with positive coefficients",
            |_, axis| {
                let step = uniform_along(&axis.transport(&(1 + Poly::from(Var::S))), &[T]);
                let excess = step.determinant() - 1;
                !excess.is_zero() && excess.terms().iter().all(|(_, c)| *c > ratio(0, 1))
            },
        )?;
        self.conservation()
    }

    pub fn order(&mut self) -> Checked {
        self.check(
            "with t = exp(z), det(exp(-nu z) I - C(-nu)) starts with the power 2k of z",
            |_, axis| {
                let (nu, power) = (Poly::from(Var::NuX), 2 * axis.degree as i32);
                let characteristic = (0_i64..).zip(axis.transport(&nu).characteristic_polynomial());
                let terms = characteristic
                    .map(|(n, c)| expand(&c, power) * exp(&(-n * &nu * Var::Kx), power));
                let determinant = truncate(&terms.sum(), power);
                determinant.low_degree(Var::Kx) == power
            },
        )?;
        self.stability()
    }

    pub fn stationarity(&mut self) -> Checked {
        self.check(
            "d/dx C(x) q = C(x) q' for each of the k - 1 splines q, and for the B-spline",
            |_, axis| {
                let splines = axis.splines();
                splines.len() == axis.degree - 1
                    && splines
                        .iter()
                        .chain([&axis.b_spline()])
                        .all(|q| axis.commutes_with_derivative(q))
            },
        )?;
        self.check(
            "near t = 1, the B-spline is 1 + O(t - 1), and its derivative t - 1 + O((t - 1)^2)",
            |_, axis| {
                let at_rest = |q: &[Poly]| Vec::from_iter(q.iter().map(|f| f.substitute(T, 1)));
                let ([q, derived], one) = (axis.b_spline(), axis.sample(&Poly::one()));
                let rate = Vec::from_iter(derived.iter().map(|f| f.derivative(T)));
                at_rest(&q) == one && vanishes(&at_rest(&derived)) && at_rest(&rate) == one
            },
        )?;
        self.conservation()?;
        self.check(
            "minors of the curls and of A - I show that the curls span the kernel",
            stationary::curls_span_the_kernel,
        )?;
        for (scheme, _) in &self.schemes {
            let dimension = stationary::kernel_dimension(scheme);
            self.witness
                .note(format_args!("  {}: dimension {dimension}", name(scheme)));
        }
        Ok(())
    }

    fn check(&mut self, step: &str, holds: impl Fn(&Moments, &Axis) -> bool) -> Checked {
        for (scheme, axis) in &self.schemes {
            if !holds(scheme, axis) {
                return Err(format!("{}: {step}", name(scheme)).into());
            }
        }
        self.witness.check(step, !self.schemes.is_empty())
    }
}

/// That of the step between the variables, where each axis has Σ 2^i 3^j Cᵢⱼ as its one correlation.
fn fingerprint(scheme: &Moments, axis: &Axis) -> u64 {
    let sum = |c: &Matrix, t: Var| {
        let places = itertools::iproduct!(0..axis.degree, 0..axis.degree);
        let terms = places.map(|(i, j)| &c[(i, j)] * (2_i64.pow(i as u32) * 3_i64.pow(j as u32)));
        terms.sum::<Poly>().substitute(T, t)
    };
    let shifts = Var::SHIFT[..scheme.dimension].iter();
    let functions =
        Vec::from_iter(shifts.map(|&t| vec![axis.correlations.each_ref().map(|c| sum(c, t))]));
    let (variables, courant) = (scheme.variables().len(), Var::COURANT.map(Poly::from));
    let step = Matrix::from_fn(variables, variables, |i, j| {
        scheme.evolve(i, j, &functions, &courant).swap_remove(0)
    });
    step.fingerprint()
}

fn name(scheme: &Moments) -> String {
    format!("moments-{} in {}D", scheme.degree, scheme.dimension)
}

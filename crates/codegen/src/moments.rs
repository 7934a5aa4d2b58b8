//! The tables of the moment schemes.

use active_flux_element::{Element, Functional};
use active_flux_exact::{Poly, Var};
use active_flux_scheme::factors::{self, Operator};
use active_flux_scheme::legendre::{coefficient, legendre};
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{float, number};

/// A lower degree takes the first rows and columns of the highest one's tables.
const DEGREE: usize = *Element::DEGREES.end();
const MODES: usize = DEGREE + 1;
const MOMENTS: usize = DEGREE - 1;
const TERMS: usize = 2 * DEGREE;

pub(super) fn tables() -> TokenStream {
    let series = |correlation: Poly| {
        list(TERMS, |n| {
            entry(factors::series_coefficient(&correlation, n))
        })
    };
    let by_moment = |correlation: fn(usize, usize) -> Poly| {
        list(MOMENTS, |moment| {
            list(MODES, |mode| series(correlation(moment, mode)))
        })
    };
    let (own, next) = (
        by_moment(factors::own_correlation),
        by_moment(factors::next_correlation),
    );
    let node = list(MODES, |mode| series(factors::node_correlation(mode)));

    let derivative = matrix(MODES, |row, column| {
        let slope = 2 * legendre(column, &Var::Xi.into()).derivative(Var::Xi);
        coefficient(&slope, Var::Xi, row)
    });
    let by_degree = |rows: usize, entry: &dyn Fn(usize, &Poly) -> Poly| {
        list(DEGREE + 1, |degree| {
            let known = Element::DEGREES.contains(&degree);
            let basis = known
                .then(|| factors::symmetric_basis(degree))
                .unwrap_or_default();
            matrix(rows, |row, column| {
                basis
                    .get(column)
                    .map(|function| entry(row, function))
                    .unwrap_or_default()
            })
        })
    };
    let to_modes = by_degree(MODES, &|mode, function| {
        coefficient(function, Var::Xi, mode)
    });
    let gradient = by_degree(MOMENTS, &|moment, function| {
        factors::of_derivative(Functional::Moment(moment), function)
    });

    let [cosine, sine, integral, sine_slope, integral_slope] = [
        Operator::Cosine,
        Operator::Sine,
        Operator::SineIntegral,
        Operator::SineSlope,
        Operator::SineIntegralSlope,
    ]
    .map(|operator| {
        let values = operator.on_legendre_products(TERMS);
        let value =
            |a: usize, b: usize, c: usize| entry(values[(a * TERMS + b) * TERMS + c].clone());
        list(TERMS, |a| list(TERMS, |b| list(TERMS, |c| value(a, b, c))))
    });

    let [modes, moments, terms] = [MODES, MOMENTS, TERMS].map(number);
    quote! {
        //! The factors of the moment schemes. `crates/scheme/src/factors.rs` explains and derives them.
        //!
        //! A *mode* is a Legendre polynomial on a cell of width 1. The *symmetric unknowns* of a
        //! cell along an axis are its moments, the sum of its end values, and the upper less the lower.

        /// The modes along an axis at the highest degree.
        pub const MODES: usize = #modes;
        /// The length of a [`Series`].
        pub const TERMS: usize = #terms;
        /// A polynomial on the interval from 0 to 1, by its Legendre coefficients.
        pub type Series = [f64; TERMS];
        /// An operator's value on each product of three Legendre polynomials in the positive octant.
        pub type Means = [[Series; TERMS]; TERMS];

        /// For each degree, the modes in terms of the symmetric unknowns.
        pub const TO_MODES: [[[f64; MODES]; MODES]; MODES] = #to_modes;
        /// For each degree, the moments of the derivative in terms of the symmetric unknowns.
        pub const GRADIENT: [[[f64; MODES]; #moments]; MODES] = #gradient;
        /// The modes of the derivative in terms of the modes.
        pub const DERIVATIVE: [[f64; MODES]; MODES] = #derivative;

        /// The correlation of each moment with each mode of its own cell, for both signs of the shift.
        pub static OWN: [[Series; MODES]; #moments] = #own;
        /// The correlation of each moment with each mode of the next cell.
        pub static NEXT: [[Series; MODES]; #moments] = #next;
        /// The correlation of a node with each mode of the cell below it.
        pub static NODE: [Series; MODES] = #node;

        /// What a pressure gives to the pressure.
        pub static COSINE: Means = #cosine;
        /// The integral of [`COSINE`] over the step.
        pub static SINE: Means = #sine;
        /// The integral of [`SINE`] over the step.
        pub static SINE_INTEGRAL: Means = #integral;
        /// The slope of [`SINE`] along the first axis.
        pub static SINE_SLOPE: Means = #sine_slope;
        /// The slope of [`SINE_INTEGRAL`] along the first axis.
        pub static SINE_INTEGRAL_SLOPE: Means = #integral_slope;
    }
}

fn matrix(rows: usize, value: impl Fn(usize, usize) -> Poly) -> TokenStream {
    list(rows, |row| list(MODES, |column| entry(value(row, column))))
}

fn list(count: usize, item: impl Fn(usize) -> TokenStream) -> TokenStream {
    let items = (0..count).map(item);
    quote! { [#(#items),*] }
}

fn entry(value: Poly) -> TokenStream {
    let value = float(&value);
    quote! { #value }
}

//! The tables of the moment schemes.

mod check;
mod tables;

use active_flux_exact::{Matrix, Poly};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::tokens::{array, float, number};
use tables::{MODES, MOMENTS, TERMS, Tables};

/// Derives the tables, and proves that they give the plain stencils.
pub(super) fn tables() -> Result<TokenStream, String> {
    let tables = Tables::derive();
    check::check(&tables).map(|()| print(&tables))
}

fn print(tables: &Tables) -> TokenStream {
    let series = |series: &[Poly]| array(series.iter().map(float));
    let [to_modes, gradient] = [&tables.to_modes, &tables.gradient]
        .map(|all| array(all.iter().map(|it| matrix(it, float))));
    let derivative = matrix(&tables.derivative, float);
    let [own, next] = [&tables.own, &tables.next].map(|it| matrix(it, |it| series(it)));
    let node = array(tables.node.iter().map(|it| series(it)));
    let plane = |plane: &[Poly]| array(plane.chunks(TERMS).map(series));
    let means = |means: &Vec<Poly>| array(means.chunks(TERMS * TERMS).map(plane));
    let [cosine, sine, integral, sine_slope, integral_slope] = tables.means.each_ref().map(means);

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

fn matrix<T, U: ToTokens>(matrix: &Matrix<T>, item: impl Fn(&T) -> U) -> TokenStream {
    array((0..matrix.rows()).map(|i| array(matrix.row(i).iter().map(&item))))
}

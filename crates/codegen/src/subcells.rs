//! The weights of the scheme for a gas. They stay fractions, so that its step can run on exact numbers.

use active_flux_exact::Poly;
use active_flux_scheme::subcells;
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{array, integers};

pub(crate) fn constants() -> TokenStream {
    let (rise, kink) = (subcells::rise(), subcells::kink());
    // The constants hold the upper sites alone.
    assert!((0..5).all(|n| rise[n] == -&rise[4 - n] && kink[n] == kink[4 - n]));
    let [widths, rise, kink] = [&subcells::widths()[..], &rise[3..], &kink[2..]]
        .map(|weights| array(weights.iter().map(fraction)));
    quote! {
        /// The widths of the subcells of a node and of a middle, in cells, each as a numerator and a
        /// denominator. They are the sites' weights in Simpson's rule.
        pub const SUBCELLS: [[i32; 2]; 2] = #widths;

        /// The change from a node to the upper face of its subcell: the weights of f₁ − f₋₁ and
        /// f₂ − f₋₂, with the sites half a cell apart. It is half of the subcell times the slope, at
        /// the node, of the polynomial through the five sites of its two cells.
        pub const RISE: [[i32; 2]; 2] = #rise;

        /// What upwinding adds to that face: the weights of f₀, f₁ + f₋₁ and f₂ + f₋₂. It is half of
        /// the subcell times half of the amount by which the slope falls from the lower cell's
        /// parabola to the upper one's.
        pub const KINK: [[i32; 2]; 3] = #kink;
    }
}

fn fraction(number: &Poly) -> TokenStream {
    let number = number.as_rational().expect("a weight is a fraction");
    let parts = [number.numer(), number.denom()];
    integers(&parts.map(|part| i32::try_from(part).expect("a weight has few digits")))
}

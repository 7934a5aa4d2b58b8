//! Exact values as Rust tokens.

use std::collections::BTreeMap;

use active_flux_exact::{Monomial, Poly, Var};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// A polynomial in the Courant numbers, with each coefficient rounded once.
pub(crate) fn weight(exact: &Poly) -> TokenStream {
    let mut coefficients = BTreeMap::<[i32; 3], Poly>::new();
    for (monomial, factor) in exact.terms() {
        let powers = Var::COURANT.map(|nu| monomial.exponent(nu));
        let power_of_pi = Monomial::ONE.with(Var::InvPi, monomial.exponent(Var::InvPi));
        *coefficients.entry(powers).or_default() += Poly::term(power_of_pi, factor.clone());
    }
    let monomials = coefficients.iter().map(|(powers, coefficient)| {
        let (coefficient, powers) = (float(coefficient), integers(powers));
        quote! { (#coefficient, #powers) }
    });
    quote! { weight(&[#(#monomials),*]) }
}

/// The double nearest to a number of Q[1/π].
pub(crate) fn float(number: &Poly) -> Literal {
    Literal::f64_unsuffixed(number.to_f64().expect("a coefficient is a number"))
}

pub(crate) fn number(number: usize) -> Literal {
    Literal::usize_unsuffixed(number)
}

pub(crate) fn integers(integers: &[i32]) -> TokenStream {
    let integers = integers.iter().copied().map(Literal::i32_unsuffixed);
    quote! { [#(#integers),*] }
}

pub(crate) fn doc(text: &str) -> TokenStream {
    let lines = text.lines().map(|line| format!(" {line}"));
    quote! { #(#[doc = #lines])* }
}

//! Exact values as Rust tokens.

use active_flux_exact::{Poly, Var};
use itertools::Itertools;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// A polynomial in the Courant numbers, with each coefficient rounded once.
pub(crate) fn weight(exact: &Poly) -> TokenStream {
    let monomials = exact.rounded_terms().map(|(monomial, coefficient)| {
        let coefficient = Literal::f64_unsuffixed(coefficient);
        let powers = integers(&Var::COURANT.map(|nu| monomial.exponent(nu)));
        quote! { (#coefficient, #powers) }
    });
    quote! { weight(&[#(#monomials),*]) }
}

/// A polynomial as an expression in some named indeterminates. The reciprocal of `x` is `per_x`.
pub(crate) fn polynomial(poly: &Poly, names: &[(Var, &str)]) -> TokenStream {
    sum(terms(poly, names)).unwrap_or(quote!(0.0))
}

/// The sum of some expressions with their weights, unless all of those are 0.
pub(crate) fn combination(
    weighted: impl IntoIterator<Item = (Poly, TokenStream)>,
    names: &[(Var, &str)],
) -> Option<TokenStream> {
    sum(weighted.into_iter().filter_map(|(weight, input)| {
        let mut terms = terms(&weight, names);
        let (number, mut factors) = match terms.len() {
            0 | 1 => terms.pop()?,
            _ => (1.0, sum(terms).map(|sum| vec![quote!((#sum))])?),
        };
        factors.push(input);
        Some((number, factors))
    }))
}

/// A number times some factors.
type Product = (f64, Vec<TokenStream>);

fn terms(poly: &Poly, names: &[(Var, &str)]) -> Vec<Product> {
    let factors = |(var, exponent): (Var, i32)| {
        let name = names.iter().find(|(other, _)| *other == var);
        let (_, name) = name.expect("a name for each");
        let name = format_ident!("{}{name}", if exponent < 0 { "per_" } else { "" });
        vec![name.into_token_stream(); exponent.unsigned_abs() as usize]
    };
    let terms = poly.rounded_terms();
    terms
        .map(|(monomial, number)| (number, monomial.powers().flat_map(factors).collect()))
        .collect()
}

/// Products with numbers of one size share one multiplication by it.
fn sum(products: impl IntoIterator<Item = Product>) -> Option<TokenStream> {
    let products = Vec::from_iter(products);
    let sizes = products.iter().map(|(number, _)| number.abs());
    let groups = sizes.unique_by(|size| size.to_bits()).map(|size| {
        let group = products.iter().filter(|(number, _)| number.abs() == size);
        let group = group.collect_vec();
        let (literal, is_negative) = (Literal::f64_unsuffixed(size), group[0].0 < 0.0);
        let terms = |flip: bool| {
            group.iter().map(move |(number, factors)| {
                let product = factors.iter().cloned().reduce(|a, b| quote!(#a * #b));
                ((*number < 0.0) != flip, product.unwrap_or(quote!(1.0)))
            })
        };
        match &group[..] {
            _ if size == 1.0 => terms(false).collect(),
            [(_, factors)] => vec![(is_negative, quote!(#literal #(* #factors)*))],
            _ => {
                let inside = signed(terms(is_negative));
                vec![(is_negative, quote!(#literal * (#inside)))]
            }
        }
    });
    signed(groups.flatten())
}

/// Joins terms, each of which may be negative.
fn signed(terms: impl IntoIterator<Item = (bool, TokenStream)>) -> Option<TokenStream> {
    terms.into_iter().fold(None, |sum, (is_negative, term)| {
        Some(match (sum, is_negative) {
            (None, false) => term,
            (sum, true) => quote!(#sum - #term),
            (sum, false) => quote!(#sum + #term),
        })
    })
}

/// The double nearest to a number of Q[1/π].
pub(crate) fn float(number: &Poly) -> Literal {
    Literal::f64_unsuffixed(number.to_f64().expect("a coefficient is a number"))
}

pub(crate) fn number(number: usize) -> Literal {
    Literal::usize_unsuffixed(number)
}

/// The entries of an array, from the first on.
pub(crate) fn entries(name: &str) -> impl Iterator<Item = TokenStream> + use<> {
    let name = format_ident!("{name}");
    (0..).map(number).map(move |index| quote!(#name[#index]))
}

pub(crate) fn integers(integers: &[i32]) -> TokenStream {
    array(integers.iter().copied().map(Literal::i32_unsuffixed))
}

pub(crate) fn array(items: impl IntoIterator<Item = impl ToTokens>) -> TokenStream {
    let items = items.into_iter();
    quote! { [#(#items),*] }
}

pub(crate) fn doc(text: &str) -> TokenStream {
    let lines = text.lines().map(|line| format!(" {line}"));
    quote! { #(#[doc = #lines])* }
}

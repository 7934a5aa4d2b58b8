//! The arithmetic of one corner of a triangle, and of the side that starts there.
//!
//! The operator commutes with rotations, so x runs along that side. The corner's wedge then starts
//! at the azimuth 0, and the side's is always the upper half plane.

use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::evolution::{self, Evolution};
use active_flux_scheme::means::Piecewise;
use active_flux_scheme::{Half, Site, Wedge, basis};
use itertools::{Itertools, iproduct, izip};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::tokens::{array, combination, doc, entries, polynomial};

/// The degree of the reconstruction.
const DEGREE: u32 = 3;
const VARIABLES: [&str; 3] = ["p", "u", "v"];

/// The indeterminates that stand for the arguments of the generated functions.
const NAMES: &[(Var, &str)] = &[
    (Var::Xi, "xi"),
    (Var::Eta, "eta"),
    (Var::Ky, "shear"),
    (Var::Kz, "stretch"),
    (Var::Tx, "cos"),
    (Var::Ty, "sin"),
    (Var::S, "angle"),
    (Var::R, "r"),
];

pub(crate) fn functions() -> TokenStream {
    let basis = basis::of_triangle()
        .into_iter()
        .map(|f| polynomial(&f, NAMES));
    let (expansion, corner, side, in_time) = (expansion(), corner(), side(), in_time());
    let order = taylor().into_iter().map(monomial).join(", ");
    let order = doc(&format!("The coefficients of `{order}`."));
    quote! {
        //! The scheme on triangles. The first side runs from the origin to x = 1.

        #order
        pub type Taylor = [f64; 8];

        /// For p, u and v, the factors of r, r² and r³, where r = c t.
        pub type Change = [[f64; 3]; 3];

        /// The functions of the six points and the average, in the triangle with the corners
        /// (-1, -1), (1, -1) and (1, 1).
        pub fn basis(xi: f64, eta: f64) -> [f64; 7] {
            [#(#basis),*]
        }

        #expansion
        #corner
        #side
        #in_time
    }
}

fn expansion() -> TokenStream {
    let slopes = [
        Poly::from(Var::X) + Poly::from(Var::Ky) * Var::Y,
        Poly::from(Var::Kz) * Var::Y,
    ];
    let Site(corner) = Half::Lower.corners()[0];
    let place = |axis: usize| i64::from(corner[axis]) + 2 * Poly::from(Var::SPACE[axis]);
    let moved = |f: &Poly| f.substitute_all([(Var::Xi, place(0)), (Var::Eta, place(1))]);
    let functions = basis::of_triangle().iter().map(moved).collect_vec();

    let (mut statements, mut in_reference) = (Vec::new(), Vec::new());
    for powers @ [a, b] in powers(1, DEGREE) {
        let weights = functions.iter().map(|f| coefficient(f, powers));
        if let Some(value) = combination(weights.zip(entries("q")), NAMES) {
            let name = format_ident!("q_{a}{b}");
            statements.push(quote!(let #name = #value;));
            in_reference.push((slopes[0].pow(a) * slopes[1].pow(b), quote!(#name)));
        }
    }
    let shifted = |powers| monomial(powers).substitute(Var::X, Poly::from(Var::X) + ratio(1, 2));
    let at_corner = taylor()
        .into_iter()
        .map(shifted)
        .zip(entries("corner"))
        .collect_vec();
    let [corner, side] = [in_reference, at_corner].map(|functions| {
        let coefficients = taylor().into_iter().map(|powers| {
            let terms = functions
                .iter()
                .map(|(f, factor)| (coefficient(f, powers), factor.clone()));
            combination(terms, NAMES)
        });
        quote!([#(#coefficients),*])
    });
    quote! {
        /// The reconstruction from the unknowns `q`, about the first corner and about the middle of the
        /// first side. The map to (x + shear y, stretch y) takes the third corner to (1, 1).
        #[inline(always)]
        pub fn expand(q: [f64; 7], shear: f64, stretch: f64) -> [Taylor; 2] {
            #(#statements)*
            let corner = #corner;
            [corner, #side]
        }
    }
}

fn corner() -> TokenStream {
    let wedge = Wedge {
        ends: [[1.into(), 0.into()], [Var::Tx.into(), Var::Ty.into()]],
        angle: Var::S.into(),
    };
    let mut needed = powers(0, DEGREE + 1);
    needed.retain(|&[a, _]| a <= DEGREE);
    let mean = |[a, b]: [u32; 2]| (format_ident!("mean_{a}{b}"), wedge.share(a, b));
    let means = needed.into_iter().map(mean).collect_vec();
    let statements = means.iter().map(|(name, mean)| {
        let value = polynomial(mean, NAMES);
        quote!(let #name = #value;)
    });
    let change = change(|target, degree| {
        let weights = weights(evolution::corrected, &wedge, target, degree);
        // Each weight is a multiple of one mean, and the data that share a mean are added first.
        let factors = means.iter().filter_map(|(name, mean)| {
            let terms = weights
                .iter()
                .filter_map(|(weight, input)| Some((multiple(weight, mean)?, input.clone())));
            Some((name, terms.collect_vec())).filter(|(_, terms)| !terms.is_empty())
        });
        let factors = factors.collect_vec();
        let count: usize = factors.iter().map(|(_, terms)| terms.len()).sum();
        let nonzero = weights.iter().filter(|(weight, _)| !weight.is_zero());
        assert_eq!(
            count,
            nonzero.count(),
            "each weight is a multiple of one mean"
        );
        let products = factors.into_iter().map(|(name, terms)| {
            // With the common number outside, the divergence is computed once for all variables.
            let numbers = terms.iter().filter_map(|(weight, _)| weight.as_rational());
            let unit = numbers
                .min_by_key(|number| number * number)
                .expect("a term");
            let scaled = terms.iter().map(|(it, input)| (it / &unit, input.clone()));
            let factor = combination(scaled, NAMES);
            match terms.len() {
                1 => (unit.into(), quote!(#name * #factor)),
                _ => (unit.into(), quote!(#name * (#factor))),
            }
        });
        combination(products, NAMES).expect("each variable changes")
    });
    quote! {
        /// What a wedge adds at its apex. `mean_ab` is its share of the spherical mean of x^a y^b.
        #[inline(always)]
        pub fn corner([p, u, v]: [Taylor; 3], angle: f64, cos: f64, sin: f64) -> Change {
            #(#statements)*
            #change
        }
    }
}

fn side() -> TokenStream {
    let half_plane = Wedge::between([1, 0], [-1, 0]);
    let weights = |evolution, target, degree| weights(evolution, &half_plane, target, degree);
    let change = change(|target, degree| {
        combination(weights(evolution::corrected, target, degree), NAMES).unwrap_or(quote!(0.0))
    });
    let correction = [1, 2].map(|target| {
        let [corrected, exact] = [evolution::corrected, evolution::by_divergence]
            .map(|evolution| weights(evolution, target, 1));
        let terms = izip!(corrected, exact).map(|((own, input), (exact, _))| (own - exact, input));
        combination(terms, NAMES)
    });
    quote! {
        /// What the upper half plane adds at the origin.
        #[inline(always)]
        pub fn side([p, u, v]: [Taylor; 3]) -> Change {
            #change
        }

        /// The part of that which the exact operator lacks, for u and v, from the gradient of u.
        pub fn correction(u: [f64; 2]) -> [f64; 2] {
            [#(#correction),*]
        }
    }
}

fn in_time() -> TokenStream {
    let time_mean = basis::time_mean();
    let mean = |degree| time_mean(&Poly::from(Var::R).pow(degree));
    let powers = (1..=DEGREE).map(|degree| Poly::from(Var::R).pow(degree));
    let terms = powers
        .zip(entries("terms"))
        .map(|it| combination([it], NAMES));
    let scaled = || entries("scaled").take(DEGREE as usize);
    let end = combination(scaled().map(|term| (Poly::one(), term)), NAMES);
    let mean = combination((1..).map(mean).zip(scaled()), NAMES);
    quote! {
        /// A change after a step in which sound travels `r`, and Simpson's mean of it over the step.
        #[inline(always)]
        pub fn in_time(terms: [f64; 3], r: f64) -> [f64; 2] {
            let scaled = [#(#terms),*];
            [#end, #mean]
        }
    }
}

/// A `Change`, from the expression for each variable and degree.
fn change(term: impl Fn(usize, i32) -> TokenStream) -> TokenStream {
    let terms = |target| array((1..=DEGREE as i32).map(|degree| term(target, degree)));
    array((0..VARIABLES.len()).map(terms))
}

/// The weights of the Taylor coefficients of one degree, in the new value of one variable.
fn weights(
    evolution: Evolution,
    wedge: &Wedge,
    target: usize,
    degree: i32,
) -> Vec<(Poly, TokenStream)> {
    let inputs = iproduct!(0..VARIABLES.len(), taylor());
    let weights = inputs.map(|(source, powers)| {
        let data = Piecewise::on_wedges([(wedge.clone(), monomial(powers))]).alone_in(source, 3);
        evolution(&data)[target].coefficient(Var::R, degree)
    });
    let names = VARIABLES
        .into_iter()
        .flat_map(|name| entries(name).take(taylor().len()));
    weights.zip(names).collect()
}

/// The reconstruction is quadratic along a side, so it has no x³.
fn taylor() -> Vec<[u32; 2]> {
    let mut powers = powers(1, DEGREE);
    powers.retain(|&it| it != [DEGREE, 0]);
    powers
}

/// The number by which `poly` is a multiple of `unit`, if it is one.
fn multiple(poly: &Poly, unit: &Poly) -> Option<Poly> {
    let factor = Poly::from(&poly.terms().first()?.1 / &unit.terms().first()?.1);
    (*poly == unit * &factor).then_some(factor)
}

/// The exponents of x and y, by their sum.
fn powers(lowest: u32, highest: u32) -> Vec<[u32; 2]> {
    (lowest..=highest)
        .flat_map(|degree| (0..=degree).map(move |b| [degree - b, b]))
        .collect()
}

fn monomial([a, b]: [u32; 2]) -> Poly {
    Poly::from(Var::X).pow(a) * Poly::from(Var::Y).pow(b)
}

fn coefficient(f: &Poly, powers: [u32; 2]) -> Poly {
    let [a, b] = powers.map(u32::cast_signed);
    f.coefficient(Var::X, a).coefficient(Var::Y, b)
}

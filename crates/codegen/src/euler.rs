//! The acoustic operator with the speed of sound left open, and the nonlinear terms of a gas.

use active_flux_exact::{Poly, Var};
use active_flux_scheme::euler::{Gas, MODES, modes, response};
use active_flux_scheme::{PRESSURE, evolution};
use itertools::{Itertools, iproduct};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::tokens::{array, combination, doc, entries, number, polynomial};

/// The highest degree of a product of two modes.
const DEGREE: i32 = 4;

pub(crate) fn functions() -> TokenStream {
    let order = doc(&format!(
        "The coefficients of `{}` near a site, with x in cells.",
        MODES.join(", ")
    ));
    let transforms =
        [("modes_inside", false), ("modes_on_side", true)].map(|(name, is_on_side)| {
            let rows = modes(is_on_side).map(|row| {
                combination(row.into_iter().zip(entries("q")), &[]).unwrap_or(quote!(0.0))
            });
            let name = format_ident!("{name}");
            quote! {
                /// From the values between two half cells below the site and two above it.
                #[inline(always)]
                pub fn #name(q: [f64; 5]) -> Modes {
                    [#(#rows),*]
                }
            }
        });
    let sites = [
        ("centre", [3, 3]),
        ("top", [3, 5]),
        ("right", [5, 3]),
        ("node", [5, 5]),
    ];
    let operators = sites.map(|(name, counts)| operator(name, counts));
    let gas = gas();
    quote! {
        //! The scheme for the Euler equations.

        #order
        pub type Modes = [f64; 5];

        /// What acoustics adds to p, u and v: from the pressure and from the velocity, by the powers
        /// of c t / dx from the first on.
        pub type Series = [[[f64; 4]; 2]; 3];

        #(#transforms)*
        #(#operators)*
        #gas
    }
}

/// For a site with so many modes along each axis.
fn operator(name: &str, [along_x, along_y]: [usize; 2]) -> TokenStream {
    let responses = iproduct!(0..3, 0..along_x, 0..along_y).map(|(variable, x, y)| {
        let name = format_ident!("{}", ["p", "u", "v"][variable]);
        let modes = [x, y].map(number);
        let values = response(evolution::exact, variable, [x, y]);
        (variable == PRESSURE, (values, quote!(#name #([#modes])*)))
    });
    let by_source = responses.into_group_map();
    let term = |target: usize, is_pressure, degree| {
        let terms = by_source[&is_pressure]
            .iter()
            .map(|(values, mode)| (values[target].coefficient(Var::R, degree), mode.clone()));
        combination(terms, &[]).unwrap_or(quote!(0.0))
    };
    let part = |target, is_pressure| array((1..=DEGREE).map(|n| term(target, is_pressure, n)));
    let series = (0..3).map(|target| array([true, false].map(|it| part(target, it))));
    let text = doc(&format!(
        "At a cell's {name} site, from the modes along x of the modes along y, with y in units of dx."
    ));
    let name = format_ident!("at_{name}");
    quote! {
        #text
        #[inline(always)]
        pub fn #name([p, u, v]: [[Modes; 5]; 3]) -> Series {
            [#(#series),*]
        }
    }
}

fn gas() -> TokenStream {
    let gas = Gas::ideal();
    let [rho, _, _, p] = Gas::VALUES;
    let names = Gas::names();
    let [_, curvature @ ..] = gas.curvature().map(|f| polynomial(&f, &names));
    // With the change of p in units of γ p, and that of ρ in units of ρ.
    let relative = (1..)
        .zip(gas.isentrope())
        .map(|(n, factor)| factor * (Poly::from(Gas::GAMMA) * p * Var::Z).pow(n) / rho);
    let isentrope = polynomial(
        &(1 + relative.sum::<Poly>()),
        &[(Gas::GAMMA, "gamma"), (Var::Z, "strain")],
    );
    quote! {
        /// The second derivatives of u, v and p along a particle's path, less those of acoustics.
        #[inline(always)]
        pub fn curvature(gamma: f64, per_rho: f64, p: f64, slopes: [[f64; 4]; 2]) -> [f64; 3] {
            let [[rho_x, u_x, v_x, p_x], [rho_y, u_y, v_y, p_y]] = slopes;
            [#(#curvature),*]
        }

        /// The factor by which a particle's density changes if its pressure grows by `strain` γ p.
        #[inline(always)]
        pub fn compression(gamma: f64, strain: f64) -> f64 {
            #isentrope
        }
    }
}

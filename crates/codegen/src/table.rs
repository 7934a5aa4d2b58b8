//! The merged stencil as a table of constants.

use active_flux_scheme::{Site, Stencil, Unknown, VELOCITY};
use itertools::Itertools;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::tokens::{doc, integers, number, weight};

/// A longer table lists only one term of each set that the symmetries of the cell map to each other.
const MAX_TERMS_IN_FULL: usize = 1000;

pub(super) fn table(stencil: &Stencil) -> TokenStream {
    let mut terms = stencil.terms().collect_vec();
    let mut summary = format!(
        "One step in {}D has {} terms.",
        stencil.dimension,
        terms.len()
    );
    if terms.len() > MAX_TERMS_IN_FULL {
        terms.retain(|term| stands_for_its_images(term.target, term.source));
        summary += " Those not listed are images of these under the cube's symmetries.";
    }

    let names = (0..terms.len()).map(|index| format_ident!("T{index}"));
    let names = names.collect_vec();
    let constants = terms.iter().zip(&names).map(|(term, name)| {
        let (ends, exact) = ([term.target, term.source], term.weight);
        let [new, old] = ends.map(|unknown| stencil.equation.label(unknown));
        let form = doc(&format!("`{new} += {old} * ({exact})`"));
        let ([target, source], weight) = (ends.map(unknown), weight(exact));
        quote! { #form const #name: Entry = term(#target, #source, #weight); }
    });
    let summary = doc(&summary);
    quote! {
        use crate::table::{Entry, term, weight};

        #summary
        pub(crate) static TERMS: &[Entry] = &[#(#names),*];

        #(#constants)*
    }
}

fn unknown(unknown: Unknown) -> TokenStream {
    let (site, variable) = (integers(&unknown.site.0), number(unknown.variable));
    quote! { (#site, #variable) }
}

/// Whether the source lies above the target on each axis, and no swap of axes puts the term earlier.
fn stands_for_its_images(target: Unknown, source: Unknown) -> bool {
    let (Site(to), Site(from)) = (target.site, source.site);
    let along = |axis: usize| {
        let is_normal = |unknown: Unknown| unknown.variable == VELOCITY[axis];
        (to[axis], from[axis], is_normal(target), is_normal(source))
    };
    (0..3).all(|axis| from[axis] >= to[axis]) && (0..3).rev().map(along).is_sorted()
}

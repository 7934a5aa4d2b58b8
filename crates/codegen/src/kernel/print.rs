//! A kernel as Rust.

use active_flux_exact::{Monomial, Poly, Var};
use active_flux_scheme::{Element, Unknown};
use itertools::Itertools;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::ops::{Kernel, Op, Value, Weight};
use crate::tokens::{doc, integers, number, weight};

impl Kernel {
    /// The items of a module in which a type implements the trait `Kernel`.
    pub fn to_rust(&self) -> TokenStream {
        let (mut weights, mut delays) = (Vec::new(), [0; 3]);
        let statement = |index| self.statement(Value(index), &mut weights, &mut delays);
        let statements = (0..self.ops.len()).map(statement).collect_vec();

        let names = (0..weights.len()).map(|index| format_ident!("W{index}"));
        let constants = names.clone().zip(&weights);
        let constants = constants.map(|(name, weight)| constant(&name, weight));
        let name = format_ident!("Step{}d", self.dimension);
        let (dimension, delays) = (number(self.dimension), delays.map(number));
        let summary = doc(&self.summary());
        quote! {
            use crate::kernel::factor;
            use crate::table::weight;
            use crate::{Factor, Kernel, Machine};

            #summary
            pub struct #name;

            impl Kernel for #name {
                const DIMENSION: usize = #dimension;
                const DELAYS: [usize; 3] = [#(#delays),*];
                const WEIGHTS: &[Factor] = &[#(#names),*];

                #[inline(always)]
                fn cell<M: Machine>(m: &mut M) {
                    #(#statements)*
                }
            }

            #(#constants)*
        }
    }

    fn summary(&self) -> String {
        let count = |kind: fn(&Op) -> bool| self.ops.iter().filter(|op| kind(op)).count();
        format!(
            "One step in {}D, which equals the table in exact arithmetic.\n\n\
             For each cell: {} multiplications (most with an addition), {} other additions,\n\
             {} reads, {} delays and {} writes.",
            self.dimension,
            count(|op| matches!(op, Op::Weigh(..))),
            count(|op| matches!(op, Op::Add(..) | Op::Sub(..))),
            count(|op| matches!(op, Op::Read(_))),
            count(|op| matches!(op, Op::Delay(..))),
            count(|op| matches!(op, Op::Write(..))),
        )
    }

    /// Prints one operation, and numbers its weight or delay after the earlier ones.
    fn statement(
        &self,
        result: Value,
        weights: &mut Vec<Weight>,
        delays: &mut [usize; 3],
    ) -> TokenStream {
        let call = match &self.ops[result.0] {
            Op::Read(unknown) => {
                let place = self.place(*unknown);
                quote! { m.read(#place) }
            }
            Op::Write(unknown, a) => {
                let (place, a) = (self.place(*unknown), variable(a));
                return quote! { m.write(#place, #a); };
            }
            Op::Delay(axis, a) => {
                let (index, a) = (number(delays[*axis]), variable(a));
                delays[*axis] += 1;
                let axis = number(*axis);
                quote! { m.delay(#axis, #index, #a) }
            }
            Op::Add(a, b) => {
                let [a, b] = [a, b].map(variable);
                quote! { m.add(#a, #b) }
            }
            Op::Sub(a, b) => {
                let [a, b] = [a, b].map(variable);
                quote! { m.sub(#a, #b) }
            }
            Op::Weigh(weight, a, sum) => {
                let (index, a) = (number(weights.len()), variable(a));
                weights.push(weight.clone());
                match sum.as_ref().map(variable) {
                    Some(sum) => quote! { m.mul_add(#index, #a, #sum) },
                    None => quote! { m.mul(#index, #a) },
                }
            }
        };
        let result = variable(&result);
        quote! { let #result = #call; }
    }

    /// The cell of an unknown, and its position there, which is the same as in the Fourier symbol.
    fn place(&self, unknown: Unknown) -> TokenStream {
        let slot = number(Element::Classic.slot(self.dimension, self.dimension + 1, unknown));
        let cell = integers(&unknown.site.cell());
        quote! { #cell, #slot }
    }
}

fn constant(name: &Ident, Weight { exact, impedance }: &Weight) -> TokenStream {
    let powers = Var::COURANT.map(|nu| (-exact.low_degree(nu)).max(0));
    let denominator = Monomial::of(Var::COURANT, powers);
    let numerator = weight(&(exact * &Poly::from(denominator)));
    let powers = integers(&powers);
    let form = doc(&format!("`{exact}`"));
    let impedance = Literal::i8_unsuffixed(*impedance);
    quote! { #form const #name: Factor = factor(#numerator, #powers, #impedance); }
}

fn variable(value: &Value) -> Ident {
    format_ident!("v{}", value.0)
}

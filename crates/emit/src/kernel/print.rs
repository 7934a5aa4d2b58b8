//! A kernel as Rust.

use std::collections::BTreeSet;

use itertools::Itertools;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::{Buffer, Item, Kernel, Op, Part, Value, Weight};
use crate::solver::tokens::{doc, integers, number, weight};

/// A kernel with more operations than this overflows a processor's instruction cache.
const MAX_OPS_IN_ONE_PASS: usize = 1500;

impl Kernel {
    /// The items of a module in which the type `name` implements the trait `Kernel`.
    pub fn to_rust(&self, name: &str, purpose: &str) -> TokenStream {
        let inputs = self.ops().filter_map(|op| match op {
            Op::Read(item) => Some(row_of(*item)),
            _ => None,
        });
        let mut printer = Printer {
            dimension: self.dimension,
            rows: inputs.collect::<BTreeSet<_>>().into_iter().collect(),
            weights: Vec::new(),
            delays: 0,
        };
        let names = (0..self.parts.len()).map(|index| format_ident!("part_{index}"));
        let names = names.collect_vec();
        let parts = self.parts.iter().zip(&names);
        let functions = parts.clone().map(|(part, name)| printer.part(part, name));
        let functions = functions.collect_vec();

        let split = self.ops().count() > MAX_OPS_IN_ONE_PASS;
        let passes = parts.chunk_by(|(part, _)| split.then_some(part.lattice));
        let passes = (0..).zip(&passes).map(|(pass, (_, parts))| {
            let (pass, names) = (number(pass), parts.map(|(_, name)| name));
            quote! { if pass == #pass { #(#names(m);)* } }
        });
        let passes = passes.collect_vec();

        let rows = printer.rows.iter().map(|(buffer, offset)| {
            let (buffer, offset) = (variant(*buffer), integers(offset));
            quote! { Row { buffer: #buffer, offset: #offset } }
        });
        let (constants, factors) = printer.weights();
        let (name, purpose, cost) = (format_ident!("{name}"), doc(purpose), doc(&self.cost()));
        let [lag, delays, pass_count] = [self.lag, printer.delays, passes.len()].map(number);
        quote! {
            use crate::table::weight;
            use crate::{Buffer, Kernel, Machine, Row, Weight};

            #purpose
            ///
            #cost
            pub struct #name;

            impl Kernel for #name {
                const ROWS: &[Row] = &[#(#rows),*];
                const LAG: usize = #lag;
                const DELAYS: usize = #delays;
                const PASSES: usize = #pass_count;
                const WEIGHTS: &[(Weight, i8)] = &[#(#factors),*];

                #[inline(always)]
                fn cell<M: Machine>(pass: usize, m: &mut M) {
                    #(#passes)*
                }
            }

            #(#functions)*
            #(#constants)*
        }
    }

    fn cost(&self) -> String {
        let count = |kind: fn(&Op) -> bool| self.ops().filter(|op| kind(op)).count();
        format!(
            "For each cell: {} multiplications (most with an addition), {} other additions,\n\
             {} reads, {} delays and {} writes.",
            count(|op| matches!(op, Op::Weigh(..))),
            count(|op| matches!(op, Op::Add(..) | Op::Sub(..))),
            count(|op| matches!(op, Op::Read(_))),
            count(|op| matches!(op, Op::Delay(_))),
            count(|op| matches!(op, Op::Write(..))),
        )
    }
}

/// Numbers the rows, the weights and the delays of a kernel while it prints the parts.
struct Printer<'a> {
    dimension: usize,
    rows: Vec<(Buffer, [i32; 2])>,
    weights: Vec<&'a Weight>,
    delays: usize,
}

impl<'a> Printer<'a> {
    fn part(&mut self, part: &'a Part, name: &Ident) -> TokenStream {
        let outputs = part.ops.iter().filter_map(|op| match op {
            Op::Write(item, _) => Some(format!("- `{}`", item.label(self.dimension))),
            _ => None,
        });
        let outputs = doc(&format!("Writes:\n{}", outputs.format("\n")));
        let statements = part.ops.iter().enumerate().map(|(index, op)| {
            let (result, call) = (variable(&Value(index)), self.call(op));
            match op {
                Op::Write(..) => quote! { #call; },
                _ => quote! { let #result = #call; },
            }
        });
        quote! {
            #outputs
            #[inline(always)]
            fn #name<M: Machine>(m: &mut M) {
                #(#statements)*
            }
        }
    }

    fn call(&mut self, op: &'a Op) -> TokenStream {
        match op {
            Op::Read(item) => {
                let row = number(self.rows.partition_point(|&row| row < row_of(*item)));
                let slot = self.slot(*item);
                quote! { m.read(#row, #slot) }
            }
            Op::Write(item, a) => {
                let (buffer, slot, a) = (variant(item.buffer), self.slot(*item), variable(a));
                quote! { m.write(#buffer, #slot, #a) }
            }
            Op::Delay(a) => {
                let (index, a) = (number(self.delays), variable(a));
                self.delays += 1;
                quote! { m.delay(#index, #a) }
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
                let (index, a) = (number(self.weights.len()), variable(a));
                self.weights.push(weight);
                match sum.as_ref().map(variable) {
                    Some(sum) => quote! { m.mul_add(#index, #a, #sum) },
                    None => quote! { m.mul(#index, #a) },
                }
            }
        }
    }

    /// The position of an unknown in its cell, which is the same as in the Fourier symbol.
    fn slot(&self, item: Item) -> Literal {
        let lattice = &item.unknown.site.lattice().0[..self.dimension];
        let lattice = lattice.iter().fold(0, |bits, &bit| 2 * bits + bit as usize);
        number(lattice * (self.dimension + 1) + item.unknown.variable.index())
    }

    /// A constant for each weight, and the list of them with their powers of the impedance.
    fn weights(&self) -> (Vec<TokenStream>, Vec<TokenStream>) {
        let print = |(index, Weight { exact, impedance }): (usize, &Weight)| {
            let (name, form) = (format_ident!("W{index}"), doc(&format!("`{exact}`")));
            let (value, impedance) = (weight(exact), Literal::i8_unsuffixed(*impedance));
            (
                quote! { #form const #name: Weight = #value; },
                quote! { (#name, #impedance) },
            )
        };
        self.weights.iter().copied().enumerate().map(print).unzip()
    }
}

fn row_of(item: Item) -> (Buffer, [i32; 2]) {
    let [x, y, _] = item.unknown.site.cell();
    (item.buffer, [x, y])
}

fn variable(value: &Value) -> Ident {
    format_ident!("v{}", value.0)
}

fn variant(buffer: Buffer) -> TokenStream {
    let name = format_ident!("{}", format!("{buffer:?}"));
    quote! { Buffer::#name }
}

//! One step as a list of terms.

use std::collections::BTreeMap;

use active_flux_element::{Site, Term, Unknown};

use crate::{table_1d, table_2d, table_3d};

pub(crate) type Entry = Term<Weight>;

/// The index of the velocity along x. The pressure comes before it, and the other axes follow.
const U: usize = 1;

/// All terms of one step in 1, 2 or 3 dimensions, ordered by target and then by source.
///
/// # Panics
/// In any other dimension.
pub fn table(dimension: usize) -> impl Iterator<Item = Term<Weight>> {
    let listed = [table_1d::TERMS, table_2d::TERMS, table_3d::TERMS][dimension - 1];
    let key = |term: &Entry| (term.target, term.source);
    let mut terms: BTreeMap<_, _> = listed.iter().map(|term| (key(term), *term)).collect();
    let mut unexplored = listed.to_vec();
    while let Some(term) = unexplored.pop() {
        let swaps = (1..dimension).map(|axis| swapped(term, axis));
        for image in swaps.chain([mirrored(term)]) {
            terms.entry(key(&image)).or_insert_with(|| {
                unexplored.push(image);
                image
            });
        }
    }
    terms.into_values()
}

/// A polynomial in the Courant numbers. Each coefficient is the double nearest to the exact one.
#[derive(Clone, Copy, Debug)]
pub struct Weight {
    monomials: &'static [(f64, [u8; 3])],
    /// For each axis, the listed power that its Courant number takes.
    axes: [u8; 3],
    negated: bool,
}

impl Weight {
    /// The coefficients, each with its powers of nu_x, nu_y and nu_z.
    pub fn monomials(self) -> impl Iterator<Item = (f64, [u8; 3])> {
        self.monomials.iter().map(move |&(coefficient, powers)| {
            let coefficient = if self.negated { -coefficient } else { coefficient };
            (coefficient, self.axes.map(|axis| powers[usize::from(axis)]))
        })
    }

    /// The value at the given Courant numbers.
    pub fn at(self, courant: [f64; 3]) -> f64 {
        let term = |(coefficient, powers): (f64, [u8; 3])| {
            let factors = (0..3).flat_map(|axis| (0..powers[axis]).map(move |_| courant[axis]));
            coefficient * factors.product::<f64>()
        };
        self.monomials().map(term).sum()
    }
}

/// The image in the mirror through the target that is normal to x.
fn mirrored(mut term: Entry) -> Entry {
    term.source.site.0[0] = 2 * term.target.site.0[0] - term.source.site.0[0];
    term.weight.negated ^= (term.target.variable == U) != (term.source.variable == U);
    term
}

/// The image when x and another axis change places.
fn swapped(mut term: Entry, axis: usize) -> Entry {
    let mut variables = [0, 1, 2, 3];
    variables.swap(U, U + axis);
    for unknown in [&mut term.target, &mut term.source] {
        unknown.site.0.swap(0, axis);
        unknown.variable = variables[unknown.variable];
    }
    term.weight.axes.swap(0, axis);
    term
}

pub(crate) const fn term(target: ([i32; 3], usize), source: ([i32; 3], usize), weight: Weight) -> Entry {
    Term {
        target: Unknown::new(target.1, Site(target.0)),
        source: Unknown::new(source.1, Site(source.0)),
        weight,
    }
}

pub(crate) const fn weight(monomials: &'static [(f64, [u8; 3])]) -> Weight {
    Weight { monomials, axes: [0, 1, 2], negated: false }
}

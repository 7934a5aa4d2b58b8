//! One step as a list of terms.

use std::collections::BTreeMap;

use crate::{table_1d, table_2d, table_3d};

/// All terms of one step in 1, 2 or 3 dimensions, ordered by target and then by source.
///
/// # Panics
/// In any other dimension.
pub fn table(dimension: usize) -> impl Iterator<Item = Term> {
    let listed = [table_1d::TERMS, table_2d::TERMS, table_3d::TERMS][dimension - 1];
    let key = |term: &Term| (term.target, term.source);
    let mut terms: BTreeMap<_, _> = listed.iter().map(|term| (key(term), *term)).collect();
    let mut unexplored = listed.to_vec();
    while let Some(term) = unexplored.pop() {
        let swaps = (1..dimension).map(|axis| term.swapped(axis));
        for image in swaps.chain([term.mirrored()]) {
            terms.entry(key(&image)).or_insert_with(|| {
                unexplored.push(image);
                image
            });
        }
    }
    terms.into_values()
}

/// The new value of `target` gains `weight` times the old value of `source`.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    /// An unknown of cell 0.
    pub target: Unknown,
    /// An unknown of that cell or of one nearby.
    pub source: Unknown,
    /// The factor between them.
    pub weight: Weight,
}

/// One variable at one site.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Unknown {
    /// In half cells.
    pub site: [i8; 3],
    /// 0 to 3 for p, u, v and w.
    pub variable: u8,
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

impl Term {
    /// The image in the mirror through the target that is normal to x.
    fn mirrored(mut self) -> Self {
        self.source.site[0] = 2 * self.target.site[0] - self.source.site[0];
        self.weight.negated ^= (self.target.variable == 1) != (self.source.variable == 1);
        self
    }

    /// The image when x and another axis change places.
    fn swapped(mut self, axis: usize) -> Self {
        let velocity = axis as u8 + 1;
        for unknown in [&mut self.target, &mut self.source] {
            unknown.site.swap(0, axis);
            if unknown.variable == 1 || unknown.variable == velocity {
                unknown.variable = 1 + velocity - unknown.variable;
            }
        }
        self.weight.axes.swap(0, axis);
        self
    }
}

pub(crate) const fn term(target: ([i8; 3], u8), source: ([i8; 3], u8), weight: Weight) -> Term {
    Term {
        target: Unknown { site: target.0, variable: target.1 },
        source: Unknown { site: source.0, variable: source.1 },
        weight,
    }
}

pub(crate) const fn weight(monomials: &'static [(f64, [u8; 3])]) -> Weight {
    Weight { monomials, axes: [0, 1, 2], negated: false }
}

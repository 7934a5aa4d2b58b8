//! A scheme as floats, before the Courant numbers are known.

use std::collections::BTreeMap;
use std::iter::zip;

use active_flux_element::{ACOUSTIC, Element, Site, Term, Unknown};
use active_flux_grid::{Demands, LANES};
use itertools::{Itertools, iproduct};

use crate::{Convolution, Parameters, Tap};

/// Mirrored weights may differ by this share of their size, since each is a sum of rounded parts.
const ROUND_OFF: f64 = 16.0 * f64::EPSILON;

/// One step of a linear scheme for acoustics, with weights that are polynomials in the Courant
/// numbers. Each variable may live on any of the lattices.
#[derive(Clone, Debug)]
pub struct Table {
    dimension: usize,
    /// The unknowns of cell 0, in rising order.
    unknowns: Vec<Unknown>,
    /// The terms of A − I, where A is the step, sorted by target and source. Leaving out the
    /// identity keeps all digits when the Courant numbers are tiny.
    increment: Vec<Term<Monomial>>,
}

/// A coefficient and the powers [a, b, c], which stand for the coefficient times ν_x^a ν_y^b ν_z^c.
pub type Monomial = (f64, [i32; 3]);

impl Table {
    /// The paper's scheme, from the generated tables.
    ///
    /// # Panics
    ///
    /// If the dimension is not 1, 2 or 3.
    pub fn active_flux(dimension: usize) -> Self {
        let terms = active_flux_generated::table(dimension).flat_map(|term| {
            let monomials = term.weight.monomials();
            monomials.map(move |(coefficient, powers)| Term {
                target: term.target,
                source: term.source,
                weight: (coefficient, powers.map(i32::from)),
            })
        });
        Self::new(dimension, terms).expect("the generated table is a scheme")
    }

    /// The scheme that is the sum of the given terms.
    ///
    /// # Errors
    ///
    /// If a variable has no target, a term does not fit the dimension, a source is no translate of
    /// a target, or a coefficient is not finite.
    pub fn new(
        dimension: usize,
        terms: impl IntoIterator<Item = Term<Monomial>>,
    ) -> Result<Self, String> {
        let terms = terms.into_iter().collect_vec();
        let targets = terms.iter().map(|term| term.target).dedup();
        let unknowns = targets.sorted().dedup().collect_vec();
        check(dimension, &unknowns, &terms)
            .map_err(|fault| format!("the scheme cannot be run: {fault}"))?;

        let minus_identity = unknowns.iter().map(|&it| ((it, it, [0; 3]), -1.0));
        let mut sums = BTreeMap::from_iter(minus_identity);
        for term in terms {
            *sums.entry(key(&term)).or_default() += term.weight.0;
        }
        let term = |((target, source, powers), coefficient)| Term {
            target,
            source,
            weight: (coefficient, powers),
        };
        Ok(Self {
            dimension,
            unknowns,
            increment: sums.into_iter().map(term).collect(),
        })
    }

    /// The number of axes.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The unknowns of a cell.
    pub fn unknowns(&self) -> usize {
        self.unknowns.len()
    }

    /// The memory of its terms. Each [`Convolution`] that is made from them takes less.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.increment[..])
    }

    /// What its sweeps ask of the tiles.
    pub fn demands(&self) -> Demands {
        let half_cells = self.increment.iter().flat_map(|term| {
            (0..3).map(|axis| term.source.site.0[axis].abs_diff(term.target.site.0[axis]))
        });
        let reach = half_cells.fold(1, u32::max).div_ceil(2);
        let taps = self.increment.chunk_by(|a, b| a.source == b.source).count();
        Demands::cell_by_cell(self.dimension, LANES, reach as usize, 1 + taps as u64 / 64)
    }

    /// Whether it takes the mirror image of any data across an axis to that of their step. Only then
    /// is a mirror image a wall.
    pub fn is_symmetric(&self, axis: usize) -> bool {
        self.increment.iter().all(|term| {
            // The mirror goes through the target, which so stays in cell 0.
            let mut image = *term;
            image.source.site.0[axis] = 2 * term.target.site.0[axis] - term.source.site.0[axis];
            let found = self.increment.binary_search_by_key(&key(&image), key);
            let mirrored = found.map_or(0.0, |index| self.increment[index].weight.0);
            let is_odd = |unknown: Unknown| unknown.variable == 1 + axis;
            let flips = is_odd(term.target) != is_odd(term.source);
            let sign = if flips { -1.0 } else { 1.0 };
            (term.weight.0 - sign * mirrored).abs() <= ROUND_OFF * term.weight.0.abs()
        })
    }

    /// A − I at the given Courant numbers, in a medium whose impedance is 1.
    pub fn increment(&self, courant: [f64; 3]) -> Convolution {
        let value = |term: &Term<Monomial>| {
            let powers = zip(courant, term.weight.1).map(|(nu, power)| nu.powf(power.into()));
            term.weight.0 * powers.product::<f64>()
        };
        let tap = |terms: &[Term<Monomial>]| Tap {
            source: self.slot(terms[0].source),
            shift: terms[0].source.site.cell(),
            weight: terms.iter().map(value).sum(),
            bulk: terms.iter().map(|term| value(term).abs()).sum(),
        };
        let row = |terms: &[Term<Monomial>]| {
            let taps = terms.chunk_by(|a, b| a.source == b.source).map(tap);
            (self.slot(terms[0].target), taps.collect())
        };
        let rows = self.increment.chunk_by(|a, b| a.target == b.target);
        Convolution(rows.map(row).collect())
    }

    /// A itself, in the state's own units, so that a stored state resumes with the same bits.
    pub fn step(&self, step: Parameters) -> Convolution {
        let unit = |slot: usize| match slot % (self.dimension + 1) {
            0 => step.impedance,
            _ => 1.0,
        };
        let mut rows = self.increment(step.courant);
        for (target, taps) in &mut rows.0 {
            for tap in taps.iter_mut() {
                tap.weight *= unit(*target) / unit(tap.source);
            }
            taps.push(Tap::new(*target, [0; 3], 1.0));
        }
        rows
    }

    /// What fills the lattices that the scheme lacks, if it lacks any. Each value is the mean of the
    /// nearest ones that the scheme has, which is a symmetric interpolation of second order.
    pub fn interpolation(&self) -> Option<Convolution> {
        let has = |unknown: &Unknown| self.unknowns.contains(&unknown.in_first_cell());
        let row = |wanted: Unknown| {
            let neighbour = |Site(step)| {
                let site = Site([0, 1, 2].map(|axis| wanted.site.0[axis] + step[axis]));
                let distance: i32 = step.map(i32::abs).iter().sum();
                (distance, Unknown { site, ..wanted })
            };
            let steps = Site::product(self.dimension, &[-1, 0, 1]);
            let around = steps.into_iter().map(neighbour);
            let nearest = around.filter(|it| has(&it.1)).min_set_by_key(|it| it.0);
            let share = 1.0 / nearest.len() as f64;
            let tap = |&(_, it): &(_, Unknown)| Tap::new(self.slot(it), it.site.cell(), share);
            (self.slot(wanted), nearest.iter().map(tap).collect())
        };
        let all = iproduct!(Site::lattices(self.dimension), &self.unknowns)
            .map(|(site, &unknown)| Unknown { site, ..unknown });
        let lacking = all.sorted().dedup().filter(|it| !has(it));
        let rows = lacking.map(row).collect_vec();
        (!rows.is_empty()).then_some(Convolution(rows))
    }

    fn slot(&self, unknown: Unknown) -> usize {
        Element::Classic.slot(self.dimension, self.dimension + 1, unknown)
    }
}

/// What the terms are sorted by.
fn key(term: &Term<Monomial>) -> (Unknown, Unknown, [i32; 3]) {
    (term.target, term.source, term.weight.1)
}

fn check(dimension: usize, unknowns: &[Unknown], terms: &[Term<Monomial>]) -> Result<(), String> {
    if !(1..=3).contains(&dimension) {
        return Err(format!("its dimension is {dimension}, and not 1, 2 or 3"));
    }
    for (index, name) in ACOUSTIC[..=dimension].iter().enumerate() {
        if !unknowns.iter().any(|&unknown| unknown.variable == index) {
            return Err(format!("it gives no new value for {name}"));
        }
    }
    for term in terms {
        let (target, source, (coefficient, powers)) = (term.target, term.source, term.weight);
        let flat = (dimension..3)
            .all(|axis| target.site.0[axis] == 0 && source.site.0[axis] == 0 && powers[axis] == 0);
        let fault = if !flat || target.variable > dimension {
            "has too many dimensions"
        } else if target.moment != [0; 3] {
            "is that of a higher moment"
        } else if target != target.in_first_cell() {
            "lies outside cell 0"
        } else if unknowns.binary_search(&source.in_first_cell()).is_err() {
            "reads a lattice that gets no new value"
        } else if !coefficient.is_finite() {
            "has a weight that is too large for a float"
        } else {
            continue;
        };
        let site = &target.site.0[..dimension];
        return Err(format!("a row at site {site:?} {fault}"));
    }
    Ok(())
}

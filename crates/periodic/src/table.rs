//! A scheme as floats, before the Courant numbers are known.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::Error;
use crate::stencil::{Stencil, Tap};

/// One step of a linear scheme for acoustics, with weights that are polynomials in the Courant
/// numbers. Each variable may live on any of the lattices.
#[derive(Clone, Debug)]
pub struct Table {
    dimension: usize,
    /// The unknowns of cell 0, in rising order.
    unknowns: Vec<Unknown>,
    /// The terms of A − I, where A is the step, sorted by target and source. Leaving out the
    /// identity keeps all digits when the Courant numbers are tiny.
    increment: Vec<Term>,
}

/// The new value of `target` includes `source` times `coefficient` ν_x^a ν_y^b ν_z^c, where
/// `powers` is [a, b, c].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    /// An unknown of cell 0, whose site has entries 0 and 1.
    pub target: Unknown,
    /// A translate of some target.
    pub source: Unknown,
    /// The constant factor.
    pub coefficient: f64,
    /// The power of each Courant number.
    pub powers: [u32; 3],
}

/// One variable at one site.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Unknown {
    /// The position in half cells from the centre of cell 0. Unused axes are 0.
    pub site: [i32; 3],
    /// 0 for the pressure, and 1 + axis for the velocity.
    pub variable: usize,
}

impl Table {
    /// The paper's scheme, from the generated tables.
    ///
    /// # Panics
    ///
    /// If the dimension is not 1, 2 or 3.
    pub fn active_flux(dimension: usize) -> Self {
        let unknown = |unknown: active_flux_generated::Unknown| Unknown {
            site: unknown.site.map(i32::from),
            variable: unknown.variable.into(),
        };
        let mut terms = Vec::new();
        for term in active_flux_generated::table(dimension) {
            terms.extend(term.weight.monomials().map(|(coefficient, powers)| Term {
                target: unknown(term.target),
                source: unknown(term.source),
                coefficient,
                powers: powers.map(u32::from),
            }));
        }
        Self::new(dimension, terms).expect("the generated table is a scheme")
    }

    /// The scheme that is the sum of the given terms.
    ///
    /// # Errors
    ///
    /// If a variable has no target, a term does not fit the dimension, a source is no translate of
    /// a target, or a coefficient is not finite.
    pub fn new(dimension: usize, terms: impl IntoIterator<Item = Term>) -> Result<Self, Error> {
        let terms = terms.into_iter().collect_vec();
        let unknowns = terms
            .iter()
            .map(|term| term.target)
            .dedup()
            .sorted()
            .dedup()
            .collect_vec();
        check(dimension, &unknowns, &terms).map_err(Error::Table)?;

        let mut sums: BTreeMap<_, f64> = unknowns
            .iter()
            .map(|&unknown| ((unknown, unknown, [0; 3]), -1.0))
            .collect();
        for term in terms {
            *sums
                .entry((term.target, term.source, term.powers))
                .or_default() += term.coefficient;
        }
        let term = |((target, source, powers), coefficient)| Term {
            target,
            source,
            coefficient,
            powers,
        };
        Ok(Self {
            dimension,
            unknowns,
            increment: sums.into_iter().map(term).collect(),
        })
    }

    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    pub(crate) fn unknowns(&self) -> &[Unknown] {
        &self.unknowns
    }

    /// The most cells between a target and its source, along one axis.
    pub(crate) fn reach(&self) -> u32 {
        let sites = self.increment.iter().flat_map(|term| term.source.site);
        sites.fold(1, |reach, site| {
            site.div_euclid(2).unsigned_abs().max(reach)
        })
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.increment[..])
    }

    /// A − I at the given Courant numbers.
    pub(crate) fn increment(&self, courant: [f64; 3]) -> Stencil {
        let value = |term: &Term| {
            let powers = courant
                .iter()
                .zip(term.powers)
                .map(|(nu, power)| nu.powf(power.into()));
            term.coefficient * powers.product::<f64>()
        };
        let tap = |terms: &[Term]| Tap {
            source: self
                .unknowns
                .partition_point(|&unknown| unknown < terms[0].source.in_cell_0()),
            shift: terms[0].source.site.map(|entry| entry.div_euclid(2)),
            weight: terms.iter().map(value).sum(),
            bulk: terms.iter().map(|term| value(term).abs()).sum(),
        };
        let row = |terms: &[Term]| {
            terms
                .chunk_by(|a, b| a.source == b.source)
                .map(tap)
                .collect()
        };
        Stencil {
            rows: self
                .increment
                .chunk_by(|a, b| a.target == b.target)
                .map(row)
                .collect(),
        }
    }
}

impl Unknown {
    fn in_cell_0(self) -> Self {
        Self {
            site: self.site.map(|entry| entry.rem_euclid(2)),
            ..self
        }
    }
}

fn check(dimension: usize, unknowns: &[Unknown], terms: &[Term]) -> Result<(), String> {
    if !(1..=3).contains(&dimension) {
        return Err(format!("its dimension is {dimension}, and not 1, 2 or 3"));
    }
    for (variable, name) in "puvw".chars().enumerate().take(dimension + 1) {
        if !unknowns.iter().any(|unknown| unknown.variable == variable) {
            return Err(format!("it gives no new value for {name}"));
        }
    }
    for &Term {
        target,
        source,
        coefficient,
        powers,
    } in terms
    {
        let flat = (dimension..3)
            .all(|axis| target.site[axis] == 0 && source.site[axis] == 0 && powers[axis] == 0);
        let fault = if !flat || target.variable > dimension {
            "has too many dimensions"
        } else if target != target.in_cell_0() {
            "lies outside cell 0"
        } else if unknowns.binary_search(&source.in_cell_0()).is_err() {
            "reads a lattice that gets no new value"
        } else if !coefficient.is_finite() {
            "has a weight that is too large for a float"
        } else {
            continue;
        };
        return Err(format!(
            "a row at site {:?} {fault}",
            &target.site[..dimension]
        ));
    }
    Ok(())
}

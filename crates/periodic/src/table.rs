//! A scheme as floats, before the Courant numbers are known.

use std::collections::BTreeMap;

use active_flux::{Grid, Scheme};
use active_flux_dense::{Complex, Matrix};
use active_flux_element::{ACOUSTIC, Element, Term, Unknown};
use itertools::Itertools;

use crate::convolution::{Convolution, Tap};
use crate::{Error, impulses};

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
    /// A moment scheme has too many terms, so the solver is asked for its weights. Its unknowns are
    /// in the order of their slots.
    moments: Option<Scheme>,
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
            term.weight
                .monomials()
                .map(move |(coefficient, powers)| Term {
                    target: term.target,
                    source: term.source,
                    weight: (coefficient, powers.map(i32::from)),
                })
        });
        Self::new(dimension, terms).expect("the generated table is a scheme")
    }

    /// The scheme of a grid.
    pub fn of(grid: &Grid) -> Self {
        let (dimension, scheme) = (grid.dimension(), grid.scheme());
        if scheme == Scheme::default() {
            return Self::active_flux(dimension);
        }
        Self {
            dimension,
            unknowns: Element::Moments(scheme.degree()).unknowns(dimension, grid.variables()),
            increment: Vec::new(),
            moments: Some(scheme),
        }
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
    ) -> Result<Self, Error> {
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
                .entry((term.target, term.source, term.weight.1))
                .or_default() += term.weight.0;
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
            moments: None,
        })
    }

    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    /// The scheme of the states that it takes.
    pub(crate) fn scheme(&self) -> Scheme {
        self.moments.unwrap_or_default()
    }

    pub(crate) fn unknowns(&self) -> &[Unknown] {
        &self.unknowns
    }

    /// The most cells between a target and its source, along one axis.
    pub(crate) fn reach(&self) -> u32 {
        let cells = self
            .increment
            .iter()
            .flat_map(|term| term.source.site.cell());
        cells.map(i32::unsigned_abs).fold(1, u32::max)
    }

    /// The eigenvalues of a step in 1D, at some wave numbers in radians per cell.
    ///
    /// # Errors
    ///
    /// If the solver does not take the Courant number.
    pub fn gains(&self, courant: f64, wave_numbers: &[f64]) -> Result<Vec<Vec<Complex>>, Error> {
        let rows = self.increment([courant, 0.0, 0.0])?.rows;
        let gains = |wave_number: &f64| {
            let mut step = Matrix::from_fn(rows.len(), rows.len(), |i, j| f64::from(i == j).into());
            for (target, tap) in rows
                .iter()
                .enumerate()
                .flat_map(|(i, row)| row.iter().map(move |tap| (i, tap)))
            {
                step[(target, tap.source)] +=
                    Complex::from_polar(tap.weight, wave_number * f64::from(tap.shift[0]));
            }
            step.eigenvalues().unwrap_or_default()
        };
        Ok(wave_numbers.iter().map(gains).collect())
    }

    pub(crate) fn bytes(&self) -> usize {
        size_of_val(&self.increment[..])
    }

    /// A − I at the given Courant numbers.
    pub(crate) fn increment(&self, courant: [f64; 3]) -> Result<Convolution, Error> {
        if let Some(scheme) = self.moments {
            return Ok(impulses::increment(scheme, &courant[..self.dimension])?);
        }
        let value = |term: &Term<Monomial>| {
            let powers = courant
                .iter()
                .zip(term.weight.1)
                .map(|(nu, power)| nu.powf(power.into()));
            term.weight.0 * powers.product::<f64>()
        };
        let tap = |terms: &[Term<Monomial>]| Tap {
            source: self
                .unknowns
                .partition_point(|&unknown| unknown < terms[0].source.in_first_cell()),
            shift: terms[0].source.site.cell(),
            weight: terms.iter().map(value).sum(),
            bulk: terms.iter().map(|term| value(term).abs()).sum(),
        };
        let row = |terms: &[Term<Monomial>]| {
            terms
                .chunk_by(|a, b| a.source == b.source)
                .map(tap)
                .collect()
        };
        let rows = self.increment.chunk_by(|a, b| a.target == b.target);
        Ok(Convolution {
            rows: rows.map(row).collect(),
        })
    }
}

fn check(dimension: usize, unknowns: &[Unknown], terms: &[Term<Monomial>]) -> Result<(), String> {
    if !(1..=3).contains(&dimension) {
        return Err(format!("its dimension is {dimension}, and not 1, 2 or 3"));
    }
    for &variable in &ACOUSTIC[..=dimension] {
        if !unknowns.iter().any(|unknown| unknown.variable == variable) {
            return Err(format!("it gives no new value for {variable}"));
        }
    }
    for &Term {
        target,
        source,
        weight: (coefficient, powers),
    } in terms
    {
        let flat = (dimension..3)
            .all(|axis| target.site.0[axis] == 0 && source.site.0[axis] == 0 && powers[axis] == 0);
        let fault = if !flat || !ACOUSTIC[..=dimension].contains(&target.variable) {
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
        return Err(format!(
            "a row at site {:?} {fault}",
            &target.site.0[..dimension]
        ));
    }
    Ok(())
}

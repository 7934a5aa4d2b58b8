//! The stages of an active flux step: evolve the points, average them in time, difference the fluxes.

use std::array;
use std::collections::BTreeMap;

use active_flux_exact::{Poly, Var};
use itertools::iproduct;

use crate::basis;
use crate::evolution::{self, Evolution};
use crate::means::Piecewise;
use crate::stencil::{collect_row, compose, map_rows};
use crate::{Element, Equation, Rows, Site, Stencil, Unknown};

/// One step of an active flux scheme, before its stages are merged into a [`Stencil`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stages {
    /// What the scheme approximates.
    pub equation: Equation,
    /// What its unknowns are.
    pub element: Element,

    /// Each point value after a whole step, in terms of the old unknowns.
    pub points: Rows,
    /// Simpson's mean of each point value over the step, in terms of the old unknowns.
    pub time_means: Rows,
    /// The change of each average, in terms of the time means of the points on the cell's boundary.
    pub flux_differences: Rows,
}

impl Stencil {
    /// Derives the paper's scheme.
    pub fn active_flux(dimension: usize) -> Self {
        Stages::active_flux(dimension).merged()
    }
}

impl Stages {
    /// Derives the paper's scheme.
    pub fn active_flux(dimension: usize) -> Self {
        Self::derive(Equation::acoustics(dimension), evolution::exact)
    }

    /// Derives the active flux scheme whose point values follow `evolution`.
    pub fn derive(equation: Equation, evolution: Evolution) -> Self {
        let paths = point_paths(&equation, evolution);
        let differences = flux_differences(&equation);
        Self::of_paths(equation, Element::Classic, &paths, differences)
    }

    pub(crate) fn of_paths(
        equation: Equation,
        element: Element,
        paths: &Rows,
        flux_differences: Rows,
    ) -> Self {
        Self {
            equation,
            element,
            points: map_rows(paths, |path| path.substitute(Var::R, 1)),
            time_means: map_rows(paths, basis::time_mean()),
            flux_differences,
        }
    }

    /// The whole step as one stencil.
    pub fn merged(&self) -> Stencil {
        let averages = self.flux_differences.iter().map(|(&average, change)| {
            let terms = compose(change, &self.time_means).chain([(average, Poly::one())]);
            (average, collect_row(terms))
        });
        let rows = averages.chain(self.points.clone()).collect();
        Stencil::new(self.equation.clone(), self.element, rows)
    }
}

/// Each point value during a step, as a polynomial in the elapsed fraction r of the step.
pub(crate) fn point_paths(equation: &Equation, evolution: Evolution) -> Rows {
    let dimension = equation.matrices.len();
    let basis = basis::functions(dimension);
    let points = Site::lattices(dimension).split_off(1).into_iter();
    let points = points.map(|point| (point, basis_around(point, dimension, &basis)));
    paths_of(equation, evolution, points)
}

/// The same for any points, each with the function of every unknown of one variable around it.
pub(crate) fn paths_of(
    equation: &Equation,
    evolution: Evolution,
    points: impl Iterator<Item = (Site, BTreeMap<Unknown, Piecewise>)>,
) -> Rows {
    let mut rows = Rows::new();
    for (point, functions) in points {
        for ((&unknown, function), variable) in iproduct!(&functions, equation.variables()) {
            let mut source = unknown;
            source.variable = variable;
            let weights = evolution(&function.alone_in(variable, equation.size()));
            for (target, weight) in weights.into_iter().enumerate() {
                if !weight.is_zero() {
                    let row = rows.entry(Unknown::new(target, point)).or_default();
                    row.insert(source, weight);
                }
            }
        }
    }
    rows
}

/// The reconstruction around `point` when the unknown at one site is 1 and all others are 0, for
/// each site that matters. The point is the origin, and the unit of length is c dt.
fn basis_around(
    point: Site,
    dimension: usize,
    basis: &BTreeMap<Site, Poly>,
) -> BTreeMap<Unknown, Piecewise> {
    let mut pieces = BTreeMap::<Site, BTreeMap<[i32; 3], Poly>>::new();
    for Site(signs) in Site::product(dimension, &[-1, 1]) {
        let cell = array::from_fn(|axis| i32::from(point.0[axis] == 1 && signs[axis] > 0));
        let origin = point.shifted(cell.map(|n| -n));
        for (site, function) in basis {
            let pieces = pieces.entry(site.shifted(cell)).or_default();
            pieces.insert(signs, seen_from(origin, Var::COURANT, function));
        }
    }
    let join = |(site, mut pieces): (Site, BTreeMap<_, _>)| {
        let function = Piecewise::new(dimension, |signs| pieces.remove(&signs).unwrap_or_default());
        (Unknown::new(0, site), function)
    };
    pieces.into_iter().map(join).collect()
}

/// A function of the reference coordinates about a site of its cell, with c dt as the unit of length.
pub(crate) fn seen_from(Site(origin): Site, courant: [Var; 3], function: &Poly) -> Poly {
    function.substitute_all((0..3).map(|axis| {
        let offset = Poly::from(Var::SPACE[axis]) * courant[axis] * 2;
        (Var::REFERENCE[axis], i64::from(origin[axis]) + offset)
    }))
}

/// The change of each average in a step with the given point values: Simpson's rule on each side.
pub(crate) fn flux_differences(equation: &Equation) -> Rows {
    let dimension = equation.matrices.len();
    let simpson = basis::simpson();
    let nodes = Vec::from_iter(simpson.keys().copied());
    let row = |variable| {
        let places = iproduct!(0..dimension, Site::product(dimension, &nodes));
        collect_row(places.flat_map(|(axis, site)| {
            let outward = i64::from(site.0[axis]);
            let along_side = (0..dimension).filter(|&other| other != axis);
            let share: Poly = along_side.map(|other| &simpson[&site.0[other]]).product();
            let weight = -outward * share * Var::COURANT[axis];
            let fluxes = equation.flux(variable, axis);
            fluxes.map(move |(flux, factor)| (Unknown::new(flux, site), &weight * factor))
        }))
    };
    let variables = equation.variables();
    variables
        .map(|variable| (Unknown::new(variable, Site::CENTRE), row(variable)))
        .collect()
}

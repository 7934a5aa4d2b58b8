//! What every scheme should do: approximate its equations, and conserve their variables.

use std::collections::BTreeMap;

use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Stencil, Unknown, Variable, basis};
use itertools::{Itertools, iproduct};

/// Data of degree at most 1 on which a step differs from the exact solution.
#[derive(Clone, Debug, PartialEq)]
pub struct Defect {
    /// The only variable that is not zero at the start.
    pub variable: Variable,
    /// That variable is this coordinate, in cells, or else the constant 1.
    pub axis: Option<usize>,
    /// The unknown that goes wrong.
    pub target: Unknown,
    /// Its new value less the exact one.
    pub error: Poly,
}

/// The first defect, with constant data before linear data. A scheme with none is consistent: its
/// truncation error vanishes with the cell size, for any values of the symbols in `courant`.
pub(crate) fn consistency_defect(scheme: &Stencil, courant: [Var; 3]) -> Option<Defect> {
    let profiles = std::iter::once(None).chain((0..scheme.dimension).map(Some));
    let variables = scheme.equation.variables(scheme.dimension);
    let samples = |&q: &Unknown| {
        (
            q,
            profiles
                .clone()
                .map(|axis| sample(scheme, q, axis))
                .collect_vec(),
        )
    };
    let samples: BTreeMap<_, _> = scheme.rows.keys().map(samples).collect();
    let sample = |q: Unknown, axis: Option<usize>| {
        let own = &samples[&q.in_first_cell()];
        axis.map_or(own[0].clone(), |axis| {
            &own[0] * i64::from(q.site.cell()[axis]) + &own[1 + axis]
        })
    };
    iproduct!(profiles, variables, &scheme.rows).find_map(|(axis, &variable, (&target, row))| {
        let data = |q: &Unknown| match q.variable == variable {
            true => sample(*q, axis),
            false => Poly::zero(),
        };
        let flowing =
            axis.filter(|&axis| scheme.equation.flux(target.variable, axis) == Some(variable));
        let exact = data(&target)
            - flowing.map_or_else(Poly::zero, |axis| sample(target, None) * courant[axis]);
        let error = row
            .iter()
            .map(|(source, weight)| weight.times(&data(source)))
            .sum::<Poly>()
            - exact;
        (!error.is_zero()).then_some(Defect {
            variable,
            axis,
            target,
            error,
        })
    })
}

/// The value of an unknown of cell 0 for a coordinate in cells, or else for the constant 1.
pub(crate) fn sample(scheme: &Stencil, unknown: Unknown, axis: Option<usize>) -> Poly {
    let function = axis.map_or(Poly::one(), |axis| Poly::from(Var::REFERENCE[axis]) / 2);
    basis::take(
        &scheme.element.functional(unknown)[..scheme.dimension],
        &function,
    )
}

/// The variables whose total over a periodic grid a step can change.
///
/// A variable's total is the sum of its cell averages or, if it has none, of its point values.
pub fn unconserved_variables(scheme: &Stencil) -> Vec<Variable> {
    let unknowns = scheme.unknowns();
    let is_conserved = |variable: Variable| {
        let is_average = |q: &Unknown| q.variable == variable && scheme.element.is_average(*q);
        let has_averages = unknowns.iter().any(is_average);
        let counts = |q: &Unknown| {
            is_average(q) || (!has_averages && q.variable == variable && q.moment == [0; 3])
        };
        let rows = scheme.rows.iter().filter(|(target, _)| counts(target));
        let terms = rows.flat_map(|(_, row)| row).collect_vec();
        // Each old value must pass itself on in full if it counts, and not at all otherwise.
        unknowns.iter().all(|old| {
            let shares = terms
                .iter()
                .filter(|(source, _)| source.in_first_cell() == *old);
            shares.map(|&(_, weight)| weight).sum::<Poly>() == i64::from(counts(old)).into()
        })
    };
    let variables = scheme.equation.variables(scheme.dimension).iter().copied();
    variables
        .filter(|&variable| !is_conserved(variable))
        .collect()
}

//! What every scheme should do: approximate its equations, and conserve their variables.

use std::collections::BTreeMap;

use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Level, Stencil, Unknown, basis};
use itertools::{Itertools, iproduct};

/// Data of degree at most 1 on which a step differs from the exact solution.
#[derive(Clone, Debug, PartialEq)]
pub struct Defect {
    /// The only variable that is not zero at the start.
    pub variable: usize,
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
    let (equation, variables) = (&scheme.equation, scheme.equation.variables());
    let samples = iproduct!(scheme.unknowns(), profiles.clone());
    let samples =
        BTreeMap::from_iter(samples.map(|(q, axis)| ((q, axis), sample(scheme, q, axis))));
    let sample = |q: Unknown, axis: Option<usize>| {
        let in_first_cell = |axis| &samples[&(q.in_first_cell(), axis)];
        let cells = axis.map_or(0, |axis| q.site.cell()[axis]);
        in_first_cell(axis) + in_first_cell(None) * i64::from(cells)
    };
    iproduct!(profiles, variables, &scheme.rows).find_map(|(axis, variable, (&target, row))| {
        let solution = |q: Unknown, steps: i64| {
            let Level { variable: own, age } = equation.levels[q.variable];
            let rate = |axis: usize| {
                &equation.matrices[axis][(own, variable)] * courant[axis] * sample(q, None)
            };
            let data = if own == variable {
                sample(q, axis)
            } else {
                Poly::zero()
            };
            data - axis.map_or_else(Poly::zero, rate) * (steps - i64::from(age))
        };
        let terms = row.iter().map(|(&q, weight)| weight.times(&solution(q, 0)));
        let error = terms.sum::<Poly>() - solution(target, 1);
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

/// The variables whose total over a periodic grid a step can change. Earlier time levels start with
/// the same total.
pub fn unconserved_variables(scheme: &Stencil) -> Vec<usize> {
    let faulty = imbalances(scheme)
        .into_iter()
        .filter(|(_, it)| !it.is_zero());
    faulty.map(|(variable, _)| variable).unique().collect()
}

/// What must vanish for each variable to be conserved: the old totals must pass themselves on in
/// full, and nothing else may.
pub(crate) fn imbalances(scheme: &Stencil) -> Vec<(usize, Poly)> {
    let (levels, mut imbalances) = (&scheme.equation.levels, Vec::new());
    for (index, &Level { variable, .. }) in levels.iter().enumerate() {
        let counted = in_total(scheme, index);
        let terms = counted.iter().flat_map(|q| &scheme.rows[q]);
        let terms = terms
            .map(|(source, weight)| (source.in_first_cell(), weight))
            .into_group_map();
        let share = |q| terms.get(q).into_iter().flatten().copied().sum::<Poly>();
        let mut shares = BTreeMap::from_iter(scheme.rows.keys().map(|q| (*q, share(q))));
        let mut missing = Poly::one();
        for other in levels.iter().positions(|other| other.variable == variable) {
            let counted = in_total(scheme, other);
            let common = counted
                .first()
                .map_or_else(Poly::zero, |q| shares[q].clone());
            for q in counted {
                *shares.entry(q).or_default() -= &common;
            }
            missing -= common;
        }

        let errors = shares.into_values().chain([missing]);
        imbalances.extend(errors.map(|error| (variable, error)));
    }
    imbalances
}

/// What makes up a variable's total: its cell averages or, if it has none, its point values.
pub(crate) fn in_total(scheme: &Stencil, variable: usize) -> Vec<Unknown> {
    let mut own = scheme.unknowns();
    own.retain(|q| q.variable == variable);
    match own.iter().any(|&q| scheme.element.is_average(q)) {
        true => own.retain(|&q| scheme.element.is_average(q)),
        false => own.retain(|q| q.moment == [0; 3]),
    }
    own
}

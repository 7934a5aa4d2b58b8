//! What every scheme should do: approximate its equations, and conserve their variables.

use active_flux_exact::{Poly, Var};
use active_flux_scheme::legendre::apply;
use active_flux_scheme::{Functional, Site, Stencil, Unknown, Variable};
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

/// An unknown's value for a coordinate in cells, or else for the constant 1.
fn sample(unknown: Unknown, axis: Option<usize>) -> Poly {
    let degree: u8 = unknown.moment.iter().sum();
    match (degree, axis) {
        (0, None) => Poly::one(),
        // The mean of a linear function is its value in the middle, so all sites are alike.
        (0, Some(axis)) => Poly::from(i64::from(unknown.site.0[axis])) / 2,
        (1, Some(axis)) if unknown.moment[axis] == 1 => {
            apply(Functional::Moment(1), &(Poly::from(Var::Xi) / 2), Var::Xi)
        }
        _ => Poly::zero(),
    }
}

/// The variables whose total over a periodic grid a step can change.
///
/// A variable's total is the sum of its cell averages or, if it has none, of its point values.
pub fn unconserved_variables(scheme: &Stencil) -> Vec<Variable> {
    let unknowns = scheme.unknowns();
    let is_conserved = |variable: Variable| {
        let has_averages = unknowns.contains(&variable.at(Site::CENTRE));
        let counts = |q: &Unknown| {
            q.variable == variable && q.moment == [0; 3] && (q.site.is_average() || !has_averages)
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

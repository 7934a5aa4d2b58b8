//! The scheme on squares that are cut into two triangles.
//!
//! The angles of the wedges depend on the shape of a cell, so only squares have exact weights. They
//! lie in Q(√2)[1/π], and their one Courant number is `nu_x`.

use std::collections::BTreeMap;

use active_flux_element::triangle::{Half, POINTS};
use active_flux_exact::{Poly, Var};
use itertools::{iproduct, izip};

use crate::evolution::Evolution;
use crate::means::Piecewise;
use crate::stages::{paths_of, seen_from};
use crate::stencil::collect_row;
use crate::wedge::Wedge;
use crate::{Element, Equation, Rows, Site, Stages, Unknown, basis};

impl Stages {
    /// Derives the scheme on cut squares whose point values follow `evolution`.
    pub fn on_triangles(evolution: Evolution) -> Self {
        let points = Site::lattices(2).into_iter();
        let points = points.map(|point| (point, basis_around(point)));
        let equation = Equation::acoustics(2);
        let paths = paths_of(&equation, evolution, points);
        let differences = flux_differences(&equation);
        Self::of_paths(equation, Element::Triangles, &paths, differences)
    }
}

/// The function of each of a half's unknowns, in the reference coordinates of its cell.
fn functions(half: Half) -> impl Iterator<Item = (Unknown, Poly)> {
    let sign = if half == Half::Lower { 1 } else { -1 };
    let turned = move |f: Poly| f.substitute_all(Var::REFERENCE.map(|x| (x, sign * Poly::from(x))));
    let functions = basis::of_triangle().into_iter().map(turned);
    half.unknowns().into_iter().zip(functions)
}

/// The reconstruction around `point` for each unknown that matters, with c dt as the unit of length.
fn basis_around(point: Site) -> BTreeMap<Unknown, Piecewise> {
    let mut pieces = BTreeMap::<Unknown, Vec<(Wedge, Poly)>>::new();
    for (Site(cell), half) in iproduct!(Site::lattices(2), Half::BOTH) {
        let corners = half.corners();
        let sites = izip!(half.points(), POINTS);
        for (Site(origin), [a, b]) in sites.filter(|(site, _)| site.shifted(cell) == point) {
            let towards = |corner: usize| [0, 1].map(|x| corners[corner % 3].0[x] - origin[x]);
            let wedge = Wedge::between(towards(a + 1), towards(if a == b { a + 2 } else { a }));

            for (unknown, function) in functions(half) {
                let piece = (
                    wedge.clone(),
                    seen_from(Site(origin), [Var::NuX; 3], &function),
                );
                pieces.entry(unknown.shifted(cell)).or_default().push(piece);
            }
        }
    }
    let join = |(unknown, pieces)| (unknown, Piecewise::on_wedges(pieces));
    pieces.into_iter().map(join).collect()
}

/// The mean divergence of the flux. The reconstruction is quadratic along a side, so this is
/// Simpson's rule there.
fn flux_differences(equation: &Equation) -> Rows {
    let row = |(half, target): (Half, usize)| {
        let average = half.average(target);
        let mean = Element::Triangles.functional(average);
        let terms = iproduct!(Vec::from_iter(functions(half)), 0..2);
        let terms = terms.filter_map(|((source, function), axis)| {
            let (variable, _) = equation.flux(target, axis).next()?;
            let slope = basis::take(&mean[..2], &function.derivative(Var::REFERENCE[axis]));
            Some((Unknown { variable, ..source }, -2 * slope * Var::NuX))
        });
        (average, collect_row(terms))
    };
    iproduct!(Half::BOTH, equation.variables())
        .map(row)
        .collect()
}

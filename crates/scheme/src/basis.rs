//! The reconstruction in the reference cell [−1, 1]^D and Simpson's rule, solved from an [`Element`].

use std::collections::BTreeMap;

use active_flux_exact::{Monomial, Poly, Var};

use crate::legendre::apply;
use crate::{Element, Functional, Row, Site, Variable};

/// The function of each unknown in and on a cell: the reconstruction is Σ unknown × function.
/// Each gives 1 for the functional of its own unknown, and 0 for the others.
pub fn dual(element: Element, dimension: usize, variable: Variable) -> Row {
    let unknowns = element.closure(dimension, &[variable]);
    let functionals: Vec<_> = unknowns.iter().map(|&q| element.functional(q)).collect();
    let functions = solve(element.degree(), dimension, &functionals);
    unknowns.into_iter().zip(functions).collect()
}

/// The paper's basis. A site's entries are also its coordinates in [`Var::REFERENCE`].
pub fn functions(dimension: usize) -> BTreeMap<Site, Poly> {
    let basis = dual(Element::Classic, dimension, Variable::Pressure).into_iter();
    basis.map(|(unknown, f)| (unknown.site, f)).collect()
}

/// The Lagrange parabola of each of the paper's sites along an axis.
pub fn parabolas() -> BTreeMap<i32, Poly> {
    let unknowns = Element::Classic.closure(1, &[Variable::Pressure]);
    let nodes = || unknowns.iter().map(|unknown| unknown.site.0[0]);
    let values: Vec<_> = nodes().map(|node| [Functional::Value(node); 3]).collect();
    nodes()
        .zip(solve(Element::Classic.degree(), 1, &values))
        .collect()
}

/// The weight of each node in Simpson's rule for a mean: the mean of its parabola.
pub fn simpson() -> BTreeMap<i32, Poly> {
    let mean = |(node, parabola)| (node, apply(Functional::Moment(0), &parabola, Var::Xi));
    parabolas().into_iter().map(mean).collect()
}

/// The polynomials of some degree in each coordinate that are dual to the functionals, by
/// Gauss–Jordan elimination on the monomials.
fn solve(degree: usize, dimension: usize, functionals: &[[Functional; 3]]) -> Vec<Poly> {
    let powers = Site::product(dimension, &Vec::from_iter(0..=degree as i32));
    let monomial = |Site(powers)| Monomial::from_iter(Var::REFERENCE.into_iter().zip(powers));
    let mut functions: Vec<Poly> = powers.into_iter().map(monomial).map(Poly::from).collect();
    for (row, factors) in functionals.iter().enumerate() {
        let value = |f: &Poly| {
            (0..dimension).fold(f.clone(), |f, axis| {
                apply(factors[axis], &f, Var::REFERENCE[axis])
            })
        };
        let pivot = (row..functions.len()).find_map(|n| Some((n, value(&functions[n]).inverse()?)));
        let (pivot, scale) = pivot.expect("an element's functionals are independent");
        functions.swap(row, pivot);
        let own = &functions[row] * scale;
        for f in &mut functions {
            *f -= value(f) * &own;
        }
        functions[row] = own;
    }
    functions
}

//! The reconstruction in the reference cell [−1, 1]^D and Simpson's rule, solved from an [`Element`].

use std::collections::BTreeMap;

use active_flux_exact::{Monomial, Poly, Var, ratio};
use itertools::Itertools;

use crate::legendre::apply;
use crate::{Element, Functional, Row, Site};

/// The function of each unknown in and on a cell: the reconstruction is Σ unknown × function.
/// Each gives 1 for the functional of its own unknown, and 0 for the others.
pub fn dual(element: Element, dimension: usize) -> Row {
    let unknowns = element.closure(dimension).into_iter();
    unknowns.zip(of_closure(element, dimension)).collect()
}

/// The functions of the reference triangle, in the order of its unknowns.
pub fn of_triangle() -> Vec<Poly> {
    of_closure(Element::Triangles, 2)
}

fn of_closure(element: Element, dimension: usize) -> Vec<Poly> {
    let unknowns = element.closure(dimension);
    let functionals: Vec<_> = unknowns.iter().map(|&q| element.functional(q)).collect();
    solve(space(element, dimension), dimension, &functionals)
}

/// A functional of a polynomial in the reference coordinates, given by its factor on each axis.
pub fn take(factors: &[Functional], f: &Poly) -> Poly {
    let factors = factors.iter().zip(Var::REFERENCE);
    let inner_first = factors.sorted_by_key(|(factor, _)| !matches!(factor, Functional::UpTo(_)));
    inner_first.fold(f.clone(), |f, (&factor, var)| apply(factor, &f, var))
}

/// The paper's basis. A site's entries are also its coordinates in [`Var::REFERENCE`].
pub fn functions(dimension: usize) -> BTreeMap<Site, Poly> {
    let basis = dual(Element::Classic, dimension).into_iter();
    basis.map(|(unknown, f)| (unknown.site, f)).collect()
}

/// The Lagrange parabola of each of the paper's sites along an axis.
pub fn parabolas() -> BTreeMap<i32, Poly> {
    let unknowns = Element::Classic.closure(1);
    lagrange(&Vec::from_iter(unknowns.iter().map(|q| q.site.0[0])))
}

/// The polynomial in ξ of each of some nodes, which is 1 there and 0 at the others.
pub fn lagrange(nodes: &[i32]) -> BTreeMap<i32, Poly> {
    let powers = (0..nodes.len() as i32).map(|n| Poly::power(Var::Xi, n));
    let values = Vec::from_iter(nodes.iter().map(|&node| [Functional::Value(node); 3]));
    let functions = solve(powers.collect(), 1, &values);
    nodes.iter().copied().zip(functions).collect()
}

/// The weight of each node in Simpson's rule for a mean: the mean of its parabola.
pub fn simpson() -> BTreeMap<i32, Poly> {
    let mean = |(node, parabola)| (node, apply(Functional::Moment(0), &parabola, Var::Xi));
    parabolas().into_iter().map(mean).collect()
}

/// Simpson's mean over a step, of a polynomial in the elapsed fraction r.
pub fn time_mean() -> impl Fn(&Poly) -> Poly {
    let weights = simpson();
    move |path| {
        let sample = |node: i32| path.substitute(Var::R, ratio((node + 1).into(), 2));
        weights.iter().map(|(&node, w)| sample(node) * w).sum()
    }
}

/// Polynomials that span an element's functions.
fn space(element: Element, dimension: usize) -> Vec<Poly> {
    let powers = Site::product(dimension, &Vec::from_iter(0..=element.degree() as i32));
    let monomial = |Site(powers)| Monomial::of(Var::REFERENCE, powers);
    let monomials = powers.into_iter().map(monomial);
    if element != Element::Triangles {
        return monomials.map(Poly::from).collect();
    }
    let [xi, eta] = [Var::Xi, Var::Eta].map(Poly::from);
    let bubble = (1 - &xi) * (1 + &eta) * (xi - eta);
    let quadratics = monomials.filter(|monomial| monomial.degree() <= 2);
    quadratics.map(Poly::from).chain([bubble]).collect()
}

/// The combinations of some functions that are dual to the functionals, by Gauss–Jordan elimination.
fn solve(mut functions: Vec<Poly>, dimension: usize, functionals: &[[Functional; 3]]) -> Vec<Poly> {
    for (row, factors) in functionals.iter().enumerate() {
        let value = |f: &Poly| take(&factors[..dimension], f);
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

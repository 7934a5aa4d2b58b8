//! The moment schemes: evolve the reconstruction exactly, and take the element's functionals of it.
//!
//! A functional commutes with the evolution. So a weight is the solution operator at the origin,
//! applied to a product of one *correlation* for each axis: the new functional, taken of the old
//! basis function that is read x cells further on. The weights hold for Courant numbers up to 1.

use std::array;
use std::collections::BTreeMap;
use std::ops::Range;

use active_flux_exact::{Poly, Var};
use itertools::{Itertools, iproduct};

use crate::legendre::{integral, legendre};
use crate::means::{Piecewise, weigh_products};
use crate::{Element, Equation, Functional, Rows, Site, Stencil, Term, Unknown, basis, evolution};

/// A new unknown of cell 0 and an old unknown, along one axis. Their variable means nothing.
pub type Link = (Unknown, Unknown);

/// A continuous function of x: one polynomial for −1 < x < 0, and one for 0 < x < 1.
pub type Correlation = [Poly; 2];

/// For each axis, whether a function is odd along it. Otherwise it is even.
pub type Parity = [bool; 3];

/// A moment scheme as a sum of tensor products. That is far smaller than its [`Stencil`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moments {
    /// The degree of the reconstruction in each coordinate.
    pub degree: usize,
    /// The number of axes.
    pub dimension: usize,
    /// The correlation of each unknown with each one of the cells −1, 0 and 1.
    pub correlations: BTreeMap<Link, Correlation>,
    /// The solution operator at the origin for ct = 1, to one variable from another. For data of
    /// some parity that are x^a y^b z^c on the positive orthant, it is that monomial's coefficient.
    pub operator: BTreeMap<(usize, usize, Parity), Poly>,
}

impl Moments {
    /// Derives the scheme of a degree of at least 2.
    pub fn derive(degree: usize, dimension: usize) -> Self {
        Self {
            degree,
            dimension,
            correlations: correlations(Element::Moments(degree)),
            operator: operator(2 * degree, dimension),
        }
    }

    /// The pressure and the components of the velocity.
    pub fn variables(&self) -> Range<usize> {
        0..self.dimension + 1
    }

    /// Every link along an axis.
    pub fn links(&self) -> Vec<Link> {
        self.correlations.keys().copied().collect()
    }

    /// The scheme weight by weight. In 3D that takes gigabytes from degree 3 on.
    pub fn stencil(&self) -> Stencil {
        self.stencil_at(&Var::COURANT.map(Poly::from))
    }

    /// The same with these values for the Courant numbers.
    pub fn stencil_at(&self, courant: &[Poly]) -> Stencil {
        let mut rows = Rows::new();
        let links = vec![self.links(); self.dimension];
        for term in self.terms(&links, courant) {
            if !term.weight.is_zero() {
                rows.entry(term.target)
                    .or_default()
                    .insert(term.source, term.weight);
            }
        }
        let equation = Equation::acoustics(self.dimension);
        Stencil::new(equation, Element::Moments(self.degree), rows)
    }

    /// The terms between all variables for each product of some links along each axis, zeros included.
    pub fn terms(&self, links: &[Vec<Link>], courant: &[Poly]) -> impl Iterator<Item = Term<Poly>> {
        let correlation = |link: &Link| self.correlations[link].clone();
        let functions = links.iter().map(|it| it.iter().map(correlation).collect());
        let functions = functions.collect_vec();
        iproduct!(self.variables(), self.variables()).flat_map(move |(to, from)| {
            let products = links.iter().multi_cartesian_product();
            products
                .zip(self.evolve(to, from, &functions, courant))
                .map(move |(links, weight)| Term {
                    target: product(to, links.iter().map(|link| link.0)),
                    source: product(from, links.iter().map(|link| link.1)),
                    weight,
                })
        })
    }

    /// What one variable gives to another at the origin in a step, for each product of one of the
    /// `functions` of each axis. The last axis varies fastest.
    pub fn evolve(
        &self,
        to: usize,
        from: usize,
        functions: &[Vec<Correlation>],
        courant: &[Poly],
    ) -> Vec<Poly> {
        let blocks = self
            .operator
            .range((to, from, [false; 3])..=(to, from, [true; 3]));
        let by_parity = blocks.map(|((_, _, odd), means)| {
            let part = |[behind, ahead]: &Correlation, odd: bool| {
                let image = behind.substitute(Var::X, -Poly::from(Var::X));
                (if odd { ahead - image } else { ahead + image }) / 2
            };
            let parts = functions
                .iter()
                .zip(odd)
                .map(|(list, &odd)| list.iter().map(|f| part(f, odd)).collect());
            weigh_products(means, &parts.collect_vec(), courant)
        });
        let sums = by_parity.reduce(|a, b| a.into_iter().zip(b).map(|(a, b)| a + b).collect());
        sums.expect("each variable acts on each")
    }
}

/// The unknown whose functional is the product of those of one unknown for each axis.
fn product(variable: usize, factors: impl Iterator<Item = Unknown>) -> Unknown {
    let mut unknown = Unknown::new(variable, Site::CENTRE);
    for (axis, factor) in factors.enumerate() {
        (unknown.site.0[axis], unknown.moment[axis]) = (factor.site.0[0], factor.moment[0]);
    }
    unknown
}

fn correlations(element: Element) -> BTreeMap<Link, Correlation> {
    let basis = basis::dual(element, 1);
    let targets = element.unknowns(1, 1);
    let (xi, shift) = (&Poly::from(Var::Xi), &(2 * Poly::from(Var::X)));
    let mut correlations = BTreeMap::<Link, Correlation>::new();
    for (target, (source, function), cell, side) in iproduct!(targets, &basis, -1..=1, [-1, 1]) {
        let shifted = function.substitute(Var::Xi, xi + shift - 2 * i64::from(cell));
        // The part of cell 0 that the shift takes into `cell`.
        let bounds = match (side, cell) {
            (-1, -1) => Some([(-1).into(), -1 - shift]),
            (-1, 0) => Some([-1 - shift, 1.into()]),
            (1, 0) => Some([(-1).into(), 1 - shift]),
            (1, 1) => Some([1 - shift, 1.into()]),
            _ => None,
        };
        let share = bounds.and_then(|bounds| match element.functional(target)[0] {
            Functional::Moment(degree) => {
                Some(integral(&(shifted * legendre(degree, xi)), Var::Xi, bounds) / 2)
            }
            _ => (bounds[1] == Poly::one()).then(|| shifted.substitute(Var::Xi, 1)),
        });
        let link = (target, source.shifted([cell, 0, 0]));
        correlations.entry(link).or_default()[usize::from(side > 0)] += share.unwrap_or_default();
    }
    correlations
}

/// The exact operator on all continuous, piecewise monomials with exponents below `count`.
fn operator(count: usize, dimension: usize) -> BTreeMap<(usize, usize, Parity), Poly> {
    let mut operator = BTreeMap::new();
    for (Site(odd), from) in iproduct!(Site::lattices(dimension), 0..=dimension) {
        // The monomials are evolved together, each marked by its powers of the reference coordinates.
        let piece = |signs: [i32; 3]| {
            let series = (0..dimension).map(|axis| {
                let sign = i64::from(signs[axis]);
                let marked = sign * Poly::from(Var::SPACE[axis]) * Var::REFERENCE[axis];
                let powers = (odd[axis] as u32..count as u32).map(|n| marked.pow(n));
                powers.sum::<Poly>() * sign.pow(odd[axis] as u32)
            });
            series.product()
        };
        let data = Piecewise::new(dimension, piece).alone_in(from, dimension + 1);
        for (to, value) in evolution::exact(&data).into_iter().enumerate() {
            let marks = Var::REFERENCE.into_iter().zip(Var::SPACE);
            let means = value.substitute(Var::R, 1).substitute_all(marks);
            if !means.is_zero() {
                operator.insert((to, from, array::from_fn(|axis| odd[axis] == 1)), means);
            }
        }
    }
    operator
}

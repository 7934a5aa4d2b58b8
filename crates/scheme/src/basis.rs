//! The reconstruction in the reference cell [−1, 1]^D, and Simpson's rule.
//!
//! The sites of a cell are `Site::product(dimension, &NODES)`, and their entries are also their
//! coordinates in [`Var::REFERENCE`].

use std::collections::BTreeMap;

use active_flux_exact::{Poly, Rational, Var, ratio};
use polynomial::Polynomial;

use crate::Site;

/// The interpolation nodes along one axis.
pub const NODES: [i32; 3] = [-1, 0, 1];

/// The basis function of each unknown of a cell: the reconstruction is Σ value × function.
///
/// The functions have degree 2 in each coordinate. Each gives 1 for its own condition and 0 for the
/// others. The conditions are the values on the cell's boundary and, for [`Site::CENTRE`], the mean.
pub fn functions(dimension: usize) -> BTreeMap<Site, Poly> {
    // The Lagrange basis meets the conditions on the boundary. Its central function vanishes there,
    // so multiples of it set the means right and disturb nothing else.
    let bubble = lagrange(dimension, Site::CENTRE) / &simpson_weight(dimension, Site::CENTRE);
    let solve = |site| match site {
        Site::CENTRE => bubble.clone(),
        _ => lagrange(dimension, site) - &bubble * simpson_weight(dimension, site),
    };
    let sites = Site::product(dimension, &NODES).into_iter();
    sites.map(|site| (site, solve(site))).collect()
}

/// The function of degree 2 in each coordinate that is 1 at `site` and 0 at the cell's other sites.
pub fn lagrange(dimension: usize, site: Site) -> Poly {
    let factor = |axis| Poly::from_dense(&lagrange_factor(site.0[axis]), Var::REFERENCE[axis]);
    (0..dimension).map(factor).product()
}

/// The weights of Simpson's rule for a mean: the means of the Lagrange polynomials of [`NODES`].
pub fn simpson_weights() -> [Rational; 3] {
    NODES.map(simpson_factor)
}

/// The weight of `site` in Simpson's rule for the mean over a cell.
fn simpson_weight(dimension: usize, site: Site) -> Rational {
    site.0[..dimension]
        .iter()
        .copied()
        .map(simpson_factor)
        .product()
}

/// The mean over [−1, 1] of the Lagrange polynomial of `node`.
pub(crate) fn simpson_factor(node: i32) -> Rational {
    let factor = lagrange_factor(node);
    let even_terms = (0..).zip(factor.data()).step_by(2);
    even_terms.map(|(n, c)| c * ratio(1, n + 1)).sum()
}

fn lagrange_factor(node: i32) -> Polynomial<Rational> {
    let nodes = NODES.map(|other| ratio(other.into(), 1));
    let values = NODES.map(|other| ratio((other == node).into(), 1));
    Polynomial::lagrange(&nodes, &values).expect("the nodes are distinct")
}

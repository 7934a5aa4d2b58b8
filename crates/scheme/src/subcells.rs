//! The rules along one axis of the semi-discrete scheme for a gas.
//!
//! Each site owns a subcell, whose width is its weight in Simpson's rule. A node gives the values at
//! the two faces of its subcell, from the five sites of its two cells. Those are numbered −2 to 2.

use active_flux_exact::{Matrix, Poly, Var};

use crate::{Site, basis};

/// The sites of the two cells that meet at a node, in half cells from it.
pub const SITES: [i32; 5] = [-2, -1, 0, 1, 2];

/// The widths of the subcells of a node and of a middle, in cells.
pub fn widths() -> [Poly; 2] {
    let simpson = basis::simpson();
    [&simpson[&-1] + &simpson[&1], simpson[&0].clone()]
}

/// The weights of the [`SITES`] in the change from a node to its upper face, along the tangent of the
/// polynomial through all five.
pub fn rise() -> [Poly; 5] {
    let quartics = basis::lagrange(&SITES);
    SITES.map(|site| to_face(&quartics[&site], 0))
}

/// Their weights in what upwinding adds to that face, for a flow up the axis. It takes the tangent of
/// the lower cell's parabola in place of the mean of both cells' tangents.
pub fn kink() -> [Poly; 5] {
    let parabolas = basis::parabolas();
    let in_cell = |centre: i32, site: i32| {
        let parabola = parabolas.get(&(site - centre));
        parabola.map_or_else(Poly::zero, |it| to_face(it, -centre))
    };
    SITES.map(|site| (in_cell(-1, site) - in_cell(1, site)) / 2)
}

/// The symbol of the derivative along x, in cells. A middle comes before its upper node.
pub fn derivative() -> Matrix {
    differences(Poly::one(), &rise())
}

/// The same for what upwinding adds to that.
pub fn upwinding() -> Matrix {
    differences(Poly::zero(), &kink())
}

/// The difference over each subcell, if a face has a share of its node's value, and a change that
/// has opposite signs on the two faces.
fn differences(share: Poly, change: &[Poly; 5]) -> Matrix {
    let [per_node, per_middle] = widths().map(|it| it.inverse().expect("a width is a number"));
    Matrix::from_fn(2, 2, |to, of| {
        let sites = SITES.iter().map(|site| Site([1 + site, 0, 0])).zip(change);
        let sites = sites.filter(|(site, _)| site.lattice().0[0] == of as i32);
        let change: Poly = sites
            .map(|(site, weight)| weight * Poly::power(Var::Tx, site.cell()[0]))
            .sum();
        let own = &share * of as i64;
        let (lower, upper) = (&own - &change, own + change);
        match to {
            0 => (lower - upper / Var::Tx) * &per_middle,
            _ => (upper - lower) * &per_node,
        }
    })
}

/// The change of a function of ξ along its tangent at a node, over half of the node's subcell.
fn to_face(f: &Poly, node: i32) -> Poly {
    // A cell is two units of ξ wide, so half of a subcell is as many units as the whole is cells.
    let [half, _] = widths();
    f.derivative(Var::Xi).substitute(Var::Xi, i64::from(node)) * half
}

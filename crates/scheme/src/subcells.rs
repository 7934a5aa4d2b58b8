//! The rules along one axis of the semi-discrete scheme for a gas.
//!
//! Each site owns a subcell, whose width is its weight in Simpson's rule. A node gives the values at
//! the two faces of its subcell, from the five sites of its two cells. Those are numbered −2 to 2.

use active_flux_exact::{Poly, Var};

use crate::basis;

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

/// The change of a function of ξ along its tangent at a node, over half of the node's subcell.
fn to_face(f: &Poly, node: i32) -> Poly {
    // A cell is two units of ξ wide, so half of a subcell is as many units as the whole is cells.
    let [half, _] = widths();
    f.derivative(Var::Xi).substitute(Var::Xi, i64::from(node)) * half
}

//! Gmsh's types of element, and what to do about those that cannot be used.

use crate::error::Error;

pub(super) const LINE: i64 = 1;
pub(super) const TRIANGLE: i64 = 2;
pub(super) const POINT: i64 = 15;

/// The dimension and the number of nodes of each type, from 1 on.
#[rustfmt::skip]
const TYPES: [(u8, u8); 31] = [
    (1, 2), (2, 3), (2, 4), (3, 4), (3, 8), (3, 6), (3, 5), (1, 3), (2, 6), (2, 9), (3, 10),
    (3, 27), (3, 18), (3, 14), (0, 1), (2, 8), (3, 20), (3, 15), (3, 13), (2, 9), (2, 10),
    (2, 12), (2, 15), (2, 15), (2, 21), (1, 4), (1, 5), (1, 6), (3, 20), (3, 35), (3, 56),
];

pub(super) fn dimension_and_nodes(kind: i64) -> Option<(u8, u8)> {
    TYPES
        .get(usize::try_from(kind).ok()?.checked_sub(1)?)
        .copied()
}

pub(super) fn refusal(number: u64, kind: i64) -> Error {
    const STRAIGHT: &str =
        "mesh it with `-order 1`, or `Mesh.ElementOrder = 1`, and smaller triangles along curves";
    const RECOMBINED: &str =
        "remove `Recombine` and `Mesh.RecombineAll`, so that Gmsh makes triangles";
    let (what, help) = match (kind, dimension_and_nodes(kind)) {
        (3, _) => ("is a quadrilateral".into(), RECOMBINED.into()),
        (10 | 16, _) => (
            "is a curved quadrilateral".into(),
            format!("{RECOMBINED}, and {STRAIGHT}"),
        ),
        (_, Some((3, _))) => {
            let solid = if kind == 4 {
                "a tetrahedron"
            } else {
                "a solid"
            };
            (
                format!("is {solid}, so the mesh is 3D"),
                "mesh a plane surface with `gmsh -2`; a 3D case needs a [grid]".into(),
            )
        }
        (_, Some((dimension, nodes))) => {
            let shape = if dimension == 2 { "triangle" } else { "line" };
            (
                format!("is a curved {shape} of higher order, with {nodes} nodes"),
                STRAIGHT.into(),
            )
        }
        (_, None) => (
            format!("has the type {kind}, which is curved or unknown"),
            STRAIGHT.into(),
        ),
    };
    Error::input(format!("element {number} {what}")).help(help)
}

//! Gmsh's types of element. Whatever its order, an element lists its corners first.

use active_flux_formula::text::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Point,
    Line,
    Triangle,
    Quadrilateral,
}

/// The shape and the number of nodes of an element of some type. A solid is refused.
pub(super) fn shape_and_nodes(number: u64, kind: i64) -> Result<(Shape, u8)> {
    #[rustfmt::skip]
    const TYPES: [(Shape, &[(i64, u8)]); 4] = [
        (Shape::Triangle, &[
            (2, 3), (9, 6), (21, 10), (23, 15), (25, 21), (42, 28), (43, 36), (44, 45), (45, 55), (46, 66),
            // These have no nodes inside.
            (20, 9), (22, 12), (24, 15), (52, 18), (53, 21), (54, 24), (55, 27), (56, 30),
        ]),
        (Shape::Quadrilateral, &[
            (3, 4), (10, 9), (36, 16), (37, 25), (38, 36), (47, 49), (48, 64), (49, 81), (50, 100), (51, 121),
            // Nor do these.
            (16, 8), (39, 12), (40, 16), (41, 20), (57, 24), (58, 28), (59, 32), (60, 36), (61, 40),
        ]),
        (Shape::Line, &[
            (1, 2), (8, 3), (26, 4), (27, 5), (28, 6), (62, 7), (63, 8), (64, 9), (65, 10), (66, 11),
        ]),
        (Shape::Point, &[(15, 1)]),
    ];
    let known = TYPES.into_iter().find_map(|(shape, types)| {
        let &(_, nodes) = types.iter().find(|(other, _)| *other == kind)?;
        Some((shape, nodes))
    });
    known.ok_or_else(|| {
        let what = match kind {
            4 => "is a tetrahedron, so the mesh is 3D".into(),
            5..=7 | 11..=14 | 17..=19 | 29..=31 => "is a solid, so the mesh is 3D".into(),
            _ => format!("has the type {kind}, which is no line, triangle or quadrilateral"),
        };
        Error::input(format!("element {number} {what}"))
            .help("mesh a plane surface with `gmsh -2`; a 3D case needs a [grid]")
    })
}

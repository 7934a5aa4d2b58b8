//! Gmsh's types of element. Whatever its order, an element lists its corners first.

use active_flux_formula::text::Error;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Point,
    Line,
    Triangle,
    Quadrilateral,
    Solid,
}

/// The shape and the number of nodes of a type.
pub(super) fn shape_and_nodes(kind: i64) -> Option<(Shape, u8)> {
    #[rustfmt::skip]
    const TYPES: [(Shape, &[(i64, u8)]); 5] = [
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
        (Shape::Solid, &[
            (4, 4), (5, 8), (6, 6), (7, 5), (11, 10), (12, 27), (13, 18), (14, 14), (17, 20), (18, 15),
            (19, 13), (29, 20), (30, 35), (31, 56),
        ]),
    ];
    TYPES.into_iter().find_map(|(shape, types)| {
        let &(_, nodes) = types.iter().find(|(other, _)| *other == kind)?;
        Some((shape, nodes))
    })
}

/// For a solid, or a type that is unknown.
pub(super) fn refusal(number: u64, kind: i64) -> Error {
    let what = match (kind, shape_and_nodes(kind)) {
        (4, _) => "is a tetrahedron, so the mesh is 3D".into(),
        (_, Some(_)) => "is a solid, so the mesh is 3D".into(),
        (_, None) => format!("has the type {kind}, which is no line, triangle or quadrilateral"),
    };
    Error::input(format!("element {number} {what}"))
        .help("mesh a plane surface with `gmsh -2`; a 3D case needs a [grid]")
}

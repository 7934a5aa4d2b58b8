//! Files that Gmsh itself writes are tested through the program, in `tests/`.

use active_flux::Boundary;
use active_flux_formula::text::{Error, Result};
use active_flux_triangles::Mesh;
use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;

const VERSION_2: &str = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n1 7 \"open air\"\n\
    $EndPhysicalNames\n$Nodes\n5\n10 0 0 0\n20 1 0 0\n99 5 5 5\n30 1 1 0\n40 0 1 0\n$EndNodes\n$Elements\n4\n\
    1 15 2 0 1 99\n2 1 2 7 1 10 20\n3 2 2 8 1 10 20 30\n4 2 2 8 1 10 40 30\n$EndElements\n";

const VERSION_4: &str = "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n1 7 \"open air\"\n\
    $EndPhysicalNames\n$Entities\n0 1 0 0\n1 0 0 0 1 0 0 1 -7 0\n$EndEntities\n$Nodes\n1 4 10 40\n2 1 0 4\n\
    10\n20\n30\n40\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n$EndNodes\n$Elements\n2 3 2 4\n1 1 1 1\n2 10 20\n2 1 2 2\n\
    3 10 20 30\n4 10 40 30\n$EndElements\n";

/// Two squares side by side that share no node, periodic along x. The second is of second order.
const APART: &str = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n8\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n\
    5 1 1e-8 0\n6 2 0 0\n7 2 1 0\n8 1 1 0\n$EndNodes\n$Elements\n2\n1 3 2 0 1 1 2 3 4\n\
    2 16 2 0 2 5 6 7 8 9 10 11 12\n$EndElements\n$Periodic\n1\n1 2 4\n\
    Affine 1 0 0 2 0 1 0 0 0 0 1 0 0 0 0 1\n2\n6 1\n7 4\n$EndPeriodic\n";

/// The first mesh as a binary file of format 2.2, with the most significant byte first.
fn big_endian() -> Vec<u8> {
    let integers = |numbers: &[i32]| numbers.iter().flat_map(|it| it.to_be_bytes()).collect_vec();
    let node = |(number, [x, y]): (i32, [f64; 2])| {
        [
            integers(&[number]),
            [x, y, 0.0].map(f64::to_be_bytes).concat(),
        ]
        .concat()
    };
    let nodes = [
        (10, [0.0, 0.0]),
        (20, [1.0, 0.0]),
        (30, [1.0, 1.0]),
        (40, [0.0, 1.0]),
    ];
    let parts: [&[u8]; 7] = [
        b"$MeshFormat\n2.2 1 8\n",
        &integers(&[1]),
        b"\n$EndMeshFormat\n$PhysicalNames\n1\n1 7 \"open air\"\n$EndPhysicalNames\n$Nodes\n4\n",
        &nodes.map(node).concat(),
        b"\n$EndNodes\n$Elements\n3\n",
        &integers(&[1, 1, 1, 2, 7, 10, 20, 2, 2, 0, 3, 10, 20, 30, 4, 10, 40, 30]),
        b"\n$EndElements\n",
    ];
    parts.concat()
}

fn samples() -> Vec<Vec<u8>> {
    let windows = format!("\u{feff}{}", VERSION_4.replace('\n', "\r\n"));
    vec![
        VERSION_2.into(),
        VERSION_4.into(),
        windows.into(),
        VERSION_2.replace('\n', "\r").into(),
        big_endian(),
    ]
}

fn read(bytes: &[u8]) -> Result<Mesh> {
    let file = MeshFile::parse(bytes)?;
    let lines = file.groups.values().flatten();
    let sides = lines.map(|&line| (line, Boundary::Absorbing));
    Ok(file.mesh(&sides.collect_vec())?.mesh)
}

#[test]
fn each_format_gives_the_same_mesh() {
    for bytes in samples() {
        let mesh = read(&bytes).unwrap();
        assert_eq!(
            mesh.vertices(),
            [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]
        );
        assert_eq!(mesh.triangles(), [[0, 1, 2], [0, 2, 3]]);
        let open = mesh.boundary().filter(|side| side.2 == Boundary::Absorbing);
        assert_eq!(open.collect_vec(), [(0, 0, Boundary::Absorbing)]);
        assert_eq!(
            MeshFile::parse(&bytes).unwrap().groups.keys().collect_vec(),
            ["open air"]
        );
    }
}

#[test]
fn seams_and_periodic_sides_are_joined_and_fit() {
    let mesh = read(APART.as_bytes()).unwrap();
    let normals = mesh
        .boundary()
        .map(|(it, side, _)| mesh.triangle(it).normal(side));
    assert_eq!(normals.map(|[x, _]| x).collect_vec(), [0.0; 4]);
    assert_eq!(mesh.vertices()[4], mesh.vertices()[1]);
    // 4 vertices, 8 edges and 4 triangles.
    assert_eq!(mesh.site_count(), 16);
}

#[test]
fn a_periodic_curve_may_leave_its_ends_to_the_points() {
    let text = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n6\n1 0 0 0\n2 1 0 0\n3 1 2 0\n4 0 2 0\n\
        5 0 1 0\n6 1 1 0\n$EndNodes\n$Elements\n2\n1 3 0 1 2 6 5\n2 3 0 5 6 3 4\n$EndElements\n\
        $Periodic\n3\n0 2 1\n1\n2 1\n0 3 4\n1\n3 4\n1 2 4\n1\n6 5\n$EndPeriodic\n";
    assert_eq!(read(text.as_bytes()).unwrap().boundary().count(), 2);
}

#[test]
fn a_quadrilateral_is_cut_along_its_better_diagonal_from_any_corner() {
    let rhombus = [[0.0, -1.0], [3.0, 0.0], [0.0, 1.0], [-3.0, 0.0]];
    let dart = [[0.0, -9.0], [1.0, 1.0], [0.0, 0.0], [-1.0, 1.0]];
    let flat = [[0.0, -9.0], [1.0, 0.0], [0.0, 0.0], [-1.0, 0.0]];
    for (mut corners, turns, is_reversed) in
        itertools::iproduct!([rhombus, dart, flat], 0..4, [false, true])
    {
        corners.rotate_left(turns);
        if is_reversed {
            corners.reverse();
        }
        for half in geometry::halves(corners).unwrap() {
            let on_axis = half.iter().filter(|&&corner| corners[corner][0] == 0.0);
            assert_eq!(on_axis.count(), 2, "{corners:?}");
        }
    }
}

#[test]
fn a_fault_is_named_with_its_place() {
    for (text, from, to, message) in [
        (
            VERSION_2,
            "$Nodes\n5",
            "$Nodes\n18446744073709551615",
            "in line 15, there is `$EndNodes` where the number of a node",
        ),
        (
            VERSION_4,
            "2 1 0 4",
            "2 1 0 999999999999",
            "there is `$EndNodes` where",
        ),
        (
            VERSION_4,
            "1 4 10 40",
            "1 5 10 40",
            "after 4 items, but its header counts 5",
        ),
        (
            VERSION_2,
            "$Elements\n4",
            "$Elements\n3",
            "there is `4` where `$EndElements` should be",
        ),
        (
            VERSION_2,
            "99 5 5 5",
            "30 5 5 5",
            "two nodes have the number 30",
        ),
        (
            VERSION_2,
            "10 40 30",
            "10 41 30",
            "element 4 has the node 41, which is not listed",
        ),
        (
            VERSION_2,
            "40 0 1 0",
            "40 0 nan 0",
            "node 40 has the coordinate NaN",
        ),
        (
            VERSION_2,
            "40 0 1 0",
            "40 0 1 1",
            "the mesh is 3D: element 4",
        ),
        (
            VERSION_2,
            "40 0 1 0",
            "40 0.5 0.5 0",
            "element 4, near (0, 0), is a degenerate triangle",
        ),
        (
            VERSION_2,
            "40 0 1 0",
            "40 1 0.5 0",
            "elements 3, 4, near (0, 0), overlap",
        ),
        (
            VERSION_2,
            "1 15 2 0 1 99",
            "1 2 2 8 1 10 20 30",
            "elements 1, 3, 4, near (0, 0), are three triangles on one edge",
        ),
        (
            VERSION_2,
            "7 1 10 20",
            "7 1 20 40",
            "element 2 is a line of a physical curve, but no",
        ),
        (
            APART,
            "1 2 3 4\n",
            "1 2 4 3\n",
            "element 1, near (0, 0), is a quadrilateral with no area, or with sides that cross",
        ),
        (
            APART,
            "5 1 1e-8 0",
            "5 1 0.3 0",
            "and their nodes do not match",
        ),
        (
            APART,
            "6 1\n7 4",
            "6 4\n7 1",
            "only a translation can be joined",
        ),
        (
            APART,
            "Affine 1",
            "Affine -1",
            "only a translation can be joined",
        ),
        (APART, "2 16 2", "2 99 2", "element 2 has the type 99"),
        (
            VERSION_4,
            "4.1 0",
            "4 0",
            "format 4\n  help: save it with `-format msh41`",
        ),
    ] {
        let error = read(text.replace(from, to).as_bytes())
            .err()
            .unwrap()
            .to_string();
        assert!(error.contains(message), "{error}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(20_000))]

    #[test]
    fn any_damage_gives_a_sound_mesh_or_a_refusal(
        mut bytes in select([samples(), vec![APART.into()]].concat()),
        edits in prop::collection::vec((any::<Index>(), 0..5_usize, prop_oneof![
            "[0-9 \n$.e-]{0,4}".prop_map(String::into_bytes),
            Just(b"99999999999999999".to_vec()),
            prop::collection::vec(any::<u8>(), 0..5),
        ]), 1..4),
    ) {
        for (place, removed, inserted) in edits {
            let start = place.index(bytes.len() - removed);
            bytes.splice(start..start + removed, inserted);
        }
        match read(&bytes) {
            Ok(mesh) => prop_assert!(mesh.smallest_inradius() > 0.0),
            Err(error) => prop_assert!(matches!(error, Error::Input(_))),
        }
    }
}

//! Files that Gmsh itself writes are tested through the program, in `tests/`.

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

/// The same mesh as a binary file of format 2.2, with the most significant byte first.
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
    file.mesh(&lines.map(|&line| (line, Boundary::Absorbing)).collect_vec())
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
        mut bytes in select(samples()),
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

//! The triangles and the named curves of a file, with its nodes numbered from 0.

use std::collections::{BTreeMap, HashMap};

use active_flux_formula::text::{Error, Result, Short};
use active_flux_triangles::Point;
use itertools::Itertools;

use super::geometry::{halves, position};
use super::periodic::PeriodicCurve;
use super::scanner::damaged;
use super::sections::Sections;

/// Some 35 million triangles as text. The file is held in memory while it is read.
pub const MAX_MEBIBYTES: u64 = 2048;

/// The triangles of a file and their vertices, both in the file's order. A quadrilateral gives two.
pub struct MeshFile {
    pub(super) vertices: Vec<Point>,
    pub(super) triangles: Vec<[u32; 3]>,
    /// The number that each triangle has in the file.
    pub numbers: Vec<u64>,
    /// The surface that each triangle is part of.
    pub(super) surfaces: Vec<i64>,
    /// The physical curves by name, or by number if they have none.
    pub groups: BTreeMap<String, Vec<Line>>,
    /// The names of the other physical groups.
    pub other_groups: Vec<String>,
    pub(super) periodic_curves: Vec<PeriodicCurve>,
}

/// An element of a physical curve.
#[derive(Clone, Copy)]
pub struct Line {
    /// The number that it has in the file.
    pub number: u64,
    /// There are none if it has a node that no triangle has.
    pub ends: Option<[u32; 2]>,
}

impl MeshFile {
    /// Reads the content of a file.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        Self::of_sections(Sections::read(bytes)?)
    }

    pub(super) fn of_sections(file: Sections) -> Result<Self> {
        if file.faces.is_empty() {
            return Err(Error::input("the file has no triangles").help(
                "mesh it with `gmsh -2`; Gmsh saves only what is in a physical group, if there is one, \
                 so add a `Physical Surface` too",
            ));
        }
        let mut places = HashMap::new();
        for (place, (number, _)) in file.nodes.iter().enumerate() {
            if places.insert(*number, place).is_some() {
                return Err(damaged(format!("two nodes have the number {number}")));
            }
        }
        let place = |element: u64, node: u64| {
            let cause = || format!("element {element} has the node {node}, which is not listed");
            places.get(&node).copied().ok_or_else(|| damaged(cause()))
        };

        let mut is_used = vec![false; file.nodes.len()];
        let (mut triangles, mut numbers, mut surfaces) = (Vec::new(), Vec::new(), Vec::new());
        for face in &file.faces {
            let [a, b, c, d] = face.corners.map(|node| place(face.number, node));
            let corners = [a?, b?, c?, d?];
            corners.iter().for_each(|&corner| is_used[corner] = true);
            triangles.extend(as_triangles(face.number, corners, &file.nodes)?);
            numbers.resize(triangles.len(), face.number);
            surfaces.resize(triangles.len(), face.surface);
        }
        let (mut vertex, mut positions) = (vec![None; is_used.len()], Vec::new());
        for place in is_used.into_iter().positions(|is_used| is_used) {
            vertex[place] = Some(positions.len() as u32);
            positions.push(file.nodes[place].1);
        }
        let renumbered = |corners: [usize; 3]| corners.map(|place| vertex[place].unwrap_or(0));
        let triangles = triangles.into_iter().map(renumbered).collect_vec();
        require_plane(&positions, &triangles, &numbers)?;

        let (curves, others): (BTreeMap<_, _>, _) = file
            .names
            .into_iter()
            .partition(|((dimension, _), _)| *dimension == 1);
        let mut groups =
            BTreeMap::from_iter(curves.values().map(|name| (name.clone(), Vec::new())));
        for &(number, [a, b], group) in &file.lines {
            let ends = vertex[place(number, a)?].zip(vertex[place(number, b)?]);
            let name = (curves.get(&(1, group)).cloned()).unwrap_or_else(|| group.to_string());
            let ends = ends.map(Into::into);
            groups.entry(name).or_default().push(Line { number, ends });
        }
        Ok(Self {
            vertices: positions.into_iter().map(|[x, y, _]| [x, y]).collect(),
            triangles,
            numbers,
            surfaces,
            groups,
            other_groups: others.into_values().collect(),
            periodic_curves: PeriodicCurve::all(&file.links, |node| vertex[*places.get(&node)?]),
        })
    }
}

/// A face whose corners are places among the nodes. A quadrilateral with a side of no length is a triangle.
fn as_triangles(
    number: u64,
    corners @ [a, b, c, d]: [usize; 4],
    nodes: &[(u64, [f64; 3])],
) -> Result<Vec<[usize; 3]>> {
    if c == d || d == a {
        return Ok(vec![[a, b, c]]);
    } else if a == b || b == c {
        return Ok(vec![[a, c, d]]);
    }
    let positions = corners.map(|place| nodes[place].1);
    let in_plane = positions.map(|[x, y, _]| [x, y]);
    let Some(halves) = halves(in_plane) else {
        require_plane(&positions, &[[0, 1, 2], [0, 2, 3]], &[number; 2])?;
        return Err(Error::input(format!(
            "element {number}, near {}, is a quadrilateral with no area, or with sides that cross",
            position(in_plane[0])
        ))
        .help("mesh it again with smaller elements, or without `Recombine`"));
    };
    Ok(halves.map(|half| half.map(|corner| corners[corner])).into())
}

fn require_plane(positions: &[[f64; 3]], triangles: &[[u32; 3]], numbers: &[u64]) -> Result {
    let first = positions[0];
    let offsets = positions
        .iter()
        .flat_map(|it| [0, 1].map(|axis| (it[axis] - first[axis]).abs()));
    let tolerance = 1e-9 * offsets.fold(first[2].abs(), f64::max);
    for (corners, number) in triangles.iter().zip(numbers) {
        let mut heights = corners.iter().map(|&vertex| positions[vertex as usize][2]);
        if let Some(z) = heights.find(|z| (z - first[2]).abs() > tolerance) {
            let cause = format!(
                "the mesh is 3D: element {number} has a node at z = {}, and another node is at z = {}",
                Short(z),
                Short(first[2])
            );
            return Err(Error::input(cause)
                .help("draw it in the plane of x and y; triangles run only in 2D"));
        }
    }
    Ok(())
}

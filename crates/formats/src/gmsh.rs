//! Meshes in Gmsh's formats 2.2 and 4.1, as text or binary.

mod arrays;
mod elements;
mod outline;
mod periodic;
mod quadrilaterals;
mod scanner;
mod seams;
mod sections;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap, HashSet};

use active_flux::Boundary;
use active_flux_formula::text::{Error, Result, Short};
use active_flux_triangles::{Fault, MAX_VALENCE, Mesh, Point};
use itertools::Itertools;

use outline::Outline;
use periodic::PeriodicCurve;
use sections::Sections;

/// Some 35 million triangles as text. The file is held in memory while it is read.
pub const MAX_MEBIBYTES: u64 = 2048;

/// The triangles of a file and their vertices, both in the file's order. A quadrilateral gives two.
pub struct MeshFile {
    vertices: Vec<Point>,
    triangles: Vec<[u32; 3]>,
    /// The number that each triangle has in the file.
    pub numbers: Vec<u64>,
    /// The surface that each triangle is part of.
    surfaces: Vec<i64>,
    /// The physical curves by name, or by number if they have none.
    pub groups: BTreeMap<String, Vec<Line>>,
    /// The names of the other physical groups.
    pub other_groups: Vec<String>,
    periodic_curves: Vec<PeriodicCurve>,
}

/// A mesh whose periodic sides and touching surfaces are joined.
pub struct Joined {
    /// The triangles and their neighbours.
    pub mesh: Mesh,
    /// The [unordered] ends of both edges of each join.
    pub edges: HashSet<[u32; 2]>,
    /// On those that were not.
    pub warnings: Vec<String>,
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

    fn of_sections(file: Sections) -> Result<Self> {
        if file.faces.is_empty() {
            return Err(Error::input("the file has no triangles").help(
                "mesh it with `gmsh -2`; Gmsh saves only what is in a physical group, if there is one, \
                 so add a `Physical Surface` too",
            ));
        }
        let mut places = HashMap::new();
        for (place, (number, _)) in file.nodes.iter().enumerate() {
            if places.insert(*number, place).is_some() {
                return Err(scanner::damaged(format!(
                    "two nodes have the number {number}"
                )));
            }
        }
        let place = |element: u64, node: u64| {
            let lacking = || {
                scanner::damaged(format!(
                    "element {element} has the node {node}, which is not listed"
                ))
            };
            places.get(&node).copied().ok_or_else(lacking)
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
        let (mut count, nodes) = (0.., file.nodes.iter().zip(&is_used));
        let vertex = is_used
            .iter()
            .map(|&is_used| is_used.then(|| count.next()).flatten())
            .collect_vec();
        let positions = nodes
            .filter_map(|((_, position), &is_used)| is_used.then_some(*position))
            .collect_vec();
        let triangles = triangles
            .into_iter()
            .map(|corners| corners.map(|place| vertex[place].unwrap_or(0)))
            .collect_vec();
        require_plane(&positions, &triangles, &numbers)?;

        let curves = file
            .names
            .iter()
            .filter(|((dimension, _), _)| *dimension == 1);
        let mut groups: BTreeMap<_, Vec<_>> =
            curves.map(|(_, name)| (name.clone(), Vec::new())).collect();
        for &(number, [a, b], group) in &file.lines {
            let ends = vertex[place(number, a)?].zip(vertex[place(number, b)?]);
            let name = file
                .names
                .get(&(1, group))
                .cloned()
                .unwrap_or_else(|| group.to_string());
            groups.entry(name).or_default().push(Line {
                number,
                ends: ends.map(Into::into),
            });
        }
        let others = file
            .names
            .into_iter()
            .filter(|((dimension, _), _)| *dimension != 1);
        Ok(Self {
            vertices: positions.into_iter().map(|[x, y, _]| [x, y]).collect(),
            triangles,
            numbers,
            surfaces,
            groups,
            other_groups: others.map(|(_, name)| name).collect(),
            periodic_curves: PeriodicCurve::all(&file.links, |node| vertex[*places.get(&node)?]),
        })
    }

    /// Joins the triangles. The boundary is a wall but for the `sides`, which are never joined.
    pub fn mesh(&self, sides: &[(Line, Boundary)]) -> Result<Joined> {
        let apart = self.by_shared_nodes(self.vertices.clone(), sides)?;
        let named = sides.iter().filter_map(|(line, _)| line.ends);
        let mut outline = Outline::new(&apart, &named.map(unordered).collect());
        let mut warning = None;
        for curve in &self.periodic_curves {
            warning = warning.or(curve.join(&mut outline)?);
        }
        let warnings = warning.into_iter().chain(seams::join(self, &mut outline)?);
        let (joins, edges) = (outline.joins(), outline.joined_ends());
        let mesh = match joins.is_empty() {
            true => apart,
            false => (self.by_shared_nodes(outline.fitted_vertices(), sides)?).with_joins(&joins),
        };
        Ok(Joined {
            mesh,
            edges,
            warnings: warnings.collect(),
        })
    }

    fn by_shared_nodes(&self, vertices: Vec<Point>, sides: &[(Line, Boundary)]) -> Result<Mesh> {
        let stray = |line: &Line| {
            let cause = "is a line of a physical curve, but no triangle's side";
            Error::input(format!("element {} {cause}", line.number)).help(
                "put each surface into a `Physical Surface`, and embed a free curve with \
                 `Curve{..} In Surface{..}`",
            )
        };
        let edges = sides
            .iter()
            .map(|(line, kind)| Ok((line.ends.ok_or_else(|| stray(line))?, *kind)));
        let edges: Vec<_> = edges.collect::<Result<_>>()?;
        let refusal = |triangles: &[usize], cause: &str, help: &str| {
            let near = position(self.vertices[self.triangles[triangles[0]][0] as usize]);
            let numbers = triangles
                .iter()
                .map(|&it| self.numbers[it])
                .sorted()
                .join(", ");
            let noun = if triangles.len() == 1 {
                "element"
            } else {
                "elements"
            };
            Error::input(format!("{noun} {numbers}, near {near}, {cause}"))
                .help(format!("{help}, and mesh it again"))
        };
        Mesh::new(vertices, self.triangles.clone(), &edges).map_err(|fault| match fault {
            Fault::Degenerate(triangle) => refusal(
                &[triangle],
                "is a degenerate triangle: it has no area",
                "remove points that coincide or curves that touch",
            ),
            Fault::Branching(triangles) => refusal(
                &triangles,
                "are three triangles on one edge",
                "remove surfaces that overlap, or join them with `BooleanFragments`",
            ),
            Fault::Folded(triangles) => refusal(
                &triangles,
                "overlap",
                "remove surfaces that overlap and curves that cross",
            ),
            Fault::Crowded(triangle) => refusal(
                &[triangle],
                &format!("has a node with more than {MAX_VALENCE} triangles"),
                "allow nodes inside the surface",
            ),
            Fault::StrayEdge(edge) => stray(&sides[edge].0),
        })
    }
}

/// The ends of an edge, whichever way it runs.
pub fn unordered([a, b]: [u32; 2]) -> [u32; 2] {
    [a.min(b), a.max(b)]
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
    let Some(halves) = quadrilaterals::halves(in_plane) else {
        require_plane(&positions, &[[0, 1, 2], [0, 2, 3]], &[number; 2])?;
        return Err(Error::input(format!(
            "element {number}, near {}, is a quadrilateral with no area, or with sides that cross",
            position(in_plane[0])
        ))
        .help("mesh it again with smaller elements, or without `Recombine`"));
    };
    Ok(halves.map(|half| half.map(|corner| corners[corner])).into())
}

/// A position for a message.
pub fn position([x, y]: Point) -> String {
    format!("({:.6}, {:.6})", Short(x), Short(y))
}

fn require_plane(positions: &[[f64; 3]], triangles: &[[u32; 3]], numbers: &[u64]) -> Result {
    let first = positions[0];
    let offsets = positions
        .iter()
        .flat_map(|it| [0, 1].map(|axis| (it[axis] - first[axis]).abs()));
    let tolerance = 1e-9 * offsets.fold(first[2].abs(), f64::max);
    let heights = |corners: &[u32; 3]| corners.map(|vertex| positions[vertex as usize][2]);
    for (corners, number) in triangles.iter().zip(numbers) {
        if let Some(z) = heights(corners)
            .into_iter()
            .find(|z| (z - first[2]).abs() > tolerance)
        {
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

//! From a file's triangles to a mesh, in which they know their neighbours.

use std::collections::HashSet;

use active_flux::Boundary;
use active_flux_formula::text::{Error, Result};
use active_flux_triangles::{Fault, MAX_VALENCE, Mesh, Point};
use itertools::Itertools;

use super::file::{Line, MeshFile};
use super::geometry::{position, unordered};
use super::outline::Outline;
use super::seams;

/// A mesh whose periodic sides and touching surfaces are joined.
pub struct Joined {
    /// The triangles and their neighbours.
    pub mesh: Mesh,
    /// The [unordered] ends of both edges of each join.
    pub edges: HashSet<[u32; 2]>,
    /// On those that were not.
    pub warnings: Vec<String>,
}

impl MeshFile {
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
        let edge = |(line, kind): &(Line, _)| Ok((line.ends.ok_or_else(|| stray(line))?, *kind));
        let edges: Vec<_> = sides.iter().map(edge).collect::<Result<_>>()?;
        let refusal = |triangles: &[usize], cause: &str, help: &str| {
            let near = position(self.vertices[self.triangles[triangles[0]][0] as usize]);
            let mut numbers = triangles.iter().map(|&it| self.numbers[it]).sorted();
            let numbers = numbers.join(", ");
            let plural = if triangles.len() == 1 { "" } else { "s" };
            Error::input(format!("element{plural} {numbers}, near {near}, {cause}"))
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

//! Joining the curves that a file calls periodic.
//!
//! Gmsh also uses those to mesh one curve or surface like another, so not all are sides of a period.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use active_flux_formula::text::{Error, Result};
use itertools::Itertools;

use super::geometry::position;
use super::outline::Outline;
use super::sections::Link;

/// A curve whose mesh is the image of another's.
pub(super) struct PeriodicCurve {
    /// Its number in the file, and that of the other.
    curves: [i64; 2],
    /// Each of its vertices, with the vertex on the other.
    pairs: Vec<[u32; 2]>,
    /// The periodic points, unless it lists one. Some writers have its ends only among those.
    ends: Option<Rc<HashSet<u32>>>,
    /// Whether the file's matrix turns, mirrors or scales it.
    is_turned: bool,
    /// Whether it only comes with the copy of a surface's mesh.
    is_of_surface: bool,
}

impl PeriodicCurve {
    /// `vertex` finds the nodes that a triangle has.
    pub fn all(links: &[Link], vertex: impl Fn(u64) -> Option<u32>) -> Vec<Self> {
        let of_dimension = |dimension| links.iter().filter(move |it| it.dimension == dimension);
        let points = of_dimension(0).flat_map(|it| it.nodes.concat());
        let points = Rc::new(HashSet::from_iter(points.filter_map(&vertex)));
        let is_point = |node: u64| vertex(node).is_some_and(|it| points.contains(&it));
        let bits = |link: &Link| Vec::from_iter(link.affine.iter().map(|it| it.to_bits()));
        let of_surfaces: HashSet<_> = of_dimension(2).map(bits).collect();
        let curve = |link: &Link| Self {
            curves: link.entities,
            pairs: (link.nodes.iter())
                .filter_map(|&[own, other]| Some([vertex(own)?, vertex(other)?]))
                .collect(),
            ends: (!link.nodes.iter().any(|it| is_point(it[0]))).then(|| Rc::clone(&points)),
            is_turned: ([0, 1, 4, 5].into_iter().zip([1.0, 0.0, 0.0, 1.0])).any(|(n, unit)| {
                link.affine
                    .get(n)
                    .is_some_and(|it| (it - unit).abs() > 1e-6)
            }),
            is_of_surface: of_surfaces.contains(&bits(link)),
        };
        of_dimension(1).map(curve).collect()
    }

    /// Joins its edges, and gives a warning if one is left as a wall that the case has not asked for.
    pub fn join(&self, outline: &mut Outline) -> Result<Option<String>> {
        let Some(&first) = self.pairs.first() else {
            return Ok(None);
        };
        let [from, to] = first.map(|vertex| outline.position(vertex));
        let (shift, mut left) = ([to[0] - from[0], to[1] - from[1]], None);
        let is_translation = !self.is_turned
            && self.pairs.iter().all(|&pair| {
                let edges = outline.edges_at(pair[0]);
                edges.is_empty() || edges.iter().any(|&it| outline.leads_to(pair, shift, it))
            });
        for (edge, image) in self.edges_with_images(outline) {
            let named = [Some(edge), image].into_iter().flatten();
            let named = named.filter(|&it| outline.edges[it].is_named).count();
            let reason = match (image, named) {
                (None, 1) | (_, 2) => continue,
                (None, _) => "the other curve is not on the boundary",
                (_, 1) => "[boundary] gives the other curve a kind",
                (Some(image), _) if is_translation && outline.faces(edge, image, shift) => {
                    match outline.join(edge, image, shift) {
                        true => continue,
                        false => "one of them is joined to a third",
                    }
                }
                _ if self.is_of_surface => continue,
                _ if is_translation => "they face the same way",
                _ => return Err(self.no_translation(outline, edge)),
            };
            let wall = image.filter(|_| outline.edges[edge].is_named);
            left = Some((wall.unwrap_or(edge), reason));
        }
        let [own, other] = self.curves;
        Ok(left.map(|(wall, reason)| {
            format!(
                "the periodic curves {own} and {other} are not joined, so the side at {} is a wall: {reason}",
                position(outline.middle(wall))
            )
        }))
    }

    /// Its edges on the boundary, each with the one on the other curve if that is on the boundary too.
    fn edges_with_images(&self, outline: &Outline) -> Vec<(usize, Option<usize>)> {
        let images: HashMap<_, _> = self.pairs.iter().map(|&[own, it]| (own, it)).collect();
        let with_image = |&edge: &usize| {
            let ends = outline.edges[edge].ends;
            let is_own =
                |it| images.contains_key(it) || self.ends.iter().any(|ends| ends.contains(it));
            let [start, end] = ends.map(|it| images.get(&it).copied());
            let is_image = |other: &&usize| match (start, end, outline.edges[**other].ends) {
                (Some(start), Some(end), ends) => ends == [end, start] || ends == [start, end],
                (_, _, [first, last]) => end == Some(first) || start == Some(last),
            };
            let image = outline.edges_at(start.or(end)?).iter().find(is_image);
            ends.iter().all(is_own).then_some((edge, image.copied()))
        };
        let edges = self.pairs.iter().flat_map(|it| outline.edges_at(it[0]));
        edges.unique().filter_map(with_image).collect()
    }

    fn no_translation(&self, outline: &Outline, edge: usize) -> Error {
        let ([own, other], near) = (self.curves, position(outline.middle(edge)));
        Error::input(format!(
            "the periodic curves {own} and {other}, near {near}, are turned or mirrored against each other, \
             and only a translation can be joined"
        ))
        .help(
            "give `Periodic Curve` a `Translate`, or mesh the whole shape; to keep the curves as \
             sides, name their physical curves in [boundary]",
        )
    }
}

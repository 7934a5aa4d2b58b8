//! Where triangles touch without sharing their nodes.
//!
//! Surfaces that were meshed apart are joined there, and a crack that was cut on purpose stays.

use std::cell::LazyCell;
use std::collections::{HashMap, HashSet};

use active_flux_formula::text::{Error, Result};
use active_flux_triangles::Point;
use itertools::Itertools;

use super::file::MeshFile;
use super::geometry::{position, unordered};
use super::outline::Outline;

/// The widest gap that counts as none, as a share of the length of an edge.
const GAP: f64 = 1e-6;
const NO_SHIFT: Point = [0.0; 2];
const FRAGMENTS: &str = "join the surfaces with `Coherence` or `BooleanFragments`";

/// An edge with a triangle right behind it.
#[derive(Clone, Copy)]
struct Contact {
    edge: usize,
    triangle: usize,
    /// The edge of that triangle whose nodes coincide with this one's.
    facing: Option<usize>,
}

/// Joins what it can, and gives a warning if a boundary is left that may not be meant.
pub(super) fn join(file: &MeshFile, outline: &mut Outline) -> Result<Option<String>> {
    let unjoined = (0..outline.edges.len()).filter(|&edge| outline.partner(edge).is_none());
    let contacts = Vec::from_iter(unjoined.filter_map(|edge| contact(outline, edge)));
    let (tipped, groups) = (tipped(outline, &contacts), LazyCell::new(|| groups(file)));
    let mut warning = None;
    for &contact in &contacts {
        let Contact { edge, triangle, .. } = contact;
        let [a, b] = [outline.edges[edge].triangle, triangle].map(|it| file.numbers[it]);
        let place = position(outline.middle(edge));
        let touching = format!("elements {a} and {b} touch or overlap at {place}");
        let Some(facing) = contact.facing else {
            if !outline.edges[edge].is_named {
                return Err(mismatch(touching));
            }
            warning.get_or_insert_with(|| kept(touching, "[boundary] names it"));
            continue;
        };
        let faces = [edge, facing].map(|it| &outline.edges[it]);
        let [own, other] = faces.map(|it| groups.get(&unordered(it.ends)));
        // Any one of these may be chance. Gmsh's plugin puts both faces of a crack into a physical curve.
        let signs_of_crack = [
            tipped.contains(&edge),
            own.and(other).is_some(),
            file.surfaces[faces[0].triangle] == file.surfaces[faces[1].triangle],
        ];
        let is_crack = signs_of_crack.into_iter().filter(|&sign| sign).count() >= 2;
        let mut common =
            (own.into_iter().flatten()).filter(|it| other.is_some_and(|all| all.contains(it)));
        let reason = match (faces.iter().any(|it| it.is_named), is_crack, common.next()) {
            (true, true, _) => continue,
            (true, false, _) => "[boundary] names it",
            (false, true, _) => "that is a crack",
            (false, false, Some(group)) => return Err(ambiguous(touching, group)),
            (false, false, None) if outline.join(edge, facing, NO_SHIFT) => continue,
            (false, false, None) => return Err(mismatch(touching)),
        };
        warning.get_or_insert_with(|| kept(touching, reason));
    }
    require_no_chord(file, outline, &contacts).map(|()| warning)
}

fn contact(outline: &Outline, edge: usize) -> Option<Contact> {
    let (middle, normal) = (outline.middle(edge), outline.normal(edge));
    let behind = [0, 1].map(|axis| middle[axis] + GAP * normal[axis]);
    let (triangle, _) = outline.mesh.locate(behind, 0.0)?;
    let corners = outline.mesh.triangles()[triangle];
    let mut others = corners.iter().flat_map(|&corner| outline.edges_at(corner));
    let is_screen = (outline.edges[edge].ends.iter()).all(|end| corners.contains(end));
    (!is_screen).then(|| Contact {
        edge,
        triangle,
        facing: others
            .find(|&&it| outline.faces(edge, it, NO_SHIFT))
            .copied(),
    })
}

/// The edges of the seams that end in a tip, which is a vertex that both faces share.
fn tipped(outline: &Outline, contacts: &[Contact]) -> HashSet<usize> {
    let facing = contacts.iter().filter_map(|it| Some((it.edge, it.facing?)));
    let facing: HashMap<_, _> = facing.collect();
    let ends = |edge: usize| outline.edges[edge].ends;
    let shared = |(&edge, &other): (&usize, &usize)| {
        ends(edge).map(|end| ends(other).contains(&end).then_some(end))
    };
    let tips = facing.iter().flat_map(shared).flatten();
    let (mut pending, mut found) = (Vec::from_iter(tips), HashSet::new());
    while let Some(vertex) = pending.pop() {
        for &edge in outline.edges_at(vertex) {
            if let Some(&other) = facing.get(&edge).filter(|_| found.insert(edge)) {
                pending.extend([ends(edge), ends(other)].concat());
            }
        }
    }
    found
}

/// The physical curves of each edge that has any.
fn groups(file: &MeshFile) -> HashMap<[u32; 2], Vec<&str>> {
    let edges = file.groups.iter().flat_map(|(name, lines)| {
        let ends = lines.iter().filter_map(|line| line.ends);
        ends.map(|ends| (unordered(ends), name.as_str()))
    });
    edges.into_group_map()
}

/// Along a curve, a coarser surface touches a finer one only with the ends of its edges.
fn require_no_chord(file: &MeshFile, outline: &Outline, contacts: &[Contact]) -> Result {
    let mesh = outline.mesh;
    let is_known = |edge: usize| outline.edges[edge].is_named || outline.partner(edge).is_some();
    let known = (0..outline.edges.len()).filter(|&edge| is_known(edge));
    let known = known.chain(contacts.iter().map(|contact| contact.edge));
    let known: HashSet<_> = known.flat_map(|edge| outline.edges[edge].ends).collect();
    let touches = |vertex: u32| {
        let position = outline.position(vertex);
        let is_foreign = |(triangle, _): (usize, _)| !mesh.triangles()[triangle].contains(&vertex);
        !known.contains(&vertex)
            && (mesh.locate(position, 0.0).is_some_and(is_foreign)
                || mesh.boundary_at(position, GAP).len() > outline.edges_at(vertex).len())
    };
    match (outline.edges.iter()).find(|edge| edge.ends.into_iter().all(touches)) {
        Some(edge) => Err(mismatch(format!(
            "element {} touches or overlaps others at {}",
            file.numbers[edge.triangle],
            position(outline.position(edge.ends[0]))
        ))),
        None => Ok(()),
    }
}

fn mismatch(touching: String) -> Error {
    Error::input(format!("{touching}, and their nodes do not match there")).help(format!(
        "{FRAGMENTS}, and mesh it again; for a screen, name both of its faces in [boundary]"
    ))
}

fn ambiguous(touching: String, group: &str) -> Error {
    Error::input(format!(
        "{touching} without sharing their nodes, and both faces are in the physical curve `{:.60}`, \
         so it may be a crack or a seam",
        group.escape_debug().to_string()
    ))
    .help("name that curve in [boundary] to keep the faces apart, or take them out of it to join them")
}

fn kept(touching: String, reason: &str) -> String {
    format!(
        "{touching} without sharing their nodes, and a boundary stays between them since {reason}; \
         if it is not meant, {FRAGMENTS}"
    )
}

//! The edges on the boundary of a mesh, and those of them that are to be joined.

use std::collections::{HashMap, HashSet};

use active_flux_triangles::{Mesh, Point, Triangle};
use itertools::Itertools;

use super::geometry::unordered;

/// How far apart two nodes may lie and still be the same, as a share of the length of their edge.
const TOLERANCE: f64 = 1e-3;

/// A triangle's side that has no neighbour.
pub(super) struct Edge {
    pub triangle: usize,
    pub side: usize,
    /// Its vertices, with the triangle on the left.
    pub ends: [u32; 2],
    /// Whether the case has given it a kind of boundary, which it then keeps.
    pub is_named: bool,
}

pub(super) struct Outline<'a> {
    pub mesh: &'a Mesh,
    pub edges: Vec<Edge>,
    by_vertex: HashMap<u32, Vec<usize>>,
    /// The edge that each is joined to, and the shift that leads there.
    partners: Vec<Option<(usize, Point)>>,
}

impl<'a> Outline<'a> {
    /// The ends of the `named` edges are [unordered].
    pub fn new(mesh: &'a Mesh, named: &HashSet<[u32; 2]>) -> Self {
        let edge = |(triangle, side, _): (usize, usize, _)| {
            let ends = [side, (side + 1) % 3].map(|corner| mesh.triangles()[triangle][corner]);
            Edge {
                triangle,
                side,
                ends,
                is_named: named.contains(&unordered(ends)),
            }
        };
        let edges = Vec::from_iter(mesh.boundary().map(edge));
        let ends = (0..)
            .zip(&edges)
            .flat_map(|(number, edge)| edge.ends.map(|end| (end, number)));
        Self {
            mesh,
            partners: vec![None; edges.len()],
            by_vertex: ends.into_group_map(),
            edges,
        }
    }

    /// The edges that start or end at a vertex.
    pub fn edges_at(&self, vertex: u32) -> &[usize] {
        self.by_vertex.get(&vertex).map_or(&[], Vec::as_slice)
    }

    pub fn position(&self, vertex: u32) -> Point {
        self.mesh.vertices()[vertex as usize]
    }

    pub fn middle(&self, edge: usize) -> Point {
        self.triangle(edge).points()[3 + self.edges[edge].side]
    }

    /// It points outwards, and is as long as the edge.
    pub fn normal(&self, edge: usize) -> Point {
        self.triangle(edge).normal(self.edges[edge].side)
    }

    fn triangle(&self, edge: usize) -> Triangle {
        self.mesh.triangle(self.edges[edge].triangle)
    }

    /// Whether a shift takes one vertex to another, on the scale of an edge.
    pub fn leads_to(&self, [from, to]: [u32; 2], shift: Point, edge: usize) -> bool {
        let ([x, y], to) = (shifted(self.position(from), shift), self.position(to));
        let length = self.triangle(edge).lengths()[self.edges[edge].side];
        (x - to[0]).hypot(y - to[1]) <= TOLERANCE * length
    }

    /// Whether a shift lays one edge on another, with their triangles on opposite sides.
    pub fn faces(&self, edge: usize, other: usize, shift: Point) -> bool {
        let [[start, end], [other_start, other_end]] = [edge, other].map(|it| self.edges[it].ends);
        self.leads_to([start, other_end], shift, edge)
            && self.leads_to([end, other_start], shift, edge)
    }

    pub fn partner(&self, edge: usize) -> Option<usize> {
        self.partners[edge].map(|(partner, _)| partner)
    }

    /// Joins two edges that [face](Self::faces) each other, unless one has another partner, and says if they are joined.
    pub fn join(&mut self, edge: usize, other: usize, shift: Point) -> bool {
        if self.partner(edge).or(self.partner(other)).is_none() {
            self.partners[edge] = Some((other, shift));
            self.partners[other] = Some((edge, shift.map(|length| -length)));
        }
        self.partner(edge) == Some(other)
    }

    /// The triangle and the side of both edges of each join.
    pub fn joins(&self) -> Vec<[(usize, usize); 2]> {
        let pairs = (0..self.edges.len()).filter_map(|edge| Some([edge, self.partner(edge)?]));
        pairs
            .filter(|[edge, partner]| edge < partner)
            .map(|pair| pair.map(|edge| (self.edges[edge].triangle, self.edges[edge].side)))
            .collect()
    }

    /// The [unordered] ends of each edge that is joined.
    pub fn joined_ends(&self) -> HashSet<[u32; 2]> {
        let partners = self.partners.iter().flatten();
        partners
            .map(|&(edge, _)| unordered(self.edges[edge].ends))
            .collect()
    }

    /// The vertices, moved so that joined edges fit to round-off. Any gap between them would leak.
    pub fn fitted_vertices(&self) -> Vec<Point> {
        let (mut vertices, mut placed) = (self.mesh.vertices().to_vec(), HashSet::new());
        for first in self.edges.iter().flat_map(|edge| edge.ends) {
            let mut pending = Vec::from_iter(placed.insert(first).then_some(first));
            while let Some(vertex) = pending.pop() {
                for &edge in self.edges_at(vertex) {
                    let Some((partner, shift)) = self.partners[edge] else {
                        continue;
                    };
                    let is_start = self.edges[edge].ends[0] == vertex;
                    let image = self.edges[partner].ends[usize::from(is_start)];
                    if placed.insert(image) {
                        vertices[image as usize] = shifted(vertices[vertex as usize], shift);
                        pending.push(image);
                    }
                }
            }
        }
        vertices
    }
}

fn shifted(position: Point, shift: Point) -> Point {
    [position[0] + shift[0], position[1] + shift[1]]
}

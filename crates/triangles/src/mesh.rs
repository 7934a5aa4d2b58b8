//! Triangles, what lies across their sides, and the numbers of their sites.

mod lattice;
mod layer;
mod topology;
mod tree;

use std::ops::Range;

use active_flux::Boundary;
use active_flux_element::triangle::AVERAGE;
use rayon::prelude::*;

use crate::Values;
use crate::absorption::Absorber;
use crate::geometry::{Barycentric, Point, Triangle};
pub(crate) use topology::{Across, Side};
pub use topology::{Fault, MAX_VALENCE};
use tree::Tree;

/// The sites of more would not fit in 32 bits.
pub const MAX_TRIANGLES: usize = 500_000_000;

/// A patch works out the ring of triangles around it too, which costs a tenth at the largest size.
const PATCH_SIZES: [usize; 2] = [512, 4096];
const FEWEST_PATCHES: usize = 16;

/// Triangles that meet edge to edge. They keep the numbers that they were given.
///
/// The sites are numbered so that neighbours are close in memory. They are cut into *patches*, which
/// a step works out one by one. Those depend on the mesh alone, and so does a result.
#[derive(Clone)]
pub struct Mesh {
    vertices: Vec<Point>,
    triangles: Vec<[u32; 3]>,
    across: Vec<[Across; 3]>,
    sites: Vec<[u32; 7]>,
    tree: Tree,
    layer: Layer,
}

/// The hidden [layer](Mesh::with_layer). Its vertices, triangles and sites come after those of the mesh.
#[derive(Clone, Default)]
struct Layer {
    vertices: usize,
    triangles: usize,
    /// One for each site that it does not share with the mesh.
    absorbers: Vec<Absorber>,
}

impl Mesh {
    /// About its memory for each triangle.
    pub const BYTES: f64 = 100.0;

    /// Joins triangles of either orientation, of which there is at least one.
    ///
    /// A side without a neighbour is a wall, unless `edges` names its two vertices. An edge that is
    /// named there and lies between two triangles parts them.
    pub fn new(
        vertices: Vec<Point>,
        mut triangles: Vec<[u32; 3]>,
        edges: &[([u32; 2], Boundary)],
    ) -> Result<Self, Fault> {
        topology::orient(&vertices, &mut triangles)?;
        let across = topology::join(vertices.len(), &triangles, edges)?;
        Ok(Self::joined(vertices, triangles, across))
    }

    /// Makes neighbours of pairs of sides on the boundary, each given by its triangle and its number there.
    ///
    /// A translation must lay one on the other, with their triangles on opposite sides.
    pub fn with_joins(mut self, joins: &[[(usize, usize); 2]]) -> Self {
        for &[a, b] in joins {
            for [(triangle, side), (other, its_side)] in [[a, b], [b, a]] {
                self.across[triangle][side] = Across::Side(Side::of(other)[its_side]);
            }
        }
        self.sites = self.number_sites();
        self
    }

    fn joined(vertices: Vec<Point>, triangles: Vec<[u32; 3]>, across: Vec<[Across; 3]>) -> Self {
        let corners = |triangle: usize| Triangle(triangles[triangle].map(|n| vertices[n as usize]));
        let mut mesh = Self {
            tree: Tree::new(triangles.len(), corners),
            vertices,
            triangles,
            across,
            sites: Vec::new(),
            layer: Layer::default(),
        };
        mesh.sites = mesh.number_sites();
        mesh
    }

    /// Each site takes the next number when the first of its triangles comes up.
    fn number_sites(&self) -> Vec<[u32; 7]> {
        let (mut sites, mut numbers) = (vec![[u32::MAX; 7]; self.triangles.len()], 0..);
        for &triangle in &self.tree.order {
            for side in Side::of(triangle as usize) {
                if sites[side.triangle()][side.index()] == u32::MAX {
                    let number = numbers.next().unwrap_or_default();
                    self.fan(side)
                        .for_each(|side| sites[side.triangle()][side.index()] = number);
                }
                if sites[side.triangle()][3 + side.index()] == u32::MAX {
                    let number = numbers.next().unwrap_or_default();
                    for side in [side].into_iter().chain(self.twin(side)) {
                        sites[side.triangle()][3 + side.index()] = number;
                    }
                }
            }
            sites[triangle as usize][AVERAGE] = numbers.next().unwrap_or_default();
        }
        sites
    }

    /// The number of triangles.
    pub fn count(&self) -> usize {
        self.triangles.len() - self.layer.triangles
    }

    /// The positions of the vertices.
    pub fn vertices(&self) -> &[Point] {
        &self.vertices[..self.vertices.len() - self.layer.vertices]
    }

    /// The vertices of each triangle, anticlockwise.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles[..self.count()]
    }

    /// The corners of one triangle.
    pub fn triangle(&self, triangle: usize) -> Triangle {
        Triangle(self.triangles[triangle].map(|vertex| self.vertices[vertex as usize]))
    }

    /// The corners of each.
    pub fn iter(&self) -> impl Iterator<Item = Triangle> {
        (0..self.count()).map(|triangle| self.triangle(triangle))
    }

    /// The length that limits the time step.
    pub fn smallest_inradius(&self) -> f64 {
        self.iter()
            .map(|triangle| triangle.inradius())
            .fold(f64::INFINITY, f64::min)
    }

    /// The lower left and the upper right corner of the box around the mesh.
    pub fn bounds(&self) -> [Point; 2] {
        self.tree.bounds
    }

    /// The triangle that holds a position, and the coordinates there. One that misses the mesh by at
    /// most `slack` times a triangle's height is moved onto the side.
    pub fn locate(&self, position: Point, slack: f64) -> Option<(usize, Barycentric)> {
        let (mut depth, mut deepest) = (-slack, None);
        self.tree.near(position, &mut |triangle| {
            let weights = self.triangle(triangle).barycentric(position);
            let least = weights.into_iter().fold(f64::INFINITY, f64::min);
            if least >= depth {
                (depth, deepest) = (least, Some((triangle, weights)));
            }
        });
        let (triangle, weights) = deepest?;
        let inside = weights.map(|weight| weight.max(0.0));
        let sum: f64 = inside.iter().sum();
        Some((triangle, inside.map(|weight| weight / sum)))
    }

    /// Each side on the boundary: its triangle, its number there, and its kind. Those of a
    /// [layer](Self::with_layer) take the place of the sides that it covers.
    pub fn boundary(&self) -> impl Iterator<Item = (usize, usize, Boundary)> {
        let sides = (0..self.triangles.len()).flat_map(Side::of);
        sides.filter_map(|side| Some((side.triangle(), side.index(), self.kind(side)?)))
    }

    /// The outward normal and the kind of each side on the boundary that a position lies on, give or
    /// take `slack` times its triangle's height.
    pub fn boundary_at(&self, position: Point, slack: f64) -> Vec<(Point, Boundary)> {
        let mut found = Vec::new();
        self.tree.near(position, &mut |triangle| {
            let weights = self.triangle(triangle).barycentric(position);
            let is_on = |side: &Side| {
                weights[side.previous().index()] < slack && weights.iter().all(|&it| it > -slack)
            };
            let sides = Side::of(triangle).into_iter().filter(is_on);
            found.extend(sides.filter_map(|side| Some((self.normal(side), self.kind(side)?))));
        });
        found
    }

    /// The sites of a triangle's unknowns.
    pub fn sites(&self, triangle: usize) -> [usize; 7] {
        self.sites[triangle].map(|site| site as usize)
    }

    /// The number of sites.
    pub fn site_count(&self) -> usize {
        self.sites_before(self.patches())
    }

    /// The outward normal of a side, as long as the side.
    pub(crate) fn normal(&self, side: Side) -> Point {
        self.triangle(side.triangle()).normal(side.index())
    }

    pub(crate) fn twin(&self, side: Side) -> Option<Side> {
        match self.across[side.triangle()][side.index()] {
            Across::Side(twin) => Some(twin),
            Across::Boundary(_) => None,
        }
    }

    pub(crate) fn kind(&self, side: Side) -> Option<Boundary> {
        match self.across[side.triangle()][side.index()] {
            Across::Side(_) => None,
            Across::Boundary(kind) => Some(kind),
        }
    }

    /// The sides that start at the same vertex as this one, anticlockwise from the boundary if there
    /// is one. Triangles that only touch there are not among them.
    pub(crate) fn fan(&self, side: Side) -> impl Iterator<Item = Side> {
        let clockwise = |it: &Side| Some(self.twin(*it)?.next()).filter(|next| *next != side);
        let first = std::iter::successors(Some(side), clockwise).last();
        std::iter::successors(first, move |it| {
            self.twin(it.previous()).filter(|next| Some(*next) != first)
        })
    }

    /// The side on the boundary that ends where this one starts.
    pub(crate) fn side_before(&self, side: Side) -> Side {
        self.fan(side).last().unwrap_or(side).previous()
    }

    /// The angle that the triangles fill at the vertex where a side starts.
    pub(crate) fn angle_at(&self, side: Side) -> f64 {
        let angle = |it: Side| self.triangle(it.triangle()).angle(it.index());
        self.fan(side).map(angle).sum()
    }

    fn patch_size(&self) -> usize {
        let [least, most] = PATCH_SIZES;
        (self.triangles.len() / FEWEST_PATCHES)
            .next_power_of_two()
            .clamp(least, most)
    }

    pub(crate) fn patches(&self) -> usize {
        self.triangles.len().div_ceil(self.patch_size())
    }

    pub(crate) fn triangles_of(&self, patch: usize) -> impl Iterator<Item = usize> + Clone {
        let from_there = self.tree.order[patch * self.patch_size()..].iter();
        from_there.take(self.patch_size()).map(|&it| it as usize)
    }

    /// The sites that a patch writes.
    pub(crate) fn sites_of(&self, patch: usize) -> Range<usize> {
        self.sites_before(patch)..self.sites_before(patch + 1)
    }

    fn sites_before(&self, patch: usize) -> usize {
        let earlier = &self.tree.order[..self.triangles.len().min(patch * self.patch_size())];
        earlier
            .last()
            .map_or(0, |&last| self.sites(last as usize)[AVERAGE] + 1)
    }

    /// Whether a patch writes one of some sites, which are in increasing order.
    pub(crate) fn writes(&self, patch: usize, sites: &[usize]) -> bool {
        let own = self.sites_of(patch);
        let first = sites.get(sites.partition_point(|&site| site < own.start));
        first.is_some_and(|site| own.contains(site))
    }

    /// Each patch with its own part of an array of sites, as a task for any thread.
    pub(crate) fn by_patch<'a>(
        &self,
        mut values: &'a mut [Values],
    ) -> impl ParallelIterator<Item = (usize, &'a mut [Values])> {
        let part = |patch| values.split_off_mut(..self.sites_of(patch).len());
        let parts = Vec::from_iter((0..self.patches()).map_while(part));
        parts.into_par_iter().enumerate().with_max_len(1)
    }
}

//! The triangles of one chain's layer.

use super::chain::Chain;
use super::joint::RINGS;
use crate::absorption::Damping;
use crate::geometry::{Point, Triangle, length, minus};
use crate::mesh::Mesh;

/// Each pair of vertices runs as the side of a triangle does, anticlockwise.
#[derive(Default)]
pub(super) struct Band {
    pub vertices: Vec<Point>,
    /// At each vertex.
    pub dampings: Vec<Damping>,
    pub triangles: Vec<[u32; 3]>,
    /// The sides that lie on those of the chain.
    pub base: Vec<[u32; 2]>,
    /// The sides at the start and at the end, ring by ring.
    pub flanks: Vec<[[u32; 2]; 2]>,
}

/// The vertices that a joint has on each ring.
type Rings = Vec<Vec<u32>>;

impl Band {
    pub fn new(mesh: &Mesh, chain: &Chain) -> Self {
        let mut band = Self::default();
        let start = chain.sides[0];
        let mut position = mesh.triangle(start.triangle()).0[start.index()];
        let first = band.add_joint(chain, 0, position);
        let mut before = first.clone();
        for (number, side) in chain.sides.iter().enumerate() {
            // Going by the sides, and not by their vertices, unrolls a periodic mesh.
            let [x, y] = mesh.vector(*side);
            position = [position[0] + x, position[1] + y];
            let after = band.add_joint(chain, number + 1, position);
            band.fill_strip(&before, &after);
            before = after;
        }
        for ring in 1..=RINGS {
            let start = [ring - 1, ring].map(|it| first[it][0]);
            let end = [ring, ring - 1].map(|it| before[it][before[it].len() - 1]);
            band.flanks.push([start, end]);
        }
        band
    }

    pub fn smallest_inradius(&self) -> f64 {
        let corners = |triangle: &[u32; 3]| triangle.map(|it| self.vertices[it as usize]);
        let inradii = (self.triangles.iter()).map(|it| Triangle(corners(it)).inradius());
        inradii.fold(f64::INFINITY, f64::min)
    }

    /// Adds its nodes, and fills the corner between them.
    fn add_joint(&mut self, chain: &Chain, number: usize, [x, y]: Point) -> Rings {
        let is_repeat = number == chain.distinct_joints().len();
        let mut add_ring = |ring: usize| {
            let (first, nodes) = (self.vertices.len(), chain.joints[number].nodes(ring));
            for node in nodes.take(if is_repeat { 1 } else { usize::MAX }) {
                self.vertices.push([x + node.offset[0], y + node.offset[1]]);
                self.dampings.push(node.damping);
            }
            Vec::from_iter(first as u32..self.vertices.len() as u32)
        };
        let rings = Vec::from_iter((0..=RINGS).map(&mut add_ring));
        for pair in rings.windows(2) {
            self.fill_between(&pair[0], &pair[1]);
        }
        rings
    }

    /// Goes along two arcs, and always takes the segment whose middle comes first.
    fn fill_between(&mut self, inner: &[u32], outer: &[u32]) {
        let (inner_segments, outer_segments) = (inner.len() - 1, outer.len() - 1);
        let (mut i, mut o) = (0, 0);
        while i < inner_segments || o < outer_segments {
            if (2 * o + 1) * inner_segments <= (2 * i + 1) * outer_segments && o < outer_segments {
                self.triangles.push([inner[i], outer[o], outer[o + 1]]);
                o += 1;
            } else {
                self.triangles.push([inner[i + 1], inner[i], outer[o]]);
                i += 1;
            }
        }
    }

    /// Cuts each quadrilateral over an edge along its shorter diagonal.
    fn fill_strip(&mut self, before: &Rings, after: &Rings) {
        let ends = |ring: usize| [before[ring][before[ring].len() - 1], after[ring][0]];
        self.base.push([ends(0)[1], ends(0)[0]]);
        for ([a, b], [c, d]) in (1..=RINGS).map(|ring| (ends(ring - 1), ends(ring))) {
            let [from_a, from_b] = [[a, d], [b, c]]
                .map(|ends| ends.map(|it| self.vertices[it as usize]))
                .map(|[from, to]| length(minus(to, from)));
            // Round-off must not decide in a rectangle.
            self.triangles.extend(match from_a < 1.000_001 * from_b {
                true => [[a, c, d], [b, a, d]],
                false => [[b, a, c], [b, c, d]],
            });
        }
    }
}

//! Absorbing edges that follow each other, and so share one layer.

use std::collections::BTreeSet;
use std::f64::consts::{FRAC_PI_2, PI};
use std::iter::successors;
use std::ops::Range;

use active_flux::Boundary;

use super::joint::{Joint, RINGS, rotated};
use crate::geometry::{Point, dot, length};
use crate::mesh::{Mesh, Side};

/// Beyond a concave vertex, the layer may narrow by this share of an edge.
const NARROWING: f64 = 0.1;

/// A ring is at least so many of the mesh's smallest inradii thick, as a cut square is. That bounds
/// the damping in one step.
const THINNEST: f64 = 3.4;

/// Long waves echo from a curvature that varies from one vertex to the next.
const SMOOTHINGS: usize = 4;

pub(super) struct Chain {
    pub sides: Vec<Side>,
    /// One before each side, and one after the last. In a closed chain, that repeats the first.
    pub joints: Vec<Joint>,
    /// What bounds the layer at its start and at its end, unless the chain is closed.
    pub flanks: Option<[Boundary; 2]>,
}

impl Chain {
    pub fn all_of(mesh: &Mesh) -> Vec<Self> {
        let sides = (0..mesh.count()).flat_map(Side::of);
        let mut left = BTreeSet::from_iter(sides.filter(|&side| mesh.takes_layer(side)));
        // An open chain must start at its beginning, and a closed one at a square corner if it has one.
        let mut starts = Vec::from_iter(left.iter().copied());
        starts.sort_by_cached_key(|&side| {
            let before = mesh.side_before(side);
            let is_square = mesh.joint_between(before, side).is_square();
            (left.contains(&before), !is_square)
        });
        let thinnest = THINNEST * mesh.smallest_inradius();
        let chain = |start: Side| {
            let sides = successors(Some(start), |&side| Some(mesh.side_after(side)));
            let sides = Vec::from_iter(sides.take_while(|side| left.remove(side)));
            (!sides.is_empty()).then(|| Self::new(mesh, sides, thinnest))
        };
        starts.into_iter().filter_map(chain).collect()
    }

    fn new(mesh: &Mesh, sides: Vec<Side>, thinnest: f64) -> Self {
        let (first, last) = (sides[0], sides[sides.len() - 1]);
        let (before, after) = (mesh.side_before(first), mesh.side_after(last));
        let mut joints = vec![mesh.joint_between(before, first)];
        joints.extend((sides.iter()).map(|&side| mesh.joint_between(side, mesh.side_after(side))));

        let flanks = (after != first).then(|| {
            [(0, before, first), (1, after, last)].map(|(end, neighbour, own)| {
                // A wall or a free side goes on straight, unless it would cut into the layer.
                let kind = mesh.kind(neighbour).filter(|&it| it != Boundary::Absorbing);
                let joint = &mut joints[end * sides.len()];
                joint.turn = kind.map_or(0.0, |_| (joint.turn - FRAC_PI_2).max(0.0));
                joint.first_ray = rotated(mesh.unit_normal(own), [-joint.turn, 0.0][end]);
                joint.lengths[end] = 0.0;
                kind.unwrap_or(Boundary::Wall)
            })
        });

        let mut chain = Self {
            sides,
            joints,
            flanks,
        };
        (0..SMOOTHINGS).for_each(|_| chain.smooth());
        let count = chain.sides.len();
        if flanks.is_none() {
            chain.joints[count] = chain.joints[0];
        }
        let mut start = 0;
        for end in 1..=count {
            if chain.joints[end].is_square() || end == count {
                chain.set_depths(mesh, start..end, thinnest);
                start = end;
            }
        }
        // The outer halves of the two ends are still unset.
        for (end, edge) in [(0, 0), (count, 1)] {
            let other = chain.joints[if flanks.is_some() { end } else { count - end }];
            let own = if flanks.is_some() { 1 - edge } else { edge };
            chain.joints[end].thicknesses[edge] = other.thicknesses[own];
            chain.joints[end].lifts[edge] = other.lifts[own];
        }
        chain
    }

    /// For the sides from one square corner to the next. A ring is as thick as their triangles are high.
    fn set_depths(&mut self, mesh: &Mesh, sides: Range<usize>, thinnest: f64) {
        let (count, own) = (sides.len() as f64, &self.sides[sides.clone()]);
        let thickness = thinnest.max(own.iter().map(|&it| mesh.height(it)).sum::<f64>() / count);
        let mut lifts = vec![0.0];
        for (n, &side) in own.iter().enumerate() {
            let ray = self.joints[sides.start + n + 1].first_ray;
            lifts.push(lifts[n] - dot(mesh.vector(side), ray));
        }
        if self.flanks.is_none() && own.len() == self.sides.len() {
            let gap = lifts[own.len()];
            (lifts.iter_mut().enumerate()).for_each(|(n, lift)| *lift -= gap * n as f64 / count);
        }
        let lowest = lifts.iter().copied().fold(0.0, f64::min);
        for (n, side) in sides.enumerate() {
            for (end, edge) in [(0, 1), (1, 0)] {
                let joint = &mut self.joints[side + end];
                (joint.thicknesses[edge], joint.lifts[edge]) = (thickness, lifts[n + end] - lowest);
            }
        }
    }

    /// Evens out the curvature, by turning each edge's ray towards its flatter end.
    fn smooth(&mut self) {
        let count = self.distinct_joints().len();
        let ends = |side: usize| [side, (side + 1) % count];
        let tilt = |side: usize| {
            let joints = ends(side).map(|end| &self.joints[end]);
            let lengths = joints.map(|it| it.lengths[0].midpoint(it.lengths[1]));
            let excess = joints[1].turn / lengths[1] - joints[0].turn / lengths[0];
            let is_curve = joints.iter().all(|it| it.is_gentle());
            f64::from(is_curve) * excess * lengths[0].min(lengths[1]) / 4.0
        };
        let tilts = Vec::from_iter((0..self.sides.len()).map(tilt));
        for (side, tilt) in tilts.into_iter().enumerate() {
            let [start, end] = ends(side);
            self.joints[start].turn += tilt;
            self.joints[end].turn -= tilt;
            self.joints[end].first_ray = rotated(self.joints[end].first_ray, tilt);
        }
    }

    /// The joints whose corners are filled.
    pub fn distinct_joints(&self) -> &[Joint] {
        &self.joints[..self.sides.len() + usize::from(self.flanks.is_some())]
    }

    /// The number of them in its layer.
    pub fn triangles(&self) -> usize {
        let in_corners = self.distinct_joints().iter().map(Joint::triangles);
        2 * RINGS * self.sides.len() + in_corners.sum::<usize>()
    }
}

impl Mesh {
    /// No layer is matched to a concave side.
    fn takes_layer(&self, side: Side) -> bool {
        let absorbs = |side: Side| self.kind(side) == Some(Boundary::Absorbing);
        let is_concave = |arriving: Side, leaving: Side| {
            let narrowing = -self.turn_before(leaving) * RINGS as f64 * self.height(side);
            absorbs(arriving) && absorbs(leaving) && narrowing > NARROWING * self.length(side)
        };
        absorbs(side)
            && !is_concave(self.side_before(side), side)
            && !is_concave(side, self.side_after(side))
    }

    /// Its depths are left for the chain to set.
    fn joint_between(&self, arriving: Side, leaving: Side) -> Joint {
        Joint {
            first_ray: self.unit_normal(arriving),
            turn: self.turn_before(leaving),
            lengths: [arriving, leaving].map(|side| self.length(side)),
            thicknesses: [0.0; 2],
            lifts: [0.0; 2],
        }
    }

    /// It is positive at a convex vertex.
    fn turn_before(&self, side: Side) -> f64 {
        PI - self.angle_at(side)
    }

    fn side_after(&self, side: Side) -> Side {
        self.fan(side.next()).next().unwrap_or(side)
    }

    fn unit_normal(&self, side: Side) -> Point {
        self.normal(side).map(|entry| entry / self.length(side))
    }

    fn length(&self, side: Side) -> f64 {
        length(self.vector(side))
    }

    pub(super) fn vector(&self, side: Side) -> Point {
        self.triangle(side.triangle()).side(side.index())
    }

    /// That of its triangle over a side.
    fn height(&self, side: Side) -> f64 {
        2.0 * self.triangle(side.triangle()).area() / self.length(side)
    }
}

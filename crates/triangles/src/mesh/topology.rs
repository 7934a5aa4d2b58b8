//! Which triangles are neighbours, and why some cannot make a mesh.

use active_flux::Boundary;

use crate::geometry::{Point, Triangle};

/// The most triangles at one vertex. It keeps the set-up and the patches' rings small.
pub const MAX_VALENCE: usize = 1000;

/// What is wrong with the triangles or the edges of a mesh, each by its place in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// This triangle has no area, to round-off.
    Degenerate(usize),
    /// These triangles share one edge.
    Branching([usize; 3]),
    /// These lie on the same side of the edge that they share.
    Folded([usize; 2]),
    /// This triangle has a vertex with more than [`MAX_VALENCE`] of them.
    Crowded(usize),
    /// This edge is no triangle's side.
    StrayEdge(usize),
}

/// One side of one triangle. It also stands for the corner at which it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Side(u32);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Across {
    Side(Side),
    Boundary(Boundary),
}

impl Side {
    pub fn of(triangle: usize) -> [Self; 3] {
        [0, 1, 2].map(|index| Self(3 * triangle as u32 + index))
    }

    pub fn triangle(self) -> usize {
        self.0 as usize / 3
    }

    pub fn index(self) -> usize {
        self.0 as usize % 3
    }

    pub fn next(self) -> Self {
        Self::of(self.triangle())[(self.index() + 1) % 3]
    }

    pub fn previous(self) -> Self {
        self.next().next()
    }
}

/// Makes each triangle run anticlockwise.
pub(super) fn orient(vertices: &[Point], triangles: &mut [[u32; 3]]) -> Result<(), Fault> {
    for (number, corners) in triangles.iter_mut().enumerate() {
        let triangle = Triangle(corners.map(|vertex| vertices[vertex as usize]));
        let (area, diameter) = (triangle.area(), triangle.diameter());
        let coordinates = triangle.0.into_iter().flatten();
        let farthest = coordinates.map(f64::abs).fold(diameter, f64::max);
        if !area.is_normal() || area.abs() / diameter <= 1e-14 * farthest {
            return Err(Fault::Degenerate(number));
        } else if area < 0.0 {
            corners.swap(1, 2);
        }
    }
    Ok(())
}

pub(super) fn join(
    vertices: usize,
    triangles: &[[u32; 3]],
    edges: &[([u32; 2], Boundary)],
) -> Result<Vec<[Across; 3]>, Fault> {
    let start = |side: Side| triangles[side.triangle()][side.index()] as usize;
    let sides = || (0..triangles.len()).flat_map(Side::of);

    // A counting sort lists the sides by the vertex at which they start.
    let mut firsts = vec![0; vertices + 1];
    for side in sides() {
        firsts[start(side)] += 1;
        if firsts[start(side)] > MAX_VALENCE {
            return Err(Fault::Crowded(side.triangle()));
        }
    }
    (1..=vertices).for_each(|vertex| firsts[vertex] += firsts[vertex - 1]);
    let mut sorted = vec![(Side(0), 0); 3 * triangles.len()];
    for side in sides().rev() {
        firsts[start(side)] -= 1;
        sorted[firsts[start(side)]] = (side, start(side.next()) as u32);
    }
    let running = |from: usize, to: usize| {
        let leaving = sorted[firsts[from]..firsts[from + 1]].iter();
        leaving
            .filter(move |(_, end)| *end as usize == to)
            .map(|&(side, _)| side)
    };

    // A triangle that is listed twice also folds, but the third on an edge says more.
    let mut fold = None;
    let mut across = vec![[Across::Boundary(Boundary::Wall); 3]; triangles.len()];
    for side in sides() {
        let (from, to) = (start(side), start(side.next()));
        let mut alongside = running(from, to).filter(|other| *other != side);
        let mut opposite = running(to, from);
        match (alongside.next(), opposite.next()) {
            (None, None) => {}
            (None, Some(twin)) => across[side.triangle()][side.index()] = Across::Side(twin),
            (Some(second), third) => match third.or(alongside.next()) {
                Some(third) => {
                    return Err(Fault::Branching([side, second, third].map(Side::triangle)));
                }
                None => fold = fold.or(Some(Fault::Folded([side, second].map(Side::triangle)))),
            },
        }
    }
    fold.map_or(Ok(()), Err)?;
    for (number, &(ends, kind)) in edges.iter().enumerate() {
        let [a, b] = ends.map(|vertex| vertex as usize);
        let sides = running(a, b).chain(running(b, a));
        let marked =
            sides.map(|side| across[side.triangle()][side.index()] = Across::Boundary(kind));
        if marked.count() == 0 {
            return Err(Fault::StrayEdge(number));
        }
    }
    Ok(across)
}

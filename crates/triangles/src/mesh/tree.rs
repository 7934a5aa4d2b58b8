//! Repeated bisection, which orders the triangles for the cache and finds those near a position.

use std::array;

use crate::geometry::{Point, Triangle};

const LEAF: usize = 8;
/// How far a box reaches beyond its triangles, as a share of their size.
const MARGIN: f64 = 0.125;

type Bounds = [Point; 2];

#[derive(Clone)]
pub(super) struct Tree {
    /// Each aligned run of a power of two is one part of the bisection.
    pub order: Vec<u32>,
    /// How many of those have a place in the boxes.
    placed: usize,
    /// The box around each run, from the leaves up.
    levels: Vec<Vec<Bounds>>,
    pub bounds: Bounds,
}

impl Tree {
    pub fn new(count: usize, corners: impl Fn(usize) -> Triangle) -> Self {
        let mut centres = Vec::from_iter((0..count).map(|n| (corners(n).centroid(), n as u32)));
        bisect(&mut centres);
        let order = Vec::from_iter(centres.iter().map(|&(_, triangle)| triangle));

        let with_margin = |&triangle: &u32| {
            let triangle = corners(triangle as usize);
            let ([lower, upper], margin) = (around(triangle.0), MARGIN * triangle.diameter());
            [lower.map(|x| x - margin), upper.map(|x| x + margin)]
        };
        let leaf = |run: &[u32]| around(run.iter().flat_map(with_margin));
        let parent = |pair: &[Bounds]| around(pair.iter().flatten().copied());
        let mut levels = vec![Vec::from_iter(order.chunks(LEAF).map(leaf))];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            levels.push(level.chunks(2).map(parent).collect());
        }
        Self {
            levels,
            bounds: around((0..count).flat_map(|triangle| corners(triangle).0)),
            placed: count,
            order,
        }
    }

    /// Puts further triangles at the end of the order. No search finds them.
    pub fn append(&mut self, count: usize) {
        let first = self.order.len() as u32;
        self.order.reserve_exact(count);
        self.order.extend(first..first + count as u32);
    }

    /// Visits each triangle that holds a position or nearly does, and a few others.
    pub fn near(&self, position: Point, visit: &mut impl FnMut(usize)) {
        self.descend(self.levels.len() - 1, 0, position, visit);
    }

    fn descend(&self, level: usize, node: usize, position: Point, visit: &mut impl FnMut(usize)) {
        let holds =
            |[lower, upper]: &Bounds| (0..2).all(|n| (lower[n]..=upper[n]).contains(&position[n]));
        if !self.levels[level].get(node).is_some_and(holds) {
            return;
        }
        if level == 0 {
            let leaf = self.order[LEAF * node..self.placed].iter().take(LEAF);
            leaf.for_each(|&triangle| visit(triangle as usize));
        } else {
            (0..2).for_each(|child| self.descend(level - 1, 2 * node + child, position, visit));
        }
    }
}

fn bisect(centres: &mut [(Point, u32)]) {
    if centres.len() <= LEAF {
        // The order must not depend on how the selection below happens to leave a part.
        return centres.sort_unstable_by_key(|&(_, triangle)| triangle);
    }
    let [lower, upper] = around(centres.iter().map(|&(centre, _)| centre));
    let axis = usize::from(upper[1] - lower[1] > upper[0] - lower[0]);
    let middle = centres.len().next_power_of_two() / 2;
    centres.select_nth_unstable_by(middle, |a, b| {
        a.0[axis].total_cmp(&b.0[axis]).then(a.1.cmp(&b.1))
    });
    let (first, second) = centres.split_at_mut(middle);
    rayon::join(|| bisect(first), || bisect(second));
}

fn around(points: impl IntoIterator<Item = Point>) -> Bounds {
    let empty = [[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]];
    points.into_iter().fold(empty, |[lower, upper], point| {
        [
            array::from_fn(|n| lower[n].min(point[n])),
            array::from_fn(|n| upper[n].max(point[n])),
        ]
    })
}

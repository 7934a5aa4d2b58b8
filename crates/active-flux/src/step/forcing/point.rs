//! Point sources, as sums of hat functions on the nearest nodes.
//!
//! A hat is linear along each axis, so it is the divergence of a velocity that the cells hold
//! exactly. It therefore feeds no stationary mode, and leaves no false flow behind. All hats have
//! the same responses, so a source keeps nothing but its weights and its places.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::amplitudes::Amplitudes;
use super::response::{AGES, Carry};
use crate::axis::Axis;
use crate::storage::{Entries, Layout, Place, Slab};
use crate::{Error, Grid, State, Values, Variable};

/// The nodes along an axis that share a source.
const NODES: usize = 4;
/// The points on each side of a node that its hat can reach in a step.
const REACH: i64 = 3;
const HAT_POINTS: usize = 2 * REACH as usize + 1;
const SOURCE_POINTS: usize = HAT_POINTS + 2 * (NODES - 1);

/// The values of all variables in a box of points.
type Patch = Vec<[f64; 4]>;

pub(super) struct PointSources {
    layout: Arc<Layout>,
    /// The responses of a hat in each variable that has a source.
    hats: BTreeMap<Variable, Vec<Patch>>,
    /// For each tile, the sources that reach it.
    tiles: Vec<Vec<PointSource>>,
}

struct PointSource {
    number: usize,
    variable: Variable,
    weights: [[f64; NODES]; 3],
    /// Along each axis, those of the source's points that fall into the tile.
    targets: [Vec<Target>; 3],
}

/// Where one of a source's points lies along one axis, by the method of images.
#[derive(Clone, Copy)]
struct Target {
    /// Its share of the index in the source's patch.
    index: usize,
    place: Place,
    factors: [f64; 4],
}

impl PointSources {
    pub fn new(layout: &Arc<Layout>) -> Self {
        Self {
            layout: Arc::clone(layout),
            hats: BTreeMap::new(),
            tiles: (0..layout.tiles()).map(|_| Vec::new()).collect(),
        }
    }

    pub fn push(
        &mut self,
        number: usize,
        variable: Variable,
        position: [f64; 3],
        carry: Carry,
    ) -> Result<(), Error> {
        let (layout, grid) = (&*self.layout, &self.layout.grid);
        let (cell, place) = grid.locate(position)?;
        if !self.hats.contains_key(&variable) {
            let responses = AGES.map(|age| hat_response(grid.dimension(), variable, age, carry));
            let responses = responses.into_iter().collect::<Result<_, _>>()?;
            self.hats.insert(variable, responses);
        }
        let weights = grid.per_axis([0.0; NODES], |axis| {
            node_weights(place[axis.index].midpoint(1.0)).map(|weight| weight / axis.spacing())
        });
        let absent = Target {
            index: 0,
            place: Place::default(),
            factors: [1.0; 4],
        };
        for (tile, sources) in self.tiles.iter_mut().enumerate() {
            let targets = grid.per_axis(vec![absent], |axis| {
                targets(layout, tile, axis, cell[axis.index])
            });
            if targets.iter().all(|targets| !targets.is_empty()) {
                sources.push(PointSource {
                    number,
                    variable,
                    weights,
                    targets,
                });
            }
        }
        Ok(())
    }

    pub fn add(&self, tile: usize, slabs: &mut [Slab], amplitudes: &[Amplitudes]) -> bool {
        let dimension = self.layout.grid.dimension();
        let mut finite = true;
        for source in &self.tiles[tile] {
            let (responses, amplitudes) = (&self.hats[&source.variable], amplitudes[source.number]);
            if amplitudes == [0.0; 3] {
                continue;
            }
            let mut patch = vec![[0.0; 4]; responses[0].len()];
            for (response, amplitude) in responses.iter().zip(amplitudes) {
                add_scaled(&mut patch, response, amplitude);
            }
            for axis in (0..dimension).rev() {
                patch = spread(&patch, source.weights[axis], stride(dimension, axis));
            }
            let [xs, ys, zs] = &source.targets;
            for row in xs.iter().flat_map(|&x| ys.iter().map(move |&y| x.and(y))) {
                for target in zs.iter().map(|&z| row.and(z)) {
                    for variable in 0..=dimension {
                        let value = &mut slabs[target.place.variable(variable)];
                        *value += target.factors[variable] * patch[target.index][variable];
                        finite &= value.is_finite();
                    }
                }
            }
        }
        finite
    }
}

impl Target {
    #[inline]
    fn and(self, other: Self) -> Self {
        Self {
            index: self.index + other.index,
            place: self.place + other.place,
            factors: std::array::from_fn(|v| self.factors[v] * other.factors[v]),
        }
    }
}

/// The weights of the nodes -1 to 2 for a source at `x`, from 0 to 1.
///
/// They are those of cubic interpolation, less what undoes the second moment of a hat. So the sum
/// of the hats has the integral 1 and no first, second or third moment, like the delta function.
fn node_weights(x: f64) -> [f64; NODES] {
    let outer = |x: f64| x * (x * x - 1.5) / 6.0;
    let inner = |x: f64| x * (x + 1.0) * (2.0 - x) / 2.0 + (3.0 * x - 1.0) / 12.0;
    [outer(1.0 - x), inner(1.0 - x), inner(x), outer(x)]
}

/// The response of a hat of height 1, found on a periodic grid that is just large enough.
fn hat_response(
    dimension: usize,
    variable: Variable,
    age: f64,
    carry: Carry,
) -> Result<Patch, Error> {
    let cells = REACH + 1;
    let corner = |sign: f64| vec![sign * cells as f64 / 2.0; dimension];
    let grid = Grid::new(vec![cells as usize; dimension], corner(-1.0), corner(1.0))?;
    let hat = State::sample(&grid, |position| {
        let mut values = Values::default();
        values[variable] = position.iter().map(|x| (1.0 - x.abs()).max(0.0)).product();
        values
    })?;
    let State { layout, storage } = carry(hat, age);
    let points = grid.per_axis(Entries::ABSENT, |_| Entries::all(1..2 * cells));
    let walk = layout.walk(points, &layout.block_entries());
    let mut patch = vec![[0.0; 4]; HAT_POINTS.pow(dimension as u32)];
    for variable in 0..=dimension {
        walk.read(&storage.tiles, 0, variable, |index, value| {
            patch[index][variable] = value;
        });
    }
    Ok(patch)
}

fn targets(layout: &Layout, tile: usize, axis: Axis, cell: i64) -> Vec<Target> {
    let own = axis.entries_of(&layout.tile_cells(tile)[axis.index]);
    let first_cell = layout.first_stored_cell(axis.index, layout.pieces(tile)[axis.index]);
    let target = |index: usize| {
        let (point, flips) = axis.original(2 * (cell - 1) - REACH + index as i64);
        let mirror = axis.mirrors().into_iter().find(|mirror| mirror.0 == point);
        let factor = |variable: usize| {
            let factor = flips.apply(variable, 1.0);
            // A point on a mirror is its own image, and so counts twice or cancels.
            match mirror {
                Some((_, odd)) if !axis.is_periodic() => factor + odd.apply(variable, factor),
                _ => factor,
            }
        };
        own.contains(&point).then(|| Target {
            index: index * stride(layout.grid.dimension(), axis.index),
            place: layout.place(axis.index, first_cell, point),
            factors: std::array::from_fn(factor),
        })
    };
    (0..SOURCE_POINTS).filter_map(target).collect()
}

fn stride(dimension: usize, axis: usize) -> usize {
    SOURCE_POINTS.pow((dimension - 1 - axis) as u32)
}

/// Puts a copy of a patch on each node of the axis that has the given stride.
fn spread(patch: &Patch, weights: [f64; NODES], stride: usize) -> Patch {
    let mut wider = vec![[0.0; 4]; patch.len() / HAT_POINTS * SOURCE_POINTS];
    let lines = wider.chunks_mut(SOURCE_POINTS * stride);
    for (to, from) in lines.zip(patch.chunks(HAT_POINTS * stride)) {
        for (node, weight) in weights.into_iter().enumerate() {
            add_scaled(&mut to[2 * node * stride..], from, weight);
        }
    }
    wider
}

fn add_scaled(to: &mut [[f64; 4]], from: &[[f64; 4]], factor: f64) {
    for (to, from) in to.as_flattened_mut().iter_mut().zip(from.as_flattened()) {
        *to += factor * from;
    }
}

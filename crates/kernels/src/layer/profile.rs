//! How the damping grows with the depth in a layer.
//!
//! Depths are in cells, and σ is in wave speeds over cell widths.

use std::array::from_fn;

use active_flux_grid::{Axis, LANES, Layout, Vector};

use crate::Parameters;

/// The cells on either side that the smoothing reads.
pub(super) const REACH: usize = 2;
/// The depth at which σ has reached its design value. A thicker layer goes on from there: a gentler
/// start would leave the shortest vortices with too little damping to be stable.
const RAMP: f64 = 20.0;
/// The integral of σ over the ramp. In the exact equations, a wave that crosses it at the angle θ
/// from the normal comes back with exp(−2 · 8 cos θ) of its height: 1e-7 head-on.
const ATTENUATION: f64 = 8.0;
/// The limit of σ, so that no step damps a value past zero.
const MAX_DAMPING: f64 = 2.0;
/// The share of σ that slows the tangential velocity, on the first face inside a layer.
const DRAG: f64 = 0.3;
/// The most that one axis adds to the sponge of the others.
const CORNER_SPONGE: f64 = 0.5;

/// One entry for each slab, each row or each column of a tile.
pub(super) type Profile = Vec<Cell>;

/// What one axis does in a cell, or in the cells of a column.
pub(super) struct Cell {
    /// The centre and the upper face.
    pub sites: [Damping; 2],
    /// What a unit velocity at the lower and at the upper face adds to the axis's part in a step.
    pub inflow: [Vector; 2],
    pub is_damped: bool,
    /// Whether a damped cell is within reach.
    pub is_needed: bool,
}

/// What one axis does at a site in one step.
///
/// A vortex at the edge of the grid reaches into the first cell of a layer, but is hardly damped
/// there. Through the part it would feed itself, so that cell has none, and a slight drag instead.
pub(super) struct Damping {
    /// σ dt / 2
    pub loss: Vector,
    /// 1 / (1 + σ dt / 2)
    pub to_midpoint: Vector,
    /// 1 beyond the first cell of a layer, and else 0.
    pub has_part: Vector,
    /// The factor on the velocities along the other axes.
    pub drag: Vector,
    /// The share of the other axes' σ that damps the whole pressure. Deep in a corner, the shortest
    /// waves would grow without it.
    pub sponge: Vector,
}

/// The profiles of a tile along its slabs, its rows and its columns.
pub(super) fn profiles(layout: &Layout, step: Parameters, tile: usize) -> [Profile; 3] {
    let profile = |axis: Option<usize>, count: usize, lane_stride: usize| {
        let Some(axis) = axis.map(|axis| layout.domain.axes[axis]) else {
            return vec![Cell::new(|_, _| 0.0, |_| 0.0, 0.0, 0.0)];
        };
        let first = layout.first_stored_cell(tile, axis.index);
        let courant = step.courant[axis.index];
        let cell = |index: usize| {
            let centre = |lane: usize| 2 * (first + (index + lane * lane_stride) as i64) + 1;
            let depth = |lane, offset| depth(axis, centre(lane) + offset);
            Cell::new(depth, |depth| damping(axis, depth), courant, step.impedance)
        };
        (0..count).map(cell).collect()
    };
    let [slabs, rows, columns] = layout.storage_axes();
    [
        profile(slabs, layout.stored_slabs(tile), 0),
        profile(rows, layout.rows, 0),
        profile(columns, layout.columns, layout.columns),
    ]
}

fn depth(axis: Axis, point: i64) -> f64 {
    let (point, _) = axis.original(point);
    (-point).max(point - 2 * axis.cells).max(0) as f64 / 2.0
}

/// σ grows with the cube of the depth.
fn damping(axis: Axis, depth: f64) -> f64 {
    let ramp = RAMP.min(axis.layer_cells as f64);
    let (design, share) = (MAX_DAMPING.min(4.0 * ATTENUATION / ramp), depth / ramp);
    MAX_DAMPING.min(design * share * share * share)
}

impl Cell {
    /// `depth` takes a lane and some half cells from the centre, and `damping` takes a depth.
    fn new(
        depth: impl Fn(usize, i64) -> f64,
        damping: impl Fn(f64) -> f64,
        courant: f64,
        impedance: f64,
    ) -> Self {
        let loss = |depth: f64| courant * damping(depth) / 2.0;
        let share = |depth: f64| damping(depth) / MAX_DAMPING;
        let inflow = courant * impedance;
        let lanes =
            |offset: i64, value: &dyn Fn(f64) -> f64| Vector(from_fn(|k| value(depth(k, offset))));
        let drag = |depth: f64| DRAG * loss(depth) * f64::from(depth == 1.0);
        let site = |offset: i64| Damping {
            loss: lanes(offset, &loss),
            to_midpoint: lanes(offset, &|depth| 1.0 / (1.0 + loss(depth))),
            sponge: lanes(offset, &|depth| {
                CORNER_SPONGE * share(depth) * share(depth) * share(depth)
            }),
            has_part: lanes(offset, &|depth| f64::from(depth > 1.0)),
            drag: lanes(offset, &|depth| (1.0 - drag(depth)) / (1.0 + drag(depth))),
        };
        let is_damped = |offset: i64| (0..LANES).any(|lane| depth(lane, offset) > 0.0);
        let reach = 2 * REACH as i64;
        Self {
            sites: [site(0), site(1)],
            inflow: [site(-1).to_midpoint * inflow, site(1).to_midpoint * -inflow],
            is_damped: (0..=1).any(is_damped),
            is_needed: (-reach..=reach + 1).any(is_damped),
        }
    }
}

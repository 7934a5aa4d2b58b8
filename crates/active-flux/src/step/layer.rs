//! The perfectly matched layers.
//!
//! A layer stretches its axis by s = 1 + σ/(iω). In the uniaxial form of Gedney (1996) the spatial
//! derivatives stay as they are, and only the time derivatives change:
//!
//! ```text
//! iω s_x s_y s_z p + div v = 0,    iω s_x / (s_y s_z) u + ∂p/∂x = 0,    and so on.
//! ```
//!
//! So the kernels step the layers like any other cells, and each unknown then follows a small
//! differential equation of its own for the same time. Every factor s beyond the first needs one
//! value of memory.

use std::ops::Range;

use pulp::Arch;

use super::Physics;
use crate::axis::Axis;
use crate::storage::{Layout, Slab, Vector};

/// What is left of a wave that crosses a layer head-on and comes back, in the exact equations.
const ECHO: f64 = 1e-6;
/// The power of the depth by which the damping grows.
const GRADING: i32 = 3;

pub(super) struct Layers {
    arch: Arch,
    dimension: usize,
    tiles: Vec<Profiles>,
}

/// The damping of one tile along each axis, for the centre and for the upper face of each cell.
struct Profiles {
    slabs: Vec<[Damping; 2]>,
    rows: Vec<[Damping; 2]>,
    columns: Vec<[Damping; 2]>,
    /// The rows that have points of the tile.
    own_rows: Range<usize>,
}

/// The effect of σ in one step.
#[derive(Clone, Copy)]
struct Damping {
    /// σ dt
    rate: Vector,
    /// exp(-σ dt)
    decay: Vector,
    active: bool,
}

impl Layers {
    pub fn new(physics: &Physics, layout: &Layout, dt: f64) -> Self {
        let courant = layout.grid.courant_numbers(&physics.medium, dt);
        let profiles = |tile: usize| {
            // One entry for each index, with its lanes `stride` cells apart.
            let profile = |axis: Option<usize>, count: usize, stride: usize| -> Vec<[Damping; 2]> {
                let rate = |index: usize, face: i64, lane: usize| {
                    axis.map_or(0.0, |axis| {
                        let first = layout.first_stored_cell(axis, layout.pieces(tile)[axis]);
                        let point = 2 * (first + (index + lane * stride) as i64) + 1 + face;
                        courant[axis] * damping(layout.grid.axis(axis), point)
                    })
                };
                let entry = |index: usize, face: i64| {
                    Damping::new(Vector(std::array::from_fn(|lane| rate(index, face, lane))))
                };
                (0..count).map(|i| [entry(i, 0), entry(i, 1)]).collect()
            };
            let [slab_axis, row_axis, column_axis] = layout.storage_axes();
            let [_, rows, _] = layout.own_indices(tile);
            Profiles {
                slabs: profile(slab_axis, layout.stored_slabs(tile), 0),
                rows: profile(row_axis, layout.rows, 0),
                columns: profile(column_axis, layout.columns, layout.columns),
                own_rows: rows.start.saturating_sub(1)..rows.end,
            }
        };
        Self {
            arch: physics.arch,
            dimension: layout.grid.dimension(),
            tiles: (0..layout.tiles()).map(profiles).collect(),
        }
    }

    pub fn damp(&self, tile: usize, index: usize, slab: &mut Slab, memory: &mut [Vec<Slab>]) {
        let profiles = &self.tiles[tile];
        self.arch.dispatch(
            #[inline(always)]
            || match self.dimension {
                1 => profiles.damp::<1>(index, slab, memory),
                2 => profiles.damp::<2>(index, slab, memory),
                _ => profiles.damp::<3>(index, slab, memory),
            },
        );
    }
}

/// σ at a point, in units of the wave speed over the width of a cell.
fn damping(axis: Axis, point: i64) -> f64 {
    let (point, _) = axis.original(point);
    let thickness = axis.absorbing_cells as f64;
    let depth = (-point).max(point - 2 * axis.cells).max(0) as f64 / (2.0 * thickness);
    let greatest = -ECHO.ln() * f64::from(GRADING + 1) / (2.0 * thickness);
    greatest * depth.powi(GRADING)
}

impl Damping {
    fn new(rate: Vector) -> Self {
        Self {
            rate,
            decay: Vector(rate.0.map(|rate| (-rate).exp())),
            active: rate.0.iter().any(|&rate| rate > 0.0),
        }
    }
}

impl Profiles {
    #[inline(always)]
    fn damp<const D: usize>(&self, index: usize, slab: &mut Slab, memory: &mut [Vec<Slab>]) {
        let unknowns = (D + 1) << D;
        for row in self.own_rows.clone() {
            for (column, of_column) in self.columns.iter().enumerate() {
                let mut axes = [&self.slabs[index], &self.rows[row], of_column];
                axes[D - 1] = of_column;
                if !axes
                    .iter()
                    .any(|[centre, face]| centre.active | face.active)
                {
                    continue;
                }
                let first = (row * self.columns.len() + column) * unknowns;
                for lattice in 0..1 << D {
                    let mut here = [&of_column[0]; D];
                    for axis in 0..D {
                        here[axis] = &axes[axis][lattice >> (D - 1 - axis) & 1];
                    }
                    for variable in 0..=D {
                        let at = first + lattice * (D + 1) + variable;
                        let mut kept = [Vector::default(); 2];
                        for k in 0..D - 1 {
                            kept[k] = memory[k][index][at];
                        }
                        slab[at] = match variable.checked_sub(1) {
                            None => pressure(slab[at], &mut kept, here),
                            Some(axis) => velocity(slab[at], &mut kept, here, axis),
                        };
                        for k in 0..D - 1 {
                            memory[k][index][at] = kept[k];
                        }
                    }
                }
            }
        }
    }
}

/// The kernels change s_x s_y s_z p. Each factor in turn is divided out by a filter.
#[inline(always)]
fn pressure<const D: usize>(p: Vector, kept: &mut [Vector; 2], axes: [&Damping; D]) -> Vector {
    // The memory k holds what the factor k + 1 adds to the product of the later ones and p.
    let mut product = p;
    for k in 0..D - 1 {
        product = product + kept[k];
    }
    product = product * axes[0].decay;
    for k in 0..D - 1 {
        let divided = (product - kept[k]) * axes[k + 1].decay;
        kept[k] = kept[k] + (product - kept[k] - divided);
        product = divided;
    }
    product
}

/// The stored velocity is the true one times the factors of the other axes.
#[inline(always)]
fn velocity<const D: usize>(
    u: Vector,
    kept: &mut [Vector; 2],
    axes: [&Damping; D],
    normal: usize,
) -> Vector {
    let mut product = u;
    for k in 0..D - 1 {
        product = product - kept[k];
    }
    product = product * axes[normal].decay;
    for k in 0..D - 1 {
        kept[k] = kept[k] + product * axes[(normal + 1 + k) % D].rate;
        product = product + kept[k];
    }
    product
}

//! The perfectly matched layers, in the split form of Bérenger.
//!
//! The damping σᵢ of an axis acts on the velocity along it, and on the *part* pᵢ of the pressure that
//! this velocity has built up. In the paper's units,
//!
//! ```text
//! ∂p/∂t + div v = −Σ σᵢ pᵢ,    ∂vᵢ/∂t + ∂ᵢp = −σᵢ vᵢ,    ∂pᵢ/∂t + ∂ᵢvᵢ = −σᵢ pᵢ.
//! ```
//!
//! The kernels step p and v in the layers like anywhere else. The rest follows as one step of the
//! implicit midpoint rule. That is Strang's splitting but for its first and last half steps, so the
//! echo is of second order in the time step.
//!
//! The parts are driven by smoothed cell means, and know nothing of the shortest waves. So each axis
//! also damps the difference between the pressure and its smoothed cell means.

mod means;
mod profile;
mod spread;
mod tile;

use std::array::from_fn;

use active_flux_element::Element::Classic;
use active_flux_grid::{Layout, Slab, Tile, Vector, prefetch};
use pulp::{Arch, Simd, WithSimd};

use crate::Parameters;
use means::Means;
use profile::{Cell, Damping, REACH};
use spread::Spreader;
use tile::Layer;

/// The share of σ that damps the whole pressure and not just a part. Without it, a pressure that
/// varies only with the depth could stay in a layer for ever.
const SPONGE: f64 = 1e-3;

/// The damping in the layers of the paper's scheme. Its memory is the second field of a tile.
pub struct Layers {
    arch: Arch,
    dimension: usize,
    tiles: Vec<Option<Layer>>,
}

impl Layers {
    /// The ghost cells that it reads.
    pub const REACH: usize = REACH;

    /// The fields of a tile. In 1D the pressure has no parts to remember.
    pub fn fields(dimension: usize) -> usize {
        dimension.min(2)
    }

    /// Those of one time step.
    pub fn new(layout: &Layout, step: Parameters) -> Self {
        let layer = |tile: usize| Layer::new(layout, step, tile);
        Self {
            arch: step.arch,
            dimension: layout.domain.dimension(),
            tiles: (0..layout.tiles()).map(layer).collect(),
        }
    }

    /// Completes a step that the kernels have taken. The ghosts must be up to date.
    pub fn damp(&self, number: usize, tile: &mut Tile) {
        if let Some(layer) = &self.tiles[number] {
            self.arch.dispatch(Damp(self.dimension, layer, tile));
        }
    }
}

/// A closure this large would not be inlined, and so would not get the vector instructions.
struct Damp<'a>(usize, &'a Layer, &'a mut Tile);

impl WithSimd for Damp<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self(dimension, layer, tile) = self;
        match (dimension, &mut tile[..]) {
            (2, [slabs, parts]) => layer.damp::<2>(slabs, parts),
            (3, [slabs, parts]) => layer.damp::<3>(slabs, parts),
            _ => layer.damp_line(&mut tile[0][0]),
        }
    }
}

impl Layer {
    /// In 1D the pressure is its only part, so all values simply decay.
    #[inline(always)]
    fn damp_line(&self, slab: &mut Slab) {
        for &column in &self.needed_columns {
            let unknowns = 2 * Classic.count(1);
            for (slot, value) in slab[unknowns * column..][..unknowns].iter_mut().enumerate() {
                let site = &self.columns[column].sites[slot / 2];
                *value = complete(*value, *value * site.to_midpoint);
            }
        }
    }

    #[inline(always)]
    fn damp<const D: usize>(&self, slabs: &mut [Slab], parts: &mut [Slab]) {
        let unknowns = (D + 1) * Classic.count(D);
        let mut spreaders: [Spreader<D>; D] = from_fn(|axis| Spreader::new(self, axis));
        for slab in self.own_slabs.clone() {
            for spreader in &mut spreaders {
                spreader.enter_slab(slabs, slab);
            }
            for row in self.own_rows.clone() {
                for spreader in &mut spreaders {
                    spreader.enter_row(slab, row);
                }
                let columns = match self.slabs[slab].is_damped || self.rows[row].is_damped {
                    true => &self.all_columns,
                    false => &self.needed_columns,
                };
                for &column in columns {
                    let first = (row * self.columns.len() + column) * unknowns;
                    if D == 2 && slab + REACH + 1 < slabs.len() {
                        let ahead = &slabs[slab + REACH + 1][first..];
                        prefetch_column(ahead, &parts[slab + 1][first..]);
                    }
                    damp_column(
                        self.cells([slab, row, column]),
                        &spreaders,
                        column,
                        &mut slabs[slab][first..][..unknowns],
                        &mut parts[slab][first..][..unknowns],
                    );
                }
            }
        }
    }
}

/// Fetches a column in 2D. A slab has too few damped ones for the processor to see them coming.
#[inline(always)]
fn prefetch_column(values: &[Vector], parts: &[Vector]) {
    for lattice in 0..Classic.count(2) {
        (0..3).for_each(|variable| prefetch(&values[3 * lattice + variable]));
        prefetch(&parts[3 * lattice + 2]);
    }
}

/// The part of an axis is kept in the slot of the velocity along it.
///
/// Which cells share a column depends on the tiling, so an axis must leave the bits of the lanes
/// that it does not damp as they are.
#[inline(always)]
fn damp_column<const D: usize>(
    cells: [&Cell; D],
    spreaders: &[Spreader<D>; D],
    column: usize,
    values: &mut [Vector],
    parts: &mut [Vector],
) {
    let one = Vector([1.0; _]);
    let mut to_midpoints = [one; Classic.count(3)];
    for (lattice, to_midpoint) in to_midpoints[..Classic.count(D)].iter_mut().enumerate() {
        let mut divisor = one;
        for axis in 0..D {
            divisor = divisor + site_of(cells, axis, lattice).loss;
        }
        for (factor, divisor) in to_midpoint.0.iter_mut().zip(divisor.0) {
            *factor /= divisor;
        }
        let pressure = &mut values[lattice * (D + 1)];
        *pressure = complete(*pressure, *pressure * *to_midpoint);
    }

    // That has damped the whole pressure. Each axis now gives back what is not its own part.
    for axis in (0..D).filter(|&axis| cells[axis].is_damped) {
        let means = spreaders[axis].in_column(column);
        for lattice in 0..Classic.count(D) {
            let (site, Means { inflow, pressure }) =
                (site_of(cells, axis, lattice), means[lattice]);
            let values = &mut values[lattice * (D + 1)..][..D + 1];
            let part = &mut parts[lattice * (D + 1) + 1 + axis];
            let midpoint = (*part + inflow * site.has_part * 0.5) * site.to_midpoint;
            *part = complete(*part, midpoint);

            let mut matched = one * (1.0 - SPONGE);
            for other in 1..D {
                matched = matched - site_of(cells, (axis + other) % D, lattice).sponge;
            }
            let rest = pressure * to_midpoints[lattice] - midpoint;
            values[0] = values[0] + site.loss * site.has_part * matched * rest * 2.0;

            for (along, velocity) in values[1..].iter_mut().enumerate() {
                *velocity = match along == axis {
                    true => complete(*velocity, *velocity * site.to_midpoint),
                    false => *velocity * site.drag,
                };
            }
        }
    }
}

#[inline(always)]
fn site_of<const D: usize>(cells: [&Cell; D], axis: usize, lattice: usize) -> &Damping {
    &cells[axis].sites[lattice >> (D - 1 - axis) & 1]
}

/// The end of a step, from its start and its midpoint.
#[inline(always)]
fn complete(start: Vector, midpoint: Vector) -> Vector {
    midpoint + (midpoint - start)
}

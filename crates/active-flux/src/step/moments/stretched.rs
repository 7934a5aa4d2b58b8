//! The absorbing layers of a moment scheme: cells that widen outwards.
//!
//! A wave runs into ever wider cells, where a filter damps it before they cease to resolve it. The
//! step is still the exact evolution and a projection, and the filter only shrinks Legendre modes of
//! the derivative. So neither can raise the norm of the mixed derivative, and no second state is needed.
//!
//! Each cell has weights of its own, so they stay in their factors. A [`patch`] of cells is copied
//! into a plain array, and [`banded`] matrices from [`factors`] act on it one axis at a time.

mod banded;
mod factors;
mod patch;
mod profile;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use pulp::Arch;

use crate::axis::{Axis, overlap};
use crate::step::sweep::{Finish, MIN_COURANT, Pool, Sweep};
use crate::storage::{Layout, Slab};
use factors::Factors;
use patch::{Patch, Workspace};
use profile::Depth;

/// The most cells along an axis of a patch, by dimension, so that its arrays stay in the cache.
const PATCH_CELLS: [i64; 3] = [16, 16, 6];

/// A kernel for equal cells, whose results in the layers are replaced.
pub(in crate::step) struct Stretched {
    uniform: Box<dyn Sweep>,
    arch: Arch,
    /// For each tile, the patches that cover its part of the layers.
    patches: Vec<Vec<Patch>>,
    workspaces: Pool<(Workspace, Vec<f64>)>,
}

impl Stretched {
    pub fn new(
        uniform: Box<dyn Sweep>,
        layout: &Layout,
        arch: Arch,
        courant: [f64; 3],
        impedance: f64,
    ) -> Self {
        let grid = &layout.grid;
        let mut known = HashMap::new();
        let mut factors = |axis: Axis, cells: &Range<i64>| {
            let depths =
                Vec::from_iter((cells.start - 1..=cells.end).map(|it| Depth::of(axis, it)));
            let has_lower_face = axis.is_face(axis.entries_of(cells).start);
            let bits = Vec::from_iter(depths.iter().map(|depth| depth.0.to_bits()));
            let key = (axis.index, bits, has_lower_face);
            let courant = courant[axis.index].max(MIN_COURANT);
            let new = || {
                Factors::new(
                    grid,
                    axis.index,
                    &depths,
                    has_lower_face,
                    courant,
                    impedance,
                )
                .into()
            };
            Arc::clone(known.entry(key).or_insert_with(new))
        };
        let patches_of = |tile: usize| {
            let (cells, most) = (layout.tile_cells(tile), PATCH_CELLS[grid.dimension() - 1]);
            let [xs, ys, zs] = grid.per_axis(vec![0..1; 1], |axis| {
                segments(axis, &cells[axis.index], most)
            });
            let mut patches = Vec::new();
            for (x, y) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
                for cells in zs.iter().map(|z| [x, y, z].map(Range::clone)) {
                    let is_inside = |axis: Axis| (0..axis.cells).contains(&cells[axis.index].start);
                    if !grid.axes().all(is_inside) {
                        let factors = grid.axes().map(|axis| factors(axis, &cells[axis.index]));
                        let factors = factors.collect();
                        patches.push(Patch { cells, factors });
                    }
                }
            }
            patches
        };
        Self {
            uniform,
            arch,
            patches: (0..layout.tiles()).map(patches_of).collect(),
            workspaces: Pool::new(),
        }
    }
}

impl Sweep for Stretched {
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish) {
        let patches = &self.patches[tile];
        if patches.is_empty() {
            return self.uniform.run(layout, tile, slabs, steps, finish);
        }
        let mut completed = Vec::new();
        self.workspaces.with(Default::default, |(work, results)| {
            results.clear();
            for patch in patches {
                patch.step(self.arch, layout, tile, slabs, work, results);
            }
            let mut postpone = |_: usize, index: usize, _: &mut Slab| completed.push(index);
            self.uniform.run(layout, tile, slabs, steps, &mut postpone);
            let mut results = &results[..];
            for patch in patches {
                patch.store(layout, tile, slabs, &mut results);
            }
        });
        for index in completed {
            finish(0, index, &mut slabs[index]);
        }
    }
}

/// Cuts some cells at the sides of the user's grid, and then evenly into short pieces.
fn segments(axis: Axis, cells: &Range<i64>, most: i64) -> Vec<Range<i64>> {
    let parts = [i64::MIN..0, 0..axis.cells, axis.cells..i64::MAX];
    let pieces = |Range { start, end }: Range<i64>| {
        let count = (end - start + most - 1) / most;
        let cut = move |piece: i64| start + piece * (end - start) / count;
        (0..count).map(move |piece| cut(piece)..cut(piece + 1))
    };
    let parts = parts.iter().map(|part| overlap(part, cells));
    parts.flat_map(pieces).collect()
}

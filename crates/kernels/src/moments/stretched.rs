//! The absorbing layers of a moment scheme: cells that widen outwards.
//!
//! A wave runs into ever wider cells, where a filter damps it before they cease to resolve it. The
//! step is still the exact evolution and a projection, and the filter only lowers the norm of the
//! derivative. So neither can raise the norm of the mixed derivative, and no second state is needed.
//!
//! In 2D the cells at one depth share their weights. Across the first axis they are a slab, which
//! the usual stages take with weights of its own. Across the second, a [`strip`] is turned for that.
//!
//! In a corner each cell has its own weights, and in 3D those of each depth would take megabytes. So
//! there they stay in their factors: a [`patch`] of cells is copied into a plain array, and [`banded`]
//! matrices from [`factors`] act on it one axis at a time.

mod banded;
mod factors;
mod patch;
mod profile;
mod strip;

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use active_flux_grid::{Axis, Domain, Finish, LANES, Layout, Pool, Slab, Sweep, Vector, overlap};
use itertools::iproduct;
use rayon::prelude::*;

use super::plan;
use super::stages::{Extent, SlabWeights, Stages, along_storage, is_at_rest};
use crate::Parameters;
use crate::parameters::MIN_COURANT;
use factors::Factors;
use patch::Patch;
use profile::Depth;
use strip::Strip;

/// The most cells along an axis of a patch, by dimension, so that its arrays stay in the cache.
const PATCH_CELLS: [i64; 3] = [16, 16, 6];
/// The same for the length of a strip.
const STRIP_CELLS: i64 = 125;

/// The sweep of a moment scheme on a grid with layers.
pub struct Stretched {
    /// For the tiles' own slabs, and for those of the strips.
    stages: [Stages; 2],
    tiles: Vec<Parts>,
    workspaces: Pool<Workspace>,
}

/// What covers a tile.
struct Parts {
    /// What is stepped in place, with the weights of each stored slab. Where its rows reach into a
    /// layer, the other parts replace its results.
    in_place: Option<(Extent, Vec<Arc<SlabWeights>>)>,
    strips: Vec<Strip>,
    patches: Vec<Patch>,
}

#[derive(Default)]
struct Workspace {
    patch: patch::Workspace,
    /// The new values of all patches, and the slabs of each strip.
    results: Vec<f64>,
    strips: Vec<Vec<Slab>>,
}

impl Stretched {
    /// The memory of the weights at each depth, and of a patch for each thread.
    pub fn bytes(domain: &Domain) -> f64 {
        // Measured, for each unknown of a cell.
        let (depth, patch) = (8e3, 3e4);
        let depths = (2 * domain.axes[0].layer_cells + 3 * PATCH_CELLS[1]) as f64;
        (depth * depths + patch * rayon::current_num_threads() as f64) * domain.unknowns() as f64
    }

    /// Multiplies out the weights of a step, for each depth.
    pub fn new(layout: &Layout, step: Parameters) -> Self {
        let own = Stages::of(layout, step.arch);
        let lengths = (0..layout.tiles()).flat_map(|tile| strips(layout, tile));
        let longest = lengths.map(|[along, _]| along.count()).max().unwrap_or(0);
        let turned = layout.with_columns(layout.tiling.with_ghosts(longest).div_ceil(LANES).max(2));
        let mut shared = Shared {
            stages: &own,
            domain: &layout.domain,
            step,
            slabs: HashMap::new(),
            factors: HashMap::new(),
        };
        let tiles = (0..layout.tiles())
            .map(|tile| shared.parts([layout, &turned], tile))
            .collect();
        Self {
            stages: [own, Stages::of(&turned, step.arch)],
            tiles,
            workspaces: Pool::default(),
        }
    }
}

impl Sweep for Stretched {
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish) {
        assert_eq!(steps, 1, "the ghosts of a moment scheme serve one step");
        let (parts, [own, turned]) = (&self.tiles[tile], &self.stages);
        self.workspaces.with(Workspace::default, |work| {
            if slabs.iter().all(is_at_rest) {
                return slabs.iter_mut().for_each(|it| it.fill(Vector::default()));
            }
            let (room, results) = (&mut work.patch, &mut work.results);
            results.clear();
            for patch in &parts.patches {
                patch.step(own.arch, layout, tile, slabs, room, results);
            }
            (work.strips).resize(work.strips.len().max(parts.strips.len()), Vec::new());
            for (strip, copy) in parts.strips.iter().zip(&mut work.strips) {
                strip.step(turned, slabs, copy);
            }
            if let Some((extent, weights)) = &parts.in_place {
                own.sweep(extent, &|slab| &weights[slab], slabs, &mut |_, _, _| {});
            }
            for (strip, copy) in parts.strips.iter().zip(&work.strips) {
                strip.store(copy, slabs);
            }
            let mut results = &work.results[..];
            for patch in &parts.patches {
                patch.store(layout, tile, slabs, &mut results);
            }
        });
        // The slab below the tile may hold its lowest face.
        let [Range { start, end }, ..] = layout.own_indices(tile);
        for (index, slab) in slabs[..end].iter_mut().enumerate().skip(start.max(1) - 1) {
            finish(0, index, slab);
        }
    }
}

/// The weights that were needed so far.
struct Shared<'a> {
    stages: &'a Stages,
    domain: &'a Domain,
    step: Parameters,
    slabs: HashMap<(usize, Depth, [u64; 3]), Arc<SlabWeights>>,
    factors: HashMap<(usize, Vec<Depth>, bool), Arc<Factors>>,
}

impl Shared<'_> {
    /// The second layout is that of the strips.
    fn parts(&mut self, layouts @ [layout, _]: [&Layout; 2], tile: usize) -> Parts {
        let (courant, first) = (self.step.courant, layout.first_stored_cell(tile, 0));
        let stored = first..first + layout.stored_slabs(tile) as i64;
        let own_weights = |extent| {
            (
                extent,
                self.slabs(0, stored, along_storage(layout, courant)),
            )
        };
        let in_place = in_place(layout, tile).map(own_weights);
        let turned = [courant[1], 0.0, courant[0]];
        let strip = |cells| Strip::new(layouts, tile, cells, |slabs| self.slabs(1, slabs, turned));
        let strips = strips(layout, tile).map(strip).collect();
        let patch = |cells: [Range<i64>; 3]| {
            let axes = layout.domain.axes.iter().zip(&cells);
            let factors = axes.map(|(&axis, it)| self.factors(axis, it)).collect();
            Patch { cells, factors }
        };
        let patches = patches(layout, tile).map(patch).collect();
        Parts {
            in_place,
            strips,
            patches,
        }
    }

    /// Those of the slabs at some cells of an axis, by the Courant numbers of the user's cells.
    fn slabs(
        &mut self,
        axis: usize,
        cells: Range<i64>,
        courant: [f64; 3],
    ) -> Vec<Arc<SlabWeights>> {
        let (shape, axis) = (self.stages.shape, self.domain.axes[axis]);
        let key = |cell: i64| {
            // Only in 2D do slabs lie in a layer.
            let is_2d = shape.dimension == 2;
            let depth = |offset| Depth::of(axis, if is_2d { cell + offset } else { 0 });
            let around =
                [-1, 0, 1].map(|offset| courant[0].max(MIN_COURANT) / depth(offset).width());
            (axis.index, depth(0), around.map(f64::to_bits))
        };
        let keys = Vec::from_iter(cells.map(key));
        let missing = keys.iter().filter(|key| !self.slabs.contains_key(key));
        let weights = |key @ (_, depth, around): (usize, Depth, [u64; 3])| {
            let [previous, own, next] = around.map(f64::from_bits);
            let stretched = [own, courant[1], courant[2]];
            let weights = SlabWeights {
                courant: stretched,
                products: plan::products(shape, stretched, [previous, next], self.step.impedance),
                filter: depth.filter(shape.degree, courant[0]),
            };
            (key, Arc::new(weights))
        };
        let missing: HashSet<_> = missing.copied().collect();
        let found: Vec<_> = missing.into_par_iter().map(weights).collect();
        self.slabs.extend(found);
        keys.iter().map(|it| Arc::clone(&self.slabs[it])).collect()
    }

    fn factors(&mut self, axis: Axis, cells: &Range<i64>) -> Arc<Factors> {
        let depths = Vec::from_iter((cells.start - 1..=cells.end).map(|it| Depth::of(axis, it)));
        let has_lower_face = axis.is_face(axis.entries_of(cells).start);
        let key = (axis.index, depths.clone(), has_lower_face);
        let new =
            || Factors::new(self.domain, axis.index, &depths, has_lower_face, self.step).into();
        Arc::clone(self.factors.entry(key).or_insert_with(new))
    }
}

/// The user's cells in a tile, and in 2D also the layers across the first axis beside them.
fn in_place(layout: &Layout, tile: usize) -> Option<Extent> {
    let mut extent = layout.inside_indices(tile);
    if layout.domain.dimension() == 2 {
        [extent[0], _, _] = layout.own_indices(tile);
    }
    (!extent.iter().any(Range::is_empty)).then_some(extent)
}

/// In 2D, the cells of the layers across the second axis, without the corners.
fn strips(layout: &Layout, tile: usize) -> impl Iterator<Item = [Range<i64>; 2]> {
    let boxes = boxes(layout, tile, [STRIP_CELLS, i64::MAX, i64::MAX]);
    let strips = boxes
        .filter(|(_, is_inside)| layout.domain.dimension() == 2 && is_inside[..2] == [true, false]);
    strips.map(|([x, y, _], _)| [x, y])
}

/// The cells of the layers that share their weights with no others.
fn patches(layout: &Layout, tile: usize) -> impl Iterator<Item = [Range<i64>; 3]> {
    let dimension = layout.domain.dimension();
    let patches =
        boxes(layout, tile, [PATCH_CELLS[dimension - 1]; 3]).filter(move |(_, is_inside)| {
            let layers = is_inside.iter().filter(|&&is_inside| !is_inside).count();
            layers > usize::from(dimension == 2)
        });
    patches.map(|(cells, _)| cells)
}

/// Cuts a tile at the sides of the user's grid, and then evenly into boxes of at most so many cells.
/// Each says along which axes it lies between those sides.
fn boxes(
    layout: &Layout,
    tile: usize,
    most: [i64; 3],
) -> impl Iterator<Item = ([Range<i64>; 3], [bool; 3])> {
    let cells = layout.tile_cells(tile);
    let [xs, ys, zs] = layout.domain.per_axis(vec![(0..1, true)], |axis| {
        let mut segments = Vec::new();
        for part in [i64::MIN..0, 0..axis.cells, axis.cells..i64::MAX] {
            let Range { start, end } = overlap(&part, &cells[axis.index]);
            let count = (end - start)
                .unsigned_abs()
                .div_ceil(most[axis.index] as u64) as i64;
            let cut = |piece: i64| start + piece * (end - start) / count;
            segments.extend((0..count).map(|piece| (cut(piece)..cut(piece + 1), part.start == 0)));
        }
        segments
    });
    iproduct!(xs, ys, zs).map(|(x, y, z)| ([x.0, y.0, z.0], [x.1, y.1, z.1]))
}

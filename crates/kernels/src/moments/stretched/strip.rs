//! One step of a layer across the second axis of two, in a copy that has the axes swapped.

use std::ops::Range;
use std::sync::Arc;

use active_flux_grid::{Layout, Place, Slab, Vector, prefetch};

use crate::moments::stages::{Extent, SlabWeights, Stages};

/// The variable of the copy for each of the tile.
const SWAPPED: [usize; 3] = [0, 2, 1];

pub(super) struct Strip {
    extent: Extent,
    /// For each slab of the copy.
    weights: Vec<Arc<SlabWeights>>,
    /// The entries that a step reads, and those that it writes.
    read: Links,
    written: Links,
}

/// Along each axis, its share of the place of each entry: in the tile, and in the copy.
type Links = [Vec<[Place; 2]>; 2];

impl Strip {
    /// The second layout is that of the copy. `weights` gives those of some cells of the second axis.
    pub fn new(
        [layout, turned]: [&Layout; 2],
        tile: usize,
        cells: [Range<i64>; 2],
        weights: impl FnOnce(Range<i64>) -> Vec<Arc<SlabWeights>>,
    ) -> Self {
        let (margin, axes) = (layout.tiling.margin(), &layout.domain.axes);
        let first = cells.each_ref().map(|cells| cells.start - margin as i64);
        let links = |axis: usize, entries: Range<i64>| {
            let own_first = layout.first_stored_cell(tile, axis);
            let in_tile = |entry| layout.place(axis, own_first, entry);
            let link = |entry| [in_tile(entry), turned.place(1 - axis, first[axis], entry)];
            // In the order of the tile's memory, which is farther from the caches.
            let mut links = Vec::from_iter(entries.map(link));
            links.sort_by_key(|[own, _]| (own.slab, own.vector, own.lane));
            links
        };
        let around = |axis: usize| axes[axis].closure(cells[axis].start - 1..cells[axis].end + 1);
        let own = |axis: usize| margin..margin + cells[axis].clone().count();
        Self {
            extent: [own(1), 0..1, own(0)],
            weights: weights(first[1]..cells[1].end + 1),
            read: [0, 1].map(|axis| links(axis, around(axis))),
            written: [0, 1].map(|axis| links(axis, axes[axis].entries_of(&cells[axis]))),
        }
    }

    /// Leaves the new values in the copy.
    pub fn step(&self, stages: &Stages, slabs: &[Slab], copy: &mut Vec<Slab>) {
        let empty = || vec![Vector::default(); stages.unknowns_of(0).len()];
        copy.resize_with(copy.len().max(self.weights.len()), empty);
        transfer::<0, 1>(&self.read, slabs, copy);
        let weights = |slab: usize| &*self.weights[slab];
        stages.sweep(&self.extent, &weights, copy, &mut |_, _, _| {});
    }

    /// Writes what [`step`](Self::step) gave.
    pub fn store(&self, copy: &[Slab], slabs: &mut [Slab]) {
        transfer::<1, 0>(&self.written, copy, slabs);
    }
}

/// Copies from one end of the links to the other. The processor cannot foresee these places, so each
/// entry of the first axis asks for those of the next.
fn transfer<const FROM: usize, const TO: usize>([xs, ys]: &Links, from: &[Slab], to: &mut [Slab]) {
    let address =
        |slabs: &[Slab], place: Place| slabs[place.slab].as_ptr().wrapping_add(place.vector);
    for (index, x) in xs.iter().enumerate() {
        let next = xs.get(index + 1).unwrap_or(x);
        for y in ys {
            let upcoming = [
                address(from, next[FROM] + y[FROM]),
                address(to, next[TO] + y[TO]),
            ];
            let (source, target) = (x[FROM] + y[FROM], x[TO] + y[TO]);
            let values = &from[source.slab][source.vector..][..SWAPPED.len()];
            let room = &mut to[target.slab][target.vector..][..SWAPPED.len()];
            for (variable, swapped) in SWAPPED.into_iter().enumerate() {
                prefetch(upcoming[0].wrapping_add(variable));
                prefetch(upcoming[1].wrapping_add(variable));
                room[swapped].0[target.lane] = values[variable].0[source.lane];
            }
        }
    }
}

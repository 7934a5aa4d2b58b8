//! What lies beyond the sides of the grid.

use active_flux_grid::{self as grid, Flips, Layout, Place, Real, Storage};
use itertools::izip;
use rayon::prelude::*;

/// The kinds of side, where an axis is not periodic.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    /// A mirror.
    Wall,
    /// A mirror in which the pressure is odd, for acoustics.
    Free,
    /// Beyond it lie the first values of its sites.
    Inflow,
    /// Beyond it lie their present values.
    Outflow,
}

/// The lower and the upper side of an axis. A periodic one has none.
pub type Sides = Option<[Side; 2]>;

/// The grid fills all ghosts as if the sides were mirrors. This replaces those beyond the open ones.
pub(crate) struct OpenSides<T> {
    /// For each tile.
    patches: Vec<Vec<Patch<T>>>,
    variables: usize,
}

/// What a tile stores of one open side.
struct Patch<T> {
    /// The places of each site, and of the two ghosts beyond it.
    places: Vec<[Place; 3]>,
    /// For an inflow, the variables at each site.
    held: Option<Vec<T>>,
}

impl Side {
    /// The side as the grid sees it, across an axis of so many.
    pub(crate) fn mirror(self, axis: usize, dimension: usize) -> grid::Side {
        let odd = match self {
            Self::Wall => Flips::of(1 + axis),
            Self::Free => (0..dimension + 2).fold(Flips::of(1 + axis), |odd, n| odd ^ Flips::of(n)),
            Self::Inflow | Self::Outflow => Flips::NONE,
        };
        let has_layer = false;
        grid::Side { odd, has_layer }
    }

    pub(crate) fn is_open(self) -> bool {
        matches!(self, Self::Inflow | Self::Outflow)
    }
}

impl<T: Real> OpenSides<T> {
    /// An inflow will hold the values that it has in `initial`.
    pub fn new<const L: usize>(layout: &Layout, sides: &[Sides], initial: &Storage<T, L>) -> Self {
        let variables = layout.domain.variables;
        let of_tile = |tile: usize| {
            let (cells, mut patches) = (layout.tile_cells(tile), Vec::new());
            for (axis, sides) in layout.domain.axes.iter().zip(sides) {
                let ends = sides.iter().flatten().zip([(0, -1), (axis.cells, 1)]);
                for (&side, (end, outward)) in ends.filter(|it| it.0.is_open()) {
                    if ![cells[axis.index].start, cells[axis.index].end].contains(&end) {
                        continue;
                    }
                    let layer = |depth: i64| {
                        let mut entries = layout.domain.closure(&cells, 1);
                        let entry = 2 * end + outward * depth;
                        entries[axis.index] = entry..entry + 1;
                        layout.places(tile, entries)
                    };
                    let (layers, slabs) = ([0, 1, 2].map(layer), &initial.tiles[tile][0][..]);
                    let [sites, near, far] = layers.each_ref().map(Place::product);
                    let at = |place: Place| (0..variables).map(move |n| slabs[place.variable(n)]);
                    let values = || Place::product(&layers[0]).flat_map(at).collect();
                    patches.push(Patch {
                        places: izip!(sites, near, far).map(Into::into).collect(),
                        held: (side == Side::Inflow).then(values),
                    });
                }
            }
            patches
        };
        Self {
            patches: (0..layout.tiles()).map(of_tile).collect(),
            variables,
        }
    }

    pub fn fill<const L: usize>(&self, storage: &mut Storage<T, L>) {
        if self.patches.iter().all(Vec::is_empty) {
            return;
        }
        let fill = |(tile, patches): (&mut grid::Tile<T, L>, &Vec<Patch<T>>)| {
            let slabs = &mut tile[0][..];
            for Patch { places, held } in patches {
                for (index, [site, near, far]) in places.iter().enumerate() {
                    for n in 0..self.variables {
                        let value = match held {
                            Some(held) => held[index * self.variables + n],
                            None => slabs[site.variable(n)],
                        };
                        (slabs[near.variable(n)], slabs[far.variable(n)]) = (value, value);
                    }
                }
            }
        };
        match storage.tiles.len() {
            1 => storage.tiles.iter_mut().zip(&self.patches).for_each(fill),
            _ => storage
                .tiles
                .par_iter_mut()
                .zip(&self.patches)
                .for_each(fill),
        }
    }
}

//! How a state lies in memory.
//!
//! The grid is cut into *tiles*, each with a margin of *ghost* cells that repeat other tiles or
//! images of the grid. Periodicity, walls, threads and other processes are all the same to a step:
//! it advances a tile on its own, and then the ghosts are filled again.
//!
//! A tile is a list of *slabs*, one for each cell along the first axis. A slab is a list of *rows*
//! along the last axis. A row is cut into eight strips which lie side by side, one in each *lane* of
//! a vector, so that a cell's neighbours are whole, aligned vectors too. A *column* of a row holds
//! one vector for each unknown of a cell.

mod halo;
mod layout;
mod tiling;
mod transfer;
mod vector;

use std::ops::{Index, IndexMut};

use rayon::prelude::*;

pub(crate) use layout::{Address, Layout, Place, Points};
pub(crate) use tiling::Tiling;
pub(crate) use vector::{LANES, Vector};

use crate::Error;

pub(crate) type Slab = Vec<Vector>;

/// The slabs of one tile.
#[derive(Clone, Default)]
pub(crate) struct Tile {
    pub slabs: Vec<Slab>,
    /// What the absorbing layers remember, in the same shape. Its ghosts are not kept.
    pub memory: Vec<Vec<Slab>>,
}

impl Tile {
    /// The unknowns for 0, and the layers' memory from 1 on.
    pub fn field(&self, field: usize) -> &[Slab] {
        field
            .checked_sub(1)
            .map_or(&self.slabs, |k| &self.memory[k])
    }

    pub fn field_mut(&mut self, field: usize) -> &mut [Slab] {
        match field.checked_sub(1) {
            Some(k) => &mut self.memory[k],
            None => &mut self.slabs,
        }
    }
}

impl Index<Place> for [Slab] {
    type Output = f64;

    #[inline]
    fn index(&self, place: Place) -> &f64 {
        &self[place.slab][place.offset / LANES].0[place.offset % LANES]
    }
}

impl IndexMut<Place> for [Slab] {
    #[inline]
    fn index_mut(&mut self, place: Place) -> &mut f64 {
        &mut self[place.slab][place.offset / LANES].0[place.offset % LANES]
    }
}

/// The tiles of this process. Between calls their ghosts are up to date.
#[derive(Clone)]
pub(crate) struct Storage {
    pub tiles: Vec<Tile>,
    halo: halo::Halo,
}

impl Storage {
    pub fn zeros(layout: &Layout) -> Result<Self, Error> {
        Self::check_room(layout)?;
        let field = |tile: usize| vec![layout.empty_slab(); layout.stored_slabs(tile)];
        let tile = |tile: usize| Tile {
            slabs: field(tile),
            memory: (1..layout.grid.fields()).map(|_| field(tile)).collect(),
        };
        Ok(Self {
            tiles: (0..layout.tiles()).into_par_iter().map(tile).collect(),
            halo: halo::Halo::new(layout),
        })
    }

    /// Slabs are allocated one by one, and the system would grant each until it kills the process.
    /// Asked for all of them at once, it refuses what it cannot have.
    pub fn check_room(layout: &Layout) -> Result<(), Error> {
        let bytes = layout.tiling.bytes();
        let mut probe = Vec::<u8>::new();
        let granted = usize::try_from(bytes).is_ok_and(|size| probe.try_reserve(size).is_ok());
        std::hint::black_box(&mut probe);
        if layout.grid.neighbours().any(!granted) {
            return Err(Error::OutOfMemory { bytes });
        }
        Ok(())
    }

    /// Calls `change` on each tile with its number, on all threads, and then fills the ghosts.
    pub fn update(&mut self, layout: &Layout, change: impl Fn(usize, &mut Tile) + Sync) {
        self.halo.update(layout, &mut self.tiles, &change);
    }
}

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

pub(crate) mod blocks;
mod entries;
mod halo;
mod layout;
mod pages;
mod tile;
mod tiling;
mod transfer;
mod vector;
mod walk;

use rayon::prelude::*;

pub(crate) use entries::Entries;
pub(crate) use layout::Layout;
pub(crate) use tile::{Place, Slab, Tile};
pub(crate) use vector::{LANES, Vector};
pub(crate) use walk::Address;

use crate::Error;

/// The tiles of this process. Between calls their ghosts are up to date.
#[derive(Clone)]
pub(crate) struct Storage {
    pub tiles: Vec<Tile>,
    halo: halo::Halo,
}

impl Storage {
    pub fn zeros(layout: &Layout) -> Result<Self, Error> {
        Self::check_room(layout)?;
        let length = layout.rows * layout.row_length();
        let field = |tile: usize| pages::zeroed_slabs(layout.stored_slabs(tile), length);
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

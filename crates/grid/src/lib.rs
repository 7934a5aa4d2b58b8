//! Fields, ghosts, threads, ranks and sweeps on a Cartesian grid, for any equation and any [`Real`].
//!
//! A [`Domain`] says what a cell holds and how the sides mirror it. A [`Layout`] cuts it into tiles,
//! a [`Storage`] holds their numbers, and a [`Sweep`] advances one of them. The simplest way to a
//! sweep is a [`Kernel`].
//!
//! Each *tile* has a margin of *ghost* cells that repeat other tiles or images of the grid.
//! Periodicity, walls, threads and other processes are all the same to a step: it advances a tile on
//! its own, and then the ghosts are filled again.
//!
//! A tile is a list of *slabs*, one for each cell along the first axis. A slab is a list of *rows*
//! along the last axis. A row is cut into strips which lie side by side, one in each *lane* of a
//! vector, so that a cell's neighbours are whole, aligned vectors too. A *column* of a row has one
//! *slot* for each unknown of a cell: the entries in C order, and the variables of each in turn.
//!
//! This crate serves `active-flux`, and changes with it. Depend on that crate instead.

mod arithmetic;
mod axis;
mod domain;
mod entries;
mod halo;
mod kernel;
mod layout;
mod neighbours;
mod number;
mod pages;
mod register;
mod storage;
mod sweep;
mod tile;
mod tiling;
mod transfer;
mod vector;
mod walk;

pub use arithmetic::{Arithmetic, Job, OneByOne, Processor};
pub use axis::{Axis, Flips, Side, cell_of, overlap};
pub use domain::Domain;
pub use entries::Entries;
pub use kernel::{Cell, CellByCell, Kernel};
pub use layout::Layout;
pub use neighbours::{Alone, Neighbours, gather, on_any};
pub use number::{Number, Real};
pub use storage::Storage;
pub use sweep::{Finish, MAX_COLUMNS, Pool, Sweep, groups};
pub use tile::{Place, Slab, Tile};
pub use tiling::{Demands, Tiling};
pub use vector::{LANES, Vector, prefetch};
pub use walk::{Address, Walk};

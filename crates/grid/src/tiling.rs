//! The cuts that divide a grid among processes, threads and caches.

use std::ops::Range;

use crate::Domain;
use crate::entries::unflatten;

/// Up to here a block stays in the second-level cache from one step to the next.
const CACHED_CELLS: u64 = 10_000;
/// With fewer cells than this, by dimension, a tile does not pay for waking a thread.
const MIN_TILE_CELLS: [u64; 3] = [4096, 12_000, 2_000];
/// With fewer cells across than this, a tile has too many ghosts.
const MIN_TILE_WIDTH: u64 = 8;
/// The same for a tile that only serves to even out the work.
const MIN_SPARE_WIDTH: u64 = 24;
/// In a narrower block, two more cuts cost more than the wait that they hide.
const MIN_WIDTH_FOR_INTERIOR: u64 = 192;

/// What a sweep asks of the tiles.
#[derive(Clone, Copy, Debug)]
pub struct Demands {
    /// The lanes of its vectors.
    pub lanes: usize,
    /// The ghost cells that one step reads.
    pub reach: usize,
    /// The steps that it can take in one pass over a block that is too large for the cache.
    pub steps: usize,
    /// The most cells in a row, and rows in a slab, so that those in use stay in the caches.
    pub largest_slab: [u64; 2],
    /// The columns of a row that it works in beyond those that are stored.
    pub extra_columns: usize,
    /// Roughly the work on a cell, where 1 stands for a few nanoseconds.
    pub cost: u64,
    /// The slabs that a thread works in, for each step.
    pub workspace: usize,
    /// Whether the cells of the layers cost more than others, and are computed beside their tile.
    pub has_costly_layers: bool,
}

/// How the computed cells are cut into one block for each process, and each block into tiles.
///
/// Each axis is cut evenly into *pieces*, so a tile is one piece of each axis. No result depends on
/// any of this.
#[derive(Clone, Debug)]
pub struct Tiling {
    /// The most steps in one sweep.
    pub steps: usize,
    /// The pieces of each axis in one block.
    pub(crate) pieces: [usize; 3],
    pub(crate) demands: Demands,
    dimension: usize,
    blocks: [usize; 3],
    cells: [Range<i64>; 3],
    threads: usize,
}

impl Tiling {
    /// For so many threads in each process. The domain must have [blocks](Domain::blocks).
    pub fn new(domain: &Domain, demands: Demands, threads: usize) -> Self {
        let mut tiling = Self {
            steps: 1,
            pieces: [1; 3],
            demands,
            dimension: domain.dimension(),
            blocks: domain.blocks().expect("the processes can share the cells"),
            cells: domain.per_axis(0..1, |axis| axis.computed_cells()),
            threads,
        };
        if tiling.tile_cells() > CACHED_CELLS {
            tiling.steps = demands.steps;
        }
        tiling.cut_for_caches();
        tiling.cut_for_overlap();
        tiling.cut_for_threads();
        if demands.has_costly_layers {
            tiling.cut_for_balance();
        }
        tiling
    }

    fn cut_for_caches(&mut self) {
        let (along, [longest, most_rows]) = (self.dimension - 1, self.demands.largest_slab);
        let fewest = self.widest(along).div_ceil(longest) as usize;
        // Rows are padded to whole columns, so one more cut can mean less work.
        let columns = |pieces: &usize| {
            let mut trial = self.clone();
            trial.pieces[along] = *pieces;
            pieces * (trial.columns() + self.demands.extra_columns)
        };
        let choices = fewest..=fewest + (fewest / 4).min(8);
        self.pieces[along] = choices.min_by_key(columns).unwrap_or(fewest);
        if self.dimension == 3 {
            self.pieces[1] = self.widest(1).div_ceil(most_rows) as usize;
        }
    }

    /// Gives a block an interior to work on while its surface travels.
    fn cut_for_overlap(&mut self) {
        for axis in 0..self.dimension {
            if self.blocks[axis] > 1 && self.block_width(axis) >= MIN_WIDTH_FOR_INTERIOR {
                self.pieces[axis] = self.pieces[axis].max(3);
            }
        }
    }

    /// Adds cuts until the threads can share the tiles evenly.
    fn cut_for_threads(&mut self) {
        // Rows are best left long, so the last axis is cut only if it is the only one.
        let axes = 0..(self.dimension - 1).max(1);
        while !self.tiles().is_multiple_of(self.threads) && self.tiles() < 8 * self.threads {
            let axis = axes.clone().max_by_key(|&axis| self.widest(axis));
            let axis = axis.unwrap_or(0);
            self.pieces[axis] += 1;
            if self.widest(axis) < MIN_TILE_WIDTH
                || self.tile_cells() * self.demands.cost < MIN_TILE_CELLS[self.dimension - 1]
            {
                self.pieces[axis] -= 1;
                break;
            }
        }
    }

    /// Gives the threads tiles to spare, since those in a layer cost more and those at rest less.
    fn cut_for_balance(&mut self) {
        let has_room =
            |tiling: &Self| tiling.block_width(0) > MIN_SPARE_WIDTH * (tiling.pieces[0] as u64 + 1);
        while self.dimension == 2
            && self.threads > 1
            && self.tiles() < 3 * self.threads
            && has_room(self)
        {
            self.pieces[0] += 1;
        }
    }

    /// The tiles of one block.
    pub fn tiles(&self) -> usize {
        self.pieces.iter().product()
    }

    /// The pieces of an axis in all blocks.
    pub fn all_pieces(&self, axis: usize) -> usize {
        self.blocks[axis] * self.pieces[axis]
    }

    /// The cells of a piece.
    pub fn piece(&self, axis: usize, piece: usize) -> Range<i64> {
        let cut = |piece: usize| {
            let cells = u128::from(self.length(axis)) * piece as u128;
            self.cells[axis].start + (cells / self.all_pieces(axis) as u128) as i64
        };
        cut(piece)..cut(piece + 1)
    }

    /// The piece that has a cell, or is nearest to it.
    pub fn piece_of(&self, axis: usize, cell: i64) -> usize {
        let Range { start, end } = self.cells[axis];
        let cells = (cell.clamp(start, end - 1) - start + 1) as u128;
        ((cells * self.all_pieces(axis) as u128 - 1) / u128::from(self.length(axis))) as usize
    }

    /// The first piece of each axis in the block of a process.
    pub fn first_pieces(&self, rank: usize) -> [usize; 3] {
        let block = unflatten(rank, self.blocks);
        [0, 1, 2].map(|axis| block[axis] * self.pieces[axis])
    }

    /// The pieces of a tile, given by its process and its number there.
    pub fn pieces_of(&self, rank: usize, tile: usize) -> [usize; 3] {
        let (first, local) = (self.first_pieces(rank), unflatten(tile, self.pieces));
        [0, 1, 2].map(|axis| first[axis] + local[axis])
    }

    /// The process that has a tile, and the tile's number there.
    pub fn owner(&self, pieces: [usize; 3]) -> (usize, usize) {
        (0..3).fold((0, 0), |(rank, tile), axis| {
            let per_block = self.pieces[axis];
            let (block, local) = (pieces[axis] / per_block, pieces[axis] % per_block);
            (rank * self.blocks[axis] + block, tile * per_block + local)
        })
    }

    /// The ghost cells that a sweep reads.
    pub fn depth(&self) -> usize {
        self.steps * self.demands.reach
    }

    /// The ghost cells below a piece. Of the lowest only the face is used, so there is one fewer
    /// above.
    pub fn margin(&self) -> usize {
        self.depth() + 1
    }

    /// The cells that a piece of some width stores.
    pub fn with_ghosts(&self, cells: usize) -> usize {
        cells + 2 * self.margin() - 1
    }

    /// The columns of a row. All tiles have slabs of one size, so that they can trade them.
    pub fn columns(&self) -> usize {
        let cells = self.with_ghosts(self.widest(self.dimension - 1) as usize);
        // A kernel looks two columns back.
        cells.div_ceil(self.demands.lanes).max(2)
    }

    /// The rows of a slab.
    pub fn rows(&self) -> usize {
        match self.dimension {
            3 => self.with_ghosts(self.widest(1) as usize),
            _ => 1,
        }
    }

    /// The vectors of one process, with those that its threads work in.
    pub(crate) fn vectors(&self, domain: &Domain) -> f64 {
        let slabs = match self.dimension {
            1 => 1.0,
            _ => self.with_ghosts(self.widest(0) as usize) as f64,
        };
        let mut working = (self.steps * self.demands.workspace) as f64;
        if self.demands.has_costly_layers {
            // About the least share of a tile that lies in no layer.
            let inside = domain.axes.iter().map(|axis| {
                let layers = self.length(axis.index) as f64 - axis.cells as f64;
                (1.0 - layers / self.widest(axis.index) as f64).max(0.0)
            });
            working += slabs * (1.0 - inside.product::<f64>());
        }
        let stored = (self.tiles() * domain.fields * self.columns()) as f64 * slabs;
        let columns = self.columns() + self.demands.extra_columns;
        let working = (self.threads.min(self.tiles()) * columns) as f64 * working;
        (stored + working) * (self.rows() * domain.unknowns()) as f64
    }

    fn length(&self, axis: usize) -> u64 {
        (self.cells[axis].end - self.cells[axis].start) as u64
    }

    fn block_width(&self, axis: usize) -> u64 {
        self.length(axis) / self.blocks[axis] as u64
    }

    fn widest(&self, axis: usize) -> u64 {
        self.length(axis).div_ceil(self.all_pieces(axis) as u64)
    }

    fn tile_cells(&self) -> u64 {
        (0..3).map(|axis| self.widest(axis)).product()
    }
}

//! Where in the tiles each entry lies.

use std::ops::Range;

use crate::{
    Address, Demands, Domain, Entries, Place, Real, Slab, Tiling, Vector, Walk, cell_of, overlap,
};

/// A grid and its tiles, as this process sees them.
#[derive(Clone)]
pub struct Layout {
    /// What is stored.
    pub domain: Domain,
    /// How it is cut.
    pub tiling: Tiling,
    /// The rows of a slab.
    pub rows: usize,
    /// The columns of a row.
    pub columns: usize,
    pub(crate) rank: usize,
}

impl Layout {
    /// Cuts a domain for the current pool of threads. All processes must call this together.
    pub fn new(domain: Domain, demands: Demands) -> Self {
        // All processes must cut alike, whatever threads each has.
        let mut threads = [rayon::current_num_threads() as f64];
        domain.neighbours.sum(&mut threads);
        let threads = (threads[0] as usize).div_ceil(domain.neighbours.ranks());
        let tiling = Tiling::new(&domain, demands, threads);
        Self {
            rank: domain.neighbours.rank(),
            rows: tiling.rows(),
            columns: tiling.columns(),
            domain,
            tiling,
        }
    }

    /// The same with rows of another length, for a copy of some cells.
    pub fn with_columns(&self, columns: usize) -> Self {
        Self {
            columns,
            ..self.clone()
        }
    }

    /// The tiles of this process.
    pub fn tiles(&self) -> usize {
        self.tiling.tiles()
    }

    /// The pieces of one of this process's tiles.
    fn pieces(&self, tile: usize) -> [usize; 3] {
        self.tiling.pieces_of(self.rank, tile)
    }

    /// The cells of one of this process's tiles.
    pub fn tile_cells(&self, tile: usize) -> [Range<i64>; 3] {
        let pieces = self.pieces(tile);
        [0, 1, 2].map(|axis| self.tiling.piece(axis, pieces[axis]))
    }

    /// The tile that has a cell, if it is one of this process's.
    pub fn tile_of(&self, cell: [i64; 3]) -> Option<usize> {
        let pieces = [0, 1, 2].map(|axis| self.tiling.piece_of(axis, cell[axis]));
        let (rank, tile) = self.tiling.owner(pieces);
        (rank == self.rank).then_some(tile)
    }

    /// The cells of this process.
    pub fn block_cells(&self) -> [Range<i64>; 3] {
        let (first, last) = (self.tile_cells(0), self.tile_cells(self.tiles() - 1));
        [0, 1, 2].map(|axis| first[axis].start..last[axis].end)
    }

    /// The entries of this process.
    pub fn block_entries(&self) -> [Range<i64>; 3] {
        self.entries_of(&self.block_cells())
    }

    /// The entries that belong to a box of cells.
    pub fn entries_of(&self, cells: &[Range<i64>; 3]) -> [Range<i64>; 3] {
        (self.domain).per_axis(1..2, |axis| axis.entries_of(&cells[axis.index]))
    }

    /// The slabs of a tile, ghosts included.
    pub fn stored_slabs(&self, tile: usize) -> usize {
        let [cells, ..] = self.tile_cells(tile);
        match self.domain.dimension() {
            1 => 1,
            _ => self.tiling.with_ghosts(cells.count()),
        }
    }

    /// Which slabs of a tile, which rows of a slab and which cells of a row are no ghosts.
    pub fn own_indices(&self, tile: usize) -> [Range<usize>; 3] {
        let (cells, margin) = (self.tile_cells(tile), self.tiling.margin());
        let own = |axis: usize| margin..margin + cells[axis].clone().count();
        self.storage_axes().map(|axis| axis.map_or(0..1, own))
    }

    /// Those of them that lie in the user's grid, and not in a layer.
    pub fn inside_indices(&self, tile: usize) -> [Range<usize>; 3] {
        let cells = self.tile_cells(tile);
        let inside = |axis: usize| {
            let first = self.first_stored_cell(tile, axis);
            let Range { start, end } = overlap(&cells[axis], &(0..self.domain.axes[axis].cells));
            (start - first) as usize..(end - first) as usize
        };
        self.storage_axes().map(|axis| axis.map_or(0..1, inside))
    }

    /// The axes that the slabs, the rows of a slab and the cells of a row follow.
    pub fn storage_axes(&self) -> [Option<usize>; 3] {
        let last = self.domain.dimension() - 1;
        [(last > 0).then_some(0), (last > 1).then_some(1), Some(last)]
    }

    /// The vectors in a row.
    pub fn row_length(&self) -> usize {
        self.columns * self.domain.unknowns()
    }

    /// A slab of zeros.
    pub fn empty_slab<T: Real, const N: usize>(&self) -> Slab<T, N> {
        vec![Vector::default(); self.rows * self.row_length()]
    }

    /// The lowest cell that a tile stores along an axis.
    pub fn first_stored_cell(&self, tile: usize, axis: usize) -> i64 {
        self.first_cell_of_piece(axis, self.pieces(tile)[axis])
    }

    pub(crate) fn first_cell_of_piece(&self, axis: usize, piece: usize) -> i64 {
        self.tiling.piece(axis, piece).start - self.tiling.margin() as i64
    }

    /// One axis's share of the place of an entry, in a piece that stores cells from `first_cell` on.
    pub fn place(&self, axis: usize, first_cell: i64, entry: i64) -> Place {
        let per_cell = self.domain.per_cell();
        let cell = cell_of(entry, per_cell);
        self.places_along(axis)(cell - first_cell, entry - 1 - per_cell * cell)
    }

    /// The same from the index of the cell in its piece, and that of the entry in its cell.
    #[inline]
    fn places_along(&self, axis: usize) -> impl Fn(i64, i64) -> Place + use<> {
        let (domain, columns, row_length) = (&self.domain, self.columns, self.row_length());
        let (later_axes, unknowns) = (domain.dimension().checked_sub(axis + 1), domain.unknowns());
        let entries = |axes: usize| (domain.per_cell() as usize).pow(axes as u32);
        let stride = later_axes.map_or(0, entries) * domain.variables;
        move |cell, slot| {
            let cell = cell as usize;
            let (slab, vector, lane) = match later_axes {
                None => (0, 0, 0),
                Some(0) => (0, cell % columns * unknowns, cell / columns),
                _ if axis == 0 => (cell, 0, 0),
                _ => (0, cell * row_length, 0),
            };
            let vector = vector + slot as usize * stride;
            Place { slab, vector, lane }
        }
    }

    /// Each axis's share of the places of a box of entries, which a tile stores.
    pub fn places(&self, tile: usize, entries: [Range<i64>; 3]) -> [Vec<Place>; 3] {
        let pieces = self.pieces(tile);
        [0, 1, 2].map(|axis| {
            let first_cell = self.first_cell_of_piece(axis, pieces[axis]);
            let place = |entry: i64| self.place(axis, first_cell, entry);
            entries[axis].clone().map(place).collect()
        })
    }

    /// Sets to 0 the values of some cells of a tile that are their own negative mirror image.
    pub fn zero_odd_values<T: Real, const N: usize>(
        &self,
        tile: usize,
        cells: &[Range<i64>; 3],
        slabs: &mut [Slab<T, N>],
    ) {
        let entries = self.entries_of(cells);
        for axis in &self.domain.axes {
            let mirrors = axis.mirrors().into_iter().flatten();
            for (mirror, odd) in mirrors.filter(|it| entries[axis.index].contains(&it.0)) {
                let mut side = entries.clone();
                side[axis.index] = mirror..mirror + 1;
                let places = self.places(tile, side);
                for variable in (0..self.domain.variables).filter(|&it| odd.contains(it)) {
                    Place::product(&places)
                        .for_each(|it| slabs[it.variable(variable)] = T::default());
                }
            }
        }
    }

    /// Walks over those entries of a box that lie `within` some ranges. These may reach past the
    /// block by one cell, whose entries are found among the ghosts.
    pub fn walk(&self, entries: [Entries; 3], within: &[Range<i64>; 3]) -> Walk {
        let (mut index_stride, mut tile_stride) = (1, 1);
        let per_cell = self.domain.per_cell();
        let first_pieces = self.tiling.first_pieces(self.rank);
        let mut axes: [Vec<Address>; 3] = Default::default();
        for axis in (0..3).rev() {
            let (first, count) = (first_pieces[axis], self.tiling.pieces[axis]);
            // The piece is looked up anew only when an entry leaves it.
            let (mut piece, mut first_cell, mut end) = (first, 0, i64::MIN);
            let place = self.places_along(axis);
            axes[axis].reserve(entries[axis].count);
            for index in 0..entries[axis].count {
                let entry = entries[axis].get(index);
                if !within[axis].contains(&entry) {
                    continue;
                }
                let cell = cell_of(entry, per_cell);
                let slot = entry - 1 - per_cell * cell;
                if cell >= end {
                    piece = self.tiling.piece_of(axis, cell);
                    piece = piece.clamp(first, first + count - 1);
                    first_cell = self.first_cell_of_piece(axis, piece);
                    end = self.tiling.piece(axis, piece).end;
                }
                axes[axis].push(Address {
                    index: index * index_stride,
                    tile: (piece - first) * tile_stride,
                    place: place(cell - first_cell, slot),
                    on_face: slot + 1 == per_cell,
                });
            }
            index_stride *= entries[axis].count;
            tile_stride *= count;
        }
        // The axes that the grid lacks go outermost, where they cost nothing.
        axes.rotate_left(self.domain.dimension() % 3);
        Walk(axes)
    }
}

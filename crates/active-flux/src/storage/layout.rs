//! Where in the tiles the value at a point lies.

use std::ops::{Add, Range};

use super::tiling::unflatten;
use super::{LANES, Slab, Tile, Tiling, Vector};
use crate::Grid;
use crate::axis::{cell_of, is_face};

/// A grid and its tiles, as this process sees them.
#[derive(Debug)]
pub(crate) struct Layout {
    pub grid: Grid,
    pub tiling: Tiling,
    pub rank: usize,
    pub rows: usize,
    pub columns: usize,
}

/// The place of a number in a tile. It is the sum of one place for each axis and the variable's.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub slab: usize,
    /// Counted in numbers, not vectors.
    pub offset: usize,
}

impl Place {
    #[inline]
    pub fn variable(self, variable: usize) -> Self {
        Self {
            offset: self.offset + variable * LANES,
            ..self
        }
    }
}

impl Add for Place {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            slab: self.slab + other.slab,
            offset: self.offset + other.offset,
        }
    }
}

/// Evenly spaced points of one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Points {
    pub first: i64,
    pub step: i64,
    pub count: usize,
}

impl Points {
    /// Stands for an axis that the grid lacks.
    pub const ABSENT: Self = Self::single(1);

    pub const fn single(point: i64) -> Self {
        Self {
            first: point,
            step: 1,
            count: 1,
        }
    }

    pub fn all(points: Range<i64>) -> Self {
        Self {
            first: points.start,
            step: 1,
            count: points.count(),
        }
    }

    pub fn centres(cells: Range<i64>) -> Self {
        Self {
            first: 2 * cells.start + 1,
            step: 2,
            count: cells.count(),
        }
    }

    pub fn shifted(self, by: i64) -> Self {
        Self {
            first: self.first + by,
            ..self
        }
    }

    /// The point with some index in the array of a box.
    pub fn at(points: &[Self; 3], index: usize) -> [i64; 3] {
        let indices = unflatten(index, points.map(|points| points.count));
        [0, 1, 2].map(|axis| points[axis].get(indices[axis]))
    }

    pub fn get(self, index: usize) -> i64 {
        self.first + index as i64 * self.step
    }
}

/// A point of a box: its place in this process, and its index in the box's array.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Address {
    pub index: usize,
    pub tile: usize,
    pub place: Place,
    /// Whether the point is no cell centre, and so has a point value instead of an average.
    pub on_face: bool,
}

impl Add for Address {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            index: self.index + other.index,
            tile: self.tile + other.tile,
            place: self.place + other.place,
            on_face: self.on_face | other.on_face,
        }
    }
}

/// The addresses of a box of points.
pub(crate) struct Walk([Vec<Address>; 3]);

impl Walk {
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(Address)) {
        let [xs, ys, zs] = &self.0;
        for &x in xs {
            for &y in ys {
                zs.iter().for_each(|&z| visit(x + y + z));
            }
        }
    }

    /// Visits each point's index with the number that is stored for it.
    ///
    /// Most reads miss the cache. The inner loop is short so that many can be under way at once.
    #[inline]
    pub fn read(
        &self,
        tiles: &[Tile],
        field: usize,
        variable: usize,
        mut visit: impl FnMut(usize, f64),
    ) {
        let [xs, ys, zs] = &self.0;
        let runs: Vec<_> = zs.chunk_by(|a, b| a.tile == b.tile).collect();
        for row in xs.iter().flat_map(|&x| ys.iter().map(move |&y| x + y)) {
            for run in &runs {
                let Place { slab, offset } = row.place.variable(variable);
                let slab = &tiles[row.tile + run[0].tile].field(field)[slab];
                let numbers: &[f64] = &bytemuck::cast_slice(slab)[offset..];
                for z in *run {
                    // Which sign a zero has depends on the tiles, so it is made positive.
                    visit(row.index + z.index, numbers[z.place.offset] + 0.0);
                }
            }
        }
    }
}

impl Layout {
    pub fn new(grid: &Grid) -> Self {
        // All processes must cut alike, whatever threads each has.
        let neighbours = grid.neighbours();
        let mut threads = [rayon::current_num_threads() as f64];
        neighbours.sum(&mut threads);
        let tiling = Tiling::new(grid, (threads[0] as usize).div_ceil(neighbours.ranks()));
        Self {
            grid: grid.clone(),
            rank: neighbours.rank(),
            rows: tiling.rows(),
            columns: tiling.columns(),
            tiling,
        }
    }

    pub fn tiles(&self) -> usize {
        self.tiling.tiles()
    }

    /// The pieces of one of this process's tiles.
    pub fn pieces(&self, tile: usize) -> [usize; 3] {
        self.tiling.pieces_of(self.rank, tile)
    }

    /// The cells of one of this process's tiles.
    pub fn tile_cells(&self, tile: usize) -> [Range<i64>; 3] {
        let pieces = self.pieces(tile);
        [0, 1, 2].map(|axis| self.tiling.piece(axis, pieces[axis]))
    }

    /// The cells of this process.
    pub fn block_cells(&self) -> [Range<i64>; 3] {
        let (first, last) = (self.tile_cells(0), self.tile_cells(self.tiles() - 1));
        [0, 1, 2].map(|axis| first[axis].start..last[axis].end)
    }

    /// The points of this process.
    pub fn block_points(&self) -> [Range<i64>; 3] {
        let cells = self.block_cells();
        let grid = &self.grid;
        grid.per_axis(1..2, |axis| axis.points_of(&cells[axis.index]))
    }

    /// The slabs of a tile, ghosts included.
    pub fn stored_slabs(&self, tile: usize) -> usize {
        let [cells, ..] = self.tile_cells(tile);
        match self.grid.dimension() {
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

    /// The axes that the slabs, the rows of a slab and the cells of a row follow.
    pub fn storage_axes(&self) -> [Option<usize>; 3] {
        let last = self.grid.dimension() - 1;
        [(last > 0).then_some(0), (last > 1).then_some(1), Some(last)]
    }

    /// The vectors in a row.
    pub fn row_length(&self) -> usize {
        self.columns * self.grid.unknowns()
    }

    pub fn empty_slab(&self) -> Slab {
        vec![Vector::default(); self.rows * self.row_length()]
    }

    /// The lowest cell that a piece stores.
    pub fn first_stored_cell(&self, axis: usize, piece: usize) -> i64 {
        self.tiling.piece(axis, piece).start - self.tiling.margin() as i64
    }

    /// One axis's share of the place of a point, in a piece that stores cells from `first_cell` on.
    pub fn place(&self, axis: usize, first_cell: i64, point: i64) -> Place {
        let dimension = self.grid.dimension();
        if axis >= dimension {
            return Place::default();
        }
        let cell = (cell_of(point) - first_cell) as usize;
        let mut site = [0; 3];
        site[axis] = i8::from(is_face(point));
        let slot = active_flux_generated::slot(dimension, site, 0);
        let (slab, vector, lane) = if axis == dimension - 1 {
            let column = cell % self.columns;
            (0, column * self.grid.unknowns(), cell / self.columns)
        } else if axis == 0 {
            (cell, 0, 0)
        } else {
            (0, cell * self.row_length(), 0)
        };
        Place {
            slab,
            offset: (vector + slot) * LANES + lane,
        }
    }

    /// Walks over those points of a box that lie `within` some ranges. These may reach past the
    /// block by one cell, whose points are found among the ghosts.
    pub fn walk(&self, points: [Points; 3], within: &[Range<i64>; 3]) -> Walk {
        let (mut index_stride, mut tile_stride) = (1, 1);
        let first_pieces = self.tiling.first_pieces(self.rank);
        let mut axes: [Vec<Address>; 3] = Default::default();
        for axis in (0..3).rev() {
            let (first, count) = (first_pieces[axis], self.tiling.pieces[axis]);
            // The piece is looked up anew only when a point leaves it.
            let (mut piece, mut first_cell, mut end) = (first, 0, i64::MIN);
            for index in 0..points[axis].count {
                let point = points[axis].get(index);
                if !within[axis].contains(&point) {
                    continue;
                }
                if cell_of(point) >= end {
                    piece = self.tiling.piece_of(axis, cell_of(point));
                    piece = piece.clamp(first, first + count - 1);
                    first_cell = self.first_stored_cell(axis, piece);
                    end = self.tiling.piece(axis, piece).end;
                }
                axes[axis].push(Address {
                    index: index * index_stride,
                    tile: (piece - first) * tile_stride,
                    place: self.place(axis, first_cell, point),
                    on_face: is_face(point),
                });
            }
            index_stride *= points[axis].count;
            tile_stride *= count;
        }
        // The axes that the grid lacks go outermost, where they cost nothing.
        axes.rotate_left(self.grid.dimension() % 3);
        Walk(axes)
    }
}

//! A grid with its sides, and the slab of it that one process holds.

use std::ops::Range;
use std::sync::Arc;

use active_flux::{Grid, Neighbours};

/// The cells that a step reads beyond those that it changes.
pub(crate) const GHOSTS: isize = 4;

/// The numbers in a line of the cache.
pub(crate) const LINE: usize = 8;

/// What lies beyond one side of the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The far end of the grid.
    Periodic,
    /// A mirror image.
    Wall,
    /// A mirror image of the opposite sign. It suits acoustics alone.
    Free,
    /// The values that the side had at the start.
    Inflow,
    /// The values in the middle of the last cells.
    Outflow,
}

/// The cells of one process, with their ghosts. Its memory runs along y, and a 1D grid is one column
/// whose cells are their own neighbours along y.
pub struct Domain {
    pub(crate) grid: Grid,
    pub(crate) sides: [[Side; 2]; 2],
    pub(crate) neighbours: Option<Arc<dyn Neighbours>>,
    /// Along x.
    pub(crate) rows: Range<usize>,
    /// Of this process.
    pub(crate) cells: [isize; 2],
    pub(crate) strides: [isize; 2],
}

impl Domain {
    /// Cuts a grid along x among some processes. It fails if there are too many for that.
    pub fn new(
        grid: Grid,
        sides: [[Side; 2]; 2],
        neighbours: Option<Arc<dyn Neighbours>>,
    ) -> Result<Arc<Self>, String> {
        let place = neighbours.as_ref().map(|all| (all.rank(), all.ranks()));
        let (rank, ranks) = place.unwrap_or((0, 1));
        let (length, columns) = (grid.cells()[0], grid.cells().get(1).copied());
        if ranks > 1 && length / ranks <= GHOSTS as usize {
            return Err(format!(
                "each of {ranks} ranks needs {} cells along x; use fewer ranks",
                GHOSTS + 1
            ));
        }
        let rows = length * rank / ranks..length * (rank + 1) / ranks;
        let padded = |columns: usize| (columns + 2 * GHOSTS as usize).next_multiple_of(LINE);
        Ok(Arc::new(Self {
            cells: [rows.len() as isize, columns.unwrap_or(1) as isize],
            strides: columns.map_or([1, 0], |columns| [padded(columns) as isize, 1]),
            grid,
            sides,
            neighbours,
            rows,
        }))
    }

    /// The whole grid.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The cells of this process, along each axis of the grid.
    pub fn cells(&self) -> Vec<Range<usize>> {
        [self.rows.clone(), 0..self.cells[1] as usize][..self.grid.dimension()].to_vec()
    }

    /// Replaces each value by its sum over all processes.
    pub fn sum(&self, values: &mut [f64]) {
        self.neighbours.iter().for_each(|all| all.sum(values));
    }

    pub(crate) fn is_flat(&self) -> bool {
        self.grid.dimension() == 1
    }

    /// The cells per unit of length. Along the missing axis of a 1D grid there are none.
    pub(crate) fn densities(&self) -> [f64; 2] {
        [0, 1].map(|axis| match axis < self.grid.dimension() {
            true => 1.0 / self.grid.spacing(axis),
            false => 0.0,
        })
    }

    /// Where a field keeps a cell of this process. One more row comes first, for the outer ghosts to read.
    pub(crate) fn index(&self, [i, j]: [isize; 2]) -> usize {
        ((i + GHOSTS + 1) * self.strides[0] + (j + GHOSTS + 1) * self.strides[1]) as usize
    }

    /// The indices of the rows that reach `margin` cells beyond this process's own.
    pub(crate) fn span(&self, margin: isize) -> Range<usize> {
        self.index([-margin, -GHOSTS])..self.index([self.cells[0] + margin, -GHOSTS])
    }

    /// The indices of the cells within `margin` of this process's own, row by row.
    pub(crate) fn lines(&self, margin: isize) -> impl Iterator<Item = Range<usize>> {
        let [rows, columns] = self.cells.map(|cells| cells + margin);
        let (count, last) = if self.is_flat() {
            (1 - margin, rows + margin)
        } else {
            (rows, 1)
        };
        (-margin..count)
            .map(move |i| self.index([i, -margin])..self.index([i + last - 1, columns - 1]) + 1)
    }

    /// The centre of the cell at an index.
    pub(crate) fn position(&self, index: usize) -> [f64; 2] {
        let offset = (index - self.index([0, 0])) as isize;
        let (row, column) = (offset / self.strides[0], offset % self.strides[0]);
        let cell = [row + self.rows.start as isize, column];
        [0, 1].map(|axis| self.coordinate(axis, 2 * cell[axis] as usize + 1))
    }

    pub(crate) fn coordinate(&self, axis: usize, point: usize) -> f64 {
        if axis < self.grid.dimension() {
            self.grid.coordinate(axis, point)
        } else {
            0.0
        }
    }

    /// The largest of the values that the processes have, with the notes of the first that has it.
    pub(crate) fn largest(&self, own: [f64; 3], room: &mut Vec<[f64; 3]>) -> [f64; 3] {
        let Some(neighbours) = &self.neighbours else {
            return own;
        };
        room.clear();
        room.resize(neighbours.ranks(), [0.0; 3]);
        room[neighbours.rank()] = own;
        neighbours.sum(room.as_flattened_mut());
        let larger = |best: [f64; 3], &next: &[f64; 3]| if next[0] > best[0] { next } else { best };
        room.iter().fold(room[0], larger)
    }
}

//! The cells of a grid, what each holds, and the processes that share them.

use std::array;
use std::ops::Range;
use std::sync::Arc;

use crate::{Axis, Neighbours};

/// All that the storage must know of a problem.
#[derive(Clone)]
pub struct Domain {
    /// One to three, with equally many entries to a cell.
    pub axes: Vec<Axis>,
    /// The numbers at each entry.
    pub variables: usize,
    /// The arrays of that shape. Only the first has its ghosts kept up to date.
    pub fields: usize,
    /// The processes.
    pub neighbours: Arc<dyn Neighbours>,
}

impl Domain {
    /// 1, 2 or 3.
    #[inline]
    pub fn dimension(&self) -> usize {
        self.axes.len()
    }

    /// The entries of a cell along each axis.
    #[inline]
    pub fn per_cell(&self) -> i64 {
        self.axes[0].per_cell
    }

    /// The slots of a cell, for all variables.
    #[inline]
    pub fn unknowns(&self) -> usize {
        self.variables * (self.per_cell() as usize).pow(self.dimension() as u32)
    }

    /// One item for each of x, y and z, with `absent` for the axes that the grid lacks.
    pub fn per_axis<T: Clone>(&self, absent: T, mut item: impl FnMut(Axis) -> T) -> [T; 3] {
        array::from_fn(|index| match self.axes.get(index) {
            Some(&axis) => item(axis),
            None => absent.clone(),
        })
    }

    /// The entries in and on a box of cells, and on so many more cells around it.
    pub fn closure(&self, cells: &[Range<i64>; 3], more: i64) -> [Range<i64>; 3] {
        self.per_axis(1..2, |axis| {
            let Range { start, end } = cells[axis.index];
            axis.closure(start - more..end + more)
        })
    }

    /// The same for one cell.
    pub fn around(&self, cell: [i64; 3], more: i64) -> [Range<i64>; 3] {
        self.closure(&cell.map(|cell| cell..cell + 1), more)
    }

    /// The blocks along each axis that give the processes the least to exchange, if any fit.
    pub fn blocks(&self) -> Option<[usize; 3]> {
        let cells = self.per_axis(1, |axis| axis.computed_cells().count());
        let (dimension, ranks) = (self.dimension(), self.neighbours.ranks());
        let divisors = |n: usize| (1..=n).rev().filter(move |&d| n.is_multiple_of(d));
        let halo = |blocks: &[usize; 3]| -> f64 {
            // Ghosts at the ends of rows are copied number by number, and others vector by vector.
            let cost = |axis: usize| if axis + 1 == dimension { 3.0 } else { 1.0 };
            let area = |axis: usize| cost(axis) * blocks[axis] as f64 / cells[axis] as f64;
            (0..3).map(area).sum()
        };
        divisors(ranks)
            .flat_map(|x| divisors(ranks / x).map(move |y| [x, y, ranks / x / y]))
            .filter(|blocks| (0..3).all(|axis| blocks[axis] <= cells[axis]))
            .min_by(|a, b| halo(a).total_cmp(&halo(b)))
    }
}

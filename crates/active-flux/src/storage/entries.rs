//! Boxes of the [entries](crate::axis) of a grid.

use std::ops::Range;

/// Evenly spaced entries of one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entries {
    pub first: i64,
    pub step: i64,
    pub count: usize,
}

impl Entries {
    /// Stands for an axis that the grid lacks.
    pub const ABSENT: Self = Self::single(1);

    pub const fn single(entry: i64) -> Self {
        Self {
            first: entry,
            step: 1,
            count: 1,
        }
    }

    pub fn all(entries: Range<i64>) -> Self {
        Self {
            first: entries.start,
            step: 1,
            count: entries.count(),
        }
    }

    /// The first entry inside each of some cells, which in all axes at once is the average.
    pub fn centres(cells: Range<i64>, per_cell: i64) -> Self {
        Self {
            first: per_cell * cells.start + 1,
            step: per_cell,
            count: cells.count(),
        }
    }

    pub fn shifted(self, by: i64) -> Self {
        Self {
            first: self.first + by,
            ..self
        }
    }

    /// The entry with some index in the array of a box.
    pub fn at(entries: &[Self; 3], index: usize) -> [i64; 3] {
        let indices = unflatten(index, entries.map(|entries| entries.count));
        [0, 1, 2].map(|axis| entries[axis].get(indices[axis]))
    }

    pub fn count(entries: &[Self; 3]) -> usize {
        entries.iter().map(|entries| entries.count).product()
    }

    /// Puts the values in a part of a box into the array of the whole box, which has no gaps.
    pub fn insert(array: &mut [f64], whole: &[Self; 3], part: &[Self; 3], values: Vec<f64>) {
        let indices = |axis: usize| {
            (0..part[axis].count)
                .map(move |index| (part[axis].get(index) - whole[axis].first) as usize)
        };
        let mut values = values.into_iter();
        for i in indices(0) {
            for j in indices(1) {
                for (k, value) in indices(2).zip(values.by_ref()) {
                    array[(i * whole[1].count + j) * whole[2].count + k] = value;
                }
            }
        }
    }

    pub fn get(self, index: usize) -> i64 {
        self.first + index as i64 * self.step
    }
}

pub(super) fn unflatten(index: usize, [_, ny, nz]: [usize; 3]) -> [usize; 3] {
    [index / nz / ny, index / nz % ny, index % nz]
}

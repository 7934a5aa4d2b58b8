//! Indices into periodic arrays.

use std::array;

/// The sizes of a periodic array in C order. Unused axes have size 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub sizes: [usize; 3],
    pub dimension: usize,
}

impl Shape {
    pub(crate) fn of(cells: &[usize]) -> Self {
        let sizes = array::from_fn(|axis| cells.get(axis).copied().unwrap_or(1));
        Self {
            sizes,
            dimension: cells.len(),
        }
    }

    /// The shape with `size(axis, old size)` along each axis in use.
    pub(crate) fn map(self, size: impl Fn(usize, usize) -> usize) -> Self {
        let used = |axis| {
            if axis < self.dimension {
                size(axis, self.sizes[axis])
            } else {
                1
            }
        };
        Self {
            sizes: array::from_fn(used),
            ..self
        }
    }

    pub(crate) fn len(self) -> usize {
        self.sizes.iter().product()
    }

    /// The size of the last axis in use, along which entries are adjacent.
    pub(crate) fn row_length(self) -> usize {
        self.sizes[self.dimension - 1]
    }

    pub(crate) fn offset(self, [i, j, k]: [usize; 3]) -> usize {
        (i * self.sizes[1] + j) * self.sizes[2] + k
    }

    pub(crate) fn index(self, offset: usize) -> [usize; 3] {
        let [_, ny, nz] = self.sizes;
        [offset / (ny * nz), offset / nz % ny, offset % nz]
    }

    /// The offset of the index whose entries are `entry(axis)`, wrapped around.
    pub(crate) fn wrapped(self, entry: impl Fn(usize) -> i64) -> usize {
        self.offset(array::from_fn(|axis| {
            entry(axis).rem_euclid(self.sizes[axis] as i64) as usize
        }))
    }

    /// The shortest way to go `steps` along an axis, which may be backwards.
    pub(crate) fn shortest(self, axis: usize, steps: i64) -> i64 {
        let size = self.sizes[axis] as i64;
        let forwards = steps.rem_euclid(size);
        if 2 * forwards > size {
            forwards - size
        } else {
            forwards
        }
    }
}

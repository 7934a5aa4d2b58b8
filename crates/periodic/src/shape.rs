//! Indices into periodic arrays.

use std::array;

/// The sizes of a periodic array in C order. Unused axes have size 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub sizes: [usize; 3],
}

impl Shape {
    pub(crate) fn of(cells: &[usize]) -> Self {
        let sizes = array::from_fn(|axis| cells.get(axis).copied().unwrap_or(1));
        Self { sizes }
    }

    pub(crate) fn len(self) -> usize {
        self.sizes.iter().product()
    }

    pub(crate) fn index(self, offset: usize) -> [usize; 3] {
        let [_, ny, nz] = self.sizes;
        [offset / (ny * nz), offset / nz % ny, offset % nz]
    }

    /// The offset of the index whose entries are `entry(axis)`, wrapped around.
    pub(crate) fn wrapped(self, entry: impl Fn(usize) -> i64) -> usize {
        let wrapped = |axis: usize| entry(axis).rem_euclid(self.sizes[axis] as i64) as usize;
        (0..3).fold(0, |offset, axis| offset * self.sizes[axis] + wrapped(axis))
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

//! Boxes of the entries of a grid.

use std::ops::Range;

/// Evenly spaced entries of one axis.
#[derive(Clone, Copy, Debug)]
pub struct Entries {
    /// The lowest.
    pub first: i64,
    /// From one to the next.
    pub step: i64,
    /// How many there are.
    pub count: usize,
}

impl Entries {
    /// Stands for an axis that the grid lacks.
    pub const ABSENT: Self = Self {
        first: 1,
        step: 1,
        count: 1,
    };

    /// Every entry of a range.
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

    /// The same, some entries further.
    pub fn shifted(self, by: i64) -> Self {
        let first = self.first + by;
        Self { first, ..self }
    }

    /// The entry with some index in the array of a box.
    pub fn at(entries: &[Self; 3], index: usize) -> [i64; 3] {
        let indices = unflatten(index, entries.map(|entries| entries.count));
        [0, 1, 2].map(|axis| entries[axis].get(indices[axis]))
    }

    /// The index of an entry in the array of a box.
    pub fn index(entries: &[Self; 3], entry: [i64; 3]) -> usize {
        let axes = entries.iter().zip(entry);
        axes.fold(0, |index, (axis, entry)| {
            index * axis.count + ((entry - axis.first) / axis.step) as usize
        })
    }

    /// The entries of a box.
    pub fn count(entries: &[Self; 3]) -> usize {
        entries.iter().map(|entries| entries.count).product()
    }

    /// Where the rows of a part of a box lie in the box's array. Both have the same steps.
    pub fn rows(
        whole: &[Self; 3],
        part: &[Self; 3],
        dimension: usize,
    ) -> impl Iterator<Item = Range<usize>> + use<> {
        // The axes that the grid lacks go outermost.
        let [(_, xs), (ny, ys), (nz, zs)] = [0, 1, 2].map(|axis| {
            let axis = (axis + dimension) % 3;
            let first = ((part[axis].first - whole[axis].first) / whole[axis].step) as usize;
            (whole[axis].count, first..first + part[axis].count)
        });
        let starts = xs.flat_map(move |i| ys.clone().map(move |j| (i * ny + j) * nz));
        starts.map(move |start| start + zs.start..start + zs.end)
    }

    /// The entry with some index.
    #[inline]
    pub fn get(self, index: usize) -> i64 {
        self.first + index as i64 * self.step
    }
}

pub(crate) fn unflatten(index: usize, [_, ny, nz]: [usize; 3]) -> [usize; 3] {
    [index / nz / ny, index / nz % ny, index % nz]
}

//! Visiting a box of entries, wherever they are stored.

use std::ops::Add;

use crate::{Place, Real, Tile, prefetch};

/// An entry of a box: its place in this process, and its index in the box's array.
#[derive(Clone, Copy, Debug, Default)]
pub struct Address {
    /// Its index in the array.
    pub index: usize,
    /// The number of its tile.
    pub tile: usize,
    /// The place of its first variable there.
    pub place: Place,
    /// Whether the entry is no cell centre, and so has a point value instead of an average.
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

/// The addresses of a box of entries.
pub struct Walk(pub(crate) [Vec<Address>; 3]);

impl Walk {
    /// Visits them in C order.
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(Address)) {
        let [xs, ys, zs] = &self.0;
        for &x in xs {
            for &y in ys {
                zs.iter().for_each(|&z| visit(x + y + z));
            }
        }
    }

    /// Visits each entry's index with the number that is stored for it.
    ///
    /// The processor cannot foresee these reads, so each row asks for the next one.
    #[inline]
    pub fn read<T: Real, const N: usize>(
        &self,
        tiles: &[Tile<T, N>],
        field: usize,
        variable: usize,
        mut visit: impl FnMut(usize, T),
    ) {
        let [xs, ys, zs] = &self.0;
        let runs: Vec<_> = zs.chunk_by(|a, b| a.tile == b.tile).collect();
        let rows = xs.iter().flat_map(|&x| ys.iter().map(move |&y| x + y));
        let mut rows = rows.peekable();
        while let Some(row) = rows.next() {
            let next = rows.peek().unwrap_or(&row);
            for run in &runs {
                let [vectors, ahead] = [&row, next].map(|row| {
                    let slab = &tiles[row.tile + run[0].tile][field][row.place.slab];
                    &slab[row.place.vector + variable..]
                });
                for Address { index, place, .. } in *run {
                    prefetch(ahead.as_ptr().wrapping_add(place.vector));
                    // Which sign a zero has depends on the tiles, so it is made positive.
                    let value = vectors[place.vector].0[place.lane] + T::default();
                    visit(row.index + index, value);
                }
            }
        }
    }
}

//! The numbers of one tile, and their places.

use std::ops::{Add, Index, IndexMut};

use crate::{LANES, Vector};

/// The vectors of all rows at one cell of the first axis.
pub type Slab<T = f64, const N: usize = LANES> = Vec<Vector<T, N>>;

/// The slabs of one tile, for each of the [fields](crate::Domain::fields).
pub type Tile<T = f64, const N: usize = LANES> = Vec<Vec<Slab<T, N>>>;

impl<T, const N: usize> Index<Place> for [Slab<T, N>] {
    type Output = T;

    #[inline]
    fn index(&self, place: Place) -> &T {
        &self[place.slab][place.vector].0[place.lane]
    }
}

impl<T, const N: usize> IndexMut<Place> for [Slab<T, N>] {
    #[inline]
    fn index_mut(&mut self, place: Place) -> &mut T {
        &mut self[place.slab][place.vector].0[place.lane]
    }
}

/// The place of a number in a tile. It is the sum of one place for each axis and the variable's.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    /// Its slab in the tile.
    pub slab: usize,
    /// Its vector in the slab.
    pub vector: usize,
    /// Its lane in the vector.
    pub lane: usize,
}

impl Place {
    /// The places of a box in C order, from each axis's shares.
    #[inline]
    pub fn product([xs, ys, zs]: &[Vec<Self>; 3]) -> impl Iterator<Item = Self> {
        let rows = xs.iter().flat_map(move |&x| ys.iter().map(move |&y| x + y));
        rows.flat_map(move |row| zs.iter().map(move |&z| row + z))
    }

    /// The first `count` variables at the place.
    #[inline]
    pub fn variables<T, const N: usize>(
        self,
        slabs: &mut [Slab<T, N>],
        count: usize,
    ) -> impl Iterator<Item = &mut T> {
        let vectors = &mut slabs[self.slab][self.vector..][..count];
        vectors
            .iter_mut()
            .map(move |vector| &mut vector.0[self.lane])
    }

    /// The place of a variable, if this is that of the first.
    #[inline]
    pub fn variable(self, variable: usize) -> Self {
        let vector = self.vector + variable;
        Self { vector, ..self }
    }
}

impl Add for Place {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            slab: self.slab + other.slab,
            vector: self.vector + other.vector,
            lane: self.lane + other.lane,
        }
    }
}

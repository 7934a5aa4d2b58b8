//! The numbers of one tile, and their places.

use std::ops::{Add, Index, IndexMut};

use super::{LANES, Vector};

pub(crate) type Slab = Vec<Vector>;

/// The slabs of one tile.
#[derive(Clone, Default)]
pub(crate) struct Tile {
    pub slabs: Vec<Slab>,
    /// What the absorbing layers remember, in the same shape. Its ghosts are not kept.
    pub memory: Vec<Vec<Slab>>,
}

impl Tile {
    /// The unknowns for 0, and the layers' memory from 1 on.
    pub fn field(&self, field: usize) -> &[Slab] {
        field
            .checked_sub(1)
            .map_or(&self.slabs, |k| &self.memory[k])
    }

    pub fn field_mut(&mut self, field: usize) -> &mut [Slab] {
        match field.checked_sub(1) {
            Some(k) => &mut self.memory[k],
            None => &mut self.slabs,
        }
    }
}

impl Index<Place> for [Slab] {
    type Output = f64;

    #[inline]
    fn index(&self, place: Place) -> &f64 {
        &self[place.slab][place.offset / LANES].0[place.offset % LANES]
    }
}

impl IndexMut<Place> for [Slab] {
    #[inline]
    fn index_mut(&mut self, place: Place) -> &mut f64 {
        &mut self[place.slab][place.offset / LANES].0[place.offset % LANES]
    }
}

/// The place of a number in a tile. It is the sum of one place for each axis and the variable's.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub slab: usize,
    /// Counted in numbers, not vectors.
    pub offset: usize,
}

impl Place {
    /// The places of a box in C order, from each axis's shares.
    #[inline]
    pub fn product([xs, ys, zs]: &[Vec<Self>; 3]) -> impl Iterator<Item = Self> {
        let rows = xs.iter().flat_map(move |&x| ys.iter().map(move |&y| x + y));
        rows.flat_map(move |row| zs.iter().map(move |&z| row + z))
    }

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

//! A row of up to six cells, whose products take one column and not two.
//!
//! With its ghosts such a row is stored in two columns. But the lowest ghost lends only its face to
//! the modes, and the other eight cells fill the lanes of one vector.

use std::array::from_fn;
use std::ops::Range;

use active_flux_grid::{LANES, Vector};

const HALF: usize = LANES / 2;

/// Whether some cells of a row, and one more at each end, are among the stored cells 1 to 8.
pub(super) fn fits(columns: usize, cells: &Range<usize>) -> bool {
    columns == 2 && cells.end <= LANES
}

/// Joins the modes of both columns, which lie side by side: first the odd cells, and then the even.
pub(super) fn pack(modes: &mut [Vector]) {
    for index in 0..modes.len() / 2 {
        let [even, odd] = [modes[2 * index].0, modes[2 * index + 1].0];
        modes[index] = Vector(from_fn(|lane| match lane < HALF {
            true => odd[lane],
            false => even[lane - HALF + 1],
        }));
    }
}

/// Spreads the shares of the one column over both. `shares` starts one column before them.
pub(super) fn unpack(shares: &mut [Vector], size: usize) {
    let (even, odd) = shares[size..3 * size].split_at_mut(size);
    odd.copy_from_slice(even);
    Vector::rotate::<{ HALF - 1 }>(odd, even);
}

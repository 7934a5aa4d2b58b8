//! A Cartesian grid whose cells are cut in two.

use active_flux::{Boundary, Grid};
use active_flux_element::triangle::Half;

use super::{Across, Mesh, Side};

impl Mesh {
    /// Cuts each cell of a 2D grid along its rising diagonal, and keeps the grid's sides.
    ///
    /// The cells come in C order, and each gives its lower right half and then its upper left one.
    pub fn cut(grid: &Grid) -> Self {
        let [nx, ny] = [0, 1].map(|axis| grid.cells()[axis]);
        let pairs = |nx: usize, ny: usize| (0..nx).flat_map(move |i| (0..ny).map(move |j| [i, j]));
        let vertex = |[i, j]: [usize; 2]| [grid.coordinate(0, 2 * i), grid.coordinate(1, 2 * j)];
        let halves = || pairs(nx, ny).flat_map(|cell| Half::BOTH.map(|half| (cell, half)));

        let corners = |([i, j], half): ([usize; 2], Half)| {
            let upper = |entry: i32| usize::from(entry > 0);
            (half.corners())
                .map(|site| ((i + upper(site.0[0])) * (ny + 1) + j + upper(site.0[1])) as u32)
        };
        // Each side meets the side of the same number in a half of the other kind.
        let across = |(cell, half): ([usize; 2], Half)| {
            [0, 1, 2].map(|side| {
                let (mut cell, middle) = (cell, half.points()[3 + side].0);
                if let Some(axis) = middle.iter().position(|&entry| entry != 0) {
                    let (count, end) = (grid.cells()[axis], usize::from(middle[axis] > 0));
                    let kind = grid.sides(axis)[end];
                    if kind != Boundary::Periodic && cell[axis] == end * (count - 1) {
                        return Across::Boundary(kind);
                    }
                    cell[axis] = (cell[axis] + count + 2 * end - 1) % count;
                }
                Across::Side(Side::of(2 * (cell[0] * ny + cell[1]) + 1 - half as usize)[side])
            })
        };
        Self::joined(
            pairs(nx + 1, ny + 1).map(vertex).collect(),
            halves().map(corners).collect(),
            halves().map(across).collect(),
        )
    }
}

//! The memory that each method needs.

use active_flux::{Grid, Scheme};

/// The most memory that each takes at any moment, with the states that go in and come out.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    /// The bytes of a [`Fourier`](crate::Fourier).
    pub fourier: f64,
    /// Those of [`project`](crate::project).
    pub projection: f64,
}

impl Footprint {
    /// Those on a grid.
    pub fn of(grid: &Grid) -> Self {
        let cells: Vec<_> = grid.cells().iter().map(|&cells| cells as f64).collect();
        let (state, array) = (grid.bytes_of_state(), 8.0 * cells.iter().product::<f64>());
        let unknowns = grid
            .table()
            .map_or(grid.stored_values_per_cell(), |it| it.unknowns());
        let weights = match grid.table() {
            Some(table) => 4.0 * table.bytes() as f64,
            None if grid.scheme() == Scheme::default() => [1e5, 2e6, 4e7][cells.len() - 1],
            // Its weights in four forms, and some matrices for each thread.
            None => {
                let entries =
                    220 * 3_usize.pow(cells.len() as u32) + 130 * rayon::current_num_threads();
                (entries * unknowns * unknowns) as f64
            }
        };
        let fields = unknowns as f64 * array;
        let spectrum = 2.0 * fields * ((cells[0] / 2.0).floor() + 1.0) / cells[0];

        // Two complex arrays, and an FFT's tables and scratch, which are largest for a prime length.
        let longest = cells.iter().copied().fold(0.0, f64::max);
        let busy = (array / 8.0 / longest).min(rayon::current_num_threads() as f64);
        let transform = 4.0 * array + (112.0 + 80.0 * busy) * longest;
        let inverse = fields + state.max(spectrum + transform);
        let forward = state + fields + spectrum + transform;
        Self {
            fourier: weights + forward.max(spectrum + inverse),
            projection: weights + forward.max(state + inverse),
        }
    }
}

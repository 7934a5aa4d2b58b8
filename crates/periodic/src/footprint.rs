//! The memory that each method needs.

use active_flux::{Grid, Scheme};

use crate::Table;

/// Bytes of memory, with the states that go in and come out.
#[derive(Clone, Copy, Debug)]
pub struct Footprint {
    /// Between calls.
    pub held: f64,
    /// At the worst moment.
    pub peak: f64,
}

impl Footprint {
    /// Those of [`Fourier`](crate::Fourier), [`Stepper`](crate::Stepper) and
    /// [`project`](crate::project). With no table they are for the grid's, which is not built here.
    ///
    /// `state` is the memory of one state.
    pub fn all(grid: &Grid, state: f64, table: Option<&Table>) -> [Self; 3] {
        let cells: Vec<_> = grid.cells().iter().map(|&cells| cells as f64).collect();
        let array = 8.0 * cells.iter().product::<f64>();
        let (unknowns, reach, weights) = match table {
            Some(table) => (
                table.unknowns().len(),
                table.reach(),
                4.0 * table.bytes() as f64,
            ),
            // Its weights in four forms, and some matrices for each thread.
            None if grid.scheme() != Scheme::default() => {
                let (unknowns, threads) =
                    (grid.stored_values_per_cell(), rayon::current_num_threads());
                let entries = 220 * 3_usize.pow(cells.len() as u32) + 130 * threads;
                (unknowns, 2, (entries * unknowns * unknowns) as f64)
            }
            None => (
                grid.stored_values_per_cell(),
                1,
                [1e5, 2e6, 4e7][cells.len() - 1],
            ),
        };
        let fields = unknowns as f64 * array;
        let spectrum = 2.0 * fields * ((cells[0] / 2.0).floor() + 1.0) / cells[0];
        let margins = cells
            .iter()
            .map(|cells| 1.0 + (2.0 * f64::from(reach) / cells).min(1.0));
        let padded = fields * margins.product::<f64>();

        // Two complex arrays, and an FFT's tables and scratch, which are largest for a prime length.
        let longest = cells.iter().copied().fold(0.0, f64::max);
        let busy = (array / 8.0 / longest).min(rayon::current_num_threads() as f64);
        let transform = 4.0 * array + (112.0 + 80.0 * busy) * longest;
        // A new state, and the lattices of one variable.
        let output = state + padded + f64::from(1 << cells.len()) * array;
        let inverse = fields + output.max(spectrum + transform);
        let forward = state + fields + spectrum + transform;
        let step = fields + output.max(padded);
        [
            (spectrum, forward.max(spectrum + inverse)),
            (state + fields, state + fields + step),
            (0.0, forward.max(state + inverse)),
        ]
        .map(|(held, peak)| Self {
            held: held + weights,
            peak: peak + weights,
        })
    }

    /// That of something which takes no more at any moment.
    pub fn fixed(bytes: f64) -> Self {
        Self {
            held: bytes,
            peak: bytes,
        }
    }

    /// That of two methods which take turns.
    #[must_use]
    pub fn beside(self, other: Self) -> Self {
        Self {
            held: self.held + other.held,
            peak: (self.peak + other.held).max(self.held + other.peak),
        }
    }
}

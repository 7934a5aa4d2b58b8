//! What a periodic grid allows beyond the generated kernels, for any scheme given as a [`Table`].
//!
//! - [`project`] keeps the stationary part of a state.
//! - [`Fourier`] takes any number of steps at once.
//! - [`Stepper`] applies the table step by step.
//!
//! ```
//! use active_flux::{Grid, Medium, State, Values};
//! use active_flux_periodic::{Fourier, Table, project};
//!
//! let grid = Grid::new([20, 20], [-1.0, -1.0], [1.0, 1.0])?;
//! let state = State::sample(&grid, |[x, y, _]| {
//!     Values::velocity([-y, x].map(|arm| arm * (-20.0 * (x * x + y * y)).exp()))
//! })?;
//! let (table, medium) = (Table::active_flux(2), Medium::default().with_mach(1e-6)?);
//! let dt = grid.time_step(&medium, 0.45);
//!
//! // After 22 million steps the sound has died away, and the stationary part is left.
//! let late = Fourier::new(&state, &table, &medium, dt)?.state_at(1.0)?;
//! let limit = project(&state, &table, &medium, dt)?;
//! let energy = |state: &State| state.diagnostics(&medium).kinetic_energy;
//! assert!((energy(&late) / energy(&limit) - 1.0).abs() < 1e-13);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! All results are the same, bit for bit, for any number of threads.

mod amplitudes;
mod convolution;
mod error;
mod fields;
mod footprint;
mod fourier;
mod impulses;
mod kernel;
mod problem;
mod shape;
mod stepper;
mod symbol;
mod table;
mod transfer;

pub use error::Error;
pub use footprint::Footprint;
pub use fourier::{Fourier, project};
pub use stepper::Stepper;
pub use table::{Monomial, Table};

//! The Fourier modes of a periodic grid, for any scheme that the solver can step on it.
//!
//! - [`project`] keeps the stationary part of a state.
//! - [`Fourier`] takes any number of steps at once.
//!
//! ```
//! use active_flux::{Grid, Medium, State, Values};
//! use active_flux_periodic::{Fourier, project};
//!
//! let grid = Grid::new([20, 20], [-1.0, -1.0], [1.0, 1.0])?;
//! let state = State::sample(&grid, |[x, y, _]| {
//!     Values::velocity([-y, x].map(|arm| arm * (-20.0 * (x * x + y * y)).exp()))
//! })?;
//! let medium = Medium::default().with_mach(1e-6)?;
//! let dt = grid.time_step(&medium, 0.45);
//!
//! // After 22 million steps the sound has died away, and the stationary part is left.
//! let late = Fourier::new(&state, &medium, dt)?.state_at(1.0)?;
//! let limit = project(&state, &medium, dt)?;
//! let energy = |state: &State| state.diagnostics(&medium).kinetic_energy;
//! assert!((energy(&late) / energy(&limit) - 1.0).abs() < 1e-13);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! All results are the same, bit for bit, for any number of threads.

mod amplitudes;
mod error;
mod footprint;
mod fourier;
mod projector;
mod shape;
mod symbol;
mod weights;

pub use amplitudes::fft;
pub use error::Error;
pub use footprint::Footprint;
pub use fourier::{Fourier, project};
pub use weights::gains;

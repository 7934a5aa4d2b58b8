//! A fast solver for linear acoustics on Cartesian grids in one, two and three dimensions.
//!
//! It runs the third-order active flux scheme of Barsukow, Hohm, Klingenberg and Roe (2019), which
//! keeps vortices intact however low the Mach number is, and its relatives of order up to 9, which
//! [`Scheme`] selects.
//!
//! ```
//! use active_flux::{Grid, Solver, State, Values, Variable};
//!
//! let grid = Grid::new([200, 200], [-1.0, -1.0], [1.0, 1.0])?;
//! let pulse = |[x, y, _]: [f64; 3]| Values::pressure((-100.0 * (x * x + y * y)).exp());
//! let mut solver = Solver::builder(State::sample(&grid, pulse)?).cfl(0.45).build()?;
//! let pressure = solver.state_at(0.5)?.averages(Variable::Pressure);
//! assert_eq!(pressure.len(), 200 * 200);
//! # Ok::<(), active_flux::Error>(())
//! ```
//!
//! # Optimise it
//!
//! Without optimisation the kernels are hundreds of times slower, and the 3D one needs 1.3 MB of
//! stack. Use `--release`, or add this to your `Cargo.toml`:
//!
//! ```toml
//! [profile.dev.package."*"]
//! opt-level = 3
//! ```
//!
//! # Conventions
//!
//! - A position is `[x, y, z]`, with 0 on the axes that the grid lacks.
//! - Arrays are flat and in C order: the last axis runs fastest.
//! - An axis of `n` cells has the *points* `0..=2n`, half a cell apart. Odd ones are cell centres.
//! - Work is spread over the current [`rayon`] thread pool. The results do not depend on its size.

mod boundary;
mod clock;
mod diagnostics;
mod error;
mod grid;
mod medium;
mod scheme;
mod simd;
mod solver;
mod source;
mod state;
mod step;
mod values;

#[doc(inline)]
pub use active_flux_element::Variable;
#[doc(inline)]
pub use active_flux_grid::Neighbours;
pub use boundary::Boundary;
pub use clock::Clock;
pub use diagnostics::Diagnostics;
pub use error::Error;
pub use grid::Grid;
pub use medium::Medium;
pub use scheme::Scheme;
pub use simd::Simd;
pub use solver::{Solver, SolverBuilder};
pub use source::Source;
pub use state::State;
pub use state::block::Block;
pub use state::edit::Editor;
pub use values::Values;

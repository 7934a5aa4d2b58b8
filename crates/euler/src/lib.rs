//! The active flux scheme for the Euler equations in 1D and 2D, and a limiter that serves acoustics too.
//!
//! The unknowns are the paper's. An average holds the conserved quantities, and a point ρ, u, v and p.
//!
//! ```
//! use active_flux::{Grid, Simd};
//! use active_flux_euler::{Domain, Equation, Gas, Side, Solver, State};
//!
//! let domain = Domain::new(Grid::new([100], [0.0], [1.0])?, [[Side::Outflow; 2]; 2], None)?;
//! let tube = |[x, _]: [f64; 2]| if x < 0.5 { [1.0, 0.0, 0.0, 1.0] } else { [0.125, 0.0, 0.0, 0.1] };
//! let state = State::from_fn(domain, Equation::Euler(Gas { gamma: 1.4 }), tube);
//! let mut solver = Solver::new(state, true, Simd::best())?;
//! for _ in 0..100 {
//!     solver.step(0.002)?;
//!     solver.keep();
//! }
//! assert!((solver.state().value_at([0.6, 0.0])[0] - 0.426).abs() < 0.002);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! It serves the program `active-flux`, and changes with it.

/// An array with one entry for each item. Written out like this, a loop cannot keep the compiler
/// from vectorising the loop around it.
macro_rules! each {
    ($name:ident in [$($item:expr),*] => $entry:expr) => { [$({ let $name = $item; $entry }),*] };
    ($name:ident => $entry:expr) => { each!($name in [0, 1, 2, 3] => $entry) };
}

mod arithmetic;
mod centre;
mod domain;
mod equation;
mod field;
mod ghosts;
mod physics;
mod solver;
mod state;
mod step;

pub use domain::{Domain, Side};
pub use equation::Equation;
pub use physics::{Acoustics, Gas};
pub use solver::{Breakdown, Solver};
pub use state::{State, sample};

/// ρ, u, v and p, or the quantities that are conserved, or their fluxes. Acoustics has ρ = 0.
pub type Values = [f64; 4];

/// Up to this CFL number, the fallback keeps the density and the pressure of a gas positive.
pub const MAX_CFL: f64 = 0.5;

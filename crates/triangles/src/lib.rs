//! The third-order active flux scheme for acoustics on triangles.
//!
//! A [`Mesh`] numbers its *sites*: the vertices, the middles of the edges, and the triangles. A
//! [`State`] has p, u and v at each, and a [`Solver`] takes it through time.
//!
//! ```
//! use std::sync::Arc;
//!
//! use active_flux::{Grid, Medium, Simd};
//! use active_flux_triangles::{DEFAULT_CFL, Mesh, Solver, State};
//!
//! let mesh = Arc::new(Mesh::cut(&Grid::new([20, 20], [-1.0, -1.0], [1.0, 1.0])?));
//! let dt = DEFAULT_CFL * mesh.smallest_inradius();
//! let state = State::from_fn(mesh, |[x, y]| [(-20.0 * (x * x + y * y)).exp(), 0.0, 0.0]);
//! let mut solver = Solver::new(state, &Medium::default(), dt, Simd::best())?;
//! for step in 0..10 {
//!     solver.step(f64::from(step) * dt, dt)?;
//!     solver.keep();
//! }
//! assert!(solver.state().value_at([0.0, 0.0]).unwrap()[0] < 0.5);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! It serves the program `active-flux`, and changes with it.

mod absorption;
mod boundary;
mod delta;
mod forcing;
mod geometry;
mod mesh;
mod solver;
mod state;
mod step;

pub use forcing::Shape;
pub use geometry::{Barycentric, Point, Triangle, quadrature};
pub use mesh::{Fault, MAX_TRIANGLES, MAX_VALENCE, Mesh};
pub use solver::{Error, Solver};
pub use state::{State, Unknowns, from_nodes, reconstruct};

/// p, u and v.
pub type Values = [f64; 3];

/// The default of c dt over the smallest inradius.
pub const DEFAULT_CFL: f64 = 0.8;

/// The most at which no mesh that was tried had a growing mode.
pub const MAX_CFL: f64 = 0.85;

//! Semi-discrete active flux for the Euler equations in 1D, 2D and 3D, with a limiter that serves acoustics too.
//!
//! `gas` has the equations, `smooth`, `sensor`, `slope` and `rough` the fluxes at one node, `stage` the sweep over
//! a tile, and `steps` the method in time. All of those are generic over their numbers.
//!
//! ```
//! use std::sync::Arc;
//!
//! use active_flux_euler::{Equation, Grid, Side, Solver, State};
//!
//! let axis = (100, [0.0, 1.0], Some([Side::Outflow; 2]));
//! let grid = Grid::new(&[axis], Arc::new(active_flux_grid::Alone)).unwrap();
//! let mut state = State::blank(grid, Equation::Euler { gamma: 1.4 }).unwrap();
//! let tube = |&[x, ..]: &[f64; 3]| if x < 0.5 { [1.0, 0.0, 0.0, 0.0, 1.0] } else { [0.125, 0.0, 0.0, 0.0, 0.1] };
//! let unknowns = state.sample(&[0..201], |at| Ok::<_, ()>(at.iter().map(tube).collect())).unwrap();
//! state.set(&[0..201], &unknowns);
//! let mut solver = Solver::new(state, true, pulp::Arch::new()).unwrap();
//! for step in 0..100 {
//!     solver.advance(0.002 * f64::from(step), 0.002, &|_| Vec::new()).unwrap();
//! }
//! assert!((solver.state().averages(&[60..61])[0][0] - 0.426).abs() < 0.002);
//! ```
//!
//! It serves the program `active-flux`, and changes with it.

/// An array of so many entries. A closure in its place might not be inlined, and so lose the vector instructions.
macro_rules! each {
    ($index:ident in $count:tt => $entry:expr) => {{
        let mut entries = [Default::default(); $count];
        #[allow(clippy::needless_range_loop)]
        for $index in 0..$count {
            entries[$index] = $entry;
        }
        entries
    }};
}

mod equation;
mod gas;
mod rough;
mod sensor;
mod sides;
mod slope;
mod smooth;
mod solver;
mod source;
mod stage;
mod start;
mod state;
mod steps;
mod variables;

pub use equation::Equation;
pub use gas::Gas;
pub use sides::{Side, Sides};
pub use solver::{Breakdown, Signals, Solver};
pub use source::Source;
pub use stage::demands;
pub use state::{Grid, State, averages};
pub use steps::{Force, Steps};

/// ρ, u, v, w and p, or the unknowns that stand for them. Acoustics has ρ = 0, and an axis that the grid lacks has no velocity.
pub type Values = [f64; 5];

/// The largest CFL number of a step: its length times the largest Σ|u|/h + c √(Σ1/h²), with sums over the axes.
pub const MAX_CFL: f64 = 0.7;

/// The one that a case has unless it says otherwise.
pub const DEFAULT_CFL: f64 = 0.6;

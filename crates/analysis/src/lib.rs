//! Proofs about the active flux scheme, and the analysis of any linear scheme.

mod invariants;
mod order;

pub use invariants::{kernel_dimension_bound, stationary_modes, vorticities};
pub use order::{HIGHEST_ORDER, eigenvalue_order};
mod cfl;
mod spectrum;

pub use cfl::{CflLimit, cfl_limit};
pub use spectrum::{Phases, Spectrum};
mod consistency;
pub use consistency::unconserved_variables;

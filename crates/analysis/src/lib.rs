//! Proofs about the active flux scheme, and the analysis of any linear scheme.

pub mod claims;
mod invariants;
mod long_waves;
mod order;
mod stability;

pub use invariants::{kernel_dimension_bound, stationary_modes, vorticities};
pub use order::{HIGHEST_ORDER, eigenvalue_order};
mod cfl;
mod consistency;
mod dispersion;
mod report;
mod spectrum;

pub use cfl::{CflLimit, cfl_limit, spectral_radii};
pub use consistency::{Defect, unconserved_variables};
pub use dispersion::Wave;
pub use report::{Report, Vorticities};
pub use spectrum::{Phases, Spectrum};

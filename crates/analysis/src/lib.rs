//! Proofs about the active flux scheme, and the analysis of any linear scheme.
//!
//! [`claims`] holds the proofs. A [`Report`] answers the same questions for anyone's scheme:
//!
//! ```
//! use active_flux_analysis::Report;
//! use active_flux_scheme::Builtin;
//!
//! let report = Report::new(&Builtin::Upwind.derive(2).unwrap(), 1_000_000, &|_| {}).unwrap();
//! assert_eq!(report.order.value, Some(1));
//! assert!(!report.stationarity_preserving);
//! ```

mod branches;
mod cfl;
pub mod claims;
mod consistency;
mod dispersion;
mod invariants;
mod lines;
mod long_waves;
mod onset;
mod order;
mod region;
mod report;
mod rounding;
mod spectrum;
mod speeds;
mod stability;
mod stationarity;
mod streams;
mod symmetry;

pub use branches::HIGHEST_ORDER;
pub use cfl::{CflLimit, cfl_limit, exceeded_limit, spectral_radii};
pub use consistency::{Defect, unconserved_variables};
pub use dispersion::Wave;
pub use invariants::{kernel_dimension_bound, stationary_modes, vorticities};
pub use order::Order;
pub use region::stable_region;
pub use report::{OnSquares, Report, Vorticities};
pub use rounding::Meant;
pub use spectrum::{NotConverged, Phases, Spectrum};
pub use speeds::fastest_speed;
pub use streams::StreamLimit;

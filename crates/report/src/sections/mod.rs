//! The parts of the report.

pub(crate) mod cell;
pub(crate) mod claims;
pub(crate) mod low_mach;
pub(crate) mod riemann;
pub(crate) mod schemes;
pub(crate) mod shock;
pub(crate) mod vortex;
pub(crate) mod vorticity;
pub(crate) mod waves;

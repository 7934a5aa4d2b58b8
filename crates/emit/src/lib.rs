//! The stencils of active-flux as formulas, data and programs.

pub mod export;

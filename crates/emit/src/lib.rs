//! Code generation from the stencils of active-flux.

pub mod export;

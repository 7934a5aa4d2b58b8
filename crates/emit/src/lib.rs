//! Code generation from the stencils of active-flux.

//! The example cases of active-flux.

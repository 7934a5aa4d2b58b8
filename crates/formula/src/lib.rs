//! The formula language of active-flux.

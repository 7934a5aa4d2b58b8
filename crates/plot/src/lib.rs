//! The pictures of active-flux.

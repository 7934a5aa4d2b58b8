//! Case files, the run loop and the outputs of active-flux.

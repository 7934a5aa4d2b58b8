//! The module `active_flux._native`. The package in `python/` gives it its public form.

#![cfg(feature = "bindings")]

mod commands;
mod document;
mod job;
mod run;
mod state;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::commands::{analyze, export, main, verify};
    #[pymodule_export]
    use crate::{run::Run, state::State};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const FORMAT_VERSION: u32 = active_flux_toolkit::FORMAT_VERSION;
}

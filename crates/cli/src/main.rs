//! Derive, prove and run the active flux scheme for linear acoustics.

use std::env;
use std::process::ExitCode;

fn main() -> ExitCode {
    active_flux_cli::main(&Vec::from_iter(env::args_os())).into()
}

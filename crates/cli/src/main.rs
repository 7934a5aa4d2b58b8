//! Derive, prove and run the active flux scheme for linear acoustics.

mod commands;
mod console;
mod error;
mod scheme;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::error::Result;

/// Derive, prove and run the active flux scheme for linear acoustics
#[derive(Parser)]
#[command(name = "active-flux", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  active-flux run vortex                  run a built-in case
  active-flux examples vortex > my.toml   start a case of your own
  active-flux verify                      prove the paper's claims";

// The help of each command is the doc comment of its `Args`.
#[derive(Subcommand)]
enum Command {
    Analyze(commands::analyze::Args),
    Export(commands::export::Args),
    Completions(commands::completions::Args),
}

impl Command {
    fn run(self) -> Result {
        match self {
            Self::Analyze(args) => commands::analyze::run(args),
            Self::Export(args) => commands::export::run(args),
            Self::Completions(args) => commands::completions::run(args),
        }
    }
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => error.report(),
    }
}

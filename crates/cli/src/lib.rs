//! The command `active-flux`, for its own binary and for the Python package.

mod case;
mod commands;
mod console;
mod interrupt;
mod ranks;
mod scheme;
mod stages;

use std::ffi::OsString;

use clap::{CommandFactory, Parser, Subcommand};

use active_flux_toolkit::Result;

/// Derive, prove and run the active flux scheme for acoustics and the Euler equations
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
    Run(commands::run::Args),
    Converge(commands::converge::Args),
    Examples(commands::examples::Args),
    Analyze(commands::analyze::Args),
    Export(commands::export::Args),
    Verify(commands::verify::Args),
    Paper(commands::paper::Args),
    Completions(commands::completions::Args),
}

impl Command {
    fn run(self, words: &[OsString]) -> Result {
        if !matches!(self, Self::Run(_)) {
            ranks::require_one(
                "only `run` can use several",
                "start this command without mpirun",
            )?;
        }
        match self {
            Self::Run(args) => commands::run::run(args, words),
            Self::Converge(args) => commands::converge::run(args),
            Self::Examples(args) => commands::examples::run(args),
            Self::Analyze(args) => commands::analyze::run(args),
            Self::Export(args) => commands::export::run(args),
            Self::Verify(args) => commands::verify::run(args),
            Self::Paper(args) => commands::paper::run(args),
            Self::Completions(args) => commands::completions::run(args, Cli::command()),
        }
    }
}

/// Runs a command line, which starts with the program's name, and gives the exit status. It may
/// also end the process.
pub fn main(words: &[OsString]) -> u8 {
    ranks::silence_followers();
    let cli = match Cli::try_parse_from(words) {
        Ok(cli) => cli,
        Err(error) if console::is_silent() => return error.exit_code() as u8,
        Err(error) => error.exit(),
    };
    cli.command
        .run(words)
        .map_or_else(|error| console::report(&error), |()| 0)
}

//! Development tasks: `cargo xtask --help` lists them.
//!
//! Nothing here depends on `generated/`, so that it can always be written anew. The tasks that need
//! the solver start another binary through cargo.

mod codegen;
mod error;
mod install;
mod workspace;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use error::Result;
use workspace::{cargo, root};

/// Development tasks of active-flux. With no task, `codegen`.
#[derive(Parser)]
#[command(
    bin_name = "cargo xtask",
    after_help = "Example:\n  cargo xtask codegen --check"
)]
struct Arguments {
    #[command(subcommand)]
    task: Option<Task>,
}

#[derive(Subcommand)]
enum Task {
    /// Derive the scheme and rewrite generated/
    #[command(after_help = "Example:\n  cargo xtask codegen --check")]
    Codegen {
        /// Change nothing, and exit with 1 if a file is stale
        #[arg(long)]
        check: bool,
    },
    /// Prove the claims: `active-flux verify`
    #[command(disable_help_flag = true)]
    Verify(Forwarded),
    /// Measure the machine and the solver
    #[command(disable_help_flag = true)]
    Bench(Forwarded),
    /// Check that the last commit installs with cargo and with pip, and serves as a library
    #[command(after_help = "Example:\n  cargo xtask install")]
    Install {
        /// The cargo profile to build with
        #[arg(long, default_value = "release")]
        profile: String,
    },
}

#[derive(clap::Args)]
struct Forwarded {
    #[arg(allow_hyphen_values = true, trailing_var_arg = true)]
    arguments: Vec<OsString>,
}

fn main() -> ExitCode {
    let task = Arguments::parse().task;
    let outcome = match task.unwrap_or(Task::Codegen { check: false }) {
        Task::Codegen { check } => codegen::run(&root().join("generated"), check),
        Task::Verify(rest) => run_package("active-flux-cli", &["verify"], &rest),
        Task::Bench(rest) => run_package("active-flux-bench", &[], &rest),
        Task::Install { profile } => install::run(&root(), &profile).map(|()| ExitCode::SUCCESS),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}

fn run_package(package: &str, words: &[&str], rest: &Forwarded) -> Result<ExitCode> {
    let status = cargo()
        .args(["run", "--release", "--package", package, "--manifest-path"])
        .arg(root().join("Cargo.toml"))
        .arg("--")
        .args(words)
        .args(&rest.arguments)
        .status()?;
    let code = status.code().and_then(|code| u8::try_from(code).ok());
    Ok(code.map_or(ExitCode::FAILURE, ExitCode::from))
}

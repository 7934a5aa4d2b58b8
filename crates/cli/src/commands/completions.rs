//! `active-flux completions`

use clap::CommandFactory;
use clap_complete::Shell;

use crate::error::Result;
use crate::{Cli, console};

/// Print a script that lets a shell complete commands and options
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(active-flux completions bash)")]
pub struct Args {
    /// The shell that will read the script
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub fn run(args: Args) -> Result {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "active-flux", &mut script);
    console::print(String::from_utf8_lossy(&script))
}

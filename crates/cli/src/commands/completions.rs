//! `active-flux completions`

use clap_complete::Shell;

use crate::console;
use active_flux_toolkit::Result;

/// Print a script that lets a shell complete commands and options
#[derive(clap::Args)]
#[command(after_help = "Example:\n  source <(active-flux completions bash)")]
pub struct Args {
    /// The shell that will read the script
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub fn run(args: Args, mut program: clap::Command) -> Result {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut program, "active-flux", &mut script);
    console::print(String::from_utf8_lossy(&script))
}

//! `active-flux paper`

use std::path::PathBuf;

use active_flux_toolkit::{Result, paper, verify};

use crate::console;

/// Reproduce the paper's figures and proofs, as a page that opens offline
#[derive(clap::Args)]
#[command(after_help = "\
Example:
  active-flux paper --out report    then open report/index.html")]
pub struct Args {
    /// The folder for index.html and its pictures. An earlier report there is replaced
    #[arg(long, value_name = "DIR", default_value = "out/paper")]
    out: PathBuf,

    /// Also replace files of the same names that are not from a report
    #[arg(long)]
    force: bool,
}

pub fn run(args: Args) -> Result {
    let progress = |part: &str| console::note(format_args!("computing {part}"));
    let written = paper::write(&args.out, args.force, &progress)?;
    console::print(format_args!("The report is in {}", written.page.display()))?;
    verify::require_none_failed(&written.failed_claims)
}

//! `active-flux verify`

use std::path::PathBuf;

use active_flux_toolkit::{Result, verify};

use crate::console;

/// Derive the schemes afresh, and prove the paper's claims and those that go past it
///
/// A claim is proved by exact or interval arithmetic, refuted by an exact witness, or computed in
/// floating point. If a step of its argument does not hold, it has failed, and the exit status is 1.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  active-flux verify                    a line for each claim
  active-flux verify kernel-dimension   one claim, with its witness")]
pub struct Args {
    /// Check these claims alone, and show the steps of each argument
    #[arg(value_name = "CLAIM")]
    claims: Vec<String>,

    /// Include the slow claims, except stability-rectangles, which runs only by name
    #[arg(long, conflicts_with = "claims")]
    all: bool,

    /// Print the verdicts and their witnesses as JSON
    #[arg(long)]
    json: bool,

    /// Write a file for each proved or refuted claim, which `python check/check.py DIR` checks
    #[arg(long, value_name = "DIR")]
    certificates: Option<PathBuf>,
}

pub fn run(args: Args) -> Result {
    let claims = verify::choose(&args.claims, args.all)?;
    if let Some(folder) = &args.certificates {
        verify::prepare(folder)?;
    }
    let mut checked = Vec::new();
    for outcome in verify::check(&claims) {
        if !args.json {
            console::print(outcome.text(!args.claims.is_empty()))?;
        }
        if let Some(folder) = &args.certificates {
            outcome.write_certificate(folder)?;
        }
        checked.push(outcome);
    }
    if args.json {
        console::print(verify::json(&checked))?;
    } else if args.claims.is_empty() {
        console::note(verify::summary(&checked));
    }
    verify::require_none_failed(&verify::failed(&checked))
}

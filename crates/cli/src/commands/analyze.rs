//! `active-flux analyze`

use std::path::PathBuf;

use active_flux_toolkit::Result;
use active_flux_toolkit::analyze::{self, Analysis};

use crate::stages::in_stages;
use crate::{console, scheme};

/// Decide whether a linear scheme is consistent, conservative, stationarity preserving and stable
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  active-flux analyze upwind
  active-flux analyze exact --dim 3 --json
  active-flux analyze mine.toml --set kappa=1/2 --out mine")]
pub struct Args {
    /// A scheme file, or one of exact, eymann-roe, eg2, semi-discrete, upwind, van-leer, moments-2 to moments-5, triangles
    scheme: PathBuf,

    #[command(flatten)]
    choices: scheme::Args,

    /// Print the report as JSON
    #[arg(long)]
    json: bool,

    /// Also write the full report, and plots of dispersion, dissipation, stability and the stable region
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Replace an earlier report in the folder
    #[arg(long, requires = "out")]
    force: bool,

    /// Skip a formula that needs more products of machine words (about 3e8 a second)
    #[arg(long, value_name = "PRODUCTS", default_value = "5e8", value_parser = scheme::work_limit)]
    work_limit: u64,
}

/// On the screen, longer formulas would bury the verdict.
const MAX_FORMULA_LINES: usize = 40;

pub fn run(args: Args) -> Result {
    let analysis = in_stages("the weights", |enter| -> Result<_> {
        let scheme = args.choices.source(args.scheme).load_as_meant()?;
        if let Some(folder) = &args.out {
            analyze::prepare(folder, args.force)?;
        }
        Analysis::new(scheme, args.work_limit, enter)
    })?;
    console::print(match args.json {
        true => analysis.json(),
        false => analysis.text(MAX_FORMULA_LINES),
    })?;
    if let Some(folder) = &args.out {
        in_stages("the pictures", |_| analysis.write(folder))?;
        let folder = folder.display();
        console::note(format_args!("wrote the report and its plots to {folder}"));
    }
    Ok(())
}

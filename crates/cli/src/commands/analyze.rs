//! `active-flux analyze`

use std::path::PathBuf;

use active_flux_toolkit::Result;
use active_flux_toolkit::analyze::{self, Analysis};
use active_flux_toolkit::schemes::Source;

use crate::stages::Stages;
use crate::{console, parse};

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

    /// The dimension [default: 2, or the scheme's own]
    #[arg(long, value_name = "D", value_parser = parse::dimension)]
    dim: Option<usize>,

    /// Give a parameter of a scheme file this value, such as kappa=1/2
    #[arg(long = "set", value_name = "NAME=VALUE")]
    settings: Vec<String>,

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
    #[arg(long, value_name = "PRODUCTS", default_value = "5e8", value_parser = parse::work_limit)]
    work_limit: u64,
}

/// On the screen, longer formulas would bury the verdict.
const MAX_FORMULA_LINES: usize = 40;

pub fn run(args: Args) -> Result {
    let stages = Stages::start("the weights");
    let scheme = Source {
        dimension: args.dim,
        settings: args.settings,
        ..Source::named(args.scheme)
    }
    .load_as_meant()?;
    if let Some(folder) = &args.out {
        analyze::prepare(folder, args.force)?;
    }
    let analysis = Analysis::new(scheme, args.work_limit, &|stage| stages.enter(stage))?;
    drop(stages);
    console::print(match args.json {
        true => analysis.json(),
        false => analysis.text(MAX_FORMULA_LINES),
    })?;
    if let Some(folder) = &args.out {
        let stages = Stages::start("the pictures");
        analysis.write(folder)?;
        drop(stages);
        console::note(format_args!(
            "wrote the report and its plots to {}",
            folder.display()
        ));
    }
    Ok(())
}

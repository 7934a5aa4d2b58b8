//! `active-flux analyze`

mod json;
mod plots;
mod text;

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_analysis::Report;
use active_flux_scheme::Stencil;

use crate::error::{Error, Result};
use crate::{console, scheme};

/// Decide whether a linear scheme is consistent, conservative, stationarity preserving and stable
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  active-flux analyze upwind
  active-flux analyze exact --dim 3 --json
  active-flux analyze mine.toml --out mine")]
pub struct Args {
    /// A scheme file, or one of exact, eymann-roe, eg2, semi-discrete, upwind, van-leer
    scheme: PathBuf,

    /// The dimension [default: 2, or the scheme's own]
    #[arg(long, value_name = "D", value_parser = scheme::parse_dimension)]
    dim: Option<usize>,

    /// Print the report as JSON
    #[arg(long)]
    json: bool,

    /// Also write the full report, and plots of dispersion, dissipation and stability
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// Replace an earlier report in the folder
    #[arg(long, requires = "out")]
    force: bool,

    /// Skip a formula that needs more products of machine words (about 3e8 a second)
    #[arg(long, value_name = "PRODUCTS", default_value = "5e8", value_parser = scheme::parse_work_limit)]
    work_limit: u64,
}

/// A scheme, and what was found out about it.
struct Analysis {
    scheme: Stencil,
    report: Report,
    work_limit: u64,
}

type Writer = fn(&Analysis) -> Vec<u8>;

const FILES: [(&str, Writer); 5] = [
    ("report.txt", |analysis| analysis.text(usize::MAX).into()),
    ("report.json", |analysis| analysis.json().into()),
    ("dispersion.png", Analysis::dispersion_plot),
    ("dissipation.png", Analysis::dissipation_plot),
    ("stability.png", Analysis::stability_plot),
];

/// On the screen, longer formulas would bury the verdict.
const MAX_FORMULA_LINES: usize = 40;

pub fn run(args: Args) -> Result {
    let scheme = scheme::load(&args.scheme, args.dim).map_err(Error::input)?;
    if let Some(folder) = &args.out {
        prepare(folder, args.force)?;
    }
    let report = Report::new(&scheme, args.work_limit);
    let analysis = Analysis {
        scheme,
        report,
        work_limit: args.work_limit,
    };
    console::print(if args.json {
        analysis.json()
    } else {
        analysis.text(MAX_FORMULA_LINES)
    })?;

    if let Some(folder) = &args.out {
        for (name, content) in FILES {
            let path = folder.join(name);
            fs::write(&path, content(&analysis)).map_err(|error| {
                Error::failed(format!("cannot write {}: {error}", path.display()))
            })?;
        }
        console::note(format_args!(
            "wrote the report and its plots to {}",
            folder.display()
        ));
    }
    Ok(())
}

fn prepare(folder: &Path, force: bool) -> Result {
    if !force && FILES.iter().any(|(name, _)| folder.join(name).exists()) {
        let cause = format!("{} already holds results", folder.display());
        return Err(Error::input(cause).help("choose another folder, or replace them with --force"));
    }
    fs::create_dir_all(folder).map_err(|error| {
        Error::failed(format!(
            "cannot make the folder {}: {error}",
            folder.display()
        ))
    })
}

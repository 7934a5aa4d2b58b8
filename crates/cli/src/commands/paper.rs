//! `active-flux paper`

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_report::Paper;

use crate::error::{Error, Result};
use crate::{console, scheme};

/// Reproduce the paper's figures and proofs, as a page that opens offline
#[derive(clap::Args)]
#[command(after_help = EXAMPLE)]
pub struct Args {
    /// The folder for index.html and its pictures. An earlier report there is replaced
    #[arg(long, value_name = "DIR", default_value = "out/paper")]
    out: PathBuf,

    /// Also replace files of the same names that are not from a report
    #[arg(long)]
    force: bool,
}

const EXAMPLE: &str = "\
Example:
  active-flux paper --out report    then open report/index.html";

pub fn run(args: Args) -> Result {
    let page = args.out.join(Paper::PAGE);
    let replace =
        args.force || fs::read_to_string(&page).is_ok_and(|text| Paper::recognises(&text));
    let may_write = |path: &Path| match path.exists() && !replace {
        true => Err(Error::input(format!(
            "{} exists, and is not from a report",
            path.display()
        ))
        .help("choose another folder with --out, or pass --force to replace it")),
        false => Ok(()),
    };
    may_write(&page)?;
    fs::create_dir_all(&args.out).map_err(|error| cannot_write(&args.out, &error))?;

    let progress = |part: &str| console::note(format_args!("computing {part}"));
    let paper = Paper::compute(&scheme::table, progress).map_err(Error::failed)?;
    let files: Vec<_> = paper
        .files()
        .map(|(name, bytes)| (args.out.join(name), bytes))
        .collect();
    files.iter().try_for_each(|(path, _)| may_write(path))?;
    files
        .iter()
        .try_for_each(|(path, bytes)| write_whole(path, bytes))?;
    console::print(format_args!("The report is in {}", page.display()))?;

    match paper.failed_claims() {
        [] => Ok(()),
        ids => Err(Error::failed(format!(
            "these claims failed: {}",
            ids.join(", ")
        ))),
    }
}

/// Writes under another name first, so that the file appears whole or not at all.
fn write_whole(path: &Path, bytes: &[u8]) -> Result {
    let partial = path.with_added_extension("partial");
    fs::write(&partial, bytes)
        .and_then(|()| fs::rename(&partial, path))
        .map_err(|error| {
            // The first failure is the one to report.
            let _ = fs::remove_file(&partial);
            cannot_write(path, &error)
        })
}

fn cannot_write(path: &Path, error: &std::io::Error) -> Error {
    Error::failed(format!("cannot write {}: {error}", path.display()))
}

//! `active-flux run`

mod terminal;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use active_flux::Simd;
use active_flux_toolkit::{Communicator, Ending, Existing, Options};
use itertools::Itertools;

use self::terminal::Terminal;
use crate::{case, console, interrupt, ranks};
use active_flux_toolkit::{Error, Result};

/// Run a case, and write its results into a folder
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    case: case::Args,

    /// The folder for the results [default: a new one under out/]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// The vector instructions: auto, scalar, avx2, avx512 or neon
    #[arg(long, value_name = "LEVEL", default_value = "auto", value_parser = simd)]
    simd: Simd,

    /// Go on from the folder's checkpoint, to the same end or a later one
    #[arg(long)]
    resume: bool,

    /// Replace the results that the folder holds
    #[arg(long, conflicts_with = "resume")]
    force: bool,

    #[arg(skip)]
    words: Vec<OsString>,
}

const EXAMPLES: &str = "\
Examples:
  active-flux run vortex
  active-flux run room.toml --out room --set grid.cells=[200,120]
  active-flux run room.toml --out room --resume";

/// `words` are the whole command line.
pub fn run(mut args: Args, words: &[OsString]) -> Result {
    args.words = words.to_vec();
    ranks::with_communicator(|communicator| run_in(communicator, &args))
}

fn run_in(communicator: &Communicator, args: &Args) -> Result {
    let interrupt = interrupt::listen()?;
    let abandon = || console::exit(&Error::Interrupted);
    let case = interrupt.watch(abandon, || args.case.read(communicator))?;
    let existing = match (args.resume, args.force) {
        (true, _) => Existing::Resume,
        (_, true) => Existing::Replace,
        _ => Existing::Refuse,
    };
    let options = Options {
        folder: args.out.as_deref(),
        viewer: None,
        existing,
        simd: args.simd,
        communicator: communicator.clone(),
        interrupt,
        abandon: &|folder, ending| {
            if let Err(error) = ending.and_then(|ending| report(ending, folder, communicator, args))
            {
                console::exit(&error);
            }
        },
    };
    let (folder, ending) = active_flux_toolkit::run(&case, &options, &mut Terminal::new())?;
    report(ending, &folder, communicator, args)
}

fn report(ending: Ending, folder: &Path, communicator: &Communicator, args: &Args) -> Result {
    match ending {
        Ending::Finished(summary) => console::print(format!(
            "{summary}\nThe results are in {}",
            folder.display()
        )),
        Ending::AlreadyFinished => console::print(format!(
            "The run in {} is already finished.",
            folder.display()
        )),
        Ending::Stopped { time } => {
            let error = Error::failed(format!(
                "interrupted at t = {time:.6e}; a checkpoint holds the run"
            ));
            let launcher = if communicator.ranks() > 1 {
                ", on any number of ranks"
            } else {
                ""
            };
            Err(error.help(format!(
                "go on with `{}`{launcher}",
                resume_command(args, folder)
            )))
        }
    }
}

fn simd(level: &str) -> std::result::Result<Simd, String> {
    let available = Simd::available();
    match available
        .iter()
        .find(|simd| simd.name().eq_ignore_ascii_case(level))
    {
        Some(simd) => Ok(*simd),
        None if level.eq_ignore_ascii_case("auto") => Ok(Simd::best()),
        None => Err(format!(
            "this processor offers auto, {}",
            available.iter().map(|simd| simd.name()).join(", ")
        )),
    }
}

/// The command line of this run, changed so that it resumes.
fn resume_command(args: &Args, folder: &Path) -> String {
    let given = args
        .words
        .iter()
        .map(|word| word.to_string_lossy().into_owned());
    let mut words = given
        .filter(|word| word != "--force" && word != "--resume")
        .collect_vec();
    if args.out.is_none() {
        words.extend(["--out".to_owned(), folder.display().to_string()]);
    }
    words.push("--resume".to_owned());
    let is_plain = |word: &str| {
        word.chars()
            .all(|c| c.is_alphanumeric() || "-_=./,:".contains(c))
    };
    words
        .into_iter()
        .map(|word| {
            if is_plain(&word) {
                word
            } else {
                format!("'{}'", word.replace('\'', r"'\''"))
            }
        })
        .join(" ")
}

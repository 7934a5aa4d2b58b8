//! `active-flux run`

mod terminal;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use active_flux::Simd;
use active_flux_toolkit::{Communicator, Ending, Error, Existing, Options, Result};
use itertools::Itertools;

use self::terminal::Terminal;
use crate::{case, console, interrupt, ranks};

/// Run a case, and write its results into a folder
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  active-flux run vortex
  active-flux run room.toml --out room --set grid.cells=[200,120]
  active-flux run room.toml --out room --resume")]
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
}

/// `words` are the whole command line.
pub fn run(args: Args, words: &[OsString]) -> Result {
    ranks::with_communicator(|communicator| run_in(communicator, &args, words))
}

fn run_in(communicator: &Communicator, args: &Args, words: &[OsString]) -> Result {
    let interrupt = interrupt::listen()?;
    let abandon = || console::exit(&Error::Interrupted);
    let case = interrupt.watch(abandon, || args.case.read(communicator))?;
    let existing = match (args.resume, args.force) {
        (true, _) => Existing::Resume,
        (_, true) => Existing::Replace,
        _ => Existing::Refuse,
    };
    let report = |path: &Path, ending| {
        let folder = path.display();
        console::print(match ending {
            Ending::Finished(summary) => format!("{summary}\nThe results are in {folder}"),
            Ending::AlreadyFinished => format!("The run in {folder} is already finished."),
            Ending::Stopped { time } => {
                let cause = format!("interrupted at t = {time:.6e}; a checkpoint holds the run");
                let command = resume_command(words, args.out.is_none().then_some(path));
                return Err(Error::failed(cause).help(match communicator.ranks() {
                    1 => format!("go on with `{command}`"),
                    _ => format!("go on with `{command}`, on any number of ranks"),
                }));
            }
        })
    };
    let options = Options {
        folder: args.out.as_deref(),
        viewer: None,
        existing,
        simd: args.simd,
        communicator: communicator.clone(),
        interrupt,
        abandon: &|folder, ending| {
            if let Err(error) = ending.and_then(|ending| report(folder, ending)) {
                console::exit(&error);
            }
        },
    };
    let (folder, ending) = active_flux_toolkit::run(&case, &options, &mut Terminal::new())?;
    report(&folder, ending)
}

fn simd(level: &str) -> std::result::Result<Simd, String> {
    let mut offered = vec![("auto", Simd::best())];
    offered.extend(Simd::available().into_iter().map(|it| (it.name(), it)));
    let names = offered.iter().map(|(name, _)| name).join(", ");
    match offered.iter().find(|it| it.0.eq_ignore_ascii_case(level)) {
        Some(&(_, simd)) => Ok(simd),
        None => Err(format!("this processor offers {names}")),
    }
}

/// A command line, changed so that it resumes. It also names the folder, if the run chose that.
fn resume_command(words: &[OsString], chosen: Option<&Path>) -> String {
    let mut words = words.iter().map(|it| it.to_string_lossy()).collect_vec();
    words.retain(|word| word != "--force" && word != "--resume");
    if let Some(folder) = chosen {
        words.extend(["--out".into(), folder.to_string_lossy()]);
    }
    words.push("--resume".into());
    words.iter().map(|word| for_shell(word)).join(" ")
}

fn for_shell(word: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "-_=./,:".contains(c);
    match word.chars().all(is_plain) {
        true => word.to_owned(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

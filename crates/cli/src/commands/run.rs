//! `active-flux run`

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use active_flux::Simd;
use active_flux_case::{Ending, Existing, Monitor, Options, Team};
use indicatif::ProgressBar;
use itertools::Itertools;
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::error::{Error, Result};
use crate::{case, console, ranks};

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
}

const EXAMPLES: &str = "\
Examples:
  active-flux run vortex
  active-flux run room.toml --out room --set grid.cells=[200,120]
  active-flux run room.toml --out room --resume";

pub fn run(args: Args) -> Result {
    ranks::with_team(|team| run_in(team, &args))
}

fn run_in(team: &Team, args: &Args) -> Result {
    let case = args.case.read(team)?;
    let existing = match (args.resume, args.force) {
        (true, _) => Existing::Resume,
        (_, true) => Existing::Replace,
        _ => Existing::Refuse,
    };
    let options = Options {
        folder: args.out.as_deref(),
        existing,
        simd: args.simd,
        team: team.clone(),
    };
    let (folder, ending) = active_flux_case::run(&case, &options, &mut Terminal::new()?)?;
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
            Err(error.help(format!("go on with `{}`", resume_command(args, &folder))))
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
    let given = std::env::args_os().map(|word| word.to_string_lossy().into_owned());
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

/// Shows a run's warnings and progress, and listens for Ctrl-C.
struct Terminal {
    interrupted: Arc<AtomicBool>,
    started: Instant,
    bar: Option<ProgressBar>,
    /// A log file gets a line now and then in place of the bar.
    next_line: Duration,
}

impl Terminal {
    const BAR_AFTER: Duration = Duration::from_millis(500);
    const FIRST_LINE_AFTER: Duration = Duration::from_secs(10);

    fn new() -> Result<Self> {
        let listen = |signal, flag| {
            signal_hook::flag::register(signal, flag)
                .map_err(|error| Error::failed(format!("cannot listen for signals: {error}")))
        };
        let interrupted = Arc::new(AtomicBool::new(false));
        for signal in [SIGINT, SIGTERM] {
            listen(signal, interrupted.clone())?;
        }
        // With a listener, a limit on the size of files is an error to report, and no sudden death.
        #[cfg(unix)]
        listen(signal_hook::consts::SIGXFSZ, Arc::default())?;
        Ok(Self {
            interrupted,
            started: Instant::now(),
            bar: None,
            next_line: Self::FIRST_LINE_AFTER,
        })
    }
}

impl Monitor for Terminal {
    fn warn(&mut self, warning: &str) {
        console::note(format_args!("warning: {warning}"));
    }

    fn progress(&mut self, step: u64, steps: u64) {
        let elapsed = self.started.elapsed();
        if elapsed < Self::BAR_AFTER {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let bar =
                console::progress_bar("{wide_bar} step {human_pos} of {human_len}, {eta} left")
                    .with_position(step);
            bar.set_length(steps);
            bar.reset_eta();
            bar
        });
        bar.set_position(step);
        if bar.is_hidden() && elapsed > self.next_line {
            console::note(format_args!(
                "step {step} of {steps} after {} s",
                elapsed.as_secs()
            ));
            self.next_line =
                elapsed + (elapsed / 2).clamp(Self::FIRST_LINE_AFTER, Duration::from_secs(600));
        }
    }

    fn wants_to_stop(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }
}

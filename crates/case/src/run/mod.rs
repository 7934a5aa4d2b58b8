//! The one run loop, for every method and any number of processes.

mod changes;
mod pace;
mod resume;

use std::path::{Path, PathBuf};
use std::time::Instant;

use active_flux::{Simd, State};

use self::pace::Pace;
use self::resume::Earlier;
use crate::error::{Error, Result};
use crate::output::checkpoint::{self, Progress};
use crate::output::{self, Existing, Folder, Frames, Receivers, Summary};
use crate::stepping::Stepping;
use crate::{Case, Interrupt, Short, Team, exact, memory, warnings};

/// Where and how to run.
pub struct Options<'a> {
    /// The output folder. Without one, the run makes a new folder under `out`.
    pub folder: Option<&'a Path>,
    /// What to do if the folder holds results.
    pub existing: Existing,
    /// The vector instructions to step with.
    pub simd: Simd,
    /// The processes that share the run.
    pub team: Team,
    /// Makes the run write a checkpoint and stop.
    pub interrupt: Interrupt,
    /// Takes the folder and the outcome of a run that is interrupted in work which cannot stop
    /// half-way: the set-up, or a Fourier transform. It is called from another thread while that
    /// work goes on, and may end the process.
    pub abandon: &'a (dyn Fn(&Path, Result<Ending>) + Sync),
}

/// The person at the terminal, as a run sees them.
pub trait Monitor {
    /// Something in the case is likely a mistake.
    fn warn(&mut self, warning: &str);

    /// The run has taken `step` of its `steps`.
    fn progress(&mut self, step: u64, steps: u64);

    /// The run has been interrupted, and begins to write its checkpoint.
    fn stopping(&mut self);
}

/// How a run that did not fail came to an end.
#[derive(Debug)]
pub enum Ending {
    /// It reached the end, and wrote its results.
    Finished(Box<Summary>),
    /// It had reached the end before, so nothing was changed.
    AlreadyFinished,
    /// It was interrupted, and a checkpoint holds its state.
    Stopped {
        /// The time of that state.
        time: f64,
    },
}

/// Runs a case, and gives the folder of its results.
pub fn run(case: &Case, options: &Options, monitor: &mut dyn Monitor) -> Result<(PathBuf, Ending)> {
    let case = &shared(case, &options.team)?;
    let team = &options.team.interruptible(&options.interrupt);
    let folder = &Folder::open(options.folder, case, options.existing, team)?;
    let earlier = match options.existing {
        Existing::Resume => resume::earlier_run(case, folder)?,
        _ => Earlier::Nothing,
    };
    let (interrupt, simd) = (&options.interrupt, options.simd);
    let abandon = || {
        folder.abandon();
        (options.abandon)(folder.path(), Err(Error::Interrupted));
    };
    let run = match earlier {
        Earlier::Finished => return Ok((folder.path().to_owned(), Ending::AlreadyFinished)),
        Earlier::Nothing => {
            let frames = Frames::new(case, folder);
            let (stepping, progress) =
                interrupt.watch(abandon, || set_up(case, &frames, simd, team, monitor))?;
            // No fault of the input can turn up any more, and the run has its memory.
            team.check_interrupt()?;
            folder.clear(case)?;
            Run::new(case, folder, stepping, frames, progress)?
        }
        Earlier::Unfinished(checkpoint) => {
            require_same_end(case, &checkpoint.progress)?;
            interrupt.watch(abandon, || {
                Run::resume(case, folder, *checkpoint, simd, monitor)
            })?
        }
    };
    Ok((folder.path().to_owned(), run.complete(options, monitor)?))
}

/// The case with its grid cut among the team.
fn shared(case: &Case, team: &Team) -> Result<Case> {
    if let Some(feature) = case.periodic_feature().filter(|_| team.ranks() > 1) {
        let error = feature.error(format!(
            "= {} needs the whole grid in one process",
            feature.description()
        ));
        return Err(error.help("run on one rank, which still uses all threads"));
    }
    let grid = team
        .share(case.grid.clone())
        .map_err(|error| case.entry("grid.cells").refused(error))?;
    Ok(Case {
        grid,
        ..case.clone()
    })
}

/// All that comes before the first step. It touches no file of the output.
fn set_up(
    case: &Case,
    frames: &Frames,
    simd: Simd,
    team: &Team,
    monitor: &mut dyn Monitor,
) -> Result<(Stepping, Progress)> {
    memory::check(case, frames.need_copy(), team)?;
    let state = case.given_state(team)?;
    exact::check(case, &state, team)?;
    warnings::warnings(case, &state, team)?
        .iter()
        .for_each(|warning| monitor.warn(warning));
    let state = case.projected(state)?;
    let progress = Progress {
        case: case.physics.clone(),
        simd: case.simd_name(simd),
        initial_diagnostics: output::diagnostics(case, &state),
        ..Progress::default()
    };
    Ok((Stepping::start(case, state, simd)?, progress))
}

/// A state that has taken a shorter step is good for no other end.
fn require_same_end(case: &Case, progress: &Progress) -> Result {
    let Some(end) = progress.ended.filter(|&end| end != case.time.end) else {
        return Ok(());
    };
    let cause = format!(
        "was {}, and the checkpoint holds only the state at that time, between two steps",
        Short(end)
    );
    let help = "change it back, or set output.checkpoint_steps and start afresh with --force";
    Err(case.entry("time.end").error(cause).help(help))
}

struct Run<'a> {
    case: &'a Case,
    folder: &'a Folder,
    stepping: Stepping,
    frames: Frames<'a>,
    receivers: Option<Receivers<'a>>,
    progress: Progress,
    /// The step of the checkpoint in the folder.
    saved: Option<u64>,
}

impl<'a> Run<'a> {
    fn new(
        case: &'a Case,
        folder: &'a Folder,
        stepping: Stepping,
        frames: Frames<'a>,
        progress: Progress,
    ) -> Result<Self> {
        let rows = progress.steps + u64::from(progress.ended.is_some());
        let receivers = (!case.receivers.is_empty())
            .then(|| Receivers::open(case, folder, rows, progress.receivers))
            .transpose()?;
        Ok(Self {
            case,
            folder,
            stepping,
            frames,
            receivers,
            progress,
            saved: None,
        })
    }

    fn complete(mut self, options: &Options, monitor: &mut dyn Monitor) -> Result<Ending> {
        match self.take_whole_steps(options, monitor) {
            Ok(()) => self.finish(options, monitor),
            Err(Error::Interrupted) => {
                monitor.stopping();
                self.save()?;
                Ok(stopped(self.case, &self.progress))
            }
            Err(error) => Err(error),
        }
    }

    /// Wherever an interrupt ends this, the receivers have yet to record the current step.
    fn take_whole_steps(&mut self, options: &Options, monitor: &mut dyn Monitor) -> Result {
        let (case, team, clock) = (self.case, &self.folder.team, self.case.clock());
        let (last, _) = clock.split(case.time.end);
        // A Fourier run has nothing to save on the way.
        let interval = case.output.checkpoint_steps.filter(|_| case.is_stepped());
        let mut pace = Pace::new(case);
        while self.progress.ended.is_none() {
            let step = self.stepping.steps();
            team.check_interrupt()?;
            monitor.progress(step, last);
            let keeps_checkpoints = case.output.checkpoint_steps.is_some() || self.saved.is_some();
            let is_due = step > 0 && interval.is_some_and(|interval| step.is_multiple_of(interval));
            if (is_due && self.saved != Some(step)) || (step == last && keeps_checkpoints) {
                self.save()?;
            }
            while let Some(time) = self.frames.next_time()
                && clock.split(time).0 == step
            {
                team.check_interrupt()?;
                monitor.progress(step, last);
                match self.fourier_state(time, options)? {
                    Some(state) => self.frames.write(&state)?,
                    None => self
                        .stepping
                        .visit(time, |state| self.frames.write(state))?,
                }
            }
            if step == last {
                break;
            }
            self.record()?;
            let stops = [
                self.frames.next_time().map(|time| clock.split(time).0),
                self.receivers.as_ref().map(|_| step + 1),
                interval.map(|interval| (step + 1).next_multiple_of(interval)),
                Some(step.saturating_add(pace.steps)),
            ];
            let (next, start) = (
                stops.into_iter().flatten().fold(last, u64::min),
                Instant::now(),
            );
            self.stepping.advance_to(next)?;
            if next - step == pace.steps {
                pace.adjust(team.max(start.elapsed().as_secs_f64()));
            }
        }
        Ok(())
    }

    fn record(&mut self) -> Result {
        match (&mut self.receivers, self.stepping.state()) {
            (Some(receivers), Some(state)) => receivers.observe(state),
            _ => Ok(()),
        }
    }

    /// The state at `time`, if this is a Fourier run. An interrupt does not wait for it.
    fn fourier_state(&mut self, time: f64, options: &Options) -> Result<Option<State>> {
        if self.case.time.fourier {
            self.secure()?;
        }
        let Some(fourier) = self.stepping.fourier() else {
            return Ok(None);
        };
        let (case, folder, progress) = (self.case, self.folder, &self.progress);
        let stepped = self.stepping.state();
        let abandon = || {
            let saved = checkpoint::write(folder, progress, stepped);
            (options.abandon)(folder.path(), saved.map(|()| stopped(case, progress)));
        };
        let start = Instant::now();
        let state = options
            .interrupt
            .watch(abandon, || fourier.state_at(time))?;
        self.stepping.seconds += start.elapsed().as_secs_f64();
        Ok(Some(state))
    }

    /// Brings `progress` up to date, so that a checkpoint can be written.
    fn secure(&mut self) -> Result {
        self.progress.steps = self.stepping.steps();
        self.progress.stepping_seconds = self.stepping.seconds;
        self.frames.secure(&mut self.progress);
        let receivers = self.receivers.as_mut();
        receivers.map_or(Ok(()), |receivers| receivers.secure(&mut self.progress))
    }

    fn save(&mut self) -> Result {
        self.secure()?;
        checkpoint::write(self.folder, &self.progress, self.stepping.state())?;
        self.saved = Some(self.progress.steps);
        Ok(())
    }

    /// The summary is written last, so it marks a run whose files are all there.
    fn finish(mut self, options: &Options, monitor: &mut dyn Monitor) -> Result<Ending> {
        let (case, folder, team) = (self.case, self.folder, &self.folder.team);
        let end = case.time.end;
        let (last, remainder) = case.clock().split(end);
        let by_fourier = self.fourier_state(end, options)?;
        self.record()?;
        let (state, seconds, stepping) = match by_fourier {
            Some(state) => (state, self.stepping.seconds, Some(self.stepping)),
            None => {
                self.secure()?;
                // The shorter step is taken in place, so a checkpoint can only hold its result.
                let time = self.progress.ended.map_or(end, |_| case.clock().time(last));
                self.progress.ended = (remainder > 0.0).then_some(end);
                let (state, seconds) = self.stepping.finish(time)?;
                (state, seconds, None)
            }
        };
        self.progress.stepping_seconds = team.max(seconds);
        let mut write_files = || {
            output::write_state(case, folder, "final", &state, end)?;
            self.frames.finish(&state)?;
            if let Some(receivers) = &mut self.receivers {
                receivers.finish(&state)?;
            }
            exact::errors(case, &state, end, team)
        };
        let errors = match write_files() {
            Err(Error::Interrupted) => {
                // A run that has a checkpoint has saved its last whole step.
                if self.saved.is_none() {
                    monitor.stopping();
                    let state = stepping.as_ref().map_or(Some(&state), Stepping::state);
                    checkpoint::write(folder, &self.progress, state)?;
                }
                return Ok(stopped(case, &self.progress));
            }
            errors => errors?,
        };
        // A run with a checkpoint can be extended, and will then need its views again.
        if self.saved.is_none() {
            self.frames.remove_views()?;
        }
        let summary = Summary::new(case, self.progress, &state, errors, team.ranks());
        summary.write(folder)?;
        Ok(Ending::Finished(summary.into()))
    }
}

fn stopped(case: &Case, progress: &Progress) -> Ending {
    let time = progress.ended.unwrap_or(case.clock().time(progress.steps));
    Ending::Stopped { time }
}

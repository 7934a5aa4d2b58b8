//! The one run loop, for every method and any number of processes.

mod changes;
mod resume;

use std::path::{Path, PathBuf};

use active_flux::Simd;

use self::resume::Earlier;
use crate::error::Result;
use crate::output::checkpoint::{self, Progress};
use crate::output::{self, Existing, Folder, Frames, Observer, Receivers, Summary};
use crate::stepping::Stepping;
use crate::{Case, Team, exact, memory, warnings};

/// Cell updates between two looks at the monitor: about a tenth of a second.
const WORK_PER_BATCH: usize = 1 << 22;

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
}

/// The person at the terminal, as a run sees them.
pub trait Monitor {
    /// Something in the case is likely a mistake.
    fn warn(&mut self, warning: &str);

    /// The run has taken `step` of its `steps`.
    fn progress(&mut self, step: u64, steps: u64);

    /// Whether the run should write a checkpoint and stop.
    fn wants_to_stop(&self) -> bool;
}

/// How a run that did not fail came to an end.
#[derive(Debug)]
pub enum Ending {
    /// It reached the end, and wrote its results.
    Finished(Box<Summary>),
    /// It had reached the end before, so nothing was changed.
    AlreadyFinished,
    /// The monitor stopped it, and a checkpoint holds its state.
    Stopped {
        /// The time of that state.
        time: f64,
    },
}

/// Runs a case, and gives the folder of its results.
pub fn run(case: &Case, options: &Options, monitor: &mut dyn Monitor) -> Result<(PathBuf, Ending)> {
    let case = &shared(case, &options.team)?;
    let folder = &Folder::open(options.folder, case, options.existing, &options.team)?;
    let earlier = match options.existing {
        Existing::Resume => resume::earlier_run(case, folder)?,
        _ => Earlier::Nothing,
    };
    let ending = match earlier {
        Earlier::Finished => Ending::AlreadyFinished,
        Earlier::Nothing => Run::start(case, folder, options.simd, monitor)?.complete(monitor)?,
        Earlier::Unfinished(checkpoint) => {
            Run::resume(case, folder, *checkpoint, options.simd, monitor)?.complete(monitor)?
        }
    };
    Ok((folder.path().to_owned(), ending))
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

struct Run<'a> {
    case: &'a Case,
    folder: &'a Folder,
    stepping: Stepping,
    observers: Vec<Box<dyn Observer + 'a>>,
    progress: Progress,
    /// The step of the checkpoint in the folder.
    saved: Option<u64>,
}

impl<'a> Run<'a> {
    /// Touches the folder only when no fault of the input can turn up any more.
    fn start(
        case: &'a Case,
        folder: &'a Folder,
        simd: Simd,
        monitor: &mut dyn Monitor,
    ) -> Result<Self> {
        let team = &folder.team;
        let frames = Frames::new(case, folder, 0);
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
        let stepping = Stepping::start(case, state, simd)?;
        folder.clear(case)?;
        Self::new(case, folder, stepping, frames, progress)
    }

    fn new(
        case: &'a Case,
        folder: &'a Folder,
        stepping: Stepping,
        frames: Frames<'a>,
        progress: Progress,
    ) -> Result<Self> {
        let mut observers: Vec<Box<dyn Observer>> = vec![Box::new(frames)];
        if !case.receivers.is_empty() {
            observers.push(Box::new(Receivers::open(
                case,
                folder,
                progress.steps,
                progress.receivers,
            )?));
        }
        Ok(Self {
            case,
            folder,
            stepping,
            observers,
            progress,
            saved: None,
        })
    }

    fn complete(mut self, monitor: &mut dyn Monitor) -> Result<Ending> {
        let (last, _) = self.case.clock().split(self.case.time.end);
        // A Fourier run has nothing to save on the way.
        let interval = self
            .case
            .output
            .checkpoint_steps
            .filter(|_| self.case.is_stepped());
        let batch = if self.case.is_stepped() {
            // On small blocks, ranks spend their time waiting for each other, not on the cells.
            let team = &self.folder.team;
            let most = if team.ranks() > 1 { 64 } else { 1 << 16 };
            // The solver is fastest with multiples of 8.
            (WORK_PER_BATCH / self.case.work(team))
                .clamp(1, most)
                .next_multiple_of(8) as u64
        } else {
            u64::MAX
        };
        loop {
            let step = self.stepping.steps();
            monitor.progress(step, last);
            if self.folder.team.any(monitor.wants_to_stop()) {
                self.save()?;
                return Ok(Ending::Stopped {
                    time: self.case.clock().time(step),
                });
            }
            let keeps_checkpoints =
                self.case.output.checkpoint_steps.is_some() || self.saved.is_some();
            let is_due = step > 0 && interval.is_some_and(|interval| step.is_multiple_of(interval));
            if (is_due && self.saved != Some(step)) || (step == last && keeps_checkpoints) {
                self.save()?;
            }
            for observer in &mut self.observers {
                while observer.next_step() == Some(step) {
                    observer.observe(&mut self.stepping)?;
                }
            }
            if step == last {
                return self.finish();
            }
            let stops = self
                .observers
                .iter()
                .filter_map(|observer| observer.next_step());
            let stops = stops.chain(interval.map(|interval| (step + 1).next_multiple_of(interval)));
            self.stepping
                .advance_to(stops.fold(last.min(step.saturating_add(batch)), u64::min))?;
        }
    }

    fn save(&mut self) -> Result {
        self.progress.steps = self.stepping.steps();
        self.progress.stepping_seconds = self.stepping.seconds;
        self.observers
            .iter_mut()
            .try_for_each(|observer| observer.secure(&mut self.progress))?;
        checkpoint::write(self.folder, &self.progress, self.stepping.state())?;
        self.saved = Some(self.progress.steps);
        Ok(())
    }

    /// The summary is written last, so it marks a run whose files are all there.
    fn finish(mut self) -> Result<Ending> {
        let (case, team) = (self.case, &self.folder.team);
        let (state, seconds) = self.stepping.finish(case.time.end)?;
        self.progress.stepping_seconds = team.max(seconds);
        output::write_state(case, self.folder, "final", &state, case.time.end)?;
        self.observers
            .iter_mut()
            .try_for_each(|observer| observer.finish(&state))?;
        let errors = exact::errors(case, &state, case.time.end, team)?;
        let summary = Summary::new(case, self.progress, &state, errors, team.ranks());
        summary.write(self.folder)?;
        Ok(Ending::Finished(summary.into()))
    }
}

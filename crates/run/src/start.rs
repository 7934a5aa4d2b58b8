//! From a case and a folder to a run that is ready for its next step.

use std::path::PathBuf;

use active_flux_case::Case;
use active_flux_case::features::Request;
use active_flux_engine::{Setup, Timeline};
use active_flux_formula::text::{Error, Result};

use crate::options::{Ending, Monitor, Options};
use crate::output::checkpoint::Checkpoint;
use crate::output::{Existing, Folder, Frames, Peaks, Progress, Sharing};
use crate::resume::{self, Earlier};
use crate::steps::Run;

/// Runs a case, and gives the folder of its results.
pub fn run(case: &Case, options: &Options, monitor: &mut dyn Monitor) -> Result<(PathBuf, Ending)> {
    let communicator = &options.communicator.interruptible(&options.interrupt);
    if communicator.ranks() > 1 {
        case.allow(Request::Ranks)?;
    }
    let folder = &match (options.folder, options.viewer) {
        (None, Some(_)) => Folder::nowhere(case, communicator),
        _ => Folder::open(options.folder, case, options.existing, communicator)?,
    };
    pass_on_warnings(folder, monitor);
    if folder.sharing == Sharing::LeaderAlone {
        monitor.warn(&format!(
            "not every rank can see {}, so the first writes all files, and only it could resume; \
             choose a folder that all machines share with --out",
            folder.path().display()
        ));
    }
    let mut case = case.clone();
    let earlier = match options.existing {
        Existing::Resume => resume::earlier_run(&mut case, folder)?,
        _ => Earlier::Nothing,
    };
    let start = Start {
        case: &case,
        folder,
        options,
    };
    let run = match earlier {
        Earlier::Finished => return Ok((folder.path().to_owned(), Ending::AlreadyFinished)),
        Earlier::Nothing => start.afresh(monitor)?,
        Earlier::Unfinished(checkpoint) => {
            let run = start.watched(|| start.resumed(*checkpoint, monitor))?;
            // The folder may have been abandoned at the last moment.
            communicator.check_interrupt().map(|()| run)?
        }
    };
    let ending = run.complete(monitor);
    pass_on_warnings(folder, monitor);
    Ok((folder.path().to_owned(), ending?))
}

#[derive(Clone, Copy)]
struct Start<'a> {
    case: &'a Case,
    folder: &'a Folder,
    options: &'a Options<'a>,
}

impl<'a> Start<'a> {
    fn afresh(self, monitor: &mut dyn Monitor) -> Result<Run<'a>> {
        let (case, folder) = (self.case, self.folder);
        let frames = Frames::new(case, folder, self.options.viewer.is_some());
        let start = || self.setup(&frames)?.afresh(&mut |it| monitor.warn(it));
        let (timeline, origin) = self.watched(start)?;
        let mut run = self.run(timeline, frames);
        // No fault of the input can turn up any more, and the run has its memory.
        folder.communicator.check_interrupt()?;
        folder.clear(case)?;
        (run.progress.case, run.progress.origin) = (case.record.clone(), origin);
        run.open_receivers().map(|()| run)
    }

    /// Removes nothing from the folder before all is known to be in order.
    fn resumed(self, mut checkpoint: Checkpoint, monitor: &mut dyn Monitor) -> Result<Run<'a>> {
        let (case, folder, progress) = (self.case, self.folder, &mut checkpoint.progress);
        let frames = Frames::resumed(case, folder, progress)?;
        let (steps, written) = (progress.steps, frames.written);
        let (timeline, origin) = self.setup(&frames)?.resumed(
            (steps, progress.time(case)),
            std::mem::take(&mut progress.origin),
            &mut |part, visit| checkpoint.read(part, visit),
            &mut |warning| monitor.warn(warning),
        )?;
        let mut run = self.run(timeline, frames);
        if let Some(peaks) = &mut run.peaks {
            checkpoint.read_peaks(peaks, case)?;
        }
        (run.progress, run.saved) = (checkpoint.finish()?, Some(steps));
        run.progress.origin = origin;
        let earlier = folder.earlier_files(case, written)?;
        run.open_receivers()?;
        folder.rewind(earlier, written).map(|()| run)
    }

    fn setup(self, frames: &Frames) -> Result<Setup<'a>> {
        let communicator = &self.folder.communicator;
        Setup::new(self.case, self.options.simd, frames.copies(), communicator)
    }

    /// It has not touched the folder yet.
    fn run(self, timeline: Timeline, frames: Frames<'a>) -> Run<'a> {
        Run {
            case: self.case,
            folder: self.folder,
            options: self.options,
            peaks: Peaks::new(self.case, &timeline),
            timeline,
            frames,
            receivers: None,
            progress: Progress::default(),
            saved: None,
        }
    }

    /// Does a part of the set-up, which an interrupt abandons.
    fn watched<T>(self, work: impl FnOnce() -> T) -> T {
        let (folder, options) = (self.folder, self.options);
        let abandon = || {
            folder.ledger.close();
            (options.abandon)(folder.path(), Err(Error::Interrupted));
        };
        options.interrupt.watch(abandon, work)
    }
}

fn pass_on_warnings(folder: &Folder, monitor: &mut dyn Monitor) {
    for warning in folder.ledger.take_warnings() {
        monitor.warn(&warning);
    }
}

//! From a case and a folder to a run that is ready for its next step.

use std::path::PathBuf;

use active_flux_case::Case;
use active_flux_case::features::Request;
use active_flux_engine::{Start, Stored, start};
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
    let run = match earlier {
        Earlier::Finished => return Ok((folder.path().to_owned(), Ending::AlreadyFinished)),
        Earlier::Nothing => afresh(&case, folder, options, monitor)?,
        Earlier::Unfinished(checkpoint) => {
            let run = watched(folder, options, || {
                resumed(&case, folder, options, *checkpoint, monitor)
            })?;
            // The folder may have been abandoned at the last moment.
            communicator.check_interrupt().map(|()| run)?
        }
    };
    let ending = run.complete(monitor);
    pass_on_warnings(folder, monitor);
    Ok((folder.path().to_owned(), ending?))
}

fn afresh<'a>(
    case: &'a Case,
    folder: &'a Folder,
    options: &'a Options,
    monitor: &mut dyn Monitor,
) -> Result<Run<'a>> {
    let frames = Frames::new(case, folder, options.viewer.is_some());
    let how = how(folder, options, &frames);
    let (timeline, origin) = watched(folder, options, || {
        start(case, how, None, &mut |it| monitor.warn(it))
    })?;
    let peaks = Peaks::new(case, &timeline);
    // No fault of the input can turn up any more, and the run has its memory.
    folder.communicator.check_interrupt()?;
    folder.clear(case)?;
    let progress = Progress {
        case: case.record.clone(),
        origin,
        ..Progress::default()
    };
    Run::new(
        (case, folder, options),
        timeline,
        frames,
        peaks,
        progress,
        None,
    )
}

/// Removes nothing from the folder before all is known to be in order.
fn resumed<'a>(
    case: &'a Case,
    folder: &'a Folder,
    options: &'a Options,
    mut checkpoint: Checkpoint,
    monitor: &mut dyn Monitor,
) -> Result<Run<'a>> {
    let frames = Frames::resumed(case, folder, &checkpoint.progress)?;
    let (steps, written) = (checkpoint.progress.steps, frames.written());
    let stored = Stored {
        steps,
        time: checkpoint.progress.time(case),
        origin: std::mem::take(&mut checkpoint.progress.origin),
        read: &mut |part, visit| checkpoint.read(part, visit),
    };
    let (timeline, origin) = start(
        case,
        how(folder, options, &frames),
        Some(stored),
        &mut |it| monitor.warn(it),
    )?;
    let mut peaks = Peaks::new(case, &timeline);
    if let Some(peaks) = &mut peaks {
        checkpoint.read_peaks(peaks, case)?;
    }
    let progress = Progress {
        origin,
        ..checkpoint.finish()?
    };
    let earlier = folder.earlier_files(case, written)?;
    let run = Run::new(
        (case, folder, options),
        timeline,
        frames,
        peaks,
        progress,
        Some(steps),
    )?;
    folder.rewind(earlier, written)?;
    Ok(run)
}

fn how<'a>(folder: &'a Folder, options: &Options, frames: &Frames) -> Start<'a> {
    Start {
        simd: options.simd,
        communicator: &folder.communicator,
        copies: frames.copies(),
    }
}

/// Does a part of the set-up, which an interrupt abandons.
fn watched<T>(folder: &Folder, options: &Options, work: impl FnOnce() -> T) -> T {
    let abandon = || {
        folder.abandon();
        (options.abandon)(folder.path(), Err(Error::Interrupted));
    };
    options.interrupt.watch(abandon, work)
}

fn pass_on_warnings(folder: &Folder, monitor: &mut dyn Monitor) {
    for warning in folder.take_warnings() {
        monitor.warn(&warning);
    }
}

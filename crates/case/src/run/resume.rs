//! Whether the run in a folder can go on as this case, and how it does.

use active_flux::Simd;
use itertools::Itertools;

use super::changes::changed_keys;
use super::{Monitor, Run};
use crate::case::Physics;
use crate::error::{Error, Result};
use crate::output::checkpoint::Checkpoint;
use crate::output::{Finished, Folder, Frames};
use crate::stepping::Stepping;
use crate::{Case, Short, exact, memory};

const AFRESH: &str = "start afresh with --force, or in another folder with --out";

pub(super) enum Earlier {
    Nothing,
    Finished,
    Unfinished(Box<Checkpoint>),
}

pub(super) fn earlier_run(case: &Case, folder: &Folder) -> Result<Earlier> {
    let end = case.time.end;
    let too_soon = |reached: f64| {
        let cause = format!(
            "= {} is before t = {}, which the run has reached",
            Short(end),
            Short(reached)
        );
        case.entry("time.end").error(cause).help(AFRESH)
    };
    let finished = Finished::read(folder)?;
    if let Some(finished) = &finished {
        require_same(&finished.case, case)?;
        if end == finished.time {
            return Ok(Earlier::Finished);
        } else if end < finished.time {
            return Err(too_soon(finished.time));
        }
    }
    match Checkpoint::open(folder)? {
        Some(checkpoint) => {
            require_same(&checkpoint.progress.case, case)?;
            if checkpoint.progress.steps > case.clock().split(end).0 {
                return Err(too_soon(case.clock().time(checkpoint.progress.steps)));
            }
            Ok(Earlier::Unfinished(checkpoint.into()))
        }
        None if finished.is_some() => {
            let cause =
                "is past the end of the finished run, which kept no checkpoint to go on from";
            Err(case
                .entry("time.end")
                .error(cause)
                .help(format!("set output.checkpoint_steps, and {AFRESH}")))
        }
        None => Ok(Earlier::Nothing),
    }
}

fn require_same(earlier: &Physics, case: &Case) -> Result {
    let now = &case.physics;
    let shown = |value: Option<&String>| format!("{:.60}", value.map_or("not set", String::as_str));
    let mut changes = changed_keys(earlier, case).into_iter().map(|key| {
        format!(
            "{key} was {} and is now {}",
            shown(earlier.get(key)),
            shown(now.get(key))
        )
    });
    match changes.by_ref().take(5).join("; ") {
        none if none.is_empty() => Ok(()),
        changes => Err(
            Error::input(format!("cannot resume a different case: {changes}"))
                .help(format!("change it back, or {AFRESH}")),
        ),
    }
}

impl<'a> Run<'a> {
    /// Removes nothing from the folder before all is known to be in order.
    pub(super) fn resume(
        case: &'a Case,
        folder: &'a Folder,
        checkpoint: Checkpoint,
        simd: Simd,
        monitor: &mut dyn Monitor,
    ) -> Result<Self> {
        let team = &folder.team;
        let frames = Frames::resumed(case, folder, &checkpoint.progress)?;
        memory::check(case, frames.need_copy(), team)?;
        let (mut progress, state) = checkpoint.finish(case, team)?;
        if let Some(state) = &state {
            exact::check(case, state, team)?;
        }
        let (before, now) = (
            std::mem::replace(&mut progress.simd, case.simd_name(simd)),
            &progress.simd,
        );
        if before != *now {
            monitor.warn(&format!("the run began with {before} and goes on with {now}, so it matches an unbroken run only to round-off"));
        }
        let (steps, written) = (progress.steps, frames.written());
        let mut stepping = Stepping::resume(case, state, steps, simd)?;
        stepping.seconds = progress.stepping_seconds;
        let run = Self::new(case, folder, stepping, frames, progress)?;
        folder.rewind(written)?;
        Ok(Self {
            saved: Some(steps),
            ..run
        })
    }
}

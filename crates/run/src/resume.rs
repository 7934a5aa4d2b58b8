//! Whether the run in a folder can go on as this case.

use active_flux_case::{Case, Record};
use active_flux_formula::text::{Error, Result, Short};
use itertools::Itertools;

use crate::output::checkpoint::Checkpoint;
use crate::output::{Finished, Folder, Progress};

const AFRESH: &str = "start afresh with --force, or in another folder with --out";

pub(super) enum Earlier {
    Nothing,
    Finished,
    Unfinished(Box<Checkpoint>),
}

/// What the folder holds. The case takes over the layers that the run there began with.
pub(super) fn earlier_run(case: &mut Case, folder: &Folder) -> Result<Earlier> {
    let (finished, end) = (Finished::read(folder)?, case.time.end);
    let is_over = finished.as_ref().is_some_and(|it| end <= it.time);
    let checkpoint = match is_over {
        true => None,
        false => Checkpoint::open(folder)?,
    };
    let records = [
        finished.as_ref().map(|it| &it.case),
        checkpoint.as_ref().map(|it| &it.progress.case),
    ];
    for record in records.into_iter().flatten() {
        case.keep_defaults_of(record);
        require_same(record, case)?;
    }
    let too_soon = |reached: f64| {
        let [end, reached] = [end, reached].map(Short);
        let cause = format!("= {end} is before t = {reached}, which the run has reached");
        case.entry("time.end").error(cause).help(AFRESH)
    };
    match (finished, checkpoint) {
        (Some(finished), _) if end == finished.time => Ok(Earlier::Finished),
        (Some(finished), _) if is_over => Err(too_soon(finished.time)),
        (_, Some(it)) if it.progress.has_passed(end, case) => Err(too_soon(it.progress.time(case))),
        (_, Some(it)) => {
            require_same_end(case, &it.progress).map(|()| Earlier::Unfinished(it.into()))
        }
        (Some(_), None) => {
            let cause =
                "is past the end of the finished run, which kept no checkpoint to go on from";
            let help = format!("set output.checkpoint_steps, and {AFRESH}");
            Err(case.entry("time.end").error(cause).help(help))
        }
        (None, None) => Ok(Earlier::Nothing),
    }
}

fn require_same(earlier: &Record, case: &Case) -> Result {
    let shown = |value: Option<&String>| format!("{:.60}", value.map_or("not set", String::as_str));
    let change = |key: &str| {
        let [before, now] = [earlier, &case.record].map(|record| shown(record.get(key)));
        format!("{key} was {before} and is now {now}")
    };
    let keys = case.changed_keys(earlier);
    if keys.is_empty() {
        return Ok(());
    }
    let changes = keys.into_iter().take(5).map(change).join("; ");
    let error = Error::input(format!("cannot resume a different case: {changes}"));
    Err(error.help(format!("change it back, or {AFRESH}")))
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

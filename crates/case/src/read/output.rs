//! The table `output`.

use active_flux_formula::text::{Entry, Result, Short};
use itertools::Itertools;

use super::reader::Reader;
use crate::case::{Case, Format, Output};
use crate::time::{ROUND_OFF, Regular};

const MAX_FRAMES: usize = 100_000;
const MAX_ANIMATED_FRAMES: usize = 5_000;
/// About 200 GB of text.
const MAX_RECEIVED_VALUES: f64 = 1e10;

const KEYS: [&str; 6] = [
    "formats",
    "times",
    "every",
    "checkpoint_steps",
    "receiver_every",
    "peaks",
];

impl Reader<'_> {
    pub(super) fn output(&mut self, end: f64) -> Result<Output> {
        let output = output(&self.table("output"), end)?;
        // What these have gathered so far is of no use to a run that asks for something else.
        if let Some(rows) = output.rows {
            self.record("output.receiver_every", rows.every);
        }
        if output.peaks {
            self.record("output.peaks", true);
        }
        Ok(output)
    }
}

fn output(table: &Entry, end: f64) -> Result<Output> {
    table.with_keys(&KEYS)?.not_both("times", "every")?;
    let format = |item: &Entry| item.choice(&Format::NAMES);
    let mut formats = match table.get("formats") {
        Some(list) => list.items().iter().map(format).try_collect()?,
        None => vec![Format::Npz, Format::Png],
    };
    formats.sort();
    formats.dedup();

    let limit = match formats.contains(&Format::Gif) {
        true => MAX_ANIMATED_FRAMES,
        false => MAX_FRAMES,
    };
    let mut times = match table.get("every") {
        Some(every) => regular_times(every, end, limit)?,
        None => Vec::new(),
    };
    let listed = table.optional("times", |list| list.items_up_to(limit))?;
    for item in listed.unwrap_or_default() {
        times.push(listed_time(item, end)?);
    }
    times.sort_by(f64::total_cmp);
    times.dedup();
    Ok(Output {
        formats,
        times,
        checkpoint_steps: table.optional("checkpoint_steps", |it| Ok(it.count()? as u64))?,
        rows: table.optional("receiver_every", |entry| regular(entry, end))?,
        peaks: table.optional("peaks", Entry::flag)?.unwrap_or(false),
    })
}

fn listed_time(entry: &Entry, end: f64) -> Result<f64> {
    match entry.number()? {
        time if (time - end).abs() <= ROUND_OFF * end => Ok(end),
        time if time > end => {
            let cause = format!("= {} is past time.end = {}", Short(time), Short(end));
            Err(entry.error(cause).help("drop it, or end later"))
        }
        time if time < 0.0 => Err(entry.error("is negative").help("a run starts at t = 0")),
        time => Ok(time.abs()),
    }
}

fn regular(entry: &Entry, end: f64) -> Result<Regular> {
    Ok(Regular::before(end, entry.positive()?))
}

/// The multiples of the interval from 0, and the end.
fn regular_times(entry: &Entry, end: f64, limit: usize) -> Result<Vec<f64>> {
    let times = regular(entry, end)?;
    if times.count >= limit as u64 {
        let frames = Short((end / times.every * (1.0 - ROUND_OFF)).ceil() + 1.0);
        let cause = format!("gives {frames:.7} frames, and the limit is {limit}");
        return Err(entry.error(cause).help("choose a longer interval"));
    }
    let before_end = (0..).map_while(|frame| times.time(frame));
    Ok(before_end.chain([end]).collect())
}

/// Adds the rows that long steps need, and refuses receivers whose table would fill any disk.
pub(super) fn with_rows(mut case: Case) -> Result<Case> {
    let samples = case.rows_per_step();
    let needs_rows = samples > 1 && !case.receivers.is_empty();
    if let Some(dt) = case.time.dt.filter(|_| needs_rows) {
        let between = Regular::before(case.time.end, dt / samples as f64);
        case.output.rows.get_or_insert(between);
    }
    let values =
        case.rows() as f64 * (case.receivers.len() * case.problem.variables().len()) as f64;
    if values > MAX_RECEIVED_VALUES {
        let cause = format!(
            "the receivers would record {values:.1e} values, and the limit is {MAX_RECEIVED_VALUES:e}"
        );
        let help = "use fewer receivers or a longer output.receiver_every, or end sooner";
        return Err(case.entry("receiver").refused(cause).help(help));
    }
    Ok(case)
}

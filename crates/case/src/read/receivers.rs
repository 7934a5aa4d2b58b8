//! The tables `receiver`.

use std::collections::HashSet;

use active_flux_formula::text::{Entry, Result};
use itertools::Itertools;

use super::domain::{in_mesh, position};
use super::reader::Reader;
use crate::case::{Line, Receiver};
use crate::domain::Domain;

const MAX_RECEIVERS: usize = 10_000;
const MAX_NAME_LENGTH: usize = 200;
const LINE: [&str; 3] = ["from", "to", "count"];

impl Reader<'_> {
    pub(super) fn receivers(&mut self, domain: &Domain) -> Result<(Vec<Receiver>, Vec<Line>)> {
        let tables = (self.root).optional("receiver", |list| list.items_up_to(MAX_RECEIVERS))?;
        let (mut receivers, mut lines, mut names) = (Vec::new(), Vec::new(), HashSet::new());
        for table in tables.into_iter().flatten() {
            table.with_keys(&[&["name", "at"], &LINE[..]].concat())?;
            let entry = table.required("name", "name = \"a\"")?;
            let (name, first, dimension) = (name(entry)?, receivers.len(), domain.dimension());
            if let Some(key) = LINE.into_iter().find(|key| table.get(key).is_some()) {
                table.not_both("at", key)?;
                let positions = line(table, domain, MAX_RECEIVERS.saturating_sub(first))?;
                let count = positions.len();
                let [from, to] = [0, count - 1].map(|end| &positions[end][..dimension]);
                let record = format_args!("{count} of {name} from {from:?} to {to:?}");
                self.record(&table.key, record);
                receivers.extend(positions.into_iter().enumerate().map(|(index, position)| {
                    let name = format!("{name}-{index}");
                    Receiver { name, position }
                }));
                let receivers = first..receivers.len();
                lines.push(Line { name, receivers });
            } else {
                let position = position(table.required("at", "at = [0, 0]")?, domain)?;
                let shown = &position[..dimension];
                self.record(&table.key, format_args!("{name} at {shown:?}"));
                receivers.push(Receiver { name, position });
            }
            let mut own = receivers[first..].iter();
            if let Some(taken) = own.find(|receiver| !names.insert(receiver.name.clone())) {
                let cause = match table.get("at") {
                    Some(_) => "is the name of an earlier receiver".into(),
                    None => format!("gives `{}`, the name of an earlier receiver", taken.name),
                };
                return Err(entry.error(cause).help("give each its own name"));
            }
        }
        Ok((receivers, lines))
    }
}

fn name(entry: &Entry) -> Result<String> {
    let name = entry.text()?;
    let is_too_long = name.chars().count() > MAX_NAME_LENGTH;
    if name.trim().is_empty() || is_too_long || name.contains(char::is_control) {
        let cause = format!("must be one line of 1 to {MAX_NAME_LENGTH} characters");
        return Err(entry.error(cause));
    }
    Ok(inert(name))
}

/// The positions of a line, if there is `room` for so many.
fn line(table: &Entry, domain: &Domain, room: usize) -> Result<Vec<[f64; 3]>> {
    let from = position(table.required("from", "from = [0, 0]")?, domain)?;
    let end = table.required("to", "to = [1, 0]")?;
    let to = position(end, domain)?;
    let entry = table.required("count", "count = 101")?;
    let count = entry.count()?;
    if count < 2 {
        let error = entry.error("must be at least 2, for the two ends");
        return Err(error.help("give a single receiver with `at`"));
    } else if count > room {
        let error = entry.error(format!("brings the receivers to more than {MAX_RECEIVERS}"));
        return Err(error.help("use fewer"));
    } else if from == to {
        let error = end.error("is where the line starts");
        return Err(error.help("move one end, or give a single receiver with `at`"));
    }
    let at = |index: usize| {
        let share = index as f64 / (count - 1) as f64;
        [0, 1, 2].map(|axis| {
            let (from, to) = (from[axis], to[axis]);
            ((1.0 - share) * from + share * to).clamp(from.min(to), from.max(to))
        })
    };
    (0..count).map(|n| in_mesh(table, at(n), domain)).collect()
}

/// Puts an apostrophe before whatever a spreadsheet would run as a formula. Some spreadsheets
/// start a new cell at each semicolon.
fn inert(name: &str) -> String {
    let inert = |cell: &str| {
        let content = cell.trim_start().trim_start_matches('"');
        let is_formula = content.starts_with(['=', '+', '-', '@']);
        format!("{}{cell}", if is_formula { "'" } else { "" })
    };
    name.split(';').map(inert).join(";")
}

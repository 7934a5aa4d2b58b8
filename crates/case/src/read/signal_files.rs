//! The keys `signal_file`, `columns` and `time_scale` of the sources.

use std::path::PathBuf;
use std::sync::Arc;

use active_flux_formats::signal::{Column, Samples, Selection};
use active_flux_formula::text::{Entry, Error, Result, Value};
use itertools::Itertools;

use super::reader::Reader;

/// What a source asks of a file.
struct Request<'a> {
    source: usize,
    entry: &'a Entry,
    path: PathBuf,
    selection: Selection,
}

impl Reader<'_> {
    /// The samples of each source that names a file, or has an array. Sources share a file's parsing, and the
    /// samples too if they select the same.
    pub(super) fn signal_files(&mut self, sources: &[Entry]) -> Result<Vec<Option<Arc<Samples>>>> {
        let (mut requests, mut signals) = (Vec::new(), vec![None; sources.len()]);
        for (source, table) in sources.iter().enumerate() {
            if let Some(entry) = table.get("signal_file") {
                let selection = Selection {
                    columns: table.optional("columns", columns)?,
                    time_scale: table.optional("time_scale", Entry::positive)?,
                };
                let path = self.path(entry)?;
                requests.push(Request {
                    source,
                    entry,
                    path,
                    selection,
                });
            } else if let Some(entry) = table.get("signal")
                && let Value::Array(array) = &entry.value
            {
                table.not_both("signal", "columns")?;
                let scale = table.optional("time_scale", Entry::positive)?;
                let samples = Samples::of_array(entry, array, scale)?;
                self.record_file(&entry.key, samples.checksum());
                signals[source] = Some(Arc::new(samples));
            } else if let Some(entry) = table.get("columns").or(table.get("time_scale")) {
                let help = "leave it out, or give the signal as a file";
                return Err(entry.error("needs a `signal_file`").help(help));
            }
        }
        let files = requests.iter().into_group_map_by(|request| {
            (request.path.canonicalize()).unwrap_or_else(|_| request.path.clone())
        });

        for requests in files.values().sorted_by_key(|requests| requests[0].source) {
            let mut groups: Vec<Vec<&Request>> = Vec::new();
            for request in requests {
                let is_alike = |group: &&mut Vec<&Request>| group[0].selection == request.selection;
                match groups.iter_mut().find(is_alike) {
                    Some(group) => group.push(request),
                    None => groups.push(vec![request]),
                }
            }
            let selections = groups.iter().map(|group| group[0].selection.clone());
            let mut notes = Vec::new();
            let read = Samples::read(&requests[0].path, &selections.collect_vec(), &mut notes);
            let read = read.map_err(|refusal| {
                let entry = groups[refusal.selection][0].entry;
                entry.blamed(Error::Input(refusal.message))
            })?;
            // They quote the file, which must not steer the terminal.
            let plain = |note: &String| note.replace(char::is_control, " ");
            self.notes.extend(notes.iter().unique().map(plain));
            for (group, samples) in groups.iter().zip(read) {
                // The checksum is that of the samples, so it covers the other two keys.
                let (checksum, samples) = (samples.checksum(), Arc::new(samples));
                for request in group {
                    self.record_file(&request.entry.key, checksum);
                    signals[request.source] = Some(samples.clone());
                }
            }
        }
        Ok(signals)
    }
}

fn columns(entry: &Entry) -> Result<[Column; 2]> {
    let help =
        "give names or numbers from 1, as in `columns = [\"time\", \"p\"]` or `columns = [1, 3]`";
    let column = |item: &Entry| match &item.value {
        Value::Text(name) => Ok(Column::Name(name.clone())),
        _ => item.count().map(Column::Number).map_err(|it| it.help(help)),
    };
    match entry.items() {
        [time, value] => Ok([column(time)?, column(value)?]),
        _ => Err(entry
            .error("must be two columns: the time's and the value's")
            .help(help)),
    }
}

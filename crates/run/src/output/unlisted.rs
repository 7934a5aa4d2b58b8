//! Telling a run's files where no ledger lists them: in a folder from an earlier version, or in a
//! copy that left the ledger behind.
//!
//! The run's summary or checkpoint must account for such a file, and it must look like one of ours.

use std::collections::HashSet;
use std::fs;

use active_flux_case::Format;
use active_flux_formats::{npz, vtk};
use serde_json::Value;

use super::checkpoint::{self, Checkpoint};
use super::ledger::{Ledger, ends};
use super::names::{self, CHECKPOINT, FRAMES, PARTIAL, SUMMARY, TABLE, VIEWS};
use super::results::Outputs;

/// What a run that the ledger does not know has written, if there is one.
pub(super) struct UnlistedRun<'a> {
    ledger: &'a Ledger,
    outputs: Option<Outputs>,
}

impl<'a> UnlistedRun<'a> {
    /// `files` are the [results](super::results::results) in the folder.
    pub fn find(ledger: &'a Ledger, files: &[String]) -> Self {
        let mut run = Self {
            ledger,
            outputs: None,
        };
        let summary = run.summary().filter(|_| !ledger.names(SUMMARY));
        let stated = summary.as_ref().map(|summary| summary["outputs"].clone());
        let stated = stated.and_then(|outputs| serde_json::from_value(outputs).ok());
        run.outputs = stated.or_else(|| {
            let outputs = run.of_checkpoint().or_else(|| match summary {
                Some(summary) => Some(run.of_early_summary(&summary)),
                None => run.of_first_frame().filter(|_| ledger.is_empty()),
            });
            outputs.map(|outputs| with_later_frames(outputs, files))
        });
        run
    }

    pub fn wrote(&self, file: &str) -> bool {
        let is_due = |file| self.outputs.as_ref().is_some_and(|run| run.include(file));
        let is_likely = match file.strip_suffix(PARTIAL) {
            // It grows during the run, so no ledger lists it.
            Some(TABLE) => self.looks_like_ours(file),
            Some(whole) => is_due(whole),
            None if file == SUMMARY => self.summary().is_some(),
            None => (file == CHECKPOINT || is_due(file)) && self.looks_like_ours(file),
        };
        is_likely && !self.ledger.names(file)
    }

    fn summary(&self) -> Option<Value> {
        let path = Some(self.ledger.path(SUMMARY)).filter(|path| path.is_file())?;
        let summary: Value = serde_json::from_slice(&fs::read(path).ok()?).ok()?;
        let fields = ["format_version", "stepping_seconds", "diagnostics", "case"];
        let is_ours = fields.iter().all(|field| summary.get(field).is_some());
        is_ours.then_some(summary)
    }

    fn of_checkpoint(&self) -> Option<Outputs> {
        let is_unlisted = self.looks_like_ours(CHECKPOINT) && !self.ledger.names(CHECKPOINT);
        let path = is_unlisted.then(|| self.ledger.path(CHECKPOINT))?;
        Checkpoint::progress_in(path).map(Outputs::of_checkpoint)
    }

    /// The first summaries did not state their run's outputs.
    fn of_early_summary(&self, summary: &Value) -> Outputs {
        let mut keys = summary["case"].as_object().into_iter().flatten();
        Outputs {
            formats: Format::NAMES.map(|(name, _)| name.to_owned()).into(),
            frames: 0,
            receivers: keys.any(|(key, _)| key.starts_with("receiver")),
            triangles: false,
        }
    }

    /// A run that was killed before its first checkpoint has left only frames.
    fn of_first_frame(&self) -> Option<Outputs> {
        let first = names::frame(0);
        let has = |folder, kind| self.looks_like_ours(&format!("{folder}/{first}.{kind}"));
        let triangles = has(FRAMES, "vtu");
        let formats = [
            ("npz", has(FRAMES, "npz")),
            ("png", has(FRAMES, "png")),
            ("vtk", has(FRAMES, "vti") || triangles),
            ("gif", has(VIEWS, "bin")),
        ];
        let formats = formats.iter().filter(|(_, is_there)| *is_there);
        let formats = Vec::from_iter(formats.map(|(name, _)| (*name).to_owned()));
        // A picture could be any program's.
        formats.iter().any(|name| name != "png").then_some(Outputs {
            formats,
            frames: 0,
            receivers: false,
            triangles,
        })
    }

    fn looks_like_ours(&self, file: &str) -> bool {
        let Ok((length, [start, end])) = ends(&self.ledger.path(file)) else {
            return false;
        };
        match file.rsplit('.').next() {
            _ if file == CHECKPOINT => start.starts_with(checkpoint::MAGIC),
            _ if file.starts_with(TABLE) => {
                let has_pressure = start.windows(2).any(|pair| pair == b".p");
                length == 0 || (start.starts_with(b"time,") && has_pressure)
            }
            Some("npz") => npz::is_our_end(&end),
            // Plotting programs put notes between the header and the pixels.
            Some("png") => start.starts_with(b"\x89PNG") && start.get(37..41) == Some(b"IDAT"),
            Some("gif") => start.starts_with(b"GIF89a"),
            Some("vti" | "vtu") => end.ends_with(vtk::END.as_bytes()),
            Some("pvd") => start.starts_with(b"<?xml"),
            Some("bin") => length > 0 && length.is_multiple_of(8),
            _ => false,
        }
    }
}

/// An unfinished run may have written any number of further frames, but with no gap.
fn with_later_frames(mut outputs: Outputs, files: &[String]) -> Outputs {
    let known = std::mem::replace(&mut outputs.frames, usize::MAX);
    let wholes = files.iter().map(|file| names::whole(file));
    let due = wholes.filter(|file| outputs.include(file));
    let numbers: HashSet<_> = due.filter_map(names::frame_number).collect();
    let later = (known..).take_while(|number| numbers.contains(number));
    outputs.frames = known + later.count();
    outputs
}

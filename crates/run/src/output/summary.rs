//! The summary of a run, as a file and as text for a person.

use std::{fmt, fs, io};

use active_flux_case::{Case, Record};
use active_flux_engine::{Communicator, Errors, Solution, Timeline};
use active_flux_formats::FORMAT_VERSION;
use active_flux_formula::text::{Error, Result, Short};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::names::SUMMARY;
use super::results::Outputs;
use super::{Folder, Progress};

/// The figures of a finished run. It displays as a short table.
#[derive(Debug, Serialize)]
pub struct Summary {
    format_version: u32,
    name: String,
    cells: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    triangles: Option<usize>,
    steps: u64,
    time: f64,
    dt: f64,
    cfl: f64,
    stepping_seconds: f64,
    threads: usize,
    ranks: usize,
    simd: String,
    errors: Errors,
    diagnostics: Value,
    outputs: Outputs,
    case: Record,
}

impl Summary {
    /// All processes call it together, with the `last` solution of a timeline.
    pub(crate) fn new(
        case: &Case,
        progress: &Progress,
        (timeline, last): (&Timeline, &dyn Solution),
        communicator: &Communicator,
    ) -> Result<Self> {
        let (end, steps) = (case.time.end, timeline.steps_to(case.time.end));
        let initial = &progress.origin.initial_diagnostics;
        Ok(Self {
            format_version: FORMAT_VERSION,
            name: case.name.clone(),
            cells: case.problem.domain.cells(),
            triangles: case.problem.domain.triangles(),
            steps,
            time: end,
            dt: match (case.time.dt, steps) {
                (None, 1..) => end / steps as f64,
                _ => timeline.dt(),
            },
            cfl: case.time.cfl,
            stepping_seconds: progress.stepping_seconds,
            threads: rayon::current_num_threads(),
            ranks: communicator.ranks(),
            simd: progress.origin.simd.clone(),
            diagnostics: json!({"initial": initial, "final": last.diagnostics(&case.problem.equation)}),
            errors: last.errors_at_end(case, communicator)?,
            outputs: Outputs::of(case),
            case: progress.case.clone(),
        })
    }

    pub(crate) fn write(&self, folder: &Folder) -> Result {
        folder.write_bytes(SUMMARY, || {
            Ok((serde_json::to_string_pretty(self).map_err(Error::failed)? + "\n").into())
        })
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted =
            |count: u64, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let cells = match self.triangles {
            Some(count) => counted(count as u64, "triangle"),
            None => self.cells.iter().join(" × ") + " cells",
        };
        let (name, steps) = (self.name.escape_debug(), counted(self.steps, "step"));
        let [time, cfl, seconds] = [self.time, self.cfl, self.stepping_seconds].map(Short);
        writeln!(f, "{name}: {cells}, {steps} to t = {time} at CFL {cfl:.4}")?;
        write!(f, "stepping took {seconds:.2} s on ")?;
        if self.ranks > 1 {
            write!(f, "{} ranks of ", self.ranks)?;
        }
        let threads = counted(self.threads as u64, "thread");
        writeln!(f, "{threads} ({})\n", self.simd)?;

        let (first, last) = (&self.diagnostics["initial"], &self.diagnostics["final"]);
        let number = |value: &Value| value.as_f64().unwrap_or(f64::NAN);
        writeln!(f, "  {:28}{:>14}{:>14}", "", "start", "end")?;
        let mut row = |label: &str, start, end| {
            let (label, start, end) = (label.replace('_', " "), number(start), number(end));
            writeln!(f, "  {label:28}{start:14.4e}{end:14.4e}")
        };
        for name in ["kinetic_energy", "acoustic_energy", "internal_energy"] {
            if let Some(end) = last.get(name) {
                row(name, &first[name], end)?;
            }
        }
        for (group, label) in [("totals", "total"), ("divergences", "divergence")] {
            for (name, end) in last[group].as_object().into_iter().flatten() {
                row(&format!("{label} {name}"), &first[group][name], end)?;
            }
        }
        let errors = self.errors.to_string();
        if !errors.is_empty() {
            write!(f, "\n{errors}")?;
        }
        let [start, end] = [first, last].map(|it| number(&it["kinetic_energy"]));
        if start > 0.0 {
            let kept = Short(end / start);
            writeln!(f, "\n{kept:.6} of the kinetic energy is kept")?;
        }
        Ok(())
    }
}

/// What the summary of an earlier run tells a run that would resume it.
#[derive(Deserialize)]
pub(crate) struct Finished {
    pub time: f64,
    pub case: Record,
}

impl Finished {
    pub fn read(folder: &Folder) -> Result<Option<Self>> {
        let (path, communicator) = (folder.file(SUMMARY), &folder.communicator);
        let unreadable = |cause: &dyn fmt::Display| {
            let cause = format!("cannot resume: {} cannot be read: {cause}", path.display());
            Error::input(cause).help("move it away, then run again with --resume or --force")
        };
        let text = communicator.lead(|| match fs::read_to_string(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(String::new()),
            read => read.map_err(|error| unreadable(&error)),
        })?;
        let text = communicator.leaders(&text.unwrap_or_default());
        let parsed = (!text.is_empty()).then(|| serde_json::from_str(&text));
        parsed.transpose().map_err(|error| unreadable(&error))
    }
}

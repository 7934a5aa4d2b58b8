//! The summary of a run, as a file and as text for a person.

use std::{fmt, fs, io};

use active_flux_case::{Case, Record};
use active_flux_engine::Errors;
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
    pub(crate) fn new(
        case: &Case,
        progress: Progress,
        (steps, dt): (u64, f64),
        (errors, final_diagnostics): (Errors, Value),
        ranks: usize,
    ) -> Self {
        Self {
            format_version: FORMAT_VERSION,
            name: case.name.clone(),
            cells: case.problem.domain.cells(),
            triangles: case.problem.domain.triangles(),
            steps,
            time: case.time.end,
            dt,
            cfl: case.time.cfl,
            stepping_seconds: progress.stepping_seconds,
            threads: rayon::current_num_threads(),
            ranks,
            simd: progress.origin.simd,
            errors,
            diagnostics: json!({"initial": progress.origin.initial_diagnostics, "final": final_diagnostics}),
            outputs: Outputs::of(case),
            case: progress.case,
        }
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
        let cells = self
            .triangles
            .map_or(self.cells.iter().join(" × ") + " cells", |count| {
                counted(count as u64, "triangle")
            });
        let steps = counted(self.steps, "step");
        writeln!(
            f,
            "{}: {cells}, {steps} to t = {} at CFL {:.4}",
            self.name.escape_debug(),
            Short(self.time),
            Short(self.cfl)
        )?;
        let ranks = if self.ranks > 1 {
            format!("{} ranks of ", self.ranks)
        } else {
            String::new()
        };
        let threads = counted(self.threads as u64, "thread");
        writeln!(
            f,
            "stepping took {:.2} s on {ranks}{threads} ({})\n",
            Short(self.stepping_seconds),
            self.simd
        )?;

        let both = |pointer: &str| {
            ["initial", "final"].map(|when| {
                self.diagnostics[when]
                    .pointer(pointer)
                    .and_then(Value::as_f64)
                    .unwrap_or(f64::NAN)
            })
        };
        let group = |group: &'static str, label: &'static str| {
            let names = self.diagnostics["final"][group]
                .as_object()
                .into_iter()
                .flat_map(|group| group.keys());
            names.map(move |name| (format!("{label} {name}"), format!("/{group}/{name}")))
        };
        let energies = ["kinetic_energy", "acoustic_energy", "internal_energy"].into_iter();
        let energies = energies.filter(|name| self.diagnostics["final"].get(name).is_some());
        let energies = energies.map(|name| (name.to_owned(), format!("/{name}")));
        writeln!(f, "  {:28}{:>14}{:>14}", "", "start", "end")?;
        for (label, pointer) in energies
            .chain(group("totals", "total"))
            .chain(group("divergences", "divergence"))
        {
            let [start, end] = both(&pointer);
            writeln!(
                f,
                "  {:28}{start:14.4e}{end:14.4e}",
                label.replace('_', " ")
            )?;
        }
        let errors = self.errors.to_string();
        if !errors.is_empty() {
            write!(f, "\n{errors}")?;
        }
        match both("/kinetic_energy") {
            [start, end] if start > 0.0 => writeln!(
                f,
                "\n{:.6} of the kinetic energy is kept",
                Short(end / start)
            ),
            _ => Ok(()),
        }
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
        let path = folder.file(SUMMARY);
        let unreadable = |cause: &dyn fmt::Display| {
            Error::input(format!(
                "cannot resume: {} cannot be read: {cause}",
                path.display()
            ))
            .help("move it away, then run again with --resume or --force")
        };
        let text = folder
            .communicator
            .lead(|| match fs::read_to_string(&path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(String::new()),
                read => read.map_err(|error| unreadable(&error)),
            })?;
        let text = folder.communicator.leaders(&text.unwrap_or_default());
        (!text.is_empty())
            .then(|| serde_json::from_str(&text).map_err(|error| unreadable(&error)))
            .transpose()
    }
}

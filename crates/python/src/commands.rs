//! The commands that give text or JSON.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::atomic::Ordering;

use active_flux_toolkit::analyze::Analysis;
use active_flux_toolkit::export::{Export, courant_number};
use active_flux_toolkit::schemes::Source;
use active_flux_toolkit::{self as toolkit, Error, Result};
use clap::ValueEnum;
use pyo3::prelude::*;

use crate::job::Job;

/// The fields of a [`Source`].
type Scheme = (PathBuf, Option<String>, Option<usize>, Vec<String>);

fn source((name, text, dimension, settings): Scheme) -> Source {
    Source {
        name,
        text,
        dimension,
        settings,
    }
}

#[pyfunction]
pub fn main(py: Python, words: Vec<OsString>) -> u8 {
    py.detach(|| active_flux_cli::main(&words))
}

#[pyfunction]
pub fn analyze(
    py: Python,
    scheme: Scheme,
    work_limit: u64,
    listener: Py<PyAny>,
) -> PyResult<String> {
    let job = Job::new();
    let listener = job.listener(listener);
    let progress = move |stage: &str| listener.tell("show", &format!("working on {stage}"));
    job.complete(py, move || {
        Ok(Analysis::new(source(scheme).load_as_meant()?, work_limit, &progress)?.json())
    })
}

#[pyfunction]
pub fn export(
    py: Python,
    what: (String, Option<String>),
    scheme: Scheme,
    cells: (Vec<String>, bool),
    work_limit: u64,
    listener: Py<PyAny>,
) -> PyResult<String> {
    let (job, (what, format), (courant, square)) = (Job::new(), what, cells);
    let listener = job.listener(listener);
    let note = move |line: &str| match line.strip_prefix("warning: ") {
        Some(warning) => listener.tell("warn", warning),
        None => listener.tell("show", line),
    };
    let number = |text: &String| {
        courant_number(text)
            .map_err(|help| Error::input(format!("courant cannot be {text}")).help(help))
    };
    job.complete(py, move || {
        let export = Export {
            what: choice("what", &what)?,
            scheme: source(scheme),
            courant: courant.iter().map(number).collect::<Result<_>>()?,
            square,
            format: format.map(|format| choice("format", &format)).transpose()?,
            work_limit,
        };
        export.text(&note)
    })
}

#[pyfunction]
pub fn verify(
    py: Python,
    claims: Vec<String>,
    slow: bool,
    certificates: Option<PathBuf>,
    listener: Py<PyAny>,
) -> PyResult<String> {
    let job = Job::new();
    let (listener, interrupt) = (job.listener(listener), job.interrupt.clone());
    job.complete(py, move || {
        let (claims, mut checked) = (toolkit::verify::choose(&claims, slow)?, Vec::new());
        if let Some(folder) = &certificates {
            toolkit::verify::prepare(folder)?;
        }
        let is_wanted = |_: &_| !interrupt.0.load(Ordering::Relaxed);
        for outcome in toolkit::verify::check(&claims).take_while(is_wanted) {
            if let Some(folder) = &certificates {
                outcome.write_certificate(folder)?;
            }
            checked.push(outcome);
            let progress = format!("claim {} of {}", checked.len(), claims.len());
            listener.tell("show", &progress);
        }
        Ok(toolkit::verify::json(&checked))
    })
}

fn choice<T: ValueEnum>(key: &str, text: &str) -> Result<T> {
    T::from_str(text, true).map_err(|_| {
        let values = T::value_variants().iter().filter_map(T::to_possible_value);
        let names = Vec::from_iter(values.map(|value| value.get_name().to_owned()));
        Error::input(format!("{key} cannot be {text:?}"))
            .help(format!("choose from {}", names.join(", ")))
    })
}

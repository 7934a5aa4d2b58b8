//! The toolkit's run, held between two looks at it.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};
use std::{mem, process};

use active_flux::Simd;
use active_flux_toolkit::{
    self as toolkit, Case, Communicator, Document, Ending, Error, Existing, Monitor, Options,
    Result, Snapshot, Viewer, schemes,
};
use numpy::{IntoPyArray, PyArray1};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::document::entry;
use crate::job::{Job, Listener, exception};
use crate::state::State;

const BETWEEN_REPORTS: Duration = Duration::from_millis(250);
/// A checkpoint is worth waiting for.
const TO_SAVE: Duration = Duration::from_secs(60);

enum Reply {
    /// The set-up is done.
    Ready,
    Look(Result<Snapshot>),
    /// With the summary as JSON and as text.
    Finished(String, String),
    Interrupted,
}

/// What the run has left since it was last asked.
#[derive(Default)]
struct Kept {
    columns: Vec<String>,
    end: f64,
    reached: f64,
    frames: Vec<Snapshot>,
    rows: Vec<f64>,
    last: Option<(Snapshot, bool)>,
}

#[pyclass(module = "active_flux._native")]
pub struct Run {
    job: Job<Reply>,
    looks: Sender<Option<f64>>,
    kept: Arc<Mutex<Kept>>,
    is_over: bool,
    /// The process that made it.
    maker: u32,
}

#[pymethods]
impl Run {
    /// Reads a path or a table with its settings, and sets the run up.
    #[new]
    fn new(
        case: &Bound<PyAny>,
        settings: Vec<(String, Bound<PyAny>)>,
        out: Option<(PathBuf, bool)>,
        threads: usize,
        listener: Py<PyAny>,
    ) -> PyResult<Self> {
        let (mut job, (looks, times)) = (Job::new(), mpsc::channel());
        let mut document = match case.extract::<PathBuf>() {
            Ok(path) => Document::read(&path).map_err(exception)?,
            Err(_) => Document::of(entry(String::new(), case, &job.caller())?),
        };
        for (key, value) in settings {
            let place = document.place(&key).map_err(exception)?;
            *place = entry(place.key.clone(), &value, &job.caller())?;
        }
        let kept = Arc::<Mutex<Kept>>::default();
        let view = View {
            reply: Box::new(job.replier()),
            times: Mutex::new((false, times)),
            kept: Arc::clone(&kept),
        };
        let mut reporter = Reporter(job.listener(listener), Instant::now());
        let (interrupt, saves) = (job.interrupt.clone(), out.is_some());
        job.start(threads, move || {
            let case = Case::new(document, &schemes::table)?;
            *lock(&view.kept) = Kept {
                columns: case.headings().collect(),
                end: case.time.end,
                ..Kept::default()
            };
            let options = Options {
                folder: out.as_ref().map(|(folder, _)| folder.as_path()),
                viewer: Some(&view),
                existing: match out {
                    Some((_, true)) => Existing::Replace,
                    _ => Existing::Refuse,
                },
                simd: Simd::best(),
                communicator: Communicator::default(),
                interrupt,
                abandon: &|_, _| {},
            };
            let Ending::Finished(summary) = toolkit::run(&case, &options, &mut reporter)?.1 else {
                return Ok(Reply::Interrupted);
            };
            let json = serde_json::to_string(&summary)?;
            Ok(Reply::Finished(json, summary.to_string()))
        })?;
        job.wait(case.py(), drop)?.map_err(exception)?;
        if saves {
            job.patience = TO_SAVE;
        }
        Ok(Self {
            job,
            looks,
            kept,
            is_over: false,
            maker: process::id(),
        })
    }

    #[getter]
    fn columns(&self) -> Vec<String> {
        lock(&self.kept).columns.clone()
    }

    #[getter]
    fn end(&self) -> f64 {
        lock(&self.kept).end
    }

    #[getter]
    fn reached(&self) -> f64 {
        lock(&self.kept).reached
    }

    fn look(&mut self, py: Python, time: f64) -> PyResult<State> {
        match self.ask(py, Some(time))? {
            Reply::Look(snapshot) => snapshot.map(State::from).map_err(exception),
            _ => Err(is_over()),
        }
    }

    /// The final state, whether it is a frame too, and the summary as JSON and as text.
    fn finish(&mut self, py: Python) -> PyResult<(State, bool, String, String)> {
        match (self.ask(py, None)?, lock(&self.kept).last.take()) {
            (Reply::Finished(json, text), Some((last, is_frame))) => {
                Ok((last.into(), is_frame, json, text))
            }
            _ => Err(is_over()),
        }
    }

    fn take_frames(&self) -> Vec<State> {
        lock(&self.kept).frames.drain(..).map(State::from).collect()
    }

    fn take_rows<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        mem::take(&mut lock(&self.kept).rows).into_pyarray(py)
    }
}

impl Run {
    fn ask(&mut self, py: Python, time: Option<f64>) -> PyResult<Reply> {
        let is_last = |reply: &Result<Reply>| !matches!(reply, Ok(Reply::Look(_)));
        self.is_over |= self.job.resume(py)?.as_ref().is_some_and(is_last);
        if self.is_over || self.looks.send(time).is_err() {
            return Err(is_over());
        }
        let reply = self.job.wait(py, |late| self.is_over = is_last(&late))?;
        self.is_over = is_last(&reply);
        reply.map_err(exception)
    }
}

/// A forked process must leave the channels alone. Dropping one takes a lock, which a thread may
/// have held at the fork, and the child lacks that thread.
impl Drop for Run {
    fn drop(&mut self) {
        if process::id() != self.maker {
            mem::forget(mem::replace(&mut self.job, Job::new()));
            mem::forget(mem::replace(&mut self.looks, mpsc::channel().0));
        }
    }
}

fn is_over() -> PyErr {
    PyRuntimeError::new_err("the simulation is over\n  help: start a new one")
}

/// A panic elsewhere leaves these data whole.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct View {
    reply: Box<dyn Fn(Result<Reply>) + Send + Sync>,
    /// With whether the end of the set-up has been told.
    times: Mutex<(bool, Receiver<Option<f64>>)>,
    kept: Arc<Mutex<Kept>>,
}

impl Viewer for View {
    fn next_look(&self) -> Result<Option<f64>> {
        let (is_told, times) = &mut *lock(&self.times);
        if !mem::replace(is_told, true) {
            (self.reply)(Ok(Reply::Ready));
        }
        times.recv().map_err(|_| Error::Interrupted)
    }

    fn look(&self, snapshot: Result<Snapshot>, reached: f64) {
        lock(&self.kept).reached = reached;
        (self.reply)(Ok(Reply::Look(snapshot)));
    }

    fn frame(&self, snapshot: Snapshot) {
        lock(&self.kept).frames.push(snapshot);
    }

    fn row(&self, row: &[f64]) {
        lock(&self.kept).rows.extend(row);
    }

    fn end(&self, snapshot: Snapshot, is_frame: bool) {
        lock(&self.kept).last = Some((snapshot, is_frame));
    }
}

/// With the time of its last report.
struct Reporter(Listener, Instant);

impl Monitor for Reporter {
    fn warn(&mut self, warning: &str) {
        self.0.tell("warn", warning);
    }

    fn progress(&mut self, step: u64, steps: u64) {
        if step < steps && self.1.elapsed() > BETWEEN_REPORTS {
            self.0.tell("show", &format!("step {step} of {steps}"));
            self.1 = Instant::now();
        }
    }

    fn stopping(&mut self) {}
}

//! Work on other threads, while the thread that called serves it and watches for Ctrl-C.
//!
//! No other thread ever enters Python. So a user's function runs where it was passed in, and work
//! that is given up can outlive the interpreter.

use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use active_flux_toolkit::{Error, Interrupt, Result};
use pyo3::exceptions::{PyKeyboardInterrupt, PyRuntimeError, PyValueError};
use pyo3::prelude::*;

const BETWEEN_LOOKS: Duration = Duration::from_millis(20);
/// As much as the main thread of a program has.
const STACK: usize = 8 << 20;
const OWN_FAULT: &str = "active-flux has met a fault of its own; please report it";

type Request = Box<dyn FnOnce(Python) -> PyResult<()> + Send>;

enum Event<T> {
    Request(Request),
    Reply(Result<T>),
}

/// The way from the work back to the thread that waits for it.
#[derive(Clone)]
pub struct Caller(Arc<dyn Fn(Request) + Send + Sync>);

impl Caller {
    /// Has that thread do something. An exception is raised there, and interrupts the work.
    pub fn call<T: Send + 'static>(
        &self,
        task: impl FnOnce(Python) -> PyResult<T> + Send + 'static,
    ) -> Result<T> {
        let (sender, receiver) = mpsc::channel();
        self.0(Box::new(move |py| {
            let _ = sender.send(task(py)?);
            Ok(())
        }));
        receiver.recv().map_err(|_| Error::Interrupted)
    }
}

/// Takes warnings and progress to an object with the methods `warn` and `show`.
#[derive(Clone)]
pub struct Listener(Caller, Arc<Py<PyAny>>);

impl Listener {
    pub fn tell(&self, method: &'static str, text: &str) {
        let (listener, text) = (Arc::clone(&self.1), text.to_owned());
        let tell = move |py: Python| listener.call_method1(py, method, (text,)).map(drop);
        // If this fails, the work is about to be interrupted.
        let _ = self.0.call(tell);
    }
}

/// Work that gives one reply each time that it is waited for.
pub struct Job<T> {
    sender: Sender<Event<T>>,
    events: Mutex<Receiver<Event<T>>>,
    pub interrupt: Interrupt,
    /// How long an exception waits for the work to stop. The set-up and the proofs never do, and
    /// are left to finish unseen.
    pub patience: Duration,
    /// Whether the reply of interrupted work is still to come.
    is_owing: bool,
}

impl<T: Send + 'static> Job<T> {
    pub fn new() -> Self {
        let (sender, events) = mpsc::channel();
        Self {
            sender,
            events: events.into(),
            interrupt: Interrupt::default(),
            patience: Duration::from_millis(400),
            is_owing: false,
        }
    }

    pub fn caller(&self) -> Caller {
        let sender = self.sender.clone();
        Caller(Arc::new(move |request| {
            drop(sender.send(Event::Request(request)))
        }))
    }

    pub fn listener(&self, listener: Py<PyAny>) -> Listener {
        Listener(self.caller(), listener.into())
    }

    /// The way to reply before the work ends.
    pub fn replier(&self) -> impl Fn(Result<T>) + Send + Sync + use<T> {
        let sender = self.sender.clone();
        move |reply| drop(sender.send(Event::Reply(reply)))
    }

    /// The threads are the job's own, since a shared pool would be dead in a forked process.
    pub fn start(
        &self,
        threads: usize,
        work: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> PyResult<()> {
        let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
        let pool = builder.stack_size(STACK).build().map_err(|error| {
            PyRuntimeError::new_err(format!("cannot start the threads: {error}"))
        })?;
        let reply = self.replier();
        pool.spawn(move || {
            let outcome = panic::catch_unwind(AssertUnwindSafe(work));
            reply(outcome.unwrap_or_else(|_| Err(Error::failed(OWN_FAULT))));
        });
        Ok(())
    }

    /// Waits for the next reply. After an exception, that reply goes to `late`, if it comes in time.
    pub fn wait(&mut self, py: Python, late: impl FnOnce(Result<T>)) -> PyResult<Result<T>> {
        self.serve(py).inspect_err(|_| {
            self.interrupt.0.store(true, Ordering::Relaxed);
            let deadline = Instant::now() + self.patience;
            self.is_owing = true;
            while Instant::now() < deadline {
                if let Some(Event::Reply(reply)) = self.next(py) {
                    self.is_owing = false;
                    return late(reply);
                }
            }
        })
    }

    /// Lets interrupted work go on. It gives any reply that was owed.
    pub fn resume(&mut self, py: Python) -> PyResult<Option<Result<T>>> {
        let owed = self.is_owing.then(|| self.serve(py)).transpose()?;
        self.is_owing = false;
        self.interrupt.0.store(false, Ordering::Relaxed);
        Ok(owed)
    }

    fn serve(&self, py: Python) -> PyResult<Result<T>> {
        loop {
            match self.next(py) {
                Some(Event::Reply(reply)) => return Ok(reply),
                Some(Event::Request(request)) => request(py)?,
                None => {}
            }
            py.check_signals()?;
        }
    }

    fn next(&self, py: Python) -> Option<Event<T>> {
        py.detach(|| self.events.lock().ok()?.recv_timeout(BETWEEN_LOOKS).ok())
    }

    /// Does work that has one reply.
    pub fn complete(
        mut self,
        py: Python,
        work: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        self.start(0, work)?;
        self.wait(py, drop)?.map_err(exception)
    }
}

pub fn exception(error: Error) -> PyErr {
    match error {
        Error::Input(_) => PyValueError::new_err(error.to_string()),
        Error::Failed(_) => PyRuntimeError::new_err(error.to_string()),
        Error::Interrupted => PyKeyboardInterrupt::new_err(()),
    }
}

//! What a caller gives a run, and gets back.

use std::path::Path;

use active_flux::Simd;

use crate::error::Result;
use crate::{Communicator, Existing, Interrupt, Summary};

/// Where and how to run.
pub struct Options<'a> {
    /// The output folder. Without one, the run makes a new folder under `out`.
    pub folder: Option<&'a Path>,
    /// What to do if the folder holds results.
    pub existing: Existing,
    /// The vector instructions to step with.
    pub simd: Simd,
    /// The processes that share the run.
    pub communicator: Communicator,
    /// Makes the run write a checkpoint and stop.
    pub interrupt: Interrupt,
    /// Takes the folder and the outcome of a run that is interrupted in work which cannot stop
    /// half-way: the set-up, or a Fourier transform. It is called from another thread while that
    /// work goes on, and may end the process.
    pub abandon: &'a (dyn Fn(&Path, Result<Ending>) + Sync),
}

/// The person at the terminal, as a run sees them.
pub trait Monitor {
    /// Something in the case is likely a mistake.
    fn warn(&mut self, warning: &str);

    /// The run has taken `step` of its `steps`.
    fn progress(&mut self, step: u64, steps: u64);

    /// The run has been interrupted, and begins to write its checkpoint.
    fn stopping(&mut self);
}

/// How a run that did not fail came to an end.
#[derive(Debug)]
pub enum Ending {
    /// It reached the end, and wrote its results.
    Finished(Box<Summary>),
    /// It had reached the end before, so nothing was changed.
    AlreadyFinished,
    /// It was interrupted, and a checkpoint holds its state.
    Stopped {
        /// The time of that state.
        time: f64,
    },
}

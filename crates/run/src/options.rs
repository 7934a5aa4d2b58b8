//! What a caller gives a run, and gets back.

use std::path::Path;

use active_flux::Simd;
use active_flux_engine::{Communicator, Interrupt};
use active_flux_formula::text::Result;

use crate::output::{Existing, Summary};
use crate::snapshot::Snapshot;

/// Where and how to run.
pub struct Options<'a> {
    /// The output folder. Without one, a run makes a new folder under `out`, unless it has a viewer.
    pub folder: Option<&'a Path>,
    /// A program that takes the results in memory, on one process.
    pub viewer: Option<&'a dyn Viewer>,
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

/// A program that takes a run's results as they come, and may hold the run to look at it.
pub trait Viewer: Sync {
    /// The time at which to look next, which may be long in coming. There is none to go on to the end.
    fn next_look(&self) -> Result<Option<f64>>;

    /// The solution at that time, or why there is none. After an interrupt or a refusal, the run can go on
    /// from the time that its whole steps have `reached`.
    fn look(&self, snapshot: Result<Snapshot>, reached: f64);

    /// The solution at one of the output times, before the end.
    fn frame(&self, snapshot: Snapshot);

    /// A row of the receivers' table, whose columns [`Case::headings`](active_flux_case::Case::headings) names.
    fn row(&self, row: &[f64]);

    /// The final solution, and whether that is a frame too.
    fn end(&self, snapshot: Snapshot, is_frame: bool);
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

//! Progress through work that has stages, but no steps to count.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::console;

/// Quick work shows nothing.
const QUIET: Duration = Duration::from_secs(1);
const REPEAT: Duration = Duration::from_secs(10);

/// Names the current stage on standard error during some work, which gets a way to enter the next.
pub fn in_stages<T>(first: &str, work: impl FnOnce(&dyn Fn(&str)) -> T) -> T {
    let (sender, receiver) = mpsc::channel();
    let (mut stage, mut due, start) = (first.to_owned(), QUIET, Instant::now());
    let show = move || {
        loop {
            match receiver.recv_timeout(due.saturating_sub(start.elapsed())) {
                Ok(next) => (stage, due) = (next, QUIET),
                Err(RecvTimeoutError::Disconnected) => break,
                Err(RecvTimeoutError::Timeout) => {
                    let seconds = start.elapsed().as_secs();
                    console::note(format_args!("{seconds:3} s: working on {stage}"));
                    due = start.elapsed() + REPEAT;
                }
            }
        }
    };
    // Progress that cannot be shown is no reason to stop the work.
    let shower = thread::Builder::new().spawn(show);
    let result = work(&|stage| drop(sender.send(stage.to_owned())));
    drop(sender);
    let _ = shower.map(JoinHandle::join);
    result
}

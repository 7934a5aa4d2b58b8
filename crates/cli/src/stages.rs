//! Progress through work that has stages, but no steps to count.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::console;

/// Quick work shows nothing.
const QUIET: Duration = Duration::from_secs(1);
const REPEAT: Duration = Duration::from_secs(10);

/// Names the current stage on standard error, until it is dropped.
pub struct Stages(Option<(Sender<String>, JoinHandle<()>)>);

impl Stages {
    pub fn start(first: &str) -> Self {
        let (sender, receiver) = mpsc::channel();
        let (mut stage, start) = (first.to_owned(), Instant::now());
        let show = move || {
            let mut due = QUIET;
            loop {
                match receiver.recv_timeout(due.saturating_sub(start.elapsed())) {
                    Ok(next) => (stage, due) = (next, QUIET),
                    Err(RecvTimeoutError::Disconnected) => break,
                    Err(RecvTimeoutError::Timeout) => {
                        console::note(format_args!(
                            "{:3} s: working on {stage}",
                            start.elapsed().as_secs()
                        ));
                        due = start.elapsed() + REPEAT;
                    }
                }
            }
        };
        Self(
            thread::Builder::new()
                .spawn(show)
                .ok()
                .map(|thread| (sender, thread)),
        )
    }

    pub fn enter(&self, stage: &str) {
        // Progress that cannot be shown is no reason to stop the work.
        let _ = self
            .0
            .as_ref()
            .map(|(sender, _)| sender.send(stage.to_owned()));
    }
}

impl Drop for Stages {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.0.take() {
            drop(sender);
            let _ = thread.join();
        }
    }
}

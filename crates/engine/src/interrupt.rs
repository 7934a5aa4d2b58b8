//! The request to stop, which Ctrl-C makes.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

/// A flag that asks a run to stop. The default is never raised.
#[derive(Clone, Debug, Default)]
pub struct Interrupt(pub Arc<AtomicBool>);

impl Interrupt {
    pub(crate) fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Does `work` that never looks at the flag. If the flag is raised meanwhile, another thread
    /// calls `abandon`, which may end the process. This does not return while `abandon` runs.
    pub fn watch<T>(&self, abandon: impl FnOnce() + Send, work: impl FnOnce() -> T) -> T {
        const PAUSE: Duration = Duration::from_millis(20);
        let (working, done) = mpsc::channel::<()>();
        let watcher = move || {
            while done.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                if self.is_raised() {
                    return abandon();
                }
            }
        };
        thread::scope(|scope| {
            // If the system has no thread to spare, the flag waits for the end of the work.
            let watcher = thread::Builder::new().spawn_scoped(scope, watcher);
            let result = work();
            drop(working);
            // Only a thread that has fully ended leaves its share of the memory to the next.
            let _ = watcher.map(thread::ScopedJoinHandle::join);
            result
        })
    }
}

//! Sending a file to the disk while the run goes on.

use std::fs::File;
use std::io;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::disk;

const PAUSE: Duration = Duration::from_millis(10);

/// A thread that keeps the disk busy with a file, as that is written and until all of it is there.
pub(super) struct Flush {
    /// Dropping it says that nothing more will be written.
    writing: Option<Sender<()>>,
    thread: JoinHandle<io::Result<()>>,
}

impl Flush {
    pub fn start(file: &File) -> io::Result<Self> {
        let (file, (writing, closed)) = (file.try_clone()?, mpsc::channel());
        let thread = thread::Builder::new().spawn(move || {
            while closed.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                disk::sync_data(&file)?;
                // The next writes reuse these pages. Fresh ones can cost more than the disk, above
                // all in a virtual machine.
                disk::release_cache(&file);
            }
            disk::sync(&file)
        })?;
        Ok(Self {
            writing: Some(writing),
            thread,
        })
    }

    pub fn close(&mut self) {
        self.writing = None;
    }

    pub fn is_done(&self) -> bool {
        self.thread.is_finished()
    }

    /// The system reports a fault only once, so no later call would see the one that this gives.
    pub fn wait(mut self) -> io::Result<()> {
        self.close();
        self.thread.join().unwrap_or(Ok(()))
    }
}

//! What passes between a run and the person who started it.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use active_flux_case::Monitor;
use indicatif::ProgressBar;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use crate::console;
use crate::error::{Error, Result};

/// Shows a run's warnings and progress, and listens for Ctrl-C.
pub struct Terminal {
    interrupted: Arc<AtomicBool>,
    started: Instant,
    bar: Option<ProgressBar>,
    /// A log file gets a line now and then in place of the bar.
    next_line: Duration,
}

impl Terminal {
    const BAR_AFTER: Duration = Duration::from_millis(500);
    const FIRST_LINE_AFTER: Duration = Duration::from_secs(10);

    pub fn new() -> Result<Self> {
        let interrupted = listen()
            .map_err(|error| Error::failed(format!("cannot listen for signals: {error}")))?;
        Ok(Self {
            interrupted,
            started: Instant::now(),
            bar: None,
            next_line: Self::FIRST_LINE_AFTER,
        })
    }
}

/// A flag that Ctrl-C and SIGTERM raise. Neither ends the process, however often it comes, because
/// launchers and `timeout` pass a signal on to a process that may already have it.
fn listen() -> io::Result<Arc<AtomicBool>> {
    let interrupted = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        flag::register(signal, interrupted.clone())?;
    }
    // With a listener, a limit on the size of files is an error to report, and no sudden death.
    #[cfg(unix)]
    flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
    Ok(interrupted)
}

impl Monitor for Terminal {
    fn warn(&mut self, warning: &str) {
        console::note(format_args!("warning: {warning}"));
    }

    fn progress(&mut self, step: u64, steps: u64) {
        let elapsed = self.started.elapsed();
        if elapsed < Self::BAR_AFTER {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let bar =
                console::progress_bar("{wide_bar} step {human_pos} of {human_len}, {eta} left")
                    .with_position(step);
            bar.set_length(steps);
            bar.reset_eta();
            bar
        });
        bar.set_position(step);
        if bar.is_hidden() && elapsed > self.next_line {
            console::note(format_args!(
                "step {step} of {steps} after {} s",
                elapsed.as_secs()
            ));
            self.next_line =
                elapsed + (elapsed / 2).clamp(Self::FIRST_LINE_AFTER, Duration::from_secs(600));
        }
    }

    fn wants_to_stop(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }
}

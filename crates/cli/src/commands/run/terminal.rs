//! What passes between a run and the person who started it.

use std::time::{Duration, Instant};

use active_flux_toolkit::Monitor;
use indicatif::ProgressBar;

use crate::console;

const BAR: &str = "{wide_bar} step {human_pos} of {human_len}, {eta} left";
const BAR_AFTER: Duration = Duration::from_millis(500);
const FIRST_LINE_AFTER: Duration = Duration::from_secs(10);

/// Shows a run's warnings and progress.
pub struct Terminal {
    started: Instant,
    bar: Option<ProgressBar>,
    /// A log file gets a line now and then in place of the bar.
    next_line: Duration,
}

impl Terminal {
    pub fn new() -> Self {
        Self {
            started: Instant::now(),
            bar: None,
            next_line: FIRST_LINE_AFTER,
        }
    }
}

impl Monitor for Terminal {
    fn warn(&mut self, warning: &str) {
        console::note(format_args!("warning: {warning}"));
    }

    fn progress(&mut self, step: u64, steps: u64) {
        let elapsed = self.started.elapsed();
        if elapsed < BAR_AFTER {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let bar = console::progress_bar(BAR).with_position(step);
            bar.set_length(steps);
            bar.reset_eta();
            bar
        });
        bar.set_position(step);
        if bar.is_hidden() && elapsed > self.next_line {
            let seconds = elapsed.as_secs();
            console::note(format_args!("step {step} of {steps} after {seconds} s"));
            self.next_line =
                elapsed + (elapsed / 2).clamp(FIRST_LINE_AFTER, Duration::from_secs(600));
        }
    }

    fn stopping(&mut self) {
        self.bar = None;
        console::note("stopping, and writing a checkpoint");
    }
}

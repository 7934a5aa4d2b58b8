//! Standard output and standard error. Unlike `println!`, nothing here panics on a closed pipe.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use active_flux_toolkit::{Error, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

static SILENT: AtomicBool = AtomicBool::new(false);

/// Writes a result to standard output, and ends its last line if that is still open.
///
/// A reader that has left, as `head` does, is not an error.
pub fn print(result: impl Display) -> Result {
    if is_silent() {
        return Ok(());
    }
    let mut text = result.to_string();
    if !text.ends_with('\n') {
        text.push('\n');
    }
    let mut stdout = io::stdout().lock();
    let written = stdout.write_all(text.as_bytes());
    match written.and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::failed(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}

/// Writes a line of progress or a warning to standard error.
pub fn note(line: impl Display) {
    if !is_silent() {
        // There is nowhere left to report a failure of standard error.
        let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
    }
}

/// A bar on standard error, which only a terminal shows, and which clears itself.
pub fn progress_bar(template: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("a valid template");
    let bar = if is_silent() {
        ProgressBar::hidden()
    } else {
        ProgressBar::no_length()
    };
    let bar = bar.with_style(style).with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(200));
    bar
}

/// Drops all further output, for a process that another one speaks for.
pub fn silence() {
    SILENT.store(true, Ordering::Relaxed);
}

pub fn is_silent() -> bool {
    SILENT.load(Ordering::Relaxed)
}

/// Prints an error, and gives its exit status: 2 if the input is at fault, and else 1.
pub fn report(error: &Error) -> u8 {
    note(format_args!("error: {error}"));
    match error {
        Error::Input(_) => 2,
        _ => 1,
    }
}

/// Prints an error and ends the process, whatever its other threads are doing.
pub fn exit(error: &Error) {
    std::process::exit(report(error).into())
}

//! Standard output and standard error. Unlike `println!`, nothing here panics on a closed pipe.

use std::fmt::Display;
use std::io::{self, Write};

use crate::error::{Error, Result};

/// Writes a result to standard output, and ends its last line if that is still open.
///
/// A reader that has left, as `head` does, is not an error.
pub fn print(result: impl Display) -> Result {
    let mut text = result.to_string();
    if !text.ends_with('\n') {
        text.push('\n');
    }
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::failed(format!(
            "cannot write to standard output: {error}"
        ))),
        _ => Ok(()),
    }
}

/// Writes a line of progress or a warning to standard error.
pub fn note(line: impl Display) {
    // There is nowhere left to report a failure of standard error.
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

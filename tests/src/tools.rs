//! Programs that some tests need, and that a machine may lack.

use std::env;
use std::io::{self, Write};
use std::process::Command;

/// Whether the command `probe` succeeds. If not, it says that `what` is skipped.
///
/// # Panics
///
/// If the probe fails although `ACTIVE_FLUX_REQUIRE_TOOLS` is set.
pub fn has_tool(what: &str, probe: &str) -> bool {
    let mut words = probe.split_whitespace();
    let output = Command::new(words.next().expect("a program"))
        .args(words)
        .output();
    if output.is_ok_and(|output| output.status.success()) {
        return true;
    }
    let message = format!("{what}, because `{probe}` fails");
    assert!(
        env::var_os("ACTIVE_FLUX_REQUIRE_TOOLS").is_none(),
        "cannot test {message}"
    );
    // The test harness would hide `eprintln!`.
    writeln!(io::stderr(), "skipped: {message}").expect("standard error");
    false
}

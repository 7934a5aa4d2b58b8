//! How long a newcomer waits for the README's first command.

use std::process::{Command, Stdio};

use tempfile::TempDir;

use crate::error::Result;
use crate::host::{cargo, complete, timed};

/// The commit of the last release.
const RELEASE: &str = "481bdcf";

/// Builds and runs the last commit and the release, each in a fresh clone.
pub fn report() -> Result<()> {
    println!("The README's first command in a fresh clone, without the downloads");
    println!("  commit   seconds  x the release");
    let release = seconds(RELEASE)?;
    for (commit, seconds) in [(RELEASE, release), ("HEAD", seconds("HEAD")?)] {
        println!("  {commit:7} {seconds:8.0} {:14.2}", seconds / release);
    }
    Ok(())
}

fn seconds(commit: &str) -> Result<f64> {
    let clone = TempDir::new()?;
    let run = |mut command: Command, arguments: &[&str]| {
        command.args(arguments).env_remove("CARGO_TARGET_DIR");
        command.current_dir(&clone).stdout(Stdio::null());
        complete(&mut command, "the whole git history")
    };
    let repository = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
    run(Command::new("git"), &["clone", "--quiet", repository, "."])?;
    run(Command::new("git"), &["checkout", "--quiet", commit])?;
    run(cargo(), &["fetch", "--quiet"])?;
    let first = Vec::from_iter("run --quiet --release -- run examples/vortex.toml".split(' '));
    let (outcome, seconds) = timed(|| run(cargo(), &first));
    outcome.map(|()| seconds)
}

//! How long a newcomer waits for the README's first command.

use std::env;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use tempfile::TempDir;

use crate::error::Result;

/// The commit of release 0.1.0.
const RELEASE: &str = "6812c38";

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
    let run = |program: &Path, arguments: &[&str]| -> Result<()> {
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(&clone)
            .env_remove("CARGO_TARGET_DIR");
        match command.stdout(Stdio::null()).status()?.success() {
            true => Ok(()),
            false => Err(format!("{command:?} failed; this needs the whole git history").into()),
        }
    };
    let cargo = env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
    let (git, cargo) = (Path::new("git"), Path::new(&cargo));
    let repository = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
    run(git, &["clone", "--quiet", repository, "."])?;
    run(git, &["checkout", "--quiet", commit])?;
    run(cargo, &["fetch", "--quiet"])?;
    let start = Instant::now();
    run(
        cargo,
        &[
            "run",
            "--quiet",
            "--release",
            "--",
            "run",
            "examples/vortex.toml",
        ],
    )?;
    Ok(start.elapsed().as_secs_f64())
}

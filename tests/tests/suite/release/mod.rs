//! What release 0.1.0 offered, and every later version must keep. Additions pass.
//!
//! These tests know only the program and the crate `active-flux`. If one fails, the change breaks a
//! user: mend the change, and leave the test and `tests/fixtures/release-0.1` as they are.

mod api;
mod checkpoints;
mod commands;
mod compare;

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_tests::{Sandbox, repository};

/// Processors and versions may differ by round-off.
const ROUND_OFF: f64 = 1e-9;

fn fixture(name: &str) -> PathBuf {
    repository().join("tests/fixtures/release-0.1").join(name)
}

/// Every file below a folder, by its name there.
fn files(folder: &Path) -> Vec<(String, Vec<u8>)> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            let inner = files(&entry.path()).into_iter();
            found.extend(inner.map(|(inner, content)| (format!("{name}/{inner}"), content)));
        } else {
            found.push((name, fs::read(entry.path()).unwrap()));
        }
    }
    found
}

fn with_inputs() -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, content) in files(&fixture("inputs")) {
        sandbox.write(&name, content);
    }
    fs::create_dir(sandbox.path("out")).unwrap();
    sandbox
}

/// How the sandbox's file `out/NAME` falls short of the one that the release wrote.
fn breaks(sandbox: &Sandbox, name: &str, recorded: &[u8], tolerance: f64) -> Vec<String> {
    match fs::read(sandbox.path(&format!("out/{name}"))) {
        Ok(written) => compare::file(name, recorded, &written, tolerance),
        Err(error) => vec![format!("{name}: {error}")],
    }
}

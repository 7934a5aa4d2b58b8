//! What the releases offered, and every later version must keep. Additions pass.
//!
//! These tests know only the program and the crate `active-flux`. If one fails, the change breaks a
//! user: mend the change, and leave the test and `tests/fixtures/release-*` as they are.

mod api;
mod checkpoints;
mod commands;
mod compare;

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_tests::{Sandbox, repository};

/// Processors and versions may differ by round-off.
const ROUND_OFF: f64 = 1e-9;
/// A default absorbing side may be improved, which changes its echo of a pulse of height 1.
const NEW_LAYERS: f64 = 5e-2;
/// A gas and the limiter have another scheme, with other steps, and their records have a few cells.
const NEW_GAS: f64 = 0.1;
/// The same for resumed waves of three or four cells. `cases::fixtures` holds such checkpoints to round-off.
const NEW_GAS_RESUMED: f64 = 0.7;

/// The folder of a release's records. Each covers what it added to the one before.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Release(&'static str);

const FIRST: Release = Release("release-0.1");
const SECOND: Release = Release("release-481bdcf");

impl Release {
    fn fixture(self, name: &str) -> PathBuf {
        repository().join("tests/fixtures").join(self.0).join(name)
    }

    fn with_inputs(self) -> Sandbox {
        let sandbox = Sandbox::new();
        for (name, content) in files(&self.fixture("inputs")) {
            sandbox.write(&name, content);
        }
        fs::create_dir(sandbox.path("out")).unwrap();
        sandbox
    }

    /// For the values of a run in `recorded`. The records' README gives the reasons.
    fn tolerance(self, run: &str) -> f64 {
        match (self, run) {
            (FIRST, "sources") => 2e-2,
            (FIRST, "resume-sounding") => 1e-3,
            (SECOND, "mesh" | "resume-mesh" | "resume-layers") => NEW_LAYERS,
            (SECOND, "gas" | "gas-from-file" | "gas-unlimited" | "converge-gas.json") => NEW_GAS,
            (SECOND, "resume-gas" | "resume-limiter") => NEW_GAS_RESUMED,
            _ => ROUND_OFF,
        }
    }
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

/// How the sandbox's file `out/NAME` falls short of the one that the release wrote.
fn breaks(sandbox: &Sandbox, name: &str, recorded: &[u8], tolerance: f64) -> Vec<String> {
    match fs::read(sandbox.path(&format!("out/{name}"))) {
        Ok(written) if written.is_empty() => vec![format!("{name} is empty")],
        Ok(written) => compare::file(name, recorded, &written, tolerance),
        Err(error) => vec![format!("{name}: {error}")],
    }
}

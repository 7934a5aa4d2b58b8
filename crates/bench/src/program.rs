//! Running the `active-flux` binary on a vortex, and watching it from outside.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use active_flux::Scheme;
use tempfile::TempDir;

use crate::error::Result;
use crate::host::{cargo, complete, kilobytes_in};
use crate::speed::cube;

/// A release build of the binary.
pub struct Program(PathBuf);

/// The paper's vortex, which in 3D is the same on each level.
#[derive(Clone, Copy)]
pub struct Case {
    pub scheme: Scheme,
    pub dimension: usize,
    pub cells: usize,
    /// The run ends half a step before this many.
    pub steps: u32,
    pub formats: &'static str,
    /// The steps between two frames, and between two checkpoints.
    pub files_every: Option<u32>,
}

pub struct Measurement {
    pub seconds: f64,
    pub stepping_seconds: f64,
    /// The peak memory of the largest rank over that of the whole state, for a table.
    pub memory: String,
}

impl Program {
    pub fn build(features: &str) -> Result<Self> {
        let words = "build --quiet --release --package=active-flux-cli --features".split(' ');
        let needs = format!("the libraries of the features [{features}]");
        let folder = env!("CARGO_MANIFEST_DIR");
        complete(
            cargo().args(words).arg(features).current_dir(folder),
            &needs,
        )?;
        let name = format!("active-flux{}", env::consts::EXE_SUFFIX);
        Ok(Self(env::current_exe()?.with_file_name(name)))
    }

    /// Runs a case, behind the words of a launcher if there are any.
    pub fn run(&self, launcher: &str, case: &Case, threads: usize) -> Result<Measurement> {
        let folder = TempDir::new()?;
        fs::write(folder.path().join("case.toml"), case.text())?;
        let mut words = launcher.split_whitespace().map(Path::new).chain([&*self.0]);
        let start = Instant::now();
        let mut child = Command::new(words.next().ok_or("no program")?)
            .args(words)
            .args(["run", "case.toml", "--out", "out"])
            .arg(format!("--threads={threads}"))
            .env("UCX_TLS", "self,sm")
            .current_dir(&folder)
            .stdout(Stdio::null())
            .stderr(fs::File::create(folder.path().join("messages"))?)
            .spawn()?;

        // The system keeps the peak, but only while the process lives.
        let mut peak = None;
        let status = loop {
            peak = peak.max(peak_kilobytes(&child.id().to_string()));
            match child.try_wait()? {
                Some(status) => break status,
                None => thread::sleep(Duration::from_millis(10)),
            }
        };
        let seconds = start.elapsed().as_secs_f64();
        if !status.success() {
            return Err(fs::read_to_string(folder.path().join("messages"))?.into());
        }
        let summary = fs::read(folder.path().join("out/summary.json"))?;
        let summary: serde_json::Value = serde_json::from_slice(&summary)?;
        let state = case.state_bytes()? as f64;
        let ratio = |kilobytes: u64| format!("{:.2}", 1024.0 * kilobytes as f64 / state);
        Ok(Measurement {
            seconds,
            stepping_seconds: summary["stepping_seconds"].as_f64().ok_or("no time")?,
            memory: peak.map_or_else(|| "unknown".into(), ratio),
        })
    }
}

/// The largest peak of a process and of those below it.
fn peak_kilobytes(process: &str) -> Option<u64> {
    let children = fs::read_to_string(format!("/proc/{process}/task/{process}/children"));
    let children = children.unwrap_or_default();
    let below = children.split_whitespace().filter_map(peak_kilobytes);
    kilobytes_in(&format!("/proc/{process}/status"), "VmHWM").max(below.max())
}

impl Case {
    /// It writes no arrays.
    pub fn new(scheme: Scheme, dimension: usize, cells: usize, steps: u32) -> Self {
        Self {
            scheme,
            dimension,
            cells,
            steps,
            formats: "[]",
            files_every: None,
        }
    }

    /// The memory of the unknowns alone.
    pub fn state_bytes(&self) -> Result<u64> {
        let grid = cube(self.dimension, self.cells)?.with_scheme(self.scheme)?;
        let cells: usize = grid.cells().iter().product();
        Ok((cells * grid.stored_values_per_cell() * size_of::<f64>()) as u64)
    }

    fn text(&self) -> String {
        const CFL: f64 = 0.38;
        let cells = vec![self.cells; self.dimension];
        let [lower, upper] = [-0.5, 0.5].map(|side| vec![side; self.dimension]);
        let end = (f64::from(self.steps) - 0.5) * CFL / self.cells as f64;
        let (scheme, formats) = (self.scheme, self.formats);
        let files = self.files_every.map_or_else(String::new, |steps| {
            let time = f64::from(steps) * CFL / self.cells as f64;
            format!("output.every = {time:?}\noutput.checkpoint_steps = {steps}")
        });
        format!(
            r#"
            scheme = "{scheme}"
            grid = {{ cells = {cells:?}, lower = {lower:?}, upper = {upper:?} }}
            time = {{ end = {end:?}, cfl = {CFL} }}
            define.r = "sqrt(x^2 + y^2)"
            define.rate = "if(r <= 0.2, 5, if(r <= 0.4, 2/r - 5, 0))"
            initial = {{ u = "-y * rate", v = "x * rate" }}
            output.formats = {formats}
            {files}
            "#
        )
    }
}

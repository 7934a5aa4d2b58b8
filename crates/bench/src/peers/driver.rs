//! The Python process that runs the peers, and its installation.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{self, Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use crate::error::Result;
use crate::host::complete;

/// The versions for which the settings were tuned.
const PACKAGES: [&str; 2] = ["clawpack==5.14.0", "devito==4.8.23"];

/// A running `bench/peers.py`, which documents the protocol.
pub struct Driver {
    process: Child,
    answers: BufReader<ChildStdout>,
    fields: PathBuf,
    pub versions: String,
}

impl Driver {
    /// Starts the script in `folder`, where Clawpack leaves its log.
    pub fn start(python: Option<&Path>, script: &Path, folder: &Path) -> Result<Self> {
        let python = match python {
            Some(name) if name.components().count() == 1 => name.to_owned(),
            Some(relative) => path::absolute(relative)?,
            None => install(&folder.join("venv"))?,
        };
        let mut process = Command::new(&python)
            .arg(script)
            .current_dir(folder)
            .envs([("OMP_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1")])
            .envs([("DEVITO_LANGUAGE", "C"), ("DEVITO_LOGGING", "ERROR")])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .map_err(|error| format!("cannot start {}: {error}", python.display()))?;
        let answers = BufReader::new(process.stdout.take().ok_or("the driver has no output")?);
        let fields = folder.join("fields.bin");
        let mut driver = Self {
            process,
            answers,
            fields,
            versions: String::new(),
        };
        driver.versions = driver.answer()?;
        Ok(driver)
    }

    /// The seconds that a peer takes for a request, and the fields that it ends with.
    pub fn advance(
        &mut self,
        mut request: serde_json::Value,
        fields: &[f64],
    ) -> Result<(f64, Vec<f64>)> {
        fs::write(&self.fields, bytemuck::cast_slice(fields))?;
        request["file"] = serde_json::to_value(&self.fields)?;
        let input = self.process.stdin.as_mut();
        writeln!(input.ok_or("the driver has no input")?, "{request}")?;
        let seconds = self.answer()?.parse()?;
        let bytes = fs::read(&self.fields)?;
        let numbers = bytes.chunks(size_of::<f64>());
        Ok((seconds, numbers.map(bytemuck::pod_read_unaligned).collect()))
    }

    fn answer(&mut self) -> Result<String> {
        let mut line = String::new();
        if self.answers.read_line(&mut line)? == 0 {
            return Err(
                "the peers' driver stopped with the message above; it needs a Python \
                        with clawpack and devito, or leave out --python to have them installed"
                    .into(),
            );
        }
        Ok(line.trim().to_owned())
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        // Waiting closes the driver's input, which ends it. Any failure has been reported.
        let _ = self.process.wait();
    }
}

/// The interpreter of a virtual environment with the peers, which is made on first use.
fn install(environment: &Path) -> Result<PathBuf> {
    let python = environment.join("bin/python");
    let receipt = environment.join("installed.txt");
    let wanted = PACKAGES.join("\n");
    if !fs::read_to_string(&receipt).is_ok_and(|installed| installed == wanted) {
        eprintln!(
            "Installing the peers in {}, which takes minutes.",
            environment.display()
        );
        let needs = "python3 with venv, gfortran and a C compiler, or else --python";
        let mut python3 = Command::new("python3");
        complete(python3.args(["-m", "venv"]).arg(environment), needs)?;
        let mut pip = Command::new(&python);
        pip.args(["-m", "pip", "install", "--quiet"]).args(PACKAGES);
        complete(pip.env("FFLAGS", "-O3 -march=native"), needs)?;
        fs::write(receipt, wanted)?;
    }
    Ok(python)
}

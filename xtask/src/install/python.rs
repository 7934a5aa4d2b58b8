//! The three routes to the Python package.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::{Check, USES, output, require_printed};
use crate::error::Result;

const VORTEX: &str = "import active_flux; print(active_flux.run('vortex'))";

impl Check<'_> {
    pub(super) fn python(&self, clone: &Path) -> Result<()> {
        let bin = self.environment("from-folder")?;
        output(self.pip(&bin, "install .").current_dir(clone))?;
        self.runs_vortex(&bin)?;
        println!("`pip install .` gives the package and the command");

        let wheels = self.scratch.join("wheels");
        let mut pip = self.pip(&bin, "wheel --no-deps --wheel-dir");
        output(pip.args([&wheels, clone]))?;
        let wheel = fs::read_dir(&wheels)?.next();
        let wheel = wheel.ok_or("pip built no wheel")??.path();
        if !wheel.to_string_lossy().contains("-abi3-") {
            return Err(format!("{} serves one version of Python only", wheel.display()).into());
        }
        let bin = self.environment("from-wheel")?;
        output(self.pip(&bin, "install").arg(&wheel).env("PATH", &bin))?;
        self.runs_vortex(&bin)?;
        println!("the wheel installs and works with no Rust on the path");

        let bin = self.environment("from-url")?;
        let url = format!("git+file://{}", clone.display());
        output(self.pip(&bin, "install").arg(url))?;
        self.runs_vortex(&bin)?;
        println!("the package installs from a git URL, and works");
        Ok(())
    }

    /// Makes an empty environment, and gives the folder of its programs.
    fn environment(&self, name: &str) -> Result<PathBuf> {
        let folder = self.scratch.join(name);
        output(Command::new("python3").args(["-m", "venv"]).arg(&folder))?;
        Ok(folder.join("bin"))
    }

    fn pip(&self, bin: &Path, words: &str) -> Command {
        let mut pip = Command::new(bin.join("pip"));
        pip.args(["--quiet", "--disable-pip-version-check"])
            .args(words.split(' '))
            .env("CARGO_TARGET_DIR", &self.target)
            .env("MATURIN_PEP517_ARGS", format!("--profile {}", self.profile));
        pip
    }

    fn runs_vortex(&self, bin: &Path) -> Result<()> {
        let (words, expected) = USES[0];
        for (program, arguments) in [
            ("python", vec!["-c", VORTEX]),
            ("active-flux", words.split(' ').collect()),
        ] {
            let mut command = Command::new(bin.join(program));
            command.args(arguments).env("PATH", bin).current_dir(bin);
            require_printed(&mut command, expected)?;
        }
        Ok(())
    }
}

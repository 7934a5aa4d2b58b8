//! Checking that a stranger can install the program and the Python package, and build on the library.
//!
//! All builds share `target/install`, so the dependencies are compiled once. They stay out of the
//! workspace's own builds, which cargo would confuse with those of a git checkout.

mod python;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::error::Result;

const PROGRAM: &str = "active-flux-cli";
/// The packages that are not published, and that an install with cargo must do without.
const TOOLS: [&str; 5] = [
    "active-flux-bench",
    "active-flux-codegen",
    "active-flux-python",
    "active-flux-tests",
    "xtask",
];
const VERSION: &str = env!("CARGO_PKG_VERSION");

/// What an installed program must do in an empty folder, each with a part of what it prints.
const USES: [(&str, &str); 5] = [
    ("run vortex", "0.994374 of the kinetic energy is kept"),
    ("verify", "stationary-eigenvector"),
    ("paper --out report", "report"),
    ("analyze eg2", "0.279"),
    ("export kernel", "active_flux_step"),
];

/// Crates for plotting, parsing and big numbers, which a user of the library must not compile.
const HEAVY_CRATES: [&str; 8] = [
    "active-flux-exact",
    "active-flux-formula",
    "active-flux-plot",
    "num-bigint",
    "png",
    "serde",
    "tiny-skia",
    "toml",
];

/// Checks the last commit of the workspace at `root`, with builds in a cargo profile.
pub fn run(root: &Path, profile: &str) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let check = Check {
        scratch: scratch.path(),
        profile,
        target: root.join("target/install"),
    };
    let clone = check.scratch.join("clone");
    let mut git = Command::new("git");
    output(git.args(["clone", "--quiet"]).args([root, &clone]))?;

    // Cargo takes a checkout never to change, and would reuse the builds of an earlier commit.
    let mut clean = check.cargo(&clone, "clean --workspace");
    output(clean.args(["--profile", profile]))?;

    let crates = check.unpacked_crates(&clone)?;
    check.library(&clone, &crates)?;
    println!("a new project runs the README's example with the library alone");

    let program = crates.join(format!("{PROGRAM}-{VERSION}"));
    check.pin(&program)?;
    check.install("from-crates", &["--path", &program.to_string_lossy()])?;
    println!("the program installs from the packaged crates, and works");

    let url = format!("file://{}", clone.display());
    check.install("from-git", &["--git", &url, PROGRAM])?;
    println!("the program installs from a git URL, and works");
    check.python(&clone)
}

struct Check<'a> {
    /// A folder outside the workspace, so that nothing is found there by accident.
    scratch: &'a Path,
    target: PathBuf,
    profile: &'a str,
}

impl Check<'_> {
    /// Packages the workspace, and lets the unpacked crates stand in for those of the registry.
    fn unpacked_crates(&self, clone: &Path) -> Result<PathBuf> {
        let packages = self.scratch.join("packages");
        let mut package = self.cargo(clone, "package --locked --workspace --no-verify");
        let excluded = TOOLS.map(|tool| format!("--exclude={tool}"));
        output(package.arg("--target-dir").arg(&packages).args(excluded))?;

        let crates = self.scratch.join("crates");
        fs::create_dir_all(crates.join(".cargo"))?;
        let mut patches = "[patch.crates-io]\n".to_owned();
        for entry in fs::read_dir(packages.join("package"))? {
            let archive = entry?.path();
            let file = archive.file_name().unwrap_or_default().to_string_lossy();
            if let Some(name) = file.strip_suffix(&format!("-{VERSION}.crate")) {
                let mut tar = Command::new("tar");
                output(tar.arg("-xzf").arg(&archive).current_dir(&crates))?;
                patches += &format!("{name} = {{ path = \"{name}-{VERSION}\" }}\n");
            }
        }
        fs::write(crates.join(".cargo/config.toml"), patches)?;
        Ok(crates)
    }

    /// Builds and runs the first Rust example of the README in a project of its own.
    fn library(&self, clone: &Path, crates: &Path) -> Result<()> {
        let project = crates.join("newcomer");
        let manifest = format!(
            "[package]\nname = \"newcomer\"\nedition = \"2024\"\n\n[dependencies]\nactive-flux = \"{VERSION}\"\n"
        );
        let readme = fs::read_to_string(clone.join("README.md"))?;
        let example =
            first_program(&readme).ok_or("README.md has no Rust example with a `main`")?;
        fs::create_dir_all(project.join("src"))?;
        fs::write(project.join("Cargo.toml"), manifest)?;
        fs::write(project.join("src/main.rs"), example)?;

        let dependencies = self.pin(&project)?;
        let mut names = dependencies.lines().filter_map(|it| it.split(' ').next());
        if let Some(heavy) = names.find(|name| HEAVY_CRATES.contains(name)) {
            return Err(format!("the library pulls in {heavy}").into());
        }
        output(self.cargo(&project, "run --profile").arg(self.profile)).map(drop)
    }

    /// Gives a package the workspace's versions of its dependencies, and lists them.
    fn pin(&self, package: &Path) -> Result<String> {
        let lock = self.scratch.join("clone/Cargo.lock");
        fs::copy(lock, package.join("Cargo.lock"))?;
        output(&mut self.cargo(package, "tree --edges=no-dev --prefix=none"))
    }

    fn install(&self, route: &str, source: &[&str]) -> Result<()> {
        let prefix = self.scratch.join(route);
        let mut install = self.cargo(self.scratch, "install --locked --root");
        install.arg(&prefix).args(["--profile", self.profile]);
        output(install.args(source))?;
        let empty = prefix.join("empty");
        fs::create_dir(&empty)?;
        for (words, expected) in USES {
            let mut program = Command::new(prefix.join("bin/active-flux"));
            require_printed(program.args(words.split(' ')).current_dir(&empty), expected)?;
        }
        Ok(())
    }

    fn cargo(&self, folder: &Path, words: &str) -> Command {
        let mut cargo = crate::workspace::cargo();
        cargo.args(words.split(' ')).current_dir(folder);
        cargo.env("CARGO_TARGET_DIR", &self.target);
        cargo
    }
}

fn first_program(page: &str) -> Option<&str> {
    let (code, _) = page.split_once("```rust\n")?.1.split_once("```")?;
    code.contains("fn main").then_some(code)
}

fn require_printed(command: &mut Command, expected: &str) -> Result<()> {
    match output(command)?.contains(expected) {
        true => Ok(()),
        false => Err(format!("{command:?} did not print `{expected}`").into()),
    }
}

/// The standard output of a command that must succeed.
fn output(command: &mut Command) -> Result<String> {
    let result = command.stderr(Stdio::inherit()).output();
    match result.map_err(|error| format!("cannot start {command:?}: {error}"))? {
        output if output.status.success() => Ok(String::from_utf8(output.stdout)?),
        output => Err(format!("{command:?} ended with {}", output.status).into()),
    }
}

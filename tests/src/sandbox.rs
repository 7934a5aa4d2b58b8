//! Runs the `active-flux` binary in a folder of its own.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::{env, fs};

use tempfile::TempDir;

/// A temporary working folder for the binary.
pub struct Sandbox(TempDir);

impl Sandbox {
    /// An empty folder, which is removed at the end of the test.
    pub fn new() -> Self {
        Self(TempDir::new().expect("a temporary folder"))
    }

    /// The full path of a file in the folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a file, and the folders above it.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().expect("a parent")).expect("a writable folder");
        fs::write(path, content).expect("a writable file");
    }

    /// The bytes of a file.
    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// The content of a text file.
    #[track_caller]
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).expect("UTF-8")
    }

    /// The content of a JSON file.
    #[track_caller]
    pub fn json(&self, name: &str) -> serde_json::Value {
        serde_json::from_slice(&self.read(name)).expect("JSON")
    }

    /// The binary with these arguments, ready to start in the folder.
    pub fn command(&self, arguments: &[&str]) -> Command {
        self.launched(&[], arguments)
    }

    /// The same, behind the words of a launcher such as `mpirun`.
    pub fn launched(&self, launcher: &[&str], arguments: &[&str]) -> Command {
        let mut words = launcher
            .iter()
            .map(OsStr::new)
            .chain([binary().as_os_str()]);
        let mut command = Command::new(words.next().expect("a program"));
        command.args(words).args(arguments).current_dir(&self.0);
        // A build with MPI then opens no network port.
        command.env("UCX_TLS", "self,sm");
        command
    }

    /// Runs the binary to its end.
    pub fn run(&self, arguments: &[&str]) -> Outcome {
        self.command(arguments)
            .output()
            .expect("the binary starts")
            .into()
    }
}

impl Default for Sandbox {
    fn default() -> Self {
        Self::new()
    }
}

/// What a finished process left behind.
#[derive(Debug)]
pub struct Outcome {
    /// The exit status, or `None` after a signal.
    pub status: Option<i32>,
    /// Standard output.
    pub stdout: String,
    /// Standard error.
    pub stderr: String,
}

impl Outcome {
    /// Asserts the exit status.
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(
            self.status,
            Some(status),
            "\n{}{}",
            self.stdout,
            self.stderr
        );
        self
    }

    /// Asserts success, and gives standard output.
    #[track_caller]
    pub fn success(self) -> String {
        self.exits(0).stdout
    }

    /// Asserts success, and reads standard output as JSON.
    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.success()).expect("JSON on standard output")
    }

    /// Asserts that the input was refused, and gives the message.
    #[track_caller]
    pub fn refusal(self) -> String {
        self.exits(2).stderr
    }
}

impl From<Output> for Outcome {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }
}

/// Sends a signal such as `INT` to a process that a test has started.
pub fn signal(name: &str, process: u32) {
    let kill = Command::new("sh")
        .args(["-c", &format!("kill -{name} {process}")])
        .output();
    Outcome::from(kill.expect("a shell")).success();
}

/// The root of the workspace.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .parent()
        .expect("a workspace")
}

/// The binary that `ACTIVE_FLUX_BINARY` names, or else one built with the profile of the tests.
pub fn binary() -> &'static Path {
    static BINARY: LazyLock<PathBuf> =
        LazyLock::new(|| env::var_os("ACTIVE_FLUX_BINARY").map_or_else(build, PathBuf::from));
    &BINARY
}

/// Cargo builds a binary only for the tests of its own package, so it has to be asked.
fn build() -> PathBuf {
    let test = env::current_exe().expect("the path of this test");
    let folder = test.ancestors().nth(2).expect("TARGET/PROFILE/deps/TEST");
    let profile = folder.file_name().filter(|name| *name != "debug");
    let output = Command::new(env!("CARGO"))
        .args(["build", "--quiet", "--bin", "active-flux"])
        // These give the dependencies the features of `cargo test --workspace`, so none is built twice.
        .args(["--workspace", "--examples"])
        .arg("--profile")
        .arg(profile.unwrap_or("dev".as_ref()))
        .args(cfg!(feature = "mpi").then_some("--features=active-flux-cli/mpi"))
        .arg("--target-dir")
        .arg(folder.parent().expect("a target folder"))
        .current_dir(repository())
        .output();
    Outcome::from(output.expect("cargo starts")).success();
    folder.join(format!("active-flux{}", env::consts::EXE_SUFFIX))
}

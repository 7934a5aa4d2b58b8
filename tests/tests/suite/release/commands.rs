//! The release's commands, flags and keys are still accepted, and give the same fields and values.

use std::fs;
use std::process::Command;

use active_flux_tests::{Outcome, Sandbox, binary};

use super::{ROUND_OFF, breaks, files, fixture, with_inputs};

#[test]
fn every_recorded_command_gives_what_it_gave() {
    let sandbox = with_inputs();
    let commands = fs::read_to_string(fixture("commands.txt")).unwrap();
    let lines = commands.lines();
    let mut broken: Vec<_> = lines
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .filter_map(|line| failure(&sandbox, line))
        .collect();
    for (name, recorded) in files(&fixture("recorded")) {
        if name.starts_with("sources/") {
            broken.extend(breaks(&sandbox, &name, &recorded, 2e-2));
        } else if !name.starts_with("resume-") {
            broken.extend(breaks(&sandbox, &name, &recorded, ROUND_OFF));
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn an_unknown_command_flag_or_key_is_a_failure() {
    let sandbox = with_inputs();
    for line in [
        "prove",
        "paper --gone --help",
        "run keys-periodic.toml --set time.gone=1",
    ] {
        assert!(failure(&sandbox, line).is_some(), "{line}");
    }
}

/// Proving them all takes minutes. The program looks up every id first, and names the first unknown.
#[test]
fn every_claim_keeps_its_id() {
    const IDS: &str = "radial-integrals solution-operator basis continuity conservation \
        divergence-free stationary-eigenvector determinant discrete-divergences \
        kernel-dimension vorticity-time-step third-order cfl-sharp slip-degree \
        slip-slots slip-flux discrete-vorticity vorticity-squares stability \
        stability-every-cfl simple-eigenvalue conservation-3d stationary-modes-3d \
        kernel-dimension-3d reduction-3d instability-3d threshold-3d \
        vorticity-rectangles";
    let mut arguments = vec!["verify"];
    arguments.extend(IDS.split_whitespace().chain(["never-claimed"]));
    let message = Sandbox::new().run(&arguments).refusal();
    assert!(message.contains("never-claimed"), "{message}");
}

fn failure(sandbox: &Sandbox, arguments: &str) -> Option<String> {
    let output = Command::new("sh")
        .args(["-c", &format!("\"$0\" {arguments}")])
        .arg(binary())
        .current_dir(sandbox.path(""))
        .env("UCX_TLS", "self,sm")
        .output();
    let outcome = Outcome::from(output.unwrap());
    (outcome.status != Some(0)).then(|| format!("active-flux {arguments}\n{}", outcome.stderr))
}

//! Ctrl-C, in work that would otherwise outlast the tests.

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

use active_flux_tests::{Outcome, Sandbox, signal};
use itertools::Itertools;

use crate::cases::{PULSE, arguments, files, run, wait_for, with_case};

fn start(sandbox: &Sandbox, arguments: &[&str]) -> Child {
    let mut command = sandbox.command(arguments);
    command.stderr(Stdio::piped()).spawn().unwrap()
}

fn interrupt(process: Child) -> String {
    signal("INT", process.id());
    let outcome = Outcome::from(process.wait_with_output().unwrap());
    outcome.exits(1).stderr
}

#[test]
fn the_set_up_is_abandoned_and_leaves_no_folder() {
    let sandbox = with_case(PULSE);
    let terms = (0..200).map(|n| format!("{}x*y+{n}{}", "sin(".repeat(50), ")".repeat(50)));
    let initial = format!(
        "initial.p={}",
        terms
            .chunks(20)
            .into_iter()
            .map(|mut terms| format!("({})", terms.join("+")))
            .join("+")
    );
    let settings = ["grid.cells=[2000,2000]", &initial];
    let mut process = start(&sandbox, &arguments("case.toml", "out", &settings));
    wait_for(&sandbox.path("out"), &mut process);
    assert!(interrupt(process).contains("during the set-up"));
    assert!(!sandbox.path("out").exists());
}

#[test]
fn force_has_removed_nothing_during_the_set_up() {
    let sandbox = with_case(PULSE);
    run(&sandbox, "out", &[]).success();
    let before = files(&sandbox.path("out"));
    // The warning about the jump comes before the projection.
    let settings = [
        "--force",
        "grid={cells=[80,80,80],lower=[0,0,0],upper=[1,1,1]}",
        "initial={p='x',project=true}",
    ];
    let mut process = start(&sandbox, &arguments("case.toml", "out", &settings));
    let mut stderr = BufReader::new(process.stderr.take().unwrap());
    let mut message = String::new();
    stderr.read_line(&mut message).unwrap();
    interrupt(process);
    stderr.read_to_string(&mut message).unwrap();
    assert!(message.contains("during the set-up"), "{message}");
    assert!(files(&sandbox.path("out")) == before);
}

#[test]
fn a_run_stops_between_the_frames_of_one_step() {
    for method in ["time.method=step", "time.method=fourier"] {
        let sandbox = with_case(PULSE);
        let settings = [
            "grid.cells=[100,100]",
            "time.end=0.005",
            "output.every=1e-7",
            method,
        ];
        let mut process = start(&sandbox, &arguments("case.toml", "out", &settings));
        wait_for(&sandbox.path("out/frames/frame-00001.npz"), &mut process);
        assert!(interrupt(process).contains("a checkpoint holds the run"));
        assert!(sandbox.path("out/checkpoint.bin").exists());
    }
}

#[test]
fn reading_and_a_study_are_abandoned() {
    let endless = PULSE.replace("end = 0.5", "end = 1e9") + "[exact]\np = 0";
    for arguments in [&["run", "pipe"][..], &["converge", "pipe", "--cells=20"]] {
        let sandbox = Sandbox::new();
        let made = Command::new("mkfifo").arg(sandbox.path("pipe")).status();
        assert!(made.unwrap().success());
        let process = start(&sandbox, arguments);
        // A pipe opens when its reader is there, and ends when it is closed.
        let mut pipe = File::create(sandbox.path("pipe")).unwrap();
        pipe.write_all(endless.as_bytes()).unwrap();
        let _open = (arguments[0] == "run").then_some(pipe);
        assert!(interrupt(process).starts_with("error: interrupted"));
    }
}

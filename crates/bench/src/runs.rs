//! Whole runs of the binary: their memory, their time outside the steps, and their gain from MPI.

use std::process::Command;

use active_flux::Scheme;
use itertools::iproduct;

use crate::error::Result;
use crate::host::{fits, grid_label, thread_counts};
use crate::program::{Case, Measurement, Program};

const NPZ: &str = r#"["npz"]"#;
/// Each run is the fastest of this many. Those of one and of two ranks are taken in turn.
const SAMPLES: usize = 3;

pub fn memory_and_time() -> Result<()> {
    let program = Program::build("")?;
    let threads = thread_counts().pop().unwrap_or(1);
    println!("Whole runs on {threads} thread(s)");
    println!(
        "  scheme      cells  steps  formats  peak memory / state  seconds  share of the steps"
    );
    let cases = [
        Case::new(Scheme::default(), 2, 4096, 100),
        Case::new(Scheme::default(), 3, 128, 100),
        Case::new(Scheme::moments(5)?, 2, 1533, 10),
        Case::new(Scheme::moments(4)?, 3, 93, 3),
    ];
    for (case, formats) in iproduct!(cases, ["[]", NPZ]) {
        let case = Case { formats, ..case };
        let label = grid_label(case.dimension, case.cells);
        if !fits(&label, 2 * case.state_bytes()?) {
            continue;
        }
        let runs = (0..SAMPLES).map(|_| program.run("", &case, threads));
        let mut runs = runs.collect::<Result<Vec<_>>>()?;
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        let (seconds, share) = (runs[0].seconds, runs[0].stepping_seconds / runs[0].seconds);
        println!(
            "  {:10} {label:>6} {:6}  {formats:7} {:>20} {seconds:8.1} {share:19.2}",
            case.scheme, case.steps, runs[0].memory
        );
    }
    Ok(())
}

pub fn by_ranks() -> Result<()> {
    println!("MPI, with one thread in each rank");
    let Some(launcher) = launcher() else {
        println!("  skipped: there is no mpirun (see docs/cluster.md)");
        return Ok(());
    };
    let program = Program::build("mpi")?;
    println!(
        "  scheme      cells  files every  seconds of one  gain of two: steps  whole run  a rank's peak / state"
    );
    let with_files = |scheme, cells| Case {
        formats: NPZ,
        files_every: Some(6),
        ..Case::new(scheme, 2, cells, 24)
    };
    for case in [
        Case::new(Scheme::default(), 2, 4096, 19),
        Case::new(Scheme::default(), 3, 128, 12),
        with_files(Scheme::default(), 2048),
        with_files(Scheme::moments(4)?, 1021),
    ] {
        let label = grid_label(case.dimension, case.cells);
        if !fits(&label, 2 * case.state_bytes()?) {
            continue;
        }
        let mut runs = [Vec::new(), Vec::new()];
        for _ in 0..SAMPLES {
            for (ranks, runs) in (1..).zip(&mut runs) {
                runs.push(program.run(&format!("{launcher} -n {ranks}"), &case, 1)?);
            }
        }
        let best = |time: fn(&Measurement) -> f64| {
            let least = |runs: &Vec<_>| runs.iter().map(time).fold(f64::INFINITY, f64::min);
            runs.each_ref().map(least)
        };
        let ([one, two], [steps_of_one, steps_of_two]) =
            (best(|run| run.seconds), best(|run| run.stepping_seconds));
        let (steps, whole) = (steps_of_one / steps_of_two, one / two);
        let every = case.files_every.map_or(String::new(), |it| it.to_string());
        let [alone, shared] = runs.each_ref().map(|runs| &runs[0].memory);
        println!(
            "  {:10} {label:>6} {every:>12} {one:15.1} {steps:19.2} {whole:10.2} {alone:>14}, {shared}",
            case.scheme
        );
    }
    Ok(())
}

/// The words that start ranks on this machine. MPICH has to be told to keep to loopback.
fn launcher() -> Option<&'static str> {
    let version = Command::new("mpirun").arg("--version").output().ok()?;
    match String::from_utf8_lossy(&version.stdout).contains("HYDRA") {
        true => Some("mpirun -launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -iface lo"),
        false => Some("mpirun"),
    }
}

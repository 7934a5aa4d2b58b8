//! Whole runs of the binary: their memory, their time outside the steps, and their gain from MPI.

use std::process::Command;

use active_flux::Scheme;

use crate::error::Result;
use crate::host::{fits, grid_label, thread_counts};
use crate::program::{Case, Measurement, Program};

/// The dimension, the cells along an axis, and the steps in a comparison of ranks.
const GRIDS: [(usize, usize, u32); 2] = [(2, 4096, 19), (3, 128, 12)];
/// The degree, the dimension, the cells along an axis and the steps of the moment schemes' runs.
const MOMENTS: [(usize, usize, usize, u32); 2] = [(5, 2, 1533, 10), (4, 3, 93, 3)];
/// Each run is the fastest of this many. Those of one and of two ranks are taken in turn.
const SAMPLES: usize = 3;

pub fn memory_and_time() -> Result<()> {
    let program = Program::build("")?;
    let threads = thread_counts().pop().unwrap_or(1);
    println!("Whole runs on {threads} thread(s)");
    println!(
        "  scheme      cells  steps  formats  peak memory / state  seconds  share of the steps  in the slowest run"
    );
    let mut runs = GRIDS
        .map(|(dimension, cells, _)| (Scheme::default(), dimension, cells, 100))
        .to_vec();
    for (degree, dimension, cells, steps) in MOMENTS {
        runs.push((Scheme::moments(degree)?, dimension, cells, steps));
    }
    for (scheme, dimension, cells, steps) in runs {
        for formats in ["[]", r#"["npz"]"#] {
            let case = Case {
                scheme,
                dimension,
                cells,
                steps,
                formats,
                files_every: None,
            };
            let (label, state) = (grid_label(dimension, cells), case.state_bytes()?);
            if !fits(&label, 2 * state) {
                continue;
            }
            let runs = (0..SAMPLES).map(|_| program.run(&[], &case, threads));
            let mut runs = runs.collect::<Result<Vec<_>>>()?;
            runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
            let (run, slowest) = (&runs[0], &runs[SAMPLES - 1]);
            let slowest = slowest.stepping_seconds / slowest.seconds;
            let memory = run.memory_over(state);
            let (seconds, share) = (run.seconds, run.stepping_seconds / run.seconds);
            println!(
                "  {scheme:10} {label:>6} {steps:6}  {formats:7} {memory:>20} {seconds:8.1} {share:19.2} {slowest:19.2}"
            );
        }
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
    let steps_alone = GRIDS.map(|(dimension, cells, steps)| Case {
        scheme: Scheme::default(),
        dimension,
        cells,
        steps,
        formats: "[]",
        files_every: None,
    });
    let with_files = [(Scheme::default(), 2048), (Scheme::moments(4)?, 1021)];
    let with_files = with_files.map(|(scheme, cells)| Case {
        scheme,
        dimension: 2,
        cells,
        steps: 24,
        formats: r#"["npz"]"#,
        files_every: Some(6),
    });
    for case in steps_alone.into_iter().chain(with_files) {
        let (label, state) = (grid_label(case.dimension, case.cells), case.state_bytes()?);
        if !fits(&label, 2 * state) {
            continue;
        }
        let mut runs = [Vec::new(), Vec::new()];
        for _ in 0..SAMPLES {
            for (ranks, runs) in (1..).zip(&mut runs) {
                let words = [&launcher[..], &["-n".into(), format!("{ranks}")]].concat();
                runs.push(program.run(&words, &case, 1)?);
            }
        }
        let best = |time: fn(&Measurement) -> f64| {
            let least = |runs: &Vec<_>| runs.iter().map(time).fold(f64::INFINITY, f64::min);
            runs.each_ref().map(least)
        };
        let ([one, two], [steps_of_one, steps_of_two]) =
            (best(|run| run.seconds), best(|run| run.stepping_seconds));
        let (steps, whole) = (steps_of_one / steps_of_two, one / two);
        let every = case
            .files_every
            .map_or_else(String::new, |it| it.to_string());
        let [alone, shared] = runs.map(|runs| runs[0].memory_over(state));
        println!(
            "  {:10} {label:>6} {every:>12} {one:15.1} {steps:19.2} {whole:10.2} {alone:>14}, {shared}",
            case.scheme
        );
    }
    Ok(())
}

/// The words that start ranks on this machine. MPICH has to be told to keep to loopback.
fn launcher() -> Option<Vec<String>> {
    let version = Command::new("mpirun").arg("--version").output().ok()?;
    let words = if String::from_utf8_lossy(&version.stdout).contains("HYDRA") {
        "mpirun -launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -iface lo"
    } else {
        "mpirun"
    };
    Some(words.split(' ').map(String::from).collect())
}

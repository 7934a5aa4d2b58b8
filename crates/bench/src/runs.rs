//! Whole runs of the binary: their memory, their time outside the steps, and their gain from MPI.

use std::process::Command;

use active_flux::Scheme;

use crate::error::Result;
use crate::host::{fits, grid_label, thread_counts};
use crate::program::{Case, Program};

/// The dimension, the cells along an axis, and the steps in a comparison of ranks.
const GRIDS: [(usize, usize, u32); 2] = [(2, 4096, 19), (3, 128, 12)];
/// The degree, the dimension, the cells along an axis and the steps of the moment schemes' runs.
const MOMENTS: [(usize, usize, usize, u32); 2] = [(5, 2, 1533, 10), (4, 3, 93, 3)];
/// Each time in a comparison of ranks is the best of this many, taken in turn.
const SAMPLES: usize = 5;

pub fn memory_and_time() -> Result<()> {
    let program = Program::build("")?;
    let threads = thread_counts().pop().unwrap_or(1);
    println!("Whole runs on {threads} thread(s)");
    println!(
        "  scheme      cells  steps  formats  peak memory / state  seconds  share of the steps"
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
            };
            let (label, state) = (grid_label(dimension, cells), case.state_bytes()?);
            if !fits(&label, 2 * state) {
                continue;
            }
            let run = program.run(&[], &case, threads)?;
            let ratio = |bytes: u64| format!("{:.2}", bytes as f64 / state as f64);
            let memory = run.peak_bytes.map_or_else(|| "unknown".into(), ratio);
            let (seconds, share) = (run.seconds, run.stepping_seconds / run.seconds);
            println!(
                "  {scheme:10} {label:>6} {steps:6}  {formats:7} {memory:>20} {seconds:8.1} {share:19.2}"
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
    println!("   cells  two ranks / one");
    for (dimension, cells, steps) in GRIDS {
        let case = Case {
            scheme: Scheme::default(),
            dimension,
            cells,
            steps,
            formats: "[]",
        };
        let label = grid_label(dimension, cells);
        if !fits(&label, 2 * case.state_bytes()?) {
            continue;
        }
        let mut seconds = [f64::INFINITY; 2];
        for _ in 0..SAMPLES {
            for (ranks, best) in (1..).zip(&mut seconds) {
                let words = [&launcher[..], &["-n".into(), format!("{ranks}")]].concat();
                *best = best.min(program.run(&words, &case, 1)?.stepping_seconds);
            }
        }
        println!("  {label:>6} {:16.2}", seconds[0] / seconds[1]);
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

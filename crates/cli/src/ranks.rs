//! The processes that `mpirun` or `srun` starts.

use std::env;

use active_flux_toolkit::{Communicator, Error, Result};

use crate::console;

/// Where launchers put the number of ranks and the rank: MPICH and Intel MPI, Open MPI, MVAPICH.
const LAUNCHERS: [[&str; 2]; 3] = [
    ["PMI_SIZE", "PMI_RANK"],
    ["OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK"],
    ["MV2_COMM_WORLD_SIZE", "MV2_COMM_WORLD_RANK"],
];

/// Slurm sets this in the tasks of `srun` alone. `SLURM_NTASKS` would not do: a batch script has it
/// too, and is one process.
const SLURM_TASKS: &str = "SLURM_STEP_NUM_TASKS";

/// This process as one of several.
struct Launch {
    /// PMIx tells a process its rank, but not how many there are.
    ranks: Option<usize>,
    rank: usize,
}

fn launched() -> Option<Launch> {
    let number = |name: &str| env::var(name).ok()?.parse::<usize>().ok();
    // Under Slurm, `mpirun` starts its own helpers with `srun`, so its count comes first.
    let by_mpirun = LAUNCHERS
        .iter()
        .filter_map(|[ranks, rank]| Some((number(ranks)?, number(rank).unwrap_or(0))));
    if let Some((ranks, rank)) = by_mpirun.max() {
        let launch = Launch {
            ranks: Some(ranks),
            rank,
        };
        return (ranks > 1).then_some(launch);
    }
    let ranks = number(SLURM_TASKS).filter(|&ranks| ranks > 1);
    let task = || ranks.and(number("SLURM_PROCID"));
    let rank = number("PMIX_RANK").or_else(task).unwrap_or(0);
    // `srun --pty bash` gives its first task a shell, and what is typed there runs once.
    let is_shell = env::var_os("SLURM_PTY_PORT").is_some();
    (rank > 0 || (ranks.is_some() && !is_shell)).then_some(Launch { ranks, rank })
}

/// Lets only one rank print, from before the arguments are read.
pub fn silence_followers() {
    // Without a count, the first rank takes itself to be alone, so the second has to object.
    if launched().is_some_and(|launch| launch.rank > usize::from(launch.ranks.is_none())) {
        console::silence();
    }
}

/// Refuses to do the same work on several ranks.
pub fn require_one(cause: &str, help: &str) -> Result {
    let Some(launch) = launched() else {
        return Ok(());
    };
    let ranks = launch.ranks.map_or("several".into(), |n| n.to_string());
    let error = Error::input(format!("started on {ranks} ranks, but {cause}"));
    Err(match env::var_os(SLURM_TASKS) {
        Some(_) => error.help(format!("{help}; under Slurm, use `srun --ntasks=1`")),
        None => error.help(help),
    })
}

/// Does the work in this process alone.
#[cfg(not(feature = "mpi"))]
pub fn with_communicator(work: impl FnOnce(&Communicator) -> Result) -> Result {
    require_one(
        "this build has no MPI",
        "build with `cargo build --release --features mpi`, or run without mpirun",
    )?;
    work(&Communicator::default())
}

/// Does the work on all ranks, of which only the first prints.
#[cfg(feature = "mpi")]
pub fn with_communicator(work: impl FnOnce(&Communicator) -> Result) -> Result {
    active_flux_toolkit::with_world(|communicator| {
        if communicator.ranks() == 1 {
            require_one(
                "MPI sees only one",
                "use the mpirun of the MPI that this program was built with, or the `srun --mpi` type that it speaks",
            )?;
        } else if !communicator.leads() {
            console::silence();
        }
        // A launcher may end all ranks when the first fails, so the leader speaks before any leaves.
        let outcome = work(communicator).inspect_err(|error| {
            console::report(error);
        });
        console::silence();
        outcome
    })
}

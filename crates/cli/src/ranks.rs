//! The processes that `mpirun` starts.

#[cfg(feature = "mpi")]
mod mpi;

use std::env;

#[cfg(feature = "mpi")]
pub use self::mpi::with_team;
use crate::console;
use crate::error::{Error, Result};

/// Where launchers put the number of ranks and the rank: MPICH and Intel MPI, Open MPI, MVAPICH.
const LAUNCHERS: [[&str; 2]; 3] = [
    ["PMI_SIZE", "PMI_RANK"],
    ["OMPI_COMM_WORLD_SIZE", "OMPI_COMM_WORLD_RANK"],
    ["MV2_COMM_WORLD_SIZE", "MV2_COMM_WORLD_RANK"],
];

/// The number of ranks and this one's rank, if a launcher started several.
fn launched() -> Option<[usize; 2]> {
    LAUNCHERS.iter().find_map(|names| {
        let [ranks, rank] = names.map(|name| env::var(name).ok()?.parse().ok());
        Some([ranks.filter(|&ranks| ranks > 1)?, rank.unwrap_or(0)])
    })
}

/// Lets only the first rank print, from before the arguments are read.
pub fn silence_followers() {
    if launched().is_some_and(|[_, rank]| rank > 0) {
        console::silence();
    }
}

/// Refuses to do the same work on several ranks.
pub fn require_one(cause: &str, help: &str) -> Result {
    match launched() {
        Some([ranks, _]) => {
            Err(Error::input(format!("started on {ranks} ranks, but {cause}")).help(help))
        }
        None => Ok(()),
    }
}

/// Does the work in this process alone.
#[cfg(not(feature = "mpi"))]
pub fn with_team(work: impl FnOnce(&active_flux_case::Team) -> Result) -> Result {
    require_one(
        "this build has no MPI",
        "build with `cargo build --release --features mpi`, or run without mpirun",
    )?;
    work(&active_flux_case::Team::default())
}

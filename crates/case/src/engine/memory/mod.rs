//! Whether a run fits in memory. Systems promise more than they have, so allocating proves nothing.

mod free;
mod needs;

use std::hint::black_box;
use std::path::Path;

use itertools::Itertools;

use self::free::Limit;
use self::needs::Need;
use crate::error::{Error, Result};
use crate::{Case, Communicator, Short};

/// The addresses that glibc reserves for the allocations of a thread, used or not.
const ARENA: f64 = (64 << 20) as f64;

/// The states that a run holds beside its own.
#[derive(Clone, Copy, Default)]
pub(crate) struct Copies {
    /// Whether a frame falls between two steps, which takes a second state for a while.
    pub between_steps: bool,
    /// The frames that stay in memory.
    pub kept: usize,
}

/// Refuses a case that needs more than is free.
pub(crate) fn check(case: &Case, copies: Copies, communicator: &Communicator) -> Result {
    // A thread has its arena from its first allocation on, and then it counts as used.
    rayon::broadcast(|_| drop(black_box(Box::new(0))));
    let free = free::free(Path::new("/"));
    let fits = |shares: &[f64]| {
        let mut needs = needs::of(case, copies.between_steps, shares, communicator);
        needs.push(needs::frames(case, copies.kept));
        let total = needs.iter().map(|need| need.bytes).sum();
        let exceeded = free
            .iter()
            .filter(|(limit, free)| limit.charge(total, communicator) > *free)
            .min_by(|a, b| a.1.total_cmp(&b.1));
        communicator.agree(exceeded.map_or(Ok(()), |&(limit, free)| {
            Err(refusal(case, needs, limit, free, communicator))
        }))
    };
    // Measuring the shapes takes time and a state, so it is done only if they decide.
    let shapes = needs::shapes(case).count();
    let unmeasured = fits(&vec![1.0; shapes]);
    if unmeasured.is_ok() || case.triangles.is_some() || fits(&vec![0.0; shapes]).is_err() {
        return unmeasured;
    }
    fits(&needs::shares_of_shapes(case, communicator)?)
}

impl Limit {
    /// What counts against this limit if each process needs some bytes.
    fn charge(self, bytes: f64, communicator: &Communicator) -> f64 {
        match self {
            Self::Machine | Self::ControlGroup => bytes * communicator.ranks_here() as f64,
            // The thread of the progress bar is yet to start. A small run finds room in its arena.
            Self::AddressSpace => bytes + bytes.min(ARENA),
            Self::Data => bytes,
        }
    }
}

fn refusal(
    case: &Case,
    mut needs: Vec<Need>,
    limit: Limit,
    free: f64,
    communicator: &Communicator,
) -> Error {
    let gigabytes = |bytes: f64| format!("{:.3} GB", Short(bytes / 1e9));
    let total = needs.iter().map(|need| need.bytes).sum();
    let needed = limit.charge(total, communicator);
    needs.retain(|need| need.bytes > 0.05 * total);
    needs.sort_by(|a, b| b.bytes.total_cmp(&a.bytes));
    let parts = needs.iter().map(|need| {
        let bytes = gigabytes(need.bytes * needed / total);
        format!("{bytes} for {}", need.purpose)
    });
    let threads = rayon::current_num_threads();
    let (place, more) = match limit {
        Limit::Machine => ("on this machine", "use more machines".into()),
        Limit::ControlGroup => (
            "in the control group",
            "give the job or the container more memory".into(),
        ),
        Limit::AddressSpace if threads > 1 => (
            "under `ulimit -v`",
            format!(
                "raise that limit, of which each of the {threads} --threads reserves about 0.07 GB"
            ),
        ),
        Limit::AddressSpace => ("under `ulimit -v`", "raise that limit".into()),
        Limit::Data => ("under `ulimit -d`", "raise that limit".into()),
    };
    let cause = format!(
        "needs {} of memory, and {} are free {place}: {}",
        gigabytes(needed),
        gigabytes(free),
        parts.format(", ")
    );
    let ways = needs.iter().filter_map(|need| need.way_out);
    let ways = ways.chain(["use fewer cells", &more]).join(", or ");
    case.size_entry().error(cause).help(ways)
}

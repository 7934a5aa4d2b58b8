//! Whether a run fits in memory. Systems promise more than they have, so allocating proves nothing.

mod free;

use std::hint::black_box;

use active_flux_case::{Case, Format};
use active_flux_formula::text::{Error, Result, Short};
use itertools::Itertools;

use self::free::Limit;
use crate::communicator::Communicator;

pub(crate) const MEGABYTE: f64 = 1e6;
/// For the allocator's waste.
const OVERHEAD: f64 = 1.05;
/// The addresses that glibc reserves for the allocations of a thread, used or not.
const ARENA: f64 = (64 << 20) as f64;

/// The states that a run holds beside its own.
#[derive(Clone, Copy, Default)]
pub struct Copies {
    /// Whether a frame falls between two steps, which takes a second state for a while.
    pub between_steps: bool,
    /// The frames that stay in memory.
    pub kept: usize,
}

/// For each cell: two sums, both results, and the samples of a step.
pub(crate) const PEAKS_PER_CELL: f64 = 40.0;

/// What memory is needed for, and the way to need less if there is one.
type Purpose = (&'static str, Option<&'static str>);

pub(crate) const STATE: Purpose = ("the state", None);
pub(crate) const TRIANGLES: Purpose = ("the triangles", None);
pub(crate) const WORK: Purpose = ("the work of a step", None);
pub(crate) const LAYERS: Purpose = ("the absorbing layers", None);
pub(crate) const FRAMES: Purpose = ("the frames", Some("ask for fewer output times"));
pub(crate) const FRAME_ASIDE: Purpose = (
    "a frame between two steps",
    Some("put the output times on whole steps"),
);
pub(crate) const PEAKS: Purpose = ("the peaks", Some("leave output.peaks out"));
pub(crate) const POINT_SOURCES: Purpose = ("the point sources", Some("use fewer"));
pub(crate) const SHAPES: Purpose = (
    "the shapes of the sources",
    Some("join shapes that have the same signal"),
);
pub(crate) const FOURIER: Purpose = ("the Fourier transform", Some("leave time.method out"));
pub(crate) const PROJECTION: Purpose = ("the projection", Some("leave initial.project out"));
pub(crate) const SETTING_UP_SHAPE: Purpose = ("setting up a shape", None);
const BUFFERS: Purpose = ("buffers and pictures", None);

/// The bytes that one process holds for something at the run's peak.
pub(crate) type Need = (Purpose, f64);

/// How much of the cells the sources' shapes are taken to cover.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Coverage {
    All,
    Nothing,
    Measured,
}

/// Refuses a case whose engine `needs` more than is free.
pub(crate) fn check(
    case: &Case,
    communicator: &Communicator,
    needs: impl Fn(Coverage) -> Result<Vec<Need>>,
) -> Result {
    // A thread has its arena from its first allocation on, and then it counts as used.
    rayon::broadcast(|_| drop(black_box(Box::new(0))));
    let free = free::free();
    let fits = |coverage| {
        let mut needs = needs(coverage)?;
        needs.push((BUFFERS, buffers(case)));
        let total = OVERHEAD * needs.iter().map(|need| need.1).sum::<f64>();
        let charge = |limit: Limit| limit.charge(total, communicator);
        let exceeded = free.iter().filter(|(limit, free)| charge(*limit) > *free);
        communicator.agree(match exceeded.min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some(&(limit, free)) => Err(refusal(case, needs, limit, [charge(limit), free])),
            None => Ok(()),
        })
    };
    // Measuring the shapes takes time and a state, so it is done only if they decide.
    fits(Coverage::All).or_else(|error| match fits(Coverage::Nothing) {
        Ok(()) => fits(Coverage::Measured),
        Err(_) => Err(error),
    })
}

/// What the outputs take. It does not grow with the cells, since files, pictures and exact solutions go piece by piece.
fn buffers(case: &Case) -> f64 {
    let has = |format| case.output.formats.contains(&format);
    let pictures = match has(Format::Png) || has(Format::Gif) {
        true => [12.0, 24.0, 48.0][case.problem.domain.dimension() - 1],
        false => 0.0,
    };
    let threads = rayon::current_num_threads();
    let items = case.sources.len() + case.receivers.len();
    (16.0 + pictures + 6.0 * threads as f64) * MEGABYTE
        + (4000 * items + 200 * case.output.times.len()) as f64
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

fn refusal(case: &Case, mut needs: Vec<Need>, limit: Limit, [needed, free]: [f64; 2]) -> Error {
    let gigabytes = |bytes: f64| format!("{:.3} GB", Short(bytes / 1e9));
    let total: f64 = needs.iter().map(|need| need.1).sum();
    needs.retain(|need| need.1 > 0.05 * total);
    needs.sort_by(|a, b| b.1.total_cmp(&a.1));
    let part =
        |&((name, _), bytes): &Need| format!("{} for {name}", gigabytes(bytes * needed / total));
    let parts = needs.iter().map(part).join(", ");
    let threads = rayon::current_num_threads();
    let with_threads = format!(
        "raise that limit, of which each of the {threads} --threads reserves about 0.07 GB"
    );
    let (place, more) = match limit {
        Limit::Machine => ("on this machine", "use more machines"),
        Limit::ControlGroup => (
            "in the control group",
            "give the job or the container more memory",
        ),
        Limit::AddressSpace if threads > 1 => ("under `ulimit -v`", &*with_threads),
        Limit::AddressSpace => ("under `ulimit -v`", "raise that limit"),
        Limit::Data => ("under `ulimit -d`", "raise that limit"),
    };
    let [needed, free] = [needed, free].map(gigabytes);
    let cause = format!("needs {needed} of memory, and {free} are free {place}: {parts}");
    let ways = needs.iter().filter_map(|((_, way_out), _)| *way_out);
    let ways = ways.chain(["use fewer cells", more]).join(", or ");
    let entry = case.entry(case.problem.domain.size_key());
    entry.error(cause).help(ways)
}

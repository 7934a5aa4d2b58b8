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

/// What memory is needed for.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    State,
    Triangles,
    Work,
    Layers,
    Buffers,
    Frames,
    FrameBetweenSteps,
    Peaks,
    PointSources,
    Shapes,
    Fourier,
    Projection,
    SettingUpShape,
}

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
        needs.push((Purpose::Buffers, buffers(case)));
        let total = OVERHEAD * needs.iter().map(|need| need.1).sum::<f64>();
        let exceeded = free
            .iter()
            .filter(|(limit, free)| limit.charge(total, communicator) > *free);
        communicator.agree(match exceeded.min_by(|a, b| a.1.total_cmp(&b.1)) {
            Some(&(limit, free)) => Err(refusal(
                case,
                needs,
                limit,
                [limit.charge(total, communicator), free],
            )),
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
    let (threads, items) = (
        rayon::current_num_threads(),
        case.sources.len() + case.receivers.len(),
    );
    (16.0 + pictures + 6.0 * threads as f64) * MEGABYTE
        + (4000 * items + 200 * case.output.times.len()) as f64
}

impl Purpose {
    /// In words, with the way to need less.
    fn description(self) -> (&'static str, Option<&'static str>) {
        match self {
            Self::State => ("the state", None),
            Self::Triangles => ("the triangles", None),
            Self::Work => ("the work of a step", None),
            Self::Layers => ("the absorbing layers", None),
            Self::Buffers => ("buffers and pictures", None),
            Self::Frames => ("the frames", Some("ask for fewer output times")),
            Self::FrameBetweenSteps => (
                "a frame between two steps",
                Some("put the output times on whole steps"),
            ),
            Self::Peaks => ("the peaks", Some("leave output.peaks out")),
            Self::PointSources => ("the point sources", Some("use fewer")),
            Self::Shapes => (
                "the shapes of the sources",
                Some("join shapes that have the same signal"),
            ),
            Self::Fourier => ("the Fourier transform", Some("leave time.method out")),
            Self::Projection => ("the projection", Some("leave initial.project out")),
            Self::SettingUpShape => ("setting up a shape", None),
        }
    }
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
    let part = |&(purpose, bytes): &Need| {
        format!(
            "{} for {}",
            gigabytes(bytes * needed / total),
            purpose.description().0
        )
    };
    let parts = needs.iter().map(part);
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
    let ways = needs.iter().filter_map(|need| need.0.description().1);
    let ways = ways.chain(["use fewer cells", &more]).join(", or ");
    case.entry(case.problem.domain.size_key())
        .error(cause)
        .help(ways)
}

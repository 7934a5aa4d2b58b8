//! How fast the solver steps.

use std::time::Instant;

use active_flux::{Boundary, Grid, Scheme, Simd, Solver, SolverBuilder, Source, State, Values};
use rayon::ThreadPool;

use crate::error::Result;
use crate::host::{fits, grid_label, pool, thread_counts, timed};
use crate::machine::{peak_rate, table_cost};

/// Each figure is the best of this many samples, taken in turn with those that it is compared to.
const SAMPLES: usize = 7;
/// The least multiply-adds in one sample.
const SAMPLE_WORK: f64 = 2e9;
/// Above this many cells only the best instruction set is timed, to save time.
const MAX_CELLS_FOR_OTHER_LEVELS: usize = 1 << 20;

pub fn by_size(dimension: usize, sizes: &[usize]) -> Result<()> {
    println!("{dimension}D solver");
    println!("   cells  simd    threads  M cells/s  x table limit  x one thread");
    for &size in sizes {
        let grid = cube(dimension, size)?;
        let (label, cells) = (grid_label(dimension, size), size.pow(dimension as u32));
        for simd in Simd::available().into_iter().rev() {
            let counts = match cells {
                _ if simd == Simd::best() => thread_counts(),
                ..=MAX_CELLS_FOR_OTHER_LEVELS => vec![1],
                _ => continue,
            };
            if !fits(&label, counts.len() as u64 * grid.bytes_needed()) {
                continue;
            }
            let trial = |&threads: &usize| Trial::new(threads, &grid, waves, |b| b.simd(simd));
            let mut trials = counts.iter().map(trial).collect::<Result<Vec<_>>>()?;
            let (limit, rates) = race(&mut trials, table_cost(dimension))?;
            for (threads, rate) in counts.iter().zip(&rates) {
                let (speed, ratio, gain) = (rate / 1e6, rate / limit, rate / rates[0]);
                println!(
                    "  {label:>6}  {simd:6} {threads:8} {speed:10.1} {ratio:14.2} {gain:13.2}"
                );
            }
        }
    }
    Ok(())
}

pub fn by_feature() -> Result<()> {
    println!("Time of a step on one thread, against a periodic grid");
    println!("  scheme      cells  walls  absorbing sides  subnormal tails  a survey");
    let (paper, moments) = (Scheme::default(), Scheme::moments(4)?);
    for (scheme, size) in [(paper, 1024), (paper, 4096), (moments, 1021)] {
        let (periodic, label) = (cube(2, size)?.with_scheme(scheme)?, grid_label(2, size));
        if !fits(&label, 6 * periodic.bytes_needed()) {
            continue;
        }
        let bounded = |side| {
            let along_x = periodic.clone().with_sides(0, side, side)?;
            along_x.with_sides(1, side, side)
        };
        // It underflows at r = 0.84, so a ring of subnormal numbers runs through most rows.
        let pulse = |[x, y, _]: [f64; 3]| Values::pressure((-1000.0 * (x * x + y * y)).exp());
        let line = |count: u32, y: f64| {
            (0..count).map(move |n| [1.9 * f64::from(n) / f64::from(count) - 0.95, y, 0.0])
        };
        let sources = line(100, 0.2).map(|position| Source::point(position, f64::sin));
        let mut survey = Trial::new(1, &periodic, waves, |b| {
            sources.fold(b, SolverBuilder::source)
        })?;
        survey.receivers = line(1000, -0.3).collect();
        let mut trials = [
            Trial::new(1, &periodic, waves, |b| b)?,
            Trial::new(1, &bounded(Boundary::Wall)?, waves, |b| b)?,
            Trial::new(1, &bounded(Boundary::Absorbing)?, waves, |b| b)?,
            Trial::new(1, &periodic, pulse, |b| b)?,
            survey,
        ];
        let (_, rates) = race(&mut trials, table_cost(2))?;
        let [walls, open, tails, survey] = [1, 2, 3, 4].map(|trial| rates[0] / rates[trial]);
        println!("  {scheme:10} {label:>6} {walls:6.2} {open:16.2} {tails:16.2} {survey:9.2}");
    }
    println!("  A survey has 100 point sources, and 1,000 receivers that sample inside each step.");
    Ok(())
}

/// A solver with its own threads.
pub struct Trial {
    pool: ThreadPool,
    solver: Solver,
    receivers: Vec<[f64; 3]>,
    /// The seconds that it took to sample the initial data, and to find the weights.
    pub set_up: [f64; 2],
}

impl Trial {
    pub fn new(
        threads: usize,
        grid: &Grid,
        initial: fn([f64; 3]) -> Values,
        configure: impl FnOnce(SolverBuilder) -> SolverBuilder,
    ) -> Result<Self> {
        let pool = pool(threads)?;
        let (state, sampling) = pool.install(|| timed(|| State::sample(grid, initial)));
        let builder = configure(Solver::builder(state?));
        let (solver, weights) = pool.install(|| timed(|| builder.build()));
        Ok(Self {
            pool,
            solver: solver?,
            receivers: Vec::new(),
            set_up: [sampling, weights],
        })
    }

    /// One sample of the cell updates a second.
    fn rate(&mut self, cost: f64) -> Result<f64> {
        let grid = self.solver.state().grid();
        let cells = grid.cells().iter().product::<usize>() as f64;
        let is_fused = grid.dimension() == 2 && grid.scheme() == Scheme::default();
        let whole_sweeps = if is_fused { 3 } else { 1 };
        let steps = ((SAMPLE_WORK / cost / cells).ceil() as u64).next_multiple_of(whole_sweeps);
        let (solver, receivers, start) = (&mut self.solver, &self.receivers, Instant::now());
        self.pool.install(|| match receivers.is_empty() {
            true => solver.advance(steps),
            false => (0..steps).try_for_each(|_| {
                solver.values_at(&[solver.time() + solver.dt() / 2.0], receivers)?;
                solver.advance(1)
            }),
        })?;
        Ok(cells * steps as f64 / start.elapsed().as_secs_f64())
    }
}

/// The cells a second at the core's peak rate and `cost` multiply-adds a cell, and those of each
/// trial, all measured in turn.
pub fn race(trials: &mut [Trial], cost: f64) -> Result<(f64, Vec<f64>)> {
    let (mut peak, mut rates) = (0.0, vec![0.0_f64; trials.len()]);
    for _ in 0..SAMPLES {
        peak = (0..4).map(|_| peak_rate()).fold(peak, f64::max);
        for (best, trial) in rates.iter_mut().zip(&mut *trials) {
            *best = best.max(trial.rate(cost)?);
        }
    }
    Ok((peak / cost, rates))
}

pub fn cube(dimension: usize, size: usize) -> Result<Grid> {
    let corner = |coordinate: f64| vec![coordinate; dimension];
    Ok(Grid::new(vec![size; dimension], corner(-1.0), corner(1.0))?)
}

/// Data with no zeros, which some processors multiply with less power and so at a higher clock.
pub fn waves([x, y, z]: [f64; 3]) -> Values {
    let bump = |x: f64| (1.0 - x * x) * (x + 0.3);
    Values::new(
        bump(x) * bump(y),
        [bump(y) + bump(z), bump(x), bump(x) - bump(y)],
    )
}

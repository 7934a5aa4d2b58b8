//! Signals that are silent, lose their start, or are too fast for the grid or for the distance.

use std::f64::consts::TAU;

use active_flux::Boundary;
use itertools::Itertools;

use super::damping::Damping;
use super::fault::Fault;
use super::sizes::largest;
use super::spectrum::{PowerSpectrum, mean_square, scattered, within};
use crate::signal::Signal;
use crate::{Case, Short};

const FEWEST_CELLS_PER_WAVE: f64 = 5.0;
/// The share of a signal's energy that may be too fast for the grid.
const TOO_FAST: f64 = 0.25;
/// The share of its amplitude that a sound must keep, and the share that the advice aims at.
const KEPT: [f64; 2] = [0.8, 0.9];

/// What a signal holds between t = 0 and the end.
pub(super) struct Content {
    /// Why it is silent, if it is.
    pub silence: Option<Fault>,
    /// The first time at which it is loud.
    onset: f64,
    /// The share of a file's energy that lies before t = 0.
    early: f64,
    spectrum: Option<PowerSpectrum>,
}

impl Content {
    pub fn of(case: &Case, signal: &Signal) -> Self {
        let (breakpoints, end) = (signal.breakpoints(), case.time.end);
        let size = |time: f64| Some(signal.at(time).abs()).filter(|size| size.is_finite());
        let count = case.steps().saturating_mul(16).min(4096) as usize;
        let heard = scattered(0..count).map(|share| share * end);
        let heard = heard.chain(
            within(&breakpoints, 0.0, end)
                .iter()
                .map(|time| time.next_up()),
        );
        let loudest = |times: &mut dyn Iterator<Item = f64>| largest(times.filter_map(size));
        let peak = loudest(&mut heard.clone());
        let loud = heard.filter(|&time| size(time) > Some(0.1 * peak));
        let anywhere = loudest(&mut breakpoints.iter().copied());

        let span = end.max(32.0 * case.time.dt);
        let bin = crossing_time(case) / 2.0;
        Self {
            silence: (end > 0.0 && (0.0..=1e-6 * anywhere.max(0.0)).contains(&peak))
                .then(|| silence(case, signal, anywhere)),
            onset: loud.fold(end, f64::min),
            early: early_share(signal),
            spectrum: PowerSpectrum::new(&|t| signal.at(t) / peak, &breakpoints, span, bin),
        }
    }

    /// The faults of the sound, for a source at some position.
    pub fn faults(&self, case: &Case, position: [f64; 3]) -> impl Iterator<Item = Fault> {
        let lost = (self.early > 0.01).then(|| Fault {
            kind: "early",
            text: format!(
                "loses the {:.0}% of its signal's energy that lies before t = 0, where the run \
                 starts; add a delay to the file's times",
                100.0 * self.early
            ),
        });
        let damped = self.spectrum.as_ref().and_then(|spectrum| {
            let distance = distance(case, position, case.time.end - self.onset);
            too_fast(case, spectrum).or_else(|| fading(case, spectrum, distance))
        });
        lost.into_iter().chain(damped)
    }
}

fn silence(case: &Case, signal: &Signal, peak: f64) -> Fault {
    let end = Short(case.time.end);
    let text = match signal {
        _ if peak <= 0.0 => format!("its signal is 0 from t = 0 to {end}"),
        Signal::Formula(_) => format!("its signal lies outside the run, from t = 0 to {end}"),
        Signal::Samples(samples) => {
            let [first, last] = [0, samples.rows().len() - 1].map(|row| samples.rows()[row][0]);
            format!(
                "its signal lies outside the run, from t = 0 to {end}, and the file has times from \
                 {} to {}; shift them, set time_scale, or run for longer",
                Short(first),
                Short(last)
            )
        }
    };
    Fault {
        kind: "silent signal",
        text: format!("emits nothing: {text}"),
    }
}

fn early_share(signal: &Signal) -> f64 {
    let Signal::Samples(samples) = signal else {
        return 0.0;
    };
    let (mut early, mut total) = (0.0, 0.0);
    for (&[from, a], &[to, b]) in samples.rows().iter().tuple_windows() {
        total += (to - from) * mean_square(a, b);
        if from < 0.0 {
            early += (to.min(0.0) - from) * mean_square(a, samples.at(to.min(0.0)));
        }
    }
    early / total
}

fn too_fast(case: &Case, spectrum: &PowerSpectrum) -> Option<Fault> {
    let cells = |omega: f64| TAU / (omega * crossing_time(case));
    let fast = 1.0 - spectrum.filtered(|omega| f64::from(cells(omega) >= FEWEST_CELLS_PER_WAVE));
    let typical = match spectrum.median().map(cells) {
        Some(cells) if cells < FEWEST_CELLS_PER_WAVE => {
            format!(", half of it at {:.2} or fewer", Short(cells))
        }
        _ => String::new(),
    };
    (fast > TOO_FAST).then(|| Fault {
        kind: "fast",
        text: format!(
            "has a signal that is too fast for the grid: {:.0}% of its energy is in waves of fewer \
             than {FEWEST_CELLS_PER_WAVE} cells{typical}; use more cells, or a slower signal",
            100.0 * fast
        ),
    })
}

fn fading(case: &Case, spectrum: &PowerSpectrum, distance: f64) -> Option<Fault> {
    let crossing = crossing_time(case);
    let cells = distance / case.medium.wave_speed() / crossing;
    let kept = |finer: f64, longer: f64| {
        let damping = Damping::new(longer * case.time.dt / crossing);
        let gain = |omega: f64| damping.kept(omega * crossing / finer, cells * finer);
        spectrum.filtered(gain).sqrt()
    };
    let now = kept(1.0, 1.0);
    if now >= KEPT[0] {
        return None;
    }
    let finer = (1..100)
        .map(|n| 1.1_f64.powi(n))
        .find(|&finer| kept(finer, 1.0) >= KEPT[1]);
    let grid = finer.map_or("more cells".into(), |finer| {
        let counts = case.grid.cells().iter().map(|&n| (n as f64 * finer).ceil());
        format!("grid.cells = [{}]", counts.format(", "))
    });
    let limit = case.grid.max_cfl();
    let step = match kept(1.0, limit / case.cfl()) >= KEPT[1] {
        true => format!(" or time.cfl = {limit}"),
        false => String::new(),
    };
    Some(Fault {
        kind: "fading",
        text: format!(
            "will fade: over the distance {:.3}, the scheme damps its sound to about {:.0}% of the \
             amplitude; {grid}{step} would keep {:.0}%",
            Short(distance),
            100.0 * now,
            100.0 * KEPT[1]
        ),
    })
}

/// How far the sound goes in some time: to the farthest receiver or corner, if it can then leave.
fn distance(case: &Case, source: [f64; 3], time: f64) -> f64 {
    let (grid, axes) = (&case.grid, 0..case.grid.dimension());
    let travelled = case.medium.wave_speed() * time;
    if !axes
        .clone()
        .any(|axis| grid.sides(axis).contains(&Boundary::Absorbing))
    {
        return travelled;
    }
    let length = |offset: &dyn Fn(usize) -> f64| axes.clone().map(offset).fold(0.0, f64::hypot);
    let receivers = case.receivers.iter();
    let receivers =
        receivers.map(|receiver| length(&|axis| receiver.position[axis] - source[axis]));
    let corner =
        |axis: usize| (source[axis] - grid.lower()[axis]).max(grid.upper()[axis] - source[axis]);
    let farthest = receivers
        .reduce(f64::max)
        .unwrap_or_else(|| length(&corner));
    farthest.min(travelled)
}

/// The time in which a wave crosses the longest side of a cell.
fn crossing_time(case: &Case) -> f64 {
    let spacings = (0..case.grid.dimension()).map(|axis| case.grid.spacing(axis));
    largest(spacings) / case.medium.wave_speed()
}

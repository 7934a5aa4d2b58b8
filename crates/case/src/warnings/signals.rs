//! What a signal holds, and whether it is silent or loses its start.

use active_flux_formula::text::Short;
use itertools::Itertools;

use super::fault::Fault;
use super::radiation::Radiation;
use super::resolution::{Resolution, Sound};
use super::sizes::largest;
use super::spectrum::{PowerSpectrum, mean_square, scattered, within};
use crate::case::Case;
use crate::equation::Variable;
use crate::signal::Signal;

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
    pub fn of(resolution: &Resolution, signal: &Signal) -> Self {
        let case = resolution.case;
        let (breakpoints, end) = (signal.breakpoints(), case.time.end);
        let size = |time: f64| Some(signal.at(time).abs()).filter(|size| size.is_finite());
        let count = case.time.steps.saturating_mul(16).min(4096) as usize;
        let heard = scattered(0..count).map(|share| share * end);
        let just_after = within(&breakpoints, 0.0, end).iter().map(|it| it.next_up());
        let heard = heard.chain(just_after);
        let peak = largest(heard.clone().filter_map(size));
        let loud = heard.filter(|&time| size(time) > Some(0.1 * peak));
        let anywhere = largest(breakpoints.iter().copied().filter_map(size));

        let span = end.max(32.0 * case.time.dt.unwrap_or(0.0));
        let bin = resolution.crossing_time / 2.0;
        Self {
            silence: (end > 0.0 && (0.0..=1e-6 * anywhere.max(0.0)).contains(&peak))
                .then(|| silence(case, signal, anywhere)),
            onset: loud.fold(end, f64::min),
            early: early_share(signal),
            spectrum: PowerSpectrum::new(&|t| signal.at(t) / peak, &breakpoints, span, bin),
        }
    }

    /// The faults of the sound, for a source of a variable at a position. A shape has its largest
    /// second difference over its peak.
    pub fn faults(
        &self,
        resolution: &Resolution,
        source: (Variable, [f64; 3]),
        bend: Option<f64>,
    ) -> impl Iterator<Item = Fault> {
        let lost = (self.early > 0.01).then(|| Fault {
            kind: "early",
            text: format!(
                "loses the {:.0}% of its signal's energy that lies before t = 0, where the run \
                 starts; add a delay to the file's times",
                100.0 * self.early
            ),
        });
        let Resolution { case, speed, .. } = *resolution;
        let spacing = resolution.crossing_time * speed / resolution.scheme.degree() as f64;
        let squared_width = bend.map_or(0.0, |bend| 2.0 * spacing * spacing / bend);
        let travel = [speed, case.time.end - self.onset];
        let sound = self.spectrum.as_ref().map(|spectrum| Sound {
            resolution,
            spectrum,
            radiation: Radiation::new(case, source, squared_width, travel),
        });
        let fault = sound.and_then(|sound| sound.too_fast().or_else(|| sound.fading()));
        lost.into_iter().chain(fault)
    }
}

fn silence(case: &Case, signal: &Signal, peak: f64) -> Fault {
    let end = Short(case.time.end);
    let text = match signal {
        _ if peak <= 0.0 => format!("its signal is 0 from t = 0 to {end}"),
        Signal::Formula(_) | Signal::Function(_) => {
            format!("its signal lies outside the run, from t = 0 to {end}")
        }
        Signal::Samples(samples) => {
            let rows = samples.rows();
            let [first, last] = [0, rows.len() - 1].map(|row| Short(rows[row][0]));
            format!(
                "its signal lies outside the run, from t = 0 to {end}, and the file has times from \
                 {first} to {last}; shift them, set time_scale, or run for longer"
            )
        }
    };
    Fault::new("silent signal", format!("emits nothing: {text}"))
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

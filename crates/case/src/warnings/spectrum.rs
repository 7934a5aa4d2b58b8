//! How a signal's energy is spread over the frequencies.

use std::f64::consts::PI;

use itertools::Itertools;
use rustfft::FftDirection;
use rustfft::num_complex::Complex64;

use super::sizes::largest;

/// The bins that are transformed at a time. A longer run is cut into windows of this many.
const WINDOW: usize = 2048;
/// Of a very long run, this many windows are taken evenly, and as many more at breakpoints.
const WINDOWS: usize = 8;
const SAMPLES_PER_BIN: usize = 4;

/// The shares of the energy at angular frequencies. What they lack of 1 is faster than the bins.
pub(super) struct PowerSpectrum(Vec<(f64, f64)>);

impl PowerSpectrum {
    /// The spectrum from t = 0 to `end`, from the signal's means over bins of some width.
    pub fn new(
        signal: &dyn Fn(f64) -> f64,
        breakpoints: &[f64],
        end: f64,
        bin: f64,
    ) -> Option<Self> {
        let windows = (end / bin / WINDOW as f64).ceil();
        let length = end / windows;
        let bins = ((length / bin).ceil() as usize).next_power_of_two();
        let bin = length / bins as f64;

        let even = (0..WINDOWS).map(|n| (n as f64 * windows / WINDOWS as f64).floor());
        let marked = within(breakpoints, 0.0, end).iter();
        let marked = Vec::from_iter(marked.map(|time| (time / length).floor()).dedup());
        let marked = marked.iter().step_by(marked.len() / WINDOWS + 1).copied();

        let fft = active_flux_periodic::fft(2 * bins, FftDirection::Forward);
        let (mut energies, mut total) = (vec![0.0; bins], 0.0);
        for window in even.chain(marked).sorted_by(f64::total_cmp).dedup() {
            let mut means = Vec::with_capacity(2 * bins);
            for index in 0..bins {
                let start = window * length + index as f64 * bin;
                let [mean, square] = moments(signal, breakpoints, start, bin);
                means.push(Complex64::from(mean));
                total += square;
            }
            // With its mirror image, the window has no jump at its ends.
            means.extend_from_within(..);
            means[bins..].reverse();
            fft.process(&mut means);
            for (energy, wave) in energies.iter_mut().zip(means) {
                *energy += wave.norm_sqr() / (2 * bins) as f64;
            }
        }
        let lines = energies.into_iter().enumerate().map(|(index, energy)| {
            let half_angle = PI * index as f64 / (2 * bins) as f64;
            // A mean over a bin weakens a wave, and the constant part has no conjugate.
            let factor = match index {
                0 => 0.5,
                _ => (half_angle / half_angle.sin()).powi(2),
            };
            (2.0 * half_angle / bin, factor * energy / total)
        });
        total.is_normal().then(|| Self(lines.collect()))
    }

    /// The share of the energy that passes a filter with the given gain in amplitude.
    pub fn filtered(&self, gain: impl Fn(f64) -> f64) -> f64 {
        let lines = self.0.iter().filter(|&&(_, share)| share > 1e-6);
        let passed = lines.map(|&(omega, share)| share * gain(omega).powi(2));
        passed.sum()
    }

    /// The frequencies that add up to a crest, in increasing order, with their amplitudes. `weight`
    /// first scales the energy at each.
    pub fn crest(&self, weight: impl Fn(f64) -> f64) -> Vec<(f64, f64)> {
        let amplitude = |&(omega, share): &(f64, f64)| (omega, (share * weight(omega)).sqrt());
        let mut lines = self.0.iter().map(amplitude).collect_vec();
        // The skirts that the start of a tone gives it add up only at that start.
        let least = 0.05 * largest(lines.iter().map(|line| line.1));
        lines.retain(|line| line.1 > least);
        lines
    }

    /// The frequency below which half of the energy lies, unless that is faster than the bins.
    pub fn median(&self) -> Option<f64> {
        let mut below = 0.0;
        let line = self.0.iter().find(|(_, share)| {
            below += share;
            below >= 0.5
        });
        line.map(|&(omega, _)| omega)
    }
}

/// The means of a signal and of its square, as a broken line through samples and breakpoints.
fn moments(signal: &dyn Fn(f64) -> f64, breakpoints: &[f64], start: f64, width: f64) -> [f64; 2] {
    let mut times = within(breakpoints, start, start + width).to_vec();
    times.extend([start, start + width]);
    let first = (start / width) as usize * SAMPLES_PER_BIN;
    times.extend(scattered(first..first + SAMPLES_PER_BIN).map(|share| start + share * width));
    times.sort_by(f64::total_cmp);
    let samples = times.into_iter().map(|time| (time, signal(time)));
    let (mut mean, mut square) = (0.0, 0.0);
    for ((from, a), (to, b)) in samples.tuple_windows() {
        let share = (to - from) / width;
        mean += share * a.midpoint(b);
        square += share * mean_square(a, b);
    }
    [mean, square]
}

/// The mean of the square of a line from `a` to `b`.
pub(super) fn mean_square(a: f64, b: f64) -> f64 {
    (a * a + a * b + b * b) / 3.0
}

/// Numbers from 0 to 1. Evenly spaced ones could all meet a tone in one phase, and these cannot.
pub(super) fn scattered(indices: std::ops::Range<usize>) -> impl Iterator<Item = f64> + Clone {
    indices.map(|index| (index as f64 * std::f64::consts::GOLDEN_RATIO).fract())
}

pub(super) fn within(times: &[f64], start: f64, end: f64) -> &[f64] {
    let later = &times[times.partition_point(|&time| time < start)..];
    &later[..later.partition_point(|&time| time < end)]
}

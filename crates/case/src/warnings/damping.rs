//! How much a scheme damps a plane wave that travels along an axis.

use std::f64::consts::PI;

use active_flux::Scheme;
use active_flux_periodic::gains;
use itertools::Itertools;
use rustfft::num_complex::Complex64;

/// The steps from the wave number 0 to that of four unknowns a wavelength.
const STEPS: usize = 100;

pub(super) struct Damping {
    degree: usize,
    /// At evenly spaced wave numbers, the rate of decay per cell, to the power 1 / (2 degree). That
    /// is nearly a straight line.
    roots: Vec<f64>,
}

impl Damping {
    pub fn new(scheme: Scheme, courant: f64) -> Self {
        let (degree, mut roots) = (scheme.degree(), vec![0.0]);
        let step = spacing(degree);
        let wave_numbers = (1..=STEPS).map(|index| index as f64 * step).collect_vec();
        // The wave's gain is followed from the long waves on, where it is near 1.
        let (mut gain, mut rate) = (Complex64::ONE, 0.0_f64);
        for gains in gains(scheme, courant, &wave_numbers).unwrap_or_default() {
            let expected = gain * Complex64::cis(-step * courant);
            let distance = |gain: &Complex64| (gain - expected).norm();
            let by_distance = |a: &_, b: &_| distance(a).total_cmp(&distance(b));
            let nearest = gains.into_iter().min_by(by_distance);
            gain = nearest.unwrap_or(expected);
            rate = rate.max((-gain.norm().ln() - 1e-13) / courant);
            roots.push(rate.powf(0.5 / degree as f64));
        }
        Self { degree, roots }
    }

    /// The share of its amplitude that a wave keeps over some cells. Its wave number is per cell.
    pub fn kept(&self, wave_number: f64, cells: f64) -> f64 {
        let place = wave_number / spacing(self.degree);
        let Some([below, above, ..]) = self.roots.get(place as usize..) else {
            return 0.0;
        };
        let root = below + place.fract() * (above - below);
        (-cells * root.powi(2 * self.degree as i32)).exp()
    }
}

fn spacing(degree: usize) -> f64 {
    PI / 2.0 * degree as f64 / STEPS as f64
}

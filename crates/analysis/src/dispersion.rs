//! How a scheme moves and damps travelling waves on square cells, in floating point.

use std::f64::consts::PI;

use active_flux_dense::Complex;
use active_flux_scheme::Equation;

use crate::Spectrum;
use crate::speeds::speeds;

/// What a step does to a wave.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wave {
    /// The wave number times the cell size. At π, a wavelength is two cells.
    pub wave_number: f64,
    /// The speed of the wave's crests, relative to the exact one.
    pub speed: f64,
    /// The factor by which the amplitude changes.
    pub amplification: f64,
}

impl Spectrum {
    /// Follows the fastest wave along `direction`, if any travels, from long waves to those of two cells.
    pub fn dispersion(&self, equation: &Equation, cfl: f64, direction: [f64; 3]) -> Vec<Wave> {
        const SAMPLES: u32 = 200;
        let length = direction.iter().map(|x| x * x).sum::<f64>().sqrt();
        let unit = direction.map(|x| x / length);
        // Of two waves that are equally fast, the one that goes forwards is taken.
        let size = |speed: &f64| speed.abs() + 1e-6 * speed;
        let speeds = speeds(equation, unit).into_iter();
        let fastest = speeds.max_by(|a, b| size(a).total_cmp(&size(b)));
        let Some(exact_speed) = fastest.map(|it| cfl * it).filter(|it| it.abs() > 1e-9) else {
            return Vec::new();
        };

        // Extrapolation tells the wave's eigenvalue from the others, even where their paths cross.
        let step = PI / f64::from(SAMPLES);
        let (mut last, mut slope, mut phase) =
            (Complex::ONE, Complex::new(0.0, -exact_speed * step), 0.0);
        let follow = |sample| {
            let wave_number = f64::from(sample) / f64::from(SAMPLES) * PI;
            let candidates = self
                .eigenvalues(cfl, unit.map(|x| x * wave_number))
                .into_iter();
            let distance = |candidate: &Complex| (candidate - last - slope).norm();
            let next = candidates.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
            phase -= (next * last.conj()).arg();
            (last, slope) = (next, next - last);
            let speed = phase / (exact_speed * wave_number);
            Some(Wave {
                wave_number,
                speed,
                amplification: next.norm(),
            })
        };
        (1..=SAMPLES).filter_map(follow).collect()
    }
}

#[cfg(test)]
mod tests {
    use active_flux_scheme::Builtin;

    use super::*;

    #[test]
    fn the_upwind_scheme_follows_its_closed_form() {
        let spectrum = Spectrum::new(&Builtin::Upwind.derive(2).unwrap());
        let waves = spectrum.dispersion(&Equation::acoustics(2), 0.3, [0.0, 2.0, 0.0]);
        assert_eq!(waves.last().unwrap().wave_number, PI);
        for wave in waves {
            let factor = 0.7 + 0.3 * Complex::cis(-wave.wave_number);
            assert!((wave.amplification - factor.norm()).abs() < 1e-12);
            assert!((wave.speed + factor.arg() / (0.3 * wave.wave_number)).abs() < 1e-12);
        }
    }
}

//! The largest stable CFL number on square cells, by a search in floating point.
//!
//! Each wave number has an onset, the CFL number past which its modes grow. The search looks for
//! the least onset on a grid of wave numbers and on shells of ever longer waves, then walks downhill
//! from the worst of them.

use std::array;
use std::f64::consts::PI;

use active_flux_scheme::{Site, Stencil};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::spectrum::{Phases, Spectrum};
use crate::symmetry::Symmetry;

/// Onsets are located to this distance.
const RESOLUTION: f64 = 2e-5;

/// The CFL numbers that are tried for every wave number, as fractions of the limit.
const FRACTIONS: [f64; 7] = [1.0, 0.9, 0.75, 0.5, 0.3, 0.1, 0.01];

/// How far a scheme is stable. This is computed, not proved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CflLimit {
    /// The largest multiple of 0.001 up to which no mode was seen to grow.
    pub max_cfl: f64,
    /// The wave that grows first. There is none if `max_cfl` is merely where the search ended.
    pub first_to_grow: Option<Phases>,
}

/// Finds the largest CFL number on square cells up to which the spectral radius is at most 1.
pub fn cfl_limit(scheme: &Stencil) -> CflLimit {
    Search::new(scheme).limit()
}

/// The largest spectral radius among the waves that [`cfl_limit`] samples, at each CFL number.
pub fn spectral_radii(scheme: &Stencil, cfl_numbers: &[f64]) -> Vec<f64> {
    let Search {
        spectrum, waves, ..
    } = Search::new(scheme);
    let largest = |&cfl: &f64| {
        waves
            .iter()
            .map(|&phases| spectrum.radius(cfl, phases))
            .fold(0.0, f64::max)
    };
    cfl_numbers.par_iter().map(largest).collect()
}

struct Search {
    spectrum: Spectrum,
    dimension: usize,
    /// A CFL number at which waves outrun the stencil, so that no consistent scheme is stable.
    ceiling: f64,
    waves: Vec<Phases>,
    spacing: f64,
}

/// A wave, and the largest CFL number at which it was seen not to grow.
#[derive(Clone, Copy)]
struct Onset {
    cfl: f64,
    phases: Phases,
}

impl Search {
    fn new(scheme: &Stencil) -> Self {
        let (spectrum, dimension) = (Spectrum::new(scheme), scheme.dimension);
        let symmetry = Symmetry::of(scheme);
        let affordable = |&steps: &i32| {
            let count = (2 * steps as usize).pow(dimension as u32) / symmetry.order(dimension);
            count * spectrum.cost() < 100_000_000
        };
        let steps = [240, 120, 60, 36, 24, 12]
            .into_iter()
            .find(affordable)
            .unwrap_or(8);
        let spacing = PI / f64::from(steps);

        let points = |radius: i32| {
            let all = Site::product(dimension, &(-radius..=radius).collect_vec()).into_iter();
            all.map(|Site(point)| point)
                .filter(|point| symmetry.is_representative(&point[..dimension]))
        };
        let scaled = |point: [i32; 3], unit: f64| point.map(|n| f64::from(n) * unit);
        let radius = [1, 12, 3][dimension - 1];
        let shell = points(radius)
            .filter(|point| point.iter().any(|n| n.abs() == radius))
            .collect_vec();
        let long_waves = iproduct!([0.4, 0.2, 0.1, 0.05, 0.02], shell)
            .map(|(length, point)| scaled(point, length / f64::from(radius)));
        let waves = points(steps)
            .map(|point| scaled(point, spacing))
            .chain(long_waves)
            .collect();

        let sources = scheme.rows.values().flat_map(|row| row.keys());
        let reach = sources.flat_map(|source| source.site.0).map(i32::abs).max();
        let ceiling = f64::from(reach.unwrap_or(0) / 2 + 2);
        Self {
            spectrum,
            dimension,
            ceiling,
            waves,
            spacing,
        }
    }

    fn limit(&self) -> CflLimit {
        let Some(mut least) = self.scan(self.ceiling) else {
            return CflLimit {
                max_cfl: self.ceiling,
                first_to_grow: None,
            };
        };
        // Near the limit, a wave between the sampled ones may grow first.
        let beyond = 1.05 * least.cfl + RESOLUTION;
        let growing = self
            .waves
            .par_iter()
            .map(|&phases| (self.spectrum.growth(beyond, phases), phases));
        let mut growing: Vec<_> = growing.filter(|(growth, _)| growth.is_real()).collect();
        growing.sort_by(|a, b| b.0.amount.total_cmp(&a.0.amount));
        let rivals = growing
            .iter()
            .take(3)
            .map(|&(_, phases)| self.onset(phases, beyond));
        let starts = std::iter::once(least).chain(rivals).collect_vec();
        for found in starts
            .into_par_iter()
            .map(|start| self.descend(start))
            .collect::<Vec<_>>()
        {
            if found.cfl < least.cfl - RESOLUTION {
                least = found;
            }
        }

        // Growth that is still faint at twice the onset is a high power of the CFL number: it has
        // been there from the start, hidden by rounding.
        let later = self.spectrum.growth(2.0 * least.cfl, least.phases);
        let from_the_start = later.is_real() && later.amount < 1e3 * later.noise && least.cfl < 0.1;
        let cfl = if from_the_start {
            0.0
        } else {
            least.cfl + 2.0 * RESOLUTION
        };
        CflLimit {
            max_cfl: (cfl * 1e3).floor() / 1e3,
            first_to_grow: Some(least.phases),
        }
    }

    /// The least onset among the sampled waves, if it is below `ceiling`.
    fn scan(&self, ceiling: f64) -> Option<Onset> {
        let mut least: Option<Onset> = None;
        'lowered: loop {
            let limit = least.map_or(ceiling, |onset| onset.cfl);
            for cfl in FRACTIONS.map(|fraction| fraction * limit) {
                if let Some(onset) = self.least_onset_below(cfl) {
                    least = Some(onset);
                    if onset.cfl > 0.0 && cfl < limit {
                        continue 'lowered;
                    }
                    if onset.cfl == 0.0 {
                        return least;
                    }
                }
            }
            return least;
        }
    }

    fn least_onset_below(&self, cfl: f64) -> Option<Onset> {
        let mut least: Option<Onset> = None;
        for waves in self.waves.chunks(64) {
            let cfl = least.map_or(cfl, |onset| onset.cfl);
            let growing: Vec<_> = waves
                .par_iter()
                .filter(|&&phases| self.grows(cfl, phases))
                .collect();
            for &phases in growing {
                let cfl = least.map_or(cfl, |onset| onset.cfl);
                if cfl > 0.0 && self.grows(cfl, phases) {
                    least = Some(self.onset(phases, cfl));
                }
            }
        }
        least
    }

    /// Moves to neighbouring waves, in ever smaller steps, while that lowers the onset.
    fn descend(&self, mut best: Onset) -> Onset {
        let neighbours = Site::product(self.dimension, &[-1, 0, 1]);
        let mut step = self.spacing / 2.0;
        while step > 0.005 && best.cfl > RESOLUTION {
            let cfl = best.cfl - RESOLUTION;
            let moved = |Site(way): &Site| {
                array::from_fn(|axis| best.phases[axis] + step * f64::from(way[axis]))
            };
            let growths = neighbours
                .iter()
                .map(moved)
                .map(|phases| (self.spectrum.growth(cfl, phases), phases));
            match growths
                .filter(|(growth, _)| growth.is_real())
                .max_by(|a, b| a.0.amount.total_cmp(&b.0.amount))
            {
                Some((_, phases)) => best = self.onset(phases, cfl),
                None => step /= 2.0,
            }
        }
        best
    }

    /// Bisects below a CFL number at which the wave grows.
    fn onset(&self, phases: Phases, mut unstable: f64) -> Onset {
        let mut stable = 0.0;
        while unstable - stable > RESOLUTION {
            let middle = (stable + unstable) / 2.0;
            *(if self.grows(middle, phases) {
                &mut unstable
            } else {
                &mut stable
            }) = middle;
        }
        Onset {
            cfl: stable,
            phases,
        }
    }

    fn grows(&self, cfl: f64, phases: Phases) -> bool {
        self.spectrum.growth(cfl, phases).is_real()
    }
}

#[cfg(test)]
mod tests {
    use active_flux_scheme::{Builtin, file};

    use super::*;

    /// The value comes from a separate implementation of the scheme.
    #[test]
    fn eg2_grows_at_the_known_rate() {
        let radii = spectral_radii(&Builtin::Eg2.derive(2).unwrap(), &[0.27, 0.28]);
        assert!((radii[0] - 1.0).abs() < 1e-12);
        assert!((radii[1] - 1.002_909_442_688).abs() < 1e-12);
    }

    #[test]
    fn a_worst_wave_between_the_sampled_ones_is_found() {
        // The factor is least, 1 − 25ν/4, where the cosine of θx − θy is −1/4.
        let text = "equation = 'advection'\ndimension = 2\n\
                    update.q = 'q + nu_x*(t_x/t_y + t_y/t_x + t_x^2/t_y^2 + t_y^2/t_x^2 - 4)*q'";
        let limit = cfl_limit(&file::parse("text", text).unwrap());
        assert_eq!(limit.max_cfl, 0.32);
    }
}

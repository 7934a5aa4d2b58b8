//! Where growth sets in on square cells, by a search in floating point.
//!
//! From a stable CFL number, each wave number has an onset: the distance past which its modes grow.
//! The search looks for the least onset on a grid of wave numbers and on shells of ever longer
//! waves, then walks downhill from the worst of them.

use std::array;
use std::f64::consts::PI;

use active_flux_scheme::{Site, Stencil};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::spectrum::{Growth, Phases, Spectrum};
use crate::symmetry::Symmetry;

/// The distances that are tried for every wave number, as fractions of the least onset.
const FRACTIONS: [f64; 7] = [1.0, 0.9, 0.75, 0.5, 0.3, 0.1, 0.01];

/// A scheme's spectrum, and the waves at which it is sampled.
pub struct Samples {
    pub spectrum: Spectrum,
    pub waves: Vec<Phases>,
    dimension: usize,
    spacing: f64,
}

impl Samples {
    pub fn new(scheme: &Stencil, symmetry: Symmetry, sweep_cost: usize) -> Self {
        let (spectrum, dimension) = (Spectrum::new(scheme), scheme.dimension);
        let affordable = |&steps: &i32| {
            let count = (2 * steps as usize).pow(dimension as u32) / symmetry.order(dimension);
            count * spectrum.cost() < sweep_cost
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

        Self {
            spectrum,
            waves,
            dimension,
            spacing,
        }
    }

    /// A sampled wave that grows. The `suspect` is tried first.
    pub fn growing_wave(&self, cfl: f64, suspect: Option<Phases>) -> Option<Phases> {
        let grows = |phases: &Phases| self.spectrum.growth(cfl, *phases).is_real();
        (suspect.filter(grows)).or_else(|| self.waves.par_iter().copied().find_first(grows))
    }

    /// A search from the CFL number `origin`, upwards if `sign` is 1 and downwards if it is −1.
    pub fn search(&self, origin: f64, sign: f64) -> Search<'_> {
        Search {
            samples: self,
            origin,
            sign,
            resolution: 2e-5,
            margin: 1.0,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Search<'a> {
    samples: &'a Samples,
    origin: f64,
    sign: f64,
    /// Onsets are located to this distance.
    resolution: f64,
    /// Growth counts if it is so many times what rounding could explain.
    margin: f64,
}

/// A wave, and the largest distance from the origin at which it was seen not to grow.
#[derive(Clone, Copy)]
pub struct Onset {
    pub distance: f64,
    pub phases: Phases,
}

impl Search<'_> {
    /// The least onset in whole thousandths, and its wave, if it is below `ceiling`.
    pub fn least_onset(&self, ceiling: f64) -> Option<(i64, Onset)> {
        let first = self.scan(ceiling)?;
        // Near the limit, a wave between the sampled ones may grow first.
        let beyond = 1.05 * first.distance + self.resolution;
        let waves = self.samples.waves.par_iter();
        let mut growing: Vec<_> = waves
            .filter_map(|&wave| self.growing(beyond, wave))
            .collect();
        growing.sort_by(|a, b| b.0.total_cmp(&a.0));
        let rivals = growing
            .iter()
            .take(3)
            .map(|&(_, wave)| self.onset(wave, beyond));
        let starts = std::iter::once(first).chain(rivals).collect_vec();
        let descend = |start| {
            let found = self.descend(start, self.samples.spacing / 2.0, 0.005);
            (self.rounded_down(found), found)
        };
        let found: Vec<_> = starts.into_par_iter().map(descend).collect();
        found.into_iter().reduce(|least, next| {
            let is_lower = next.1.distance < least.1.distance - self.resolution;
            if next.0 < least.0 || (next.0 == least.0 && is_lower) {
                next
            } else {
                least
            }
        })
    }

    /// Whether growth was there from the origin, hidden by rounding. It then follows a power of the
    /// distance, while after a true onset it rises far more steeply at first.
    pub fn is_from_the_start(&self, Onset { distance, phases }: Onset) -> bool {
        let [a, b, c] = [1.0, 1.25, 1.5625]
            .map(|factor| self.growth(factor * (distance + self.resolution), phases));
        a.is_real() && a.amount < 10.0 * a.noise && b.amount.powi(2) < 1.25 * a.amount * c.amount
    }

    /// Many limits are whole thousandths, so one that is close to such a number gets a closer look.
    fn rounded_down(&self, onset: Onset) -> i64 {
        let thousandths = |search: &Self, distance: f64| {
            ((distance + 2.0 * search.resolution) * 1e3).floor() as i64
        };
        // Eigenvalues often meet at the limit, which magnifies rounding this close to it.
        let fine = Self {
            resolution: 1e-8,
            margin: 1e3,
            ..*self
        };
        let (rounded, doubt) = (thousandths(self, onset.distance), 2e-4);
        if rounded == thousandths(self, onset.distance - doubt)
            || !fine.grows(onset.distance + doubt, onset.phases)
        {
            return rounded;
        }
        let start = fine.onset(onset.phases, onset.distance + doubt);
        rounded.min(thousandths(
            &fine,
            fine.descend(start, 0.005, 5e-5).distance,
        ))
    }

    /// The least onset among the sampled waves, if it is below `ceiling`.
    fn scan(&self, ceiling: f64) -> Option<Onset> {
        let mut least: Option<Onset> = None;
        'lowered: loop {
            let limit = least.map_or(ceiling, |onset| onset.distance);
            for distance in FRACTIONS.map(|fraction| fraction * limit) {
                if let Some(onset) = self.least_onset_below(distance) {
                    least = Some(onset);
                    if onset.distance == 0.0 {
                        return least;
                    } else if distance < limit {
                        continue 'lowered;
                    }
                }
            }
            return least;
        }
    }

    fn least_onset_below(&self, distance: f64) -> Option<Onset> {
        let mut least: Option<Onset> = None;
        for waves in self.samples.waves.chunks(64) {
            let distance = least.map_or(distance, |onset| onset.distance);
            let growing: Vec<_> = waves
                .par_iter()
                .filter(|&&phases| self.grows(distance, phases))
                .collect();
            for &phases in growing {
                let distance = least.map_or(distance, |onset| onset.distance);
                if distance > 0.0 && self.grows(distance, phases) {
                    least = Some(self.onset(phases, distance));
                }
            }
        }
        least
    }

    /// Moves to neighbouring waves, in ever smaller steps, while that lowers the onset.
    fn descend(&self, mut best: Onset, mut step: f64, least_step: f64) -> Onset {
        let neighbours = Site::product(self.samples.dimension, &[-1, 0, 1]);
        // Long waves may grow in a narrow wedge of directions, which takes finer steps to follow.
        let length = |it: Onset| it.phases.map(f64::abs).into_iter().fold(0.05, f64::max);
        while step > least_step * length(best).min(1.0) && best.distance > self.resolution {
            let distance = best.distance - self.resolution;
            let moved = |Site(way): &Site| {
                array::from_fn(|axis| best.phases[axis] + step * f64::from(way[axis]))
            };
            let waves = neighbours
                .iter()
                .map(moved)
                .chain([best.phases.map(|x| 0.7 * x)]);
            let growing = waves.filter_map(|phases| self.growing(distance, phases));
            match growing.max_by(|a, b| a.0.total_cmp(&b.0)) {
                Some((_, phases)) => best = self.onset(phases, distance),
                None => step /= 2.0,
            }
        }
        best
    }

    /// Bisects below a distance at which the wave grows.
    fn onset(&self, phases: Phases, mut unstable: f64) -> Onset {
        let mut stable = 0.0;
        while unstable - stable > self.resolution {
            let middle = (stable + unstable) / 2.0;
            match self.grows(middle, phases) {
                true => unstable = middle,
                false => stable = middle,
            }
        }
        Onset {
            distance: stable,
            phases,
        }
    }

    fn grows(&self, distance: f64, phases: Phases) -> bool {
        self.growing(distance, phases).is_some()
    }

    /// The wave with its growth, if that counts.
    fn growing(&self, distance: f64, phases: Phases) -> Option<(f64, Phases)> {
        let Growth { amount, noise } = self.growth(distance, phases);
        (amount > self.margin * noise).then_some((amount, phases))
    }

    fn growth(&self, distance: f64, phases: Phases) -> Growth {
        let cfl = self.origin + self.sign * distance;
        self.samples.spectrum.growth(cfl, phases)
    }
}

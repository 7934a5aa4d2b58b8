//! The stable CFL numbers on square cells, in whole thousandths of a power of ten that suits the
//! equation's speed.
//!
//! A search in floating point proposes each range, and exact arithmetic along lines of wave numbers
//! may then shorten it.

use active_flux_exact::{Poly, Rational, Var, ratio};
use active_flux_scheme::Stencil;
use itertools::Itertools;
use num_traits::{ToPrimitive, Zero};
use rayon::prelude::*;

use crate::lines::Lines;
use crate::onset::Samples;
use crate::spectrum::{NotConverged, Phases};
use crate::speeds::fastest_speed;
use crate::symmetry::Symmetry;

/// Later ranges are looked for at the multiples of so many thousandths.
const STRIDE: i64 = 10;
/// The [cost](crate::Spectrum::cost) of all waves on the grid that is searched.
const SWEEP_COST: usize = 100_000_000;

/// How far a scheme is stable. This is computed, not proved.
#[derive(Clone, Debug, PartialEq)]
pub struct CflLimit {
    /// The largest number with these [`Self::decimals`] up to which no mode was seen to grow.
    pub max_cfl: f64,
    /// The wave that grows first. There is none if `max_cfl` is merely where the search ended.
    pub first_to_grow: Option<Phases>,
    /// The ends of each range in which no mode was seen to grow, rounded inwards, in ascending order.
    pub stable_ranges: Vec<[f64; 2]>,
    /// Whether the scheme was small enough for the exact check of whole lines of wave numbers.
    pub checked_exactly: bool,
    /// The decimal places of these numbers: 3 if the equation's speed is near 1, 4 near 10, and so on.
    pub decimals: i32,
}

impl CflLimit {
    /// The limit, with all its decimals.
    pub fn in_digits(&self) -> String {
        format!("{:.*}", self.decimals.max(0) as usize, self.max_cfl)
    }

    /// The unit of time in which the fastest wave has a speed near 1.
    pub fn unit(&self) -> f64 {
        10f64.powi(3 - self.decimals)
    }

    /// The stable ranges in words, such as "from 1.000 to 2.000", if there are any.
    pub fn ranges_in_words(&self) -> Option<String> {
        let places = self.decimals.max(0) as usize;
        let words = |&[low, high]: &[f64; 2]| match low {
            0.0 => format!("up to {high:.places$}"),
            _ if low == high => format!("at {low:.places$}"),
            _ => format!("from {low:.places$} to {high:.places$}"),
        };
        let ranges = &self.stable_ranges;
        (!ranges.is_empty()).then(|| ranges.iter().map(words).join(" and "))
    }
}

/// Finds the CFL numbers on square cells at which the spectral radius is at most 1.
pub fn cfl_limit(scheme: &Stencil) -> Result<CflLimit, NotConverged> {
    Stability::new(scheme, SWEEP_COST).limit()
}

/// The [`CflLimit::max_cfl`] alone, from fewer waves.
pub(crate) fn first_limit(scheme: &Stencil) -> Result<f64, NotConverged> {
    let stability = Stability::new(scheme, SWEEP_COST / 20);
    let limit = stability.cfl(stability.end(0, stability.ceiling).stable);
    stability.samples.spectrum.unless_failed(limit)
}

/// If the scheme is unstable at these Courant numbers, its limit on cells of their shape.
pub fn exceeded_limit(
    scheme: &Stencil,
    courant: &[Rational],
) -> Result<Option<CflLimit>, NotConverged> {
    let Some(largest) = courant.iter().max().filter(|cfl| !cfl.is_zero()) else {
        return Ok(None);
    };
    let shape = courant.iter().map(|nu| Poly::from(nu / largest) * Var::Nu);
    let stability = Stability::new(&scheme.at_courant(&shape.collect_vec()), SWEEP_COST);
    let limit = stability.limit()?;
    let cfl = largest.to_f64().unwrap_or(f64::INFINITY);
    let ranges = &limit.stable_ranges;
    // The ranges are rounded inwards, so a number outside them need not be unstable.
    let is_outside = ranges.iter().all(|&[low, high]| cfl < low || cfl > high);
    let cfl = cfl / limit.unit();
    let largest = largest * ratio(10, 1).pow(stability.decades);
    let Stability { samples, lines, .. } = &stability;
    let is_seen = || samples.growing_wave(cfl, limit.first_to_grow).is_some();
    let is_unstable = lines.growing_wave(&largest).is_some()
        || (is_outside && (is_seen() || (ranges.is_empty() && cfl >= 1e-3)));
    samples.spectrum.unless_failed(is_unstable.then_some(limit))
}

/// The largest spectral radius among the waves that [`cfl_limit`] samples, at each CFL number.
pub fn spectral_radii(scheme: &Stencil, cfl_numbers: &[f64]) -> Result<Vec<f64>, NotConverged> {
    let samples = Samples::new(scheme, Symmetry::of(scheme), SWEEP_COST);
    let (spectrum, waves) = (&samples.spectrum, &samples.waves);
    let largest = |&cfl: &f64| {
        let radii = waves.iter().map(|&wave| spectrum.radius(cfl, wave));
        radii.fold(0.0, f64::max)
    };
    spectrum.unless_failed(cfl_numbers.par_iter().map(largest).collect())
}

/// The two ways to find growth. Integers count thousandths of the CFL number.
struct Stability {
    samples: Samples,
    lines: Lines,
    /// Here waves outrun the stencil, so that no consistent scheme is stable.
    ceiling: i64,
    /// All of these see a scheme whose speeds are smaller by this power of ten.
    decades: i32,
}

/// One end of a stable range.
struct End {
    stable: i64,
    /// No other range is sought before this, because growth could hide in rounding there.
    passed: i64,
    growing: Option<Phases>,
}

impl Stability {
    fn new(scheme: &Stencil, sweep_cost: usize) -> Self {
        let speed = fastest_speed(&scheme.equation);
        let decades = speed.log10().round().clamp(-200.0, 200.0) as i32;
        let slowed = (decades != 0).then(|| {
            let factor = ratio(1, 10).pow(decades);
            let slower = |nu: Var| (nu, Poly::from(nu) * &factor);
            let courant = [Var::Nu, Var::NuX, Var::NuY, Var::NuZ].map(slower);
            let mut scheme = scheme.map_weights(|it| it.substitute_all(courant.clone()));
            for matrix in &mut scheme.equation.matrices {
                *matrix = matrix.map(|entry| entry * &factor);
            }
            scheme
        });
        let scheme = slowed.as_ref().unwrap_or(scheme);
        let speed = speed / 10f64.powi(decades);
        let symmetry = Symmetry::of(scheme);
        let sites = scheme.terms().flat_map(|term| term.source.site.0);
        let reach = sites.map(i32::abs).max();
        Self {
            samples: Samples::new(scheme, symmetry, sweep_cost),
            lines: Lines::new(scheme, symmetry),
            ceiling: (1e3 * f64::from(reach.unwrap_or(0) / 2 + 2) / speed.max(0.3)).round() as i64,
            decades,
        }
    }

    fn limit(&self) -> Result<CflLimit, NotConverged> {
        let first = self.end(0, self.ceiling);
        let mut ranges = Vec::from_iter((first.stable > 0).then_some([0, first.stable]));
        let (mut passed, mut suspect) = (first.passed, first.growing);
        for seed in (1..=self.ceiling / STRIDE).map(|n| n * STRIDE) {
            if seed <= passed + 1 {
                continue;
            }
            let growing = self.samples.growing_wave(float(seed), suspect);
            suspect = growing.or(suspect);
            if growing.is_none() && self.lines.growing_wave(&ratio(seed, 1000)).is_none() {
                // The seed may lie at the very edge, so the lower end is sought from the middle.
                let high = self.end(seed, self.ceiling);
                let low = self.end(seed.midpoint(high.stable), passed + 1);
                ranges.push([low.stable, high.stable]);
                passed = high.passed;
            }
        }
        let float = |count| self.cfl(count);
        self.samples.spectrum.unless_failed(CflLimit {
            decimals: 3 + self.decades,
            max_cfl: float(first.stable),
            first_to_grow: first.growing,
            stable_ranges: ranges.into_iter().map(|ends| ends.map(float)).collect(),
            checked_exactly: self.lines.complete,
        })
    }

    /// The CFL number of so many thousandths, for the scheme's own speeds.
    fn cfl(&self, count: i64) -> f64 {
        let exact = ratio(count, 1000) * ratio(1, 10).pow(self.decades);
        exact.to_f64().unwrap_or_default()
    }

    /// Where stability ends on the way from `origin` to `goal`.
    fn end(&self, origin: i64, goal: i64) -> End {
        let (sign, room) = ((goal - origin).signum(), (goal - origin).abs());
        let search = self.samples.search(float(origin), sign as f64);
        let onset = search.least_onset(float(room));
        let seen = onset.map_or(room, |(distance, _)| distance.min(room));
        let exact = self.exact_onset(origin, sign, seen);
        let is_settled = exact.is_some() && self.lines.complete;
        let (distance, growing) = match (exact, onset) {
            (Some((distance, wave)), _) => (distance, Some(wave)),
            (_, Some((_, it))) if origin == 0 && search.is_from_the_start(it) => {
                (0, Some(it.phases))
            }
            _ => (seen, onset.map(|(_, it)| it.phases)),
        };
        End {
            stable: origin + sign * distance,
            passed: origin + sign * if is_settled { distance } else { seen },
            growing,
        }
    }

    /// The last distance before a wave on one of the lines grows, if one does within `room`.
    fn exact_onset(&self, origin: i64, sign: i64, room: i64) -> Option<(i64, Phases)> {
        if origin == 0
            && room > 0
            && let Some(wave) = self.lines.growing_wave(&ratio(1, 1 << 20))
        {
            return Some((0, wave));
        }
        let probe = |distance: i64| {
            let cfl = ratio(origin + sign * distance, 1000);
            Some((distance, self.lines.growing_wave(&cfl)?))
        };
        let marks = [0, 1, 5, 9, 10].map(|tenths| room * tenths / 10);
        let mut stretches = marks.into_iter().dedup().tuple_windows();
        let (mut stable, mut growing) = stretches.find_map(|(a, b)| Some((a, probe(b)?)))?;
        while growing.0 - stable > 1 {
            let middle = stable.midpoint(growing.0);
            match probe(middle) {
                Some(earlier) => growing = earlier,
                None => stable = middle,
            }
        }
        Some((stable, growing.1))
    }
}

fn float(thousandths: i64) -> f64 {
    thousandths as f64 / 1e3
}

#[cfg(test)]
mod tests {
    use active_flux_scheme::{Builtin, file};

    use super::*;

    #[test]
    fn eg2_grows_at_its_recorded_rate() {
        let radii = spectral_radii(&Builtin::Eg2.derive(2).unwrap(), &[0.27, 0.28]).unwrap();
        assert!((radii[0] - 1.0).abs() < 1e-12);
        assert!((radii[1] - 1.002_909_442_688).abs() < 1e-12);
    }

    #[test]
    fn a_worst_wave_between_the_sampled_ones_is_found() {
        // The factor is least, 1 − 25ν/4, where the cosine of θx − θy is −1/4.
        let text = "equation = 'advection'\ndimension = 2\n\
                    update.q = 'q + nu_x*(t_x/t_y + t_y/t_x + t_x^2/t_y^2 + t_y^2/t_x^2 - 4)*q'";
        let limit = cfl_limit(&file::parse("text", text, &[]).unwrap()).unwrap();
        assert_eq!(limit.max_cfl, 0.32);
    }
}

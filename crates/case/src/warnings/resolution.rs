//! Sound that is too fast for the grid or for the distance, and what would do.

use std::f64::consts::TAU;

use active_flux::{Medium, Scheme};
use active_flux_element::Element;
use active_flux_formula::text::{Result, Short};
use itertools::Itertools;

use super::damping::Damping;
use super::fault::Fault;
use super::radiation::Radiation;
use super::spectrum::PowerSpectrum;
use crate::case::Case;

/// Along an axis. The paper's scheme has two to a cell.
const FEWEST_UNKNOWNS_PER_WAVE: f64 = 10.0;
/// The share of a signal's energy that may be too fast for the grid.
const TOO_FAST: f64 = 0.25;
/// A crest that needs waves of fewer cells than this is taken for that of a jump.
const JUMP_CELLS: f64 = 1.5;
/// The share of its amplitude that a sound must keep, and the share that the advice aims at.
const KEPT: [f64; 2] = [0.8, 0.9];

/// What a case's cells and scheme do to sound, and what other schemes would.
pub(super) struct Resolution<'a> {
    pub case: &'a Case,
    pub scheme: Scheme,
    pub speed: f64,
    /// The time in which a wave crosses the longest side of a cell.
    pub crossing_time: f64,
    /// The damping of its own step.
    own: Damping,
    /// The largest CFL number, with its damping.
    longest: Option<(f64, Damping)>,
    /// The higher moment schemes, with that of their default step.
    moments: Vec<(Scheme, Damping)>,
}

/// The sound of one source.
pub(super) struct Sound<'a> {
    pub resolution: &'a Resolution<'a>,
    pub spectrum: &'a PowerSpectrum,
    pub radiation: Radiation,
}

impl<'a> Resolution<'a> {
    pub fn of(case: &'a Case, medium: &Medium) -> Result<Self> {
        let (domain, scheme) = (&case.problem.domain, case.problem.method.unknowns());
        let ([shortest, widest], speed) = (domain.spacings(), medium.wave_speed());
        // At CFL 1 a wave along an axis is only shifted, but any other is damped as before.
        let limit: f64 = if domain.dimension() == 1 { 1.0 } else { 0.9 };
        let at = |scheme, cfl: f64| Damping::new(scheme, cfl.min(limit) * shortest / widest);
        // Triangles damp about as the paper's scheme does, and have no other to offer.
        let (is_grid, max_cfl) = (domain.triangles().is_none(), case.problem.cfl_limit()?.max);
        let moments = Element::DEGREES.filter_map(|degree| Scheme::moments(degree).ok());
        let higher = moments.filter(|other| is_grid && other.degree() > scheme.degree());
        Ok(Self {
            case,
            scheme,
            speed,
            crossing_time: widest / speed,
            own: at(scheme, case.time.cfl * domain.cfl_length() / shortest),
            longest: (is_grid && max_cfl <= limit).then(|| (max_cfl, at(scheme, max_cfl))),
            moments: higher.map(|scheme| (scheme, at(scheme, 0.9))).collect(),
        })
    }
}

impl Sound<'_> {
    pub fn too_fast(&self) -> Option<Fault> {
        let fewest = FEWEST_UNKNOWNS_PER_WAVE / self.resolution.scheme.degree() as f64;
        let fast = self.fast(self.resolution.scheme, 1.0);
        let median = self.spectrum.median().map(|it| self.cells_per_wave(it));
        let typical = match median.filter(|&cells| cells < fewest) {
            Some(cells) => format!(", half of it at {:.2} or fewer", Short(cells)),
            None => String::new(),
        };
        (fast > TOO_FAST).then(|| Fault {
            kind: "fast",
            text: format!(
                "has a signal that is too fast for the grid: {:.0}% of its energy is in waves of fewer \
                 than {:.2} cells{typical}; {}",
                100.0 * fast,
                Short(fewest),
                self.advice().unwrap_or("use more cells, or a slower signal".into())
            ),
        })
    }

    pub fn fading(&self) -> Option<Fault> {
        let now = self.kept(self.resolution.scheme, &self.resolution.own, 1.0);
        (now < KEPT[0]).then(|| Fault {
            kind: "fading",
            text: format!(
                "will fade: over the distance {:.3}, the scheme damps its sound to about {:.0}% of the \
                 amplitude; {}",
                Short(self.radiation.distance),
                100.0 * now,
                self.advice().unwrap_or("use more cells".into())
            ),
        })
    }

    /// The cells that the case's scheme would need, and the lowest higher degree that needs no more
    /// than it has, or else the highest.
    fn advice(&self) -> Option<String> {
        let now = self.resolution;
        let suffices = |scheme: Scheme, damping: &Damping, finer: f64| {
            self.fast(scheme, finer) <= TOO_FAST && self.kept(scheme, damping, finer) >= KEPT[1]
        };
        let needed = |scheme: Scheme, damping: &Damping| {
            let mut factors = (0..100).map(|n| 1.1_f64.powi(n));
            factors.find(|&finer| suffices(scheme, damping, finer))
        };
        let cells = |finer: f64| match now.case.problem.domain.cartesian() {
            Some(it) => {
                let counts = it.geometry.cells().iter();
                let counts = counts.map(|&cells| (cells as f64 * finer).ceil());
                format!("grid.cells = [{}]", counts.format(", "))
            }
            None => format!("a mesh {:.2} times as fine", Short(finer)),
        };
        let mut advice = cells(needed(now.scheme, &now.own)?);
        if let Some((cfl, damping)) = &now.longest
            && suffices(now.scheme, damping, 1.0)
        {
            advice += &format!(" or time.cfl = {cfl}");
        }
        advice += &format!(" would keep {:.0}%", 100.0 * KEPT[1]);
        let higher = now.moments.iter();
        let higher = higher.filter_map(|(scheme, it)| Some((scheme, needed(*scheme, it)?)));
        if let Some((scheme, finer)) = higher.min_by(|a, b| a.1.total_cmp(&b.1)) {
            let grid = match finer > 1.0 {
                true => format!("with {}", cells(finer)),
                false => "on these cells".into(),
            };
            advice += &format!(", and so would scheme = \"{scheme}\" {grid}");
        }
        Some(advice)
    }

    fn cells_per_wave(&self, omega: f64) -> f64 {
        TAU / (omega * self.resolution.crossing_time)
    }

    /// The share of the energy that is too fast, if the cells are some times finer.
    fn fast(&self, scheme: Scheme, finer: f64) -> f64 {
        1.0 - (self.spectrum).filtered(|omega| f64::from(self.is_resolved(omega, scheme, finer)))
    }

    fn is_resolved(&self, omega: f64, scheme: Scheme, finer: f64) -> bool {
        finer * scheme.degree() as f64 * self.cells_per_wave(omega) >= FEWEST_UNKNOWNS_PER_WAVE
    }

    /// The share of its amplitude that the sound keeps on its way, if the cells are some times finer.
    ///
    /// A signal that jumps radiates a crest of no finite height, which no grid could keep. So its
    /// waves that are too fast count only by their share of the signal.
    fn kept(&self, scheme: Scheme, damping: &Damping, finer: f64) -> f64 {
        let crossing = self.resolution.crossing_time / finer;
        let cells = self.radiation.distance / self.resolution.speed / crossing;
        let gain = |omega: f64| damping.kept(omega * crossing, cells);
        let lines = self.spectrum.crest(|omega| self.radiation.weight(omega));
        let fastest = lines.last().map(|&(omega, _)| omega);
        let jumps = fastest.is_some_and(|omega| self.cells_per_wave(omega) < JUMP_CELLS);
        let counts = |omega: f64| !jumps || self.is_resolved(omega, scheme, finer);
        let lines = lines.into_iter().filter(|&(omega, _)| counts(omega));
        let [kept, all] = lines.fold([0.0; 2], |[kept, all], (omega, amplitude)| {
            [kept + amplitude * gain(omega), all + amplitude]
        });
        let crest = if all > 0.0 { kept / all } else { 1.0 };
        let gain = |omega: f64| if counts(omega) { crest } else { gain(omega) };
        self.spectrum.filtered(gain).sqrt()
    }
}

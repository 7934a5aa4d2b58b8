//! The pictures of a report, as PNG files.

use std::f64::consts::PI;

use active_flux_analysis::{Spectrum, Wave, spectral_radii, stable_region};
use active_flux_exact::Poly;
use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series};
use active_flux_scheme::Element;
use itertools::{Itertools, iproduct};

use super::Analysis;
use crate::{Error, Result};

/// The directions that are drawn, by dimension.
const DIRECTIONS: [&[(&str, [f64; 3])]; 3] = [
    &[("along x", [1.0, 0.0, 0.0])],
    &[
        ("along x", [1.0, 0.0, 0.0]),
        ("along (2, 1)", [2.0, 1.0, 0.0]),
        ("along (1, 1)", [1.0, 1.0, 0.0]),
        ("along y", [0.0, 1.0, 0.0]),
    ],
    &[
        ("along x", [1.0, 0.0, 0.0]),
        ("along (1, 1, 0)", [1.0, 1.0, 0.0]),
        ("along (1, 1, 1)", [1.0, 1.0, 1.0]),
        ("along z", [0.0, 0.0, 1.0]),
    ],
];

impl Analysis {
    pub(super) fn dispersion_plot(&self) -> Result<Vec<u8>> {
        self.wave_plot("Dispersion", "speed / exact speed", |wave| wave.speed)
    }

    pub(super) fn dissipation_plot(&self) -> Result<Vec<u8>> {
        self.wave_plot("Dissipation", "amplitude after one step", |wave| {
            wave.amplification
        })
    }

    pub(super) fn stability_plot(&self) -> Result<Vec<u8>> {
        let limit = self.report.stability.max_cfl;
        let end = self.past_the_limit();
        let cfl_numbers = (0..=50).map(|n| end * f64::from(n) / 50.0).collect_vec();
        let radii = spectral_radii(&self.scheme, &cfl_numbers).map_err(Error::failed)?;
        let radii = radii.into_iter().map(without_round_off);
        let finite = radii.clone().filter(|it| it.is_finite());
        let highest = finite.fold(1.0, f64::max);
        let curve = cfl_numbers.into_iter().zip(radii).map(<[f64; 2]>::from);
        let upright = Series::line([[limit, 1.0], [limit, highest]]).reference();
        let [x, y] = ["CFL number", "largest spectral radius"].map(Axis::linear);
        let chart = Chart::new(x, y)
            .title("Stability on square cells")
            .series(Series::line(curve).label("over all wave numbers"))
            .series(upright.label(format!("limit {}", self.report.stability.in_digits())));
        picture(chart)
    }

    /// Where there is one Courant number, the plane has the wave number as its other axis.
    pub(super) fn region_plot(&self) -> Result<Vec<u8>> {
        let (scheme, end) = (&self.scheme, self.past_the_limit());
        if scheme.dimension == 1 || scheme.element == Element::Triangles {
            return self.growth_map(end);
        }
        let boundary = stable_region(scheme, 2.4 * end).map_err(Error::failed)?;
        let courant = boundary.as_flattened().iter().copied();
        let top = 1.1 * courant.fold(end / 1.25, f64::max);
        let vertical = match scheme.dimension {
            3 => "nu_y = nu_z",
            _ => "nu_y",
        };
        let limit = self.report.stability.max_cfl;
        let [x, y] = ["nu_x", vertical].map(|name| Axis::linear(name).range(0.0, top));
        let chart = Chart::new(x, y)
            .title("Stable Courant numbers, from a coarse search")
            .equal_scales()
            .series(Series::line(boundary).label("stable from the origin up to here"))
            .series(Series::scatter([[limit; 2]]).label("limit on square cells"));
        picture(chart)
    }

    fn growth_map(&self, end: f64) -> Result<Vec<u8>> {
        let spectrum = Spectrum::new(&self.scheme);
        let count = (3_000_000_000 / spectrum.cost()).isqrt().clamp(20, 300);
        let place = |n: usize| (n as f64 + 0.5) / count as f64;
        let growth = |(i, j)| spectrum.radius(end * place(j), [PI * place(i); 3]) - 1.0;
        // The root shows faint growth.
        let shade = |it: f64| without_round_off(it.min(1.0)).abs().powf(0.25).copysign(it);
        let values = iproduct!(0..count, 0..count).map(growth).map(shade);
        let values = spectrum.unless_failed(values.collect());
        let map = Map::new([count; 2], values.map_err(Error::failed)?);
        let map = map.domain([0.0; 2], [PI, end]).stretched().signed();
        let along = match self.scheme.dimension {
            1 => "k dx",
            _ => "k_x dx = k_y dy",
        };
        let title = "Growth (red) and damping (blue) in a step, to the power 1/4";
        picture(map.axes(along, "CFL number").title(title))
    }

    /// A CFL number a little past the stable ones.
    fn past_the_limit(&self) -> f64 {
        let limit = &self.report.stability;
        limit
            .stable_ranges
            .last()
            .map_or(0.5 * limit.unit(), |[_, high]| 1.25 * high)
    }

    fn wave_plot(&self, title: &str, label: &str, value: fn(&Wave) -> f64) -> Result<Vec<u8>> {
        let cfl = Poly::from(self.report.stability.working_cfl());
        let cfl = cfl.to_f64().expect("a number");
        let spectrum = Spectrum::new(&self.scheme);
        let mut chart = Chart::new(Axis::linear("|k| dx").range(0.0, PI), Axis::linear(label))
            .title(format!("{title} at CFL {cfl} on square cells"));
        for (index, &(name, direction)) in DIRECTIONS[self.scheme.dimension - 1].iter().enumerate()
        {
            let waves = spectrum.dispersion(&self.scheme.equation, cfl, direction);
            if waves.is_empty() {
                continue;
            }
            let series =
                Series::line(waves.iter().map(|wave| [wave.wave_number, value(wave)])).label(name);
            // A symmetric scheme draws the last axis on top of the first.
            chart = chart.series(if index == 3 { series.dashed() } else { series });
        }
        let exact = Series::line([[0.0, 1.0], [PI, 1.0]]).reference();
        let chart = spectrum.unless_failed(chart).map_err(Error::failed)?;
        picture(chart.series(exact.label("exact")))
    }
}

/// Round-off must not pass for growth when an axis scales itself.
fn without_round_off(value: f64) -> f64 {
    (value * 1e9).round() / 1e9
}

fn picture(panel: impl Into<Panel>) -> Result<Vec<u8>> {
    Ok(Figure::new([panel]).panel_size(720, 480).png())
}

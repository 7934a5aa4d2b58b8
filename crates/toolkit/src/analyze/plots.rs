//! The pictures of a report, as PNG files.

use std::f64::consts::PI;

use active_flux_analysis::{Spectrum, Wave, spectral_radii};
use active_flux_exact::Poly;
use active_flux_plot::{Axis, Chart, Figure, Series};
use itertools::Itertools;

use super::Analysis;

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
    pub(super) fn dispersion_plot(&self) -> Vec<u8> {
        self.wave_plot("Dispersion", "speed / exact speed", |wave| wave.speed)
    }

    pub(super) fn dissipation_plot(&self) -> Vec<u8> {
        self.wave_plot("Dissipation", "amplitude after one step", |wave| {
            wave.amplification
        })
    }

    pub(super) fn stability_plot(&self) -> Vec<u8> {
        let limit = self.report.stability.max_cfl;
        let last_range = self.report.stability.stable_ranges.last();
        let end = last_range.map_or(0.5, |[_, high]| 1.25 * high);
        let cfl_numbers = (0..=50).map(|n| end * f64::from(n) / 50.0).collect_vec();
        let radii = spectral_radii(&self.scheme, &cfl_numbers);
        // Rounding must not pass for growth when the axis scales itself.
        let radii = radii
            .iter()
            .map(|radius| (radius * 1e9).round() / 1e9)
            .collect_vec();
        let highest = radii
            .iter()
            .copied()
            .filter(|radius| radius.is_finite())
            .fold(1.0, f64::max);
        let curve = cfl_numbers.into_iter().zip(radii).map(<[f64; 2]>::from);
        let chart = Chart::new(
            Axis::linear("CFL number"),
            Axis::linear("largest spectral radius"),
        )
        .title("Stability on square cells")
        .series(Series::line(curve).label("over all wave numbers"))
        .series(
            Series::line([[limit, 1.0], [limit, highest]])
                .reference()
                .label(format!("limit {limit:.3}")),
        );
        picture(chart)
    }

    fn wave_plot(&self, title: &str, label: &str, value: fn(&Wave) -> f64) -> Vec<u8> {
        let cfl = Poly::from(self.report.stability.working_cfl())
            .to_f64()
            .expect("a number");
        let spectrum = Spectrum::new(&self.scheme);
        let mut chart = Chart::new(Axis::linear("|k| dx").range(0.0, PI), Axis::linear(label))
            .title(format!("{title} at CFL {cfl} on square cells"));
        for (index, &(name, direction)) in DIRECTIONS[self.scheme.dimension - 1].iter().enumerate()
        {
            let waves = spectrum.dispersion(self.scheme.equation, cfl, direction);
            let series =
                Series::line(waves.iter().map(|wave| [wave.wave_number, value(wave)])).label(name);
            // A symmetric scheme draws the last axis on top of the first.
            chart = chart.series(if index == 3 { series.dashed() } else { series });
        }
        picture(
            chart.series(
                Series::line([[0.0, 1.0], [PI, 1.0]])
                    .reference()
                    .label("exact"),
            ),
        )
    }
}

fn picture(chart: Chart) -> Vec<u8> {
    Figure::new([chart]).panel_size(720, 480).png()
}

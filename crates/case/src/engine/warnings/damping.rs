//! How much the scheme damps a plane wave that travels along an axis.

use std::f64::consts::PI;

use rustfft::num_complex::Complex64;

/// The step of a wave that runs to the right, on its averages and its point values.
pub(super) struct Damping {
    courant: f64,
    /// Each with its row, its column, its offset in cells and its weight.
    terms: Vec<(usize, usize, f64, f64)>,
}

impl Damping {
    pub fn new(courant: f64) -> Self {
        // The wave has u = p, so the rows of the pressure say it all.
        let rows = active_flux_generated::table(1).filter(|term| term.target.variable.index() == 0);
        let terms = rows.map(|term| {
            let [target, source] = [term.target, term.source].map(|unknown| unknown.site.0[0]);
            let [row, column] = [target, source].map(|site| usize::from(site % 2 != 0));
            let offset = f64::from(source - target) / 2.0;
            (row, column, offset, term.weight.at([courant, 0.0, 0.0]))
        });
        Self {
            courant,
            terms: terms.collect(),
        }
    }

    /// The share of its amplitude that a wave keeps over some cells. Its wave number is per cell.
    pub fn kept(&self, wave_number: f64, cells: f64) -> f64 {
        if wave_number > PI {
            return 0.0;
        }
        let mut symbol = [[Complex64::ZERO; 2]; 2];
        for &(row, column, offset, weight) in &self.terms {
            symbol[row][column] += Complex64::from_polar(weight, wave_number * offset);
        }
        let [[a, b], [c, d]] = symbol;
        let (mean, spread) = ((a + d) / 2.0, (((a - d) / 2.0).powi(2) + b * c).sqrt());
        let exact = Complex64::cis(-wave_number * self.courant);
        let distance = |gain: &Complex64| (gain - exact).norm();
        let gain = std::cmp::min_by(mean + spread, mean - spread, |a, b| {
            distance(a).total_cmp(&distance(b))
        });
        gain.norm().min(1.0).powf(cells / self.courant)
    }
}

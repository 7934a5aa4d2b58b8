//! The stable Courant numbers on cells of all shapes, roughly and in floating point.

use std::f64::consts::{FRAC_PI_2, PI};

use active_flux_scheme::{Site, Stencil};
use itertools::Itertools;
use rayon::prelude::*;

use crate::spectrum::{NotConverged, Spectrum};

const RAYS: u32 = 24;
const BISECTIONS: usize = 8;

/// Points (ν_x, ν_y) at which growth sets in, on rays from the origin up to the length `farthest`.
/// In 3D, ν_z is ν_y. The waves are a grid that is as fine as some seconds allow.
pub fn stable_region(scheme: &Stencil, farthest: f64) -> Result<Vec<[f64; 2]>, NotConverged> {
    let terms = scheme.rounded().collect_vec();
    let end = |ray: u32| {
        // A scheme may divide by a Courant number, so no ray lies on an axis.
        let angle = FRAC_PI_2 * (f64::from(ray) / f64::from(RAYS)).clamp(0.002, 0.998);
        let (y, x) = angle.sin_cos();
        let spectrum = Spectrum::on_shape(&scheme.equation, &terms, [x, y, y]);
        let affordable = |&steps: &i32| {
            (2 * steps as usize).pow(scheme.dimension as u32) * spectrum.cost() < 150_000_000
        };
        let steps = [24, 12, 8, 6, 4, 2]
            .into_iter()
            .find(affordable)
            .unwrap_or(1);
        let grid = Site::product(scheme.dimension, &(1 - steps..=steps).collect_vec()).into_iter();
        let grid = grid.filter(|Site(n)| n[0] >= 0);
        let waves = grid
            .map(|Site(n)| n.map(|n| PI * f64::from(n) / f64::from(steps)))
            .collect_vec();
        let (mut stable, mut growing) = (0.0, farthest);
        for _ in 0..BISECTIONS {
            let middle = f64::midpoint(stable, growing);
            let grows = waves
                .iter()
                .any(|&wave| spectrum.radius(middle, wave) > 1.0 + 1e-8);
            *(if grows { &mut growing } else { &mut stable }) = middle;
        }
        spectrum.unless_failed([stable * x, stable * y])
    };
    (0..=RAYS).into_par_iter().map(end).collect()
}

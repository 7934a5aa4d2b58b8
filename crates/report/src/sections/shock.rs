//! The radial shock tube, and its exact solution.

use std::f64::consts::{FRAC_PI_2, PI};

use active_flux::{State, Variable};
use active_flux_case::Case;
use active_flux_engine::{final_state, initial_state};
use active_flux_plot::{Axis, Chart, Figure, Series};
use itertools::iproduct;

use crate::error::Result;
use crate::page::Page;
use crate::view::{by_radius, radius, run_maps, spaced};

/// The initial pressure is 2 within this radius, and 1 outside.
const DISC: f64 = 0.2;

pub(crate) fn section(page: &mut Page) -> Result<()> {
    let case = Case::example("radial-shock", &[])?;
    let (initial, last, end) = (initial_state(&case)?, final_state(&case)?, case.time.end);
    let maps = run_maps(&initial, &last, end, [1.0, 2.0]);
    let exact = Series::line(spaced(0.0, 0.45, 900).map(|r| [r, exact_pressure(r, end)]));
    let averages = by_radius(last.grid(), last.averages(Variable::Pressure));
    let profiles = [
        ("cell averages", averages),
        ("nodes", points_by_radius(&last, 0)),
        ("edge midpoints", points_by_radius(&last, 1)),
    ]
    .map(|(title, points)| {
        Chart::new(
            Axis::linear("r").range(0.0, 0.45),
            Axis::linear("p").range(0.85, 2.2),
        )
        .title(title)
        .series(Series::scatter(points).label("computed"))
        .series(exact.clone().reference().label("exact"))
    });

    page.heading("The radial shock tube")
        .paragraph(
            "In the example `radial-shock`, the pressure starts at 2 within r = 0.2 and at 1 \
             outside. The paper names no domain, so this one is [−0.5, 0.5]².",
        )
        .figure(
            "shock",
            Figure::new(maps).panel_size(400, 310),
            format!(
                "The radial shock tube on {}² cells. One front runs inwards and grows, and the \
                 other runs outwards and weakens.",
                last.grid().cells()[0],
            ),
        )
        .figure(
            "shock-profiles",
            Figure::new(profiles).panel_size(380, 340),
            format!(
                "Every value of the pressure at t = {end}, against the distance from the centre. \
                 The thinner the cloud, the less the result depends on the direction. The exact \
                 curve comes from quadrature of Poisson's formula for the wave equation."
            ),
        );
    Ok(())
}

/// The pressure at those points that are at a cell's centre along the given number of axes.
fn points_by_radius(state: &State, centred_axes: usize) -> Vec<[f64; 2]> {
    let grid = state.grid();
    iproduct!(0..=2 * grid.cells()[0], 0..=2 * grid.cells()[1])
        .zip(state.points(Variable::Pressure))
        .filter(|((i, j), _)| i % 2 + j % 2 == centred_axes)
        .map(|((i, j), p)| [radius(grid, [i, j]), p])
        .collect()
}

/// The exact pressure at a distance r from the centre, before the inner front gets there.
///
/// Integrating Poisson's formula along rays leaves an integral over the disc's rim. Let ρ be the
/// distance to a point of the rim, and φ its direction. Then
///
/// p = 1 + (1/2π) ∫ dφ over ρ > t, less (1/2π) ∫ (t / √(t² − ρ²) − 1) dφ over ρ < t.
///
/// With ψ the angle at the centre, the substitution sin(ψ/2) = k sin α removes the singularity.
fn exact_pressure(r: f64, time: f64) -> f64 {
    const NODES: u32 = 4000;
    if (r - DISC).abs() >= time {
        return if r < DISC { 2.0 } else { 1.0 };
    }
    let height = (time.powi(2) - (r - DISC).powi(2)).sqrt();
    let k = height / (2.0 * (r * DISC).sqrt());
    let integrand = |alpha: f64| {
        let psi = 2.0 * (k * alpha.sin()).asin();
        (DISC - r * psi.cos()) / ((psi / 2.0).cos() * (time + height * alpha.cos()))
    };
    let step = FRAC_PI_2 / f64::from(NODES);
    let sum: f64 = (0..NODES)
        .map(|node| integrand((f64::from(node) + 0.5) * step))
        .sum();
    let within_reach = (DISC / r).sqrt() * step * sum;
    let (sine, cosine) = (2.0 * k.asin()).sin_cos();
    let beyond_reach = PI - (DISC * sine).atan2(DISC * cosine - r);
    1.0 + (beyond_reach - within_reach) / PI
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_exact_pressure_keeps_its_recorded_values() {
        for (r, p) in [
            (0.05, 2.0),
            (0.125, 1.321_308_82),
            (0.15, 1.342_708_90),
            (0.2, 1.372_975_08),
            (0.25, 1.393_445_97),
            (0.275, 1.401_396_41),
            (0.35, 1.0),
        ] {
            let found = super::exact_pressure(r, 0.1);
            assert!((found - p).abs() < 2e-8, "p({r}) = {found}, not {p}");
        }
    }
}

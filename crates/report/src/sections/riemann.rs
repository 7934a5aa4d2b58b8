//! A jump in one dimension.

use active_flux::{State, Variable};
use active_flux_case::Case;
use active_flux_engine::{final_state, initial_state};
use active_flux_plot::{Axis, Chart, Figure, Series};

use crate::error::Result;
use crate::page::Page;
use crate::view::{largest, spaced};

/// The initial pressure is 2 within this distance of the origin, and 1 elsewhere.
const HALF_WIDTH: f64 = 0.25;

pub(crate) fn section(page: &mut Page) -> Result<()> {
    let case = Case::example("riemann-1d", &[])?;
    let (initial, last, end) = (initial_state(&case)?, final_state(&case)?, case.time.end);
    let grid = last.grid();
    let exact = || Series::line(exact_pressure(end)).reference().label("exact");
    let before = Series::line(averages(&initial)).dashed().colour(7);
    let after = Series::scatter(averages(&last)).colour(0);
    let across = Axis::linear("x").range(grid.lower()[0], grid.upper()[0]);
    let whole = Chart::new(across, Axis::linear("p"))
        .series(before.label("averages at t = 0"))
        .series(exact())
        .series(after.label(format!("averages at t = {end}")));

    let (left, right) = (HALF_WIDTH + end - 0.05, HALF_WIDTH + end + 0.05);

    let positions: Vec<_> = spaced(left, right, 400).map(|x| [x, 0.0, 0.0]).collect();
    let curve = positions.iter().zip(last.values_at(&positions)?);
    let curve = curve.map(|(at, values)| [at[0], values[Variable::Pressure]]);
    let half = grid.spacing(0) / 2.0;
    let bars = averages(&last).flat_map(|[x, p]| [[x - half, p], [x + half, p], [f64::NAN; 2]]);
    let points = (0..).zip(last.points(Variable::Pressure)).step_by(2);
    let points = points.map(|(index, p)| [grid.coordinate(0, index), p]);
    let close_up = Chart::new(
        Axis::linear("x").range(left, right),
        Axis::linear("p").range(0.93, 1.57),
    )
    .series(exact().dashed())
    .series(Series::line(bars).label("averages"))
    .series(Series::line(curve).label("reconstruction"))
    .series(Series::scatter(points).colour(1).label("point values"));

    let overshoot = largest(last.averages(Variable::Pressure)) - 2.0;
    page.heading("A jump in one dimension")
        .paragraph(
            "The scheme's reconstruction is continuous, and it uses no Riemann solver. It can \
             still carry a jump, as the example `riemann-1d` shows.",
        )
        .figure(
            "riemann",
            Figure::new([whole]),
            format!(
                "Two Riemann problems on {} cells. Each jump of the pressure splits into two, \
                 which travel apart at the speed of sound. No limiter is used, so the averages \
                 overshoot the plateau by {overshoot:.3}.",
                grid.cells()[0],
            ),
        )
        .figure(
            "riemann-close-up",
            Figure::new([close_up]),
            "The rightmost jump, close up. In each cell the reconstruction is the parabola that \
             passes through the two point values and has the cell's average.",
        );
    Ok(())
}

fn averages(state: &State) -> impl Iterator<Item = [f64; 2]> {
    let cells = state.averages(Variable::Pressure).into_iter().enumerate();
    cells.map(|(cell, p)| [state.grid().coordinate(0, 2 * cell + 1), p])
}

/// The corners of the exact pressure, before any two jumps meet.
fn exact_pressure(time: f64) -> Vec<[f64; 2]> {
    let (inner, outer) = (HALF_WIDTH - time, HALF_WIDTH + time);
    let right = [
        [inner, 2.0],
        [inner, 1.5],
        [outer, 1.5],
        [outer, 1.0],
        [2.0 * HALF_WIDTH, 1.0],
    ];
    let left = right.into_iter().rev().map(|[x, p]| [-x, p]);
    left.chain(right).collect()
}

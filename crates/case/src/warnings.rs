//! What is allowed in a case, but is unlikely to give what its author wants.

use active_flux::{Boundary, State, Variable};
use itertools::Itertools;

use crate::case::{Format, Initial, Shape, Source};
use crate::error::Result;
use crate::field::{self, Field, Fields, INPUTS};
use crate::region::{self, Region};
use crate::{Case, Short, Team, rule};

/// A jump below this share of the data's range is the harmless tail of a pulse.
const VISIBLE_JUMP: f64 = 1e-3;
/// The largest second difference over half cells, relative to the peak, of a resolved shape.
/// The Gaussian exp(-x²/w²) reaches it when w is 1.2 cells.
const SHARPEST: f64 = 0.32;
const FEWEST_CELLS_PER_WAVE: f64 = 5.0;

/// The warnings about a case whose initial data are `state`.
///
/// This looks at the shapes of the sources, so it also refuses one that is not finite.
pub(crate) fn warnings(case: &Case, state: &State, team: &Team) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    if let Initial::File(file) = &case.initial
        && !file.ignored.is_empty()
    {
        let names = file
            .ignored
            .iter()
            .take(10)
            .map(|name| name.escape_debug())
            .join(", ");
        warnings.push(format!(
            "initial.file has arrays that are not used: {names}"
        ));
    }
    for axis in
        (0..case.grid.dimension()).filter(|&axis| case.grid.sides(axis)[0] == Boundary::Periodic)
    {
        warnings.extend(periodic_jump(case, state, axis, team)?);
    }
    for source in &case.sources {
        if let Shape::Formula(shape) = &source.shape {
            warnings.extend(sharp_shape(shape, state, team)?);
        }
        warnings.extend(fast_signal(case, source));
    }
    if case.time.fourier && !case.receivers.is_empty() {
        warnings
            .push("receivers need every step, so time.method = \"fourier\" saves no time".into());
    }
    if case.output.formats.contains(&Format::Gif) && case.output.times.is_empty() {
        warnings.push(
            "the animation shows only the start and the end; set output.every for more".into(),
        );
    }
    Ok(warnings)
}

fn periodic_jump(case: &Case, state: &State, axis: usize, team: &Team) -> Result<Option<String>> {
    let jumps = match &case.initial {
        Initial::Formulas(fields) => formula_jumps(case, fields, axis),
        Initial::File(_) => {
            let jump = |&variable| Ok((variable, averages_jump(state, variable, axis)?));
            case.grid
                .variables()
                .iter()
                .map(jump)
                .collect::<Result<_>>()?
        }
    };
    for (variable, jump) in jumps.into_iter().filter(|&(_, jump)| jump > 0.0) {
        let block = state.block();
        let extremes = team.over_tiles(&block, |cells| {
            let averages = block.averages_in(variable, cells)?;
            Ok([1.0, -1.0].map(|sign| largest(averages.iter().map(|value| sign * value))))
        })?;
        let [above, below] =
            [0, 1].map(|side| team.max(largest(extremes.iter().map(|extremes| extremes[side]))));
        let round_off = 1e-12 * above.abs().max(below.abs());
        if jump > VISIBLE_JUMP * (above + below) + round_off {
            let axis = INPUTS[axis];
            return Ok(Some(format!(
                "the initial {variable} jumps by {:.2} across the periodic sides in {axis}, which sends out waves; \
                 make the data periodic, or set boundary.{axis}",
                Short(jump)
            )));
        }
    }
    Ok(None)
}

/// The largest difference between opposite sides, at up to 513 places along each other axis.
fn formula_jumps(case: &Case, fields: &Fields, axis: usize) -> Vec<(Variable, f64)> {
    let grid = &case.grid;
    let spread = |other: usize| {
        let last = 2 * grid.cells()[other];
        (0..=last)
            .step_by(last.div_ceil(512))
            .map(|point| grid.coordinate(other, point))
            .collect_vec()
    };
    let mut coordinates = (0..grid.dimension()).map(spread).collect_vec();
    let mut jumps = fields
        .entries
        .iter()
        .map(|&(variable, _)| (variable, 0.0))
        .collect_vec();
    // Line by line, to keep the memory small.
    let outer = (axis + 1) % grid.dimension();
    for line in coordinates[outer].clone() {
        coordinates[outer] = vec![line];
        let [lower, upper] = [grid.lower(), grid.upper()].map(|corner| {
            coordinates[axis] = vec![corner[axis]];
            fields
                .finite_values(&region::lattice(&coordinates), 0.0)
                .unwrap_or_default()
        });
        for ((_, jump), (lower, upper)) in jumps.iter_mut().zip(lower.iter().zip(&upper)) {
            *jump = largest_difference(lower, upper).max(*jump);
        }
    }
    jumps
}

/// The difference of the averages across the sides, if it stands out from those next to it.
fn averages_jump(state: &State, variable: Variable, axis: usize) -> Result<f64> {
    let mut side = region::whole(state.grid().cells());
    let cells = std::mem::replace(&mut side[axis], 0..1).end;
    if cells < 4 {
        return Ok(0.0);
    }
    let (mut across, mut beside) = (0.0_f64, 0.0_f64);
    for mut piece in region::pieces(&side, region::PIECE) {
        let [a, b, c, d] = [cells - 2, cells - 1, 0, 1].map(|cell| {
            piece[axis] = cell..cell + 1;
            state.averages_in(variable, &piece)
        });
        let (a, b, c, d) = (a?, b?, c?, d?);
        across = across.max(largest_difference(&b, &c));
        beside = beside
            .max(largest_difference(&a, &b))
            .max(largest_difference(&c, &d));
    }
    Ok(if across > 4.0 * beside { across } else { 0.0 })
}

fn sharp_shape(shape: &Field, state: &State, team: &Team) -> Result<Option<String>> {
    let grid = state.grid();
    let measure = |cells: &Region| {
        // One more point lets a peak show even where two tiles meet.
        let mut points = region::points_of(cells);
        for points in &mut points {
            points.start = points.start.saturating_sub(1);
        }
        let positions = region::positions(grid, &points);
        let mut values = vec![0.0; positions.len()];
        shape.evaluate(&positions, 0.0, &mut values);
        field::require_finite(&shape.entry, &positions, grid.dimension(), &values)?;
        let bends = (0..grid.dimension())
            .flat_map(|axis| rule::second_differences(&values, &region::shape(&points), axis));
        Ok([
            largest(bends.map(f64::abs)),
            largest(values.iter().map(|value| value.abs())),
        ])
    };
    let tiles = team.over_tiles(&state.block(), measure)?;
    let [bend, peak] = [0, 1].map(|index| team.max(largest(tiles.iter().map(|tile| tile[index]))));
    let fault = match () {
        () if peak == 0.0 => "is 0 at every point of the grid: it lies outside, or is too sharp",
        () if bend > SHARPEST * peak => {
            "is too sharp for the grid, so its strength depends on the cells"
        }
        () => return Ok(None),
    };
    Ok(Some(format!(
        "{} {fault}; widen it, use more cells, or give a point with `at`",
        shape.entry.key
    )))
}

/// Estimates the signal's frequency as the ratio of the sizes of its slope and its values.
fn fast_signal(case: &Case, source: &Source) -> Option<String> {
    const SAMPLES: u64 = 4096;
    let dt = case.time.dt;
    // Evenly spaced samples could all miss a periodic signal's slopes, and golden ones cannot.
    let (span, golden) = (case.time.end.max(32.0 * dt), (5.0_f64.sqrt() - 1.0) / 2.0);
    let (mut values, mut slopes) = (0.0_f64, 0.0_f64);
    for sample in 0..SAMPLES.min(16 * case.steps().max(32)) {
        let time = span * (sample as f64 * golden).fract();
        let [now, later] = [time, time + dt / 2.0].map(|time| source.signal.at(time));
        if (later - now).is_finite() {
            values = values.hypot(now.hypot(later) / 2.0_f64.sqrt());
            slopes = slopes.hypot((later - now) / (dt / 2.0));
        }
    }
    let coarsest = largest((0..case.grid.dimension()).map(|axis| case.grid.spacing(axis)));
    let cells = std::f64::consts::TAU * case.medium.wave_speed() * values / slopes / coarsest;
    (cells < FEWEST_CELLS_PER_WAVE).then(|| {
        format!(
            "the signal of {} is too fast for the grid: a wave spans about {:.2} cells or fewer, and needs \
             {FEWEST_CELLS_PER_WAVE} at the least; use more cells, or a slower signal",
            source.key,
            Short(cells)
        )
    })
}

fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::NEG_INFINITY, f64::max)
}

fn largest_difference(a: &[f64], b: &[f64]) -> f64 {
    largest(a.iter().zip(b).map(|(a, b)| (a - b).abs()))
}

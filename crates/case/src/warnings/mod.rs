//! What is allowed in a case, but is unlikely to give what its author wants.

mod damping;
mod shapes;
mod signals;
mod spectrum;

use std::rc::Rc;

use active_flux::{Boundary, Grid, State, Variable};
use active_flux_formula::Program;
use itertools::Itertools;

use crate::case::{Format, Initial, Shape};
use crate::error::Result;
use crate::field::{self, INPUTS};
use crate::signal::PerFile;
use crate::{Case, Short, Team, region};
use shapes::Sampled;
use signals::Content;

/// A jump below this share of the data's range is the harmless tail of a pulse.
const VISIBLE_JUMP: f64 = 1e-3;

/// What is wrong with a source.
#[derive(Clone)]
struct Fault {
    /// Sources with faults of one kind share a warning.
    kind: &'static str,
    /// It follows the source's key.
    text: String,
}

/// The warnings about a case whose initial data are `state`.
///
/// This looks at the shapes of the sources, so it also refuses one that is not finite.
pub(crate) fn warnings(case: &Case, state: &State, team: &Team) -> Result<Vec<String>> {
    let mut warnings = case.notes.clone();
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
    warnings.extend(about_sources(case, state, team)?);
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

fn about_sources(case: &Case, state: &State, team: &Team) -> Result<Vec<String>> {
    let (grid, mut contents) = (&case.grid, PerFile::new());
    let mut found: Vec<(Fault, Vec<&str>)> = Vec::new();
    for source in &case.sources {
        let (position, silence, mut faults) = match &source.shape {
            Shape::Point(at) => (
                *at,
                shapes::cancelled_point(grid, source.variable, *at),
                vec![],
            ),
            Shape::Formula(shape) => match Sampled::of(shape, state, team)? {
                sampled if sampled.peak == 0.0 => (sampled.centre, sampled.too_sharp(), vec![]),
                sampled => {
                    let faults = [
                        sampled.at_sides(grid, source.variable, shape),
                        sampled.too_sharp(),
                    ];
                    (sampled.centre, None, faults.into_iter().flatten().collect())
                }
            },
        };
        let content = contents.get(&source.signal, |signal| Rc::new(Content::of(case, signal)));
        match silence.or_else(|| content.silence.clone()) {
            Some(silence) => faults = vec![silence],
            None => faults.extend(content.faults(case, position)),
        }
        for fault in faults {
            match found.iter_mut().find(|(first, _)| first.kind == fault.kind) {
                Some((_, keys)) => keys.push(&source.key),
                None => found.push((fault, vec![&source.key])),
            }
        }
    }
    let warning = |(Fault { text, .. }, keys): (Fault, Vec<&str>)| match keys[..] {
        [first, second] => format!("{first} {text} (and likewise {second})"),
        [first, second, ..] => format!(
            "{first} {text} (and likewise {second} and {} more)",
            keys.len() - 2
        ),
        _ => format!("{} {text}", keys[0]),
    };
    Ok(found.into_iter().map(warning).collect())
}

fn periodic_jump(case: &Case, state: &State, axis: usize, team: &Team) -> Result<Option<String>> {
    let jumps = match &case.initial {
        Initial::Formulas(fields) => {
            let sides = fields
                .entries
                .iter()
                .zip(on_sides(&case.grid, &fields.program, axis));
            sides
                .map(|((variable, _), sides)| (*variable, sides.jump))
                .collect_vec()
        }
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

/// The sizes of a formula on the two sides of an axis.
#[derive(Clone, Default)]
struct OnSides {
    largest: [f64; 2],
    /// The largest difference between opposite points.
    jump: f64,
}

/// Looks at each formula of a program, at up to 513 places along each other axis.
fn on_sides(grid: &Grid, program: &Program, axis: usize) -> Vec<OnSides> {
    let spread = |other: usize| {
        let last = 2 * grid.cells()[other];
        (0..=last)
            .step_by(last.div_ceil(512))
            .map(|point| grid.coordinate(other, point))
            .collect_vec()
    };
    let mut coordinates = (0..grid.dimension()).map(spread).collect_vec();
    let mut found = Vec::new();
    // Line by line, to keep the memory small.
    let outer = (axis + 1) % grid.dimension();
    for line in coordinates[outer].clone() {
        coordinates[outer] = vec![line];
        let [lower, upper] = [grid.lower(), grid.upper()].map(|corner| {
            coordinates[axis] = vec![corner[axis]];
            field::columns(program, &region::lattice(&coordinates), 0.0)
        });
        found.resize(lower.len(), OnSides::default());
        for (found, (lower, upper)) in found.iter_mut().zip(lower.iter().zip(&upper)) {
            found.jump = largest_difference(lower, upper).max(found.jump);
            for (most, values) in found.largest.iter_mut().zip([lower, upper]) {
                *most = largest(values.iter().map(|value| value.abs())).max(*most);
            }
        }
    }
    found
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

fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::NEG_INFINITY, f64::max)
}

fn largest_difference(a: &[f64], b: &[f64]) -> f64 {
    largest(a.iter().zip(b).map(|(a, b)| (a - b).abs()))
}

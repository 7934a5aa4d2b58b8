//! What is allowed in a case, but is unlikely to give what its author wants.

mod damping;
mod fault;
mod radiation;
mod resolution;
mod shapes;
mod signals;
mod sizes;
mod spectrum;

use std::iter::zip;
use std::rc::Rc;

use active_flux_formula::text::{Result, Short};
use itertools::{Itertools, chain};

use self::fault::Fault;
use self::resolution::Resolution;
pub use self::shapes::Sampled;
use self::signals::Content;
use self::sizes::on_sides;
pub use self::sizes::{largest, largest_difference};
use crate::case::{Case, Format, Initial, Shape};
use crate::domain::{Cartesian, Side};
use crate::equation::{Equation, Variable};
use crate::field::INPUTS;
use crate::signal::PerFile;

/// A jump below this share of the data's range is the harmless tail of a pulse.
const VISIBLE_JUMP: f64 = 1e-3;

const THINNEST_LAYER: usize = 6;

/// What the warnings ask of a case's data once those are on the cells.
pub trait Survey {
    /// The largest initial average of a variable, and of its negative.
    fn extremes(&self, variable: Variable) -> Result<[f64; 2]>;

    /// The difference of the averages across the sides of an axis, if it stands out from those next to it.
    fn averages_jump(&self, variable: Variable, axis: usize) -> Result<f64>;

    /// The same as the extremes, in the cells at the lower or the upper end of an axis.
    fn extremes_on_side(&self, variable: Variable, axis: usize, end: usize) -> Result<[f64; 2]>;

    /// The shape of the source with a number, which is no point. It refuses one that is not finite.
    fn shape(&self, source: usize) -> Result<Sampled<'_>>;
}

/// The warnings about a case.
pub fn warnings(case: &Case, survey: &dyn Survey) -> Result<Vec<String>> {
    let mut warnings = case.notes.clone();
    if let Some(cartesian) = case.problem.domain.cartesian() {
        for axis in 0..cartesian.sides.len() {
            warnings.extend(periodic_jump(case, cartesian, axis, survey)?);
            warnings.extend(reversed_inflows(case, cartesian, axis, survey)?);
        }
    }
    if let (Equation::Acoustics(medium), false) = (&case.problem.equation, case.sources.is_empty())
    {
        warnings.extend(about_sources(&Resolution::of(case, medium)?, survey)?);
    }
    about_settings(case, |warning| warnings.push(warning.into()));
    Ok(warnings)
}

fn about_settings(case: &Case, mut warn: impl FnMut(&str)) {
    let (problem, method, output) = (&case.problem, &case.problem.method, &case.output);
    let (scheme, steps) = (method.unknowns(), case.time.steps as f64);
    // A squaring of a mode's matrix costs about as much as so many steps.
    let per_variable = scheme.degree().pow(problem.domain.dimension() as u32);
    let squaring = (4 * problem.variables().len() * per_variable) as f64;
    if method.fourier && !case.receivers.is_empty() {
        warn("receivers need every step, so time.method = \"fourier\" saves no time");
    } else if method.fourier && output.peaks {
        warn("peaks need every step, so time.method = \"fourier\" saves no time");
    } else if method.fourier && method.has_moments() && steps < squaring * steps.log2() {
        warn(&format!(
            "time.method = \"fourier\" is slower than {steps} steps of {scheme}; leave it out"
        ));
    }
    if output.formats.contains(&Format::Gif) && output.times.is_empty() {
        warn("the animation shows only the start and the end; set output.every for more");
    }
    if output.rows.is_some() && case.receivers.is_empty() {
        warn("output.receiver_every does nothing without a [[receiver]]");
    }
    if method.absorbing_cells.is_some() && !problem.domain.absorbs() {
        warn("boundary.absorbing_cells does nothing without an absorbing side");
    }
    if output.peaks && !output.formats.contains(&Format::Npz) {
        warn("the peaks are written only to final.npz; add \"npz\" to output.formats");
    }
    let is_thin = method.absorbing_cells.is_some_and(|it| it < THINNEST_LAYER);
    if is_thin && method.has_moments() && problem.domain.absorbs() {
        warn(&format!(
            "a layer of fewer than {THINNEST_LAYER} cells echoes several percent of an oblique wave; leave boundary.absorbing_cells out"
        ));
    }
}

fn about_sources(resolution: &Resolution, survey: &dyn Survey) -> Result<Vec<String>> {
    let (case, mut contents) = (resolution.case, PerFile::default());
    let domain = &case.problem.domain;
    let mut found: Vec<(Fault, Vec<&str>)> = Vec::new();
    for (number, source) in case.sources.iter().enumerate() {
        let (variable, mut bend) = (source.variable, None);
        let (position, silence, mut faults) = match source.shape {
            Shape::Point(at) => (at, shapes::cancelled(domain, variable, at), vec![]),
            _ => match survey.shape(number)? {
                shape if shape.peak == 0.0 => (shape.centre, shape.too_sharp(), vec![]),
                shape => {
                    bend = Some(shape.bend / shape.peak);
                    let faults = chain(shape.at_sides(domain, variable), shape.too_sharp());
                    (shape.centre, None, faults.collect())
                }
            },
        };
        let content = contents.get(&source.signal, |signal| {
            Rc::new(Content::of(resolution, signal))
        });
        match silence.or_else(|| content.silence.clone()) {
            Some(silence) => faults = vec![silence],
            None => faults.extend(content.faults(resolution, (variable, position), bend)),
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
        [first, second, ref more @ ..] => {
            format!(
                "{first} {text} (and likewise {second} and {} more)",
                more.len()
            )
        }
        _ => format!("{} {text}", keys[0]),
    };
    Ok(found.into_iter().map(warning).collect())
}

fn periodic_jump(
    case: &Case,
    cartesian: &Cartesian,
    axis: usize,
    survey: &dyn Survey,
) -> Result<Option<String>> {
    if !cartesian.is_periodic(axis) {
        return Ok(None);
    }
    let Initial { formulas, arrays } = &case.initial;
    let sides = on_sides(cartesian, &formulas.program, axis);
    let mut jumps = Vec::from_iter(zip(&formulas.entries, sides).map(|(it, on)| (it.0, on.jump)));
    // The arrays of triangles have no axes.
    if let (Some(given), None) = (arrays, case.problem.domain.triangles()) {
        for variable in given.arrays.iter().map(|it| it.variable).dedup() {
            jumps.push((variable, survey.averages_jump(variable, axis)?));
        }
    }
    for (variable, jump) in jumps.into_iter().filter(|&(_, jump)| jump > 0.0) {
        let [above, below] = survey.extremes(variable)?;
        let round_off = 1e-12 * above.abs().max(below.abs());
        if jump > VISIBLE_JUMP * (above + below) + round_off {
            let (jump, axis) = (Short(jump), INPUTS[axis]);
            return Ok(Some(format!(
                "the initial {variable} jumps by {jump:.2} across the periodic sides in {axis}, which sends out waves; \
                 make the data periodic, or set boundary.{axis}"
            )));
        }
    }
    Ok(None)
}

/// The inflows of an axis through which the gas leaves everywhere.
fn reversed_inflows(
    case: &Case,
    cartesian: &Cartesian,
    axis: usize,
    survey: &dyn Survey,
) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    let variables = case.problem.variables();
    let normal = variables.iter().filter(|it| it.axis == Some(axis));
    let ends = (0..2).filter(|&end| cartesian.sides[axis][end] == Side::Inflow);
    for (end, &normal) in ends.cartesian_product(normal) {
        let extremes = survey.extremes_on_side(normal, axis, end)?;
        let [inwards, outwards] = [extremes[end], extremes[1 - end]];
        if inwards < -1e-9 * outwards.abs() {
            let (name, place) = (INPUTS[axis], Short(case.problem.domain.bounds()[end][axis]));
            warnings.push(format!(
                "the gas leaves through the inflow at {name} = {place}; the lower side comes first in boundary.{name}"
            ));
        }
    }
    Ok(warnings)
}

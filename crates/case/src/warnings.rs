//! What is allowed in a case, but is unlikely to give what its author wants.

mod damping;
mod fault;
mod radiation;
mod resolution;
mod shapes;
mod signals;
mod sizes;
mod spectrum;

use std::rc::Rc;

use active_flux_formula::text::{Result, Short};
use itertools::Itertools;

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
    warnings.extend(about_settings(case));
    Ok(warnings)
}

fn about_settings(case: &Case) -> impl Iterator<Item = String> {
    let (problem, output) = (&case.problem, &case.output);
    let (method, absorbs) = (&problem.method, problem.domain.absorbs());
    let (fourier, has_moments, scheme) = (method.fourier, method.has_moments(), method.unknowns());
    // A squaring of a mode's matrix costs about as much as so many steps.
    let squaring = (4
        * problem.variables().len()
        * scheme.degree().pow(problem.domain.dimension() as u32)) as f64;
    let steps = case.time.steps as f64;
    let follower = if case.receivers.is_empty() {
        "peaks"
    } else {
        "receivers"
    };
    let warnings = [
        (
            fourier && case.is_stepped(),
            format!("{follower} need every step, so time.method = \"fourier\" saves no time"),
        ),
        (
            fourier && !case.is_stepped() && has_moments && steps < squaring * steps.log2(),
            format!(
                "time.method = \"fourier\" is slower than {steps} steps of {scheme}; leave it out"
            ),
        ),
        (
            output.formats.contains(&Format::Gif) && output.times.is_empty(),
            "the animation shows only the start and the end; set output.every for more".into(),
        ),
        (
            output.rows.is_some() && case.receivers.is_empty(),
            "output.receiver_every does nothing without a [[receiver]]".into(),
        ),
        (
            !absorbs && method.absorbing_cells.is_some(),
            "boundary.absorbing_cells does nothing without an absorbing side".into(),
        ),
        (
            output.peaks && !output.formats.contains(&Format::Npz),
            "the peaks are written only to final.npz; add \"npz\" to output.formats".into(),
        ),
        (
            has_moments
                && absorbs
                && method
                    .absorbing_cells
                    .is_some_and(|cells| cells < THINNEST_LAYER),
            format!(
                "a layer of fewer than {THINNEST_LAYER} cells echoes several percent of an oblique wave; leave boundary.absorbing_cells out"
            ),
        ),
    ];
    warnings
        .into_iter()
        .filter_map(|(applies, text)| applies.then_some(text))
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
                    let faults = shape.at_sides(domain, variable).into_iter();
                    (
                        shape.centre,
                        None,
                        faults.chain(shape.too_sharp()).collect(),
                    )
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
        [first, second, ..] => format!(
            "{first} {text} (and likewise {second} and {} more)",
            keys.len() - 2
        ),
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
    let sides = formulas
        .entries
        .iter()
        .zip(on_sides(cartesian, &formulas.program, axis));
    let mut jumps = sides
        .map(|((variable, _), sides)| (*variable, sides.jump))
        .collect_vec();
    // The arrays of triangles have no axes.
    let arrays = arrays
        .iter()
        .filter(|_| case.problem.domain.triangles().is_none());
    for variable in arrays
        .flat_map(|it| &it.arrays)
        .map(|it| it.variable)
        .dedup()
    {
        jumps.push((variable, survey.averages_jump(variable, axis)?));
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
    let normal = case
        .problem
        .variables()
        .iter()
        .filter(|it| it.axis == Some(axis));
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

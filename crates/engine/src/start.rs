//! Choosing the engine for a problem, and starting it. That touches no file of the output.

use active_flux::Simd;
use active_flux_case::warnings::warnings;
use active_flux_case::{Case, Domain, Equation, Problem};
use active_flux_formula::text::Result;

use crate::communicator::Communicator;
use crate::flow::Flow;
use crate::grid::OnGrid;
use crate::memory::{self, Copies};
use crate::setup::{Origin, Recipe, Restore, Setup};
use crate::shapes;
use crate::survey::OnCells;
use crate::timeline::Timeline;
use crate::triangles::OnTriangles;

/// How to start.
#[derive(Clone, Copy)]
pub struct Start<'a> {
    /// The vector instructions to step with.
    pub simd: Simd,
    /// The processes that share the run.
    pub communicator: &'a Communicator,
    /// What the outputs ask of the memory.
    pub copies: Copies,
}

/// Where a checkpoint has left a run.
pub struct Stored<'a, 'b> {
    /// The whole steps.
    pub steps: u64,
    /// The time after them.
    pub time: f64,
    /// How the run began.
    pub origin: Origin,
    /// It gives the unknowns.
    pub read: &'a mut Restore<'b>,
}

/// Starts a case at t = 0 or from a checkpoint, after all checks that need its memory or its state.
pub fn start(
    case: &Case,
    how: Start,
    stored: Option<Stored>,
    warn: &mut dyn FnMut(&str),
) -> Result<(Timeline, Origin)> {
    let setup = &set_up(case, how.simd, how.communicator)?;
    let recipe = recipe(setup)?;
    memory::check(case, how.communicator, |coverage| {
        recipe.needs(how.copies, coverage)
    })?;
    let simd = recipe.simd(how.simd).to_string();
    let Some(Stored {
        steps,
        time,
        origin,
        read,
    }) = stored
    else {
        let (timeline, origin) = recipe.afresh(&mut |solution| {
            let data = OnCells { setup, solution };
            data.check_exact()?;
            warnings(case, &data).map(|found| found.iter().for_each(|it| warn(it)))
        })?;
        return Ok((timeline, Origin { simd, ..origin }));
    };
    let mut timeline = recipe.resumed(steps, &origin, read)?;
    timeline.steps = steps;
    timeline.time = timeline.clock.map_or(time, |clock| clock.time(steps));
    if let Some(solution) = timeline.current() {
        OnCells { setup, solution }.check_exact()?;
    }
    if origin.simd != simd {
        let before = &origin.simd;
        warn(&format!(
            "the run began with {before} and goes on with {simd}, so it matches an unbroken run only to round-off"
        ));
    }
    recipe.outdated(&origin).into_iter().for_each(warn);
    Ok((timeline, Origin { simd, ..origin }))
}

/// Refuses a case that one process has no room for.
pub fn check_memory(case: &Case) -> Result {
    let alone = &Communicator::default();
    let setup = &set_up(case, Simd::best(), alone)?;
    let recipe = recipe(setup)?;
    memory::check(case, alone, |coverage| {
        recipe.needs(Copies::default(), coverage)
    })
}

/// Starts on one process, with no checks and no warnings.
pub(crate) fn quietly(case: &Case) -> Result<Timeline> {
    let alone = &Communicator::default();
    Ok(recipe(&set_up(case, Simd::best(), alone)?)?
        .afresh(&mut |_| Ok(()))?
        .0)
}

fn set_up<'a>(case: &'a Case, simd: Simd, communicator: &'a Communicator) -> Result<Setup<'a>> {
    Ok(Setup {
        case,
        shapes: shapes::of(case)?,
        simd,
        communicator,
    })
}

fn recipe<'a>(setup: &'a Setup) -> Result<Box<dyn Recipe + 'a>> {
    let Problem {
        domain,
        equation,
        method,
    } = &setup.case.problem;
    Ok(match (domain, equation, method.limiter) {
        (Domain::Grid(cartesian), Equation::Acoustics(medium), false) => {
            Box::new(OnGrid::new(setup, cartesian, medium)?)
        }
        (Domain::Grid(cartesian), ..) => Box::new(Flow::new(setup, cartesian)?),
        (_, Equation::Acoustics(medium), _) => Box::new(OnTriangles::new(setup, medium)?),
        (_, Equation::Gas { .. }, _) => unreachable!("the table of features keeps a gas on a grid"),
    })
}

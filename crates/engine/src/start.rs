//! Choosing the engine for a problem, and starting it. That touches no file of the output.

use active_flux::Simd;
use active_flux_case::warnings::warnings;
use active_flux_case::{Case, Domain, Equation, Scheme};
use active_flux_formula::text::Result;

use crate::communicator::Communicator;
use crate::flow::Flow;
use crate::grid::OnGrid;
use crate::memory::{self, Copies};
use crate::setup::{Origin, Recipe, Restore, Setup};
use crate::survey::OnCells;
use crate::timeline::Timeline;
use crate::triangles::OnTriangles;

impl Setup<'_> {
    /// Starts at t = 0, after all checks that need the run's memory or its state.
    pub fn afresh(&self, warn: &mut dyn FnMut(&str)) -> Result<(Timeline, Origin)> {
        let (setup, recipe) = (self, self.fitting_recipe()?);
        let (timeline, origin) = recipe.afresh(&mut |solution| {
            let data = OnCells { setup, solution };
            data.check_exact()?;
            warnings(self.case, &data).map(|found| found.iter().for_each(|it| warn(it)))
        })?;
        let simd = self.simd.to_string();
        Ok((timeline, Origin { simd, ..origin }))
    }

    /// Goes on after some whole steps, at the time that they reached. `read` gives the unknowns.
    pub fn resumed(
        &self,
        (steps, time): (u64, f64),
        mut origin: Origin,
        read: &mut Restore,
        warn: &mut dyn FnMut(&str),
    ) -> Result<(Timeline, Origin)> {
        let (setup, recipe) = (self, self.fitting_recipe()?);
        let mut timeline = recipe.resumed(steps, &mut origin, read)?;
        timeline.steps = steps;
        timeline.time = timeline.clock.map_or(time, |clock| clock.time(steps));
        if let Some(solution) = timeline.current() {
            OnCells { setup, solution }.check_exact()?;
        }
        let (before, simd) = (&origin.simd, self.simd.to_string());
        // A table fuses no product with a sum, so all instructions give it the same bits.
        if *before != simd && matches!(self.case.problem.method.scheme, Scheme::Builtin(_)) {
            warn(&format!(
                "the run began with {before} and goes on with {simd}, so it matches an unbroken run only to round-off"
            ));
        }
        recipe.outdated(&origin).into_iter().for_each(warn);
        Ok((timeline, Origin { simd, ..origin }))
    }

    /// The recipe, if there is memory for it.
    fn fitting_recipe(&self) -> Result<Box<dyn Recipe + '_>> {
        let recipe = self.recipe()?;
        memory::check(self.case, self.communicator, |it| recipe.needs(it))?;
        Ok(recipe)
    }

    fn recipe(&self) -> Result<Box<dyn Recipe + '_>> {
        let problem = &self.case.problem;
        Ok(match (&problem.domain, &problem.equation) {
            (Domain::Grid(cartesian), Equation::Acoustics(_)) if !problem.method.limiter => {
                Box::new(OnGrid::new(self, cartesian)?)
            }
            (Domain::Grid(cartesian), _) => Box::new(Flow::new(self, cartesian)?),
            (_, Equation::Acoustics(_)) => Box::new(OnTriangles::new(self)?),
            (_, Equation::Gas { .. }) => {
                unreachable!("the table of features keeps a gas on a grid")
            }
        })
    }
}

/// Refuses a case that one process has no room for.
pub fn check_memory(case: &Case) -> Result {
    let alone = Communicator::default();
    let setup = Setup::new(case, Simd::best(), Copies::default(), &alone)?;
    setup.fitting_recipe().map(drop)
}

/// Starts on one process, with no checks and no warnings.
pub(crate) fn quietly(case: &Case) -> Result<Timeline> {
    let alone = Communicator::default();
    let setup = Setup::new(case, Simd::best(), Copies::default(), &alone)?;
    Ok(setup.recipe()?.afresh(&mut |_| Ok(()))?.0)
}

//! The engine for linear acoustics on a grid: the solver of `active-flux`, and Fourier modes.

mod completion;
pub(crate) mod initial;
mod needs;
pub(crate) mod solution;

use active_flux::{Grid, Medium, Scheme, Simd, Solver, Source, State};
use active_flux_case::{Cartesian, PerFile, Signal};
use active_flux_element::ACOUSTIC;
use active_flux_formula::text::Result;
use active_flux_periodic::Fourier;

use self::initial::refusal;
use self::solution::{listed, stored_cells};
use crate::memory::{Copies, Coverage, Need};
use crate::setup::{Origin, Recipe, Restore, Setup};
use crate::shapes::Shape;
use crate::solution::Solution;
use crate::timeline::{Engine, Step, Timeline};

pub(crate) struct OnGrid<'a> {
    setup: &'a Setup<'a>,
    grid: Grid,
    medium: &'a Medium,
}

impl<'a> OnGrid<'a> {
    pub fn new(setup: &'a Setup, cartesian: &Cartesian, medium: &'a Medium) -> Result<Self> {
        let grid = initial::shared_grid(setup.case, cartesian, setup.communicator)?;
        Ok(Self {
            setup,
            grid,
            medium,
        })
    }

    fn given(&self) -> Result<State> {
        initial::given(self.setup.case, &self.grid, self.setup.communicator)
    }

    fn closed_form(&self, initial: &State) -> Result<Fourier> {
        let case = self.setup.case;
        Fourier::new(initial, self.medium, initial::dt(case))
            .map_err(|error| case.entry("time.method").refused(error))
    }

    fn timeline(
        &self,
        closed_form: Option<Fourier>,
        state: Option<State>,
        steps: u64,
    ) -> Result<Timeline> {
        let engine = state.map(|state| self.engine(state, steps)).transpose()?;
        Ok(Timeline {
            closed_form,
            ..self.setup.timeline(engine)
        })
    }

    fn engine(&self, state: State, steps: u64) -> Result<Box<dyn Engine>> {
        let (case, dt) = (self.setup.case, initial::dt(self.setup.case));
        let mut builder = Solver::builder(state)
            .medium(self.medium.clone())
            .time_step(dt)
            .simd(self.setup.simd)
            .steps_taken(steps);
        let mut breakpoints = PerFile::default();
        for (given, shape) in case.sources.iter().zip(&self.setup.shapes) {
            let (times, signal) = (
                breakpoints.get(&given.signal, Signal::breakpoints),
                given.signal.clone(),
            );
            let signal = move |time| signal.at(time);
            let source = match shape {
                Shape::Point(position) => Source::point(*position, signal),
                Shape::Field(field) => {
                    let field = field.clone();
                    Source::shape_batched(
                        move |positions, values| field.evaluate(positions, values),
                        signal,
                    )
                }
            };
            builder = builder.source(
                source
                    .variable(ACOUSTIC[given.variable.index])
                    .breakpoints(times),
            );
        }
        Ok(Box::new(
            builder.build().map_err(|error| refusal(case, error))?,
        ))
    }
}

impl Recipe for OnGrid<'_> {
    fn needs(&self, copies: Copies, coverage: Coverage) -> Result<Vec<Need>> {
        needs::of(self.setup, &self.grid, copies, coverage)
    }

    fn afresh(
        &self,
        inspect: &mut dyn FnMut(&dyn Solution) -> Result,
    ) -> Result<(Timeline, Origin)> {
        let (case, given) = (self.setup.case, self.given()?);
        inspect(&given)?;
        let state = initial::projected(case, given)?;
        let origin = self.setup.origin(&state)?;
        let closed_form = case
            .problem
            .method
            .fourier
            .then(|| self.closed_form(&state));
        let state = case.is_stepped().then_some(state);
        Ok((self.timeline(closed_form.transpose()?, state, 0)?, origin))
    }

    /// A Fourier run stores a state only for its receivers and peaks.
    fn resumed(&self, steps: u64, _: &Origin, read: &mut Restore) -> Result<Timeline> {
        let case = self.setup.case;
        let mut state = case
            .is_stepped()
            .then(|| initial::blank(case, &self.grid))
            .transpose()?;
        if let Some(state) = &mut state {
            let part = stored_cells(state);
            state.edit(|editor| {
                read(&part, &mut |cells, values| {
                    Ok(editor.set_stored(cells, values)?)
                })
            })?;
        }
        let closed_form = || self.closed_form(&initial::projected(case, self.given()?)?);
        self.timeline(
            case.problem.method.fourier.then(closed_form).transpose()?,
            state,
            steps,
        )
    }

    /// Only the steps have vector forms.
    fn simd(&self, allowed: Simd) -> Simd {
        if self.setup.case.is_stepped() {
            allowed
        } else {
            Simd::Scalar
        }
    }
}

impl Engine for Solver {
    fn solution(&self) -> &dyn Solution {
        self.state()
    }

    fn dt(&self) -> f64 {
        self.dt()
    }

    fn step(&mut self, step: Step) -> Result<Option<Box<dyn Solution>>> {
        Ok(match step.whole {
            Some(count) => self.advance(count).map(|()| None)?,
            None => Some(Box::new(self.state_at(step.end)?)),
        })
    }

    /// Below 3D, one sweep of the paper's scheme takes three steps. The lattices that a table's scheme
    /// lacks are filled after each call.
    fn batch(&self) -> Option<u64> {
        Some(match self.state().grid() {
            grid if grid.table().is_some() => 8,
            grid if grid.dimension() < 3 && grid.scheme() == Scheme::default() => 3,
            _ => 1,
        })
    }

    fn values_after(&mut self, steps: &[Step], positions: &[[f64; 3]]) -> Result<Vec<Vec<f64>>> {
        let rows = self.values_at(&Vec::from_iter(steps.iter().map(|it| it.end)), positions)?;
        Ok(rows.iter().map(|row| listed(self.state(), row)).collect())
    }

    fn pressures_after(&mut self, steps: &[Step]) -> Result<Vec<f64>> {
        Ok(self.pressure_at_centres(&Vec::from_iter(steps.iter().map(|it| it.length)))?)
    }

    fn into_solution(self: Box<Self>, step: Step) -> Result<Box<dyn Solution>> {
        Ok(Box::new(self.into_state_at(step.end)?))
    }
}

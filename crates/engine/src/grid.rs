//! The engine for linear acoustics on a grid: the solver of `active-flux`, and Fourier modes.

mod completion;
pub(crate) mod initial;
mod needs;
pub(crate) mod solution;

use active_flux::{Grid, Scheme, Solver, Source, State};
use active_flux_case::{Cartesian, PerFile, Signal};
use active_flux_element::ACOUSTIC;
use active_flux_formula::text::Result;
use active_flux_periodic::Fourier;

use self::initial::refusal;
use self::solution::{listed, stored_cells};
use crate::memory::{Coverage, Need};
use crate::setup::{Inspect, Origin, Recipe, Restore, Setup};
use crate::shapes::Shape;
use crate::solution::{Solution, medium};
use crate::timeline::{Engine, Step, Timeline};

pub(crate) struct OnGrid<'a> {
    setup: &'a Setup<'a>,
    grid: Grid,
}

impl<'a> OnGrid<'a> {
    pub fn new(setup: &'a Setup, cartesian: &Cartesian) -> Result<Self> {
        let grid = initial::shared_grid(setup.case, cartesian, setup.communicator)?;
        Ok(Self { setup, grid })
    }

    fn given(&self) -> Result<State> {
        initial::given(self.setup.case, &self.grid, self.setup.communicator)
    }

    fn closed_form(&self, initial: &State) -> Result<Fourier> {
        let case = self.setup.case;
        Fourier::new(initial, medium(&case.problem.equation), initial::dt(case))
            .map_err(|error| case.entry("time.method").refused(error))
    }

    fn engine(&self, state: State, steps: u64) -> Result<Box<dyn Engine>> {
        let case = self.setup.case;
        let mut builder = Solver::builder(state)
            .medium(medium(&case.problem.equation).clone())
            .time_step(initial::dt(case))
            .simd(self.setup.simd)
            .steps_taken(steps);
        let mut breakpoints = PerFile::default();
        for (given, shape) in case.sources.iter().zip(&self.setup.shapes) {
            let signal = given.signal.clone();
            let times = breakpoints.get(&signal, Signal::breakpoints);
            let signal = move |time| signal.at(time);
            let source = match shape.clone() {
                Shape::Point(position) => Source::point(position, signal),
                Shape::Field(field) => {
                    Source::shape_batched(move |at, values| field.evaluate(at, values), signal)
                }
            };
            let variable = ACOUSTIC[given.variable.index];
            builder = builder.source(source.variable(variable).breakpoints(times));
        }
        let solver = builder.build().map_err(|error| refusal(case, error))?;
        Ok(Box::new(solver))
    }
}

impl Recipe for OnGrid<'_> {
    fn needs(&self, coverage: Coverage) -> Result<Vec<Need>> {
        needs::of(self.setup, &self.grid, coverage)
    }

    fn afresh(&self, inspect: Inspect) -> Result<(Timeline, Origin)> {
        let (case, given) = (self.setup.case, self.given()?);
        inspect(&given)?;
        let state = initial::projected(case, given)?;
        let (mut timeline, origin) = (self.setup.timeline(None), self.setup.origin(&state)?);
        if case.problem.method.fourier {
            timeline.closed_form = Some(self.closed_form(&state)?);
        }
        if case.is_stepped() {
            timeline.engine = Some(self.engine(state, 0)?);
        }
        Ok((timeline, origin))
    }

    /// A Fourier run stores a state only for its receivers and peaks.
    fn resumed(&self, steps: u64, _: &mut Origin, read: &mut Restore) -> Result<Timeline> {
        let (case, mut timeline) = (self.setup.case, self.setup.timeline(None));
        if case.problem.method.fourier {
            let initial = initial::projected(case, self.given()?)?;
            timeline.closed_form = Some(self.closed_form(&initial)?);
        }
        if case.is_stepped() {
            let mut state = initial::blank(case, &self.grid)?;
            let part = stored_cells(&state);
            state.edit(|editor| read(&part, &mut |cells, it| Ok(editor.set_stored(cells, it)?)))?;
            timeline.engine = Some(self.engine(state, steps)?);
        }
        Ok(timeline)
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

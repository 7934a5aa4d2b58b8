//! The solver for the Euler equations and the limiter as an [`Engine`], and how it starts.

mod solution;

use std::sync::Arc;

use active_flux::{Values, Variable};
use active_flux_euler::{self as euler, Breakdown, Domain, Equation, Solver, State};

use super::{Engine, Restore, Solution, Start, errors, warnings};
use crate::array::Array;
use crate::case::Initial;
use crate::error::{Error, Result};
use crate::field::{self, Fields};
use crate::flow::{Flow, component};
use crate::region::{self, Region};
use crate::{Case, Communicator, Short};

pub(super) struct FlowEngine {
    solver: Solver,
    is_limited: bool,
}

impl Engine for FlowEngine {
    fn steps(&self) -> u64 {
        self.solver.steps()
    }

    fn dt(&self) -> f64 {
        self.solver.dt()
    }

    fn time(&self) -> f64 {
        self.solver.time()
    }

    fn split(&self, time: f64) -> (u64, f64) {
        self.solver.split(time)
    }

    fn advance(&mut self, time: f64, most: u64) -> Result {
        self.solver
            .advance(time, most)
            .map_err(|fault| self.failure(fault))
    }

    fn current(&self) -> Option<&dyn Solution> {
        Some(self.solver.state())
    }

    fn solution_at(&mut self, time: f64) -> Result<Box<dyn Solution>> {
        Ok(Box::new(
            self.solver
                .state_at(time)
                .map_err(|fault| self.failure(fault))?,
        ))
    }

    fn values_at(&mut self, times: &[f64], positions: &[[f64; 3]]) -> Result<Vec<Vec<Values>>> {
        let row = |&time: &f64| match self.solver.look_at(time) {
            Ok(state) => state.values_at(positions),
            Err(fault) => Err(self.failure(fault)),
        };
        times.iter().map(row).collect()
    }

    fn can_break_down(&self) -> bool {
        true
    }
}

impl FlowEngine {
    fn failure(&self, Breakdown { position, time }: Breakdown) -> Error {
        let state = self.solver.state();
        let (cause, help) = match (state.equation(), self.is_limited) {
            (Equation::Euler(_), false) => (
                "the density or the pressure is no longer positive",
                "set limiter = true",
            ),
            (Equation::Euler(_), true) => (
                "the density or the pressure is lost to round-off or overflow",
                "raise the lowest pressure and density, or lower time.cfl",
            ),
            _ => ("the state is no longer finite", "scale the data down"),
        };
        let place = field::place(&position[..state.domain().grid().dimension()]);
        let cause = format!(
            "the run broke down in step {}, at t = {}: {cause} near {place}",
            self.steps() + 1,
            Short(time)
        );
        Error::failed(cause).help(format!(
            "{help}; the last good state is that of t = {}",
            Short(self.time())
        ))
    }
}

impl Start<'_> {
    /// At t = 0. With `warn`, it also makes the checks that need the state.
    pub(super) fn flowing(
        &self,
        flow: &Flow,
        warn: Option<&mut dyn FnMut(&str)>,
    ) -> Result<FlowEngine> {
        let (case, communicator) = (self.case, self.communicator);
        let domain = Domain::new(case.grid.clone(), flow.sides, communicator.neighbours());
        let domain = domain.map_err(|error| case.size_entry().refused(error))?;
        let mut state = State::blank(Arc::clone(&domain), flow.equation);
        let mut warnings = Vec::new();
        if case.is_euler() {
            self.sample_gas(&mut state)?;
            if warn.is_some() {
                warnings = warnings::of_gas(case, flow, &state, communicator);
            }
        } else {
            let given = case.given_state(communicator)?;
            copy(&given, &mut state, communicator)?;
            if warn.is_some() {
                warnings = warnings::warnings(case, &given, communicator)?;
            }
        }
        if let Some(exact) = &case.exact {
            errors::check(
                &case.grid,
                &domain.cells(),
                exact,
                case.time.end,
                communicator,
            )?;
        }
        let solver =
            Solver::new(state, case.time.cfl, flow.is_limited, self.simd).map_err(|error| {
                match error.downcast::<Breakdown>() {
                    Ok(fault) => {
                        let place = field::place(&fault.position[..case.grid.dimension()]);
                        case.entry("initial")
                            .refused(format!(
                                "the pressure near {place} is lost to round-off or overflow"
                            ))
                            .help("raise the pressure there, or change the units")
                    }
                    Err(other) => Error::input(other),
                }
            })?;
        warn.into_iter()
            .for_each(|warn| warnings.iter().for_each(|warning| warn(warning)));
        let solver = if case.is_euler() {
            solver
        } else {
            solver.with_time_step(case.time.dt)
        };
        Ok(FlowEngine {
            solver,
            is_limited: flow.is_limited,
        })
    }

    fn sample_gas(&self, state: &mut State) -> Result {
        let (case, communicator, domain) = (self.case, self.communicator, state.domain());
        let Initial { formulas, arrays } = &case.initial;
        let steps = arrays.as_ref().map(|arrays| arrays.as_steps(domain));
        let steps = communicator.agree(steps.transpose())?;
        let at = |points: &[[f64; 2]]| {
            let mut values = gas_at(case, formulas, points)?;
            if let Some(steps) = &steps {
                for (&point, values) in points.iter().zip(&mut values) {
                    steps.replace(point, values);
                }
            }
            Ok(values)
        };
        let sample = |cells: &Region| euler::sample(domain, state.equation(), cells, at);
        let tiles = communicator.over_tiles(&domain.cells(), sample)?;
        for (place, values) in tiles.into_iter().flatten() {
            state.set(place, values);
        }
        communicator.agree(arrays.iter().try_for_each(|it| it.set_points_of_gas(state)))
    }

    /// It starts from the initial data first, since an inflow holds those.
    pub(super) fn resumed_flowing(
        &self,
        flow: &Flow,
        (steps, time): (u64, f64),
        read: &mut Restore,
    ) -> Result<FlowEngine> {
        let mut engine = self.flowing(flow, None)?;
        engine.solver.resume(steps, time, |state| {
            let part = state.unknowns().part;
            read(&part, &mut |points, values| {
                for ([x, y, _], values) in region::indices(points).zip(values.as_chunks().0) {
                    state.set([x, y], *values);
                }
                Ok(())
            })
        })?;
        Ok(engine)
    }
}

/// The initial data of a gas, all of them finite, and with a positive density and pressure.
fn gas_at(case: &Case, fields: &Fields, points: &[[f64; 2]]) -> Result<Vec<euler::Values>> {
    let positions = Vec::from_iter(points.iter().map(|&[x, y]| [x, y, 0.0]));
    let values = fields.of_gas(&positions, 0.0);
    for (variable, entry) in &fields.entries {
        let must_be_positive = matches!(variable, Variable::Density | Variable::Pressure);
        for (value, position) in values.iter().map(|it| it[component(*variable)]).zip(points) {
            let position = &position[..case.grid.dimension()];
            if !value.is_finite() {
                return Err(field::not_finite(entry, position));
            } else if must_be_positive && value <= 0.0 {
                let error = entry.error(format!(
                    "is {} at {}, and must be positive",
                    Short(value),
                    field::place(position)
                ));
                return Err(error.help("for a near vacuum, give a small value such as 1e-6"));
            }
        }
    }
    Ok(values)
}

/// Takes over the unknowns of the paper's solver, whose processes hold other parts of the grid.
fn copy(given: &active_flux::State, state: &mut State, communicator: &Communicator) -> Result {
    for cells in communicator.in_turns(region::slabs(&state.domain().cells(), 1)) {
        let points = cells.as_deref().map(region::points_of);
        for &variable in given.grid().variables() {
            let averages = Array::averages(given, variable).fetch(cells.as_ref(), communicator)?;
            let values = Array::points(given, variable).fetch(points.as_ref(), communicator)?;
            let mut averages = averages.into_iter();
            let places = points.iter().flat_map(|points| region::indices(points));
            for (place @ [x, y, _], point) in places.zip(values) {
                let is_centre = region::is_centre(&place[..given.grid().dimension()]);
                let average = is_centre.then(|| averages.next()).flatten();
                let mut unknown = state.get([x, y]);
                unknown[component(variable)] = average.unwrap_or(point);
                state.set([x, y], unknown);
            }
        }
    }
    Ok(())
}

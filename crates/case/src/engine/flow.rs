//! The solver for the Euler equations and the limiter as an [`Engine`], and how it starts.

mod solution;

use std::sync::Arc;

use active_flux::{Values, Variable};
use active_flux_euler::{self as euler, Breakdown, Domain, Equation, Solver, State};

use super::{Engine, Restore, Solution, Start, errors, warnings};
use crate::error::{Error, Result};
use crate::field::{self, Fields};
use crate::flow::{Flow, component};
use crate::region::{self, PIECE, Region};
use crate::{Case, Short};

pub(super) struct FlowEngine {
    solver: Solver,
    is_limited: bool,
}

impl Engine for FlowEngine {
    fn steps(&self) -> u64 {
        self.solver.steps()
    }

    fn time(&self) -> f64 {
        self.solver.time()
    }

    fn split(&self, time: f64) -> (u64, f64) {
        self.solver.split(time)
    }

    fn batch(&self) -> u64 {
        1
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
        match (flow.equation, &case.initial.formulas) {
            (Equation::Euler(_), fields) => {
                let sample = |cells: &Region| {
                    euler::sample(&domain, flow.equation, cells, |points| {
                        gas_at(case, fields, points)
                    })
                };
                let tiles = communicator.over_tiles(&domain.cells(), sample)?;
                tiles
                    .into_iter()
                    .flatten()
                    .for_each(|(place, values)| state.set(place, values));
                if let Some(file) = &case.initial.arrays {
                    communicator.agree(file.set_points_of_gas(&mut state))?;
                }
                if warn.is_some() {
                    warnings = warnings::of_gas(case, flow, fields);
                }
            }
            _ => {
                let given = case.given_state(communicator)?;
                copy(&given, &mut state)?;
                if warn.is_some() {
                    warnings = warnings::warnings(case, &given, communicator)?;
                }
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
fn copy(given: &active_flux::State, state: &mut State) -> Result {
    let grid = given.grid();
    for cells in region::pieces(&region::whole(grid.cells()), PIECE / 16) {
        let points = region::points_of(&cells);
        let mut unknowns = vec![[0.0; 4]; region::size(&points)];
        for &variable in grid.variables() {
            let mut averages = given.averages_in(variable, &cells)?.into_iter();
            for ((place, unknown), point) in region::indices(&points)
                .zip(&mut unknowns)
                .zip(given.points_in(variable, &points)?)
            {
                unknown[component(variable)] = if region::is_centre(&place[..cells.len()]) {
                    averages.next().unwrap_or(point)
                } else {
                    point
                };
            }
        }
        region::indices(&points)
            .zip(unknowns)
            .for_each(|([x, y, _], values)| state.set([x, y], values));
    }
    Ok(())
}

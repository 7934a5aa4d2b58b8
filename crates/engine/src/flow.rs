//! The engine for a gas, and for acoustics with the limiter.

pub(crate) mod initial;
pub(crate) mod solution;
mod steps;

use std::sync::Arc;

use active_flux_case::{self as case, Cartesian, field};
use active_flux_euler::{Acoustics, Breakdown, Domain, Equation, Gas, Side, Solver, State};
use active_flux_formats::region;
use active_flux_formula::text::{Error, Result, Short};

use crate::memory::{self, Coverage, Need};
use crate::setup::{Inspect, Origin, Recipe, Restore, Setup};
use crate::solution::Solution;
use crate::timeline::{Engine, Step, Timeline};

pub(crate) struct Flow<'a> {
    setup: &'a Setup<'a>,
    cartesian: &'a Cartesian,
    domain: Arc<Domain>,
}

struct FlowEngine {
    solver: Solver,
    cfl: f64,
    /// The whole steps so far, and what a breakdown means, for its message.
    steps: u64,
    breakdown: [&'static str; 2],
}

impl<'a> Flow<'a> {
    pub fn new(setup: &'a Setup, cartesian: &'a Cartesian) -> Result<Self> {
        let side = |side| match side {
            case::Side::Periodic => Side::Periodic,
            case::Side::Wall => Side::Wall,
            case::Side::Free => Side::Free,
            case::Side::Inflow => Side::Inflow,
            case::Side::Absorbing | case::Side::Outflow => Side::Outflow,
        };
        let sides = [0, 1].map(|axis| match cartesian.sides.get(axis) {
            Some(pair) => pair.map(side),
            None => [Side::Periodic; 2],
        });
        let neighbours = setup.communicator.neighbours();
        let domain = Domain::new(cartesian.geometry.clone(), sides, neighbours);
        let domain = domain.map_err(|error| setup.case.entry("grid.cells").refused(error))?;
        Ok(Self {
            setup,
            cartesian,
            domain,
        })
    }

    fn initial_state(&self) -> Result<State> {
        let (case, communicator) = (self.setup.case, self.setup.communicator);
        let mut state = State::blank(Arc::clone(&self.domain), equation(&case.problem.equation));
        let fill = match state.equation() {
            Equation::Euler(_) => initial::of_gas,
            Equation::Acoustics(_) => initial::of_sound,
        };
        fill(&mut state, case, self.cartesian, communicator).map(|()| state)
    }

    fn engine(&self, state: State, steps: u64) -> Result<FlowEngine> {
        let (case, dimension) = (self.setup.case, self.cartesian.sides.len());
        let is_limited = case.problem.method.limiter;
        let breakdown = match (state.equation(), is_limited) {
            (Equation::Euler(_), false) => [
                "the density or the pressure is no longer positive",
                "set limiter = true",
            ],
            (Equation::Euler(_), true) => [
                "the density or the pressure is lost to round-off or overflow",
                "raise the lowest pressure and density, or lower time.cfl",
            ],
            _ => ["the state is no longer finite", "scale the data down"],
        };
        let solver = Solver::new(state, is_limited, self.setup.simd).map_err(|error| {
            let Some(Breakdown { position }) = error.downcast_ref() else {
                return Error::input(error);
            };
            let place = field::place(&position[..dimension]);
            let cause = format!("the pressure near {place} is lost to round-off or overflow");
            let help = "raise the pressure there, or change the units";
            case.entry("initial").refused(cause).help(help)
        })?;
        Ok(FlowEngine {
            solver,
            cfl: case.time.cfl,
            steps,
            breakdown,
        })
    }
}

impl Recipe for Flow<'_> {
    /// A state that is taken aside, or the initial data, need one more.
    fn needs(&self, _: Coverage) -> Result<Vec<Need>> {
        let state = State::bytes(&self.domain) as f64;
        let peaks = f64::from(self.setup.case.output.peaks) * memory::PEAKS_PER_CELL;
        Ok(vec![
            (memory::STATE, 2.0 * state),
            (memory::WORK, Solver::bytes(&self.domain) as f64),
            (memory::FRAMES, state * self.setup.copies.kept as f64),
            (
                memory::PEAKS,
                peaks * region::size(&self.domain.cells()) as f64,
            ),
        ])
    }

    fn afresh(&self, inspect: Inspect) -> Result<(Timeline, Origin)> {
        let state = self.initial_state()?;
        inspect(&state)?;
        let engine = self.engine(state, 0)?;
        let origin = self.setup.origin(engine.solution())?;
        Ok((self.setup.timeline(Some(Box::new(engine))), origin))
    }

    /// It starts from the initial data first, since an inflow holds those.
    fn resumed(&self, steps: u64, _: &Origin, read: &mut Restore) -> Result<Timeline> {
        let mut engine = self.engine(self.initial_state()?, steps)?;
        engine.solver.edit(|state| {
            let part = state.unknowns().part;
            read(&part, &mut |points, values| {
                for ([x, y, _], values) in region::indices(points).zip(values.as_chunks().0) {
                    state.set([x, y], *values);
                }
                Ok(())
            })
        })?;
        Ok(self.setup.timeline(Some(Box::new(engine))))
    }
}

impl FlowEngine {
    /// The state after a step, which the solver has not kept yet.
    fn attempt(&mut self, step: Step) -> Result<&State> {
        let dimension = self.solver.state().domain().grid().dimension();
        self.solver.step(step.length).map_err(|fault| {
            let ([cause, help], number) = (self.breakdown, self.steps + 1);
            let place = field::place(&fault.position[..dimension]);
            let (start, end) = (Short(step.start), Short(step.end));
            let cause =
                format!("the run broke down in step {number}, at t = {end}: {cause} near {place}");
            let help = format!("{help}; the last good state is that of t = {start}");
            Error::failed(cause).help(help)
        })
    }
}

impl Engine for FlowEngine {
    fn solution(&self) -> &dyn Solution {
        self.solver.state()
    }

    fn dt(&self) -> f64 {
        self.cfl * self.solver.crossing_time()
    }

    fn step(&mut self, step: Step) -> Result<Option<Box<dyn Solution>>> {
        let later = self.attempt(step)?;
        if step.whole.is_none() {
            return Ok(Some(Box::new(later.clone())));
        }
        self.solver.keep();
        self.steps += 1;
        Ok(None)
    }

    fn can_break_down(&self) -> bool {
        true
    }

    fn values_after(&mut self, steps: &[Step], positions: &[[f64; 3]]) -> Result<Vec<Vec<f64>>> {
        let row = |&step: &Step| self.attempt(step)?.values_at(positions);
        steps.iter().map(row).collect()
    }
}

fn equation(equation: &case::Equation) -> Equation {
    match equation {
        case::Equation::Gas { gamma } => Equation::Euler(Gas { gamma: *gamma }),
        case::Equation::Acoustics(medium) => Equation::Acoustics(Acoustics {
            speed: medium.wave_speed(),
            impedance: medium.impedance(),
        }),
    }
}

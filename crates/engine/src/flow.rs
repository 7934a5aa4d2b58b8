//! The engine for a gas, and for acoustics with the limiter.

mod averages;
mod initial;
pub(crate) mod solution;
mod sources;

use std::sync::Arc;

use active_flux_case::{self as case, Cartesian, field};
use active_flux_euler::{Breakdown, Equation, Grid, Side, Signals, Solver, State};
use active_flux_formats::Part;
use active_flux_formats::region::{self, is_centre};
use active_flux_formula::text::{Error, Result, Short};
use active_flux_grid::Alone;

use self::solution::OnSites;
use self::sources::Sources;
use crate::memory::{self, Coverage, Need};
use crate::setup::{Inspect, Origin, Recipe, Restore, Setup};
use crate::solution::Solution;
use crate::timeline::{Engine, Step, Timeline};

pub(crate) struct Flow<'a> {
    setup: &'a Setup<'a>,
    cartesian: &'a Cartesian,
    grid: Grid,
}

struct FlowEngine {
    solver: OnSites<Solver>,
    sources: Sources,
    cfl: f64,
    /// The whole steps so far, and what a breakdown means, for its message.
    steps: u64,
    breakdown: [&'static str; 2],
}

impl<'a> Flow<'a> {
    pub fn new(setup: &'a Setup, cartesian: &'a Cartesian) -> Result<Self> {
        let side = |side| match side {
            case::Side::Periodic => None,
            case::Side::Wall => Some(Side::Wall),
            case::Side::Free => Some(Side::Free),
            case::Side::Inflow => Some(Side::Inflow),
            case::Side::Absorbing | case::Side::Outflow => Some(Side::Outflow),
        };
        let geometry = &cartesian.geometry;
        let axis = |(axis, &[lower, upper]): (usize, &[case::Side; 2])| {
            let ends = [geometry.lower()[axis], geometry.upper()[axis]];
            (
                geometry.cells()[axis],
                ends,
                side(lower).zip(side(upper)).map(Into::into),
            )
        };
        let axes = Vec::from_iter(cartesian.sides.iter().enumerate().map(axis));
        let neighbours = setup.communicator.neighbours().unwrap_or(Arc::new(Alone));
        let grid = Grid::new(&axes, neighbours).ok_or_else(|| {
            let ranks = setup.communicator.ranks();
            let cause = format!("cannot be cut into a block for each of {ranks} ranks");
            setup
                .case
                .entry("grid.cells")
                .error(cause)
                .help("use fewer ranks")
        })?;
        Ok(Self {
            setup,
            cartesian,
            grid,
        })
    }

    fn shown<S>(&self, sites: S) -> OnSites<S> {
        let (equation, geometry) = (&self.setup.case.problem.equation, &self.cartesian.geometry);
        OnSites::new(
            sites,
            self::equation(equation),
            geometry,
            self.setup.communicator,
        )
    }

    fn initial_state(&self) -> Result<State> {
        let (case, communicator) = (self.setup.case, self.setup.communicator);
        let blank = State::blank(self.grid.clone(), equation(&case.problem.equation));
        let mut state = blank.map_err(|bytes| {
            let cause = format!("the {bytes} bytes of the state cannot be allocated");
            case.entry("grid.cells")
                .refused(cause)
                .help("use fewer cells")
        })?;
        match state.equation() {
            Equation::Euler { .. } => {
                initial::of_gas(&mut state, case, self.cartesian, communicator)?
            }
            _ => initial::of_sound(&mut state, case, self.cartesian, communicator)?,
        }
        state.exchange();
        Ok(state)
    }

    fn engine(&self, state: State, steps: u64) -> Result<FlowEngine> {
        let case = self.setup.case;
        let is_limited = case.problem.method.limiter;
        let breakdown = match (state.equation(), is_limited) {
            (Equation::Euler { .. }, false) => [
                "the density or the pressure is no longer positive",
                "set limiter = true",
            ],
            (Equation::Euler { .. }, true) => [
                "the density or the pressure is lost to round-off or overflow",
                "raise the lowest pressure and density, or lower time.cfl",
            ],
            _ => ["the state is no longer finite", "scale the data down"],
        };
        let solver = Solver::new(state, is_limited, self.setup.simd.try_into()?);
        let mut solver = solver.map_err(|fault| self.unsound(fault))?;
        Ok(FlowEngine {
            sources: Sources::add_to(&mut solver, self.setup, &self.cartesian.geometry)?,
            solver: self.shown(solver),
            cfl: case.time.cfl,
            steps,
            breakdown,
        })
    }

    fn unsound(&self, Breakdown { position }: Breakdown) -> Error {
        let place = field::place(&position[..self.cartesian.sides.len()]);
        let cause = format!("the pressure near {place} is lost to round-off or overflow");
        let help = "raise the pressure there, or change the units";
        self.setup.case.entry("initial").refused(cause).help(help)
    }

    /// A checkpoint of the first release has ρ, u, v and p at each point, but the conserved averages at a centre.
    fn read_first_format(&self, state: &mut State, read: &mut Restore) -> Result {
        let (equation, part) = (state.equation(), self.part(state).with_width(4));
        read(&part, &mut |sites, numbers| {
            let site = |(site, &[a, b, c, d]): ([usize; 3], &[f64; 4])| {
                let is_conserved = is_centre(&site[..sites.len()]) && solution::is_gas(equation);
                let values = [a, b, c, 0.0, d];
                if is_conserved {
                    values
                } else {
                    equation.unknowns(values)
                }
            };
            let values = region::indices(sites).zip(numbers.as_chunks().0).map(site);
            state.set(sites, &Vec::from_iter(values));
            Ok(())
        })?;
        averages::replace_by_centres(state, self.setup.communicator)
    }

    fn read(&self, state: &mut State, read: &mut Restore) -> Result {
        read(&self.part(state).with_width(5), &mut |sites, numbers| {
            state.set(sites, numbers.as_chunks().0);
            Ok(())
        })
    }

    fn part(&self, state: &State) -> Part {
        Part::new(self.cartesian.geometry.cells(), state.cells()).entries(2)
    }
}

impl Recipe for Flow<'_> {
    /// A step works in two more states and the marks of its sites. One more holds a step aside, or a part of a step.
    fn needs(&self, coverage: Coverage) -> Result<Vec<Need>> {
        let ([state, workspace], dimension) = (self.grid.bytes(), self.cartesian.sides.len());
        let cells = self.cartesian.geometry.cells().iter().map(|&it| it as f64);
        let cells = cells.product::<f64>() / self.setup.communicator.ranks() as f64;
        let peaks = f64::from(self.setup.case.output.peaks) * memory::PEAKS_PER_CELL;
        let [points, shapes] = self.setup.count_sources();
        let covered = if coverage == Coverage::Nothing {
            0.0
        } else {
            cells
        };
        let site = sources::BYTES_PER_SITE * f64::from(1 << dimension);
        Ok(vec![
            (memory::STATE, state),
            (
                memory::WORK,
                (3.0 + 1.0 / (dimension + 2) as f64) * state + workspace,
            ),
            (memory::FRAMES, state * self.setup.copies.kept as f64),
            (memory::PEAKS, peaks * cells),
            (
                memory::POINT_SOURCES,
                points * site * 6f64.powi(dimension as i32),
            ),
            (memory::SHAPES, shapes * site * covered),
        ])
    }

    fn afresh(&self, inspect: Inspect) -> Result<(Timeline, Origin)> {
        let engine = self.engine(self.initial_state()?, 0)?;
        inspect(engine.solution())?;
        let mut origin = self.setup.origin(engine.solution())?;
        origin.site_values = true;
        Ok((self.setup.timeline(Some(Box::new(engine))), origin))
    }

    /// It starts from the initial data first, since an inflow holds those.
    fn resumed(&self, steps: u64, origin: &mut Origin, read: &mut Restore) -> Result<Timeline> {
        let mut engine = self.engine(self.initial_state()?, steps)?;
        let mut outcome = Ok(());
        let is_sound = engine.solver.sites.edit(|state| {
            outcome = match origin.site_values {
                true => self.read(state, read),
                false => self.read_first_format(state, read),
            }
        });
        outcome.and(is_sound.map_err(|fault| self.unsound(fault)))?;
        origin.site_values = true;
        Ok(self.setup.timeline(Some(Box::new(engine))))
    }
}

impl FlowEngine {
    /// Lets the solver do something over a step, and words its faults.
    fn attempt<T>(
        &mut self,
        step: Step,
        take: fn(&mut Solver, f64, f64, Signals) -> std::result::Result<T, Breakdown>,
    ) -> Result<T> {
        let solver = &mut self.solver.sites;
        let dimension = solver.state().axes().len();
        let outcome =
            (self.sources).during(|signals| take(solver, step.start, step.length, signals))?;
        outcome.map_err(|fault| {
            let ([cause, help], number) = (self.breakdown, self.steps + 1);
            let place = field::place(&fault.position[..dimension]);
            let (start, end) = (Short(step.start), Short(step.end));
            let cause =
                format!("the run broke down in step {number}, at t = {end}: {cause} near {place}");
            let help = format!("{help}; the last good state is that of t = {start}");
            Error::failed(cause).help(help)
        })
    }

    fn aside(&mut self, step: Step) -> Result<OnSites<State>> {
        let later = self.attempt(step, Solver::aside)?;
        Ok(self.solver.with(later))
    }
}

impl Engine for FlowEngine {
    fn solution(&self) -> &dyn Solution {
        &self.solver
    }

    fn dt(&self) -> f64 {
        self.cfl * self.solver.sites.crossing_time()
    }

    fn step(&mut self, step: Step) -> Result<Option<Box<dyn Solution>>> {
        if step.whole.is_none() {
            return Ok(Some(Box::new(self.aside(step)?)));
        }
        self.attempt(step, Solver::advance)?;
        self.steps += 1;
        Ok(None)
    }

    fn can_break_down(&self) -> bool {
        true
    }

    fn values_after(&mut self, steps: &[Step], positions: &[[f64; 3]]) -> Result<Vec<Vec<f64>>> {
        let row = |&step: &Step| {
            let later = self.aside(step)?;
            let values = later.values_at(positions);
            self.solver.sites.recycle(later.sites);
            values
        };
        steps.iter().map(row).collect()
    }
}

fn equation(equation: &case::Equation) -> Equation {
    match equation {
        &case::Equation::Gas { gamma } => Equation::Euler { gamma },
        case::Equation::Acoustics(medium) => Equation::Acoustics {
            speed: medium.wave_speed(),
            impedance: medium.impedance(),
        },
    }
}

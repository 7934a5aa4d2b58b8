//! Taking a state forward in time.

use std::fmt;

use active_flux_grid::on_any;
use active_flux_kernels::Parameters;
use pulp::Arch;

use crate::error::positive;
use crate::step::Step;
use crate::step::centres::Centres;
use crate::step::forcing::Forcing;
use crate::step::probe::Probe;
use crate::step::sweeps::TIMES_AT_ONCE;
use crate::{Clock, Error, Medium, Scheme, Simd, Source, State, Values};

/// Takes steps of one fixed length from t = 0.
///
/// The results are the same bit for bit however the steps are grouped into calls, whatever times
/// are asked for on the way, and with any number of threads or processes.
///
/// ```
/// use active_flux::{Grid, Medium, Solver, State, Values};
///
/// let grid = Grid::new([100], [0.0], [1.0])?;
/// let wave = |[x, _, _]: [f64; 3]| Values::pressure((std::f64::consts::TAU * x).sin());
/// let mut solver = Solver::builder(State::sample(&grid, wave)?)
///     .medium(Medium::new(340.0)?)
///     .build()?;
/// for _ in 0..10 {
///     solver.advance(8)?;
///     println!("{:?}", solver.state().values_at(&[[0.25, 0.0, 0.0]])?);
/// }
/// # Ok::<(), active_flux::Error>(())
/// ```
pub struct Solver {
    state: State,
    steps: u64,
    medium: Medium,
    forcing: Forcing,
    step: Step,
    probe: Probe,
    /// Those that were asked for last.
    centres: Option<Centres>,
    simd: Simd,
}

impl Solver {
    /// Starts to set up a solver for the given initial state.
    pub fn builder(state: State) -> SolverBuilder {
        SolverBuilder {
            length: StepLength::Cfl(state.grid().default_cfl()),
            state,
            medium: Medium::default(),
            simd: Simd::best(),
            sources: Vec::new(),
            steps: 0,
        }
    }

    /// Takes whole steps. On large grids it is faster to take many in one call.
    pub fn advance(&mut self, steps: u64) -> Result<(), Error> {
        let end = self.steps.saturating_add(steps);
        while self.steps < end {
            let (steps, start) = (self.steps..end, self.time());
            let taken = self.step.take(&mut self.state, &self.forcing, steps, start);
            if let Ok(step) | Err(Error::NotFinite { step, .. }) = taken {
                self.steps = step;
            }
            taken?;
        }
        Ok(())
    }

    /// The state at a time that is not yet past.
    ///
    /// The solver advances to the last whole step before it. The rest is one shorter step on a
    /// copy, so it does not alter the steps that follow.
    pub fn state_at(&mut self, time: f64) -> Result<State, Error> {
        let rest = self.advance_towards(time)?;
        self.state_after(rest)
    }

    /// The same as [`state_at`](Self::state_at), but with no copy of the state.
    pub fn into_state_at(mut self, time: f64) -> Result<State, Error> {
        let rest = self.advance_towards(time)?;
        if rest > 0.0 {
            let (steps, start) = (self.steps..self.steps + 1, self.time());
            self.step = self.shorter_step(rest);
            self.step
                .take(&mut self.state, &self.forcing, steps, start)?;
        }
        Ok(self.state)
    }

    /// For each of some times, the values at some positions. The times must not decrease.
    ///
    /// They are those of [`state_at`](Self::state_at), but the shorter steps are taken only in the
    /// cells of the positions, unless the grid has a [table](crate::Grid::with_table).
    pub fn values_at(
        &mut self,
        times: &[f64],
        positions: &[[f64; 3]],
    ) -> Result<Vec<Vec<Values>>, Error> {
        let clock = Clock::new(self.dt());
        let is_alike = |&a: &f64, &b: &f64| {
            let [(a, rest), (b, later)] = [a, b].map(|time| clock.split(time));
            a == b && rest > 0.0 && later > 0.0
        };
        let (mut rows, in_steps) = (Vec::new(), times.chunk_by(is_alike));
        for times in in_steps.flat_map(|times| times.chunks(TIMES_AT_ONCE)) {
            let rests = times.iter().map(|&time| self.advance_towards(time));
            let rests = rests.collect::<Result<Vec<_>, _>>()?;
            if rests == [0.0] {
                rows.push(self.state.values_at(positions)?);
            } else if self.state.grid().table().is_some() {
                for rest in rests {
                    rows.push(self.state_after(rest)?.values_at(positions)?);
                }
            } else {
                let parts = (&self.state, &self.forcing);
                rows.extend(self.probe.values(parts, self.time(), &rests, positions)?);
            }
        }
        Ok(rows)
    }

    /// The pressure at the centres of the cells, at some delays after [`time`](Self::time). A delay is
    /// at most one step.
    ///
    /// The array has the cells of this process, and a last axis for the delay. Its values are those
    /// of [`state_at`](Self::state_at), to round-off. For a moment scheme they cost far less, above
    /// all if the delays are those of the last call.
    pub fn pressure_at_centres(&mut self, delays: &[f64]) -> Result<Vec<f64>, Error> {
        if let Some(delay) = delays.iter().find(|it| !(0.0..=self.dt()).contains(it)) {
            let problem = format!("each must be from 0 to {}, but one is {delay}", self.dt());
            return Err(Error::invalid("delays", problem));
        }
        if self.state.grid().scheme() == Scheme::default() {
            let later = |&delay: &f64| self.state_after(delay)?.block().pressure_at_centres();
            let arrays = delays.iter().map(later).collect::<Result<Vec<_>, _>>()?;
            let cells = 0..arrays.first().map_or(0, Vec::len);
            let at_all_delays = |cell: usize| arrays.iter().map(move |array| array[cell]);
            return Ok(cells.flat_map(at_all_delays).collect());
        }
        let (forcing, start) = (&self.forcing, self.time());
        let emissions = delays.iter().map(|&delay| forcing.emission(start, delay));
        let emissions = emissions.collect::<Result<Vec<_>, _>>()?;
        self.centres.take_if(|centres| centres.delays != delays);
        let new = || Centres::new(&self.state, self.step.parameters, &self.forcing, delays);
        let centres = self.centres.get_or_insert_with(new);
        Ok(centres.pressures(&self.state, &emissions))
    }

    /// The state after the whole steps taken so far.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The length of a whole step.
    pub fn dt(&self) -> f64 {
        self.step.parameters.dt
    }

    /// The number of whole steps since t = 0.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The time of [`state`](Self::state).
    pub fn time(&self) -> f64 {
        Clock::new(self.dt()).time(self.steps)
    }

    /// The instructions that the kernels use.
    pub fn simd(&self) -> Simd {
        self.simd
    }

    fn shorter_step(&self, dt: f64) -> Step {
        let mut step = self.step.parameters;
        step.dt = dt;
        step.courant = self.state.grid().courant_numbers(&self.medium, dt);
        Step::new(&self.state, step)
    }

    /// A copy of the state after one more step of some length.
    fn state_after(&self, length: f64) -> Result<State, Error> {
        let mut state = self.state.try_clone()?;
        if length > 0.0 {
            let step = self.shorter_step(length);
            let steps = self.steps..self.steps + 1;
            step.take(&mut state, &self.forcing, steps, self.time())?;
        }
        Ok(state)
    }

    /// Takes the whole steps up to a time, and returns the time that is left.
    fn advance_towards(&mut self, time: f64) -> Result<f64, Error> {
        let (steps, rest) = Clock::new(self.dt()).split(time);
        if !(time.is_finite() && time >= 0.0) || steps < self.steps {
            let now = self.time();
            let problem = format!("it must be finite and not before {now}, but is {time}");
            return Err(Error::invalid("time", problem));
        }
        self.advance(steps - self.steps)?;
        Ok(rest)
    }
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver")
            .field("state", &self.state)
            .field("steps", &self.steps)
            .field("dt", &self.dt())
            .finish_non_exhaustive()
    }
}

/// The choices that make a [`Solver`]. Each has a default.
#[derive(Debug)]
#[must_use]
pub struct SolverBuilder {
    state: State,
    medium: Medium,
    length: StepLength,
    simd: Simd,
    sources: Vec<Source>,
    steps: u64,
}

#[derive(Clone, Copy, Debug)]
enum StepLength {
    Cfl(f64),
    Time(f64),
}

impl SolverBuilder {
    /// Sets the fluid.
    pub fn medium(self, medium: Medium) -> Self {
        Self { medium, ..self }
    }

    /// Sets the time step by its CFL number, which is at most [`Grid::max_cfl`](crate::Grid::max_cfl).
    pub fn cfl(self, cfl: f64) -> Self {
        let length = StepLength::Cfl(cfl);
        Self { length, ..self }
    }

    /// Sets the time step itself, in place of the CFL number.
    pub fn time_step(self, dt: f64) -> Self {
        let length = StepLength::Time(dt);
        Self { length, ..self }
    }

    /// Sets the instructions that the kernels use, in place of the [best](Simd::best).
    pub fn simd(self, simd: Simd) -> Self {
        Self { simd, ..self }
    }

    /// Adds a source.
    pub fn source(mut self, source: Source) -> Self {
        self.sources.push(source);
        self
    }

    /// Says that the state has already taken some steps, to resume a run.
    pub fn steps_taken(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    /// Checks the choices and makes the solver.
    pub fn build(mut self) -> Result<Solver, Error> {
        let grid = self.state.grid();
        let time_step = |cfl: f64| grid.time_step(&self.medium, cfl);
        let (name, cfl, dt) = match self.length {
            StepLength::Cfl(cfl) => ("cfl", positive("cfl", cfl)?, time_step(cfl)),
            StepLength::Time(dt) => ("time_step", dt / time_step(1.0), dt),
        };
        positive("time_step", dt)?;
        if grid.table().is_none() && cfl > grid.max_cfl() * (1.0 + 8.0 * f64::EPSILON) {
            let (limit, reason) = (grid.max_cfl(), grid.reason_for_max_cfl());
            let problem =
                format!("the CFL number {cfl} is above {limit}, {reason}; take shorter steps");
            return Err(Error::invalid(name, problem));
        }
        let arch = Arch::try_from(self.simd);
        if on_any(grid.neighbours(), arch.is_err()) && arch.is_ok() {
            let problem = format!("another process lacks {}; choose a lower level", self.simd);
            return Err(Error::invalid("simd", problem));
        }
        let parameters = Parameters {
            arch: arch?,
            dt,
            courant: grid.courant_numbers(&self.medium, dt),
            impedance: self.medium.impedance(),
        };
        let forcing = Forcing::new(self.sources, &self.state, &self.medium, parameters)?;
        let step = Step::new(&self.state, parameters);
        step.interpolate(&mut self.state);
        Ok(Solver {
            forcing,
            step,
            probe: Probe::new(self.state.grid(), parameters),
            centres: None,
            state: self.state,
            steps: self.steps,
            medium: self.medium,
            simd: self.simd,
        })
    }
}

//! One step after the other.

use std::ops::Range;
use std::sync::Arc;

use active_flux_grid::{LANES, Storage, gather};
use itertools::iproduct;
use pulp::Arch;
use rayon::prelude::*;

use crate::MAX_CFL;
use crate::source::Source;
use crate::stage::Survey;
use crate::state::State;
use crate::steps::{Steps, first_on_any};

/// How often a step may be halved to keep the gas positive.
const MOST_HALVINGS: u32 = 12;

/// Below this share of the amplitude, sound is set to 0. Its tails would else become subnormal, and slow.
const NEGLIGIBLE: f64 = 1e-60;

/// For a span of time, each source's signal at its start, its middle and its end.
pub type Signals<'a> = &'a dyn Fn(Range<f64>) -> Vec<[f64; 3]>;

/// Takes steps of any length. The results are the same bit for bit with any threads, processes and
/// instructions, and do not depend on the steps that are taken aside.
pub struct Solver {
    state: State,
    survey: Survey,
    steps: Steps<f64, LANES, Arch>,
    is_limited: bool,
    /// Each with its largest size in any process.
    sources: Vec<(Source, f64)>,
}

/// A step gave values that no other can start from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Breakdown {
    /// That of the first site that has them.
    pub position: [f64; 3],
}

impl Solver {
    /// Starts from a state, whose values on the sides an inflow will hold.
    pub fn new(mut state: State, is_limited: bool, arch: Arch) -> Result<Self, Breakdown> {
        state.exchange();
        let layout = Arc::clone(&state.layout);
        let mut solver = Self {
            steps: Steps::new(layout, &state.sides, &state.storage, arch),
            state,
            survey: Survey::default(),
            is_limited,
            sources: Vec::new(),
        };
        solver.edit(|_| ()).map(|()| solver)
    }

    /// All processes must add the same sources in the same order.
    pub fn add_source(&mut self, source: Source) {
        let [size] = self.largest([source.size]);
        self.sources.push((source, size));
    }

    /// Changes the unknowns.
    pub fn edit<R>(&mut self, edit: impl FnOnce(&mut State) -> R) -> Result<R, Breakdown> {
        let result = edit(&mut self.state);
        self.state.exchange();
        self.steps.sides.fill(&mut self.state.storage);
        // The amplitude decides which gas stands for acoustics, so it comes first.
        self.survey.amplitude = self.surveyed(&self.state.storage, 0.0).amplitude;
        self.survey = self.surveyed(&self.state.storage, self.survey.amplitude);
        self.require_sound(&self.state, self.survey)
            .map(|()| result)
    }

    /// The state after the steps so far.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The length of a step at CFL 1.
    pub fn crossing_time(&self) -> f64 {
        1.0 / (self.survey.pace * self.state.equation.time_scale())
    }

    /// Takes a step. If that fails, the state stays as it is.
    pub fn advance(&mut self, start: f64, length: f64, signals: Signals) -> Result<(), Breakdown> {
        let (later, survey) = self.after(start, length, signals)?;
        let earlier = std::mem::replace(&mut self.state, later);
        self.survey = survey;
        self.recycle(earlier);
        Ok(())
    }

    /// The state some time later, which leaves the solver's own as it is.
    pub fn aside(&mut self, start: f64, length: f64, signals: Signals) -> Result<State, Breakdown> {
        match length == 0.0 {
            true => Ok(self.state.clone()),
            false => Ok(self.after(start, length, signals)?.0),
        }
    }

    /// Takes back the memory of such a state.
    pub fn recycle(&mut self, state: State) {
        if self.steps.spare.len() < 3 {
            self.steps.spare.push(state.storage);
        }
    }

    /// A step is taken in parts if it is too long to be stable, or to keep the gas positive.
    fn after(
        &mut self,
        start: f64,
        length: f64,
        signals: Signals,
    ) -> Result<(State, Survey), Breakdown> {
        let count = (length / self.crossing_time() / MAX_CFL - 1e-9)
            .ceil()
            .max(1.0);
        let mut parts = vec![(length / count, 0); count as usize];
        let (mut time, mut survey, mut reached) = (start, self.survey, None);
        while let Some((length, halvings)) = parts.pop() {
            let signals = signals(time..time + length);
            let added = self
                .sources
                .iter()
                .zip(&signals)
                .map(|((_, size), values)| {
                    length * size * values.iter().fold(0.0, |most, it| it.abs().max(most))
                });
            let amplitude = survey.amplitude + added.sum::<f64>();
            let gas = self.state.equation.gas(self.is_limited, amplitude);
            let scaled = length * self.state.equation.time_scale();
            let ratios = self.densities().map(|density| scaled * density);
            let from = reached.as_ref().unwrap_or(&self.state.storage);
            let later = self
                .steps
                .take(&gas, ratios, from, &|half_steps, share, tile, slabs| {
                    for ((source, _), values) in self.sources.iter().zip(&signals) {
                        source.apply(share * length * values[half_steps], tile, slabs);
                    }
                    if !self.sources.is_empty() {
                        // The step keeps what a side holds at 0, but a shape need not vanish there.
                        let layout = &self.state.layout;
                        layout.zero_odd_values(tile, &layout.tile_cells(tile), slabs);
                    }
                });
            match later {
                Ok(mut later) => {
                    if gas.rest_density > 0.0 {
                        flush(&mut later, NEGLIGIBLE * amplitude);
                    }
                    (time, survey) = (time + length, self.surveyed(&later, amplitude));
                    self.steps.spare.extend(reached.replace(later));
                }
                Err(_) if self.is_limited && halvings < MOST_HALVINGS => {
                    parts.extend([(length / 2.0, halvings + 1); 2]);
                }
                Err(entry) => return Err(self.breakdown(entry)),
            }
        }
        let later = State {
            layout: Arc::clone(&self.state.layout),
            sides: self.state.sides.clone(),
            equation: self.state.equation,
            storage: reached.expect("a step has a part"),
        };
        self.require_sound(&later, survey).map(|()| (later, survey))
    }

    fn surveyed(&self, storage: &Storage, amplitude: f64) -> Survey {
        let (gas, densities) = (self.state.equation.gas(false, amplitude), self.densities());
        let of_tile = |tile: usize| {
            (self.steps.sweeps).survey(tile, &gas, densities, &storage.tiles[tile][0])
        };
        let own = match storage.tiles.len() {
            1 => of_tile(0),
            tiles => (0..tiles)
                .into_par_iter()
                .map(of_tile)
                .reduce(Survey::default, Survey::and),
        };
        let [pace, amplitude] = self.largest([own.pace, own.amplitude]);
        Survey { pace, amplitude }
    }

    /// Over all processes.
    fn largest<const N: usize>(&self, own: [f64; N]) -> [f64; N] {
        let all = gather(&*self.state.layout.domain.neighbours, Some(own));
        each!(n in N => all.iter().fold(0.0, |most, it| it[n].max(most)))
    }

    /// One over the widths of a cell.
    fn densities(&self) -> [f64; 3] {
        (self.state.layout.domain).per_axis(0.0, |axis| 1.0 / axis.spacing())
    }

    fn require_sound(&self, state: &State, survey: Survey) -> Result<(), Breakdown> {
        if survey.pace.is_finite() {
            return Ok(());
        }
        let gas = state.equation.gas(false, survey.amplitude);
        let sites = Vec::from_iter(state.cells().iter().map(|it| 2 * it.start..2 * it.end + 1));
        let is_sound = |unknowns| {
            let [density, .., pressure] = state.equation.primitive(unknowns);
            let ratio = (gas.rest_pressure + pressure) / (gas.rest_density + density);
            gas.rest_density + density > 0.0 && ratio > 0.0 && ratio.is_finite()
        };
        let [xs, ys, zs] = state.entries(&sites, 0);
        let mut all = iproduct!(xs, ys, zs).zip(state.get(&sites));
        let first = all.find(|it| !is_sound(it.1)).map(|it| it.0.into());
        Err(self.breakdown(first_on_any(&state.layout, first).unwrap_or_default()))
    }

    fn breakdown(&self, entry: [i64; 3]) -> Breakdown {
        let domain = &self.state.layout.domain;
        let position = domain.per_axis(0.0, |axis| axis.coordinate(entry[axis.index]));
        Breakdown { position }
    }
}

fn flush(storage: &mut Storage, least: f64) {
    storage.tiles.par_iter_mut().for_each(|tile| {
        for value in tile[0]
            .iter_mut()
            .flatten()
            .flat_map(|vector| &mut vector.0)
        {
            *value = if value.abs() < least { 0.0 } else { *value };
        }
    });
}

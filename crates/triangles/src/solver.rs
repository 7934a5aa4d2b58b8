//! One step after the other.

use std::sync::Arc;
use std::{fmt, mem};

use active_flux::{Medium, Simd};

use crate::Values;
use crate::forcing::{Forcing, Shape, Signal};
use crate::geometry::Barycentric;
use crate::state::{State, reconstruct};
use crate::step::Step;

/// Takes steps up to some length. The results are the same bit for bit with any threads, and do not
/// depend on the steps that are not kept.
pub struct Solver {
    state: State,
    /// Where a step writes.
    later: State,
    step: Step,
    forcing: Forcing,
    dt: f64,
}

/// Why a step could not be taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Error {
    /// The signal of the source with this number is not finite at this time.
    SignalNotFinite(usize, f64),
    /// The state overflowed in the step to this time.
    NotFinite(f64),
}

impl Solver {
    /// About its memory for each triangle: two states, and what the weights are made from.
    pub const BYTES: f64 = 2.0 * State::BYTES + 200.0;

    /// With whole steps of the length `dt`. It fails only if the processor lacks `simd`.
    pub fn new(
        state: State,
        medium: &Medium,
        dt: f64,
        simd: Simd,
    ) -> Result<Self, active_flux::Error> {
        Ok(Self {
            later: State::zeros(Arc::clone(&state.mesh)),
            step: Step::new(&state.mesh, medium, simd.try_into()?),
            forcing: Forcing::new(&state.mesh, dt),
            state,
            dt,
        })
    }

    /// Makes initial data meet the conditions at the boundary.
    #[must_use]
    pub fn constrained(mut self) -> Self {
        self.step.constrain(&mut self.state.values);
        self
    }

    /// Adds sources, up to the first that fails.
    pub fn add_sources<E>(
        &mut self,
        sources: impl IntoIterator<Item = Result<(Shape, Signal), E>>,
    ) -> Result<(), E> {
        let mut blank = Vec::new();
        for source in sources {
            let (shape, signal) = source?;
            blank.resize(self.later.values.len(), [0.0; 3]);
            self.forcing.push(
                shape,
                signal,
                &self.step,
                [&mut blank, &mut self.later.values],
            );
        }
        Ok(())
    }

    /// The state after the steps that were kept.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The length of a whole step.
    pub fn dt(&self) -> f64 {
        self.dt
    }

    /// The state at most a whole step later, if it is now the time `start`. It replaces the solver's
    /// own only if it is [kept](Self::keep).
    pub fn step(&mut self, start: f64, length: f64) -> Result<&State, Error> {
        if length == 0.0 {
            return Ok(&self.state);
        }
        self.step_patches(start, length, &|_| true)?;
        self.step
            .absorb(length, &self.state.values, &mut self.later.values);
        Ok(&self.later)
    }

    /// Goes on from the result of the last step, which had a length.
    pub fn keep(&mut self) {
        mem::swap(&mut self.state, &mut self.later);
    }

    /// The values that such a step would give at some places, as [`Mesh::locate`](crate::Mesh::locate)
    /// gives them. It is taken only in their patches.
    pub fn values_after(
        &mut self,
        start: f64,
        length: f64,
        places: &[(usize, Barycentric)],
    ) -> Result<Vec<Values>, Error> {
        let mesh = Arc::clone(&self.state.mesh);
        let mut sites = Vec::from_iter(places.iter().flat_map(|place| mesh.sites(place.0)));
        sites.sort_unstable();
        let is_wanted = |patch: usize| {
            let own = mesh.sites_of(patch);
            let first = sites.get(sites.partition_point(|&site| site < own.start));
            first.is_some_and(|site| own.contains(site))
        };
        self.step_patches(start, length, &is_wanted)?;
        let value = |&(triangle, weights): &_| reconstruct(&self.later.unknowns(triangle), weights);
        Ok(places.iter().map(value).collect())
    }

    fn step_patches(
        &mut self,
        now: f64,
        length: f64,
        is_wanted: &(dyn Fn(usize) -> bool + Sync),
    ) -> Result<(), Error> {
        let amplitudes = self.forcing.amplitudes(now, length);
        let amplitudes =
            amplitudes.map_err(|(source, time)| Error::SignalNotFinite(source, time))?;
        let emit = |patch: usize, own: &mut [Values]| self.forcing.add(patch, own, &amplitudes);
        let taken = self.step.take(
            length,
            &self.state.values,
            &mut self.later.values,
            is_wanted,
            &emit,
        );
        taken.map_err(|_| Error::NotFinite(now + length))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::SignalNotFinite(source, time) => write!(
                f,
                "the signal of source {source} is not finite at t = {time}"
            ),
            Self::NotFinite(time) => write!(
                f,
                "the state stopped being finite at t = {time}; scale the data down"
            ),
        }
    }
}

impl std::error::Error for Error {}

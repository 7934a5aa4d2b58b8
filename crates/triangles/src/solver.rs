//! One step after the other.

use std::mem;
use std::sync::Arc;

use active_flux::{Medium, Simd};
use active_flux_element::duhamel::Signal;

use crate::Values;
use crate::absorption::absorb;
use crate::forcing::{Forcing, Shape};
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
}

/// Why a step could not be taken.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    /// The signal of the source with this number is not finite at this time.
    #[error("the signal of source {0} is not finite at t = {1}")]
    SignalNotFinite(usize, f64),
    /// The state overflowed in the step to this time.
    #[error("the state stopped being finite at t = {0}; scale the data down")]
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
            step: Step::new(&state.mesh, medium, dt, simd.try_into()?),
            forcing: Forcing::new(&state.mesh),
            state,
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
        let (mut blank, spare) = (Vec::new(), &mut self.later.values);
        for source in sources {
            blank.resize(spare.len(), [0.0; 3]);
            self.forcing.push(source?, &self.step, [&mut blank, spare]);
        }
        Ok(())
    }

    /// The state after the steps that were kept.
    pub fn state(&self) -> &State {
        &self.state
    }

    /// The length of a whole step.
    pub fn dt(&self) -> f64 {
        self.step.dt
    }

    /// The state at most a whole step later, if it is now the time `start`. It replaces the solver's
    /// own only if it is [kept](Self::keep).
    pub fn step(&mut self, start: f64, length: f64) -> Result<&State, Error> {
        if length == 0.0 {
            return Ok(&self.state);
        }
        self.step_patches(start, length, &|_| true)?;
        let (absorbers, radius) = (self.step.mesh.absorbers(), self.step.radius(length));
        let (old, new) = (&self.state.values, &mut self.later.values);
        absorb(absorbers, radius, old, new);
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
        self.step_patches(start, length, &|patch| mesh.writes(patch, &sites))?;
        let value = |&(triangle, weights): &_| reconstruct(&self.later.unknowns(triangle), weights);
        Ok(places.iter().map(value).collect())
    }

    fn step_patches(
        &mut self,
        now: f64,
        length: f64,
        is_wanted: &(dyn Fn(usize) -> bool + Sync),
    ) -> Result<(), Error> {
        let (forcing, step, end) = (&self.forcing, &self.step, now + length);
        let amplitudes = (forcing.ages.amplitudes(&forcing.signals, now..end, step.dt))
            .map_err(|(source, time)| Error::SignalNotFinite(source, time))?;
        let emit = |patch: usize, own: &mut [Values]| forcing.add(patch, own, &amplitudes);
        let (old, new) = (&self.state.values, &mut self.later.values);
        let is_finite = step.take(length, old, new, is_wanted, &emit);
        is_finite.then_some(()).ok_or(Error::NotFinite(end))
    }
}

//! What the sources add in a step.
//!
//! By Duhamel's formula, a source emits its shape at each moment and the waves carry it on to the
//! end of the step. Simpson's rule for that integral needs the shape after a whole step, after half
//! a step, and as it is. These three *responses* are computed once, by the kernels themselves.

use std::sync::Arc;

use active_flux_generated::SIMPSON;
use pulp::Arch;

use super::sweep::Sweep;
use super::{Physics, point_source};
use crate::source::{Shape, Source};
use crate::storage::{LANES, Layout, Slab, Vector};
use crate::{Error, Grid, State, Values};

pub(super) struct Forcing {
    arch: Arch,
    dt: f64,
    sources: Vec<Source>,
    /// For each tile and each of its slabs, the responses that reach it.
    responses: Vec<Vec<Vec<Response>>>,
}

/// The part of a response that lies in one slab and is not zero.
struct Response {
    /// Three times the number of the source, plus 0, 1 or 2 for the moment of emission.
    amplitude: usize,
    indices: Vec<usize>,
    vectors: Vec<Vector>,
}

impl Forcing {
    pub fn new(physics: &Physics, layout: &Arc<Layout>, dt: f64) -> Result<Self, Error> {
        let slabs = |tile: usize| (0..layout.stored_slabs(tile)).map(|_| Vec::new()).collect();
        let mut forcing = Self {
            arch: physics.arch,
            dt,
            sources: physics.sources.clone(),
            responses: (0..layout.tiles()).map(slabs).collect(),
        };
        for (number, source) in physics.sources.iter().enumerate() {
            layout.grid.check_variable(source.variable)?;
            for (moment, remaining) in [dt, dt / 2.0, 0.0].into_iter().enumerate() {
                let carry = |state: State| carry(physics, &layout.grid, state, remaining);
                let amplitude = 3 * number + moment;
                match &source.shape {
                    Shape::Point(position) => {
                        let response = point_source::response(layout, source, *position, carry)?;
                        for ((tile, slab), vectors) in response {
                            forcing.keep(tile, slab, amplitude, vectors.into_iter());
                        }
                    }
                    Shape::Function(shape) => {
                        let sampler = |positions: &[[f64; 3]], values: &mut [Values]| {
                            let mut heights = vec![0.0; positions.len()];
                            shape(positions, &mut heights);
                            for (values, height) in values.iter_mut().zip(heights) {
                                values[source.variable] = height;
                            }
                        };
                        let response = carry(State::sample_in(Arc::clone(layout), &sampler)?);
                        for (tile, data) in response.storage.tiles.into_iter().enumerate() {
                            for (slab, vectors) in data.slabs.into_iter().enumerate() {
                                forcing.keep(
                                    tile,
                                    slab,
                                    amplitude,
                                    vectors.into_iter().enumerate(),
                                );
                            }
                        }
                    }
                }
            }
        }
        Ok(forcing)
    }

    fn keep(
        &mut self,
        tile: usize,
        slab: usize,
        amplitude: usize,
        vectors: impl Iterator<Item = (usize, Vector)>,
    ) {
        let (mut indices, mut vectors): (Vec<_>, Vec<_>) = vectors
            .filter(|(_, vector)| vector.0 != [0.0; LANES])
            .unzip();
        if !indices.is_empty() {
            indices.shrink_to_fit();
            vectors.shrink_to_fit();
            self.responses[tile][slab].push(Response {
                amplitude,
                indices,
                vectors,
            });
        }
    }

    /// The factor of each response in the step that begins at `start`.
    pub fn amplitudes(&self, start: f64) -> Result<Vec<f64>, Error> {
        let total: f64 = SIMPSON.iter().sum();
        let mut amplitudes = Vec::with_capacity(3 * self.sources.len());
        for (source, Source { signal, .. }) in self.sources.iter().enumerate() {
            for (weight, fraction) in SIMPSON.into_iter().zip([0.0, 0.5, 1.0]) {
                let time = start + fraction * self.dt;
                let value = signal(time);
                if !value.is_finite() {
                    return Err(Error::SignalNotFinite { source, time });
                }
                amplitudes.push(self.dt * weight / total * value);
            }
        }
        Ok(amplitudes)
    }

    pub fn add(&self, tile: usize, index: usize, slab: &mut Slab, amplitudes: &[f64]) {
        for response in &self.responses[tile][index] {
            let amplitude = amplitudes[response.amplitude];
            self.arch.dispatch(
                #[inline(always)]
                || {
                    for (&index, vector) in response.indices.iter().zip(&response.vectors) {
                        slab[index] = slab[index] + *vector * amplitude;
                    }
                },
            );
        }
    }
}

/// Lets the waves carry a state on for some time, with the cells of `grid` and with no layers.
fn carry(physics: &Physics, grid: &Grid, mut state: State, time: f64) -> State {
    if time > 0.0 {
        let (sweep, layout) = (Sweep::new(physics, grid, time), &*state.layout);
        state.storage.update(layout, |number, tile| {
            sweep.run(layout, number, &mut tile.slabs, 1, &mut |_, _| {});
        });
    }
    state
}

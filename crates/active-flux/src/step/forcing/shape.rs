//! Sources whose shape is a function of the position. Their responses are kept where they are not 0.

use std::sync::Arc;

use pulp::Arch;

use super::amplitudes::Amplitudes;
use super::potential::Potential;
use super::response::{AGES, Carry};
use crate::source::BatchedShape;
use crate::step::subnormals;
use crate::storage::{LANES, Layout, Slab, Vector};
use crate::{Error, Medium, State, Variable};

/// Four ages, each with the slope at the three [`AGES`] of the cubic that is 1 there and 0 at the
/// others.
const CUBIC_SLOPES: [(f64, [f64; 3]); 4] = [
    (0.0, [-5.5, 0.125, -1.0]),
    (1.0 / 3.0, [9.0, -3.375, 4.5]),
    (2.0 / 3.0, [-4.5, 3.375, -9.0]),
    (1.0, [1.0, -0.125, 5.5]),
];

pub(super) struct ShapeSources {
    layout: Arc<Layout>,
    medium: Medium,
    arch: Arch,
    dt: f64,
    /// For each tile and each of its slabs, the responses that reach it.
    parts: Vec<Vec<Vec<Part>>>,
}

/// The part of a response that lies in one slab.
struct Part {
    source: usize,
    /// Its factor is this combination of the source's amplitudes.
    shares: [f64; 3],
    indices: Vec<usize>,
    vectors: Vec<Vector>,
}

impl ShapeSources {
    pub fn new(layout: &Arc<Layout>, medium: &Medium, arch: Arch, dt: f64) -> Self {
        let slabs = |tile: usize| (0..layout.stored_slabs(tile)).map(|_| Vec::new()).collect();
        Self {
            layout: Arc::clone(layout),
            medium: medium.clone(),
            arch,
            dt,
            parts: (0..layout.tiles()).map(slabs).collect(),
        }
    }

    pub fn push(
        &mut self,
        source: usize,
        variable: Variable,
        shape: &BatchedShape,
        carry: Carry,
    ) -> Result<(), Error> {
        let (layout, medium) = (Arc::clone(&self.layout), self.medium.clone());
        let potential = Potential::new(&layout.grid, &medium, variable, shape)?;
        let remainder = State::sample_in(Arc::clone(&layout), &|positions, values| {
            let mut heights = vec![0.0; positions.len()];
            shape(positions, &mut heights);
            for ((values, height), &position) in values.iter_mut().zip(heights).zip(positions) {
                *values = potential.rate(position);
                values[variable] += height;
            }
        })?;
        for (response, age) in AGES.into_iter().enumerate() {
            let shares = [0, 1, 2].map(|other| f64::from(other == response));
            self.keep(source, shares, carry(remainder.try_clone()?, age));
        }
        drop(remainder);

        // What was taken out of the shape is minus the rate at which the waves change the potential.
        if !potential.is_zero() {
            let potential = State::sample_in(Arc::clone(&layout), &|positions, values| {
                for (values, &position) in values.iter_mut().zip(positions) {
                    *values = potential.at(position);
                }
            })?;
            for (age, slopes) in CUBIC_SLOPES {
                let shares = slopes.map(|slope| -slope / self.dt);
                self.keep(source, shares, carry(potential.try_clone()?, age));
            }
        }
        Ok(())
    }

    fn keep(&mut self, source: usize, shares: [f64; 3], response: State) {
        for (parts, tile) in self.parts.iter_mut().zip(response.storage.tiles) {
            for (parts, mut slab) in parts.iter_mut().zip(tile.slabs) {
                subnormals::flush(self.arch, &mut slab);
                let vectors = slab.into_iter().enumerate();
                let (mut indices, mut vectors): (Vec<_>, Vec<_>) = vectors
                    .filter(|(_, vector)| vector.0 != [0.0; LANES])
                    .unzip();
                if !indices.is_empty() {
                    indices.shrink_to_fit();
                    vectors.shrink_to_fit();
                    parts.push(Part {
                        source,
                        shares,
                        indices,
                        vectors,
                    });
                }
            }
        }
    }

    pub fn add(&self, tile: usize, index: usize, slab: &mut Slab, amplitudes: &[Amplitudes]) {
        for part in &self.parts[tile][index] {
            let terms = part.shares.iter().zip(amplitudes[part.source]);
            let factor: f64 = terms.map(|(share, amplitude)| share * amplitude).sum();
            self.arch.dispatch(
                #[inline(always)]
                || {
                    for (&index, vector) in part.indices.iter().zip(&part.vectors) {
                        slab[index] = slab[index] + *vector * factor;
                    }
                },
            );
        }
    }
}

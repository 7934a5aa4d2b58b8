//! Sources whose shape is a function of the position. Their responses are kept where they are not 0.

use std::array;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use active_flux_element::duhamel::{Ages, Amplitudes};
use active_flux_grid::{LANES, Layout, Place, Slab, Storage, Vector};
use active_flux_kernels::Parameters;

use super::potential::{Potential, kinked};
use crate::source::BatchedShape;
use crate::state::closure::Closure;
use crate::step::subnormals;
use crate::step::sweeps::carrier;
use crate::{Boundary, Error, Grid, Medium, State, Variable};

pub(super) struct ShapeSources {
    layout: Arc<Layout>,
    step: Parameters,
    /// For each tile and each of its slabs, the responses that reach it.
    parts: Vec<Vec<Vec<Part>>>,
    /// For each tile, the sources of those.
    sources: Vec<BTreeSet<usize>>,
}

/// The part of a response that lies in one slab.
struct Part {
    source: usize,
    /// Its factor is this combination of the source's amplitudes.
    shares: Amplitudes,
    indices: Box<[usize]>,
    vectors: Box<[Vector]>,
}

impl ShapeSources {
    pub fn new(layout: &Arc<Layout>, step: Parameters) -> Self {
        let slabs = |tile: usize| (0..layout.stored_slabs(tile)).map(|_| Vec::new()).collect();
        Self {
            layout: Arc::clone(layout),
            step,
            parts: (0..layout.tiles()).map(slabs).collect(),
            sources: vec![BTreeSet::new(); layout.tiles()],
        }
    }

    pub fn push(
        &mut self,
        (source, variable, shape): (usize, Variable, &BatchedShape),
        grid: &Grid,
        medium: &Medium,
        ages: &Ages,
    ) -> Result<(), Error> {
        let (layout, step, ages) = (Arc::clone(&self.layout), self.step, ages.basis.nodes());
        let carry = |state: &State, age: f64| carrier(grid, &layout, step, age)(state);
        let potential = Potential::new(grid, medium, variable, shape)?;
        let remainder = State::sample_in(grid, Arc::clone(&layout), &|positions, values| {
            let mut heights = vec![0.0; positions.len()];
            shape(positions, &mut heights);
            for ((values, height), &position) in values.iter_mut().zip(heights).zip(positions) {
                *values = potential.rate(position);
                values[variable] += height;
            }
        })?;
        for (response, &age) in ages.iter().enumerate() {
            let shares = array::from_fn(|other| f64::from(other == response));
            self.keep(source, shares, carry(&remainder, age)?);
        }
        drop(remainder);

        // What was taken out of the shape is minus the rate at which the waves change the potential.
        if !potential.is_zero() {
            let potential = State::sample_in(grid, Arc::clone(&layout), &|positions, values| {
                for (values, &position) in values.iter_mut().zip(positions) {
                    *values = potential.at(position);
                }
            })?;
            // With one more age, the rate is a polynomial of the same degree as the other responses.
            let finer = Ages::new(ages.len() + 1).basis;
            for (response, &age) in finer.nodes().iter().enumerate() {
                let slope = |other: usize| finer.slopes(*ages.get(other)?).nth(response);
                let shares = array::from_fn(|other| -slope(other).unwrap_or(0.0) / step.dt);
                self.keep(source, shares, carry(&potential, age)?);
            }
        }
        Ok(())
    }

    fn keep(&mut self, source: usize, shares: Amplitudes, response: Storage) {
        let tiles = self.parts.iter_mut().zip(&mut self.sources);
        for ((parts, sources), mut tile) in tiles.zip(response.tiles) {
            for (parts, mut slab) in parts.iter_mut().zip(tile.swap_remove(0)) {
                subnormals::flush(self.step.arch, &mut slab);
                let vectors = slab.into_iter().enumerate();
                let nonzero = vectors.filter(|(_, vector)| vector.0 != [0.0; LANES]);
                let (indices, vectors): (Vec<_>, Vec<_>) = nonzero.unzip();
                if !indices.is_empty() {
                    sources.insert(source);
                    parts.push(Part {
                        source,
                        shares,
                        indices: indices.into(),
                        vectors: vectors.into(),
                    });
                }
            }
        }
    }

    pub fn is_empty(&self, tile: usize) -> bool {
        self.sources[tile].is_empty()
    }

    pub fn reaches(&self, tile: usize, source: usize) -> bool {
        self.sources[tile].contains(&source)
    }

    pub fn add(&self, tile: usize, index: usize, slab: &mut Slab, amplitudes: &[Amplitudes]) {
        for part in &self.parts[tile][index] {
            let factor = part.factor(amplitudes);
            if factor == 0.0 {
                continue;
            }
            self.step.arch.dispatch(
                #[inline(always)]
                || {
                    for (&index, vector) in part.indices.iter().zip(&part.vectors) {
                        slab[index] = slab[index] + *vector * factor;
                    }
                },
            );
        }
    }

    pub fn add_to_cell(
        &self,
        tile: usize,
        entries: &[Range<i64>; 3],
        closure: &mut Closure,
        amplitudes: &[Amplitudes],
    ) {
        let variables = self.layout.domain.variables;
        let places = self.layout.places(tile, entries.clone());
        for (place, values) in Place::product(&places).zip(&mut closure.values) {
            let (first, lane) = (place.vector, place.lane);
            for part in &self.parts[tile][place.slab] {
                let start = part.indices.partition_point(|&index| index < first);
                let stored = part.indices[start..].iter().zip(&part.vectors[start..]);
                for (index, vector) in stored.take_while(|it| *it.0 < first + variables) {
                    values[index - first] += vector.0[lane] * part.factor(amplitudes);
                }
            }
        }
    }
}

impl Grid {
    /// The memory of the responses of a source with a [shape](crate::Source::shape), which reaches
    /// some share of the vectors. Setting it up takes two more states for a time.
    pub fn bytes_of_shape(&self, variable: Variable, share: f64) -> f64 {
        // A response has an index beside each vector, but not the layers' memory.
        let indexed = 1.0 + size_of::<usize>() as f64 / size_of::<Vector>() as f64;
        let response = indexed * self.bytes_needed() as f64 / self.domain.fields as f64;
        // A potential reaches four cells with their ghosts. Along a row each has a column of its own.
        let at_sides = (0..self.dimension()).map(|axis| {
            let has_kink = |side: &Boundary| kinked(*side, axis, variable).is_some();
            let sides = self.sides(axis).into_iter().filter(has_kink).count();
            let is_last = axis + 1 == self.dimension();
            let lanes = if is_last { LANES } else { 1 };
            (4 * sides * lanes) as f64 / self.cells()[axis] as f64
        });
        // The first response has one variable. A potential has one response more than the shape.
        let ages = Ages::of(self.element()).basis.nodes().len() as f64;
        let of_shape = (ages - 1.0 + 1.0 / self.variables().len() as f64) * share;
        response * (of_shape + (ages + 1.0) * share.min(at_sides.sum()))
    }
}

impl Part {
    fn factor(&self, amplitudes: &[Amplitudes]) -> f64 {
        let terms = self.shares.iter().zip(amplitudes[self.source]);
        terms.map(|(share, amplitude)| share * amplitude).sum()
    }
}

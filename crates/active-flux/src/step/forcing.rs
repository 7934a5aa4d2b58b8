//! What the sources add in a step.
//!
//! By Duhamel's formula, a source emits its shape at each moment, and the waves carry it on to the
//! end of the step. The shape after no time, half a step and a whole step are its three *responses*.
//! The kernels compute them once. A parabola through them stands for the times between, so any
//! step, whole or not, adds the same responses, and only their *amplitudes* change.

mod amplitudes;
mod point;
mod potential;
mod response;
mod shape;

use std::sync::Arc;

use pulp::Arch;

use super::kernels;
use crate::source::{Shape, Source};
use crate::storage::{Layout, Slab};
use crate::{Error, Medium, State};
use amplitudes::Amplitudes;
use point::PointSources;
use shape::ShapeSources;

pub(crate) struct Forcing {
    dt: f64,
    sources: Vec<Source>,
    points: PointSources,
    shapes: ShapeSources,
}

/// The sources during one step.
pub(crate) struct Emission<'a> {
    forcing: &'a Forcing,
    amplitudes: Vec<Amplitudes>,
}

impl Forcing {
    pub fn new(
        sources: Vec<Source>,
        layout: &Arc<Layout>,
        medium: &Medium,
        arch: Arch,
        dt: f64,
    ) -> Result<Self, Error> {
        let carry = |mut state: State, age: f64| {
            if age > 0.0 {
                let sweep = kernels::sweep(layout, medium, arch, age * dt);
                let layout = &*state.layout;
                state.storage.update(layout, |number, tile| {
                    sweep.run(layout, number, &mut tile.slabs, 1, &mut |_, _, _| {});
                });
            }
            state
        };
        let mut points = PointSources::new(layout);
        let mut shapes = ShapeSources::new(layout, medium, arch, dt);
        for (number, source) in sources.iter().enumerate() {
            let variable = source.variable;
            layout.grid.check_variable(variable)?;
            match &source.shape {
                Shape::Point(position) => points.push(number, variable, *position, &carry)?,
                Shape::Function(shape) => shapes.push(number, variable, &**shape, &carry)?,
            }
        }
        Ok(Self {
            dt,
            sources,
            points,
            shapes,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.sources.is_empty()
    }

    /// What is emitted from `start` on, for at most a whole step.
    pub fn emission(&self, start: f64, length: f64) -> Result<Emission<'_>, Error> {
        let amplitudes = self.sources.iter().enumerate().map(|(source, given)| {
            amplitudes::integrate(given, start..start + length, self.dt)
                .map_err(|time| Error::SignalNotFinite { source, time })
        });
        Ok(Emission {
            forcing: self,
            amplitudes: amplitudes.collect::<Result<_, _>>()?,
        })
    }
}

impl Emission<'_> {
    /// Adds the sources that have a shape to one slab of a tile.
    pub fn add_shapes(&self, tile: usize, index: usize, slab: &mut Slab) {
        self.forcing.shapes.add(tile, index, slab, &self.amplitudes);
    }

    /// Adds the point sources to a tile, and says if what they changed is finite.
    pub fn add_points(&self, tile: usize, slabs: &mut [Slab]) -> bool {
        self.forcing.points.add(tile, slabs, &self.amplitudes)
    }
}

//! What the sources add in a step.
//!
//! The kernels compute each source's [responses](active_flux_element::duhamel) once, and a step adds
//! multiples of them.

pub(super) mod centres;
mod delta;
mod point;
mod potential;
mod shape;

use std::sync::Arc;

use active_flux_element::duhamel::{Ages, Amplitudes, Signal};
use active_flux_grid::{Layout, Slab};
use active_flux_kernels::Parameters;

use crate::source::{Shape, Source};
use crate::state::closure::Closure;
use crate::{Error, Grid, Medium, State};
use point::PointSources;
use shape::ShapeSources;

pub(crate) struct Forcing {
    grid: Grid,
    layout: Arc<Layout>,
    dt: f64,
    ages: Ages,
    signals: Vec<Signal>,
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
        state: &State,
        medium: &Medium,
        step: Parameters,
    ) -> Result<Self, Error> {
        let (grid, layout) = (state.grid(), &state.layout);
        if grid.table().is_some() && !sources.is_empty() {
            let problem = "a table of weights takes none; use a built-in scheme";
            return Err(Error::invalid("source", problem));
        }
        let ages = Ages::of(grid.element());
        let mut points = Vec::new();
        let mut shapes = ShapeSources::new(layout, step);
        for (number, source) in sources.iter().enumerate() {
            let variable = source.variable;
            grid.check_variable(variable)?;
            match &source.shape {
                Shape::Point(position) => points.push((number, variable, *position)),
                Shape::Function(shape) => {
                    shapes.push((number, variable, &**shape), grid, medium, &ages)?
                }
            }
        }
        Ok(Self {
            grid: grid.clone(),
            layout: Arc::clone(layout),
            dt: step.dt,
            points: PointSources::new(&points, grid, layout, step, &ages)?,
            ages,
            signals: sources.into_iter().map(|source| source.signal).collect(),
            shapes,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.signals.is_empty()
    }

    /// Whether a source may change a cell of a tile in a step.
    pub fn reaches(&self, tile: usize, cell: [i64; 3]) -> bool {
        let entries = self.grid.domain.around(cell, 0);
        self.points.reaching(tile, &entries).next().is_some() || !self.shapes.is_empty(tile)
    }

    /// What is emitted from `start` on, for at most a whole step.
    pub fn emission(&self, start: f64, length: f64) -> Result<Emission<'_>, Error> {
        let during = start..start + length;
        let amplitudes = self.ages.amplitudes(&self.signals, during, self.dt);
        Ok(Emission {
            forcing: self,
            amplitudes: amplitudes
                .map_err(|(source, time)| Error::SignalNotFinite { source, time })?,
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

    /// The sum of some value of each response of a source, times its amplitude.
    pub fn weigh(&self, source: usize, values: Amplitudes) -> f64 {
        let terms = values.iter().zip(self.amplitudes[source]);
        terms.map(|(value, amplitude)| value * amplitude).sum()
    }

    /// Adds all sources to a copy of one cell of a tile.
    pub fn add_to_cell(&self, tile: usize, cell: [i64; 3], closure: &mut Closure) {
        let Forcing { shapes, points, .. } = self.forcing;
        let entries = self.forcing.grid.domain.around(cell, 0);
        shapes.add_to_cell(tile, &entries, closure, &self.amplitudes);
        points.add_to_cell(tile, &entries, closure, &self.amplitudes);
    }
}

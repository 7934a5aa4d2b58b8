//! The engine for acoustics on triangles.

pub(crate) mod initial;
mod solution;

use std::sync::Arc;

use active_flux_case::field::in_space;
use active_flux_case::{Domain, PerFile, Signal, Source};
use active_flux_element::{ACOUSTIC, duhamel};
use active_flux_formula::text::{Error, Result};
use active_flux_triangles::{self as triangles, Mesh, Solver, State};

use self::solution::{places, stored_row};
use crate::grid::initial::dt;
use crate::memory::{self, Coverage, MEGABYTE, Need};
use crate::setup::{Inspect, Origin, Recipe, Restore, Setup};
use crate::shapes::Shape;
use crate::solution::{Solution, medium};
use crate::timeline::{Engine, Step, Timeline};

pub(crate) struct OnTriangles<'a> {
    setup: &'a Setup<'a>,
    /// The most triangles that lie hidden outside the absorbing sides.
    in_layer: usize,
}

impl<'a> OnTriangles<'a> {
    pub fn new(setup: &'a Setup) -> Result<Self> {
        let in_layer = match &setup.case.problem.domain {
            Domain::Mesh(it) => it.mesh.layer_size(),
            Domain::Grid(it) | Domain::CutGrid(it) => Mesh::layer_size_of_cut(&it.acoustic_grid()?),
        };
        Ok(Self { setup, in_layer })
    }

    fn solver(&self, state: State) -> Result<Solver> {
        let (case, mesh) = (self.setup.case, Arc::clone(state.mesh()));
        let solver = Solver::new(
            state,
            medium(&case.problem.equation),
            dt(case),
            self.setup.simd,
        );
        let (mut solver, mut breakpoints) = (solver.map_err(Error::input)?, PerFile::default());
        let source = |(given, shape): (&Source, &Shape)| -> Result<_> {
            let (index, signal) = (given.variable.index, given.signal.clone());
            let alone = |height| [0, 1, 2].map(|n| if n == index { height } else { 0.0 });
            let shape = match shape {
                Shape::Point(position) => {
                    triangles::Shape::Point(ACOUSTIC[index], places(&mesh, &[*position])?[0])
                }
                Shape::Field(field) => {
                    triangles::Shape::Sampled(State::sample(Arc::clone(&mesh), &|points| {
                        let heights = field.finite_values(&in_space(points));
                        heights.map(|it| it.into_iter().map(alone).collect())
                    })?)
                }
            };
            let breakpoints = breakpoints.get(&signal, Signal::breakpoints);
            let at = Arc::new(move |time| signal.at(time));
            Ok((shape, duhamel::Signal { at, breakpoints }))
        };
        solver.add_sources(case.sources.iter().zip(&self.setup.shapes).map(source))?;
        Ok(solver)
    }
}

impl Recipe for OnTriangles<'_> {
    fn needs(&self, _: Coverage) -> Result<Vec<Need>> {
        let (case, [points, shapes]) = (self.setup.case, self.setup.count_sources());
        let count = case.problem.domain.triangles().unwrap_or(0) as f64;
        let layer = self.in_layer as f64;
        // A mesh from a file is there already, but a layer is added to a copy.
        let is_copied = layer > 0.0 || case.problem.domain.cartesian().is_some();
        let mesh = f64::from(is_copied) * Mesh::BYTES;
        let (solver, state) = (Solver::BYTES, State::BYTES);
        // Beside the solver's states, one holds a result. In a layer they have a memory of the same size.
        let whole_state = (count + 2.0 * layer) * state;
        let in_layer = mesh + 2.0 * (solver + state) + 50.0;
        let responses = 4.0 * state * count * shapes + 3.0 * whole_state * shapes.min(1.0);
        let peaks = f64::from(case.output.peaks) * memory::PEAKS_PER_CELL;
        Ok(vec![
            (memory::TRIANGLES, count * (mesh + solver + state)),
            (memory::LAYERS, layer * in_layer),
            (memory::WORK, 8.0 * MEGABYTE),
            (memory::FRAMES, whole_state * self.setup.copies.kept as f64),
            (memory::PEAKS, peaks * count),
            (memory::POINT_SOURCES, 0.08 * MEGABYTE * points),
            (memory::SHAPES, responses),
        ])
    }

    fn afresh(&self, inspect: Inspect) -> Result<(Timeline, Origin)> {
        let case = self.setup.case;
        let mesh = initial::mesh(&case.problem.domain)?.with_layer();
        let state = State::sample(mesh, &|points| case.initial.formulas.in_plane(points, 0.0))?;
        let state = case.initial.arrays.iter().try_fold(state, initial::fill)?;
        inspect(&state)?;
        let solver = self.solver(state)?.constrained();
        let origin = Origin {
            triangle_layer: self.in_layer > 0,
            ..self.setup.origin(solver.state())?
        };
        Ok((self.setup.timeline(Some(Box::new(solver))), origin))
    }

    fn resumed(&self, _: u64, origin: &mut Origin, read: &mut Restore) -> Result<Timeline> {
        let mesh = initial::mesh(&self.setup.case.problem.domain)?;
        let mut state = match origin.triangle_layer {
            true => State::zeros(mesh.with_layer()),
            false => State::zeros(mesh),
        };
        let part = Solution::unknowns(&state).part;
        read(&part, &mut |rows, values| {
            let places = Vec::from_iter(rows[0].clone().flat_map(|row| stored_row(&state, row)));
            for (place, values) in places.into_iter().zip(values.as_chunks().0) {
                state.values_mut()[place] = *values;
            }
            Ok(())
        })?;
        Ok(self.setup.timeline(Some(Box::new(self.solver(state)?))))
    }

    fn outdated(&self, origin: &Origin) -> Option<&str> {
        (self.in_layer > 0 && !origin.triangle_layer).then_some(
            "the run began with absorbing sides that have no layer, and keeps them, so oblique waves echo; \
             start afresh with --force to get the layer",
        )
    }
}

impl Engine for Solver {
    fn solution(&self) -> &dyn Solution {
        self.state()
    }

    fn dt(&self) -> f64 {
        self.dt()
    }

    fn step(&mut self, step: Step) -> Result<Option<Box<dyn Solution>>> {
        let later = self.step(step.start, step.length)?;
        if step.whole.is_none() {
            return Ok(Some(Box::new(later.clone())));
        }
        self.keep();
        Ok(None)
    }

    fn values_after(&mut self, steps: &[Step], positions: &[[f64; 3]]) -> Result<Vec<Vec<f64>>> {
        let places = places(self.state().mesh(), positions)?;
        let row = |step: &Step| {
            let values = self.values_after(step.start, step.length, &places)?;
            Ok(values.into_flattened())
        };
        steps.iter().map(row).collect()
    }
}

//! The sources of acoustics with the limiter.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use active_flux::Grid;
use active_flux_case::{self as case, PerFile};
use active_flux_element::duhamel::{Ages, Signal};
use active_flux_euler::{Signals, Solver, Source};
use active_flux_formats::Part;
use active_flux_formats::region::{self, Region};
use active_flux_formula::text::{Error, Result};
use active_flux_generated::SIMPSON;

use super::solution::component;
use crate::cartesian::positions;
use crate::setup::Setup;
use crate::shapes::Shape;

/// For its place and its value.
pub(super) const BYTES_PER_SITE: f64 = 32.0;

/// Their signals. The solver has their shapes.
pub(super) struct Sources {
    signals: Vec<Signal>,
    ages: Ages,
}

impl Sources {
    pub fn add_to(solver: &mut Solver, setup: &Setup, grid: &Grid) -> Result<Self> {
        let (mut signals, mut breakpoints) = (Vec::new(), PerFile::default());
        for (given, shape) in setup.case.sources.iter().zip(&setup.shapes) {
            let state = solver.state();
            let mut source = Source::new(state, component(given.variable));
            match shape {
                Shape::Point(position) => source.add_point(state, *position),
                Shape::Field(field) => {
                    let sites = Part::new(grid.cells(), state.cells()).entries(2).own;
                    let mut add = |sites: Region| {
                        source.add(
                            state,
                            &sites,
                            &field.finite_values(&positions(grid, &sites))?,
                        );
                        Ok(())
                    };
                    setup
                        .communicator
                        .agree(region::slabs(&sites, 1).try_for_each(&mut add))?;
                }
            }
            solver.add_source(source);
            let signal = given.signal.clone();
            signals.push(Signal {
                breakpoints: breakpoints.get(&signal, case::Signal::breakpoints),
                at: Arc::new(move |time| signal.at(time)),
            });
        }
        let ages = Ages::new(SIMPSON.len());
        Ok(Self { signals, ages })
    }

    /// Lends the signals to a step. They are integrated, so no pulse is lost between the times of its stages.
    pub fn during<T>(&self, step: impl FnOnce(Signals) -> T) -> Result<T> {
        let fault = Cell::new(None);
        let result = step(&|span: Range<f64>| {
            let (length, total) = (span.end - span.start, SIMPSON.iter().sum::<f64>());
            let amplitudes = self.ages.amplitudes(&self.signals, span, length);
            let amplitudes = amplitudes.unwrap_or_else(|first| {
                fault.set(fault.get().or(Some(first)));
                Vec::new()
            });
            // The oldest response is that to the start.
            let value = |it: &[f64], node: usize| it[2 - node] * total / SIMPSON[node] / length;
            Vec::from_iter(
                amplitudes
                    .iter()
                    .map(|it| [0, 1, 2].map(|node| value(it, node))),
            )
        });
        match fault.get() {
            Some((source, time)) => Err(Error::failed(format!(
                "the signal of source {source} is not finite at t = {time}"
            ))),
            None => Ok(result),
        }
    }
}

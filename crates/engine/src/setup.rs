//! What each engine starts from, and what it must offer to be started.

use active_flux::Simd;
use active_flux_case::Case;
use active_flux_formats::{Part, Visit};
use active_flux_formula::text::Result;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::communicator::Communicator;
use crate::memory::{Copies, Coverage, Need};
use crate::shapes::{self, Shape};
use crate::solution::Solution;
use crate::timeline::{Engine, Timeline};

/// An engine before it has any memory.
pub(crate) trait Recipe {
    /// The bytes that it will need.
    fn needs(&self, coverage: Coverage) -> Result<Vec<Need>>;

    /// Starts at t = 0.
    fn afresh(&self, inspect: Inspect) -> Result<(Timeline, Origin)>;

    /// Goes on after some steps, from the [unknowns](Solution::unknowns) that `read` gives. It notes in the
    /// origin if it will store them in another way.
    fn resumed(&self, steps: u64, origin: &mut Origin, read: &mut Restore) -> Result<Timeline>;

    /// The warning about a run that began with less than it would get now.
    fn outdated(&self, _: &Origin) -> Option<&str> {
        None
    }
}

/// Sees the initial data before anything is built on them.
pub(crate) type Inspect<'a> = &'a mut dyn FnMut(&dyn Solution) -> Result;

/// Visits a part of the next array in a checkpoint.
pub type Restore<'a> = dyn FnMut(&Part, &mut Visit) -> Result + 'a;

/// What a run remembers of its start. A checkpoint stores it.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Origin {
    /// The vector instructions.
    pub simd: String,
    /// Those of the initial state.
    pub initial_diagnostics: Value,
    /// What the energy must not outgrow, in a linear run with no source.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub initial_energy: Option<f64>,
    /// Whether the state has a layer of triangles. A run that began without one goes on so.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) triangle_layer: bool,
    /// Whether a gas or the limiter stores its unknowns at all sites, and not as in the first release.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) site_values: bool,
}

/// A case that is ready to be started.
pub struct Setup<'a> {
    pub(crate) case: &'a Case,
    /// One for each source.
    pub(crate) shapes: Vec<Shape>,
    pub(crate) simd: Simd,
    pub(crate) copies: Copies,
    pub(crate) communicator: &'a Communicator,
}

impl<'a> Setup<'a> {
    /// With the vector instructions to step with, what the outputs ask of the memory, and the processes that share the run.
    pub fn new(
        case: &'a Case,
        simd: Simd,
        copies: Copies,
        group: &'a Communicator,
    ) -> Result<Self> {
        // Only the steps have vector forms.
        let is_stepped = case.is_stepped();
        Ok(Self {
            case,
            shapes: shapes::of(case)?,
            simd: if is_stepped { simd } else { Simd::Scalar },
            copies,
            communicator: group,
        })
    }

    /// At t = 0.
    pub(crate) fn timeline(&self, engine: Option<Box<dyn Engine>>) -> Timeline {
        Timeline {
            engine,
            closed_form: None,
            clock: self.case.time.clock(),
            steps: 0,
            time: 0.0,
        }
    }

    pub(crate) fn origin(&self, initial: &dyn Solution) -> Result<Origin> {
        let equation = &self.case.problem.equation;
        let energy = match self.case.sources.is_empty() {
            true => initial.energy(equation, self.communicator)?,
            false => None,
        };
        Ok(Origin {
            initial_diagnostics: initial.diagnostics(equation),
            // Near either end of the range of floats, the squares say nothing.
            initial_energy: energy.filter(|it| (1e-290..1e290).contains(it)),
            ..Origin::default()
        })
    }

    /// The number of sources that are points, and that of the others.
    pub(crate) fn count_sources(&self) -> [f64; 2] {
        let is_point = |shape: &&Shape| matches!(shape, Shape::Point(_));
        let points = self.shapes.iter().filter(is_point).count();
        [points, self.shapes.len() - points].map(|count| count as f64)
    }
}

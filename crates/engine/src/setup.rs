//! What each engine starts from, and what it must offer to be started.

use active_flux::Simd;
use active_flux_case::Case;
use active_flux_formats::{Part, Visit};
use active_flux_formula::text::Result;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::communicator::Communicator;
use crate::memory::{Copies, Coverage, Need};
use crate::shapes::Shape;
use crate::solution::Solution;
use crate::timeline::{Engine, Timeline};

/// An engine before it has any memory.
pub(crate) trait Recipe {
    /// The bytes that it will need.
    fn needs(&self, copies: Copies, coverage: Coverage) -> Result<Vec<Need>>;

    /// Starts at t = 0. `inspect` sees the initial data before anything is built on them.
    fn afresh(
        &self,
        inspect: &mut dyn FnMut(&dyn Solution) -> Result,
    ) -> Result<(Timeline, Origin)>;

    /// Goes on after some steps, from the [unknowns](Solution::unknowns) that `read` gives.
    fn resumed(&self, steps: u64, origin: &Origin, read: &mut Restore) -> Result<Timeline>;

    /// The instructions that it uses, of those that are allowed.
    fn simd(&self, allowed: Simd) -> Simd {
        allowed
    }

    /// The warning about a run that began with less than it would get now.
    fn outdated(&self, _: &Origin) -> Option<&str> {
        None
    }
}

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
}

pub(crate) struct Setup<'a> {
    pub case: &'a Case,
    /// One for each source.
    pub shapes: Vec<Shape>,
    pub simd: Simd,
    pub communicator: &'a Communicator,
}

impl Setup<'_> {
    /// At t = 0.
    pub fn timeline(&self, engine: Option<Box<dyn Engine>>) -> Timeline {
        Timeline {
            engine,
            closed_form: None,
            clock: self.case.time.clock(),
            steps: 0,
            time: 0.0,
        }
    }

    pub fn origin(&self, initial: &dyn Solution) -> Result<Origin> {
        let equation = &self.case.problem.equation;
        let energy = self
            .case
            .sources
            .is_empty()
            .then(|| initial.energy(equation, self.communicator));
        Ok(Origin {
            initial_diagnostics: initial.diagnostics(equation),
            // Near either end of the range of floats, the squares say nothing.
            initial_energy: (energy.transpose()?.flatten())
                .filter(|it| (1e-290..1e290).contains(it)),
            ..Origin::default()
        })
    }

    /// The number of sources that are points, and that of the others.
    pub fn count_sources(&self) -> [f64; 2] {
        let points = self
            .shapes
            .iter()
            .filter(|it| matches!(it, Shape::Point(_)))
            .count();
        [points, self.shapes.len() - points].map(|count| count as f64)
    }
}

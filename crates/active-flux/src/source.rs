//! Sources of sound.

use std::fmt;
use std::sync::Arc;

use active_flux_element::duhamel::Signal;

use crate::Variable;

pub(crate) type BatchedShape = dyn Fn(&[[f64; 3]], &mut [f64]) + Send + Sync;

/// Adds a shape times a signal to the rate of change of one variable: the pressure, by default.
///
/// ```
/// use active_flux::{Grid, Solver, Source, State};
///
/// let grid = Grid::new([64, 64], [-1.0, -1.0], [1.0, 1.0])?;
/// let tone = Source::point([0.0, 0.1, 0.0], |t| (10.0 * t).sin());
/// let mut solver = Solver::builder(State::zeros(&grid)?).source(tone).build()?;
/// solver.advance(20)?;
/// # Ok::<(), active_flux::Error>(())
/// ```
#[derive(Clone)]
pub struct Source {
    pub(crate) shape: Shape,
    pub(crate) signal: Signal,
    pub(crate) variable: Variable,
}

#[derive(Clone)]
pub(crate) enum Shape {
    Point([f64; 3]),
    Function(Arc<BatchedShape>),
}

impl Source {
    /// A source at one position, whose shape has the integral 1 on any grid.
    ///
    /// It is spread over the five nearest cells along each axis.
    pub fn point(position: [f64; 3], signal: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Self {
        Self::new(Shape::Point(position), signal)
    }

    /// A source whose shape is a function of the position. The scheme keeps its order if the
    /// shape and the signal are smooth.
    pub fn shape(
        shape: impl Fn([f64; 3]) -> f64 + Send + Sync + 'static,
        signal: impl Fn(f64) -> f64 + Send + Sync + 'static,
    ) -> Self {
        let batched = move |positions: &[[f64; 3]], values: &mut [f64]| {
            for (value, &position) in values.iter_mut().zip(positions) {
                *value = shape(position);
            }
        };
        Self::shape_batched(batched, signal)
    }

    /// The same as [`shape`](Self::shape), for a function that fills in many values at once.
    pub fn shape_batched(
        shape: impl Fn(&[[f64; 3]], &mut [f64]) + Send + Sync + 'static,
        signal: impl Fn(f64) -> f64 + Send + Sync + 'static,
    ) -> Self {
        Self::new(Shape::Function(Arc::new(shape)), signal)
    }

    /// Makes the source act on another variable.
    pub fn variable(self, variable: Variable) -> Self {
        Self { variable, ..self }
    }

    /// Names the times at which the signal jumps, bends or has a narrow peak, such as those of its
    /// samples.
    ///
    /// A signal is integrated over each step from 15 values or so, and from more where they show a need.
    /// Without this, a pulse that fits between those values is lost. Sources may share one list.
    pub fn breakpoints(mut self, times: impl Into<Arc<[f64]>>) -> Self {
        let mut breakpoints = times.into();
        if !breakpoints.is_sorted() || breakpoints.iter().any(|time| time.is_nan()) {
            let mut times: Vec<_> = breakpoints
                .iter()
                .copied()
                .filter(|t| !t.is_nan())
                .collect();
            times.sort_by(f64::total_cmp);
            breakpoints = times.into();
        }
        self.signal.breakpoints = breakpoints;
        self
    }

    fn new(shape: Shape, signal: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Self {
        Self {
            shape,
            signal: Signal {
                at: Arc::new(signal),
                breakpoints: Arc::default(),
            },
            variable: Variable::Pressure,
        }
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut source = f.debug_struct("Source");
        source
            .field("variable", &self.variable)
            .finish_non_exhaustive()
    }
}

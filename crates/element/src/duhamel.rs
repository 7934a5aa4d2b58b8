//! The integral of a signal over a step, shared out among a source's responses.
//!
//! By Duhamel's formula, a source emits its shape at each moment, and the waves carry it on to the
//! end of the step. The shape at a few *ages* from no time to a whole step gives its *responses*. A
//! polynomial through them stands for the ages between, so any step, whole or not, adds the same
//! responses, and only their *amplitudes* change.

use std::array;
use std::ops::Range;
use std::sync::Arc;

use crate::{Element, Lagrange, legendre};

/// The factor of each response. A lower degree leaves the last ones 0.
pub type Amplitudes = [f64; *Element::DEGREES.end() + 2];

/// Where a step is cut at first. Even cuts could meet a fast tone in the same phase every time.
const FIRST_CUTS: [f64; 2] = [0.309_016_994_374_947_4, std::f64::consts::LN_2];
/// The error allowed in a panel, as a share of the integral of the signal's size over the step.
const TOLERANCE: f64 = 1e-6;
/// Enough for ten jumps in one step. It bounds the work on a signal that is noise.
const MAX_SPLITS: usize = 200;

/// The factor of a source's shape over time.
#[derive(Clone)]
pub struct Signal {
    /// Its value at a time.
    pub at: Arc<dyn Fn(f64) -> f64 + Send + Sync>,
    /// The times at which it jumps or bends, in increasing order.
    pub breakpoints: Arc<[f64]>,
}

/// The ages of the responses, in steps. They are the nodes of Lobatto's rule, which also integrates
/// the signals.
pub struct Ages {
    /// The polynomials through the ages.
    pub basis: Lagrange,
    weights: Vec<f64>,
}

/// The rule on the two halves of an interval.
struct Panel {
    during: Range<f64>,
    amplitudes: Amplitudes,
    /// The integral of the signal's size.
    size: f64,
    /// The difference from the rule on the whole interval.
    error: f64,
}

impl Ages {
    /// The paper's scheme has Simpson's rule in time. A moment scheme has none, and longer steps.
    pub fn of(element: Element) -> Self {
        Self::new(match element {
            Element::Classic | Element::Triangles => 3,
            Element::Moments(degree) => degree + 2,
        })
    }

    /// So many ages.
    pub fn new(count: usize) -> Self {
        let (nodes, weights): (Vec<_>, _) = legendre::lobatto(count).into_iter().unzip();
        let basis = Lagrange::new(nodes.into_iter().map(|node| node.midpoint(1.0)));
        Self { basis, weights }
    }

    /// Those of each signal during at most a whole step `dt`. It fails with the number of a signal,
    /// and a time at which that is not finite.
    pub fn amplitudes(
        &self,
        signals: &[Signal],
        during: Range<f64>,
        dt: f64,
    ) -> Result<Vec<Amplitudes>, (usize, f64)> {
        let integrate = |(number, signal)| {
            let amplitudes = self.integrate(signal, during.clone(), dt);
            amplitudes.map_err(|time| (number, time))
        };
        signals.iter().enumerate().map(integrate).collect()
    }

    /// Splits the panel with the largest error until none has too much.
    fn integrate(&self, signal: &Signal, during: Range<f64>, dt: f64) -> Result<Amplitudes, f64> {
        let (Signal { at, breakpoints }, Range { start, end }) = (signal, during);
        let known = &breakpoints[breakpoints.partition_point(|&time| time <= start)..];
        let mut cuts = vec![start, end];
        cuts.extend(FIRST_CUTS.map(|share| start + share * (end - start)));
        cuts.extend(known.iter().take_while(|&&time| time < end));
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();

        let panel = |from: f64, to: f64| self.panel(&**at, from..to, |t| (end - t) / dt);
        let panels = cuts.windows(2).map(|cut| panel(cut[0], cut[1]));
        let mut panels = panels.collect::<Result<Vec<_>, _>>()?;
        for _ in 0..MAX_SPLITS {
            let allowed = TOLERANCE * panels.iter().map(|panel| panel.size).sum::<f64>();
            let rough = panels.iter_mut().filter(|panel| panel.error > allowed);
            let Some(worst) = rough.max_by(|a, b| a.error.total_cmp(&b.error)) else {
                break;
            };
            let Range { start, end } = worst.during;
            *worst = panel(start, start.midpoint(end))?;
            panels.push(panel(start.midpoint(end), end)?);
        }
        Ok(array::from_fn(|response| {
            panels.iter().map(|panel| panel.amplitudes[response]).sum()
        }))
    }

    fn panel(
        &self,
        signal: &dyn Fn(f64) -> f64,
        during: Range<f64>,
        age: impl Fn(f64) -> f64,
    ) -> Result<Panel, f64> {
        let Range { start, end } = during;
        let value = |time: f64| {
            // The signal may jump at either end, and only its values inside count.
            let inside = time.min(end.next_down()).max(start.next_up());
            let value = Some(signal(inside)).filter(|value| value.is_finite());
            value.ok_or(if time == 0.0 { time } else { inside })
        };
        let rule = |from: f64, to: f64| {
            let nodes = self.basis.nodes().iter().zip(&self.weights);
            nodes.map(move |(node, weight)| (from + node * (to - from), weight * (to - from)))
        };
        let (mut amplitudes, mut size, mut error) = (Amplitudes::default(), 0.0, 0.0);
        for (time, weight) in rule(start, start.midpoint(end)).chain(rule(start.midpoint(end), end))
        {
            let part = weight * value(time)?;
            for (amplitude, share) in amplitudes.iter_mut().zip(self.basis.values(age(time))) {
                *amplitude += share * part;
            }
            (size, error) = (size + part.abs(), error + part);
        }
        for (time, weight) in rule(start, end) {
            error -= weight * value(time)?;
        }
        Ok(Panel {
            during,
            amplitudes,
            size,
            error: error.abs(),
        })
    }
}

//! The strength of a source over time.

mod pieces;

use std::sync::Arc;

use active_flux_formats::signal::Samples;
use itertools::Itertools;

use crate::field::{Field, TIME};
pub(crate) use pieces::{MAX_PIECES, Pieces};

/// A function of the time.
#[derive(Clone)]
pub enum Signal {
    /// From the case.
    Formula(Field),
    /// From a program.
    Function(Arc<Pieces>),
    /// From a file or an array.
    Samples(Arc<Samples>),
}

impl Signal {
    /// Its value at a time.
    pub fn at(&self, time: f64) -> f64 {
        match self {
            Self::Formula(field) => field.program.formulas.at(&[0.0, 0.0, 0.0, time])[0],
            Self::Function(pieces) => pieces.at(time),
            Self::Samples(samples) => samples.at(time),
        }
    }

    /// The times at which it may jump, bend or peak, in increasing order.
    pub fn breakpoints(&self) -> Arc<[f64]> {
        match self {
            Self::Formula(field) => {
                // A pulse may lie between two of the formula's own, and vanish on both.
                let times = field.program.formulas.breakpoints(TIME);
                let middles = times.windows(2).map(|pair| pair[0].midpoint(pair[1]));
                times.iter().copied().interleave(middles).collect()
            }
            Self::Function(pieces) => pieces.breakpoints[..].into(),
            Self::Samples(samples) => samples.rows().iter().map(|&[time, _]| time).collect(),
        }
    }
}

/// Keeps what was computed from a file's samples, which many sources may share.
pub struct PerFile<T>(Vec<(Arc<Samples>, T)>);

impl<T> Default for PerFile<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Clone> PerFile<T> {
    /// What `compute` gives for a signal.
    pub fn get(&mut self, signal: &Signal, compute: impl FnOnce(&Signal) -> T) -> T {
        let Signal::Samples(samples) = signal else {
            return compute(signal);
        };
        if let Some((_, known)) = self.0.iter().find(|(seen, _)| Arc::ptr_eq(seen, samples)) {
            return known.clone();
        }
        let computed = compute(signal);
        self.0.push((Arc::clone(samples), computed.clone()));
        computed
    }
}

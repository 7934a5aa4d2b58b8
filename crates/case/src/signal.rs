//! The strength of a source over time.

mod pieces;

use std::sync::Arc;

use active_flux_formats::signal::Samples;
use itertools::Itertools;

use crate::field::{Field, TIME};
pub(crate) use pieces::{MAX_PIECES, Pieces};

#[derive(Clone)]
pub(crate) enum Signal {
    Formula(Field),
    Function(Arc<Pieces>),
    Samples(Arc<Samples>),
}

impl Signal {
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
pub(crate) struct PerFile<T>(Vec<(Arc<Samples>, T)>);

impl<T: Clone> PerFile<T> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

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

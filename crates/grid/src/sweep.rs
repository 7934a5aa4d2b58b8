//! What a step asks of a scheme.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use crate::{LANES, Layout, Slab};

/// The most columns that are computed together, and so share a pass over a kernel's weights.
pub const MAX_COLUMNS: usize = 4;

/// It is called as `finish(step, index, slab)` as soon as a step has completed a slab.
pub type Finish<'a, T = f64, const N: usize = LANES> =
    &'a mut dyn FnMut(usize, usize, &mut Slab<T, N>);

/// A kernel with its weights for one time step.
pub trait Sweep<T = f64, const N: usize = LANES>: Send + Sync {
    /// Takes a tile through some steps in place, at most as many as its [tiling](crate::Tiling::steps) allows.
    fn run(
        &self,
        layout: &Layout,
        tile: usize,
        slabs: &mut [Slab<T, N>],
        steps: usize,
        finish: Finish<T, N>,
    );
}

/// One workspace for each thread that has been at work at the same time.
pub struct Pool<W>(Mutex<Vec<W>>);

impl<W> Default for Pool<W> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<W> Pool<W> {
    /// Works in an idle workspace, or else in a new one.
    pub fn with(&self, new: impl FnOnce() -> W, work: impl FnOnce(&mut W)) {
        let idle = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let workspace = idle().pop();
        let mut workspace = workspace.unwrap_or_else(new);
        work(&mut workspace);
        idle().push(workspace);
    }
}

/// Cuts a row evenly into groups of columns, of at least two if it has as many.
#[inline]
pub fn groups(columns: usize) -> impl Iterator<Item = Range<usize>> {
    let count = columns.div_ceil(MAX_COLUMNS);
    (0..count).map(move |group| group * columns / count..(group + 1) * columns / count)
}

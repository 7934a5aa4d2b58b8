//! What a step asks of a scheme's kernel.

use std::sync::{Mutex, PoisonError};

use crate::storage::{Layout, Slab};

/// A step this short changes nothing, and some weights divide by the Courant numbers.
pub(super) const MIN_COURANT: f64 = 1e-100;

/// It is called as `finish(step, index, slab)` as soon as a step has completed a slab.
pub(super) type Finish<'a> = &'a mut dyn FnMut(usize, usize, &mut Slab);

/// A kernel with its weights for one time step.
pub(super) trait Sweep: Send + Sync {
    /// Takes a tile through some steps in place, at most as many as its ghosts are deep.
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish);
}

/// One workspace for each thread that has been at work at the same time.
pub(super) struct Pool<W>(Mutex<Vec<W>>);

impl<W> Pool<W> {
    pub fn new() -> Self {
        Self(Mutex::default())
    }

    pub fn with(&self, new: impl FnOnce() -> W, work: impl FnOnce(&mut W)) {
        let idle = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let workspace = idle().pop();
        let mut workspace = workspace.unwrap_or_else(new);
        work(&mut workspace);
        idle().push(workspace);
    }
}

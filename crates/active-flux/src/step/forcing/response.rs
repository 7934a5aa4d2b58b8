//! Carrying a state on for some share of a step.

use crate::State;
use crate::step::Kernel;
use crate::step::sweep::Sweep;
use crate::storage::Layout;

/// The waves over one age, on equal cells and with no layers.
pub(super) struct Carrier(Option<Box<dyn Sweep>>);

impl Carrier {
    /// The age is counted in steps.
    pub fn new(kernel: Kernel, layout: &Layout, age: f64) -> Self {
        Self((age > 0.0).then(|| kernel.shortened(age).uniform(layout)))
    }

    pub fn carry(&self, mut state: State) -> State {
        if let Some(sweep) = &self.0 {
            let layout = &*state.layout;
            state.storage.update(layout, |number, tile| {
                sweep.run(layout, number, &mut tile.slabs, 1, &mut |_, _, _| {});
            });
        }
        state
    }
}

//! The three responses of a source.

use crate::State;

/// How long the waves have carried each response, in steps.
pub(super) const AGES: [f64; 3] = [0.0, 0.5, 1.0];

/// Carries a state on for some share of a step, with the cells of the solver's grid and no layers.
pub(super) type Carry<'a> = &'a dyn Fn(State, f64) -> State;

//! What the solver must know of a scheme besides its kernel.

use active_flux_element::Element;

/// A way to store and to advance a state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Scheme {
    pub(crate) element: Element,
}

impl Scheme {
    pub(crate) fn default_cfl(self, dimension: usize) -> f64 {
        [0.45, 0.45, 0.38][dimension - 1]
    }

    pub(crate) fn max_cfl(self, dimension: usize) -> f64 {
        [1.0, 0.5, 0.39][dimension - 1]
    }
}

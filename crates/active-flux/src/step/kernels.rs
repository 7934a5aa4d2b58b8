//! The kernel of each scheme.

use active_flux_element::Element;
use pulp::Arch;

use super::classic::Classic;
use super::moments::Moments;
use super::sweep::Sweep;
use crate::Medium;
use crate::storage::Layout;

/// The kernel of a grid's scheme, for steps of the length `dt`.
pub(super) fn sweep(layout: &Layout, medium: &Medium, arch: Arch, dt: f64) -> Box<dyn Sweep> {
    let (courant, impedance) = (layout.grid.courant_numbers(medium, dt), medium.impedance());
    match layout.grid.element() {
        Element::Classic => Box::new(Classic::new(layout, arch, courant, impedance)),
        Element::Moments(_) => Box::new(Moments::new(layout, arch, courant, impedance)),
    }
}

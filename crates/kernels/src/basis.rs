//! The polynomials of a cell along one axis.

use std::array;

use active_flux_element::{Element, legendre};
use active_flux_generated::LAGRANGE;
use active_flux_generated::moments::{MODES, TO_MODES};

/// The function of each entry of a closed cell along one axis, at a place from -1 to 1.
///
/// For the paper's element the middle entry stands for the value at the centre.
pub fn basis(element: Element, place: f64) -> Vec<f64> {
    let Element::Moments(degree) = element else {
        return LAGRANGE.map(|[a, b, c]| a + place * (b + place * c)).into();
    };
    let modes = legendre::polynomials(place).zip(&TO_MODES[degree][..=degree]);
    let symmetric = modes.fold([0.0; MODES], |sums, (value, row)| {
        array::from_fn(|unknown| sums[unknown] + value * row[unknown])
    });
    on_closure(degree, &symmetric)
}

/// Turns weights for the symmetric unknowns of the generated tables into weights for the entries.
pub(crate) fn on_closure(degree: usize, row: &[f64; MODES]) -> Vec<f64> {
    let (even, odd) = (row[degree - 1], row[degree]);
    [&[even - odd], &row[..degree - 1], &[even + odd]].concat()
}

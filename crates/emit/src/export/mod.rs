//! What users take into their own codes and papers: exact forms, and portable kernels.

mod forms;
pub mod json;
mod kernel;
mod notation;

pub use forms::{Form, Format};
pub use kernel::{Language, kernel};
pub use notation::Notation;

use active_flux_exact::{Poly, ratio};

/// Splits a weight into whether it starts with a minus, and the same weight without it.
fn split_sign(weight: &Poly) -> (bool, Poly) {
    match weight.terms_for_reading().next() {
        Some((_, first)) if *first < ratio(0, 1) => (true, -weight),
        _ => (false, weight.clone()),
    }
}

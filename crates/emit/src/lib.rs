//! What users take into their own codes and papers: exact forms, and portable kernels.

mod forms;
pub mod json;
mod kernel;
mod notation;

pub use forms::{Form, Format};
pub use kernel::{Language, kernel};
pub use notation::Notation;

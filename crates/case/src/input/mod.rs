//! The data files that a case may name.

mod completion;
pub(crate) mod gmsh;
mod npy;
mod npz;
mod signal;

pub(crate) use npz::StateFile;
pub(crate) use signal::{Column, Samples, Selection};

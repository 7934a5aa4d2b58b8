//! The file formats of active-flux: bytes to and from arrays, meshes and signals. It knows no case.

mod array;
pub mod gmsh;
pub mod npy;
pub mod npz;
pub mod region;
pub mod signal;
mod sink;
pub mod vtk;
mod zip;

pub use array::{Array, Part, Visit};
pub use sink::Sink;

/// The version of the summary, the arrays and the checkpoint.
pub const FORMAT_VERSION: u32 = 1;

#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

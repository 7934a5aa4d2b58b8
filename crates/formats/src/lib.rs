//! The file formats of active-flux: bytes to and from arrays, meshes and signals. It knows no case.

pub mod gmsh;
pub mod npy;
pub mod signal;

#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

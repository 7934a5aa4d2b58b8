//! Runs under `mpirun`. `cargo test -p active-flux-tests --features mpi` starts real ones.

#[cfg(not(feature = "mpi"))]
#[test]
fn a_build_without_mpi_refuses_several_ranks_with_one_message() {
    let sandbox = active_flux_tests::Sandbox::new();
    let [first, second] = ["0", "1"].map(|rank| {
        let mut command = sandbox.command(&["run", "vortex"]);
        let output = command
            .envs([("PMI_SIZE", "2"), ("PMI_RANK", rank)])
            .output();
        active_flux_tests::Outcome::from(output.unwrap()).refusal()
    });
    assert!(
        first.contains("started on 2 ranks, but this build has no MPI"),
        "{first}"
    );
    assert_eq!(second, "");
    assert!(!sandbox.path("out").exists());
}

#[cfg(feature = "mpi")]
mod mpi;

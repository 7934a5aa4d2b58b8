//! The keys that choose how a case is computed.

use active_flux::Simd;

use super::{PULSE, distance, everything, result, with_case};

const CUBE: [&str; 4] = [
    "grid.cells=[5,4,3]",
    "grid.lower=[-1,-1,-1]",
    "grid.upper=[1,1,1]",
    "initial.w=cos(pi*(x+z))",
];

#[test]
fn fourier_gives_the_stepped_result() {
    let sandbox = with_case(PULSE);
    for settings in [&["medium.density=3"][..], &["scheme=eg2"], &CUBE] {
        let stepped = result(&sandbox, settings);
        assert!(
            distance(
                &stepped,
                &result(&sandbox, &[settings, &["time.method=Fourier"]].concat())
            ) < 1e-12
        );
    }
}

#[test]
fn projected_data_stay_as_they_are() {
    let sandbox = with_case(PULSE);
    for settings in [&[][..], &CUBE] {
        let at = |time: &str| {
            result(
                &sandbox,
                &[settings, &["initial.project=true", time]].concat(),
            )
        };
        let (mut start, later) = (at("time.end=0"), at("time.end=3"));
        start.remove("time");
        assert!(start["v"].distance(&start["u"]) > 0.5);
        assert!(distance(&start, &later) < 1e-12);
    }
}

#[test]
fn a_scheme_file_beside_the_case_runs_as_the_scheme_that_it_holds() {
    let sandbox = with_case(PULSE);
    let kernels = result(&sandbox, &[]);
    assert_eq!(result(&sandbox, &["scheme=exact"]), kernels);
    assert!(distance(&result(&sandbox, &["scheme=upwind"]), &kernels) > 0.01);

    sandbox.write(
        "cases/own.json",
        sandbox
            .run(&["export", "stencil", "--format", "json"])
            .success(),
    );
    sandbox.write(
        "cases/own.toml",
        format!("scheme = \"own.json\"\n{PULSE}[output]\nformats = ['npz']"),
    );
    sandbox
        .run(&["run", "cases/own.toml", "--set", "time.cfl=0.45"])
        .success();
    assert!(distance(&super::arrays(&sandbox, "out/own/final.npz"), &kernels) < 1e-13);
}

#[test]
fn every_simd_level_is_reported_and_agrees() {
    let sandbox = with_case(&everything(2));
    let best = result(&sandbox, &[]);
    assert_eq!(
        sandbox.json("result/summary.json")["simd"],
        Simd::best().name()
    );
    for simd in Simd::available() {
        assert!(
            distance(
                &result(&sandbox, &[&format!("--simd={}", simd.name())]),
                &best
            ) < 1e-12
        );
        assert_eq!(sandbox.json("result/summary.json")["simd"], simd.name());
    }
}

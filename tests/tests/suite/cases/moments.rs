//! The moment schemes in a case.

use active_flux_tests::{Sandbox, npz};

use super::{PULSE, arrays, assert_same_results, distance, result, run, with_case};

/// The wave of `far` in the benchmarks, with its exact solution.
const WAVE: &str = r#"scheme = "moments-5"
grid = { cells = [8, 8], lower = [-1, -1], upper = [1, 1] }
time = { end = 100, cfl = 1 }
define = { wave = "sin(pi * (2*x + y - sqrt(5)*t))" }
initial = { p = "wave", u = "2 * wave / sqrt(5)", v = "wave / sqrt(5)" }
exact = { p = "wave" }
output = { formats = [] }
"#;

#[test]
fn the_summary_has_the_recorded_errors() {
    let sandbox = with_case(WAVE);
    for (settings, expected) in [
        (["scheme=moments-5", "grid.cells=[8,8]"], [6.2e-7, 5.5e-6]),
        (["scheme=Moments-4", "grid.cells=[12,12]"], [4.3e-6, 1.1e-5]),
    ] {
        run(&sandbox, "out", &[&settings[..], &["--force"]].concat()).success();
        let errors = &sandbox.json("out/summary.json")["errors"]["p"];
        for (kind, expected) in ["averages", "reconstruction"].into_iter().zip(expected) {
            let ratio = errors[kind].as_f64().unwrap() / expected;
            assert!(
                (ratio - 1.0).abs() < 0.1,
                "{kind} for {settings:?}: {ratio}"
            );
        }
    }
}

/// The mean of x² over the interval from -1 to 1 is 1/3.
#[test]
fn the_error_of_the_reconstruction_is_a_mean_over_the_domain() {
    let sandbox = with_case(WAVE);
    for scheme in ["scheme=exact", "scheme=moments-3", "scheme=upwind"] {
        let settings = [
            scheme,
            "--force",
            "time={end=0}",
            "initial={p=1}",
            "exact.p=1+x^2*y^2",
        ];
        run(&sandbox, "out", &settings).success();
        let error = &sandbox.json("out/summary.json")["errors"]["p"]["reconstruction"];
        assert!(
            (error.as_f64().unwrap() - 1.0 / 9.0).abs() < 1e-14,
            "{scheme}"
        );
    }
}

#[test]
fn a_study_shows_the_order_of_the_reconstruction() {
    let sandbox = with_case(WAVE);
    let arguments =
        "converge case.toml --cells 16,32 --json --set time.end=0.5 --set scheme=moments-4";
    let study = sandbox.run(&Vec::from_iter(arguments.split(' '))).success();
    let study: serde_json::Value = serde_json::from_str(&study).unwrap();
    let order = &study["levels"][1]["orders"]["p"]["reconstruction"];
    assert!((order.as_f64().unwrap() - 5.0).abs() < 0.2, "{order}");
}

#[test]
fn the_unknowns_of_a_result_start_another_run() {
    let sandbox = with_case(PULSE);
    let settings = ["scheme=moments-4", "time.steps=5"];
    run(&sandbox, "half", &settings).exits(0);
    let half = arrays(&sandbox, "half/final.npz");
    assert_eq!(half["u_unknowns"].shape, [49, 41]);
    assert_eq!(
        half["p_unknowns"].values[5 * 41 + 9],
        half["p"].values[10 + 2]
    );
    assert_eq!(
        half["p_unknowns"].values[4 * 41 + 8],
        half["p_points"].values[2 * 21 + 4]
    );

    let mut second = result(
        &sandbox,
        &[&settings[..], &["initial.file=half/final.npz"]].concat(),
    );
    second.remove("time");
    let whole = result(
        &sandbox,
        &["scheme=moments-4", "time.steps=10", "time.end=1"],
    );
    assert_eq!(distance(&second, &whole), 0.0);
}

#[test]
fn threads_frames_and_a_resume_change_no_bit() {
    let sandbox = with_case(PULSE);
    let common = [
        "scheme=moments-3",
        "grid.cells=[40,50]",
        "receiver=[{name='a',at=[0.13,0.2]}]",
        "output={every=0.13,checkpoint_steps=4,formats=['npz','vtk']}",
    ];
    run(&sandbox, "whole", &[&common[..], &["--threads=1"]].concat()).success();
    run(
        &sandbox,
        "parts",
        &[&common[..], &["--threads=3", "time.end=0.2"]].concat(),
    )
    .success();
    run(&sandbox, "parts", &[&common[..], &["--resume"]].concat()).success();
    assert_same_results(&sandbox, "whole", "parts");
    let plain = result(&sandbox, &common[..2]);
    assert_eq!(distance(&plain, &arrays(&sandbox, "whole/final.npz")), 0.0);
    let other = run(
        &sandbox,
        "parts",
        &[&common[..], &["--resume", "scheme=moments-4"]].concat(),
    );
    assert!(other.refusal().contains("scheme was moments-3"));
}

#[test]
fn a_vtk_file_shows_the_reconstruction() {
    let sandbox = with_case(WAVE);
    run(&sandbox, "out", &["time.end=0", "output.formats=[vtk]"]).success();
    let file = sandbox.read("out/final.vti");
    let start = file.windows(3).position(|bytes| bytes == b">\n_").unwrap() + 3 + 8;
    assert!(String::from_utf8_lossy(&file[..start]).contains("0 256 0 256 0 0"));
    for (index, value) in file[start..].as_chunks().0[..256 * 256].iter().enumerate() {
        let [x, y] = [index % 256, index / 256].map(|cell| (cell as f64 + 0.5) / 128.0 - 1.0);
        let exact = (std::f64::consts::PI * (2.0 * x + y)).sin();
        assert!((f64::from_le_bytes(*value) - exact).abs() < 3e-5);
    }
}

#[test]
fn a_vortex_keeps_its_energy() {
    let sandbox = Sandbox::new();
    for (degree, cells) in [(4, 25), (5, 20)] {
        let settings = [
            format!("scheme=moments-{degree}"),
            format!("grid.cells=[{cells},{cells}]"),
        ];
        let settings = [&settings[0], &settings[1], "--force", "output.formats=[]"];
        sandbox
            .run(&super::arguments("vortex", "out", &settings))
            .success();
        let diagnostics = &sandbox.json("out/summary.json")["diagnostics"];
        let energy = |when: &str| diagnostics[when]["kinetic_energy"].as_f64().unwrap();
        assert!((energy("final") / energy("initial") - 1.0).abs() < 1e-5);
    }
}

#[test]
fn what_they_cannot_do_is_refused_by_name() {
    let sandbox = with_case(PULSE);
    let averages = npz::Array {
        shape: vec![12, 10],
        values: vec![0.0; 120],
    };
    sandbox.write("averages.npz", npz::write([("p", averages.npy())]));
    let refusals = [
        "scheme=moments-6",
        "scheme=moments",
        "time.cfl=1.01",
        "boundary.y=wall",
        "source.0={at=[0,0],signal='t'}",
        "time.method=fourier",
        "initial.project=true",
        "initial.file=averages.npz",
    ];
    let refusals =
        refusals.map(|setting| run(&sandbox, "out", &["scheme=moments-3", setting]).refusal());
    insta::assert_snapshot!(refusals.join("\n"));
}

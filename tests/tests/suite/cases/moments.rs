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
    let points = npz::Array {
        shape: vec![25, 21],
        values: vec![0.0; 525],
    };
    sandbox.write("points.npz", npz::write([("p_points", points.npy())]));
    let refusals = [
        "scheme=moments-6",
        "scheme=moments",
        "time.cfl=1.01",
        "initial.file=points.npz",
    ];
    let refusals =
        refusals.map(|setting| run(&sandbox, "out", &["scheme=moments-3", setting]).refusal());
    insta::assert_snapshot!(refusals.join("\n"));
}

#[test]
fn with_every_feature_threads_and_a_resume_change_no_bit() {
    for (dimension, scheme) in [
        (1, "scheme=moments-5"),
        (2, "scheme=moments-4"),
        (3, "scheme=moments-2"),
    ] {
        let sandbox = with_case(&super::everything(dimension));
        let common = [scheme, "output.peaks=true", "output.receiver_every=0.013"];
        run(&sandbox, "whole", &[&common[..], &["--threads=1"]].concat()).exits(0);
        run(
            &sandbox,
            "parts",
            &[&common[..], &["--threads=3", "time.end=0.2"]].concat(),
        )
        .exits(0);
        run(&sandbox, "parts", &[&common[..], &["--resume"]].concat()).exits(0);
        assert_same_results(&sandbox, "whole", "parts");
        run(&sandbox, "plain", &[scheme, "output={formats=['npz']}"]).exits(0);
        let [plain, whole] =
            ["plain", "whole"].map(|out| arrays(&sandbox, &format!("{out}/final.npz")));
        assert_eq!(distance(&plain, &whole), 0.0);
    }
}

#[test]
fn the_fourier_path_and_the_projection_agree_with_the_steps() {
    let sandbox = with_case(PULSE);
    let final_arrays = |settings: &[&str]| {
        let common = ["scheme=moments-3", "--force", "grid.cells=[6,5]"];
        run(&sandbox, "out", &[&common[..], settings].concat()).exits(0);
        let mut arrays = arrays(&sandbox, "out/final.npz");
        arrays.remove("time");
        arrays
    };
    assert!(distance(&final_arrays(&[]), &final_arrays(&["time.method=fourier"])) < 1e-11);
    let late = final_arrays(&["time.method=fourier", "time.end=1e12"]);
    assert!(distance(&late, &final_arrays(&["initial.project=true"])) < 1e-9);
}

#[test]
fn averages_from_a_file_are_raised_to_the_order_of_the_waves() {
    let sandbox = with_case(WAVE);
    for (degree, side) in [(3, "periodic"), (4, "wall"), (5, "periodic")] {
        let [coarse, fine] = [20, 40].map(|cells| {
            let settings = [
                format!("scheme=moments-{degree}"),
                format!("grid.cells=[{cells},{cells}]"),
                format!("boundary.y={side}"),
            ];
            let settings = [&settings[0], &settings[1], &settings[2], "time.end=0"];
            let sampled = result(&sandbox, &settings);
            sandbox.write("averages.npz", npz::write([("p", sampled["p"].npy())]));
            let raised = result(
                &sandbox,
                &[&settings[..], &["initial={file='averages.npz'}"]].concat(),
            );
            assert_eq!(raised["p"].distance(&sampled["p"]), 0.0);
            raised["p_unknowns"].distance(&sampled["p_unknowns"])
        });
        let order = (coarse / fine).log2();
        assert!(
            order > f64::from(2 * degree) - 1.3,
            "degree {degree}: {order}"
        );
    }
}

/// A tone of 2.5 cells to a wavelength, which has 80 wavelengths to go.
#[test]
fn the_degree_and_the_grid_that_a_warning_suggests_will_do() {
    let sandbox = with_case(
        r#"grid = { cells = [250], lower = [0], upper = [100] }
        time = { end = 100 }
        boundary = { x = "absorbing" }
        source = [{ at = [5], signal = "2 * sin(2*pi*t) * erf(t/4)" }]
        receiver = [{ name = "far", at = [85] }]
        output = { formats = [], receiver_every = 0.05 }"#,
    );
    let heard = |settings: &[&str]| {
        let warnings = run(&sandbox, "out", &[settings, &["--force"]].concat())
            .exits(0)
            .stderr;
        let rows = super::rows(&sandbox, "out");
        (
            warnings,
            rows[1900..]
                .iter()
                .map(|row| row[1].abs())
                .fold(0.0, f64::max),
        )
    };
    for scheme in ["scheme=exact", "scheme=moments-2", "scheme=moments-3"] {
        let (warning, amplitude) = heard(&[scheme]);
        assert!(amplitude < 0.8, "{scheme} keeps {amplitude}");
        let between = |start: &str, end: char| {
            warning
                .split_once(start)
                .unwrap()
                .1
                .split_once(end)
                .unwrap()
                .0
        };
        let cells = format!("grid.cells=[{}]", between("grid.cells = [", ']'));
        let other = format!("scheme={}", between("scheme = \"", '"'));
        assert!(warning.contains("on these cells"), "{warning}");
        for settings in [&[scheme, &cells][..], &[&other]] {
            let (warning, amplitude) = heard(settings);
            assert!(
                !warning.contains("warning") && (0.88..1.01).contains(&amplitude),
                "{settings:?}: {amplitude} {warning}"
            );
        }
    }
}

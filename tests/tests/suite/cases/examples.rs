//! Each example against a reference value or an exact solution.

use std::f64::consts::{PI, TAU};

use active_flux_tests::{Sandbox, repository};
use serde_json::Value;

use super::{arguments, arrays, rows};

/// Runs an example, which must give no warning, into `out`, and gives its summary.
fn example(sandbox: &Sandbox, name: &str, settings: &[&str]) -> Value {
    let extras = [settings, &["--force", "output.formats=[npz]"]].concat();
    let outcome = sandbox.run(&arguments(name, "out", &extras)).exits(0);
    assert!(!outcome.stderr.contains("warning"), "{}", outcome.stderr);
    sandbox.json("out/summary.json")
}

fn levels(name: &str, cells: &str) -> Vec<Value> {
    let study = Sandbox::new()
        .run(&["converge", name, "--cells", cells, "--json"])
        .json();
    study["levels"].as_array().unwrap().clone()
}

fn number(value: &Value, pointer: &str) -> f64 {
    value
        .pointer(pointer)
        .and_then(Value::as_f64)
        .unwrap_or_else(|| panic!("no {pointer} in {value}"))
}

fn kept(summary: &Value) -> f64 {
    number(summary, "/diagnostics/final/kinetic_energy")
        / number(summary, "/diagnostics/initial/kinetic_energy")
}

#[track_caller]
fn assert_close(value: f64, expected: f64, relative: f64) {
    assert!(
        (value / expected - 1.0).abs() < relative,
        "{value:e} is not {expected:e}"
    );
}

#[test]
fn the_vortex_keeps_its_kinetic_energy_and_is_drawn() {
    let sandbox = Sandbox::new();
    let file = repository().join("examples/vortex.toml");
    let printed = sandbox.run(&["run", file.to_str().unwrap()]).success();
    assert!(
        printed.contains("0.994374 of the kinetic energy is kept"),
        "{printed}"
    );
    let summary = sandbox.json("out/vortex/summary.json");
    assert_close(kept(&summary), 0.99437351, 1e-8);
    assert_eq!(
        (&summary["steps"], &summary["time"]),
        (&7408.into(), &100.0.into())
    );
    assert!(sandbox.read("out/vortex/final.png").starts_with(b"\x89PNG"));
}

#[test]
fn oblique_waves_have_the_reference_errors() {
    let reference = [
        (6, 7.2684e-4),
        (12, 1.0597e-4),
        (23, 1.3507e-5),
        (45, 1.6994e-6),
        (89, 2.1291e-7),
    ];
    let levels = levels("oblique-waves", "25,50,100,200,400");
    for (level, (steps, error)) in levels.iter().zip(reference) {
        assert_eq!(level["steps"], steps);
        assert_close(number(level, "/errors/p/vertical_edges"), error, 5e-5);
    }
    assert_close(number(&levels[4], "/orders/p/vertical_edges"), 3.0, 0.01);
}

#[test]
fn waves_with_vorticity_have_the_reference_errors() {
    let summary = example(&Sandbox::new(), "waves-with-vorticity", &[]);
    assert_eq!(summary["steps"], 7);
    assert_close(number(&summary, "/errors/p/averages"), 1.2981342e-5, 1e-7);
    assert_close(number(&summary, "/errors/u/averages"), 1.3914842e-5, 1e-7);
    let fine = &levels("waves-with-vorticity", "128,256")[1];
    assert_close(number(fine, "/orders/p/averages"), 3.0, 0.02);
    assert_close(number(fine, "/orders/u/averages"), 3.0, 0.02);
    assert_close(number(fine, "/orders/u/nodes"), 1.60, 0.005);
}

#[test]
fn the_radial_shock_stays_symmetric_and_nears_the_exact_solution() {
    let exact = [
        (0.05, 2.0),
        (0.125, 1.32130882),
        (0.15, 1.34270890),
        (0.2, 1.37297508),
        (0.25, 1.39344597),
        (0.275, 1.40139641),
        (0.35, 1.0),
    ];
    let sandbox = Sandbox::new();
    let [coarse, fine] = [100, 400].map(|cells| {
        example(
            &sandbox,
            "radial-shock",
            &[&format!("grid.cells=[{cells},{cells}]")],
        );
        let p = &arrays(&sandbox, "out/final.npz")["p_points"].values;
        let (side, last) = (2 * cells + 1, 2 * cells);
        for (i, j) in (0..side * side).map(|index| (index / side, index % side)) {
            let images = [p[(last - i) * side + j], p[j * side + i]];
            assert!(
                images
                    .iter()
                    .all(|image| (image - p[i * side + j]).abs() < 1e-12)
            );
        }
        // The circle is drawn in steps, so take the mean around it.
        let around = |r: f64| {
            let index = |coordinate: f64| ((coordinate + 0.5) * last as f64).round() as usize;
            let angles = (0..360).map(|degrees| f64::from(degrees).to_radians());
            angles
                .map(|angle| p[index(r * angle.cos()) * side + index(r * angle.sin())])
                .sum::<f64>()
                / 360.0
        };
        exact
            .iter()
            .map(|&(r, p)| (around(r) - p).abs())
            .fold(0.0, f64::max)
    });
    assert!(fine < 1e-3 && fine < coarse / 4.0, "{coarse} {fine}");
}

#[test]
fn the_riemann_problem_has_its_middle_state_and_is_exact_at_cfl_one() {
    let sandbox = Sandbox::new();
    example(&sandbox, "riemann-1d", &[]);
    let arrays = arrays(&sandbox, "out/final.npz");
    let (p, u) = (&arrays["p"].values, &arrays["u"].values);
    assert!(
        (0..100)
            .all(|cell| (p[cell] - p[99 - cell]).abs() + (u[cell] + u[99 - cell]).abs() < 1e-13)
    );
    assert_close(p[75], 1.5, 1e-4);
    assert_close(u[75], 0.5, 1e-4);
    let shifted = example(&sandbox, "riemann-1d", &["time.cfl=1"]);
    assert!(number(&shifted, "/errors/p/averages") + number(&shifted, "/errors/u/nodes") < 1e-13);
}

#[test]
fn at_a_low_mach_number_the_vortex_stays_and_the_sound_dies_away() {
    let sandbox = Sandbox::new();
    // The equations are linear, so the pulse adds only its own energy to the vortex's.
    let mixed = example(&sandbox, "low-mach", &[]);
    assert!((0.99437..0.99437 + 0.06).contains(&kept(&mixed)), "{mixed}");

    let limit = example(
        &sandbox,
        "low-mach",
        &["medium.mach=1e-6", "time.method=fourier"],
    );
    assert_eq!(limit["steps"], 74_074_075);
    // From the powers of the exported stencil's Fourier symbol, in NumPy.
    assert_close(kept(&limit), 0.9942107, 1e-7);
    let mean = PI * 0.08 * 0.08 / (1.5 * 1.5);
    assert!(
        arrays(&sandbox, "out/final.npz")["p"]
            .values
            .iter()
            .all(|p| (p - mean).abs() < 1e-9)
    );
    let divergences = limit["diagnostics"]["final"]["divergences"]
        .as_object()
        .unwrap();
    assert_eq!(divergences.len(), 4);
    assert!(
        divergences
            .values()
            .all(|size| size.as_f64().unwrap() < 1e-10)
    );
}

#[test]
fn the_closed_room_rings_at_its_modes() {
    let sandbox = Sandbox::new();
    example(&sandbox, "closed-room", &[]);
    let frequencies = [
        343.0 / 2.0 * 0.2,
        343.0 / 2.0 * f64::hypot(3.0 / 5.0, 2.0 / 3.0),
    ];
    for row in rows(&sandbox, "out") {
        let corner: f64 = frequencies
            .iter()
            .map(|frequency| (TAU * frequency * row[0]).cos())
            .sum();
        assert!((row[1] - corner).abs() < 1e-3, "{row:?}");
    }
    let fine = &levels("closed-room", "50,100")[1];
    assert_eq!(fine["cells"], serde_json::json!([100, 60]));
    for variable in ["p", "u", "v"] {
        assert_close(
            number(fine, &format!("/orders/{variable}/averages")),
            3.0,
            0.05,
        );
    }
}

#[test]
fn the_source_in_open_space_gives_the_free_field() {
    let sandbox = Sandbox::new();
    let summary = example(&sandbox, "open-space", &[]);
    // The wave's amplitude is 0.87 at a distance of 1.
    assert!(number(&summary, "/errors/p/averages") < 0.01, "{summary}");

    // The 2D Green's function, with t - τ = r cosh θ: p = (1/2π) ∫ signal'(t - r cosh θ) dθ.
    let omega = 3.0 * TAU;
    let fade_in = |t: f64| {
        let slope = |t: f64| (-((t - 0.7) / 0.2).powi(2)).exp() / (0.2 * PI.sqrt());
        let nodes = (0..100).map(|node| slope(t.min(2.0) * (f64::from(node) + 0.5) / 100.0));
        (nodes.sum::<f64>() * t.min(2.0) / 100.0, slope(t))
    };
    let rate = |t: f64| fade_in(t).0 * omega * (omega * t).cos() + fade_in(t).1 * (omega * t).sin();
    for row in rows(&sandbox, "out").iter().step_by(10) {
        for (r, p) in [(0.3, row[1]), (1.0, row[4])] {
            let times = (0..).map(|node| row[0] - r * (0.002 * (f64::from(node) + 0.5)).cosh());
            let exact = times.take_while(|&t| t > 0.0).map(rate).sum::<f64>() * 0.002 / TAU;
            assert!(
                (p - exact).abs() < 0.01,
                "at r = {r}, t = {}: {p} is not {exact}",
                row[0]
            );
        }
    }
}

#[test]
fn the_spherical_pulse_converges_at_third_order() {
    let fine = &levels("spherical-pulse", "32,64")[1];
    for kind in ["averages", "x_faces", "z_edges", "nodes"] {
        assert_close(number(fine, &format!("/orders/p/{kind}")), 3.0, 0.07);
    }
}

#[test]
fn the_vortex_ring_stays() {
    let summary = example(&Sandbox::new(), "vortex-ring", &[]);
    assert!(kept(&summary) > 0.98, "{summary}");
    // The speed reaches 2.4.
    assert!(number(&summary, "/errors/w/averages") < 2e-3, "{summary}");
}

#[test]
fn an_example_is_printed_as_its_file() {
    let sandbox = Sandbox::new();
    let list = sandbox.run(&["examples"]).success();
    assert_eq!(list.lines().count(), 19, "each example needs a test");
    for name in list
        .lines()
        .filter_map(|line| line.split_whitespace().next())
    {
        let file = std::fs::read_to_string(repository().join(format!("examples/{name}.toml")));
        assert_eq!(sandbox.run(&["examples", name]).success(), file.unwrap());
    }
}

/// In 2D the pressure is the integral of the signal's slope at t − (r/c) cosh θ, over 2πc².
#[test]
fn the_shot_hears_the_source_and_its_image() {
    let sandbox = Sandbox::new();
    example(&sandbox, "shot", &[]);
    let green = |r: f64, time: f64| {
        let slope = |time: f64| {
            let x = PI * 25.0 * (time - 0.06);
            1e6 * PI * 25.0 * (4.0 * x * x - 6.0) * x * (-x * x).exp()
        };
        let step = (1500.0 * time / r).max(1.0).acosh() / 800.0;
        let terms =
            (0..800).map(|n| slope(time - r / 1500.0 * (step * (f64::from(n) + 0.5)).cosh()));
        terms.sum::<f64>() * step / (TAU * 1500.0 * 1500.0)
    };
    let rows = rows(&sandbox, "out");
    for receiver in [0, 77, 160, 240] {
        let (x, mut error, mut peak) = (10.0 * receiver as f64, 0.0_f64, 0.0_f64);
        for row in &rows {
            let exact = green(x.hypot(250.0), row[0]) - green(x.hypot(750.0), row[0]);
            error = error.max((row[1 + 3 * receiver] - exact).abs());
            peak = peak.max(exact.abs());
        }
        assert!(error < 0.01 * peak, "receiver {receiver}: {}", error / peak);
    }
}

#[test]
fn the_room_rings_at_its_known_frequencies() {
    let sandbox = Sandbox::new();
    assert!(number(&example(&sandbox, "room", &[]), "/errors/p/reconstruction") < 1e-4);
    let hertz = [[1.0, 0.0, 0.0], [1.0, 1.0, 1.0], [3.0, 2.0, 1.0]]
        .map(|[l, m, n]: [f64; 3]| 343.0 / 2.0 * (l / 5.0).hypot(m / 4.0).hypot(n / 3.0));
    for row in rows(&sandbox, "out") {
        let exact: f64 = hertz.iter().map(|hertz| (TAU * hertz * row[0]).cos()).sum();
        assert!((row[1] - exact).abs() < 3e-4, "{row:?}");
    }
}

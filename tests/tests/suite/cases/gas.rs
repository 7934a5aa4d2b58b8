//! The Euler equations and the limiter, with each input and output.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use active_flux_tests::Sandbox;
use active_flux_tests::npz::{self, Array};
use itertools::{Itertools, iproduct};
use serde_json::Value;

use super::{
    PULSE, arguments, arrays, assert_same_results, distance, result, rows, run, with_case,
};

/// A jet and a blast, with every kind of side and output.
pub(super) const JET: &str = r#"
equation = "euler"
grid = { cells = [26, 20], lower = [0, 0], upper = [1.3, 1] }
medium.gamma = 1.6
time.end = 0.2
boundary = { x = ["inflow", "outflow"], y = "wall" }
initial = { rho = "1 + y", u = "1 + sin(5*y)", v = "0.3", p = "if(hypot(x - 0.7, y - 0.4) < 0.12, 30, 1e-3)" }
exact.p = "t"
receiver = [{ name = "a", at = [0.63, 0.41] }, { name = "line", from = [0, 0], to = [1.3, 1], count = 3 }]
output = { formats = ["npz", "vtk", "png"], every = 0.05, checkpoint_steps = 7, peaks = true }
"#;

/// Runs an example, which must give no warning, into `out`, and gives its summary.
fn example(sandbox: &Sandbox, name: &str, settings: &[&str]) -> Value {
    let settings = [settings, &["--force", "output.formats=[npz]"]].concat();
    let outcome = sandbox.run(&arguments(name, "out", &settings)).exits(0);
    assert!(!outcome.stderr.contains("warning"), "{}", outcome.stderr);
    sandbox.json("out/summary.json")
}

fn ratio(summary: &Value, pointer: &str) -> f64 {
    let [first, last] =
        ["initial", "final"].map(|when| summary["diagnostics"][when].pointer(pointer));
    last.unwrap().as_f64().unwrap() / first.unwrap().as_f64().unwrap()
}

#[test]
fn sods_tube_is_near_its_exact_solution() {
    let summary = example(&Sandbox::new(), "sod", &[]);
    let errors =
        ["rho", "u", "p"].map(|name| summary["errors"][name]["averages"].as_f64().unwrap());
    assert!(
        errors
            .iter()
            .zip([1.45e-3, 2.8e-3, 1.0e-3])
            .all(|(error, bound)| *error < bound),
        "{errors:?}"
    );
}

#[test]
fn greshos_vortex_keeps_its_kinetic_energy() {
    let summary = example(&Sandbox::new(), "gresho", &[]);
    assert!(
        (ratio(&summary, "/kinetic_energy") - 0.9756).abs() < 2e-4,
        "{summary}"
    );
    assert!(
        ["/totals/rho", "/totals/energy"]
            .iter()
            .all(|total| (ratio(&summary, total) - 1.0).abs() < 1e-13)
    );
}

#[test]
fn the_blast_is_round_and_where_sedov_puts_it() {
    let sandbox = Sandbox::new();
    example(&sandbox, "blast", &[]);
    let rho = &arrays(&sandbox, "out/final.npz")["rho"].values;
    let front = |angle: f64| {
        let cell = |x: f64| ((x + 1.2) / 0.02) as usize;
        let mut radii = (0..1190).rev().map(|step| f64::from(step) / 1e3);
        radii
            .find(|r| rho[120 * cell(r * angle.cos()) + cell(r * angle.sin())] > 2.0)
            .unwrap()
    };
    let fronts = (0..48)
        .map(|step| front(TAU * (f64::from(step) + 0.1) / 48.0))
        .collect_vec();
    assert!(
        fronts.iter().all(|front| (front - 1.004).abs() < 0.03),
        "{fronts:?}"
    );
    assert!(rho.iter().all(|&value| value > 0.0) && rho[60 * 121] < 0.02);
}

#[test]
fn four_shocks_keep_their_symmetry_and_a_shear_layer_rolls_up() {
    let sandbox = Sandbox::new();
    let summary = example(&sandbox, "riemann-2d", &["grid.cells=[80,80]"]);
    let rho = &arrays(&sandbox, "out/final.npz")["rho"].values;
    let skew = iproduct!(0..80, 0..80)
        .map(|(i, j)| (rho[80 * i + j] - rho[80 * j + i]).abs())
        .fold(0.0, f64::max);
    assert!(
        skew < 1e-6 && (ratio(&summary, "/totals/rho") - 2.80).abs() < 0.02,
        "{skew} {summary}"
    );

    let summary = example(&sandbox, "kelvin-helmholtz", &["grid.cells=[64,64]"]);
    let fastest = arrays(&sandbox, "out/final.npz")["v"]
        .values
        .iter()
        .fold(0.0, |most, v| v.abs().max(most));
    assert!(
        (0.45..0.65).contains(&fastest) && ratio(&summary, "/kinetic_energy") > 0.96,
        "{fastest} {summary}"
    );
}

#[test]
fn the_arrays_and_the_receivers_agree_with_each_other() {
    let sandbox = with_case(JET);
    let last = result(&sandbox, &[]);
    assert_eq!(
        last.keys().join(" "),
        "energy format_version p p_peak p_points p_rms rho rho_points rho_u rho_v time u u_points v v_points x y"
    );
    for cell in 0..26 * 20 {
        let [rho, u, v, p, rho_v, energy] =
            ["rho", "u", "v", "p", "rho_v", "energy"].map(|name| last[name].values[cell]);
        assert!(
            (rho * v - rho_v).abs() < 1e-13
                && (p / 0.6 + rho * (u * u + v * v) / 2.0 - energy).abs() < 1e-12
        );
    }
    assert!(
        sandbox
            .text("result/receivers.csv")
            .starts_with("time,a.rho,a.u,a.v,a.p,line-0.rho")
    );
    let rows = rows(&sandbox, "result");
    assert_eq!(
        rows.len() as u64,
        sandbox.json("result/summary.json")["steps"]
            .as_u64()
            .unwrap()
            + 1
    );
    let middle =
        ["rho", "u", "v", "p"].map(|name| last[&format!("{name}_points")].values[26 * 41 + 20]);
    assert!(
        rows.last().unwrap()[9..13]
            .iter()
            .zip(middle)
            .all(|(a, b)| (a - b).abs() < 1e-12)
    );
}

#[test]
fn threads_frames_and_a_resume_change_no_bit() {
    let sandbox = with_case(JET);
    let flat = [
        "grid={cells=[50],lower=[0],upper=[1]}",
        "boundary={x='wall'}",
        "initial={rho='1',p='1+9*(x<0.3)'}",
        "receiver=[{name='a',at=[0.4]}]",
    ];
    for more in [&["output.receiver_every=0.013"][..], &flat] {
        run(
            &sandbox,
            "whole",
            &[more, &["--force", "--threads=1"]].concat(),
        )
        .success();
        run(
            &sandbox,
            "parts",
            &[more, &["--force", "--threads=3", "time.end=0.1"]].concat(),
        )
        .success();
        let message = run(
            &sandbox,
            "parts",
            &[more, &["--resume", "limiter=false"]].concat(),
        )
        .refusal();
        assert!(message.contains("limiter was true"), "{message}");
        run(&sandbox, "parts", &[more, &["--resume"]].concat()).success();
        assert_same_results(&sandbox, "whole", "parts");
        let bare = result(&sandbox, &[more, &["output={}", "receiver=[]"]].concat());
        assert_eq!(distance(&bare, &arrays(&sandbox, "whole/final.npz")), 0.0);
    }
}

#[test]
fn the_peaks_follow_from_the_frames_at_steps_of_unequal_length() {
    let sandbox = with_case(JET);
    let found = result(&sandbox, &["time.end=0.04"]);
    let times = Vec::from_iter(rows(&sandbox, "result").iter().map(|row| row[0]));
    let steps = times.windows(2).map(|it| it[1] - it[0]).collect_vec();
    let (shortest, longest) = steps.iter().rev().skip(1).minmax().into_option().unwrap();
    assert!(longest / shortest > 1.1, "{steps:?}");
    result(
        &sandbox,
        &["time.end=0.04", &format!("output={{times={times:?}}}")],
    );
    let frame = |n| arrays(&sandbox, &format!("result/frames/frame-{n:05}.npz"));
    let frames = Vec::from_iter((0..times.len()).map(frame));
    for cell in 0..26 * 20 {
        let p = frames.iter().map(|it| it["p"].values[cell]).collect_vec();
        let areas =
            (p.windows(2).zip(&steps)).map(|(p, dt)| dt * (p[0] * p[0] + p[1] * p[1]) / 2.0);
        let rms = (areas.sum::<f64>() / 0.04).sqrt();
        let peak = p.into_iter().fold(0.0, f64::max);
        for (name, expected) in [("p_peak", peak), ("p_rms", rms)] {
            assert!((found[name].values[cell] / expected - 1.0).abs() < 1e-9);
        }
    }
}

#[test]
fn the_reader_of_vtk_finds_the_frames_with_their_density() {
    super::assert_readable_frames(&with_case(JET), 5);
}

#[test]
fn a_gas_starts_from_an_earlier_result() {
    let sandbox = with_case(JET);
    let earlier = result(&sandbox, &["output={}"]);
    let start = |change: &dyn Fn(&mut BTreeMap<String, Array>)| {
        let mut given = earlier.clone();
        change(&mut given);
        let members = given.iter().map(|(name, array)| (&name[..], array.npy()));
        sandbox.write("state.npz", npz::write(members));
        run(
            &sandbox,
            "out",
            &[
                "initial.file=state.npz",
                "time.end=0",
                "output={}",
                "--force",
            ],
        )
    };
    assert!(!start(&|_| {}).exits(0).stderr.contains("initial.file"));
    let mut opened = arrays(&sandbox, "out/final.npz");
    opened.remove("time");
    assert!(distance(&opened, &earlier) < 1e-12);

    let rough = start(&|given| given.retain(|name, _| !name.ends_with("_points")));
    assert!(rough.exits(0).stderr.contains("of low order"));
    assert!(arrays(&sandbox, "out/final.npz")["energy"].distance(&earlier["energy"]) < 1e-12);

    let message = start(&|given| drop(given.remove("p"))).refusal();
    assert!(message.contains("lacks the averages `p`"), "{message}");
    let message = start(&|given| given.get_mut("rho_points").unwrap().values[2] = 0.0).refusal();
    assert!(message.contains("rho_points[0, 2] = 0"), "{message}");
}

#[test]
fn a_breakdown_is_placed_and_leaves_the_last_good_state() {
    let sandbox = Sandbox::new();
    let collision = [
        "limiter=false",
        "initial={rho='1',u='-5*tanh(10*(x-0.5))',p='0.4'}",
        "receiver=[{name='a',at=[0.4]}]",
    ];
    let message = sandbox
        .run(&arguments("sod", "out", &collision))
        .exits(1)
        .stderr;
    assert!(
        message.contains("broke down in step")
            && message.contains("near x = 0.")
            && message.contains("limiter = true"),
        "{message}"
    );
    let last = arrays(&sandbox, "out/last-good.npz");
    assert!(last["time"].values[0] > 0.0 && last["p"].values.iter().all(|&p| p > 0.0));
    assert!(
        sandbox.path("out/checkpoint.bin").exists() && !sandbox.path("out/summary.json").exists()
    );

    // Resumed to its last good time, it gives the record of a run that ends there.
    let end = format!("time.end={:?}", last["time"].values[0]);
    sandbox
        .run(&arguments(
            "sod",
            "out",
            &[&collision[..], &[&end, "--resume"]].concat(),
        ))
        .exits(0);
    sandbox
        .run(&arguments(
            "sod",
            "short",
            &[&collision[..], &[&end]].concat(),
        ))
        .exits(0);
    assert_eq!(rows(&sandbox, "out"), rows(&sandbox, "short"));

    sandbox
        .run(&arguments("sod", "out", &[collision[1], "--force"]))
        .exits(0);
    assert!(!sandbox.path("out/last-good.npz").exists());
}

#[test]
fn the_limiter_changes_acoustics_only_at_jumps() {
    let sandbox = with_case(PULSE);
    let smooth = [
        "grid.cells=[48,40]",
        "boundary={x=['wall','free']}",
        "medium={sound_speed=2,density=3}",
        "initial.v=0",
    ];
    let [plain, limited] = ["limiter=false", "limiter=true"]
        .map(|key| result(&sandbox, &[&smooth[..], &[key]].concat()));
    assert_eq!(plain.keys().collect_vec(), limited.keys().collect_vec());
    assert!(
        distance(&plain, &limited) < 5e-3,
        "{}",
        distance(&plain, &limited)
    );

    let step = [
        "grid={cells=[100],lower=[0],upper=[1]}",
        "initial={p='abs(x-0.5)<0.2',u='abs(x-0.5)<0.2'}",
    ];
    let highest = |key| {
        result(&sandbox, &[&step[..], &[key]].concat())["p"]
            .values
            .iter()
            .copied()
            .fold(0.0, f64::max)
    };
    assert!(
        highest("limiter=false") > 1.02 && highest("limiter=true") < 1.001,
        "{}",
        highest("limiter=true")
    );
}

#[test]
fn faults_are_refused_or_warned_of() {
    let sandbox = with_case(JET);
    let of_gas = [
        "initial.rho=x - 0.5",
        "initial.p=0",
        "initial={p='1'}",
        "initial={rho='1',u='1e9',p='1e-9'}",
        "medium.gamma=1",
        "medium.mach=0.1",
        "boundary.y=absorbing",
        "time.cfl=0.6",
        "time.steps=100",
        "scheme=moments-3",
        "grid.triangles=true",
        "source.0={at=[0,0],signal='t'}",
        "grid={cells=[4,4,4],lower=[0,0,0],upper=[1,1,1]}",
        "equation=acoustics",
    ];
    let refusals = of_gas.map(|setting| run(&sandbox, "out", &["time.end=0", setting]).refusal());
    let doubtful = ["boundary.x=periodic", "boundary.x=[outflow,inflow]"];
    let warnings = doubtful.map(|setting| {
        run(
            &sandbox,
            "out",
            &["--force", "time.end=0", "initial.u=1+x", setting],
        )
        .exits(0)
        .stderr
    });
    insta::assert_snapshot!([&refusals[..], &warnings].concat().join("\n"));
}

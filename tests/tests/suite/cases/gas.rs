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

/// The same in 3D.
pub(super) const SOLID: &[&str] = &[
    "grid={cells=[9,8,7],lower=[0,0,0],upper=[1.3,1,1]}",
    "initial.w=sin(x + 2*pi*z)",
    "receiver=[{name='a',at=[0.63,0.41,0.9]}]",
];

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
        (ratio(&summary, "/kinetic_energy") - 1.0).abs() < 1e-3,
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
fn the_shock_turns_the_bubble_into_a_ring() {
    let sandbox = Sandbox::new();
    example(&sandbox, "shock-bubble", &["grid.cells=[28,20,20]"]);
    let last = arrays(&sandbox, "out/final.npz");
    let at = |name: &str, [i, j, k]: [usize; 3]| last[name].values[400 * i + 20 * j + k];
    let skew = iproduct!(0..28, 0..20, 0..20)
        .map(|(i, j, k)| (at("v", [i, j, k]) - at("w", [i, k, j])).abs());
    assert!(skew.fold(0.0, f64::max) < 1e-9);
    // Alone, the shock would be at x = 1.28.
    let front = (0..28).rfind(|&i| at("p", [i, 0, 0]) > 2.0).unwrap();
    assert!((25..28).contains(&front), "{front}");
    let lightest = last["rho"]
        .values
        .iter()
        .position_min_by(|a, b| a.total_cmp(b));
    let radius = lightest.map(|it| ((it / 20 % 20) as f64 - 9.5).hypot((it % 20) as f64 - 9.5));
    assert!(radius > Some(2.0), "{radius:?}");
}

#[test]
fn a_gas_in_3d_has_its_arrays_and_resumes_with_the_same_bits() {
    let sandbox = with_case(JET);
    run(&sandbox, "whole", SOLID).exits(0);
    let whole = arrays(&sandbox, "whole/final.npz");
    for name in ["w", "w_points", "rho_w", "z"] {
        assert!(whole[name].values.iter().any(|&it| it != 0.0), "{name}");
    }
    run(
        &sandbox,
        "parts",
        &[SOLID, &["--threads=1", "time.end=0.1"]].concat(),
    )
    .exits(0);
    run(&sandbox, "parts", &[SOLID, &["--resume"]].concat()).exits(0);
    assert_same_results(&sandbox, "whole", "parts");
}

#[test]
fn a_disc_starts_with_its_own_mass() {
    let disc = [
        "boundary={}",
        "initial={rho='1+99*(hypot(x-0.61,y-0.47)<0.3)',p='1'}",
        "time.end=0",
    ];
    let mean = result(&with_case(JET), &disc)["rho"]
        .values
        .iter()
        .sum::<f64>()
        / 520.0;
    let area = (mean - 1.0) / 99.0 * 1.3;
    assert!((area / (0.045 * TAU) - 1.0).abs() < 5e-4, "{area}");
}

#[test]
fn averages_alone_keep_their_values_across_any_jump() {
    let sandbox = with_case(JET);
    let mut random = fastrand::Rng::with_seed(1);
    let given = ["rho", "u", "p"].map(|name| {
        let values = (0..520)
            .map(|_| 10f64.powf(4.0 * random.f64() - 3.0))
            .collect();
        (
            name,
            Array {
                shape: vec![26, 20],
                values,
            },
        )
    });
    sandbox.write(
        "state.npz",
        npz::write(given.iter().map(|(name, it)| (*name, it.npy()))),
    );
    let start = [
        "initial.file=state.npz",
        "output={}",
        "receiver=[]",
        "--force",
    ];
    run(&sandbox, "out", &[&start[..], &["time.end=0"]].concat()).exits(0);
    let first = arrays(&sandbox, "out/final.npz");
    assert!(
        given
            .iter()
            .all(|(name, it)| first[*name].distance(it) < 1e-10)
    );
    run(&sandbox, "out", &[&start[..], &["time.end=0.002"]].concat()).exits(0);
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
        distance(&plain, &limited) < 1.2e-2,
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
fn sources_radiate_with_the_limiter_as_without_it() {
    let sandbox = with_case(PULSE);
    let silent = [
        "initial={}",
        "boundary={x=['wall','free']}",
        "medium={sound_speed=1.3,density=2}",
    ];
    let plane = "grid={cells=[80,80],lower=[0,0],upper=[1,1]}";
    for (grid, source, bound) in [
        (plane, "at=[0.3,0.51]", 0.03),
        (plane, "at=[0,0.21]", 0.03),
        (plane, "shape='1',variable='u'", 0.01),
        (plane, "shape='x'", 0.01),
        (plane, "at=[0.98,0.5],variable='u'", 0.04),
        (
            plane,
            "shape='exp(-200*((x-0.5)^2+(y-0.5)^2))',variable='v'",
            2e-3,
        ),
        ("grid={cells=[200],lower=[0],upper=[1]}", "at=[0.3]", 0.01),
        (
            "grid={cells=[24,24,24],lower=[0,0,0],upper=[1,1,1]}",
            "shape='exp(-40*((x-0.5)^2+(y-0.5)^2+(z-0.5)^2))'",
            0.03,
        ),
    ] {
        let source = format!("source=[{{{source},signal='sin(20*t)^3'}}]");
        let [limited, plain] = ["limiter=true", "limiter=false"].map(|key| {
            let settings = [&silent[..], &[key, grid, &source, "time.end=0.4"]].concat();
            result(&sandbox, &settings).remove("p").unwrap().values
        });
        let distance: f64 = limited.iter().zip(&plain).map(|(a, b)| (a - b).abs()).sum();
        let share = distance / plain.iter().map(|it| it.abs()).sum::<f64>();
        assert!(share < bound, "{source}: {share}");
    }

    // A click that is far shorter than a step keeps its strength.
    let click = "source=[{at=[0,0],signal='1e5 * (t > 0.1) * (t < 0.10001)'}]";
    result(&sandbox, &["limiter=true", "initial={}", click]);
    let total = sandbox.json("result/summary.json")["diagnostics"]["final"]["totals"]["p"].clone();
    assert!((total.as_f64().unwrap() - 1.0).abs() < 1e-5, "{total}");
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
        "time.cfl=0.8",
        "time.steps=100",
        "scheme=moments-3",
        "grid.triangles=true",
        "source.0={at=[0,0],signal='t'}",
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

//! A run either fits under `ulimit`, or is refused.

use active_flux_tests::{Outcome, Sandbox};
use itertools::{Itertools, iproduct};

use crate::cases::{PULSE, arguments, files, run, with_case};

fn limited(sandbox: &Sandbox, flag: &str, gigabytes: f64, arguments: &[&str]) -> Outcome {
    let script = format!(
        r#"ulimit {flag} {:.0}; exec "$@""#,
        gigabytes * 1e9 / 1024.0
    );
    let mut command = sandbox.launched(&["sh", "-c", &script, "sh"], arguments);
    command.arg("--threads=2").output().unwrap().into()
}

/// The gigabytes that a refusal says are needed, and those that are free.
fn figures(message: &str) -> [f64; 2] {
    let words = message.split(' ').tuple_windows();
    let numbers = words.filter_map(|(number, unit)| number.parse().ok().filter(|_| unit == "GB"));
    numbers.take(2).collect_array().expect(message)
}

#[track_caller]
fn assert_fits_in_what_it_asks_for(
    sandbox: &Sandbox,
    case: &str,
    settings: &[&str],
    purpose: &str,
) {
    let extras = [
        &["--force", "time.end=0.002", "output={formats=[]}"],
        settings,
    ]
    .concat();
    let arguments = arguments(case, "out", &extras);
    for (flag, low) in [("-d", 0.08), ("-v", 0.4)] {
        let message = limited(sandbox, flag, low, &arguments).refusal();
        assert!(
            message.contains(purpose) && message.contains(flag),
            "{message}"
        );
        let [needed, free] = figures(&message);
        let outcome = limited(sandbox, flag, low + needed - free + 0.003, &arguments);
        assert_eq!(
            outcome.status,
            Some(0),
            "{settings:?}\n{message}{}",
            outcome.stderr
        );
    }
}

#[test]
fn a_run_fits_in_what_its_refusal_asks_for() {
    let sandbox = with_case(PULSE);
    let shapes = (0..4).map(|n| format!("{{shape='2+sin(pi*x+{n})*cos(y)',signal='t'}}"));
    let shapes = format!("source=[{}]", shapes.format(","));
    let forces = [
        "grid={cells=[40,40,40],lower=[0,0,0],upper=[1,1,1]}",
        "boundary={x='wall',y='wall',z='wall'}",
        "source=[{shape='2+sin(x+y+z)',signal='t',variable='w'}]",
    ];
    let frame = "output={formats=['png','gif','npz','vtk'],times=[1e-5]}";
    for (settings, purpose) in [
        (&["grid.cells=[1000,1000]", frame][..], "a frame between"),
        (&forces, "the shapes"),
        (&["grid.cells=[500,500]", &shapes], "the shapes"),
        (&["grid.cells=[1000,1000]", "scheme=eg2"], "the state"),
        (&["grid.cells=[540,541]", "time.method=fourier"], "Fourier"),
        (
            &["grid.cells=[541,540]", "initial.project=true"],
            "projection",
        ),
    ] {
        assert_fits_in_what_it_asks_for(&sandbox, "case.toml", settings, purpose);
    }
}

#[test]
fn a_gas_a_mesh_and_a_moment_scheme_fit_in_what_their_refusals_ask_for() {
    let sandbox = with_case(PULSE);
    sandbox.write("square.msh", square_mesh(260));
    sandbox.write(
        "mesh.toml",
        "mesh.file = 'square.msh'\ninitial.p = 'x*y'\ntime.end = 1",
    );
    let between = "output={formats=['npz','vtk','png'],times=[1e-5],peaks=true}";
    let shape = "source=[{shape='2+sin(pi*x)*cos(y)',signal='t'}]";
    let gas = [
        "equation=euler",
        "initial={rho='1',p='2+sin(pi*x)'}",
        "grid.cells=[350,350]",
        between,
    ];
    let layers = [
        "scheme=moments-5",
        "grid.cells=[200,200]",
        "boundary={x='absorbing',y='absorbing'}",
        "source=[{at=[0,0],signal='t'}]",
        "receiver=[{name='a',at=[0.1,0]}]",
        between,
    ];
    let solid = [
        "scheme=moments-3",
        "grid={cells=[36,36,36],lower=[0,0,0],upper=[1,1,1]}",
        between,
    ];
    for (case, settings, purpose) in [
        ("case.toml", &gas[..], "the work of a step"),
        (
            "case.toml",
            &["limiter=true", "grid.cells=[350,350]", between],
            "the work of a step",
        ),
        (
            "case.toml",
            &[
                "grid.triangles=true",
                "boundary.x=absorbing",
                "grid.cells=[300,300]",
                between,
            ],
            "the triangles",
        ),
        ("mesh.toml", &[shape, between], "the triangles"),
        ("case.toml", &layers, "the state"),
        (
            "case.toml",
            &["scheme=moments-4", "grid.cells=[200,200]", shape],
            "the shapes",
        ),
        ("case.toml", &solid, "the state"),
    ] {
        assert_fits_in_what_it_asks_for(&sandbox, case, settings, purpose);
    }
}

/// The unit square in Gmsh's format 2.2, with two triangles for each of n × n cells.
fn square_mesh(n: usize) -> String {
    let node = |i, j| 1 + i * (n + 1) + j;
    let nodes = iproduct!(0..=n, 0..=n).map(|(i, j)| {
        let [x, y] = [i, j].map(|index| index as f64 / n as f64);
        format!("{} {x} {y} 0\n", node(i, j))
    });
    let triangles = iproduct!(0..n, 0..n, 0..2)
        .zip(1..)
        .map(|((i, j, half), number)| {
            let corners = [node(i, j), node(i + half, j + 1 - half), node(i + 1, j + 1)];
            format!("{number} 2 0 {}\n", corners.iter().format(" "))
        });
    format!(
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{}\n{}$EndNodes\n$Elements\n{}\n{}$EndElements\n",
        node(n, n),
        nodes.format(""),
        2 * n * n,
        triangles.format("")
    )
}

#[test]
fn what_fits_is_not_refused() {
    let sandbox = with_case(PULSE);
    let common = ["--force", "time.end=1e-4", "output.formats=[]"];
    let under_limit = |settings: &[&str]| {
        let extras = [&common, settings].concat();
        limited(&sandbox, "-d", 0.2, &arguments("case.toml", "out", &extras))
    };
    // This state takes 0.14 GB.
    under_limit(&["grid.cells=[1200,1200]"]).success();
    let with_shapes = |sharpness: &str| {
        let shape = |n| format!("{{shape='exp(-{sharpness}*((x-{n}/20)^2+y^2))',signal='t'}}");
        let sources = format!("source=[{}]", (0..12).map(shape).format(","));
        under_limit(&["grid.cells=[300,300]", &sources])
    };
    assert!(with_shapes("1").refusal().contains("the shapes"));
    with_shapes("2e4").success();
}

#[test]
fn a_refusal_keeps_the_earlier_results_and_comes_before_a_study() {
    let sandbox = with_case(PULSE);
    run(&sandbox, "out", &[]).success();
    let before = files(&sandbox.path("out"));
    let larger = ["--force", "grid.cells=[2000,2000]", "output.times=[1e-5]"];
    limited(&sandbox, "-v", 0.8, &arguments("case.toml", "out", &larger)).refusal();
    assert!(files(&sandbox.path("out")) == before);

    let study = ["converge", "oblique-waves", "--cells", "10,4000"];
    let message = limited(&sandbox, "-v", 0.8, &study).refusal();
    assert!(message.contains("for the state"), "{message}");
}

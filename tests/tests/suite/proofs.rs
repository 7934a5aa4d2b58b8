//! `active-flux verify`, and the exact vorticity against the real solver.

use std::fs;
use std::path::Path;

use active_flux::{Grid, Medium, Solver, State, Variable};
use active_flux_analysis::vorticities;
use active_flux_exact::ratio;
use active_flux_scheme::Stencil;
use active_flux_tests::{Sandbox, repository};
use itertools::{Itertools, iproduct};

#[test]
fn every_claim_comes_out_as_expected() {
    // The certificates stay for the checker, so that `.ci/run` need not prove the claims again.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("certificates");
    let certificate = |id: &str| folder.join(format!("{id}.json"));
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    let stale = r#"{"format_version": 1, "claim": "threshold-3d", "status": "proved", "schemes": {}, "data": {}}"#;
    fs::write(certificate("threshold-3d"), stale).unwrap();
    let arguments = [
        "verify",
        "--json",
        "--certificates",
        folder.to_str().unwrap(),
    ];
    let report = Sandbox::new().run(&arguments).json();
    let manual = fs::read_to_string(repository().join("docs/proofs.md")).unwrap();
    let claims = report["claims"].as_array().unwrap();
    let mut lines = Vec::new();
    for claim in claims {
        let [id, status, statement] =
            ["id", "status", "statement"].map(|key| claim[key].as_str().unwrap());
        let expected = match id {
            "slip-degree" | "slip-slots" | "slip-flux" => "refuted",
            "threshold-3d" | "triangles-stability" | "stability-thin-cells" | "bounded-powers" => {
                "computed"
            }
            _ => "proved",
        };
        assert_eq!(status, expected, "{claim:#}");
        assert!(claim["seconds"].is_f64() && claim["witness"][0].is_string());
        assert!(
            manual.contains(&format!("`{id}`")),
            "docs/proofs.md lacks {id}"
        );
        let written = fs::read(certificate(id));
        assert_eq!(written.is_ok(), status != "computed", "{id}");
        if let Ok(bytes) = written {
            let document: serde_json::Value = serde_json::from_slice(&bytes).unwrap();
            assert_eq!(document["statement"], statement);
            assert!(bytes.len() < 10_000, "{id}");
        }
        lines.push(format!("{status} {id}: {statement}"));
    }
    assert!(claims.iter().map(|claim| claim["id"].as_str()).all_unique());
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn a_named_claim_shows_its_witness() {
    let text = Sandbox::new()
        .run(&["verify", "cfl-sharp", "slip-slots", "cfl-sharp"])
        .success();
    insta::with_settings!({ filters => vec![(r" +\d+\.\d\d s", " TIME")] }, {
        insta::assert_snapshot!(text);
    });
}

#[test]
fn an_unknown_claim_is_refused_before_any_work() {
    let outcome = Sandbox::new()
        .run(&["verify", "basis", "stabilty"])
        .exits(2);
    assert_eq!(outcome.stdout, "");
    assert!(
        outcome.stderr.contains("did you mean `stability`?"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn point_values_of_the_velocity_converge_at_second_order() {
    let arguments = ["converge", "oblique-waves", "--cells", "400,800", "--json"];
    let report = Sandbox::new().run(&arguments).json();
    let has_order = |variable: &str, kind: &str, expected: f64| {
        let order = report["levels"][1]["orders"][variable][kind]
            .as_f64()
            .unwrap();
        assert!(
            (order - expected).abs() < 0.05,
            "{variable}, {kind}: {order}"
        );
    };
    has_order("u", "nodes", 2.0);
    has_order("u", "horizontal_edges", 2.0);
    has_order("u", "averages", 3.0);
    has_order("v", "averages", 3.0);
    for kind in ["averages", "nodes", "vertical_edges", "horizontal_edges"] {
        has_order("p", kind, 3.0);
    }
}

const CELLS: [usize; 2] = [23, 18];
const VARIABLES: [Variable; 3] = [Variable::Pressure, Variable::VelocityX, Variable::VelocityY];

/// A weight for the variable with some index, at some site.
type Term = (usize, [i32; 2], f64);

#[test]
fn the_solver_keeps_the_discrete_vorticity_and_no_central_curl() {
    // The cells are 1 by 3/2, so a step of 0.45 has these Courant numbers.
    let grid = Grid::new(CELLS, [0.0, 0.0], [23.0, 27.0]).unwrap();
    let scheme = Stencil::active_flux(2).at_courant(&[ratio(9, 20), ratio(3, 10)]);
    let omega = vorticities(&scheme, 10_000_000_000)
        .unwrap()
        .into_iter()
        .exactly_one()
        .unwrap();
    let omega = omega.iter().map(|(q, weight)| {
        (
            q.variable,
            [q.site.0[0], q.site.0[1]],
            weight.to_f64().unwrap(),
        )
    });
    let omega = omega.collect_vec();
    let central = [
        (2, [2, 0], 1.5),
        (2, [-2, 0], -1.5),
        (1, [0, 2], -1.0),
        (1, [0, -2], 1.0),
    ];

    let before = random_state(&grid);
    let builder = Solver::builder(before.try_clone().unwrap());
    let mut solver = builder
        .medium(Medium::default())
        .time_step(0.45)
        .build()
        .unwrap();
    solver.advance(200).unwrap();

    let relative_change = |terms: &[Term]| {
        let (old, new) = (apply(terms, &before), apply(terms, solver.state()));
        let change = old.iter().zip(new).map(|(old, new)| (new - old).abs());
        change.fold(0.0, f64::max) / old.iter().map(|x| x.abs()).fold(0.0, f64::max)
    };
    assert!(
        relative_change(&omega) < 1e-13,
        "{:e}",
        relative_change(&omega)
    );
    assert!(relative_change(&central) > 0.1);
}

fn random_state(grid: &Grid) -> State {
    let mut random = fastrand::Rng::with_seed(3);
    let mut noise = |shape: [usize; 2]| {
        let values = (0..shape[0] * shape[1]).map(|_| random.f64() - 0.5);
        (shape.map(|n| 0..n), values.collect_vec())
    };
    let mut state = State::zeros(grid).unwrap();
    state.edit(|editor| {
        for variable in VARIABLES {
            let (cells, averages) = noise(CELLS);
            editor.set_averages(variable, &cells, &averages).unwrap();
            let (points, values) = noise(CELLS.map(|n| 2 * n + 1));
            editor.set_points(variable, &points, &values).unwrap();
        }
    });
    state
}

/// The value of a difference formula in every cell of a periodic grid.
fn apply(terms: &[Term], state: &State) -> Vec<f64> {
    let (averages, points) = (
        VARIABLES.map(|q| state.averages(q)),
        VARIABLES.map(|q| state.points(q)),
    );
    let [nx, ny] = CELLS;
    let in_cell = |(i, j): (usize, usize)| {
        let term = |&(variable, [x, y], weight): &Term| {
            let wrap =
                |cell, site: i32, n| (2 * cell as i32 + 1 + site).rem_euclid(2 * n as i32) as usize;
            let (x, y) = (wrap(i, x, nx), wrap(j, y, ny));
            weight
                * match (x % 2, y % 2) {
                    (1, 1) => averages[variable][x / 2 * ny + y / 2],
                    _ => points[variable][x * (2 * ny + 1) + y],
                }
        };
        terms.iter().map(term).sum()
    };
    iproduct!(0..nx, 0..ny).map(in_cell).collect()
}

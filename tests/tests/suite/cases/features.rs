//! Runs each entry of the table of features.

use std::collections::BTreeMap;
use std::f64::consts::FRAC_2_PI;
use std::fs;

use active_flux_case::features;
use active_flux_tests::{Outcome, Sandbox, repository};
use itertools::Itertools;

use super::{arguments, assert_same_results, files, run, with_case};

const CASE: &str = r#"
time.end = 0.1
initial = { p = "2 + sin(2*pi*x)", u = "0.1 * cos(2*pi*x)" }
output.formats = ["npz"]
"#;
const GRID: &str = "grid={cells=[16,6],lower=[0,0],upper=[1,1]}";

/// Each column with the settings that make it.
const COLUMNS: [(&str, &[&str]); 9] = [
    ("the paper's scheme", &[GRID]),
    ("moment schemes", &[GRID, "scheme=moments-3"]),
    ("other schemes", &[GRID, "scheme=upwind"]),
    ("the limiter", &[GRID, "limiter=true"]),
    ("a cut grid", &[GRID, "grid.triangles=true"]),
    ("a mesh", &["mesh.file=square.msh"]),
    ("a gas", &[GRID, "equation=euler", "initial.rho=1"]),
    ("`fourier`", &[GRID, "time.method=fourier"]),
    ("`initial.project`", &[GRID, "initial.project=true"]),
];

/// Each row with a word that a refusal must hold, and its settings. The last one is the feature.
const ROWS: [(&str, &str, &str); 28] = [
    ("another `scheme`", "scheme", "scheme=moments-4"),
    ("a gas", "gas", "initial.rho=1 equation=euler"),
    ("`limiter`", "limiter", "limiter=true"),
    ("`fourier`", "time.method", "time.method=fourier"),
    (
        "`initial.project`",
        "initial.project",
        "initial.project=true",
    ),
    (
        "1D",
        "grid",
        "grid.lower=[0] grid.upper=[1] grid.cells=[16]",
    ),
    (
        "3D",
        "grid",
        "grid.lower=[0,0,0] grid.upper=[1,1,1] grid.cells=[4,4,4]",
    ),
    ("periodic sides", "boundary.x", "boundary.x=periodic"),
    ("walls", "boundary.x", "boundary.x=wall"),
    ("free sides", "boundary.x", "boundary.x=free"),
    ("absorbing sides", "boundary.x", "boundary.x=absorbing"),
    (
        "`absorbing_cells`",
        "boundary.",
        "time.end=0.4 boundary.x=absorbing boundary.absorbing_cells=2",
    ),
    ("inflow and outflow", "boundary.x", "boundary.x=inflow"),
    (
        "`sound_speed`, `mach`, `density`",
        "medium.",
        "medium={sound_speed=2,mach=0.5,density=3}",
    ),
    ("`gamma`, `rho`", "medium.gamma", "medium.gamma=2"),
    ("`time.cfl`", "time.cfl", "time.cfl=0.1"),
    ("`time.steps`", "time.steps", "time.steps=9"),
    (
        "`initial.file`",
        "initial.file",
        "initial={file='plain/final.npz'}",
    ),
    ("`exact`", "exact", "exact.p=2"),
    (
        "point sources",
        "source",
        "source=[{at=[0.4,0.5],signal='t'}]",
    ),
    (
        "sources with a shape",
        "source",
        "source=[{shape='1',signal='t'}]",
    ),
    (
        "receivers",
        "receiver",
        "receiver=[{name='a',at=[0.3,0.3]}]",
    ),
    (
        "`receiver_every`",
        "receiver",
        "receiver=[{name='a',at=[0.3,0.3]}] output.receiver_every=0.007",
    ),
    ("`peaks`", "output.peaks", "output.peaks=true"),
    (
        "frames in all formats",
        "output",
        "output={formats=['npz','vtk','png','gif'],times=[0.03]}",
    ),
    ("checkpoints", "output", "output.checkpoint_steps=2"),
    ("`converge`", "mesh", ""),
    ("MPI", "rank", ""),
];

/// The unit square around a node, with the physical curve `x` at both ends of that axis.
const SQUARE: &str = include_str!("../../../fixtures/engines-v1/mesh/square.msh");

/// What makes it periodic along x.
const PERIODIC: &str = "$Periodic\n1\n1 2 1\n2\n2 1\n3 4\n$EndPeriodic\n";

/// The entries of one row of the table, each with its column's settings and a plain run in `plain`.
pub(super) fn entries(row: &str) -> Vec<(String, &'static [&'static str], Sandbox)> {
    let table = features::markdown();
    let table = table
        .lines()
        .map(|line| {
            line[1..line.len() - 1]
                .split('|')
                .map(str::trim)
                .collect_vec()
        })
        .collect_vec();
    assert_eq!(table[0][1..], COLUMNS.map(|(name, _)| name));
    assert_eq!(
        table[2..].iter().map(|it| it[0]).collect_vec(),
        ROWS.map(|it| it.0)
    );
    let cells = table.iter().find(|cells| cells[0] == row).unwrap();
    let entry = |(cell, (_, settings)): (&&str, (_, &'static [&'static str]))| {
        let sandbox = with_case(CASE);
        sandbox.write("square.msh", format!("{SQUARE}{PERIODIC}"));
        run(&sandbox, "plain", settings).exits(0);
        (cell.to_string(), settings, sandbox)
    };
    cells[1..].iter().zip_eq(COLUMNS).map(entry).collect()
}

#[track_caller]
pub(super) fn assert_refused(outcome: Outcome, name: &str) {
    let message = outcome.refusal();
    assert!(
        message.contains(name) && message.contains("help: "),
        "{message}"
    );
}

/// All that a run has found, without what it only repeats of its case.
fn findings(sandbox: &Sandbox, out: &str) -> BTreeMap<String, Vec<u8>> {
    let mut found = files(&sandbox.path(out));
    let errors = &sandbox.json(&format!("{out}/summary.json"))["errors"];
    found.insert("summary.json".into(), errors.to_string().into());
    found
}

#[test]
fn the_manual_shows_the_table() {
    let page = fs::read_to_string(repository().join("docs/choosing.md")).unwrap();
    let table = features::markdown();
    assert!(
        page.replace('\r', "").contains(&table),
        "it should be\n{table}"
    );
}

#[test]
fn each_key_has_an_effect_or_is_the_default_or_is_refused() {
    for (row, name, given) in ROWS.into_iter().filter(|row| !row.2.is_empty()) {
        let given = given.split(' ').collect_vec();
        for (entry, column, sandbox) in entries(row) {
            println!("{row} with {column:?}: {entry}");
            let outcome = run(&sandbox, "with", &[column, &given].concat());
            if entry == "no" {
                assert_refused(outcome, name);
                continue;
            }
            outcome.exits(0);
            let without = [column, &given[..given.len() - 1]].concat();
            let other = match run(&sandbox, "without", &without).status {
                Some(0) => "without",
                _ => "plain",
            };
            let is_same = findings(&sandbox, "with") == findings(&sandbox, other);
            assert_eq!(entry, if is_same { "default" } else { "yes" });
        }
    }
}

#[test]
fn an_idle_thickness_of_layers_is_only_warned_of() {
    let (sandbox, idle) = (with_case(CASE), "boundary.absorbing_cells=4");
    for column in [
        "scheme=upwind",
        "time.method=fourier",
        "initial.project=true",
    ] {
        let outcome = run(&sandbox, "out", &["--force", GRID, column, idle]).exits(0);
        assert!(outcome.stderr.contains("absorbing_cells does nothing"));
    }
}

#[test]
fn each_column_resumes() {
    for (_, column, sandbox) in entries("checkpoints") {
        let first = ["time.end=0.06", "output.checkpoint_steps=1"];
        run(&sandbox, "out", &[column, &first].concat()).exits(0);
        run(&sandbox, "out", &[column, &["--resume"]].concat()).exits(0);
        fs::remove_file(sandbox.path("out/checkpoint.bin")).unwrap();
        assert_same_results(&sandbox, "out", "plain");
    }
}

#[test]
fn each_column_converges_or_is_refused() {
    for (entry, column, sandbox) in entries("`converge`") {
        let more = [
            "time.end=0",
            "exact.p=2 + sin(2*pi*x)",
            "--cells=16,32",
            "--json",
        ];
        let words = arguments("case.toml", "", &[column, &more].concat());
        let outcome = sandbox.run(&[&["converge", "case.toml"], &words[4..]].concat());
        if entry == "no" {
            assert_refused(outcome, "mesh");
            continue;
        }
        if column.contains(&"initial.project=true") {
            // Only the mean is stationary, so the error is the mean size of the sine.
            let error = &outcome.json()["levels"][1]["errors"]["p"]["reconstruction"];
            assert!(
                (error.as_f64().unwrap() - FRAC_2_PI).abs() < 1e-3,
                "{error}"
            );
            continue;
        }
        let order = &outcome.json()["levels"][1]["orders"]["p"]["reconstruction"];
        // The upwind scheme has only averages, and its points are their means.
        let least = if column.contains(&"scheme=upwind") {
            1.9
        } else {
            2.5
        };
        assert!(order.as_f64().unwrap() > least, "{order} with {column:?}");
    }
}

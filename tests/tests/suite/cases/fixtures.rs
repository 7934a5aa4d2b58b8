//! Files of format version 1, which every later version must open. They are never regenerated.
//!
//! In `run-v1`, `stored` is the run of `case.toml` by commit 6812c38, and `source-alone` its run with no initial
//! data. That version's point sources left a false flow. The equations are linear, so the difference
//! of the two runs is free of it, and must hold to round-off.

use std::collections::BTreeMap;

use active_flux_tests::npz::Array;
use active_flux_tests::{Sandbox, repository};

use super::{arrays, distance, files, result, rows, run};

fn fixture() -> Sandbox {
    copy_of("run-v1")
}

fn copy_of(folder: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, content) in files(&repository().join("tests/fixtures").join(folder)) {
        sandbox.write(&name, content);
    }
    sandbox
}

/// The final arrays of `stored`, less what its source added.
fn without_source(sandbox: &Sandbox) -> BTreeMap<String, Array> {
    let mut both = arrays(sandbox, "stored/final.npz");
    for (name, source) in arrays(sandbox, "source-alone/final.npz") {
        if name.starts_with(['p', 'u', 'v']) {
            let values = both.get_mut(&name).unwrap().values.iter_mut();
            values.zip(source.values).for_each(|(a, b)| *a -= b);
        }
    }
    both
}

#[test]
fn the_stored_case_gives_the_stored_result() {
    let sandbox = fixture();
    let silent = result(&sandbox, &["source=[]"]);
    assert!(distance(&without_source(&sandbox), &silent) < 1e-12);
    let whole = result(&sandbox, &[]);
    assert!(distance(&arrays(&sandbox, "stored/final.npz"), &whole) < 0.15);
    let (stored, new) = (
        sandbox.json("stored/summary.json"),
        sandbox.json("result/summary.json"),
    );
    assert!(
        stored
            .as_object()
            .unwrap()
            .keys()
            .all(|field| new.get(field).is_some())
    );
}

#[test]
fn the_stored_result_opens_as_initial_data() {
    let sandbox = fixture();
    let mut opened = result(&sandbox, &["initial.file=stored/final.npz", "time.end=0"]);
    opened.remove("time");
    assert!(distance(&opened, &arrays(&sandbox, "stored/final.npz")) < 1e-14);
}

/// Each folder of `engines-v1` has a case and its run, with a checkpoint.
#[test]
fn the_runs_of_the_other_engines_repeat_open_and_resume() {
    // The moment scheme's data jump at an absorbing side, whose layer and peaks have been corrected.
    // The other two have another scheme now, and only four cells by three.
    for (engine, bound) in [("moments", 1e-2), ("limiter", 0.7), ("gas", 0.7)] {
        let kept = |mut arrays: BTreeMap<String, Array>| {
            arrays.retain(|name, _| engine != "moments" || !["p_peak", "p_rms"].contains(&&**name));
            arrays
        };
        let sandbox = copy_of(&format!("engines-v1/{engine}"));
        let stored = arrays(&sandbox, "stored/final.npz");
        assert!(
            distance(&kept(result(&sandbox, &[])), &stored) < bound,
            "{engine}"
        );

        let mut opened = result(
            &sandbox,
            &["initial.file=stored/final.npz", "time.end=0", "output={}"],
        );
        opened.remove("time");
        assert!(distance(&opened, &stored) < 1e-12, "{engine}");

        let later = result(&sandbox, &["time.end=0.5"]);
        run(&sandbox, "stored", &["--resume", "time.end=0.5"]).exits(0);
        assert!(
            distance(&kept(later), &arrays(&sandbox, "stored/final.npz")) < bound,
            "{engine}"
        );
        // The steps of a gas are no longer those of its release.
        let [resumed, unbroken] = ["stored", "result"].map(|it| rows(&sandbox, it).len());
        assert!(resumed == unbroken || (engine == "gas" && resumed > unbroken));
    }
}

/// The numbers are read here as the manual lists them, and compared with a run that takes no further step.
#[test]
fn a_checkpoint_of_the_first_scheme_for_a_gas_opens_whole() {
    let gas = [["rho"; 2], ["u", "rho_u"], ["v", "rho_v"], ["p", "energy"]];
    for (engine, names) in [
        ("gas", gas),
        ("limiter", ["", "u", "v", "p"].map(|it| [it; 2])),
    ] {
        let sandbox = copy_of(&format!("engines-v1/{engine}"));
        let bytes = sandbox.read("stored/checkpoint.bin");
        let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap()) as usize;
        let header: serde_json::Value = serde_json::from_slice(&bytes[16..16 + length]).unwrap();
        std::fs::remove_file(sandbox.path("stored/summary.json")).unwrap();
        std::fs::remove_file(sandbox.path("stored/final.npz")).unwrap();
        run(
            &sandbox,
            "stored",
            &["--resume", &format!("time.end={}", header["time"])],
        )
        .exits(0);

        let opened = arrays(&sandbox, "stored/final.npz");
        for (index, number) in bytes[20 + length..].as_chunks().0[..9 * 7 * 4]
            .iter()
            .enumerate()
        {
            let (site, [point, average]) = (index / 4, names[index % 4]);
            let own = match [site / 7, site % 7] {
                _ if point.is_empty() => 0.0,
                [i, j] if i % 2 == 1 && j % 2 == 1 => opened[average].values[i / 2 * 3 + j / 2],
                _ => opened[&format!("{point}_points")].values[site],
            };
            assert!(
                (own - f64::from_le_bytes(*number)).abs() < 1e-13,
                "{engine} {index}"
            );
        }
    }
}

/// Their absorbing sides had no layer. `later.npz` is the unbroken run of commit 481bdcf to t = 0.5.
#[test]
fn the_runs_on_triangles_open_and_resume_as_they_began() {
    for engine in ["cut-grid", "mesh"] {
        let sandbox = copy_of(&format!("engines-v1/{engine}"));
        let fields = |mut arrays: BTreeMap<String, Array>| {
            arrays.retain(|name, _| !["time", "p_peak", "p_rms"].contains(&name.as_str()));
            arrays
        };
        let opened = ["initial.file=stored/final.npz", "time.end=0", "output={}"];
        let stored = arrays(&sandbox, "stored/final.npz");
        assert!(distance(&fields(result(&sandbox, &opened)), &stored) < 1e-12);

        for end in ["time.end=0.4", "time.end=0.5"] {
            let warning = run(&sandbox, "stored", &["--resume", end]).exits(0).stderr;
            assert!(warning.contains("have no layer"), "{warning}");
        }
        let later = fields(arrays(&sandbox, "later.npz"));
        assert!(distance(&later, &arrays(&sandbox, "stored/final.npz")) < 1e-12);
        assert!(distance(&later, &result(&sandbox, &["time.end=0.5"])) > 1e-3);
        assert_eq!(
            rows(&sandbox, "stored").len(),
            rows(&sandbox, "result").len()
        );
    }
}

#[test]
fn the_stored_checkpoint_resumes() {
    let sandbox = fixture();
    run(&sandbox, "stored", &["--resume", "time.end=2"]).exits(0);
    let alone = ["--resume", "time.end=2", "initial.p=0", "initial.v=0"];
    run(&sandbox, "source-alone", &alone).exits(0);
    let silent = result(&sandbox, &["source=[]", "time.end=2"]);
    assert!(distance(&without_source(&sandbox), &silent) < 1e-12);
    assert_eq!(
        rows(&sandbox, "stored").len(),
        rows(&sandbox, "result").len()
    );
}

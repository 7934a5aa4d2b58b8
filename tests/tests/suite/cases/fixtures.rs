//! Files of format version 1, which every later version must open. They are never regenerated.

use active_flux_tests::{Sandbox, repository};

use super::{arrays, distance, files, result, rows, run};

fn fixture() -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, content) in files(&repository().join("tests/fixtures/run-v1")) {
        sandbox.write(&name, content);
    }
    sandbox
}

#[test]
fn the_stored_case_gives_the_stored_result() {
    let sandbox = fixture();
    assert!(
        distance(
            &arrays(&sandbox, "stored/final.npz"),
            &result(&sandbox, &[])
        ) < 1e-12
    );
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

#[test]
fn the_stored_checkpoint_resumes() {
    let sandbox = fixture();
    run(&sandbox, "stored", &["--resume", "time.end=2"]).success();
    assert!(
        distance(
            &arrays(&sandbox, "stored/final.npz"),
            &result(&sandbox, &["time.end=2"])
        ) < 1e-12
    );
    assert_eq!(
        rows(&sandbox, "stored").len(),
        rows(&sandbox, "result").len()
    );
}

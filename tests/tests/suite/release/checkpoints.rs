//! Runs that the release stopped go on to the results that it reached without a stop.

use active_flux_tests::{Outcome, Sandbox};

use super::{ROUND_OFF, breaks, files, fixture, with_inputs};

const RUNS: [(&str, f64); 6] = [
    ("1d", ROUND_OFF),
    ("2d", ROUND_OFF),
    ("3d", ROUND_OFF),
    ("table", ROUND_OFF),
    ("fourier", ROUND_OFF),
    ("sounding", 1e-3),
];

fn stopped(run: &str) -> Sandbox {
    let sandbox = with_inputs();
    for (name, content) in files(&fixture(&format!("stopped/{run}"))) {
        sandbox.write(&format!("out/{name}"), content);
    }
    sandbox
}

fn resume(sandbox: &Sandbox, run: &str, settings: &[&str]) -> Outcome {
    let case = format!("resume-{run}.toml");
    let mut arguments = vec!["run", &case, "--out", "out", "--resume"];
    arguments.extend(settings.iter().flat_map(|setting| ["--set", setting]));
    sandbox.run(&arguments)
}

#[track_caller]
fn assert_resumes(run: &str, settings: &[&str], tolerance: f64) {
    let sandbox = stopped(run);
    resume(&sandbox, run, settings).success();
    let broken: Vec<_> = files(&fixture(&format!("recorded/resume-{run}")))
        .iter()
        .flat_map(|(name, recorded)| breaks(&sandbox, name, recorded, tolerance))
        .collect();
    assert!(broken.is_empty(), "{run}: {}", broken.join("\n"));
}

#[test]
fn each_stopped_run_ends_as_the_unbroken_one() {
    for (run, tolerance) in RUNS {
        assert_resumes(run, &[], tolerance);
    }
}

/// A program that passed over the checkpoint and started afresh could reach the same results.
#[test]
fn each_checkpoint_is_read_to_its_end() {
    for (run, _) in RUNS {
        let sandbox = stopped(run);
        let mut checkpoint = sandbox.read("out/checkpoint.bin");
        *checkpoint.last_mut().unwrap() ^= 1;
        sandbox.write("out/checkpoint.bin", checkpoint);
        resume(&sandbox, run, &[]).refusal();
    }
}

#[test]
fn the_case_may_be_spelt_in_another_way() {
    let settings = [
        "scheme=exact",
        "medium={sound_speed=1,mach=1}",
        "time.cfl=0.45",
        "initial.u=0",
        "initial.p=if(x>1.0 and x<1.50, sin(2 * pi * x)**2, 0.0)",
        "source.0.variable=p",
    ];
    assert_resumes("1d", &settings, ROUND_OFF);
}

#[test]
fn another_case_is_refused_by_name() {
    for (run, setting, key) in [
        (
            "1d",
            "initial.p=if(x>1 or x<1.5,sin(2*pi*x)^2,0)",
            "initial.p",
        ),
        ("2d", "define.bump=x", "define.bump"),
        ("3d", "source.0.signal_file=other.csv", "signal_file"),
        ("table", "scheme=upwind", "scheme"),
        ("fourier", "initial.project=false", "initial.project"),
    ] {
        let sandbox = stopped(run);
        sandbox.write("other.csv", "0,0\n0.3,1\n0.6,0\n");
        let message = resume(&sandbox, run, &[setting]).refusal();
        assert!(message.contains(key), "{message}");
    }
}

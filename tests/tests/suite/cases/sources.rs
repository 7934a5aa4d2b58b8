//! What sources deliver, and the warnings about them.

use super::{rows, run, with_case};

const BOX: &str = r#"grid = { cells = [40, 40], lower = [0, 0], upper = [1, 1] }
time = { end = 0.5 }
boundary = { x = "wall", y = "free" }
source = [{ at = [0.4, 0.6], signal = "sin(10*t)" }]
output = { formats = [] }
"#;

#[test]
fn a_signal_far_shorter_than_a_step_delivers_its_integral() {
    let sandbox = with_case(BOX);
    sandbox.write("click.csv", "0.2,0\n0.200001,1e6\n0.200002,0\n");
    sandbox.write("block.csv", "0.3,1e6\n0.300001,1e6\n");
    for signal in [
        "signal_file=click.csv",
        "signal_file=block.csv",
        "signal=exp(-pi * ((t - 0.123) / 1e-7)^2) / 1e-7",
        "signal=if(0.31 < t < 0.310001, 1e6, 0)",
        "signal=if(abs(2*t - 0.5) < 1e-6, 1e6, 0)",
    ] {
        let settings = ["--force", "boundary.y=wall", &format!("source.0.{signal}")];
        let warnings = run(&sandbox, "out", &settings).exits(0).stderr;
        assert!(warnings.contains("too fast"), "{signal}: {warnings}");
        let total = sandbox.json("out/summary.json")["diagnostics"]["final"]["totals"]["p"].clone();
        assert!(
            (total.as_f64().unwrap() - 1.0).abs() < 1e-4,
            "{signal}: {total}"
        );
    }
}

#[test]
fn each_fault_of_a_source_gets_one_warning() {
    let sandbox = with_case(BOX);
    sandbox.write("late.csv", "1700000000,0\n1700000001,1\n1700000002,0\n");
    sandbox.write("centred.csv", "-0.2,0\n0,1\n0.2,0\n");
    let warnings = |settings: &[&str]| {
        let outcome = run(&sandbox, "out", &[&["--force"], settings].concat());
        outcome.exits(0).stderr
    };
    let line = "source.0.shape=exp(-((x - 0.5) / 0.1)^2)";
    let fast = "{at=[0.5,0.5],signal='sin(100*t)'}";
    let faulty: [&[&str]; 11] = [
        &["source.0.at=[0.4,1]"],
        &["source.0.at=[0,0.5]", "source.0.variable=u"],
        &["source.0.signal=0"],
        &["source.0.signal=exp(-((t - 600) / 50)^2)"],
        &["source.0.signal_file=late.csv"],
        &["source.0.signal_file=centred.csv"],
        &[line, "boundary.y=absorbing"],
        &[line, "source.0.variable=u"],
        &["source.0.shape=exp(-(x / 0.1)^2)", "boundary.x=periodic"],
        &[&format!("source=[{fast},{fast},{fast},{fast}]")],
        &["source.0.signal=sin(30*t)", "time.end=8"],
    ];
    let messages = faulty.map(warnings);
    assert!(
        messages.iter().all(|text| text.lines().count() == 1),
        "{messages:#?}"
    );
    insta::assert_snapshot!(messages.join(""));

    let sound: [&[&str]; 6] = [
        &[],
        &["source.0.at=[0,0.5]"],
        &["source.0.at=[0.4,1]", "source.0.variable=v"],
        &[
            "source.0={shape='-1',signal='1',variable='v'}",
            "time.end=20",
        ],
        &[line, "boundary.y=periodic"],
        &["source.0.signal=if(t > 0.2, 1, 0)"],
    ];
    for settings in sound {
        assert_eq!(warnings(settings), "", "{settings:?}");
    }
}

/// The run itself is the independent check of what the warning predicts and advises.
#[test]
fn a_tone_fades_as_the_warning_says() {
    let sandbox = with_case(
        r#"grid = { cells = [280], lower = [0], upper = [35] }
        time = { end = 60 }
        boundary = { x = "absorbing" }
        source = [{ at = [2], signal = "sin(2*pi*t) * (1 + erf(t - 3))" }]
        receiver = [{ name = "far", at = [32] }]
        output = { formats = [] }"#,
    );
    let heard = |settings: &[&str]| {
        let warning = run(&sandbox, "out", &[&["--force"], settings].concat())
            .exits(0)
            .stderr;
        let pressures = rows(&sandbox, "out").into_iter().map(|row| row[1]);
        (100.0 * pressures.fold(0.0, f64::max), warning)
    };
    let (percent, warning) = heard(&[]);
    let number = |before: &str, after: char| -> f64 {
        let rest = warning.split_once(before).expect(&warning).1;
        rest.split_once(after).unwrap().0.parse().unwrap()
    };
    assert!(
        (number("to about ", '%') - percent).abs() < 3.0,
        "{percent}: {warning}"
    );
    assert!(warning.contains("time.cfl = 1 "), "{warning}");
    for advice in [
        &format!("grid.cells=[{}]", number("cells = [", ']')),
        "time.cfl=1",
    ] {
        let (percent, warning) = heard(&[advice]);
        assert!(
            percent > 89.0 && warning.is_empty(),
            "{advice}: {percent} {warning}"
        );
    }
}

//! What a user reads when something is wrong.

use itertools::Itertools;

use super::{PULSE, run, with_case};

#[test]
fn faults_in_the_file_are_shown_in_place() {
    let messages = [
        ("end = 0.5", "end = 0.5\ncfl = 0.6"),
        ("end = 0.5", "end = 0.5\nsteps = 2"),
        ("end = 0.5", "ends = 0.5"),
        ("end = 0.5", ""),
        ("end = 0.5", "end = nan"),
        ("end = 0.5", "end = 0,5"),
        ("end = 0.5", "end = \"0.5\""),
        ("[initial]", "[intial]"),
        ("[12, 10]", "[12, 0]"),
        ("[-1, -1]", "[-1]"),
        ("[1, 1.5]", "[1, -1]"),
        ("sin(pi*x)", "2 * sinn(pi*x)"),
        ("sin(pi*x)", "sin(pi x)"),
        ("sin(pi*x)", "1/x"),
        ("sin(pi*x)", "z"),
        ("v =", "w ="),
        ("[time]", "[define]\na = \"b + 1\"\nb = \"2 * a\"\n[time]"),
        ("[time]", "[boundary]\nx = \"open\"\n[time]"),
        ("[time]", "[boundary]\nx = [\"wall\", \"periodic\"]\n[time]"),
        ("[time]", "[output]\ntimes = [0.25, 0.75]\n[time]"),
        ("[time]", "[[receiver]]\nname = \"a\"\nat = [0, 2]\n[time]"),
        ("[time]", "[[source]]\nat = [0, 0]\n[time]"),
    ]
    .map(|(right, wrong)| {
        let sandbox = with_case(&PULSE.replace(right, wrong));
        let message = run(&sandbox, "out/new", &[]).refusal();
        assert!(!sandbox.path("out").exists(), "{message}");
        message
    });
    insta::assert_snapshot!(messages.join("\n"));
}

#[test]
fn faults_in_settings_and_combinations_are_named() {
    let sandbox = with_case(PULSE);
    let point = "source.0={at=[0,0],signal='t'}";
    let messages = [
        &["time.end"][..],
        &["grid.cell=[4,4]"],
        &[
            "grid.cells=[4,4,4]",
            "grid.lower=[0,0,0]",
            "grid.upper=[1,1,1]",
            "time.cfl=0.45",
        ],
        &["time.end=1e30"],
        &["output.every=1e-9"],
        &["time.method=fourier", "boundary.y=wall"],
        &["time.method=fourier", point],
        &["initial.project=true", "boundary.x=absorbing"],
        &["scheme=eg2", "time.cfl=0.3"],
        &["scheme=upwnd", point],
        &[point, "source.0.signal=x*t"],
        &["source.0={shape='log(x)',signal='t'}"],
        &["exact.p=1/(t - 0.5)"],
        &["initial={}"],
    ]
    .map(|settings| run(&sandbox, "out", settings).refusal());
    let commands = [
        &["run", "vortx"][..],
        &["converge", "radial-shock", "--cells", "8,16"],
    ];
    let others = commands.map(|command| sandbox.run(command).refusal());
    insta::assert_snapshot!(messages.iter().chain(&others).join("\n"));
}

#[test]
fn input_past_a_limit_is_refused() {
    let receivers = (0..10_001)
        .map(|number| format!("[[receiver]]\nname = \"r{number}\"\nat = [0, 0]\n"))
        .join("");
    for (case, cause) in [
        (PULSE.replace("[12, 10]", "[3000000, 3000000]"), "GB"),
        (PULSE.replace("sin(pi*x)", &"(".repeat(50_000)), "nested"),
        (
            PULSE.replace("sin(pi*x)", &"x+".repeat(500_000)),
            "the limit is 100000",
        ),
        (
            PULSE.replace("[12, 10]", &"[".repeat(100_000)),
            "not valid TOML",
        ),
        (format!("{}b = 1", "a.".repeat(100_000)), "not valid TOML"),
        (format!("{PULSE}{}", "#".repeat(5 << 20)), "limit of 4 MiB"),
        (format!("{PULSE}{receivers}"), "the limit is 10000"),
    ] {
        let message = run(&with_case(&case), "out", &[]).refusal();
        assert!(
            message.contains(cause) && message.len() < 600,
            "{message:.600}"
        );
    }
}

#[test]
fn doubtful_cases_run_with_a_warning_and_sound_ones_without() {
    let sandbox = with_case(PULSE);
    let warnings = |settings: &[&str]| {
        let common = ["--force", "output.formats=[]", "grid.cells=[40,50]"];
        run(&sandbox, "out", &[&common, settings].concat())
            .exits(0)
            .stderr
    };
    assert_eq!(
        warnings(&["source.0={shape='exp(-(x^2+y^2)/0.01)',signal='sin(2*pi*2*t)'}"]),
        ""
    );
    assert_eq!(warnings(&["initial.p=x", "boundary.x=wall"]), "");
    let given = [
        "initial.p=x",
        "source.0={shape='exp(-(x^2+y^2)/0.001)',signal='1'}",
        "source.0={shape='exp(-((x-0.025)^2+y^2)/0.001)',signal='1'}",
        "source.0={shape='exp(-((x-0.01)^2+y^2)/1e-9)',signal='1'}",
        "source.0={at=[0,0],signal='sin(2*pi*8*t)'}",
    ];
    let messages = given.map(|setting| warnings(&[setting]));
    assert!(messages.iter().all(|text| text.lines().count() == 1));
    insta::assert_snapshot!(messages.join(""));
}

#[test]
fn a_state_that_stops_being_finite_ends_the_run_and_says_when() {
    let sandbox = with_case(PULSE);
    for signal in ["sqrt(1 - t)", "if(t > 1, 1e308, 0)"] {
        let source = format!("source.0={{at=[0,0],signal='{signal}'}}");
        let message = run(&sandbox, "out", &[&source, "time.end=50"])
            .exits(1)
            .stderr;
        assert!(
            message.contains("finite") && message.contains("t = "),
            "{message}"
        );
        assert!(!sandbox.path("out/summary.json").exists());
    }
}

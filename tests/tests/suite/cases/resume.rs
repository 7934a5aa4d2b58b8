//! Nothing is lost: kills, Ctrl-C, extension, and what must be refused.

use std::process::Stdio;
use std::time::Duration;

use super::{PULSE, arguments, assert_same_results, everything, files, run, wait_for, with_case};

#[test]
fn a_run_that_is_killed_again_and_again_ends_with_the_same_bits() {
    let sandbox = with_case(&everything(2));
    let settings = ["time.end=8", "output.every=0.13", "--resume"];
    run(&sandbox, "unbroken", &settings).success();
    let mut random = fastrand::Rng::with_seed(1);
    for frame in (0..60).step_by(5) {
        let threads = format!("--threads={}", random.usize(1..4));
        let mut command = sandbox.command(&arguments(
            "case.toml",
            "out",
            &[&settings[..], &[&threads]].concat(),
        ));
        let mut process = command.stdout(Stdio::null()).spawn().unwrap();
        wait_for(
            &sandbox.path(&format!("out/frames/frame-{frame:05}.npz")),
            &mut process,
        );
        std::thread::sleep(Duration::from_micros(random.u64(..5000)));
        process.kill().unwrap();
        process.wait().unwrap();
    }
    run(&sandbox, "out", &settings).success();
    assert_same_results(&sandbox, "out", "unbroken");
}

#[cfg(unix)]
#[test]
fn ctrl_c_writes_a_checkpoint_and_says_how_to_go_on() {
    let sandbox = with_case(&everything(1));
    let endless = ["time.end=1e6", "output={formats=['npz'],times=[0.1]}"];
    let mut command = sandbox.command(&arguments("case.toml", "out", &endless));
    let mut process = command.stderr(Stdio::piped()).spawn().unwrap();
    wait_for(&sandbox.path("out/frames/frame-00000.npz"), &mut process);
    let second = run(&sandbox, "out", &["--force"]);
    active_flux_tests::signal("INT", process.id());
    let message = active_flux_tests::Outcome::from(process.wait_with_output().unwrap())
        .exits(1)
        .stderr;
    assert!(second.refusal().contains("another run is writing"));
    assert!(
        message.contains("run case.toml --out out --set time.end=1e6 ")
            && message.contains("--resume`"),
        "{message}"
    );

    let reached: f64 = message
        .split(['=', ';'])
        .nth(1)
        .unwrap()
        .trim()
        .parse()
        .unwrap();
    let end = format!("time.end={}", reached + 1.0);
    run(&sandbox, "out", &[&end, endless[1], "--resume"]).success();
    run(
        &sandbox,
        "unbroken",
        &[&end, endless[1], "output.checkpoint_steps=1e9"],
    )
    .success();
    assert_same_results(&sandbox, "out", "unbroken");
}

#[test]
fn an_extended_run_equals_one_that_went_there_at_once() {
    let periodic = format!("{PULSE}[output]\nformats = ['npz']\nevery = 0.1\ncheckpoint_steps = 3");
    let receiver = "receiver.0={name='a',at=[0,0]}";
    for (case, settings) in [
        (
            everything(1),
            &["output.formats=[npz,vtk,png,gif]", "output.every=0.3"][..],
        ),
        (everything(2), &[]),
        (everything(3), &[]),
        (periodic.clone(), &["scheme=upwind", receiver]),
        (
            periodic.clone(),
            &["time.method=fourier", "initial.project=true"],
        ),
        (periodic.clone(), &["time.method=fourier", receiver]),
        // Here the first end is a whole step.
        (periodic, &["time.cfl=0.27", receiver]),
    ] {
        let sandbox = with_case(&case);
        for (out, end) in [
            ("out", "time.end=0.225"),
            ("out", "time.end=0.47"),
            ("unbroken", "time.end=0.47"),
        ] {
            run(&sandbox, out, &[settings, &[end, "--resume"]].concat()).success();
        }
        assert_same_results(&sandbox, "out", "unbroken");
        let [extended, unbroken] =
            ["out", "unbroken"].map(|out| sandbox.json(&format!("{out}/summary.json")));
        assert_eq!(extended["diagnostics"], unbroken["diagnostics"]);
    }
}

#[test]
fn a_finished_run_is_left_as_it_is_and_other_cases_are_refused_by_name() {
    let sandbox = with_case(&everything(2));
    run(&sandbox, "out", &[]).success();
    let before = files(&sandbox.path("out"));
    assert!(
        run(&sandbox, "out", &["--resume"])
            .success()
            .contains("already finished")
    );
    for (change, key) in [
        ("grid.cells=[22,15]", "grid.cells"),
        ("medium.density=2", "medium.density"),
        ("time.cfl=0.4", "time.cfl"),
        ("time.end=0.2", "time.end"),
        ("boundary.y=wall", "boundary.y"),
        ("boundary.absorbing_cells=5", "boundary.absorbing_cells"),
        ("define.r2=x^2", "define.r2"),
        ("initial.u=x", "initial.u"),
        ("source.1.signal=t", "source[1].signal"),
        ("receiver.0.at=[0,0]", "receiver[0]"),
        ("output.every=0.2", "output.every"),
        ("output.formats=[npz]", "output.formats"),
    ] {
        let message = run(&sandbox, "out", &["--resume", "time.end=1", change]).refusal();
        assert!(message.contains(key), "{message}");
    }
    assert!(files(&sandbox.path("out")) == before);

    run(&sandbox, "plain", &["output={formats=[]}"]).success();
    assert!(
        run(&sandbox, "plain", &["--resume", "time.end=1"])
            .refusal()
            .contains("kept no checkpoint")
    );
}

#[test]
fn a_case_that_is_spelt_in_another_way_goes_on_to_the_same_bits() {
    let sandbox = with_case(&everything(2));
    run(&sandbox, "out", &[]).success();
    let respelt = [
        "--resume",
        "time.end=1",
        "time.cfl=0.45",
        "medium.mach=1",
        "initial.u=0",
        "define.dx=x - .2",
        "define.r2=dx**2 + (y ^ 2.0)",
        "exact.p=dx",
    ];
    run(&sandbox, "out", &respelt).success();
    run(&sandbox, "unbroken", &["time.end=1"]).success();
    assert_same_results(&sandbox, "out", "unbroken");
}

#[test]
fn a_damaged_checkpoint_or_table_is_refused() {
    let sandbox = with_case(&everything(1));
    run(&sandbox, "out", &[]).success();
    let sound = sandbox.read("out/checkpoint.bin");
    let flipped = (0..20)
        .chain((20..sound.len()).step_by(97))
        .chain([sound.len() - 1])
        .map(|place| {
            let mut damaged = sound.clone();
            damaged[place] ^= 0x10;
            damaged
        });
    let resized = [
        vec![],
        sound[..sound.len() / 2].to_vec(),
        [&sound[..], &[0]].concat(),
    ];
    for damaged in flipped.chain(resized) {
        sandbox.write("out/checkpoint.bin", damaged);
        let message = run(&sandbox, "out", &["--resume", "time.end=1"]).refusal();
        assert!(message.contains("damaged"), "{message}");
    }
    sandbox.write("out/checkpoint.bin", sound);
    sandbox.write(
        "out/receivers.csv",
        sandbox.text("out/receivers.csv").replace(',', ";"),
    );
    let before = files(&sandbox.path("out"));
    assert!(
        run(&sandbox, "out", &["--resume", "time.end=1"])
            .refusal()
            .contains("receivers.csv")
    );
    assert!(files(&sandbox.path("out")) == before);
}

//! Real runs on 2, 3 and 4 ranks, with MPICH on the loopback interface.

mod faults;

use std::process::{Child, Command, Stdio};

use active_flux_tests::{Outcome, Sandbox, npz, signal};

use crate::cases::features::{assert_refused, entries};
use crate::cases::gas::{JET, SOLID};
use crate::cases::{
    PULSE, arguments, assert_same_results, everything, result, run, wait_for, with_case,
};

/// `wrapper` is a shell command that each rank runs before it becomes the program.
fn mpirun(sandbox: &Sandbox, ranks: usize, wrapper: &str, out: &str, extras: &[&str]) -> Command {
    let launcher = format!(
        "mpirun -launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -iface lo -n {ranks} sh -c"
    );
    let script = format!("{wrapper}\nexec \"$@\"");
    let launcher: Vec<_> = launcher.split(' ').chain([&script, "sh"]).collect();
    let mut command = sandbox.launched(&launcher, &arguments("case.toml", out, extras));
    // A hang then fails the test.
    command.env("MPIEXEC_TIMEOUT", "300");
    command
}

fn run_on(sandbox: &Sandbox, ranks: usize, out: &str, extras: &[&str]) -> Outcome {
    mpirun(sandbox, ranks, "", out, extras)
        .output()
        .expect("mpirun is installed")
        .into()
}

#[test]
fn any_number_of_ranks_writes_the_bytes_of_one_process() {
    for dimension in 1..=3 {
        let sandbox = with_case(&everything(dimension));
        let output = if dimension == 3 {
            "output={formats=['npz','vtk','png']}"
        } else {
            "output={formats=['npz','vtk','png','gif'],times=[0.1]}"
        };
        run(&sandbox, "one", &[output]).success();
        for ranks in 2..=4 {
            let printed =
                run_on(&sandbox, ranks, "many", &[output, "--force", "--threads=1"]).success();
            assert_eq!(printed.matches("The results are in").count(), 1);
            assert_same_results(&sandbox, "one", "many");
            let [one, many] =
                ["one", "many"].map(|out| sandbox.json(&format!("{out}/summary.json")));
            assert_eq!(many["ranks"], ranks);
            let [one, many] =
                [one, many].map(|summary| summary["errors"]["p"]["nodes"].as_f64().unwrap());
            assert!((one / many - 1.0).abs() < 1e-12);
        }
    }
}

#[test]
fn a_gas_and_the_limiter_have_the_same_bits_on_any_ranks_and_resume_on_others() {
    let ring = ["boundary={}", "initial.u=20*sign(x-0.65)", "time.end=0.06"];
    let line = [
        "grid={cells=[23],lower=[0],upper=[1]}",
        "boundary={x='wall'}",
        "initial={rho='1',p='1+(x<0.3)'}",
        "receiver=[]",
    ];
    let sound = [
        "limiter=true",
        "grid.cells=[22,9]",
        "output.checkpoint_steps=5",
    ];
    let sources = [
        "limiter=true",
        "boundary.y=free",
        "source=[{at=[0,0.1],signal='sin(9*t)'},{shape='x*y',variable='u',signal='t'}]",
        "output.checkpoint_steps=5",
    ];
    for (case, settings) in [
        (JET, &[][..]),
        (JET, &ring),
        (JET, &line),
        (JET, SOLID),
        (PULSE, &sound),
        (PULSE, &sources),
    ] {
        let sandbox = with_case(case);
        run(&sandbox, "one", settings).exits(0);
        run_on(&sandbox, 2, "two", settings).exits(0);
        assert_same_results(&sandbox, "one", "two");
        run_on(
            &sandbox,
            4,
            "many",
            &[settings, &["time.end=0.05"]].concat(),
        )
        .exits(0);
        run_on(&sandbox, 3, "many", &[settings, &["--resume"]].concat()).exits(0);
        assert_same_results(&sandbox, "one", "many");
    }
}

/// Blocks this large have an interior that overlaps the exchange, and take several steps in a sweep.
#[test]
fn large_blocks_and_unequal_threads_change_no_bit() {
    let sandbox = with_case(PULSE);
    let flat = ["grid.cells=[331,257]", "time.end=0.05", "boundary.y=wall"];
    let solid = [
        "grid={cells=[101,9,11],lower=[-1,-1,-1],upper=[1,1,1]}",
        "time.end=0.03",
        "initial.w=sin(pi*(y+z))",
    ];
    for settings in [flat, solid] {
        let settings = [&settings[..], &["output.formats=[npz]", "--force"]].concat();
        run(&sandbox, "one", &settings).success();
        for ranks in 2..=4 {
            let threads = r#"set -- "$@" --threads=$((1 + 2 * PMI_RANK))"#;
            let output = mpirun(&sandbox, ranks, threads, "many", &settings).output();
            Outcome::from(output.unwrap()).success();
            assert_same_results(&sandbox, "one", "many");
        }
    }
}

#[test]
fn the_table_of_features_is_right_about_ranks() {
    for (entry, column, sandbox) in entries("MPI") {
        let outcome = run_on(&sandbox, 2, "two", column);
        if entry == "no" {
            assert_refused(outcome, "one rank");
        } else {
            outcome.exits(0);
            assert_same_results(&sandbox, "plain", "two");
        }
    }
}

/// The checkpoint shows the views, whose values are means over cells of several ranks.
#[test]
fn a_reduced_picture_has_the_same_bits() {
    let sandbox = with_case(PULSE);
    let settings = [
        "grid.cells=[1603,23]",
        "time.end=0.001",
        "output={formats=['gif'],checkpoint_steps=9}",
    ];
    run(&sandbox, "one", &settings).exits(0);
    run_on(&sandbox, 3, "many", &settings).exits(0);
    assert!(sandbox.path("one/checkpoint-views").exists());
    assert_same_results(&sandbox, "one", "many");
}

#[test]
fn ranks_that_cannot_see_the_folder_send_their_parts_to_the_first() {
    let sandbox = with_case(&everything(2));
    sandbox.write("elsewhere/case.toml", everything(2));
    sandbox.write("elsewhere/many/final.npz.partial", "of another run");
    run(&sandbox, "one", &["time.end=0.6"]).exits(0);
    let output = mpirun(
        &sandbox,
        4,
        "[ $PMI_RANK = 2 ] && cd elsewhere",
        "many",
        &[],
    )
    .output();
    let message = Outcome::from(output.unwrap()).exits(0).stderr;
    assert!(message.contains("not every rank can see many"), "{message}");
    run(&sandbox, "many", &["time.end=0.6", "--resume"]).exits(0);
    assert_same_results(&sandbox, "one", "many");
}

#[test]
fn initial_data_from_a_file_are_shared_out() {
    // On four ranks, the first of these blocks is exactly the lower layer.
    let layers = "boundary={x='absorbing',absorbing_cells=6} grid.cells=[12,1]";
    let sound = "p u u_points v_points";
    for (case, settings, names) in [
        (PULSE, "time.end=0.5", sound),
        (PULSE, "grid.cells=[700,9] time.end=0.01", sound),
        (PULSE, layers, sound),
        (PULSE, "scheme=moments-4 boundary.y=wall", "p u_unknowns"),
        (PULSE, "limiter=true grid.cells=[22,9]", sound),
        (JET, "time.end=0.05", "rho p u u_points"),
        (JET, "time.end=0.05 boundary={}", "rho p v"),
    ] {
        let sandbox = with_case(case);
        let mut settings = Vec::from_iter(settings.split(' '));
        let start = result(&sandbox, &settings);
        let members = names.split(' ').map(|name| (name, start[name].npy()));
        sandbox.write("state.npz", npz::write(members));
        settings.extend(["initial.file=state.npz", "output.formats=[npz]"]);
        run(&sandbox, "one", &settings).exits(0);
        settings.push("--threads=2");
        run_on(&sandbox, 4, "many", &settings).exits(0);
        assert_same_results(&sandbox, "one", "many");
    }
}

#[test]
fn a_checkpoint_resumes_on_another_number_of_ranks_or_on_none() {
    let sandbox = with_case(&everything(2));
    run(&sandbox, "unbroken", &["time.end=0.6"]).success();
    run_on(&sandbox, 3, "out", &["time.end=0.25"]).success();
    run_on(&sandbox, 2, "out", &["time.end=0.45", "--resume"]).success();
    run(&sandbox, "out", &["time.end=0.6", "--resume"]).success();
    assert_same_results(&sandbox, "out", "unbroken");
}

#[test]
fn an_error_on_any_rank_ends_all_with_one_message() {
    let sandbox = with_case(PULSE);
    sandbox.write("elsewhere/empty", "");
    let source = "source.0={at=[0.9,1.4],signal='if(t > 0.2, 1e308, 0)'}";
    for (wrapper, extras, status, cause) in [
        ("", &["--threads=0"][..], 2, "--threads"),
        ("", &["time.cfl=0.6"], 2, "stability limit"),
        ("", &["grid.cells=[1,2]"], 2, "fewer ranks"),
        ("", &["time.method=fourier"], 2, "time.method"),
        (
            "",
            &["grid.triangles=true"],
            2,
            "MPI cannot be used with a cut grid",
        ),
        (
            "",
            &["initial.p=sqrt(0.9 - x)"],
            2,
            "initial.p is not finite",
        ),
        ("", &["exact.p=sqrt(0.9 - x)"], 2, "exact.p is not finite"),
        ("", &[source], 1, "finite"),
        ("[ $PMI_RANK = 2 ] && cd elsewhere", &[], 2, "no case file"),
    ] {
        let outcome = Outcome::from(
            mpirun(&sandbox, 3, wrapper, "out", extras)
                .output()
                .unwrap(),
        )
        .exits(status);
        assert!(
            outcome.stderr.contains(cause) && outcome.stderr.matches("error:").count() == 1,
            "{}",
            outcome.stderr
        );
    }
    sandbox.write("blocked/frames", "a file where a folder belongs");
    let message = run_on(&sandbox, 3, "blocked", &["output.every=0.1"])
        .exits(1)
        .stderr;
    assert_eq!(
        message.matches("error: cannot write").count(),
        1,
        "{message}"
    );
}

#[test]
fn a_run_goes_on_after_one_rank_is_interrupted_or_killed() {
    let sandbox = with_case(&everything(2));
    let settings = ["time.end=6", "output.every=0.25", "--resume", "--threads=1"];
    run(&sandbox, "unbroken", &settings).success();
    let stopped = |name: &str, frame: &str| {
        let mut command = mpirun(&sandbox, 2, "echo $$ > pid-$PMI_RANK", "out", &settings);
        let mut process: Child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        wait_for(&sandbox.path(frame), &mut process);
        signal(name, sandbox.text("pid-1").trim().parse().unwrap());
        Outcome::from(process.wait_with_output().unwrap())
    };
    assert!(
        stopped("INT", "out/frames/frame-00001.npz")
            .exits(1)
            .stderr
            .contains("--resume`, on any number of ranks")
    );
    assert_ne!(
        stopped("KILL", "out/frames/frame-00008.npz").status,
        Some(0)
    );
    run_on(&sandbox, 2, "out", &settings).success();
    assert_same_results(&sandbox, "out", "unbroken");
}

#[test]
fn a_moment_scheme_writes_the_bytes_of_one_process() {
    let sandbox = with_case(&everything(2));
    let settings = [
        "scheme=moments-4",
        "output.peaks=true",
        "output.receiver_every=0.013",
        "output.formats=[npz,vtk,png]",
        "--force",
    ];
    run(&sandbox, "one", &settings).exits(0);
    run_on(
        &sandbox,
        4,
        "many",
        &[&settings[..], &["time.end=0.2"]].concat(),
    )
    .exits(0);
    run_on(
        &sandbox,
        3,
        "many",
        &[&settings[..4], &["--resume"]].concat(),
    )
    .exits(0);
    assert_same_results(&sandbox, "one", "many");
}

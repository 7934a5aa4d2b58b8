//! Runs that meet a limit on their memory, or are interrupted.

/// MPI cannot even start under a low limit.
#[cfg(all(target_os = "linux", not(feature = "mpi")))]
mod memory;
#[cfg(unix)]
mod signals;

use std::sync::atomic::Ordering;

use active_flux::Simd;
use active_flux_case::{Case, TableScheme};
use active_flux_kernels::Table;
use active_flux_run::{Communicator, Ending, Existing, Interrupt, Monitor, Options};
use active_flux_tests::Sandbox;

use super::{PULSE, assert_same_results, everything, run, with_case};

/// Interrupts a run when it has reported its progress some times: once a step, and once a frame.
struct Countdown(usize, Interrupt);

impl Monitor for Countdown {
    fn warn(&mut self, _: &str) {}

    fn progress(&mut self, _: u64, _: u64) {
        self.1.0.fetch_or(self.0 == 0, Ordering::Relaxed);
        self.0 = self.0.saturating_sub(1);
    }

    fn stopping(&mut self) {}
}

/// The time at which the run stopped, if it did.
fn interrupted(sandbox: &Sandbox, out: &str, settings: &[&str], reports: usize) -> Option<f64> {
    let as_table = |_: &str, dimension| {
        let (table, max_cfl) = (Table::active_flux(dimension), 0.5);
        Ok(TableScheme { table, max_cfl })
    };
    let [case, out] = ["case.toml", out].map(|name| sandbox.path(name));
    let case = Case::read(case.to_str().unwrap(), settings, &as_table).unwrap();
    let options = Options {
        viewer: None,
        folder: Some(&out),
        existing: Existing::Resume,
        simd: Simd::best(),
        communicator: Communicator::default(),
        interrupt: Interrupt::default(),
        abandon: &|_, _| {},
    };
    let mut monitor = Countdown(reports, options.interrupt.clone());
    match active_flux_run::run(&case, &options, &mut monitor).unwrap() {
        (_, Ending::Stopped { time }) => Some(time),
        _ => None,
    }
}

#[test]
fn a_run_that_is_interrupted_anywhere_goes_on_to_the_same_bits() {
    let receiver = "receiver.0={name='a',at=[0,0]}";
    for (case, settings) in [
        (&*everything(2), &["time.end=0.05"][..]),
        (PULSE, &["time.end=0.16", "scheme=table", receiver]),
        (PULSE, &["time.end=0.16", "time.method=fourier"]),
        (PULSE, &["time.end=0.16", "time.method=fourier", receiver]),
        (PULSE, &["time.end=0.16", "limiter=true", receiver]),
        // Here the end is a whole step.
        (PULSE, &["time.end=0.16", "time.steps=3", receiver]),
    ] {
        let sandbox = with_case(case);
        let output = "output={formats=['npz','vtk'],times=[0.01,0.02,0.049]}";
        let settings = &[settings, &[output]].concat();
        interrupted(&sandbox, "unbroken", settings, usize::MAX);
        let mut stops = 0;
        while interrupted(&sandbox, &stops.to_string(), settings, stops).is_some() {
            let out = &stops.to_string();
            assert!(!sandbox.path(out).join("final.npz").exists());
            assert_eq!(interrupted(&sandbox, out, settings, usize::MAX), None);
            std::fs::remove_file(sandbox.path(out).join("checkpoint.bin")).unwrap();
            assert_same_results(&sandbox, out, "unbroken");
            stops += 1;
        }
        assert!(stops >= 5, "{stops} with {settings:?}");
    }
}

#[test]
fn an_interrupt_during_the_final_files_saves_the_final_state() {
    let sandbox = with_case(PULSE);
    let settings = ["time.end=0.1", "output.formats=[gif]"];
    run(&sandbox, "unbroken", &settings).success();
    assert_eq!(interrupted(&sandbox, "out", &settings, 2), Some(0.1));
    assert!(!sandbox.path("out/animation.gif").exists());

    let message = run(&sandbox, "out", &["--resume", settings[1]]).refusal();
    assert!(message.contains("time.end was 0.1"), "{message}");
    run(&sandbox, "out", &[&settings[..], &["--resume"]].concat()).success();
    assert!(sandbox.read("out/animation.gif") == sandbox.read("unbroken/animation.gif"));
}

#[test]
fn the_peaks_of_an_interrupted_run_go_on_to_a_later_end() {
    let sandbox = with_case(PULSE);
    let output = "output={formats=['npz'],peaks=true}";
    for (name, engine) in [
        ("limited", "limiter=true"),
        ("fourier", "time.method=fourier"),
    ] {
        let [short, long] = ["time.end=0.16", "time.end=0.3"].map(|end| [end, engine, output]);
        interrupted(&sandbox, name, &long, usize::MAX);
        let mut stops = 0;
        while interrupted(&sandbox, &format!("{name}-{stops}"), &short, stops).is_some() {
            let out = &format!("{name}-{stops}");
            assert_eq!(interrupted(&sandbox, out, &long, usize::MAX), None);
            std::fs::remove_file(sandbox.path(out).join("checkpoint.bin")).unwrap();
            assert_same_results(&sandbox, out, name);
            stops += 1;
        }
        assert!(stops >= 3, "{stops} with {engine}");
    }
}

//! Threads that play ranks on several hosts, whose file system is not known to keep shared writes.

use std::fs::{self, File};
use std::io::{Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;

use active_flux::{Neighbours, Simd};
use active_flux_case::Case;
use active_flux_formula::text::Error;
use active_flux_run::{Communicator, Existing, Interrupt, Monitor, Options};
use active_flux_tests::{Member, Sandbox, group};
use itertools::Itertools;

use crate::cases::gas::JET;
use crate::cases::{assert_same_results, everything, files, run, with_case};

const RANKS: usize = 3;

/// The partial files that are to get some name.
pub fn partials(file: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(file.parent().unwrap()).into_iter().flatten();
    let paths = entries.flatten().map(|entry| entry.path());
    let is_partial = |path: &PathBuf| path.with_extension("").with_extension("") == file;
    paths.filter(is_partial).collect()
}

/// A rank that does something else whenever it meets the others.
struct Watched(Member, Arc<dyn Fn() + Send + Sync>);

impl Neighbours for Watched {
    fn rank(&self) -> usize {
        self.0.rank()
    }

    fn ranks(&self) -> usize {
        self.0.ranks()
    }

    fn sum(&self, values: &mut [f64]) {
        if self.rank() == 0 {
            self.1();
        }
        self.0.sum(values);
    }

    fn exchange(
        &self,
        send: &[(usize, &[f64])],
        receive: &mut [(usize, &mut [f64])],
        meanwhile: &mut dyn FnMut(),
    ) {
        self.0.exchange(send, receive, meanwhile);
    }
}

struct Silent;

impl Monitor for Silent {
    fn warn(&mut self, _: &str) {}

    fn progress(&mut self, _: u64, _: u64) {}

    fn stopping(&mut self) {}
}

/// Runs or resumes the case with a folder for each rank. Each has `others_here` on its host.
fn run_on(
    sandbox: &Sandbox,
    (outs, others_here): ([&str; RANKS], usize),
    settings: &[&str],
    watch: impl Fn() + Send + Sync + 'static,
) -> Result<(), Error> {
    let (file, watch) = (sandbox.path("case.toml"), Arc::new(watch));
    let rank = |(member, out)| {
        let case = Case::read(file.to_str().unwrap(), settings, &|_, _| unreachable!())?;
        let options = Options {
            viewer: None,
            folder: Some(&sandbox.path(out)),
            existing: Existing::Resume,
            simd: Simd::best(),
            communicator: Communicator::new(Arc::new(Watched(member, watch.clone())), others_here),
            interrupt: Interrupt::default(),
            abandon: &|_, _| {},
        };
        active_flux_run::run(&case, &options, &mut Silent).map(drop)
    };
    let outcomes = thread::scope(|scope| {
        let ranks = group(RANKS).into_iter().zip(outs);
        let running = ranks.map(|it| scope.spawn(move || rank(it))).collect_vec();
        running
            .into_iter()
            .map(|it| it.join().unwrap())
            .collect_vec()
    });
    assert!(outcomes.iter().map(Result::is_ok).all_equal());
    outcomes.into_iter().collect()
}

#[test]
fn one_host_or_several_write_and_resume_the_bytes_of_one_process() {
    for case in [&*everything(2), &*everything(3), JET] {
        let sandbox = with_case(case);
        run(&sandbox, "one", &["time.end=0.11"]).exits(0);
        for (out, others_here) in [("together", RANKS - 1), ("apart", 0)] {
            for end in ["time.end=0.05", "time.end=0.11"] {
                run_on(&sandbox, ([out; RANKS], others_here), &[end], || {}).unwrap();
            }
            assert_same_results(&sandbox, "one", out);
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn across_hosts_one_rank_writes_and_no_partial_name_comes_twice() {
    let sandbox = with_case(&everything(2));
    let handles = |path: &Path| {
        let open = fs::read_dir("/proc/self/fd").unwrap().flatten();
        open.filter(|it| fs::read_link(it.path()).is_ok_and(|it| it == path))
            .count()
    };
    for (out, others_here, writers) in [("together", RANKS - 1, RANKS), ("apart", 0, 1)] {
        let checkpoint = sandbox
            .path("")
            .canonicalize()
            .unwrap()
            .join(out)
            .join("checkpoint.bin");
        let (note, notes) = std::sync::mpsc::channel();
        let watch = move || {
            for partial in partials(&checkpoint) {
                note.send((handles(&partial), partial)).unwrap();
            }
        };
        run_on(
            &sandbox,
            ([out; RANKS], others_here),
            &["time.end=0.2"],
            watch,
        )
        .unwrap();
        let (counts, names): (Vec<_>, Vec<_>) = notes.into_iter().unzip();
        assert_eq!(counts.into_iter().max(), Some(writers));
        assert!(names.into_iter().unique().count() >= 2);
    }
}

#[test]
fn a_checkpoint_that_loses_bytes_does_not_replace_the_one_before() {
    let sandbox = with_case(&everything(2));
    let apart = (["out"; RANKS], 0);
    run_on(&sandbox, apart, &["time.end=0.2"], || {}).unwrap();
    let before = sandbox.read("out/checkpoint.bin");
    let checkpoint = sandbox.path("out/checkpoint.bin");
    let spoil = move || {
        for partial in partials(&checkpoint) {
            let mut file = File::options().write(true).open(partial).unwrap();
            file.seek(SeekFrom::Start(4096)).unwrap();
            file.write_all(&[0; 4096]).unwrap();
        }
    };
    let error = run_on(&sandbox, apart, &[], spoil).unwrap_err().to_string();
    assert!(
        error.contains("checkpoint.bin does not read back"),
        "{error}"
    );
    assert!(sandbox.read("out/checkpoint.bin") == before);

    run_on(&sandbox, apart, &[], || {}).unwrap();
    run(&sandbox, "unbroken", &[]).exits(0);
    assert_same_results(&sandbox, "out", "unbroken");
}

#[test]
fn a_host_that_sees_an_earlier_checkpoint_stops_all() {
    let sandbox = with_case(&everything(2));
    run(&sandbox, "stale", &["time.end=0.1"]).exits(0);
    run(&sandbox, "out", &["time.end=0.2"]).exits(0);
    let before = files(&sandbox.path("out"));
    let error = run_on(&sandbox, (["out", "out", "stale"], 0), &[], || {}).unwrap_err();
    assert!(
        error.to_string().contains("the same checkpoint.bin"),
        "{error}"
    );
    assert!(files(&sandbox.path("out")) == before);
}

//! The threads, the memory, the clock and the programs of this machine.

use std::process::Command;
use std::time::Instant;

use crate::error::Result;

/// One thread, two, and all that the machine has.
pub fn thread_counts() -> Vec<usize> {
    let all = std::thread::available_parallelism().map_or(1, usize::from);
    let mut counts = vec![1, all.min(2), all];
    counts.dedup();
    counts
}

pub fn pool(threads: usize) -> Result<rayon::ThreadPool> {
    Ok(rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()?)
}

/// The result of some work, and its seconds.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

pub fn cargo() -> Command {
    Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

/// Runs a command. If it fails, the error says what it `needs`.
pub fn complete(command: &mut Command, needs: &str) -> Result<()> {
    match command.status().is_ok_and(|status| status.success()) {
        true => Ok(()),
        false => Err(format!("{command:?} failed; it needs {needs}").into()),
    }
}

pub fn grid_label(dimension: usize, cells: usize) -> String {
    format!("{cells}{}", if dimension == 2 { "²" } else { "³" })
}

/// Whether that much memory is free. If not, it says that the grid is skipped.
pub fn fits(label: &str, bytes: u64) -> bool {
    let free = kilobytes_in("/proc/meminfo", "MemAvailable");
    let fits = bytes < free.map_or(4 << 30, |kilobytes| kilobytes * 900);
    if !fits {
        println!("  {label:>6}  skipped: it needs more memory than is free");
    }
    fits
}

/// An entry in one of Linux's tables of memory.
pub fn kilobytes_in(path: &str, key: &str) -> Option<u64> {
    let text = std::fs::read_to_string(path).ok()?;
    let line = text.lines().find(|line| line.starts_with(key))?;
    line.split_whitespace().nth(1)?.parse().ok()
}

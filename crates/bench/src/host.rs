//! The threads and the memory that this machine has to offer.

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

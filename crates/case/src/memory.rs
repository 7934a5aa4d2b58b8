//! Whether a run fits in memory. Systems promise more than they have, so allocating proves nothing.

use std::fs;
use std::path::Path;

use crate::case::Shape;
use crate::error::Result;
use crate::{Case, Short, Team};

/// Refuses a case that needs more than is free. `with_copy` allows for a second state, as
/// setting up the shape of a source does too.
pub(crate) fn check(case: &Case, with_copy: bool, team: &Team) -> Result {
    let has_shape = case
        .sources
        .iter()
        .any(|source| matches!(source.shape, Shape::Formula(_)));
    let per_process = match case.periodic_feature() {
        Some(_) => active_flux_periodic::bytes_needed(&case.grid) as f64,
        None => case.grid.bytes_needed() as f64 * if with_copy || has_shape { 2.0 } else { 1.0 },
    };
    let needed = per_process * team.ranks_here() as f64;
    team.agree(match available().filter(|&available| needed > available) {
        None => Ok(()),
        Some(available) => {
            let [needed, available] = [needed, available].map(|bytes| Short(bytes / 1e9));
            let error = case.entry("grid.cells").error(format!("needs {needed:.3} GB of memory, and {available:.3} GB are free"));
            Err(error.help(match with_copy {
                true => "use fewer cells, or no output times between two steps, which take a second state",
                false => "use fewer cells, or more machines",
            }))
        }
    })
}

/// The free memory within the limits of this process's control groups, where Linux tells them.
fn available() -> Option<f64> {
    let memory = fs::read_to_string("/proc/meminfo").ok()?;
    let kibibytes = |key: &str| {
        memory
            .split_once(key)?
            .1
            .split_whitespace()
            .next()?
            .parse::<f64>()
            .ok()
    };
    let free = 1024.0 * (kibibytes("MemAvailable:")? + kibibytes("SwapFree:")?);

    let groups = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    let group = groups
        .lines()
        .find_map(|line| line.strip_prefix("0::/"))
        .unwrap_or_default();
    let limit = |group: &Path| {
        fs::read_to_string(Path::new("/sys/fs/cgroup").join(group).join("memory.max"))
            .ok()?
            .trim()
            .parse()
            .ok()
    };
    Some(
        Path::new(group)
            .ancestors()
            .filter_map(limit)
            .fold(free, f64::min),
    )
}

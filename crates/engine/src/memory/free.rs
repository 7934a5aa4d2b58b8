//! The memory that this process may still take, as Linux tells it.

use std::fs;

/// What bounds the memory.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Limit {
    Machine,
    ControlGroup,
    /// `ulimit -v`
    AddressSpace,
    /// `ulimit -d`
    Data,
}

/// The bytes that are left under each limit.
pub(super) fn free() -> Vec<(Limit, f64)> {
    let [machine, group] = shared();
    [
        (Limit::Machine, machine),
        (Limit::ControlGroup, group),
        (
            Limit::AddressSpace,
            under_ulimit("Max address space", "VmSize:"),
        ),
        (Limit::Data, under_ulimit("Max data size", "VmData:")),
    ]
    .into_iter()
    .filter_map(|(limit, bytes)| Some((limit, bytes? as f64)))
    .collect()
}

/// What is left on the machine, and in the control group.
#[cfg(target_os = "linux")]
fn shared() -> [Option<u64>; 2] {
    use sysinfo::{Pid, Process, ProcessRefreshKind, ProcessesToUpdate, System};

    let Ok(mut system) = System::new() else {
        return [None; 2];
    };
    let own = Pid::from_u32(std::process::id());
    system.refresh_memory();
    let details = ProcessRefreshKind::nothing().without_tasks();
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[own]), false, details);
    let group = system.process(own).and_then(Process::cgroup_limits);
    [
        (system.total_memory() > 0).then(|| system.available_memory() + system.free_swap()),
        // Its `free_memory` counts cached files as used, but the kernel drops those before it kills.
        group.map(|group| group.total_memory.saturating_sub(group.rss)),
    ]
}

/// Other systems add swap as they need it, so what is free now is no limit.
#[cfg(not(target_os = "linux"))]
fn shared() -> [Option<u64>; 2] {
    [None; 2]
}

/// The soft limit, in bytes, less the use, in kibibytes.
fn under_ulimit(limit: &str, used: &str) -> Option<u64> {
    let limit = number("/proc/self/limits", limit)?;
    Some(limit.saturating_sub(1024 * number("/proc/self/status", used)?))
}

/// The number after `key` at the start of a line. `unlimited` is none.
fn number(file: &str, key: &str) -> Option<u64> {
    let text = fs::read_to_string(file).ok()?;
    let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
    rest.split_whitespace().next()?.parse().ok()
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn what_is_free_on_the_machine_is_part_of_what_it_has() {
        let kibibytes =
            ["MemTotal:", "SwapTotal:"].map(|key| number("/proc/meminfo", key).unwrap());
        let (limit, bytes) = free()[0];
        assert_eq!(limit, Limit::Machine);
        assert!((1e7..=1024.0 * kibibytes.iter().sum::<u64>() as f64).contains(&bytes));
    }
}

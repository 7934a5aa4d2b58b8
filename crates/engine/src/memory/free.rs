//! The memory that this process may still take, as Linux tells it.

use std::fs;
use std::path::Path;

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

/// The bytes that are left under each limit. `root` holds `proc` and `sys`.
pub(super) fn free(root: &Path) -> Vec<(Limit, f64)> {
    let [memory, limits, status] =
        ["meminfo", "self/limits", "self/status"].map(|file| text(&root.join("proc").join(file)));
    let kibibytes = |text: &str, key: &str| Some(1024.0 * value(text, key)?);
    let swap = kibibytes(&memory, "SwapFree:").unwrap_or(0.0);
    let ulimit = |name, used| Some(value(&limits, name)? - kibibytes(&status, used)?);
    [
        (
            Limit::Machine,
            kibibytes(&memory, "MemAvailable:").map(|bytes| bytes + swap),
        ),
        (Limit::ControlGroup, in_control_groups(root)),
        (Limit::AddressSpace, ulimit("Max address space", "VmSize:")),
        (Limit::Data, ulimit("Max data size", "VmData:")),
    ]
    .into_iter()
    .filter_map(|(limit, bytes)| Some((limit, bytes?.max(0.0))))
    .collect()
}

/// The names in one version of the control groups.
struct Version {
    file_system: &'static str,
    /// Version 2 has one hierarchy for all controllers, and names none.
    controller: &'static str,
    limit: &'static str,
    usage: &'static str,
    /// The cached files, which the kernel drops before it kills a process.
    cache: [&'static str; 2],
}

const VERSIONS: [Version; 2] = [
    Version {
        file_system: "cgroup",
        controller: "memory",
        limit: "memory.limit_in_bytes",
        usage: "memory.usage_in_bytes",
        cache: ["total_active_file ", "total_inactive_file "],
    },
    Version {
        file_system: "cgroup2",
        controller: "",
        limit: "memory.max",
        usage: "memory.current",
        cache: ["active_file ", "inactive_file "],
    },
];

/// The least that is left in any of the process's groups, or in a group above one.
fn in_control_groups(root: &Path) -> Option<f64> {
    let [groups, mounts] =
        ["cgroup", "mountinfo"].map(|file| text(&root.join("proc/self").join(file)));
    let left = |version: &Version, mount: &str| {
        let (top, folder) = version.mounted(mount)?;
        // A container sees its own group as the top, whatever name the host has for it.
        let group = Path::new(version.group(&groups)?).strip_prefix(top).ok()?;
        let folder = root.join(folder.trim_start_matches('/'));
        let groups = group.ancestors();
        groups
            .filter_map(|group| version.left_in(&folder.join(group)))
            .reduce(f64::min)
    };
    itertools::iproduct!(&VERSIONS, mounts.lines())
        .filter_map(|(version, mount)| left(version, mount))
        .reduce(f64::min)
}

impl Version {
    /// The process's group, from lines such as `4:memory:/slurm/job_7`.
    fn group<'a>(&self, groups: &'a str) -> Option<&'a str> {
        groups.lines().find_map(|line| {
            let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
            self.is_among(controllers).then_some(group)
        })
    }

    /// The group at the top of a mount and its folder, if the line of `mountinfo` is this version's.
    fn mounted<'a>(&self, line: &'a str) -> Option<(&'a str, &'a str)> {
        let (mount, kind) = line.split_once(" - ")?;
        let (mut mount, mut kind) = (mount.split(' '), kind.split(' '));
        let fits = kind.next()? == self.file_system
            && (self.controller.is_empty() || self.is_among(kind.nth(1)?));
        fits.then_some((mount.nth(3)?, mount.next()?))
    }

    fn is_among(&self, controllers: &str) -> bool {
        controllers.split(',').any(|name| name == self.controller)
    }

    fn left_in(&self, group: &Path) -> Option<f64> {
        let number = |file| value(&text(&group.join(file)), "");
        let statistics = text(&group.join("memory.stat"));
        let cache = self.cache.iter().filter_map(|key| value(&statistics, key));
        let used = number(self.usage).unwrap_or(0.0) - cache.sum::<f64>();
        Some(number(self.limit)? - used.max(0.0))
    }
}

fn text(file: &Path) -> String {
    String::from_utf8_lossy(&fs::read(file).unwrap_or_default()).into_owned()
}

/// The number after `key` at the start of a line. `max` and `unlimited` are none.
fn value(text: &str, key: &str) -> Option<f64> {
    let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
    rest.split_whitespace().next()?.parse().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn free_with(files: &[(&str, &str)]) -> Vec<(Limit, f64)> {
        let root = tempfile::tempdir().unwrap();
        for (name, content) in files {
            let file = root.path().join(name);
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(file, content).unwrap();
        }
        free(root.path())
    }

    #[test]
    fn a_system_that_tells_nothing_sets_no_limit() {
        assert_eq!(free_with(&[]), []);
    }

    #[test]
    fn the_soft_limits_count_less_what_the_process_has() {
        let limits = "Max data size  unlimited  unlimited  bytes\n\
                      Max address space  9000  unlimited  bytes";
        let free = free_with(&[
            ("proc/meminfo", "MemAvailable: 3 kB\nSwapFree: 1 kB"),
            ("proc/self/limits", limits),
            ("proc/self/status", "VmSize:\t 2 kB\nVmData:\t 1 kB"),
        ]);
        assert_eq!(
            free,
            [(Limit::Machine, 4096.0), (Limit::AddressSpace, 6952.0)]
        );
    }

    #[test]
    fn the_tightest_group_of_version_2_counts_less_all_but_its_cache() {
        let statistics = "file 450\nshmem 150\ninactive_file 200\nactive_file 100";
        let free = free_with(&[
            ("proc/self/cgroup", "0::/job/step/task"),
            (
                "proc/self/mountinfo",
                "30 23 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw",
            ),
            ("sys/fs/cgroup/job/memory.max", "1000\n"),
            ("sys/fs/cgroup/job/memory.current", "900\n"),
            ("sys/fs/cgroup/job/memory.stat", statistics),
            ("sys/fs/cgroup/job/step/memory.max", "800\n"),
            ("sys/fs/cgroup/job/step/memory.current", "100\n"),
            ("sys/fs/cgroup/job/step/task/memory.max", "max\n"),
        ]);
        assert_eq!(free, [(Limit::ControlGroup, 400.0)]);
    }

    #[test]
    fn version_1_is_found_on_a_host_and_in_a_container() {
        let statistics = "inactive_file 1\ntotal_inactive_file 50\ntotal_active_file 20";
        for (top, job) in [("/", "groups/memory/job"), ("/job", "groups/memory")] {
            let mounts = format!(
                "33 32 0:30 / /groups/cpu rw - cgroup cgroup rw,cpu\n\
                 36 32 0:33 {top} /groups/memory rw - cgroup cgroup rw,blkio,memory\n\
                 42 32 0:39 / /groups/unified rw - cgroup2 cgroup2 rw"
            );
            let free = free_with(&[
                ("proc/self/cgroup", "5:cpu:/\n4:blkio,memory:/job/a\n0::/"),
                ("proc/self/mountinfo", &mounts),
                ("groups/cpu/job/memory.limit_in_bytes", "1"),
                (&format!("{job}/memory.limit_in_bytes"), "1000\n"),
                (&format!("{job}/memory.usage_in_bytes"), "300\n"),
                (&format!("{job}/memory.stat"), statistics),
                (
                    &format!("{job}/a/memory.limit_in_bytes"),
                    "9223372036854771712\n",
                ),
            ]);
            assert_eq!(free, [(Limit::ControlGroup, 770.0)], "{top}");
        }
    }
}

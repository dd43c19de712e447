//! What is Linux's alone: control groups, the address space that is left, and huge pages.

use std::fs;
use std::path::Path;

use super::unix::page_bytes;

/// The number in a given column of a file of the kernel's.
fn number_in(path: impl AsRef<Path>, column: usize) -> Option<usize> {
    fs::read_to_string(path).ok()?.split_whitespace().nth(column)?.parse().ok()
}

/// The memory limit of the process's control group, if it has one.
pub fn container_memory() -> Option<usize> {
    let membership = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    cgroup_limit(Path::new("/sys/fs/cgroup"), &membership)
}

/// The least memory limit of the groups that `membership` names and of all that enclose them. Slurm
/// and systemd set theirs on a nested group, and a container sees its own at the `mount` point.
fn cgroup_limit(mount: &Path, membership: &str) -> Option<usize> {
    let mut groups = vec![("", ""), ("memory", "")];
    groups.extend(membership.lines().filter_map(|line| line.split_once(':')?.1.split_once(":/")));
    let limit_of = |(controllers, group): (&str, &str)| {
        // Version 2 has one hierarchy, which lists no controllers.
        let (hierarchy, file) = match controllers {
            "" => (mount.to_owned(), "memory.max"),
            _ if controllers.split(',').any(|name| name == "memory") => {
                (mount.join("memory"), "memory.limit_in_bytes")
            }
            _ => return None,
        };
        Path::new(group).ancestors().filter_map(|group| number_in(hierarchy.join(group).join(file), 0)).min()
    };
    groups.into_iter().filter_map(limit_of).min()
}

/// The bytes that the process may still map, if `ulimit -v` or `ulimit -d` caps them.
pub fn address_space_left() -> Option<usize> {
    // Each resource, with the column of /proc/self/statm that counts its pages.
    let left = [(libc::RLIMIT_AS, 0), (libc::RLIMIT_DATA, 5)].map(|(resource, column)| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: the pointer is to a live `rlimit`, which a failed call leaves as it is.
        unsafe { libc::getrlimit(resource, &mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then(|| {
            let pages = number_in("/proc/self/statm", column).unwrap_or(0);
            (limit.rlim_cur as usize).saturating_sub(pages * page_bytes())
        })
    });
    left.into_iter().flatten().min()
}

/// Asks for huge pages behind a block that the allocator mapped on its own. Faulting in small pages
/// takes longer than computing most large results.
pub fn advise_huge_pages(block: *const u8, bytes: usize) {
    const MIN_BYTES: usize = 4 << 20;
    /// Where glibc's block starts in a mapping of its own. Advice on that whole mapping leaves the
    /// host's heap alone, and keeps the mapping in one piece for `realloc`.
    const HEADER_BYTES: usize = 16;
    if bytes >= MIN_BYTES && block.addr() % page_bytes() == HEADER_BYTES {
        let start = block.wrapping_sub(HEADER_BYTES).cast_mut().cast();
        // SAFETY: this advice changes neither the contents nor the validity of any memory.
        unsafe {
            libc::madvise(start, bytes + 2 * HEADER_BYTES, libc::MADV_HUGEPAGE);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_limit_of_nested_groups_counts() {
        let mount = std::env::temp_dir().join(format!("newtope-cgroups-{}", std::process::id()));
        for (file, limit) in [
            ("slurm/memory.max", "9000\n"),
            ("slurm/job/memory.max", "5000\n"),
            ("slurm/job/step/memory.max", "max\n"),
            ("other/memory.max", "10\n"),
            ("memory/user/memory.limit_in_bytes", "7000\n"),
        ] {
            fs::create_dir_all(mount.join(file).parent().unwrap()).unwrap();
            fs::write(mount.join(file), limit).unwrap();
        }
        assert_eq!(cgroup_limit(&mount, "0::/slurm/job/step\n"), Some(5000));
        assert_eq!(cgroup_limit(&mount, "5:cpu:/other\n4:memory:/user/session\n0::/\n"), Some(7000));
        assert_eq!(cgroup_limit(&mount, "0::/\n"), None);
        assert_eq!(cgroup_limit(&mount.join("other"), "0::/outside/the/container\n"), Some(10));
        fs::remove_dir_all(mount).unwrap();
    }
}

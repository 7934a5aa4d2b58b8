//! Getting the memory of a tile from the system.

use crate::{Real, Slab, Vector};

const HUGE_PAGE: usize = 2 << 20;

/// So many slabs of zeros, each of so many vectors.
pub(crate) fn zeroed_slabs<T: Real, const N: usize>(
    count: usize,
    length: usize,
) -> Vec<Slab<T, N>> {
    let is_large = count * length * size_of::<Vector<T, N>>() >= 8 * HUGE_PAGE;
    let mut slabs = Vec::from_iter((0..count).map(|_| Slab::with_capacity(length)));
    let mut last_page = None;
    for slab in &mut slabs {
        let page = slab.as_ptr().addr() / HUGE_PAGE;
        if is_large && last_page.replace(page) != Some(page) {
            make_huge(page);
        }
        slab.resize(length, Vector::default());
    }
    slabs
}

/// Slabs are too small to get huge pages unasked. With them a large state takes half as long to
/// make and to free, and its steps miss fewer addresses. If the system refuses, nothing is lost.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
fn make_huge(page: usize) {
    let start = std::ptr::without_provenance_mut(page * HUGE_PAGE);
    // SAFETY: this advice changes neither the content nor the access of any address, mapped or not.
    unsafe { libc::madvise(start, HUGE_PAGE, libc::MADV_COLLAPSE) };
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
fn make_huge(_: usize) {}

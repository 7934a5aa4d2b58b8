//! Treating subnormal numbers as zero while the kernels run.
//!
//! The tails of a pulse pass through the numbers below 1e-308, which x86 processors compute with
//! far more slowly. Without this, the pulse in `cargo xtask bench features` costs 40% more on Zen 5.

/// Runs `work` on this thread with subnormal inputs and results taken as zero.
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
pub(super) fn flushed(work: &mut dyn FnMut()) {
    use std::arch::asm;

    const FLUSH_TO_ZERO: u32 = 1 << 15;
    const DENORMALS_ARE_ZERO: u32 = 1 << 6;

    /// Puts the old mode back, even after a panic.
    struct Restore(u32);

    impl Drop for Restore {
        fn drop(&mut self) {
            set(self.0);
        }
    }

    fn set(mode: u32) {
        // SAFETY: the mode is the thread's own, at most with two bits that all of x86-64 has. The
        // compiler assumes that they are clear, but only the kernels' arithmetic runs under them,
        // and no branch, index or constant depends on that.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mode, options(nostack)) };
    }

    let mut restore = Restore(0);
    // SAFETY: this writes four bytes to a local `u32`.
    unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut restore.0, options(nostack)) };
    set(restore.0 | FLUSH_TO_ZERO | DENORMALS_ARE_ZERO);
    std::hint::black_box(work)();
}

/// Other processors keep their subnormal numbers.
#[cfg(not(target_arch = "x86_64"))]
pub(super) fn flushed(work: &mut dyn FnMut()) {
    work();
}

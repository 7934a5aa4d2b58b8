//! The unit of storage.

use std::ops::{Add, Mul, Neg, Sub};

use bytemuck::{Pod, Zeroable};

use crate::Number;

/// The doubles in a cache line. Narrower instruction sets take a vector in several parts.
pub const LANES: usize = 8;

/// One unknown in each strip of a row. For floats, `N` is best chosen to fill a cache line.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(64))]
pub struct Vector<T = f64, const N: usize = LANES>(pub [T; N]);

// SAFETY: eight doubles fill the 64 bytes, and any bits are a double. Deriving this would make every
// user compile a parser for Rust.
#[allow(unsafe_code)]
unsafe impl Pod for Vector {}
#[allow(unsafe_code)]
unsafe impl Zeroable for Vector {}

impl<T: Copy, const N: usize> Vector<T, N> {
    /// Each lane takes the number that lies `by` lanes further, around the end.
    #[inline(always)]
    pub fn rotated(self, by: usize) -> Self {
        let mut rotated = self;
        for lane in 0..N {
            rotated.0[lane] = self.0[(lane + by) % N];
        }
        rotated
    }

    /// Copies some vectors, each [rotated](Self::rotated).
    #[inline(always)]
    pub fn rotate<const BY: usize>(from: &[Self], to: &mut [Self]) {
        for (to, from) in to.iter_mut().zip(from) {
            *to = from.rotated(BY);
        }
    }
}

/// Asks for a cache line to be brought into the second-level cache. Any address will do.
#[inline(always)]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    if let Some(sse) = pulp::core_arch::x86::Sse::try_new() {
        sse._mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T1 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

impl<T: Number, const N: usize> Number for Vector<T, N> {
    type Real = T::Real;

    #[inline(always)]
    fn splat(value: T::Real) -> Self {
        Self([T::splat(value); N])
    }
}

impl<T: Number, const N: usize> Default for Vector<T, N> {
    #[inline(always)]
    fn default() -> Self {
        Self([T::default(); N])
    }
}

/// Defines an operator lane by lane, in a loop that the compiler turns into vector instructions.
macro_rules! lanewise {
    ($($operator:ident $method:ident($($other:ident)?)),*) => {$(
        impl<T: Number, const N: usize> $operator for Vector<T, N> {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self $(, $other: Self)?) -> Self {
                for lane in 0..N {
                    self.0[lane] = self.0[lane].$method($($other.0[lane])?);
                }
                self
            }
        }
    )*};
}

lanewise!(Add add(other), Sub sub(other), Mul mul(other), Neg neg());

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        self * Self::splat(factor)
    }
}

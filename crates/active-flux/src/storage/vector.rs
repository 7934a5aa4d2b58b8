//! The unit of storage.

use std::ops::{Add, Mul, Sub};

/// The strips of a row. Narrower instruction sets take a vector in several parts.
pub(crate) const LANES: usize = 8;

/// One unknown in each strip of a row: a cache line.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub(crate) struct Vector(pub [f64; LANES]);

/// Defines an operator lane by lane, in a loop that the compiler turns into vector instructions.
macro_rules! lanewise {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Vector {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self, other: Self) -> Self {
                for lane in 0..LANES {
                    self.0[lane] = self.0[lane].$method(other.0[lane]);
                }
                self
            }
        }
    )*};
}

lanewise!(Add add, Sub sub, Mul mul);

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        self * Self([factor; LANES])
    }
}

//! What a grid stores, and what a kernel computes with.

use std::ops::{Add, Mul, Neg, Sub};

/// One real number, or many that are treated alike. The default is 0.
pub trait Number:
    Copy + Default + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// The type of each.
    type Real: Real;

    /// The same value for all of them.
    fn splat(value: Self::Real) -> Self;
}

/// A number that a grid can store. It travels to other tiles and processes as doubles.
pub trait Real: Number<Real = Self> + Send + Sync + 'static {
    /// The doubles that hold it exactly.
    const DOUBLES: usize = 1;

    /// Writes it into so many.
    fn pack(self, doubles: &mut [f64]);

    /// Reads it back.
    fn unpack(doubles: &[f64]) -> Self;
}

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Number for $float {
            type Real = Self;

            #[inline(always)]
            fn splat(value: Self) -> Self {
                value
            }
        }

        impl Real for $float {
            #[inline(always)]
            fn pack(self, doubles: &mut [f64]) {
                doubles[0] = self.into();
            }

            #[inline(always)]
            fn unpack(doubles: &[f64]) -> Self {
                doubles[0] as Self
            }
        }
    )*};
}

floats!(f32, f64);

//! What a nonlinear kernel computes with, and the processors that run one.

use std::ops::Div;

use crate::{Number, Real};

/// Numbers that can also be divided and compared. A choice is made for each of them on its own.
pub trait Arithmetic: Number + Div<Output = Self> {
    /// How many real numbers it stands for.
    const LANES: usize = 1;

    /// The first of some real numbers.
    #[inline(always)]
    fn load(from: &[Self::Real]) -> Self {
        Self::splat(from[0])
    }

    /// Writes them back.
    fn store(self, to: &mut [Self::Real]);

    /// The quotient of two integers, as nearly as the type allows.
    fn ratio(numerator: i32, denominator: i32) -> Self;

    /// The square root.
    fn sqrt(self) -> Self;

    /// The size.
    fn abs(self) -> Self;

    /// The smaller. With a NaN it may be either.
    fn min(self, other: Self) -> Self;

    /// The larger. With a NaN it may be either.
    fn max(self, other: Self) -> Self;

    /// `then` where it lies above the bound, and `otherwise` elsewhere. A NaN lies above nothing.
    fn if_above(self, bound: Self, then: Self, otherwise: Self) -> Self;

    /// Whether any of them lies above its bound.
    fn any_above(self, bound: Self) -> bool;
}

/// A loop that can run on numbers of any width.
pub trait Job<T> {
    /// It needs `#[inline(always)]`, as does all that it calls, to get the vector instructions.
    fn run<N: Arithmetic<Real = T>>(self);
}

/// Chooses the numbers for a job. For doubles, `pulp::Arch` takes the widest that it has.
pub trait Processor<T>: Copy + Send + Sync + 'static {
    /// Runs a job on those.
    fn run(self, job: impl Job<T>);
}

/// Takes one number at a time, of any type.
#[derive(Clone, Copy)]
pub struct OneByOne;

impl<T: Real + Arithmetic> Processor<T> for OneByOne {
    fn run(self, job: impl Job<T>) {
        job.run::<T>();
    }
}

impl Arithmetic for f64 {
    #[inline(always)]
    fn store(self, to: &mut [Self]) {
        to[0] = self;
    }

    #[inline(always)]
    fn ratio(numerator: i32, denominator: i32) -> Self {
        Self::from(numerator) / Self::from(denominator)
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn abs(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        other.if_above(self, self, other)
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        self.if_above(other, self, other)
    }

    #[inline(always)]
    fn if_above(self, bound: Self, then: Self, otherwise: Self) -> Self {
        if self > bound { then } else { otherwise }
    }

    #[inline(always)]
    fn any_above(self, bound: Self) -> bool {
        self > bound
    }
}

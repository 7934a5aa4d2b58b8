//! The doubles in one of the processor's vector registers.

use std::marker::PhantomData;
use std::ops::{Add, Div, Mul, Neg, Sub};

use bytemuck::Zeroable;
use pulp::{Arch, Simd, WithSimd};

use crate::{Arithmetic, Job, Number, Processor};

/// No product is fused with a sum, so each instruction set gives the same bits.
impl Processor<f64> for Arch {
    #[inline]
    fn run(self, job: impl Job<f64>) {
        struct Widest<J>(J);

        impl<J: Job<f64>> WithSimd for Widest<J> {
            type Output = ();

            #[inline(always)]
            fn with_simd<S: Simd>(self, _: S) {
                match const { S::F64_LANES } {
                    1 => self.0.run::<f64>(),
                    _ => self.0.run::<Register<S>>(),
                }
            }
        }

        self.dispatch(Widest(job));
    }
}

#[derive(Clone, Copy)]
struct Register<S: Simd>(S::f64s, PhantomData<S>);

impl<S: Simd> Register<S> {
    #[inline(always)]
    fn new(values: S::f64s) -> Self {
        Self(values, PhantomData)
    }

    /// A constant has no operand that could carry the proof that the instructions exist.
    #[inline(always)]
    #[allow(unsafe_code)]
    fn simd() -> S {
        const { assert!(size_of::<S>() == 0) };
        // SAFETY: `S` has no bytes, and only `with_simd` names this type, which has been given an `S`.
        unsafe { std::mem::zeroed() }
    }
}

impl<S: Simd> Default for Register<S> {
    #[inline(always)]
    fn default() -> Self {
        Self::new(Zeroable::zeroed())
    }
}

/// Defines methods as one instruction each.
macro_rules! instructions {
    ($($method:ident($($other:ident)?) = $instruction:ident),*) => {$(
        #[inline(always)]
        fn $method(self $(, $other: Self)?) -> Self {
            Self::new(Self::simd().$instruction(self.0 $(, $other.0)?))
        }
    )*};
}

macro_rules! operators {
    ($($operator:ident: $method:ident $operands:tt = $instruction:ident),*) => {$(
        impl<S: Simd> $operator for Register<S> {
            type Output = Self;

            instructions!($method $operands = $instruction);
        }
    )*};
}

operators!(
    Add: add(other) = add_f64s,
    Sub: sub(other) = sub_f64s,
    Mul: mul(other) = mul_f64s,
    Div: div(other) = div_f64s,
    Neg: neg() = neg_f64s
);

impl<S: Simd> Number for Register<S> {
    type Real = f64;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::new(Self::simd().splat_f64s(value))
    }
}

impl<S: Simd> Arithmetic for Register<S> {
    const LANES: usize = S::F64_LANES;

    instructions!(
        sqrt() = sqrt_f64s,
        abs() = abs_f64s,
        min(other) = min_f64s,
        max(other) = max_f64s
    );

    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        Self::new(S::as_simd_f64s(&from[..Self::LANES]).0[0])
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        S::as_mut_simd_f64s(&mut to[..Self::LANES]).0[0] = self.0;
    }

    #[inline(always)]
    fn ratio(numerator: i32, denominator: i32) -> Self {
        Self::splat(f64::ratio(numerator, denominator))
    }

    #[inline(always)]
    fn if_above(self, bound: Self, then: Self, otherwise: Self) -> Self {
        let is_above = Self::simd().greater_than_f64s(self.0, bound.0);
        Self::new(Self::simd().select_f64s(is_above, then.0, otherwise.0))
    }

    #[inline(always)]
    fn any_above(self, bound: Self) -> bool {
        let is_above = Self::simd().greater_than_f64s(self.0, bound.0);
        Self::simd().first_true_m64s(is_above) < Self::LANES
    }
}

//! The operations of a generated kernel as vector instructions.

use std::cell::Cell;
use std::marker::PhantomData;

use active_flux_element::Element;
use active_flux_generated::{Kernel, Machine};
use active_flux_grid::{LANES, Vector, prefetch};
use pulp::Simd;

/// Up to this many weights stay in the first cache even if each fills a register.
const FEW_WEIGHTS: usize = 256;

/// Some vectors, cut into registers, that a kernel both reads and writes.
pub(super) type Shared<'a, S> = &'a [Cell<<S as Simd>::f64s>];

/// Computes one register's worth of a column.
pub(super) struct Registers<'a, S: Simd, K> {
    pub simd: S,
    /// Which lanes of a vector, if it is wider than a register.
    pub part: usize,
    /// For each row, the current column and the one behind it.
    pub columns: [[Shared<'a, S>; 2]; 4],
    /// What the slab, the row and the column behind have left for this column.
    pub delayed: [Shared<'a, S>; 3],
    /// Where to fetch a column's worth of memory ahead of its use.
    pub upcoming: [*const Vector; 3],
    /// Each [`Self::COPIES`] times.
    pub weights: &'a [f64],
    pub kernel: PhantomData<K>,
}

impl<S: Simd, K: Kernel> Registers<'_, S, K> {
    pub const PARTS: usize = LANES / S::F64_LANES;
    pub const SLOTS: usize = (K::DIMENSION + 1) * Element::Classic.count(K::DIMENSION);
    /// With AVX2, spreading a number over a register takes an instruction of its own.
    pub const COPIES: usize = match S::REGISTER_COUNT < 32 && K::WEIGHTS.len() <= FEW_WEIGHTS {
        true => S::F64_LANES,
        false => 1,
    };
    const ALONG: usize = K::DIMENSION - 1;
    /// Below three dimensions, all but the first stream come from the cache anyway.
    const STREAMS: usize = [0, 1, 3][Self::ALONG];

    /// The remainder changes nothing, but shows the compiler that the index is in bounds.
    #[inline(always)]
    fn register(&self, vector: usize) -> usize {
        vector * Self::PARTS + self.part % Self::PARTS
    }

    #[inline(always)]
    fn unknown(&self, cell: [i8; 3], slot: usize) -> &Cell<S::f64s> {
        let behind = |axis: usize| usize::from(axis < Self::ALONG && cell[axis] < 0);
        let column = usize::from(cell[Self::ALONG] < 0);
        &self.columns[behind(0) + 2 * behind(1)][column][self.register(slot)]
    }

    /// Also fetches a vector now and then, because a burst of fetches would stall the kernel.
    #[inline(always)]
    fn weight(&self, index: usize) -> S::f64s {
        let fetches = Self::STREAMS * Self::SLOTS;
        let fetch = index * fetches / K::WEIGHTS.len();
        if fetch != (index + 1) * fetches / K::WEIGHTS.len() {
            let stream = self.upcoming[fetch % Self::STREAMS];
            prefetch(stream.wrapping_add(fetch / Self::STREAMS));
        }
        let copies = &self.weights[index * Self::COPIES..][..Self::COPIES];
        match Self::COPIES {
            1 => splat(self.simd, copies[0]),
            _ => S::as_simd_f64s(copies).0[0],
        }
    }
}

impl<S: Simd, K: Kernel> Machine for Registers<'_, S, K> {
    type Value = S::f64s;

    #[inline(always)]
    fn read(&self, cell: [i8; 3], slot: usize) -> S::f64s {
        self.unknown(cell, slot).get()
    }

    #[inline(always)]
    fn write(&mut self, cell: [i8; 3], slot: usize, value: S::f64s) {
        self.unknown(cell, slot).set(value);
    }

    #[inline(always)]
    fn delay(&mut self, axis: usize, index: usize, value: S::f64s) -> S::f64s {
        let kept = self.delayed[if axis == Self::ALONG { 2 } else { axis }];
        kept[self.register(index)].replace(value)
    }

    #[inline(always)]
    fn add(&self, a: S::f64s, b: S::f64s) -> S::f64s {
        add(self.simd, a, b)
    }

    #[inline(always)]
    fn sub(&self, a: S::f64s, b: S::f64s) -> S::f64s {
        sub(self.simd, a, b)
    }

    #[inline(always)]
    fn mul(&self, weight: usize, a: S::f64s) -> S::f64s {
        mul(self.simd, self.weight(weight), a)
    }

    #[inline(always)]
    fn mul_add(&self, weight: usize, a: S::f64s, sum: S::f64s) -> S::f64s {
        mul_add(self.simd, self.weight(weight), a, sum)
    }
}

/// Defines functions that switch the vector instructions on, so that the compiler reduces each to an
/// instruction or two before it inlines it. Inlining first makes the 3D kernel take minutes to compile.
macro_rules! instructions {
    ($($name:ident($($argument:ident: $type:ty),*) = $method:ident;)*) => {$(
        #[inline]
        fn $name<S: Simd>(simd: S, $($argument: $type),*) -> S::f64s {
            simd.vectorize(
                #[inline(always)]
                || simd.$method($($argument),*),
            )
        }
    )*};
}

instructions! {
    splat(a: f64) = splat_f64s;
    add(a: S::f64s, b: S::f64s) = add_f64s;
    sub(a: S::f64s, b: S::f64s) = sub_f64s;
    mul(weight: S::f64s, a: S::f64s) = mul_f64s;
    mul_add(weight: S::f64s, a: S::f64s, sum: S::f64s) = mul_add_e_f64s;
}

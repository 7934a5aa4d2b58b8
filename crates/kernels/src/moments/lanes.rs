//! Arithmetic on whole vectors, in the registers of one instruction set.

use active_flux_generated::moments::MODES;
use active_flux_grid::{LANES, Vector};
use pulp::Simd;

/// The numbers of a cell along one axis. A lower degree leaves the last ones unused.
pub(super) type Line = [Vector; MODES];

/// Adding this zero changes no number, not even the other zero, so the compiler leaves it out.
pub(super) const ZERO: Vector = Vector([-0.0; LANES]);

#[derive(Clone, Copy)]
pub(super) struct Lanes<S>(pub S);

/// Defines an operation on two vectors, register by register.
///
/// It switches the vector instructions on itself, so the compiler reduces it to a few of them before
/// it inlines it. Inlining first would double the time that this crate takes to build.
macro_rules! operation {
    ($(#[$doc:meta])* $name:ident($($factor:ident)?), |$simd:ident, $a:ident, $b:ident| $result:expr) => {
        $(#[$doc])*
        #[inline]
        pub fn $name(self, mut x: Vector, $($factor: f64,)? y: Vector) -> Vector {
            let $simd = self.0;
            $simd.vectorize(
                #[inline(always)]
                || {
                    let results = S::as_mut_simd_f64s(&mut x.0).0;
                    for (result, &$b) in results.iter_mut().zip(S::as_simd_f64s(&y.0).0) {
                        let $a = *result;
                        *result = $result;
                    }
                    x
                },
            )
        }
    };
}

impl<S: Simd> Lanes<S> {
    operation!(add(), |simd, a, b| simd.add_f64s(a, b));
    operation!(sub(), |simd, a, b| simd.sub_f64s(a, b));
    operation!(
        /// `x + factor * y`
        add_scaled(factor),
        |simd, a, b| simd.mul_add_e_f64s(simd.splat_f64s(factor), b, a)
    );

    /// Drops the sign of a zero.
    #[inline(always)]
    pub fn unsigned_zero(self, x: Vector) -> Vector {
        self.add(x, Vector([0.0; LANES]))
    }

    /// One row of a constant table times a line of some degree.
    #[inline(always)]
    pub fn dot<const K: usize>(self, row: [f64; MODES], line: &Line) -> Vector {
        let mut sum = ZERO;
        for index in 0..K + 1 {
            if row[index] != 0.0 {
                sum = self.add_scaled(sum, row[index], line[index]);
            }
        }
        sum
    }

    /// Takes the moments and the upper end of a line, and its lower end, to the symmetric unknowns.
    #[inline(always)]
    pub fn symmetric<const K: usize>(self, mut line: Line, lower: Vector) -> Line {
        (line[K - 1], line[K]) = (self.add(line[K - 1], lower), self.sub(line[K - 1], lower));
        line
    }
}

/// The first `count` vectors of those that lie `stride` apart.
#[inline(always)]
pub(super) fn load(vectors: &[Vector], stride: usize, count: usize) -> Line {
    let mut line = [ZERO; MODES];
    for (index, vector) in line[..count].iter_mut().enumerate() {
        *vector = vectors[index * stride];
    }
    line
}

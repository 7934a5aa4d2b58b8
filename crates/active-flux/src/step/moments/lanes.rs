//! Arithmetic on whole vectors, in the registers of one instruction set.

use active_flux_generated::moments::MODES;
use pulp::Simd;

use crate::storage::{LANES, Vector};

/// The numbers of a cell along one axis. A lower degree leaves the last ones unused.
pub(super) type Line = [Vector; MODES];

pub(super) const ZERO: Vector = Vector([0.0; LANES]);

#[derive(Clone, Copy)]
pub(super) struct Lanes<S>(pub S);

/// Applies an instruction to each register of some vectors, and leaves the result in the first.
macro_rules! in_registers {
    ($first:ident, $second:ident, |$a:ident, $b:ident| $result:expr) => {{
        let results = S::as_mut_simd_f64s(&mut $first.0).0;
        for (result, &$b) in results.iter_mut().zip(S::as_simd_f64s(&$second.0).0) {
            let $a = *result;
            *result = $result;
        }
        $first
    }};
}

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub fn add(self, mut x: Vector, y: Vector) -> Vector {
        in_registers!(x, y, |a, b| self.0.add_f64s(a, b))
    }

    #[inline(always)]
    pub fn sub(self, mut x: Vector, y: Vector) -> Vector {
        in_registers!(x, y, |a, b| self.0.sub_f64s(a, b))
    }

    /// `sum + factor * x`
    #[inline(always)]
    pub fn add_scaled(self, mut sum: Vector, factor: f64, x: Vector) -> Vector {
        let factor = self.0.splat_f64s(factor);
        in_registers!(sum, x, |a, b| self.0.mul_add_e_f64s(factor, b, a))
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

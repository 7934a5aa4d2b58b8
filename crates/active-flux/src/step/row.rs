//! Running a generated kernel along one row, with vector instructions.

use std::array;
use std::marker::PhantomData;

use active_flux_generated::{Buffer, Kernel, Machine, Row};
use pulp::{Arch, Simd, WithSimd};

use crate::storage::{LANES, Vector};

/// The most rows that any kernel reads.
const MAX_ROWS: usize = 9;

/// A kernel with its weights for one time step.
pub(super) struct RowKernel {
    rows: &'static [Row],
    weights: Vec<f64>,
    dispatch: fn(Arch, Job),
}

/// Memory that a kernel uses while it runs, and need not keep.
#[derive(Default)]
pub(super) struct Scratch(Vec<Vector>);

struct Job<'a> {
    inputs: [&'a [Vector]; MAX_ROWS],
    new: &'a mut [Vector],
    means: &'a mut [Vector],
    weights: &'a [f64],
    scratch: &'a mut Scratch,
}

impl RowKernel {
    /// For cells of `SLOTS` unknowns. With 32 registers or more, `TOGETHER` columns share each load
    /// of a weight.
    pub fn new<K: Kernel, const SLOTS: usize, const TOGETHER: usize>(
        courant: [f64; 3],
        impedance: f64,
    ) -> Self {
        let weights = K::WEIGHTS.iter().map(|&(weight, power)| match power {
            1 => weight.at(courant) * impedance,
            -1 => weight.at(courant) / impedance,
            _ => weight.at(courant),
        });
        Self {
            rows: K::ROWS,
            weights: weights.collect(),
            dispatch: |arch, job| arch.dispatch(Run::<K, SLOTS, TOGETHER>(job, PhantomData)),
        }
    }

    /// Computes one row. A kernel that writes no means may be given an empty slice for them.
    #[inline]
    pub fn run<'a>(
        &self,
        arch: Arch,
        input: impl Fn(Row) -> &'a [Vector],
        new: &mut [Vector],
        means: &mut [Vector],
        scratch: &mut Scratch,
    ) {
        let job = Job {
            inputs: array::from_fn(|index| self.rows.get(index).map_or(&[][..], |&row| input(row))),
            new,
            means,
            weights: &self.weights,
            scratch,
        };
        (self.dispatch)(arch, job);
    }
}

struct Run<'a, K, const SLOTS: usize, const TOGETHER: usize>(Job<'a>, PhantomData<K>);

impl<K: Kernel, const SLOTS: usize, const TOGETHER: usize> WithSimd
    for Run<'_, K, SLOTS, TOGETHER>
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        if const { S::REGISTER_COUNT >= 32 } {
            run::<S, K, SLOTS, TOGETHER>(simd, self.0);
        } else {
            run::<S, K, SLOTS, 1>(simd, self.0);
        }
    }
}

/// Runs from one column before the row to `K::LAG` columns after it, `N` columns at a time.
#[inline(always)]
fn run<S: Simd, K: Kernel, const SLOTS: usize, const N: usize>(simd: S, job: Job) {
    let scratch = &mut job.scratch.0;
    let spare_cells = 2 * K::ROWS.len() + 2 * N;
    if scratch.len() < K::DELAYS + spare_cells * SLOTS {
        scratch.resize(K::DELAYS + spare_cells * SLOTS, Vector::default());
    }
    let (delayed, spare) = scratch.split_at_mut(K::DELAYS);
    let (beyond, discarded) = spare
        .as_chunks_mut::<SLOTS>()
        .0
        .split_at_mut(2 * K::ROWS.len());
    let (discarded_new, discarded_means) = discarded.split_at_mut(N);
    let new = job.new.as_chunks_mut::<SLOTS>().0;
    let means = job.means.as_chunks_mut::<SLOTS>().0;
    let columns = new.len();

    // A strip goes on where the next one starts, which is one lane further.
    let mut inputs: [&[[Vector; SLOTS]]; MAX_ROWS] = [&[]; MAX_ROWS];
    for row in 0..K::ROWS.len() {
        inputs[row] = &job.inputs[row].as_chunks::<SLOTS>().0[..columns];
        rotate::<SLOTS, { LANES - 1 }>(&inputs[row][columns - 1], &mut beyond[2 * row]);
        if K::LAG > 0 {
            rotate::<SLOTS, 1>(&inputs[row][0], &mut beyond[2 * row + 1]);
        }
    }

    for pass in 0..K::PASSES {
        for first in (0..columns + 1 + K::LAG).step_by(N) {
            let mut cells = [[&beyond[0]; N]; MAX_ROWS];
            for row in 0..K::ROWS.len() {
                for n in 0..N {
                    let outside = &beyond[2 * row + usize::from(first + n > 0)];
                    cells[row][n] = inputs[row]
                        .get((first + n).wrapping_sub(1))
                        .unwrap_or(outside);
                }
            }
            let written = first.wrapping_sub(1 + K::LAG);
            let mut machine = Registers {
                simd,
                part: 0,
                cells,
                new: cells_at(new, written, discarded_new),
                means: cells_at(means, written, discarded_means),
                weights: &job.weights[..K::WEIGHTS.len()],
                delayed: &mut *delayed,
            };
            for part in 0..LANES / S::F64_LANES {
                machine.part = part;
                K::cell(pass, &mut machine);
            }
        }
    }
}

#[inline(always)]
fn rotate<const SLOTS: usize, const BY: usize>(from: &[Vector; SLOTS], to: &mut [Vector; SLOTS]) {
    for (from, to) in from.iter().zip(to) {
        let from = *from;
        for lane in 0..LANES {
            to.0[lane] = from.0[(lane + BY) % LANES];
        }
    }
}

/// `N` cells of a row, or somewhere harmless to write if they lie outside it.
#[inline(always)]
fn cells_at<'a, T, const N: usize>(
    row: &'a mut [T],
    first: usize,
    elsewhere: &'a mut [T],
) -> &'a mut [T; N] {
    let cells = row.get_mut(first..).and_then(<[T]>::first_chunk_mut);
    cells
        .or(elsewhere.first_chunk_mut())
        .expect("the scratch has room")
}

/// Computes with `N` registers at a time, which hold the same lanes of successive columns.
struct Registers<'a, S, const SLOTS: usize, const N: usize> {
    simd: S,
    /// Which lanes of a vector, if it is wider than a register.
    part: usize,
    cells: [[&'a [Vector; SLOTS]; N]; MAX_ROWS],
    new: &'a mut [[Vector; SLOTS]; N],
    means: &'a mut [[Vector; SLOTS]; N],
    weights: &'a [f64],
    delayed: &'a mut [Vector],
}

/// Evaluates an expression for each of `N` registers. A closure might be compiled apart from its
/// caller, and so without the vector instructions.
macro_rules! each {
    ($n:ident in $values:expr => $expression:expr) => {{
        let mut values = $values;
        let mut $n = 0;
        while $n < N {
            values[$n] = $expression;
            $n += 1;
        }
        values
    }};
}

impl<S: Simd, const SLOTS: usize, const N: usize> Machine for Registers<'_, S, SLOTS, N> {
    type Value = [S::f64s; N];

    #[inline(always)]
    fn read(&self, row: usize, slot: usize) -> Self::Value {
        let zeros = [self.simd.splat_f64s(0.0); N];
        each!(n in zeros => S::as_simd_f64s(&self.cells[row][n][slot].0).0[self.part])
    }

    #[inline(always)]
    fn write(&mut self, buffer: Buffer, slot: usize, value: Self::Value) {
        let cells = match buffer {
            Buffer::Means => &mut *self.means,
            _ => &mut *self.new,
        };
        for n in 0..N {
            S::as_mut_simd_f64s(&mut cells[n][slot].0).0[self.part] = value[n];
        }
    }

    #[inline(always)]
    fn delay(&mut self, index: usize, value: Self::Value) -> Self::Value {
        let kept = &mut S::as_mut_simd_f64s(&mut self.delayed[index].0).0[self.part];
        let before = std::mem::replace(kept, value[N - 1]);
        each!(n in value => if n == 0 { before } else { value[n - 1] })
    }

    #[inline(always)]
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        each!(n in a => self.simd.add_f64s(a[n], b[n]))
    }

    #[inline(always)]
    fn sub(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        each!(n in a => self.simd.sub_f64s(a[n], b[n]))
    }

    #[inline(always)]
    fn mul(&self, weight: usize, a: Self::Value) -> Self::Value {
        let weight = self.simd.splat_f64s(self.weights[weight]);
        each!(n in a => self.simd.mul_f64s(weight, a[n]))
    }

    #[inline(always)]
    fn mul_add(&self, weight: usize, a: Self::Value, sum: Self::Value) -> Self::Value {
        let weight = self.simd.splat_f64s(self.weights[weight]);
        each!(n in a => self.simd.mul_add_e_f64s(weight, a[n], sum[n]))
    }
}

//! Running a generated kernel along one row, with vector instructions.

use std::array;
use std::marker::PhantomData;

use active_flux_generated::{Buffer, Kernel, Machine, Row};
use pulp::{Arch, Simd, WithSimd};

use crate::storage::{LANES, Vector};

// Room for the largest kernel. A constant index into an array needs no bounds check.
const MAX_ROWS: usize = 9;
const MAX_SLOTS: usize = 32;
const MAX_WEIGHTS: usize = 2048;
const MAX_DELAYS: usize = 256;

/// A kernel with its weights for one time step.
pub(super) struct RowKernel {
    rows: &'static [Row],
    weights: Box<[f64; MAX_WEIGHTS]>,
    dispatch: fn(Arch, Job),
}

/// Memory that a kernel uses while it runs, and need not keep.
#[repr(C)]
pub(super) struct Scratch {
    /// Cells beyond the ends of the rows. They come first, and so align what follows.
    spare: [Vector; (2 * MAX_ROWS + 4) * MAX_SLOTS],
    delayed: [f64; MAX_DELAYS * LANES],
}

impl Scratch {
    pub fn new() -> Box<Self> {
        Box::new(Self {
            spare: [Vector::default(); _],
            delayed: [0.0; _],
        })
    }
}

struct Job<'a> {
    inputs: [&'a [Vector]; MAX_ROWS],
    new: &'a mut [Vector],
    means: &'a mut [Vector],
    weights: &'a [f64; MAX_WEIGHTS],
    scratch: &'a mut Scratch,
}

impl RowKernel {
    /// For cells of `SLOTS` unknowns. With 32 registers or more, `TOGETHER` columns share each load
    /// of a weight.
    pub fn new<K: Kernel, const SLOTS: usize, const TOGETHER: usize>(
        courant: [f64; 3],
        impedance: f64,
    ) -> Self {
        const { assert!(K::ROWS.len() <= MAX_ROWS && K::DELAYS <= MAX_DELAYS) };
        const { assert!(K::WEIGHTS.len() <= MAX_WEIGHTS) };
        let mut weights = Box::new([0.0; MAX_WEIGHTS]);
        for (value, &(weight, power)) in weights.iter_mut().zip(K::WEIGHTS) {
            *value = weight.at(courant) * impedance.powi(power.into());
        }
        Self {
            rows: K::ROWS,
            weights,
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
    let Scratch { spare, delayed } = job.scratch;
    let delayed = S::as_mut_simd_f64s(delayed).0.first_chunk_mut();
    let delayed = delayed.expect("the scratch has room");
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

    let parts = LANES / S::F64_LANES;
    for (pass, part) in (0..K::PASSES * parts).map(|index| (index / parts, index % parts)) {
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
                part,
                cells,
                new: cells_at(new, written, discarded_new),
                means: cells_at(means, written, discarded_means),
                weights: job.weights,
                delayed: &mut *delayed,
            };
            K::cell(pass, &mut machine);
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
struct Registers<'a, S: Simd, const SLOTS: usize, const N: usize> {
    simd: S,
    /// Which lanes of a vector, if it is wider than a register.
    part: usize,
    cells: [[&'a [Vector; SLOTS]; N]; MAX_ROWS],
    new: &'a mut [[Vector; SLOTS]; N],
    means: &'a mut [[Vector; SLOTS]; N],
    weights: &'a [f64; MAX_WEIGHTS],
    delayed: &'a mut [S::f64s; MAX_DELAYS],
}

impl<S: Simd, const SLOTS: usize, const N: usize> Registers<'_, S, SLOTS, N> {
    /// The remainder changes nothing, but shows the compiler that the index is in bounds.
    #[inline(always)]
    fn part(&self) -> usize {
        self.part % (LANES / S::F64_LANES)
    }
}

// Each method is a function with the vector instructions switched on, so the compiler reduces it to
// an instruction or two before it inlines it. Inlining first makes the 3D kernel take minutes.
impl<S: Simd, const SLOTS: usize, const N: usize> Machine for Registers<'_, S, SLOTS, N> {
    type Value = [S::f64s; N];

    #[inline]
    fn read(&self, row: usize, slot: usize) -> Self::Value {
        let (cells, part) = (self.cells[row], self.part());
        each(self.simd, |n| S::as_simd_f64s(&cells[n][slot].0).0[part])
    }

    #[inline]
    fn write(&mut self, buffer: Buffer, slot: usize, value: Self::Value) {
        let part = self.part();
        let cells = match buffer {
            Buffer::Means => &mut *self.means,
            _ => &mut *self.new,
        };
        for n in 0..N {
            S::as_mut_simd_f64s(&mut cells[n][slot].0).0[part] = value[n];
        }
    }

    #[inline]
    fn delay(&mut self, index: usize, value: Self::Value) -> Self::Value {
        let before = std::mem::replace(&mut self.delayed[index], value[N - 1]);
        each(self.simd, |n| if n == 0 { before } else { value[n - 1] })
    }

    #[inline]
    fn add(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        let simd = self.simd;
        each(
            simd,
            #[inline(always)]
            |n| simd.add_f64s(a[n], b[n]),
        )
    }

    #[inline]
    fn sub(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        let simd = self.simd;
        each(
            simd,
            #[inline(always)]
            |n| simd.sub_f64s(a[n], b[n]),
        )
    }

    #[inline]
    fn mul(&self, weight: usize, a: Self::Value) -> Self::Value {
        let (simd, weight) = (self.simd, self.weights[weight]);
        each(
            simd,
            #[inline(always)]
            |n| simd.mul_f64s(simd.splat_f64s(weight), a[n]),
        )
    }

    #[inline]
    fn mul_add(&self, weight: usize, a: Self::Value, sum: Self::Value) -> Self::Value {
        let (simd, weight) = (self.simd, self.weights[weight]);
        each(
            simd,
            #[inline(always)]
            |n| simd.mul_add_e_f64s(simd.splat_f64s(weight), a[n], sum[n]),
        )
    }
}

#[inline(always)]
fn each<S: Simd, const N: usize>(simd: S, value: impl Fn(usize) -> S::f64s) -> [S::f64s; N] {
    simd.vectorize(
        #[inline(always)]
        || {
            let mut values = [value(0); N];
            for n in 1..N {
                values[n] = value(n);
            }
            values
        },
    )
}

//! Running a generated kernel along one row.

use std::cell::Cell;
use std::marker::PhantomData;

use active_flux_generated::Kernel;
use active_flux_grid::{LANES, Vector};
use pulp::{Arch, Simd, WithSimd};

use super::registers::{Registers, Shared};
use crate::parameters::MIN_COURANT;

/// A kernel starts one column early and ends one late, to complete the columns at the ends.
pub(super) const EXTRA_COLUMNS: usize = 2;
/// It then reads two columns before the row and one after it.
pub(super) const OUTER_COLUMNS: usize = 3;
/// How far ahead memory is fetched. The processor cannot foresee a kernel's order of reads.
const FETCHED_COLUMNS: usize = 5;

/// A kernel with its weights for one time step.
pub(super) struct RowKernel {
    /// For each axis, the vectors that a column leaves for the next one.
    pub delays: [usize; 3],
    arch: Arch,
    weights: Vec<Vector>,
    dispatch: fn(&Self, Job),
}

/// The memory for one row.
pub(super) struct Job<'a> {
    /// The row itself, and those behind it on the first axis, on the second and on both. Those that
    /// the grid lacks are empty.
    pub rows: [&'a mut [Vector]; 4],
    /// What the slab and the row behind have left for each column, and what a column leaves.
    pub delayed: [&'a mut [Vector]; 3],
    /// Room for the outer columns of each row.
    pub outer: &'a mut [Vector],
}

impl RowKernel {
    pub fn new<K: Kernel>(arch: Arch, courant: [f64; 3], impedance: f64) -> Self {
        let copies = arch.dispatch(Copies::<K>(PhantomData));
        let mut weights = vec![Vector::default(); (K::WEIGHTS.len() * copies).div_ceil(LANES)];
        let places = bytemuck::cast_slice_mut(&mut weights).chunks_mut(copies);
        for (place, weight) in places.zip(K::WEIGHTS) {
            place.fill(weight.at(courant.map(|nu| nu.max(MIN_COURANT)), impedance));
        }
        Self {
            delays: K::DELAYS,
            arch,
            weights,
            dispatch: |this, job| {
                this.arch
                    .dispatch(Run::<K>(job, &this.weights, PhantomData))
            },
        }
    }

    pub fn run(&self, job: Job) {
        (self.dispatch)(self, job);
    }
}

struct Copies<K>(PhantomData<K>);

impl<K: Kernel> WithSimd for Copies<K> {
    type Output = usize;

    fn with_simd<S: Simd>(self, _: S) -> usize {
        Registers::<S, K>::COPIES
    }
}

struct Run<'a, K>(Job<'a>, &'a [Vector], PhantomData<K>);

impl<K: Kernel> WithSimd for Run<'_, K> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self(job, weights, kernel) = self;
        let (slots, parts) = (Registers::<S, K>::SLOTS, Registers::<S, K>::PARTS);
        let (along, width) = (K::DIMENSION - 1, slots * parts);
        let weights =
            &bytemuck::cast_slice(weights)[..K::WEIGHTS.len() * Registers::<S, K>::COPIES];
        let count = job.rows[0].len() / slots;

        // A strip goes on where the next one starts, which is one lane further.
        let mut rows: [[Shared<S>; 2]; 4] = [[&[]; 2]; 4];
        let outer = job.outer.chunks_exact_mut(OUTER_COLUMNS * slots);
        for (index, (row, outer)) in job.rows.into_iter().zip(outer).enumerate().take(1 << along) {
            let (before, after) = outer.split_at_mut(2 * slots);
            Vector::rotate::<{ LANES - 1 }>(&row[row.len() - 2 * slots..], before);
            Vector::rotate::<1>(row, after);
            rows[index] = [shared::<S>(row), shared::<S>(outer)];
        }
        let for_all_columns = job.delayed.map(shared::<S>);

        let mut columns = rows.map(|[_, outer]| [outer; 2]);
        for round in 0..count + EXTRA_COLUMNS {
            for ([here, behind], [row, outer]) in columns.iter_mut().zip(rows).take(1 << along) {
                *behind = &here[..width];
                *here = match round {
                    0 => &outer[width..][..width],
                    _ if round > count => &outer[2 * width..][..width],
                    _ => &row[(round - 1) * width..][..width],
                };
            }
            let mut delayed = for_all_columns;
            for (kept, delays) in delayed.iter_mut().zip(K::DELAYS).take(along) {
                *kept = &kept[round * delays * parts..][..delays * parts];
            }
            delayed[2] = &delayed[2][..K::DELAYS[along] * parts];
            let ahead = |all: Shared<S>, column: usize| {
                let start: *const Vector = all.as_ptr().cast();
                start.wrapping_add((round + FETCHED_COLUMNS) * column)
            };
            let upcoming = [
                ahead(rows[0][0], slots),
                ahead(rows[1][0], slots),
                ahead(for_all_columns[0], K::DELAYS[0]),
            ];
            for part in 0..parts {
                K::cell(&mut Registers {
                    simd,
                    part,
                    columns,
                    delayed,
                    upcoming,
                    weights,
                    kernel,
                });
            }
        }
    }
}

#[inline(always)]
fn shared<S: Simd>(vectors: &mut [Vector]) -> Shared<'_, S> {
    Cell::from_mut(bytemuck::cast_slice_mut(vectors)).as_slice_of_cells()
}

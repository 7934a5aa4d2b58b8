//! The dense products, which are most of a step.

use active_flux_grid::{MAX_COLUMNS, Vector, groups, prefetch};
use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, ZERO};
use super::plan::{Block, MAX_RESULTS, Product, Run};
use super::shape::{FIELDS, Shape};

/// Computes the shares of one row.
pub(super) struct Row<'a> {
    pub shape: Shape,
    pub columns: usize,
    /// Between the modes of two rows.
    pub row_length: usize,
    pub products: &'a [Product],
    pub is_ghost: [bool; 2],
    /// In each of three slabs, the modes from the row behind on.
    pub modes: [&'a [Vector]; 3],
    pub panel: &'a mut [Vector],
    pub shares: &'a mut [Vector],
    /// Unknowns that the next row of modes will need. The products leave time to fetch them.
    pub upcoming: &'a [Vector],
}

impl WithSimd for Row<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let blocks: usize = self
            .products
            .iter()
            .map(|product| product.blocks.len())
            .sum();
        let fetches = self
            .upcoming
            .len()
            .div_ceil(blocks * groups(self.columns).count());
        for group in groups(self.columns) {
            match group.len() {
                1 => self.group::<S, 1>(Lanes(simd), group.start, fetches),
                2 => self.group::<S, 2>(Lanes(simd), group.start, fetches),
                3 => self.group::<S, 3>(Lanes(simd), group.start, fetches),
                _ => self.group::<S, MAX_COLUMNS>(Lanes(simd), group.start, fetches),
            }
        }
    }
}

impl Row<'_> {
    #[inline(always)]
    fn group<S: Simd, const N: usize>(&mut self, lanes: Lanes<S>, column: usize, fetches: usize) {
        let (size, stride) = (FIELDS * self.shape.modes(), self.shape.shares());
        let mut group = Group::<S, N> {
            lanes,
            modes: self.modes.map(|modes| &modes[column * size..]),
            row_length: self.row_length,
            panel: self.panel.as_chunks_mut().0,
            shares: &mut self.shares[(column + 1) * stride..][..N * stride],
            stride,
        };
        for product in self.products {
            if (0..2).any(|axis| self.is_ghost[axis] && product.is_inside[axis]) {
                continue;
            }
            let mut unsummed = Some(&product.runs[..]);
            for block in &product.blocks {
                let fetched = self.upcoming.split_off(..fetches.min(self.upcoming.len()));
                fetched
                    .into_iter()
                    .flatten()
                    .for_each(|vector| prefetch(vector));
                let runs = unsummed.take();
                match block.targets.len() {
                    1 => group.multiply::<1>(block, runs),
                    2 => group.multiply::<2>(block, runs),
                    3 => group.multiply::<3>(block, runs),
                    4 => group.multiply::<4>(block, runs),
                    5 => group.multiply::<5>(block, runs),
                    _ => group.multiply::<MAX_RESULTS>(block, runs),
                }
            }
        }
    }
}

/// `N` columns, which share each pass over the weights.
struct Group<'a, S, const N: usize> {
    lanes: Lanes<S>,
    modes: [&'a [Vector]; 3],
    row_length: usize,
    panel: &'a mut [[Vector; N]],
    shares: &'a mut [Vector],
    /// Between the shares of two columns.
    stride: usize,
}

impl<S: Simd, const N: usize> Group<'_, S, N> {
    /// The first block of a product comes with the `runs` that fill the panel.
    ///
    /// If the registers hold the sums of all columns, its arithmetic hides the wait for the modes.
    /// Narrower ones take the columns in turn, and have no room for both jobs at once.
    #[inline(always)]
    fn multiply<const M: usize>(&mut self, block: &Block, runs: Option<&[Run]>) {
        if const { size_of::<S::f64s>() == size_of::<Vector>() } {
            let mut sums = Sums::<S, M, N>::new(self.lanes, 0);
            match runs {
                Some(runs) => self.fill(runs, &mut sums, &block.weights),
                None => sums.add_panel(&block.weights, self.panel),
            }
            self.store(block, &sums);
        } else {
            if let Some(runs) = runs {
                self.fill(runs, &mut Sums::<S, 0, N>::new(self.lanes, 0), &[]);
            }
            for first in 0..N {
                let mut sums = Sums::<S, M, 1>::new(self.lanes, first);
                sums.add_panel(&block.weights, self.panel);
                self.store(block, &sums);
            }
        }
    }

    /// Fills the panel, and adds each input to the sums as it appears.
    #[inline(always)]
    fn fill<const M: usize>(
        &mut self,
        runs: &[Run],
        sums: &mut Sums<S, M, N>,
        mut weights: &[f64],
    ) {
        let mut room = &mut *self.panel;
        for run in runs {
            let count = run.modes.len();
            let (inputs, own_weights);
            (inputs, room) = room.split_at_mut(count);
            (own_weights, weights) = weights.split_at(count * M);
            let cell = |index: usize| {
                let (slab, row, sign) = run.cells[index];
                let start = row * self.row_length + run.modes.start * N;
                (&self.modes[slab][start..].as_chunks().0[..count], sign)
            };
            match run.cells.len() {
                1 => add_cells([cell(0)], inputs, sums, own_weights),
                2 => add_cells([cell(0), cell(1)], inputs, sums, own_weights),
                _ => add_cells(
                    [cell(0), cell(1), cell(2), cell(3)],
                    inputs,
                    sums,
                    own_weights,
                ),
            }
        }
    }

    #[inline(always)]
    fn store<const M: usize, const WIDTH: usize>(
        &mut self,
        block: &Block,
        sums: &Sums<S, M, WIDTH>,
    ) {
        for result in 0..M {
            let target = block.targets[result];
            for column in 0..WIDTH {
                self.shares[(sums.first + column) * self.stride + target] =
                    sums.values[result][column];
            }
        }
    }
}

/// Four cells are added in pairs, so that mirror images cancel exactly along both outer axes.
#[inline(always)]
fn add_cells<S: Simd, const N: usize, const M: usize, const CELLS: usize>(
    cells: [(&[[Vector; N]], f64); CELLS],
    panel: &mut [[Vector; N]],
    sums: &mut Sums<S, M, N>,
    weights: &[f64],
) {
    for (index, inputs) in panel.iter_mut().enumerate() {
        let weights = weights[index * M..]
            .first_chunk()
            .expect("each input has weights");
        for (column, input) in inputs.iter_mut().enumerate() {
            let mode = |cell: usize| cells[cell].0[index][column];
            let mut total = mode(0);
            if CELLS > 1 {
                total = sums.lanes.add_scaled(total, cells[1].1, mode(1));
            }
            if CELLS > 2 {
                let pair = sums.lanes.add_scaled(mode(2), cells[1].1, mode(3));
                total = sums.lanes.add_scaled(total, cells[2].1, pair);
            }
            *input = total;
        }
        sums.add(weights, inputs);
    }
}

/// `M` results in `WIDTH` columns from the `first` on, which stay in registers.
struct Sums<S, const M: usize, const WIDTH: usize> {
    lanes: Lanes<S>,
    first: usize,
    values: [[Vector; WIDTH]; M],
}

impl<S: Simd, const M: usize, const WIDTH: usize> Sums<S, M, WIDTH> {
    #[inline(always)]
    fn new(lanes: Lanes<S>, first: usize) -> Self {
        Self {
            lanes,
            first,
            values: [[ZERO; WIDTH]; M],
        }
    }

    #[inline(always)]
    fn add_panel<const N: usize>(&mut self, weights: &[f64], panel: &[[Vector; N]]) {
        for (weights, inputs) in weights.as_chunks::<M>().0.iter().zip(panel) {
            self.add(weights, inputs);
        }
    }

    /// Adds one input of each column, with its weight in each result.
    #[inline(always)]
    fn add<const N: usize>(&mut self, weights: &[f64; M], inputs: &[Vector; N]) {
        for (result, &weight) in weights.iter().enumerate() {
            for column in 0..WIDTH {
                let (sum, input) = (
                    &mut self.values[result][column],
                    inputs[self.first + column],
                );
                *sum = self.lanes.add_scaled(*sum, weight, input);
            }
        }
    }
}

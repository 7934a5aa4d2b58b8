//! A step that is written for one cell, and the sweep that runs it on all.

use std::ops::Range;

use pulp::{Arch, Simd, WithSimd};

use crate::{
    Demands, Finish, LANES, Layout, MAX_COLUMNS, Number, Pool, Real, Slab, Sweep, Vector, groups,
};

/// The new values of a cell, from the old ones around it.
pub trait Kernel<T: Real>: Send + Sync {
    /// A slot that it does not write keeps its value. It needs `#[inline(always)]` to get the vector
    /// instructions.
    fn update<C: Cell<T>>(&self, cell: &mut C);
}

/// What a [`Kernel`] sees of the grid: one cell, or many that are treated alike.
pub trait Cell<T: Real> {
    /// What it computes with.
    type Number: Number<Real = T>;

    /// The old value in a slot of the cell that lies some cells further along each axis.
    fn read(&self, slot: usize, offset: [i32; 3]) -> Self::Number;

    /// Sets the new value in one of its own slots.
    fn write(&mut self, slot: usize, value: Self::Number);
}

/// Runs a kernel on a tile in place. It keeps a copy of the few old slabs that are within reach.
pub struct CellByCell<K, T = f64, const N: usize = LANES> {
    kernel: K,
    arch: Arch,
    copies: Pool<Vec<Vector<T, N>>>,
}

impl Demands {
    /// Those of a [`CellByCell`] whose kernel reads so many cells far.
    pub fn cell_by_cell(dimension: usize, lanes: usize, reach: usize, cost: u64) -> Self {
        Self {
            lanes,
            reach,
            steps: 1,
            largest_slab: [[4096, 1100, 400][dimension - 1], 64],
            extra_columns: 2 * reach,
            cost,
            workspace: if dimension > 1 { 2 * reach + 1 } else { 1 },
            has_costly_layers: false,
        }
    }
}

impl<K: Kernel<T>, T: Real, const N: usize> CellByCell<K, T, N> {
    /// With some instruction set.
    pub fn new(kernel: K, arch: Arch) -> Self {
        let copies = Pool::default();
        Self {
            kernel,
            arch,
            copies,
        }
    }
}

impl<K: Kernel<T>, T: Real, const N: usize> Sweep<T, N> for CellByCell<K, T, N> {
    fn run(
        &self,
        layout: &Layout,
        tile: usize,
        slabs: &mut [Slab<T, N>],
        steps: usize,
        finish: Finish<T, N>,
    ) {
        assert_eq!(steps, 1, "a sweep from cell to cell takes one step");
        self.copies.with(Vec::new, |copy| {
            let (kernel, slabs) = (&self.kernel, &mut *slabs);
            self.arch.dispatch(Run {
                kernel,
                layout,
                tile,
                slabs,
                copy,
                finish,
            });
        });
        // A kernel's sums need not be mirror-symmetric, so round-off would creep into these.
        layout.zero_odd_values(tile, &layout.tile_cells(tile), slabs);
    }
}

struct Run<'a, 'b, K, T, const N: usize> {
    kernel: &'a K,
    layout: &'a Layout,
    tile: usize,
    slabs: &'a mut [Slab<T, N>],
    /// A ring of slabs. In each row, the columns of one slot lie side by side, with more at both ends.
    copy: &'a mut Vec<Vector<T, N>>,
    finish: Finish<'b, T, N>,
}

impl<K: Kernel<T>, T: Real, const N: usize> WithSimd for Run<'_, '_, K, T, N> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let (kernel, layout, slabs, copy) = (self.kernel, self.layout, self.slabs, self.copy);
        let (dimension, unknowns) = (layout.domain.dimension(), layout.domain.unknowns());
        let reach = layout.tiling.depth();
        let slab_reach = if dimension > 1 { reach } else { 0 };
        let line = layout.columns + 2 * reach;
        let (ring, size) = (2 * slab_reach + 1, layout.rows * unknowns * line);
        copy.resize(ring * size, Vector::default());
        let strides = [[0, 0], [1, 0], [unknowns * line, 1]][dimension - 1].map(|it| it as isize);
        let mut starts = Vec::from_iter(-(reach as isize)..=reach as isize);

        let [own_slabs, own_rows] = computed(layout, self.tile);
        for front in own_slabs.start - slab_reach..own_slabs.end + slab_reach {
            let room = copy[front % ring * size..][..size].chunks_exact_mut(unknowns * line);
            for (row, room) in slabs[front].chunks_exact(layout.row_length()).zip(room) {
                copy_row(row, layout.columns, reach, room);
            }
            if front < own_slabs.start + slab_reach {
                continue;
            }
            let slab = front - slab_reach;
            if dimension > 1 {
                for (index, start) in (slab - reach..).zip(&mut starts) {
                    *start = (index % ring * size) as isize;
                }
            }
            for row in own_rows.clone() {
                for columns in groups(layout.columns) {
                    let first = row * layout.columns + columns.start;
                    let new = &mut slabs[slab][first * unknowns..][..columns.len() * unknowns];
                    let here = row * unknowns * line + reach + columns.start;
                    let old = Old {
                        vectors: copy,
                        here,
                        starts: &starts,
                        strides,
                        line,
                    };
                    match columns.len() {
                        2 => kernel.update(&mut Group::<T, N, 2> { old, new }),
                        3 => kernel.update(&mut Group::<T, N, 3> { old, new }),
                        _ => kernel.update(&mut Group::<T, N, MAX_COLUMNS> { old, new }),
                    }
                }
            }
            (self.finish)(0, slab, &mut slabs[slab]);
        }
    }
}

/// The slabs and the rows that have entries of a tile. The lowest face of an axis lies in a ghost.
fn computed(layout: &Layout, tile: usize) -> [Range<usize>; 2] {
    let own = layout.own_indices(tile);
    let entries = layout.entries_of(&layout.tile_cells(tile));
    [0, 1].map(|index| {
        let starts_on_face = |axis: usize| layout.domain.axes[axis].is_face(entries[axis].start);
        let has_lowest_face = layout.storage_axes()[index].is_some_and(starts_on_face);
        own[index].start - usize::from(has_lowest_face)..own[index].end
    })
}

/// Gives each slot a line of its own, with `reach` more columns at both ends.
#[inline(always)]
fn copy_row<T: Real, const N: usize>(
    row: &[Vector<T, N>],
    columns: usize,
    reach: usize,
    lines: &mut [Vector<T, N>],
) {
    let unknowns = row.len() / columns;
    for (slot, line) in lines.chunks_exact_mut(columns + 2 * reach).enumerate() {
        for column in 0..columns {
            line[reach + column] = row[column * unknowns + slot];
        }
        // A strip goes on where the next one starts, which is one lane further.
        for step in 0..reach {
            let (before, after) = (reach - 1 - step, reach + columns + step);
            line[before] = line[before + columns].rotated(N - 1);
            line[after] = line[after - columns].rotated(1);
        }
    }
}

/// The cells of a few columns.
struct Group<'a, T, const N: usize, const COLUMNS: usize> {
    old: Old<'a, Vector<T, N>>,
    new: &'a mut [Vector<T, N>],
}

/// Where their neighbours lie in the copy.
struct Old<'a, V> {
    vectors: &'a [V],
    /// The first slot of the first column, in a slab.
    here: usize,
    /// What each offset along the first axis adds to that. The offset 0 is in the middle.
    starts: &'a [isize],
    /// What a cell along each later axis adds, and what a slot does.
    strides: [isize; 2],
    line: usize,
}

impl<T: Real, const N: usize, const COLUMNS: usize> Cell<T> for Group<'_, T, N, COLUMNS> {
    type Number = Vector<Vector<T, N>, COLUMNS>;

    #[inline(always)]
    fn read(&self, slot: usize, [x, y, z]: [i32; 3]) -> Self::Number {
        let old = &self.old;
        let start = old.starts[(old.starts.len() / 2).wrapping_add_signed(x as isize)];
        let shift = start + y as isize * old.strides[0] + z as isize * old.strides[1];
        let first = (old.here + slot * old.line).wrapping_add_signed(shift);
        let columns = old.vectors[first..].first_chunk();
        Vector(*columns.expect("a kernel reads within its reach"))
    }

    #[inline(always)]
    fn write(&mut self, slot: usize, value: Self::Number) {
        let unknowns = self.new.len() / COLUMNS;
        for column in 0..COLUMNS {
            self.new[column * unknowns + slot] = value.0[column];
        }
    }
}

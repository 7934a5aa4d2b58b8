//! The paper's scheme: one or several steps of a tile, in place and in one pass over its memory.
//!
//! The steps follow each other through the slabs, one slab apart, so that each finds its input in
//! the cache. Each step leaves one layer of ghosts fewer that it could compute.

mod registers;
mod row;

use std::ops::Range;

use active_flux_generated::Kernel;
use active_flux_grid::{Demands, Finish, LANES, Layout, Pool, Slab, Sweep, Vector};

use crate::{Layers, Parameters};
use row::{EXTRA_COLUMNS, Job, OUTER_COLUMNS, RowKernel};

/// The steps that one sweep takes on a grid too large for the cache.
const DEEP_SWEEP: usize = 3;

/// The sweep of the paper's scheme.
pub struct Classic {
    kernel: RowKernel,
    workspaces: Pool<Workspace>,
}

/// What the cells leave for those ahead of them.
struct Workspace {
    /// For each step, what a slab leaves for the next.
    for_slab: Vec<Vec<Vector>>,
    for_row: Vec<Vector>,
    for_column: Vec<Vector>,
    outer: Vec<Vector>,
}

impl Sweep for Classic {
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish) {
        self.workspaces.with(
            || Workspace::new(layout, self.kernel.delays),
            |work| self.run_in(work, layout, tile, slabs, steps, finish),
        );
    }
}

impl Classic {
    /// What it asks of the tiles, with or without [`Layers`].
    pub fn demands(dimension: usize, has_layers: bool) -> Demands {
        let has_parts = has_layers && dimension > 1;
        // In 3D the arithmetic hides the memory, and layers act after every step.
        let is_deep = dimension < 3 && !has_layers;
        Demands {
            lanes: LANES,
            reach: if has_parts { Layers::REACH } else { 1 },
            steps: if is_deep { DEEP_SWEEP } else { 1 },
            largest_slab: [[4096, 1100, 400][dimension - 1], 64],
            extra_columns: EXTRA_COLUMNS,
            cost: 1,
            // What a slab leaves for the next one is smaller than two slabs.
            workspace: if has_layers { 4 } else { 2 },
            has_costly_layers: false,
        }
    }

    /// From the generated kernel of a dimension.
    pub fn new<K: Kernel>(step: Parameters) -> Self {
        Self {
            kernel: RowKernel::new::<K>(step.arch, step.courant, step.impedance),
            workspaces: Pool::default(),
        }
    }

    fn run_in(
        &self,
        work: &mut Workspace,
        layout: &Layout,
        tile: usize,
        slabs: &mut [Slab],
        steps: usize,
        finish: Finish,
    ) {
        let [own_slabs, own_rows, _] = layout.own_indices(tile);
        let [slab_reach, row_reach, _] = layout.storage_axes().map(|a| usize::from(a.is_some()));
        // A step visits one more cell at each end than it completes.
        let visited = |own: &Range<usize>, reach: usize, step: usize| {
            let margin = reach * (steps - step);
            own.start - margin..own.end + margin
        };
        for front in visited(&own_slabs, slab_reach, 0) {
            for step in 0..steps {
                let index = front.wrapping_sub(step * slab_reach);
                if !visited(&own_slabs, slab_reach, step).contains(&index) {
                    continue;
                }
                let (earlier, later) = slabs.split_at_mut(index);
                let behind = earlier.last_mut().map_or(&mut [][..], |slab| slab);
                for row in visited(&own_rows, row_reach, step) {
                    let [here, row_behind] = row_and_previous(&mut later[0], row, layout);
                    let [slab_behind, both_behind] = row_and_previous(behind, row, layout);
                    let [for_slab, _] = row_and_previous(&mut work.for_slab[step], row, layout);
                    self.kernel.run(Job {
                        rows: [here, slab_behind, row_behind, both_behind],
                        delayed: [for_slab, &mut work.for_row, &mut work.for_column],
                        outer: &mut work.outer,
                    });
                }
                if index >= visited(&own_slabs, slab_reach, step + 1).start {
                    finish(step, index - slab_reach, &mut slabs[index - slab_reach]);
                }
            }
        }
    }
}

fn row_and_previous<'a>(
    slab: &'a mut [Vector],
    row: usize,
    layout: &Layout,
) -> [&'a mut [Vector]; 2] {
    let length = slab.len() / layout.rows;
    let (earlier, later) = slab.split_at_mut(row * length);
    let previous = &mut earlier[row.saturating_sub(1) * length..];
    [&mut later[..length], previous]
}

impl Workspace {
    fn new(layout: &Layout, delays: [usize; 3]) -> Self {
        let delay = |axis: Option<usize>| axis.map_or(0, |axis| delays[axis]);
        let [slab, row, column] = layout.storage_axes().map(delay);
        let zeros = |count: usize| vec![Vector::default(); count];
        let columns = layout.columns + EXTRA_COLUMNS;
        Self {
            for_slab: vec![zeros(layout.rows * columns * slab); layout.tiling.steps],
            for_row: zeros(columns * row),
            for_column: zeros(column),
            outer: zeros(4 * OUTER_COLUMNS * layout.domain.unknowns()),
        }
    }
}

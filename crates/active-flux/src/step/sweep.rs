//! Taking a tile through one or several steps, in place and in one pass over its memory.
//!
//! The steps follow each other through the slabs, one slab apart, so that each finds its input in
//! the cache. Each step leaves one layer of ghosts fewer that it could compute. A new slab is
//! written into a spare one, which then changes places with the old.

use std::mem::swap;
use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use active_flux_generated::{
    Averages1d, Averages2d, Averages3d, Buffer, Points1d, Points2d, Points3d, Row,
};
use pulp::Arch;

use super::Physics;
use super::row::{RowKernel, Scratch};
use crate::Grid;
use crate::storage::{Layout, Slab, Vector};

pub(super) struct Sweep {
    arch: Arch,
    points: RowKernel,
    averages: RowKernel,
    /// One for each thread that has been at work at the same time.
    idle: Mutex<Vec<Workspace>>,
}

struct Workspace {
    levels: Vec<Level>,
    new: Slab,
    means: Slab,
    scratch: Box<Scratch>,
}

/// What one of the steps remembers of the slab before its current one.
struct Level {
    old: Slab,
    means: Slab,
}

impl Sweep {
    pub fn new(physics: &Physics, grid: &Grid, dt: f64) -> Self {
        let courant = grid.courant_numbers(&physics.medium, dt);
        let impedance = physics.medium.impedance();
        let [points, averages] = match grid.dimension() {
            1 => [
                RowKernel::new::<Points1d, 4, 2>,
                RowKernel::new::<Averages1d, 4, 1>,
            ],
            2 => [
                RowKernel::new::<Points2d, 12, 2>,
                RowKernel::new::<Averages2d, 12, 1>,
            ],
            _ => [
                RowKernel::new::<Points3d, 32, 1>,
                RowKernel::new::<Averages3d, 32, 1>,
            ],
        }
        .map(|new| new(courant, impedance));
        Self {
            arch: physics.arch,
            points,
            averages,
            idle: Mutex::default(),
        }
    }

    pub fn arch(&self) -> Arch {
        self.arch
    }

    /// Takes the steps, and hands each slab to `finish` with its index as soon as it is final.
    pub fn run(
        &self,
        layout: &Layout,
        tile: usize,
        slabs: &mut [Slab],
        steps: usize,
        finish: &mut dyn FnMut(usize, &mut Slab),
    ) {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let workspace = idle().pop();
        let mut work = workspace.unwrap_or_else(|| Workspace::new(layout));

        let [own_slabs, own_rows, _] = layout.own_indices(tile);
        let [slab_reach, row_reach, _] = layout.storage_axes().map(|a| usize::from(a.is_some()));
        let span = |own: &Range<usize>, reach: usize, step: usize| {
            let margin = reach * (steps - 1 - step);
            Span {
                points: own.start - margin - reach..own.end + margin,
                first_average: own.start - margin,
            }
        };
        for front in span(&own_slabs, slab_reach, 0).points {
            for step in 0..steps {
                let span_of_slabs = span(&own_slabs, slab_reach, step);
                let index = front.wrapping_sub(step * slab_reach);
                if !span_of_slabs.points.contains(&index) {
                    continue;
                }
                if slab_reach > 0 && index == span_of_slabs.points.start {
                    swap(&mut work.levels[step].old, &mut slabs[index - 1]);
                }
                let old = [&slabs[index], &slabs[index + slab_reach]];
                let with_averages = index >= span_of_slabs.first_average;
                let rows = span(&own_rows, row_reach, step);
                self.compute_slab(layout, old, &mut work, step, rows, with_averages);

                let level = &mut work.levels[step];
                swap(&mut work.new, &mut slabs[index]);
                swap(&mut work.new, &mut level.old);
                swap(&mut work.means, &mut level.means);
                if step + 1 == steps {
                    finish(index, &mut slabs[index]);
                }
            }
        }
        idle().push(work);
    }

    /// Computes `work.new` and `work.means` from an old slab and its two neighbours.
    fn compute_slab(
        &self,
        layout: &Layout,
        [current, next]: [&Slab; 2],
        work: &mut Workspace,
        step: usize,
        rows: Span,
        with_averages: bool,
    ) {
        let (level, length) = (&work.levels[step], layout.row_length());
        let old = [&level.old, current, next];
        for row in rows.points {
            let span = |shift: isize| {
                let start = row.wrapping_add_signed(shift) * length;
                start..start + length
            };
            let read_old = |Row { offset, .. }: Row| -> &[Vector] {
                &old[(offset[0] + 1) as usize][span(offset[1])]
            };
            let new = &mut work.new[span(0)];
            let means = &mut work.means[span(0)];
            self.points
                .run(self.arch, read_old, new, means, &mut work.scratch);

            if with_averages && row >= rows.first_average {
                let means = [&level.means, &work.means];
                let read = |row: Row| match row.buffer {
                    Buffer::Means => &means[(row.offset[0] + 1) as usize][span(row.offset[1])],
                    _ => read_old(row),
                };
                self.averages
                    .run(self.arch, read, new, &mut [], &mut work.scratch);
            }
        }
    }
}

/// The slabs or the rows that one step computes. The first is needed only for its upper face.
struct Span {
    points: Range<usize>,
    first_average: usize,
}

impl Workspace {
    fn new(layout: &Layout) -> Self {
        let level = |_| Level {
            old: layout.empty_slab(),
            means: layout.empty_slab(),
        };
        Self {
            levels: (0..layout.tiling.depth).map(level).collect(),
            new: layout.empty_slab(),
            means: layout.empty_slab(),
            scratch: Scratch::new(),
        }
    }
}

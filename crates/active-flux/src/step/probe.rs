//! The values at a few positions after some share of a step, which is taken only there.
//!
//! The cells around each position are copied into one lane of a short row, a *window*. The kernel
//! steps that row like any other, so the values are those that a shorter step of the grid would give.

use std::ops::Range;

use rayon::prelude::*;

use super::Kernel;
use super::forcing::Emission;
use super::sweep::Sweep;
use crate::state::Closure;
use crate::storage::{LANES, Layout, Place, Slab};
use crate::{Error, Grid, State, Values};

/// A window's own cell, its two neighbours, and the cell that has the lower one's lower face.
const CELLS: usize = 4;

/// A position's number, its tile, its cell and its place there.
type Position = (usize, usize, [i64; 3], [f64; 3]);

/// For each of some shorter steps, the values at all positions.
pub(crate) fn values_ahead(
    state: &State,
    steps: &[(Kernel, Emission)],
    positions: &[[f64; 3]],
) -> Result<Vec<Vec<Values>>, Error> {
    let grid = state.grid();
    let mut own = Vec::new();
    for (number, &position) in positions.iter().enumerate() {
        let (cell, place) = grid.locate(position)?;
        own.extend(
            state
                .layout
                .tile_of(cell)
                .map(|tile| (number, tile, cell, place)),
        );
    }
    let windows = Windows::new(grid)?;
    let sweeps = steps
        .iter()
        .map(|(kernel, _)| kernel.uniform(&windows.layout));
    let sweeps: Vec<_> = sweeps.collect();
    let empty = || [(); 2].map(|()| windows.empty());
    let batches = own
        .par_chunks(LANES)
        .with_min_len(4)
        .map_init(empty, |[old, new], batch| {
            windows.fill(old, state, batch);
            let step = |(sweep, (_, emission)): (&dyn Sweep, &(Kernel, Emission))| {
                new.clone_from(old);
                sweep.run(&windows.layout, 0, new, 1, &mut |_, _, _| {});
                let value = |(lane, &(_, tile, cell, place)): (usize, &Position)| {
                    let mut closure = Closure::read(&windows.layout, 0, new, windows.cell(lane));
                    emission.add_to_cell(tile, cell, &mut closure);
                    closure.values_at(place).0
                };
                batch.iter().enumerate().map(value).collect()
            };
            sweeps
                .iter()
                .map(Box::as_ref)
                .zip(steps)
                .map(step)
                .collect()
        });
    let batches: Vec<Vec<Vec<_>>> = batches.collect();
    let row = |step: usize| {
        let mut row = vec![[0.0; 4]; positions.len()];
        for (position, values) in own
            .iter()
            .zip(batches.iter().flat_map(|batch| &batch[step]))
        {
            row[position.0] = *values;
        }
        grid.neighbours().sum(row.as_flattened_mut());
        row.into_iter().map(Values).collect()
    };
    Ok((0..steps.len()).map(row).collect())
}

/// One row of cells. With its ghosts it has a window in each lane.
struct Windows {
    layout: Layout,
    places: Vec<Vec<Place>>,
}

impl Windows {
    fn new(grid: &Grid) -> Result<Self, Error> {
        let dimension = grid.dimension();
        let mut cells = vec![1; dimension];
        cells[dimension - 1] += CELLS * (LANES - 1);
        let row = Grid::new(cells, vec![0.0; dimension], vec![1.0; dimension])?;
        let mut windows = Self {
            layout: Layout::new(&row.with_scheme(grid.scheme())?),
            places: Vec::new(),
        };
        for lane in 0..LANES {
            let places = windows.layout.places(0, around(grid, windows.cell(lane)));
            windows.places.push(Place::product(&places).collect());
        }
        Ok(windows)
    }

    fn cell(&self, lane: usize) -> [i64; 3] {
        let mut cell = [0; 3];
        cell[self.layout.grid.dimension() - 1] = (CELLS * lane) as i64;
        cell
    }

    fn empty(&self) -> Vec<Slab> {
        vec![self.layout.empty_slab(); self.layout.stored_slabs(0)]
    }

    fn fill(&self, slabs: &mut [Slab], state: &State, batch: &[Position]) {
        let grid = state.grid();
        for (&(_, tile, cell, _), places) in batch.iter().zip(&self.places) {
            let originals = &state.storage.tiles[tile].slabs[..];
            let sources = state.layout.places(tile, around(grid, cell));
            Place::product(&sources)
                .enumerate()
                .for_each(|(index, from)| {
                    for variable in 0..=grid.dimension() {
                        slabs[places[index].variable(variable)] =
                            originals[from.variable(variable)];
                    }
                });
        }
    }
}

/// The entries that a step of a closed cell reads.
fn around(grid: &Grid, cell: [i64; 3]) -> [Range<i64>; 3] {
    grid.per_axis(1..2, |axis| {
        let cell = cell[axis.index];
        axis.per_cell * (cell - 1)..axis.per_cell * (cell + 2) + 1
    })
}

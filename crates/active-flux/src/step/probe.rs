//! The values at a few positions after some fraction of a step, which is taken only there.
//!
//! They are those that a shorter step of the grid would give. A moment scheme has them in closed form.
//! For the paper's scheme, the cells around each position are copied into one lane of a short row, a
//! *window*, and the kernel steps that row like any other.

use std::array;
use std::sync::Arc;

use active_flux_element::Element;
use active_flux_grid::{LANES, Layout, Place, Slab};
use active_flux_kernels::{ClosedForm, ClosedFormWorkspace, Parameters};
use itertools::Itertools;
use rayon::prelude::*;

use super::forcing::Forcing;
use super::sweeps::on_equal_cells;
use crate::state::closure::Closure;
use crate::{Error, Grid, State, Values};

/// A window's own cell, its two neighbours, and the cell that has the lower one's lower face.
const CELLS: usize = 4;

/// The positions that a thread takes at a time.
const BATCH: usize = 8;

/// A position's number, its tile, its cell and its place there.
type Position = (usize, usize, [i64; 3], [f64; 3]);

pub(crate) struct Probe {
    /// Those of a whole step.
    step: Parameters,
    closed_form: Option<ClosedForm>,
}

impl Probe {
    pub fn new(grid: &Grid, step: Parameters) -> Self {
        let has_moments = grid.element() != Element::Classic;
        Self {
            step,
            closed_form: has_moments.then(|| ClosedForm::new(&grid.domain, step)),
        }
    }

    /// For each of some shorter steps from the time `start`, the values at all positions.
    pub fn values(
        &self,
        (state, forcing): (&State, &Forcing),
        start: f64,
        lengths: &[f64],
        positions: &[[f64; 3]],
    ) -> Result<Vec<Vec<Values>>, Error> {
        let grid = state.grid();
        let mut own = Vec::new();
        for (number, &position) in positions.iter().enumerate() {
            let (cell, place) = grid.locate(position)?;
            let tile = state.layout.tile_of(cell);
            own.extend(tile.map(|tile| (number, tile, cell, place)));
        }
        let emission = |&length: &f64| forcing.emission(start, length);
        let emissions: Vec<_> = lengths.iter().map(emission).try_collect()?;
        let fractions = Vec::from_iter(lengths.iter().map(|length| length / self.step.dt));
        let mut found = match &self.closed_form {
            Some(closed_form) => in_closed_form(closed_form, state, &fractions, &own),
            None => self.in_windows(state, &fractions, &own)?,
        };
        let add_sources = |(values, &(_, tile, cell, place)): (&mut Vec<[f64; 4]>, &Position)| {
            if !forcing.reaches(tile, cell) {
                return;
            }
            for (values, emission) in values.iter_mut().zip(&emissions) {
                let mut closure = Closure::zeros(grid);
                emission.add_to_cell(tile, cell, &mut closure);
                let emitted = closure.values_at(place).0;
                *values = array::from_fn(|variable| values[variable] + emitted[variable]);
            }
        };
        let pairs = found.par_iter_mut().zip(&own);
        pairs.with_min_len(4 * LANES).for_each(add_sources);
        let row = |step: usize| {
            let mut row = vec![[0.0; 4]; positions.len()];
            for (position, values) in own.iter().zip(&found) {
                // Adding 0 makes one process lose the sign of a zero, as several do.
                row[position.0] = values[step].map(|value| value + 0.0);
            }
            grid.neighbours().sum(row.as_flattened_mut());
            row.into_iter().map(Values).collect()
        };
        Ok((0..lengths.len()).map(row).collect())
    }

    /// For each position, the values after each fraction of the step, without the sources.
    fn in_windows(
        &self,
        state: &State,
        fractions: &[f64],
        positions: &[Position],
    ) -> Result<Vec<Vec<[f64; 4]>>, Error> {
        let grid = state.grid();
        let windows = Windows::new(grid)?;
        let sweep = |&part: &f64| on_equal_cells(grid, &windows.layout, self.step.shortened(part));
        let sweeps: Vec<_> = fractions.iter().map(sweep).collect();
        let empty = || [(); 2].map(|()| windows.empty());
        let batches = positions.par_chunks(LANES).with_min_len(4);
        let batches = batches.map_init(empty, |[old, new], batch| {
            windows.fill(old, state, batch);
            let mut found = vec![Vec::new(); batch.len()];
            for sweep in &sweeps {
                new.clone_from(old);
                sweep.run(&windows.layout, 0, new, 1, &mut |_, _, _| {});
                for (lane, &(.., place)) in batch.iter().enumerate() {
                    let closure = Closure::read(grid, new, &windows.cells[lane]);
                    found[lane].push(closure.values_at(place).0);
                }
            }
            found
        });
        Ok(batches.flatten_iter().collect())
    }
}

/// The same for a moment scheme.
fn in_closed_form(
    closed_form: &ClosedForm,
    state: &State,
    fractions: &[f64],
    positions: &[Position],
) -> Vec<Vec<[f64; 4]>> {
    // Few positions do not pay for waking a thread.
    let is_few = positions.len() < 2 * BATCH;
    let least = if is_few { fractions.len() } else { 1 };
    let fractions = fractions.par_iter().with_min_len(least);
    let operators: Vec<_> = fractions.map(|&it| closed_form.operators(it)).collect();
    let (layout, tiles) = (&state.layout, &state.storage.tiles);
    let values = |work: &mut ClosedFormWorkspace, &(_, tile, cell, place): &Position| {
        let places = layout.places(tile, layout.domain.around(cell, 1));
        closed_form.values((&tiles[tile][0], &places), place, &operators, work)
    };
    let positions = positions.par_iter().with_min_len(BATCH).with_max_len(BATCH);
    positions.map_init(Default::default, values).collect()
}

/// One row of cells. With its ghosts it has a window in each lane.
struct Windows {
    layout: Arc<Layout>,
    /// For each lane, the places of its window, and those of the closed cell in its middle.
    places: Vec<Vec<Place>>,
    cells: Vec<[Vec<Place>; 3]>,
}

impl Windows {
    fn new(grid: &Grid) -> Result<Self, Error> {
        let dimension = grid.dimension();
        let mut cells = vec![1; dimension];
        cells[dimension - 1] += CELLS * (LANES - 1);
        let layout = Grid::new(cells, vec![0.0; dimension], vec![1.0; dimension])?.layout();
        let window = |lane: usize| {
            let mut cell = [0; 3];
            cell[dimension - 1] = (CELLS * lane) as i64;
            let all = Place::product(&layout.places(0, grid.domain.around(cell, 1))).collect();
            (all, layout.places(0, grid.domain.around(cell, 0)))
        };
        let (places, cells) = (0..LANES).map(window).unzip();
        Ok(Self {
            layout,
            places,
            cells,
        })
    }

    fn empty(&self) -> Vec<Slab> {
        vec![self.layout.empty_slab(); self.layout.stored_slabs(0)]
    }

    fn fill(&self, slabs: &mut [Slab], state: &State, batch: &[Position]) {
        let grid = state.grid();
        for (&(_, tile, cell, _), places) in batch.iter().zip(&self.places) {
            let originals = &state.storage.tiles[tile][0][..];
            let sources = state.layout.places(tile, grid.domain.around(cell, 1));
            Place::product(&sources).enumerate().for_each(|(at, from)| {
                for variable in 0..=grid.dimension() {
                    slabs[places[at].variable(variable)] = originals[from.variable(variable)];
                }
            });
        }
    }
}

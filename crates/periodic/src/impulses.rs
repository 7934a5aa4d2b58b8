//! The weights of one of the solver's own schemes, from its answers to impulses.

use active_flux::{Error, Grid, Scheme, Solver, State};

use crate::convolution::{Convolution, Tap};
use crate::shape::Shape;

/// The cells along an axis that read an unknown: its own, one behind and two ahead.
const WIDTH: usize = 4;
/// The impulses that share a grid, and so the time to compute its weights.
const BATCH: usize = 25;

/// A − I at the given Courant numbers, on the unknowns in the order of their slots.
pub(crate) fn increment(scheme: Scheme, courant: &[f64]) -> Result<Convolution, Error> {
    let around = Shape::of(&vec![WIDTH; courant.len()]);
    let mut cells = vec![WIDTH; courant.len()];
    cells[0] *= BATCH;
    let lengths = Vec::from_iter(
        cells
            .iter()
            .zip(courant)
            .map(|(&n, nu)| n as f64 / nu.max(1e-100)),
    );
    let grid = Grid::new(&cells, vec![0.0; cells.len()], lengths)?.with_scheme(scheme)?;
    let (all, count) = (
        Vec::from_iter(cells.iter().map(|&n| 0..n)),
        grid.stored_values_per_cell(),
    );

    let mut rows = vec![Vec::new(); count];
    for first in (0..count).step_by(BATCH) {
        let sources = first..count.min(first + BATCH);
        let mut old = vec![0.0; BATCH * around.len() * count];
        for (source, part) in sources.clone().zip(old.chunks_mut(around.len() * count)) {
            part[around.wrapped(|_| 1) * count + source] = 1.0;
        }
        let mut state = State::zeros(&grid)?;
        state.edit(|editor| editor.set_stored(&all, &old))?;
        let mut solver = Solver::builder(state).time_step(1.0).build()?;
        solver.advance(1)?;
        let new = solver.state().stored_in(&all)?;
        for (index, (new, old)) in new
            .iter()
            .zip(&old)
            .enumerate()
            .filter(|(_, (a, b))| a != b)
        {
            let (cell, source) = (index / count, first + index / count / around.len());
            let cell = around.index(cell % around.len());
            let shift = [0, 1, 2].map(|axis| i32::from(axis < cells.len()) - cell[axis] as i32);
            rows[index % count].push(Tap {
                bulk: new.abs() + old,
                ..Tap::new(source, shift, new - old)
            });
        }
    }
    Ok(Convolution { rows })
}

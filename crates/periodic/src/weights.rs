//! The weights of a grid's scheme, at any Courant numbers.

use std::iter::zip;
use std::sync::Arc;

use active_flux::{Error, Grid, Scheme, Solver, State};
use active_flux_dense::{Complex, Matrix};
use active_flux_kernels::{Convolution, Table, Tap};

use crate::shape::Shape;

/// The cells along an axis that read an unknown: its own, one behind and two ahead.
const WIDTH: usize = 4;
/// The impulses that share a grid, and so the time to compute its weights.
const BATCH: usize = 25;

pub(crate) enum Weights {
    Table(Arc<Table>),
    /// A moment scheme has too many terms for a table.
    Moments(Scheme),
}

impl Weights {
    pub fn of(grid: &Grid) -> Self {
        match grid.table() {
            Some(table) => Self::Table(Arc::clone(table)),
            None if grid.scheme() != Scheme::default() => Self::Moments(grid.scheme()),
            None => Self::Table(Table::active_flux(grid.dimension()).into()),
        }
    }

    /// A − I on a grid at the given Courant numbers, in a medium whose impedance is 1.
    pub fn increment(&self, grid: &Grid, courant: [f64; 3]) -> Result<Convolution, Error> {
        match self {
            Self::Table(table) => Ok(table.increment(courant)),
            Self::Moments(scheme) => from_impulses(*scheme, &courant[..grid.dimension()]),
        }
    }
}

/// The eigenvalues of a step in 1D, at some wave numbers in radians per cell.
///
/// # Errors
///
/// If the solver does not take the Courant number.
pub fn gains(
    scheme: Scheme,
    courant: f64,
    wave_numbers: &[f64],
) -> Result<Vec<Vec<Complex>>, Error> {
    let line = Grid::new([1], [0.0], [1.0])?.with_scheme(scheme)?;
    let Convolution(rows) = Weights::of(&line).increment(&line, [courant, 0.0, 0.0])?;
    let gains = |wave_number: &f64| {
        let mut step = Matrix::from_fn(rows.len(), rows.len(), |i, j| f64::from(i == j).into());
        for (target, taps) in &rows {
            for tap in taps {
                step[(*target, tap.source)] +=
                    Complex::from_polar(tap.weight, wave_number * f64::from(tap.shift[0]));
            }
        }
        step.eigenvalues().unwrap_or_default()
    };
    Ok(wave_numbers.iter().map(gains).collect())
}

/// Asks the solver for its answers to impulses.
pub(crate) fn from_impulses(scheme: Scheme, courant: &[f64]) -> Result<Convolution, Error> {
    let around = Shape::of(&vec![WIDTH; courant.len()]);
    let mut cells = vec![WIDTH; courant.len()];
    cells[0] *= BATCH;
    let lengths = zip(&cells, courant).map(|(&n, nu)| n as f64 / nu.max(1e-100));
    let lengths = Vec::from_iter(lengths);
    let grid = Grid::new(&cells, vec![0.0; cells.len()], lengths)?.with_scheme(scheme)?;
    let all = Vec::from_iter(cells.iter().map(|&n| 0..n));
    let count = grid.stored_values_per_cell();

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
        for (index, (new, old)) in zip(&new, &old).enumerate().filter(|(_, (a, b))| a != b) {
            let (cell, source) = (index / count, first + index / count / around.len());
            let cell = around.index(cell % around.len());
            let shift = [0, 1, 2].map(|axis| i32::from(axis < cells.len()) - cell[axis] as i32);
            rows[index % count].push(Tap {
                bulk: new.abs() + old,
                ..Tap::new(source, shift, new - old)
            });
        }
    }
    Ok(Convolution(rows.into_iter().enumerate().collect()))
}

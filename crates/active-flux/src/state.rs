//! The unknowns of a whole grid at one time.

mod block;
mod edit;
mod read;
mod sample;

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

pub use block::Block;
pub use edit::Editor;

use crate::storage::{Layout, Points, Storage};
use crate::{Error, Grid, Values};

/// The averages of all cells of a grid, and the point values on their boundaries.
///
/// ```
/// use active_flux::{Grid, State, Values, Variable};
///
/// let grid = Grid::new([2], [0.0], [6.0])?;
/// let state = State::sample(&grid, |[x, _, _]| Values::pressure(x * (6.0 - x)))?;
/// assert_eq!(state.averages(Variable::Pressure), [6.0, 6.0]);
/// assert_eq!(state.points(Variable::Pressure), [0.0, 6.75, 9.0, 6.75, 0.0]);
/// # Ok::<(), active_flux::Error>(())
/// ```
pub struct State {
    pub(crate) layout: Arc<Layout>,
    pub(crate) storage: Storage,
}

impl State {
    /// A fluid at rest.
    pub fn zeros(grid: &Grid) -> Result<Self, Error> {
        Self::zeros_in(Arc::new(Layout::new(grid)))
    }

    /// Takes the point values from a function of the position, and the averages from Simpson's rule.
    ///
    /// On a periodic axis the values at the upper side also stand for those at the lower. A value
    /// that a wall or a free surface fixes is 0, and so are the absorbing layers.
    pub fn sample(grid: &Grid, values: impl Fn([f64; 3]) -> Values + Sync) -> Result<Self, Error> {
        Self::sample_batched(grid, |positions, results| {
            for (result, &position) in results.iter_mut().zip(positions) {
                *result = values(position);
            }
        })
    }

    /// The same as [`sample`](Self::sample), for a function that fills in many values at once.
    pub fn sample_batched(
        grid: &Grid,
        values: impl Fn(&[[f64; 3]], &mut [Values]) + Sync,
    ) -> Result<Self, Error> {
        sample::sample(Arc::new(Layout::new(grid)), &values)
    }

    /// A copy, if there is room for one.
    pub fn try_clone(&self) -> Result<Self, Error> {
        Storage::check_room(&self.layout)?;
        Ok(Self {
            layout: Arc::clone(&self.layout),
            storage: self.storage.clone(),
        })
    }

    /// The grid of this state.
    pub fn grid(&self) -> &Grid {
        &self.layout.grid
    }

    pub(crate) fn zeros_in(layout: Arc<Layout>) -> Result<Self, Error> {
        let storage = Storage::zeros(&layout)?;
        Ok(Self { layout, storage })
    }

    pub(crate) fn sample_in(layout: Arc<Layout>, values: sample::Sampler) -> Result<Self, Error> {
        sample::sample(layout, values)
    }
}

impl fmt::Debug for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut state = f.debug_struct("State");
        state.field("grid", self.grid()).finish_non_exhaustive()
    }
}

/// Checks that the box which a caller gave lies in a box that is `allowed`.
fn checked_box(
    name: &'static str,
    given: &[Range<usize>],
    allowed: &[Range<usize>],
) -> Result<[Range<i64>; 3], Error> {
    let inside = |(given, allowed): (&Range<usize>, &Range<usize>)| {
        allowed.start <= given.start && given.start <= given.end && given.end <= allowed.end
    };
    if given.len() != allowed.len() || !given.iter().zip(allowed).all(inside) {
        let problem = format!("{given:?} does not lie in {allowed:?}");
        return Err(Error::invalid(name, problem));
    }
    let signed = |range: &Range<usize>| range.start as i64..range.end as i64;
    Ok([0, 1, 2].map(|axis| given.get(axis).map_or(0..1, signed)))
}

fn all_cells(grid: &Grid) -> Vec<Range<usize>> {
    grid.cells().iter().map(|&cells| 0..cells).collect()
}

fn all_points(grid: &Grid) -> Vec<Range<usize>> {
    grid.cells().iter().map(|&cells| 0..2 * cells + 1).collect()
}

fn points_in_box(grid: &Grid, points: &[Range<i64>; 3]) -> [Points; 3] {
    grid.per_axis(Points::ABSENT, |axis| {
        Points::all(points[axis.index].clone())
    })
}

pub(crate) fn count(points: &[Points; 3]) -> usize {
    points.iter().map(|points| points.count).product()
}

/// The points of each lattice in a box of [stored cells](Grid::stored_cells), the last axis's
/// faces running fastest. This order is part of the checkpoint format.
fn stored_lattices(grid: &Grid, cells: &[Range<usize>]) -> Result<Vec<[Points; 3]>, Error> {
    let allowed: Vec<_> = grid.stored_cells().into_iter().map(|n| 0..n).collect();
    let cells = checked_box("cells", cells, &allowed)?;
    let lattice = |lattice: i64| {
        grid.per_axis(Points::ABSENT, |axis| {
            let first_cell = axis.computed_cells().start - i64::from(!axis.is_periodic());
            let face = lattice >> (grid.dimension() - 1 - axis.index) & 1;
            Points::centres(cells[axis.index].clone()).shifted(2 * first_cell + face)
        })
    };
    Ok((0..1 << grid.dimension()).map(lattice).collect())
}

/// The `3^D` points of a closed cell, in half cells from its centre.
pub(crate) fn cell_points(dimension: usize) -> impl Iterator<Item = [i64; 3]> {
    (0..3_i64.pow(dimension as u32)).map(move |code| {
        let digit = |axis: usize| code / 3_i64.pow((dimension - 1 - axis) as u32) % 3 - 1;
        [0, 1, 2].map(|axis| if axis < dimension { digit(axis) } else { 0 })
    })
}

//! The unknowns of a whole grid at one time.

pub(crate) mod block;
pub(crate) mod closure;
pub(crate) mod edit;
mod read;
mod reconstruction;
pub(crate) mod sample;

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use active_flux_grid::{Axis, Entries, Layout, Storage, Tiling};

use crate::{Error, Grid};

/// The unknowns of all cells of a grid: in the paper's scheme, their averages and the point values on
/// their boundaries.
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
    grid: Grid,
    pub(crate) layout: Arc<Layout>,
    pub(crate) storage: Storage,
}

impl State {
    /// A fluid at rest.
    pub fn zeros(grid: &Grid) -> Result<Self, Error> {
        Self::zeros_in(grid, grid.layout())
    }

    /// A copy, if there is room for one.
    pub fn try_clone(&self) -> Result<Self, Error> {
        let storage = self.storage.try_clone(&self.layout);
        Ok(Self {
            grid: self.grid.clone(),
            layout: Arc::clone(&self.layout),
            storage: storage.map_err(|bytes| Error::OutOfMemory { bytes })?,
        })
    }

    /// The grid of this state.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    pub(crate) fn zeros_in(grid: &Grid, layout: Arc<Layout>) -> Result<Self, Error> {
        Ok(Self {
            grid: grid.clone(),
            storage: Storage::zeros(&layout).map_err(|bytes| Error::OutOfMemory { bytes })?,
            layout,
        })
    }
}

impl Grid {
    /// The memory that this process needs to hold a state and to step it.
    pub fn bytes_needed(&self) -> u64 {
        let tiling = Tiling::new(&self.domain, self.demands(), rayon::current_num_threads());
        <Storage>::bytes(&self.domain, &tiling)
    }

    /// The same with the ghosts that are on their way between tiles, which a copy takes too.
    pub fn bytes_of_state(&self) -> f64 {
        let tiles = self.bytes_needed() as f64;
        tiles + <Storage>::bytes_of_messages(&self.domain, tiles)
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

/// The points or the entries in and on some cells, with so many to a cell.
fn closed(cells: Vec<Range<usize>>, per_cell: usize) -> Vec<Range<usize>> {
    let closed =
        |c: Range<usize>| per_cell * c.start..per_cell * c.end + usize::from(!c.is_empty());
    cells.into_iter().map(closed).collect()
}

fn all_points(grid: &Grid) -> Vec<Range<usize>> {
    closed(all_cells(grid), 2)
}

fn all_entries(grid: &Grid) -> Vec<Range<usize>> {
    closed(all_cells(grid), grid.element().degree())
}

fn entries_in_box(grid: &Grid, points: &[Range<i64>; 3]) -> [Entries; 3] {
    let all = |axis: Axis| Entries::all(points[axis.index].clone());
    grid.per_axis(Entries::ABSENT, all)
}

/// The entries of each slot in a box of [stored cells](Grid::stored_cells), with the last
/// axis's running fastest. This order is part of the checkpoint format.
fn stored_lattices(grid: &Grid, cells: &[Range<usize>]) -> Result<Vec<[Entries; 3]>, Error> {
    let allowed: Vec<_> = grid.stored_cells().into_iter().map(|n| 0..n).collect();
    let cells = checked_box("cells", cells, &allowed)?;
    let lattice = |lattice: usize| {
        grid.per_axis(Entries::ABSENT, |axis| {
            let first_cell = axis.computed_cells().start - i64::from(!axis.is_periodic());
            let stride = grid.element().count(grid.dimension() - 1 - axis.index);
            let shift = axis.per_cell * first_cell + (lattice / stride) as i64 % axis.per_cell;
            Entries::centres(cells[axis.index].clone(), axis.per_cell).shifted(shift)
        })
    };
    let lattices = 0..grid.element().count(grid.dimension());
    Ok(lattices.map(lattice).collect())
}

/// The entries of the averages in a box of cells.
pub(crate) fn centres(grid: &Grid, cells: [Range<i64>; 3]) -> [Entries; 3] {
    cells.map(|cells| Entries::centres(cells, grid.per_cell()))
}

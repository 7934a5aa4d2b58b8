//! Reading the part of a state that this process holds.

use std::ops::Range;

use active_flux_generated::SIMPSON;

use super::{cell_points, centres, checked_box, points_in_box};
use crate::axis::overlap;
use crate::storage::Entries;
use crate::{Error, Grid, State, Variable};

/// The cells of a [`State`] that this process holds: all of them, unless the grid is shared.
///
/// Reading them involves no other process, so any thread may do it at any time.
#[derive(Clone, Debug)]
pub struct Block<'a> {
    state: &'a State,
    cells: [Range<i64>; 3],
}

impl<'a> Block<'a> {
    pub(super) fn new(state: &'a State) -> Self {
        let computed = state.layout.block_cells();
        let cells = state.grid().per_axis(0..1, |axis| {
            let Range { start, end } = computed[axis.index];
            start.clamp(0, axis.cells)..end.clamp(0, axis.cells)
        });
        Self { state, cells }
    }

    /// The cells along each axis. A block that lies in an absorbing layer has none.
    pub fn cells(&self) -> Vec<Range<usize>> {
        let cells = &self.cells[..self.grid().dimension()];
        let unsigned = |cells: &Range<i64>| cells.start as usize..cells.end as usize;
        cells.iter().map(unsigned).collect()
    }

    /// The averages in a box of the block's cells.
    pub fn averages_in(
        &self,
        variable: Variable,
        cells: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        Ok(self.own_averages(variable, checked_box("cells", cells, &self.cells())?))
    }

    /// The values in a box of points, each of which lies in or on one of the block's cells.
    pub fn points_in(
        &self,
        variable: Variable,
        points: &[Range<usize>],
    ) -> Result<Vec<f64>, Error> {
        let closed = |c: Range<usize>| 2 * c.start..2 * c.end + usize::from(!c.is_empty());
        let allowed: Vec<_> = self.cells().into_iter().map(closed).collect();
        let points = checked_box("points", points, &allowed)?;
        Ok(self.points_within(variable, &points, &points))
    }

    pub(crate) fn grid(&self) -> &'a Grid {
        self.state.grid()
    }

    pub(crate) fn own_cells(&self) -> &[Range<i64>; 3] {
        &self.cells
    }

    pub(super) fn has_cell(&self, cell: [i64; 3]) -> bool {
        (0..3).all(|axis| self.cells[axis].contains(&cell[axis]))
    }

    /// The points that this block reports, and no other does.
    pub(super) fn own_points(&self) -> [Range<i64>; 3] {
        self.cells.clone().map(|cells| {
            let has_lowest_face = cells.start == 0 && !cells.is_empty();
            2 * cells.start + i64::from(!has_lowest_face)..2 * cells.end + 1
        })
    }

    /// The averages in any box, with zeros for the cells of other blocks.
    pub(crate) fn own_averages(&self, variable: Variable, cells: [Range<i64>; 3]) -> Vec<f64> {
        self.raw(variable, centres(self.grid(), cells), &self.own_points())
    }

    /// The values in a box of points, with zeros for those that do not lie `within` some ranges.
    pub(super) fn points_within(
        &self,
        variable: Variable,
        points: &[Range<i64>; 3],
        within: &[Range<i64>; 3],
    ) -> Vec<f64> {
        let grid = self.grid();
        let shape = points_in_box(grid, points);
        let within = grid.per_axis(1..2, |axis| {
            overlap(&points[axis.index], &within[axis.index])
        });
        let mut values = self.raw(variable, shape, &within);

        let centres = within.map(|points| Entries::centres(points.start / 2..points.end / 2, 2));
        let mut centre_values = self.centre_values(variable, centres).into_iter();
        let indices = |axis: usize| {
            let (centres, first) = (centres[axis], shape[axis].first);
            (0..centres.count).map(move |index| (centres.get(index) - first) as usize)
        };
        for i in indices(0) {
            for j in indices(1) {
                for (k, value) in indices(2).zip(centre_values.by_ref()) {
                    values[(i * shape[1].count + j) * shape[2].count + k] = value;
                }
            }
        }
        values
    }

    /// Simpson's rule is exact for the reconstruction, so it can be solved for the centre.
    fn centre_values(&self, variable: Variable, centres: [Entries; 3]) -> Vec<f64> {
        let dimension = self.grid().dimension();
        let weight = |offset: [i64; 3]| -> f64 {
            let factor = |axis: usize| SIMPSON[(offset[axis] + 1) as usize];
            (0..dimension).map(factor).product()
        };
        let averages = self.raw(variable, centres, &EVERYWHERE);
        let mut values = averages.clone();
        for offset in cell_points(dimension).filter(|&offset| offset != [0; 3]) {
            let share = weight(offset) / weight([0; 3]);
            self.for_each_beside(variable, centres, offset, |index, value| {
                values[index] += share * (averages[index] - value);
            });
        }
        values
    }

    /// Visits the stored value at an offset from each of some cell centres of the block.
    pub(crate) fn for_each_beside(
        &self,
        variable: Variable,
        centres: [Entries; 3],
        offset: [i64; 3],
        visit: impl FnMut(usize, f64),
    ) {
        let points = [0, 1, 2].map(|axis| centres[axis].shifted(offset[axis]));
        self.for_each(variable, points, &EVERYWHERE, visit);
    }

    /// What is stored at some points: point values, and the averages at the centres.
    fn raw(&self, variable: Variable, points: [Entries; 3], within: &[Range<i64>; 3]) -> Vec<f64> {
        let mut values = vec![0.0; Entries::count(&points)];
        self.for_each(variable, points, within, |index, value| {
            values[index] = value
        });
        values
    }

    fn for_each(
        &self,
        variable: Variable,
        points: [Entries; 3],
        within: &[Range<i64>; 3],
        visit: impl FnMut(usize, f64),
    ) {
        if self.grid().variables().contains(&variable) {
            let walk = self.state.layout.walk(points, within);
            walk.read(&self.state.storage.tiles, 0, variable.index(), visit);
        }
    }
}

const EVERYWHERE: [Range<i64>; 3] = [const { i64::MIN..i64::MAX }; 3];

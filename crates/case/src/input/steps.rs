//! Cell averages of a gas as a function that is constant in each cell.
//!
//! Interpolation could make a density or a pressure negative, and steps cannot.

use active_flux::{Boundary, Grid, Variable};
use active_flux_euler::{Domain, Values};

use crate::flow::component;
use crate::region::{self, Region};

/// It has values in and on the cells of one process.
pub(crate) struct Steps {
    grid: Grid,
    /// The process's rows, and the row on each side of them.
    boxes: [Region; 3],
    /// In each box, for the variables that have any.
    averages: [Option<[Vec<f64>; 3]>; 4],
}

impl Steps {
    pub(super) fn new(domain: &Domain) -> Self {
        let (grid, own) = (domain.grid().clone(), domain.cells());
        let beside = |place: f64| {
            let row = cell(&grid, 0, place);
            let mut cells = own.clone();
            cells[0] = row..row + 1;
            cells
        };
        let [below, above] = [own[0].start as f64 - 0.5, own[0].end as f64 + 0.5].map(beside);
        Self {
            grid,
            boxes: [own, below, above],
            averages: Default::default(),
        }
    }

    /// Keeps what it needs of the averages in any box.
    pub(super) fn take(&mut self, variable: Variable, cells: &Region, values: &[f64]) {
        let zeros = || (self.boxes.each_ref()).map(|it| vec![0.0; region::size(it)]);
        let averages = self.averages[component(variable)].get_or_insert_with(zeros);
        for (own, averages) in self.boxes.iter().zip(averages) {
            region::paste((cells, values), (own, averages));
        }
    }

    /// Replaces the variables that it has. On a side, each is the mean of the cells that meet there.
    pub fn replace(&self, position: [f64; 2], values: &mut Values) {
        let grid = &self.grid;
        let beside = |axis: usize| match axis < grid.dimension() {
            true => {
                let place = (position[axis] - grid.lower()[axis]) / grid.spacing(axis);
                [-0.01, 0.01].map(|nudge| cell(grid, axis, place + nudge))
            }
            false => [0; 2],
        };
        let (rows, columns) = (beside(0), beside(1));
        for (value, averages) in values.iter_mut().zip(&self.averages) {
            let Some(averages) = averages else { continue };
            let average = |cell| {
                let mut boxes = self.boxes.iter().zip(averages);
                let found = boxes.find_map(|(own, it)| Some(it[region::offset(own, cell)?]));
                found.expect("the position lies in or on the process's cells")
            };
            // Means of pairs keep a constant exactly.
            let mean = |[a, b]: [f64; 2]| a.midpoint(b);
            *value = mean(columns.map(|j| mean(rows.map(|i| average([i, j, 0])))));
        }
    }
}

/// The cell at a place that is counted in cells, and may lie just beyond a side.
fn cell(grid: &Grid, axis: usize, place: f64) -> usize {
    let count = grid.cells()[axis];
    match grid.sides(axis)[0] {
        Boundary::Periodic => (place.floor() as isize).rem_euclid(count as isize) as usize,
        _ => (place as usize).min(count - 1),
    }
}

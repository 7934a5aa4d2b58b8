//! Cell averages of a gas as a function that is constant in each cell.
//!
//! Interpolation could make a density or a pressure negative, and steps cannot.

use active_flux_case::{Cartesian, Holds, StateArrays};
use active_flux_euler::Values;
use active_flux_formats::region::{self, Region};
use active_flux_formula::text::Result;

/// It has values in and on the cells of one process.
pub(super) struct Steps<'a> {
    cartesian: &'a Cartesian,
    /// The process's rows, and the row on each side of them.
    boxes: [Region; 3],
    /// In each box, for the variables that have any.
    averages: [Option<[Vec<f64>; 3]>; 4],
}

impl<'a> Steps<'a> {
    /// Keeps what a process with some cells needs of the averages.
    pub fn new(arrays: &StateArrays, cartesian: &'a Cartesian, own: Region) -> Result<Self> {
        let beside = |place: f64| {
            let (row, mut cells) = (cell(cartesian, 0, place), own.clone());
            cells[0] = row..row + 1;
            cells
        };
        let [below, above] = [own[0].start as f64 - 0.5, own[0].end as f64 + 0.5].map(beside);
        let (boxes, mut averages) = ([own, below, above], [const { None }; 4]);
        arrays.read(&mut |array, cells, values| {
            if array.holds == Holds::Averages {
                let zeros = || boxes.each_ref().map(|it| vec![0.0; region::size(it)]);
                let kept = averages[array.variable.index].get_or_insert_with(zeros);
                for (own, kept) in boxes.iter().zip(kept) {
                    region::paste((cells, values), (own, kept));
                }
            }
            Ok(())
        })?;
        Ok(Self {
            cartesian,
            boxes,
            averages,
        })
    }

    /// Replaces the variables that it has. On a side, each is the mean of the cells that meet there.
    pub fn replace(&self, position: [f64; 2], values: &mut Values) {
        let grid = &self.cartesian.geometry;
        let beside = |axis: usize| match axis < grid.dimension() {
            true => {
                let place = (position[axis] - grid.lower()[axis]) / grid.spacing(axis);
                [-0.01, 0.01].map(|nudge| cell(self.cartesian, axis, place + nudge))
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
fn cell(cartesian: &Cartesian, axis: usize, place: f64) -> usize {
    let count = cartesian.geometry.cells()[axis];
    match cartesian.is_periodic(axis) {
        true => (place.floor() as isize).rem_euclid(count as isize) as usize,
        false => (place as usize).min(count - 1),
    }
}

//! Cell averages as a function that is constant in each cell.

use std::sync::Arc;

use active_flux::{Boundary, Grid};
use active_flux_formula::text::Function;

/// On a side, it is the mean of the cells that meet there.
pub(crate) fn steps(averages: Vec<f64>, grid: Grid) -> Function {
    let cell = |grid: &Grid, axis: usize, place: f64| {
        let count = grid.cells()[axis];
        match grid.sides(axis)[0] {
            Boundary::Periodic => (place.floor() as isize).rem_euclid(count as isize) as usize,
            _ => (place as usize).min(count - 1),
        }
    };
    Function(Arc::new(move |coordinates, _| {
        let (dimension, count) = (coordinates.len(), coordinates[0].len());
        let value = |point: usize| {
            let mut values = Vec::from_iter((0..1_usize << dimension).map(|corner| {
                averages[(0..dimension).fold(0, |index, axis| {
                    let place =
                        (coordinates[axis][point] - grid.lower()[axis]) / grid.spacing(axis);
                    let nudge = [-0.01, 0.01][corner >> axis & 1];
                    index * grid.cells()[axis] + cell(&grid, axis, place + nudge)
                })]
            }));
            // Means of pairs keep a constant exactly.
            while values.len() > 1 {
                values = values
                    .chunks(2)
                    .map(|pair| pair[0].midpoint(pair[1]))
                    .collect();
            }
            values[0]
        };
        (0..count).map(value).collect()
    }))
}

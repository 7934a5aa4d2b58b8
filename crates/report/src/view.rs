//! States as maps, as points of a chart and as numbers.

use active_flux::{Grid, Medium, State, Variable};
use active_flux_plot::Map;
use itertools::iproduct;

/// The averages of a 2D run: the pressure at both ends, on one scale, and the speed at the `end`.
pub(crate) fn run_maps(initial: &State, last: &State, end: f64, [low, high]: [f64; 2]) -> [Map; 3] {
    let pressure = |state: &State| map(state.grid(), state.averages(Variable::Pressure));
    [
        pressure(initial).range(low, high).title("p at t = 0"),
        (pressure(last).range(low, high)).title(format!("p at t = {end}")),
        map(last.grid(), speeds(last)).title(format!("speed at t = {end}")),
    ]
}

/// The speed, on the scale that all pictures of the vortex share.
pub(crate) fn vortex_map(state: &State) -> Map {
    map(state.grid(), speeds(state)).range(0.0, 1.0)
}

/// One value for each cell of a 2D grid.
fn map(grid: &Grid, values: Vec<f64>) -> Map {
    let pair = |bounds: &[f64]| [bounds[0], bounds[1]];
    Map::new([grid.cells()[0], grid.cells()[1]], values)
        .domain(pair(grid.lower()), pair(grid.upper()))
}

/// The length of the average velocity in each cell.
pub(crate) fn speeds(state: &State) -> Vec<f64> {
    let [u, v] = velocity(state);
    u.iter().zip(v).map(|(u, v)| u.hypot(v)).collect()
}

pub(crate) fn velocity(state: &State) -> [Vec<f64>; 2] {
    [Variable::VelocityX, Variable::VelocityY].map(|variable| state.averages(variable))
}

/// The distance of a 2D grid's point from the origin. Odd indices are those of cell centres.
pub(crate) fn radius(grid: &Grid, [i, j]: [usize; 2]) -> f64 {
    grid.coordinate(0, i).hypot(grid.coordinate(1, j))
}

/// Each cell's value against the distance of its centre from the origin.
pub(crate) fn by_radius(grid: &Grid, values: Vec<f64>) -> Vec<[f64; 2]> {
    let cells = iproduct!(0..grid.cells()[0], 0..grid.cells()[1]);
    cells
        .zip(values)
        .map(|((i, j), value)| [radius(grid, [2 * i + 1, 2 * j + 1]), value])
        .collect()
}

/// Evenly spaced values, with both ends.
pub(crate) fn spaced(lower: f64, upper: f64, intervals: u32) -> impl Iterator<Item = f64> + Clone {
    (0..=intervals)
        .map(move |index| lower + (upper - lower) * f64::from(index) / f64::from(intervals))
}

pub(crate) fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(f64::abs).fold(0.0, f64::max)
}

/// The share of the kinetic energy of `initial` that is left in `state`.
pub(crate) fn energy_kept(initial: &State, state: &State) -> f64 {
    let energy = |state: &State| state.diagnostics(&Medium::default()).kinetic_energy;
    energy(state) / energy(initial)
}

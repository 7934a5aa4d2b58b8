//! The solver library through its public interface.

mod bad_input;
mod boundaries;
mod group;
mod layers;
mod moments;
mod reading;
mod reproducibility;
mod sources;
mod tables;

use std::ops::Range;

use active_flux::{Boundary, Grid, Scheme, Values};

/// Cells of unequal sides, from the origin on.
fn grid(cells: &[usize], sides: &[[Boundary; 2]]) -> Grid {
    let widths = cells.iter().zip([0.25, 0.375, 0.3125]);
    let upper: Vec<f64> = widths.map(|(&n, width)| n as f64 * width).collect();
    let mut grid = Grid::new(cells, vec![0.0; cells.len()], upper).unwrap();
    for (axis, &[lower, upper]) in sides.iter().enumerate() {
        grid = grid.with_sides(axis, lower, upper).unwrap();
    }
    grid
}

/// The cube from -1 to 1 with one kind of side.
fn cube(dimension: usize, cells: usize, side: Boundary) -> Grid {
    let corner = |x| vec![x; dimension];
    let grid = Grid::new(vec![cells; dimension], corner(-1.0), corner(1.0)).unwrap();
    (0..dimension).fold(grid, |grid, axis| {
        grid.with_sides(axis, side, side).unwrap()
    })
}

fn with_degree(grid: Grid, degree: usize) -> Grid {
    grid.with_scheme(Scheme::moments(degree).unwrap()).unwrap()
}

fn schemes() -> impl Iterator<Item = Scheme> {
    let moments = (2..=5).map(|degree| Scheme::moments(degree).unwrap());
    [Scheme::default()].into_iter().chain(moments)
}

/// Random values that depend on the position alone.
fn noise(position: [f64; 3]) -> Values {
    let mix =
        |seed: u64, x: &f64| fastrand::Rng::with_seed(seed ^ (x * 1024.0).round() as u64).u64(..);
    let mut rng = fastrand::Rng::with_seed(position.iter().fold(1, mix));
    Values::new(rng.f64() - 0.5, [(); 3].map(|()| rng.f64() - 0.5))
}

fn squared_norm(position: [f64; 3]) -> f64 {
    position.iter().map(|x| x * x).sum()
}

fn whole(counts: &[usize]) -> Vec<Range<usize>> {
    counts.iter().map(|&n| 0..n).collect()
}

fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    let sizes = values.into_iter().map(f64::abs);
    sizes.max_by(f64::total_cmp).unwrap()
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    assert_eq!(a.len(), b.len());
    largest(a.iter().zip(b).map(|(a, b)| a - b))
}

fn with_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.unwrap().install(work)
}

//! The solver against exact solutions, the laws that it must keep, and itself.

mod contacts;
mod riemann;
mod robustness;
mod shocks;
mod smooth;
mod sound;

use std::ops::Range;
use std::sync::Arc;

use active_flux_euler::{
    Breakdown, DEFAULT_CFL, Equation, Grid, Side, Sides, Solver, State, Values,
};
use active_flux_grid::Alone;
use pulp::Arch;

const GAMMA: f64 = 1.4;
const AIR: Equation = Equation::Euler { gamma: GAMMA };

const PERIODIC: Sides = None;
const WALLS: Sides = Some([Side::Wall; 2]);
const OPEN: Sides = Some([Side::Outflow; 2]);
const THROUGH: Sides = Some([Side::Inflow, Side::Outflow]);

/// Each axis has its cells, its width and its sides. The middle of the box is the origin.
fn state(
    axes: &[(usize, f64, Sides)],
    equation: Equation,
    function: impl Fn([f64; 3]) -> Values,
) -> State {
    let axes = Vec::from_iter(
        axes.iter()
            .map(|&(cells, width, sides)| (cells, [-width / 2.0, width / 2.0], sides)),
    );
    let mut state = State::blank(Grid::new(&axes, Arc::new(Alone)).unwrap(), equation).unwrap();
    let values = state.sample(&sites(&state), |at| {
        Ok::<_, ()>(at.iter().map(|&it| function(it)).collect())
    });
    state.set(&sites(&state), &values.unwrap());
    state.exchange();
    state
}

fn sites(state: &State) -> Vec<Range<usize>> {
    state.cells().iter().map(|it| 0..2 * it.end + 1).collect()
}

/// The state at a time, and the steps to it.
fn run(solver: &mut Solver, end: f64, cfl: f64) -> Result<(State, usize), Breakdown> {
    let mut time = 0.0;
    for steps in 1.. {
        let dt = cfl * solver.crossing_time();
        if time + dt > end {
            return Ok((solver.aside(time, end - time, &|_| vec![])?, steps));
        }
        solver.advance(time, dt, &|_| vec![])?;
        time += dt;
    }
    unreachable!()
}

fn solver(initial: &State, is_limited: bool) -> Solver {
    Solver::new(initial.clone(), is_limited, Arch::new()).unwrap()
}

fn at(initial: &State, time: f64) -> State {
    run(&mut solver(initial, true), time, DEFAULT_CFL)
        .unwrap()
        .0
}

fn averages(state: &State) -> Vec<Values> {
    state.averages(&state.cells())
}

/// ρ, u, v, w and p of each cell.
fn cells(state: &State) -> Vec<Values> {
    state.primitives(averages(state))
}

fn range(values: &[Values], n: usize) -> [f64; 2] {
    let values = values.iter().map(|it| it[n]);
    [
        values.clone().fold(f64::INFINITY, f64::min),
        values.fold(f64::NEG_INFINITY, f64::max),
    ]
}

fn largest(values: &[Values], n: usize) -> f64 {
    let [low, high] = range(values, n);
    high.max(-low)
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

fn mean_distance(a: &State, b: &State, n: usize) -> f64 {
    mean(
        averages(a)
            .iter()
            .zip(averages(b))
            .map(|(a, b)| (a[n] - b[n]).abs()),
    )
}

fn kinetic_energy(state: &State) -> f64 {
    mean(
        cells(state)
            .iter()
            .map(|[rho, u, v, w, _]| rho * (u * u + v * v + w * w) / 2.0),
    )
}

/// Asserts a bound, and prints the figure for the manual.
#[track_caller]
fn below(name: &str, figure: f64, bound: f64) {
    println!("{name}: {figure:.3e}");
    assert!(figure < bound, "{name}: {figure:e} is not below {bound:e}");
}

/// A number whose logarithm is spread evenly between two.
fn log_uniform(random: &mut fastrand::Rng, [low, high]: [f64; 2]) -> f64 {
    low * (high / low).powf(random.f64())
}

use active_flux::Boundary::{Periodic, Wall};
use active_flux::{Error, Grid, Medium, Simd, Solver, Source, State, Values, Variable};

use crate::{cube, grid, noise};

#[track_caller]
fn refused<T>(result: Result<T, Error>, words: &str) {
    let message = result.err().expect("it is refused").to_string();
    assert!(message.contains(words), "{message}");
}

fn at_rest(dimension: usize) -> State {
    State::zeros(&cube(dimension, 4, Periodic)).unwrap()
}

#[test]
fn grids() {
    refused(Grid::new([], [], []), "one to three");
    refused(Grid::new([4, 0], [0.0; 2], [1.0; 2]), "positive counts");
    refused(Grid::new([4, 4], [0.0], [1.0; 2]), "2 finite coordinates");
    refused(Grid::new([4], [0.0], [f64::NAN]), "invalid upper");
    refused(Grid::new([4], [1.0], [1.0]), "must lie above");
    refused(Grid::new([4], [-f64::MAX], [f64::MAX]), "finite length");
    refused(Grid::new([usize::MAX; 3], [0.0; 3], [1.0; 3]), "too many");
    refused(grid(&[4], &[]).with_sides(1, Wall, Wall), "no axis 1");
    refused(grid(&[4], &[]).with_sides(0, Wall, Periodic), "both sides");
    refused(grid(&[4], &[]).with_absorbing_cells(0), "from 1 to");
    for cells in [&[10_000_000_000_000][..], &[30_000_000; 2], &[100_000; 3]] {
        refused(State::zeros(&grid(cells, &[])), "use fewer cells");
    }
}

#[test]
fn media_and_time_steps() {
    refused(Medium::new(-1.0), "positive and finite");
    refused(
        Medium::new(1e300).unwrap().with_mach(1e-300),
        "out of range",
    );
    refused("sse".parse::<Simd>(), "use auto, scalar");
    for (dimension, limit) in [(1, 1.0), (2, 0.5), (3, 0.39)] {
        let builder = || Solver::builder(at_rest(dimension));
        builder().cfl(limit).build().unwrap();
        refused(builder().cfl(limit + 1e-9).build(), "stability limit");
        refused(builder().time_step(0.51 * limit).build(), "stability limit");
        refused(builder().cfl(f64::NAN).build(), "invalid cfl");
    }
    let mut solver = Solver::builder(at_rest(1)).build().unwrap();
    solver.advance(10).unwrap();
    for time in [0.1, -1.0, f64::INFINITY, f64::NAN] {
        refused(solver.state_at(time), "not before 2.25");
    }
}

#[test]
fn boxes_positions_and_values() {
    let (mut state, p) = (at_rest(2), Variable::Pressure);
    refused(state.averages_in(p, &[0..4, 0..5]), "does not lie in");
    refused(state.points_in(p, &[0..1, 0..1, 0..1]), "does not lie in");
    refused(state.values_at(&[[0.0, 1.01, 0.0]]), "not in the grid");
    refused(state.values_at(&[[f64::NAN; 3]]), "not in the grid");
    state.edit(|editor| {
        refused(
            editor.set_averages(p, &[0..2, 0..2], &[0.0; 3]),
            "holds 4, but 3",
        );
        refused(
            editor.set_averages(Variable::VelocityZ, &[0..1, 0..1], &[0.0]),
            "has no w",
        );
        let nan = editor.set_points(p, &[0..1, 2..4], &[0.0, f64::NAN]);
        refused(nan, "p is not finite at [-1.0, -0.25, 0.0]");
    });
    let pole = State::sample(state.grid(), |[x, _, _]| Values::velocity([1.0 / x]));
    refused(pole, "u is not finite at [0.0, -1.0, 0.0]");
    let outside = Source::point([2.0, 0.0, 0.0], f64::sin);
    refused(
        Solver::builder(state).source(outside).build(),
        "not in the grid",
    );
}

#[test]
fn a_run_that_stops_being_finite_says_when() {
    let signal = Source::point([0.0; 3], |t| (1.0 - t).sqrt());
    let mut solver = Solver::builder(at_rest(1))
        .cfl(0.5)
        .source(signal)
        .build()
        .unwrap();
    refused(solver.advance(100), "source 0 is not finite at t = 1.0000");
    assert_eq!(solver.steps(), 4);

    for dimension in 1..=3 {
        let state = State::sample(&cube(dimension, 5, Wall), noise).unwrap();
        let flood = Source::shape(|_| 1e300, |t| if t > 1.0 { 1e300 } else { 0.0 });
        let mut solver = Solver::builder(state)
            .cfl(0.375)
            .source(flood)
            .build()
            .unwrap();
        refused(solver.advance(100), "by step 7");
    }
}

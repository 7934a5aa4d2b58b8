//! The results are the same bit for bit, however a run is divided.

use std::sync::Arc;
use std::thread;

use active_flux::Boundary::{Absorbing, Free, Periodic, Wall};
use active_flux::{Error, Grid, Medium, Neighbours, Solver, Source, State, Values, Variable};

use crate::group::{Member, group};
use crate::tables::{paper, staggered};
use crate::{grid, noise, squared_norm, whole, with_degree, with_threads};

const STEPS: u64 = 11;

/// Grids with one tile and with many, with shallow and deep ghosts, and with every kind of side.
fn grids() -> Vec<Grid> {
    let layered = |grid: Grid| grid.with_absorbing_cells(3).unwrap();
    vec![
        grid(&[7], &[[Wall, Free]]),
        grid(&[20_011], &[]),
        grid(&[4, 3], &[]),
        grid(&[131, 203], &[[Free, Wall], [Wall, Wall]]),
        grid(&[61, 811], &[]),
        layered(grid(&[150, 170], &[[Absorbing, Wall], [Absorbing; 2]])),
        grid(&[3, 2, 5], &[[Wall, Free], [Periodic; 2], [Free, Wall]]),
        layered(grid(
            &[17, 19, 13],
            &[[Periodic; 2], [Wall, Absorbing], [Absorbing, Free]],
        )),
        with_degree(layered(grid(&[7], &[[Absorbing, Free]])), 5),
        with_degree(
            layered(grid(&[37, 21], &[[Absorbing; 2], [Wall, Absorbing]])),
            4,
        ),
        with_degree(grid(&[33, 5], &[[Periodic; 2], [Free, Wall]]), 5),
        with_degree(
            layered(grid(
                &[7, 3, 2],
                &[[Periodic; 2], [Absorbing, Wall], [Free, Absorbing]],
            )),
            3,
        ),
        paper(grid(&[131, 103], &[[Free, Wall], [Wall, Wall]])),
        paper(grid(
            &[3, 2, 5],
            &[[Wall, Free], [Periodic; 2], [Free, Wall]],
        )),
        staggered(grid(&[7], &[[Wall, Free]]), 19),
        staggered(grid(&[9, 4], &[[Periodic; 2], [Wall, Free]]), 7),
    ]
}

fn solver(state: State, forced: bool, steps: u64) -> Solver {
    let mut builder = Solver::builder(state).steps_taken(steps);
    if forced {
        let shape = Source::shape(|at| (-squared_norm(at)).exp(), f64::cos);
        let point = Source::point([0.5, 0.375, 0.0], f64::exp).variable(Variable::VelocityX);
        builder = builder.source(shape).source(point);
    }
    builder.build().unwrap()
}

fn start(grid: &Grid, forced: bool) -> Solver {
    solver(State::sample(grid, noise).unwrap(), forced, 0)
}

/// All that can be read of the state half a step after the last whole one.
fn finish(mut solver: Solver) -> Vec<u64> {
    let end = (STEPS as f64 + 0.5) * solver.dt();
    let positions = [[0.0; 3], [0.5, 0.375, 0.3125], [0.6, 0.5, 0.4]];
    let ahead = solver.values_at(&[end], &positions).unwrap().remove(0);
    let state = solver.into_state_at(end).unwrap();
    let mut values = state
        .stored_in(&whole(&state.grid().stored_cells()))
        .unwrap();
    let probes = [state.values_at(&positions).unwrap(), ahead].concat();
    for &variable in state.grid().variables() {
        values.extend(state.points(variable));
        values.extend(state.averages(variable));
        values.extend(probes.iter().map(|values| values[variable]));
    }
    values.into_iter().map(f64::to_bits).collect()
}

fn for_each_run(check: impl Fn(&Grid, bool, &[u64])) {
    for grid in grids() {
        for forced in [false, true]
            .into_iter()
            .filter(|&it| !it || grid.table().is_none())
        {
            check(
                &grid,
                forced,
                &with_threads(1, || finish(start(&grid, forced))),
            );
        }
    }
}

#[test]
fn threads_change_nothing() {
    for_each_run(|grid, forced, expected| {
        for threads in [2, 5] {
            let result = with_threads(threads, || finish(start(grid, forced)));
            assert!(result == expected, "{grid:?} on {threads} threads");
        }
    });
}

/// A moment scheme skips what is at rest, and the tiles decide how much that is.
#[test]
fn threads_change_nothing_around_a_source_in_quiet() {
    for (cells, degree) in [(&[150, 9][..], 4), (&[21, 3, 2], 3)] {
        let sides = [[Absorbing; 2], [Absorbing, Free], [Wall, Absorbing]];
        let grid = with_degree(grid(cells, &sides[..cells.len()]), degree);
        let grid = grid.with_absorbing_cells(3).unwrap();
        let run = || {
            let source = Source::point([0.9 * grid.upper()[0], 0.375, 0.3], f64::sin);
            let builder = Solver::builder(State::zeros(&grid).unwrap());
            finish(builder.source(source).build().unwrap())
        };
        let expected = with_threads(1, run);
        assert!(expected.contains(&0) && expected.iter().any(|&bits| bits != 0));
        for threads in [2, 3] {
            assert!(with_threads(threads, run) == expected, "{grid:?}");
        }
    }
}

#[test]
fn output_on_the_way_and_a_resume_change_nothing() {
    for_each_run(|grid, forced, expected| {
        let mut first = start(grid, forced);
        first.advance(1).unwrap();
        first.state_at(3.3 * first.dt()).unwrap();
        first.advance(3).unwrap();
        let cells = whole(&grid.stored_cells());
        let stored = first.state().stored_in(&cells).unwrap();
        let mut state = State::zeros(grid).unwrap();
        state
            .edit(|editor| editor.set_stored(&cells, &stored))
            .unwrap();
        assert!(finish(solver(state, forced, 6)) == expected, "{grid:?}");
    });
}

#[test]
fn processes_change_nothing() {
    for_each_run(|grid, forced, expected| {
        for ranks in [2, 3, 6] {
            for result in on_ranks(ranks, grid, |grid| finish(start(&grid, forced))) {
                assert!(result == expected, "{grid:?} on {ranks} ranks");
            }
        }
    });
}

#[test]
fn processes_agree_on_diagnostics_and_errors() {
    let grid = grid(&[9, 8], &[[Wall, Absorbing]]);
    let report = |grid: Grid| {
        let state = State::sample(&grid, noise).unwrap();
        let pole =
            |[x, y, _]: [f64; 3]| Values::pressure(1.0 / ((x - 2.0).abs() + (y - 0.75).abs()));
        (
            state.diagnostics(&Medium::default()),
            State::sample(&grid, pole).unwrap_err(),
        )
    };
    let (expected, fault) = report(grid.clone());
    assert!(matches!(
        fault,
        Error::ValueNotFinite {
            position: [2.0, 0.75, 0.0],
            ..
        }
    ));
    for (diagnostics, error) in on_ranks(4, &grid, report) {
        assert_eq!(error, fault);
        assert!((diagnostics.kinetic_energy / expected.kinetic_energy - 1.0).abs() < 1e-14);
        for (a, b) in diagnostics.divergences.iter().zip(&expected.divergences) {
            assert!((a.1 / b.1 - 1.0).abs() < 1e-14);
        }
    }
}

#[test]
fn too_many_processes_are_refused() {
    let group = Arc::new(group(5).remove(0));
    let error = grid(&[2, 4], &[]).shared_with(group).unwrap_err();
    assert!(error.to_string().contains("cannot be cut into 5 blocks"));
}

fn on_ranks<T: Send>(ranks: usize, grid: &Grid, work: impl Fn(Grid) -> T + Sync) -> Vec<T> {
    thread::scope(|scope| {
        let start = |member: Member| {
            // A pool each, as real processes have, and not all of one size.
            let threads = 1 + member.rank() % 2;
            let (grid, work) = (grid.clone().shared_with(Arc::new(member)).unwrap(), &work);
            scope.spawn(move || with_threads(threads, || work(grid)))
        };
        let running: Vec<_> = group(ranks).into_iter().map(start).collect();
        running
            .into_iter()
            .map(|rank| rank.join().unwrap())
            .collect()
    })
}

/// Processors compute far more slowly with such numbers.
#[test]
fn the_tails_of_a_pulse_hold_no_subnormal_numbers() {
    let grid = crate::cube(2, 300, active_flux::Boundary::Periodic);
    let pulse = |at| active_flux::Values::pressure((-2000.0 * crate::squared_norm(at)).exp());
    let mut solver = Solver::builder(State::sample(&grid, pulse).unwrap())
        .build()
        .unwrap();
    let subnormals = |state: &State| {
        let values = state.stored_in(&whole(&grid.stored_cells())).unwrap();
        values
            .into_iter()
            .filter(|value| value.is_subnormal())
            .count()
    };
    assert!(subnormals(solver.state()) > 1000);
    for _ in 0..40 {
        solver.advance(1).unwrap();
        assert_eq!(subnormals(solver.state()), 0);
    }
}

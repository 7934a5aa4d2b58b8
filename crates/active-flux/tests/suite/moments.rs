//! The moment schemes.

mod layers;
mod sources;

use std::f64::consts::PI;

use active_flux::Boundary::Periodic;
use active_flux::Variable::{Pressure, VelocityX};
use active_flux::{Grid, Medium, Scheme, Simd, Solver, State, Values};

use crate::{cube, distance, grid, largest, noise, whole, with_degree, with_threads};

fn periodic(cells: &[usize], degree: usize) -> Grid {
    with_degree(grid(cells, &[]), degree)
}

/// A plane wave with the wave vector π (2, 1, 1), as far as the grid has axes.
fn wave(dimension: usize, medium: &Medium, time: f64) -> impl Fn([f64; 3]) -> Values + Sync {
    let k = [0, 1, 2].map(|axis| {
        if axis < dimension {
            [2.0, 1.0, 1.0][axis]
        } else {
            0.0
        }
    });
    let size = crate::squared_norm(k).sqrt();
    let (travelled, impedance) = (size * medium.wave_speed() * time, medium.impedance());
    move |[x, y, z]| {
        let p = (PI * (k[0] * x + k[1] * y + k[2] * z - travelled)).sin();
        Values::new(p, k.map(|k| p * k / size / impedance))
    }
}

fn error(grid: &Grid, medium: &Medium, end: f64) -> f64 {
    error_of(grid, medium, [end, 0.9], |time| {
        wave(grid.dimension(), medium, time)
    })
}

/// The mean error of the pressure's averages, after equal steps.
fn error_of<F: Fn([f64; 3]) -> Values + Sync>(
    grid: &Grid,
    medium: &Medium,
    [end, cfl]: [f64; 2],
    exact: impl Fn(f64) -> F,
) -> f64 {
    let state = |time| State::sample(grid, exact(time)).unwrap();
    let steps = (end / grid.time_step(medium, cfl)).ceil();
    let solver = Solver::builder(state(0.0))
        .medium(medium.clone())
        .time_step(end / steps);
    let found = solver
        .build()
        .unwrap()
        .into_state_at(end)
        .unwrap()
        .averages(Pressure);
    let errors = found
        .iter()
        .zip(state(end).averages(Pressure))
        .map(|(a, b)| (a - b).abs());
    errors.sum::<f64>() / found.len() as f64
}

#[test]
fn travelling_waves_have_the_order_2k_less_1() {
    let medium = Medium::new(3.0).unwrap().with_density(2.0).unwrap();
    for (dimension, degree, cells, end) in [
        (1, 2, 32, 3.0),
        (1, 3, 16, 3.0),
        (1, 4, 8, 30.0),
        (1, 5, 6, 30.0),
        (2, 2, 24, 3.0),
        (2, 3, 12, 3.0),
        (2, 4, 8, 30.0),
        (2, 5, 6, 30.0),
        (3, 2, 10, 0.5),
        (3, 3, 6, 1.0),
    ] {
        let errors = [cells, 2 * cells].map(|cells| {
            error(
                &with_degree(cube(dimension, cells, Periodic), degree),
                &medium,
                end,
            )
        });
        let order = (errors[0] / errors[1]).log2();
        assert!(
            order > 2.0 * degree as f64 - 1.5,
            "{order} for degree {degree} in {dimension}D"
        );
    }
}

#[test]
fn a_wave_that_travels_far_has_the_recorded_errors() {
    let medium = Medium::default();
    for (degree, cells, expected) in [(4, 12, 4.3e-6), (5, 8, 6.2e-7), (5, 16, 9.6e-10)] {
        let grid = with_degree(cube(2, cells, Periodic), degree);
        let error = error_of(&grid, &medium, [100.0, 1.0], |time| wave(2, &medium, time));
        assert!(
            (error / expected - 1.0).abs() < 0.05,
            "{error:e} for degree {degree}"
        );
    }
}

#[test]
fn standing_waves_have_the_recorded_errors() {
    let waves = |time: f64| {
        move |[x, y, _]: [f64; 3]| {
            let [x, y, t] = [x, y, time].map(|value| (2.0 * PI * value).sin_cos());
            Values::new((x.0 + y.0) * t.1, [-x.1 * t.0, -y.1 * t.0])
        }
    };
    for (degree, cells, expected) in [
        (2, 64, 8.2e-6),
        (3, 32, 6.4e-7),
        (4, 12, 2.1e-6),
        (5, 16, 3.3e-9),
    ] {
        let grid = with_degree(cube(2, cells, Periodic), degree);
        let error = error_of(&grid, &Medium::default(), [1.1, 1.0], waves);
        assert!(
            (error / expected - 1.0).abs() < 0.05,
            "{error:e} for degree {degree}"
        );
    }
}

#[test]
fn the_highest_degrees_are_accurate_in_3d() {
    for (degree, bound) in [(4, 3e-3), (5, 3e-4)] {
        let grid = Grid::new([5, 3, 4], [-1.0; 3], [1.0; 3]).unwrap();
        let error = error(&with_degree(grid, degree), &Medium::default(), 2.0);
        assert!(error < bound, "{error:e} for degree {degree}");
    }
}

fn after_steps(grid: &Grid, simd: Simd, steps: u64) -> State {
    let builder = Solver::builder(State::sample(grid, noise).unwrap()).cfl(1.0);
    let mut solver = builder.simd(simd).build().unwrap();
    solver.advance(steps).unwrap();
    solver.state().try_clone().unwrap()
}

fn stored(state: &State) -> Vec<f64> {
    state
        .stored_in(&whole(&state.grid().stored_cells()))
        .unwrap()
}

#[test]
fn threads_change_no_bit_and_levels_only_the_last() {
    for (cells, degrees) in [
        (&[2500][..], 2..=5),
        (&[40, 150], 2..=5),
        (&[17, 9, 10], 2..=3),
    ] {
        for degree in degrees {
            let grid = periodic(cells, degree);
            let run =
                |threads, simd| with_threads(threads, || stored(&after_steps(&grid, simd, 2)));
            let reference = run(1, Simd::best());
            assert!(reference == run(3, Simd::best()), "{grid:?}");
            for simd in Simd::available() {
                assert!(
                    distance(&reference, &run(2, simd)) < 1e-13,
                    "{grid:?} {simd}"
                );
            }
        }
    }
}

/// A grid of a few cells must do what a larger one does with copies of its data.
#[test]
fn any_grid_works_down_to_one_cell() {
    for (cells, copies) in [
        (&[1][..], &[3][..]),
        (&[1, 1], &[3, 3]),
        (&[2, 1], &[6, 3]),
        (&[1, 3], &[3, 9]),
        (&[1, 1, 1], &[3, 3, 3]),
        (&[2, 1, 3], &[6, 3, 9]),
        // These are cut into tiles for the cache, with any number of threads.
        (&[1, 3], &[1, 129]),
        (&[1, 3, 1], &[1, 129, 1]),
        (&[1, 1, 3], &[1, 1, 129]),
    ] {
        for degree in [2, 5] {
            let small = periodic(cells, degree);
            let start = State::sample(&small, noise).unwrap();
            let copied = State::sample(&periodic(copies, degree), |at| {
                let wrapped =
                    |axis: usize| small.upper().get(axis).map_or(0.0, |end| at[axis] % end);
                start.values_at(&[[0, 1, 2].map(wrapped)]).unwrap()[0]
            });
            let entries: Vec<_> = cells.iter().map(|n| 0..degree * n + 1).collect();
            let [found, expected] = [start.try_clone(), copied].map(|state| {
                let solver = Solver::builder(state.unwrap()).build().unwrap();
                solver
                    .into_state_at(0.5)
                    .unwrap()
                    .unknowns_in(VelocityX, &entries)
                    .unwrap()
            });
            assert!(distance(&found, &expected) < 1e-12, "{small:?}");
        }
    }
}

#[test]
fn noise_keeps_its_totals_and_does_not_grow_at_cfl_1() {
    for (cells, degree) in [(&[7][..], 5), (&[6, 5], 2), (&[6, 5], 5), (&[3, 2, 3], 3)] {
        let grid = periodic(cells, degree);
        let [start, end] = [0, 1000].map(|steps| after_steps(&grid, Simd::best(), steps));
        let [before, after] =
            [&start, &end].map(|state| state.diagnostics(&Medium::default()).totals);
        for &variable in grid.variables() {
            assert!(
                (before[variable] - after[variable]).abs() < 1e-12,
                "{grid:?}"
            );
        }
        assert!(
            largest(stored(&end)) < 4.0 * largest(stored(&start)),
            "{grid:?}"
        );
    }
}

#[test]
fn a_polynomial_of_the_degree_is_reconstructed_exactly() {
    for degree in 2..=5 {
        let grid = periodic(&[3, 2], degree);
        let bump = |x: f64, end: f64| x.powi(degree as i32 - 1) * (end - x);
        let f = |x: f64, y: f64| bump(x, 0.75) * (1.0 + 9.0 * bump(y, 0.75));
        let state = State::sample(&grid, |[x, y, _]| Values::pressure(f(x, y))).unwrap();
        let on_lattice = |xs: &[f64], ys: &[f64]| -> Vec<f64> {
            xs.iter()
                .flat_map(|&x| ys.iter().map(move |&y| f(x, y)))
                .collect()
        };
        let points = |axis: usize| {
            Vec::from_iter((0..=2 * grid.cells()[axis]).map(|n| grid.coordinate(axis, n)))
        };
        assert!(distance(&state.points(Pressure), &on_lattice(&points(0), &points(1))) < 1e-14);
        let lattice = [vec![0.3, 0.5, 0.55, 0.75], vec![0.45, 0.75]];
        let inside = state.block().values_on(Pressure, &lattice).unwrap();
        assert!(distance(&inside, &on_lattice(&lattice[0], &lattice[1])) < 1e-14);
        let value = state.values_at(&[[0.61, 0.07, 0.0]]).unwrap()[0][Pressure];
        assert!((value - f(0.61, 0.07)).abs() < 1e-14);
    }
}

#[test]
fn the_unknowns_are_node_values_and_legendre_moments() {
    let grid = with_degree(Grid::new([1], [-1.0], [1.0]).unwrap(), 4);
    let state = State::sample(&grid, |[x, _, _]| Values::pressure(x * x * x - x + x * x)).unwrap();
    let expected = [1.0, 1.0 / 3.0, 1.0 / 5.0 - 1.0 / 3.0, 2.0 / 15.0, 1.0];
    assert!(distance(&state.unknowns(Pressure), &expected) < 1e-15);
    let mut copy = State::zeros(&grid).unwrap();
    copy.edit(|editor| editor.set_unknowns(Pressure, &whole(&[5]), &expected))
        .unwrap();
    assert_eq!(copy.unknowns(Pressure), expected);
}

#[test]
fn what_they_cannot_do_is_refused() {
    let grid = periodic(&[4], 3);
    let builder = || Solver::builder(State::zeros(&grid).unwrap());
    let mut state = State::zeros(&grid).unwrap();
    for (error, cause) in [
        (Scheme::moments(6).err(), "moments-2 to moments-5"),
        ("moments-1".parse::<Scheme>().err(), "degree 1"),
        (builder().cfl(1.01).build().err(), "above 1"),
        (
            state
                .edit(|editor| editor.set_points(Pressure, &whole(&[1]), &[1.0]))
                .err(),
            "unknowns",
        ),
    ] {
        assert!(error.unwrap().to_string().contains(cause), "{cause}");
    }
}

//! Many steps at once.

use std::f64::consts::TAU;

use active_flux::{Boundary, Medium, State, Values};
use active_flux_periodic::Fourier;

use crate::{Trial, awkward_trials, grid};

#[test]
fn it_gives_the_stepped_result() {
    for trial in awkward_trials() {
        for steps in [0.0, 0.3, 1.0, 5.0, 64.0, 203.7] {
            let state = &trial.state;
            trial.assert_close(
                &trial.fourier(state, steps),
                &trial.stepped(state, steps),
                1e-12,
            );
        }
    }
}

#[test]
fn the_stationary_part_never_drifts() {
    for trial in awkward_trials() {
        let stationary = trial.projected(&trial.state);
        for steps in [74e6, 8e15] {
            trial.assert_close(&trial.fourier(&stationary, steps), &stationary, 1e-11);
        }
    }
}

#[test]
fn tiny_steps_add_up_without_loss() {
    // Both runs are close to the same limit of continuous time, and differ by about 1e-10.
    let at = |cfl: f64| {
        let trial = Trial::new(&[6, 5], &[1.0, 1.0], cfl);
        (trial.fourier(&trial.state, 2.0 / cfl), trial)
    };
    let ((coarse, trial), (fine, _)) = (at(1e-10), at(1e-15));
    trial.assert_close(&coarse, &fine, 1e-9);
    assert!(crate::distance(&fine, &trial.state, &trial.medium) > 0.1);
}

#[test]
fn a_long_wave_keeps_its_phase_over_a_million_steps() {
    // The scheme's own error is about 1e-13 here, and ε a step would add up to 1e-10.
    let cells = 200_000;
    let trial = Trial::new(&[cells], &[1.0], 0.45);
    let wave = |time: f64| {
        let height = |x: f64| (TAU * (x - time) / cells as f64).sin();
        State::sample(trial.state.grid(), |[x, ..]| {
            Values::new(height(x), [height(x)])
        })
        .unwrap()
    };
    trial.assert_close(
        &trial.fourier(&wave(0.0), 1e6),
        &wave(1e6 * trial.dt),
        2e-12,
    );
}

#[test]
fn unsuitable_input_is_refused() {
    let refusal = |grid, dt, time| {
        let run = Fourier::new(&State::zeros(&grid).unwrap(), &Medium::default(), dt);
        run.and_then(|run| run.state_at(time))
            .err()
            .unwrap()
            .to_string()
    };
    let line = || grid(&[4], &[1.0]);
    let walls = line()
        .with_sides(0, Boundary::Wall, Boundary::Wall)
        .unwrap();
    assert!(refusal(walls, 0.1, 1.0).contains("periodic"));
    assert!(refusal(line(), f64::NAN, 1.0).contains("time step"));
    assert!(refusal(line(), 0.1, -1.0).contains("2^53 steps"));
    assert!(refusal(line(), 0.1, 1e300).contains("2^53 steps"));
}

#[test]
fn the_moment_schemes_transform_and_project_as_they_step() {
    use active_flux::{Grid, Medium, Scheme, Solver, State, Values};
    use active_flux_periodic::{Fourier, project};

    let medium = Medium::new(2.0).unwrap().with_density(3.0).unwrap();
    for (degree, cells) in [
        (5, &[7][..]),
        (2, &[6, 5]),
        (3, &[1, 4]),
        (4, &[5, 4]),
        (5, &[4, 3]),
        (3, &[3, 2, 4]),
    ] {
        let grid = Grid::new(cells, vec![0.0; cells.len()], vec![1.0; cells.len()]).unwrap();
        let grid = grid.with_scheme(Scheme::moments(degree).unwrap()).unwrap();
        let data =
            |[x, y, z]: [f64; 3]| Values::new(x * y + z, [(5.0 * y).sin() + x, x * x - z, y]);
        let (state, dt) = (
            State::sample(&grid, data).unwrap(),
            grid.time_step(&medium, 0.9),
        );
        let step = |state: &State, time: f64| {
            let builder = Solver::builder(state.try_clone().unwrap()).medium(medium.clone());
            builder
                .time_step(dt)
                .build()
                .unwrap()
                .into_state_at(time)
                .unwrap()
        };
        let check = |a: &State, b: &State, bound: f64| {
            for &variable in grid.variables() {
                for (a, b) in a.unknowns(variable).into_iter().zip(b.unknowns(variable)) {
                    assert!((a - b).abs() < bound, "{grid:?}: {a} and {b}");
                }
            }
        };
        let fourier = Fourier::new(&state, &medium, dt).unwrap();
        check(
            &fourier.state_at(37.4 * dt).unwrap(),
            &step(&state, 37.4 * dt),
            1e-10,
        );
        let stationary = project(&state, &medium, dt).unwrap();
        check(&stationary, &step(&stationary, 50.0 * dt), 1e-10);
        check(&stationary, &fourier.state_at(1e15 * dt).unwrap(), 1e-8);
    }
}

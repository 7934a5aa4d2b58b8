//! The stationary part.

use std::f64::consts::TAU;

use active_flux::{State, Values};

use crate::{Trial, awkward_trials, distance};

#[test]
fn projected_data_stay_constant_and_project_to_themselves() {
    for trial in awkward_trials() {
        let stationary = trial.projected(&trial.state);
        trial.assert_close(&trial.stepped(&stationary, 20.0), &stationary, 1e-13);
        trial.assert_close(&trial.projected(&stationary), &stationary, 1e-13);
    }
}

#[test]
fn it_is_the_limit_of_the_run() {
    for trial in [
        Trial::new(&[5], &[1.0], 0.45),
        Trial::new(&[4, 6], &[1.0, 1.0], 0.45),
        Trial::new(&[5, 3], &[1.0, 1.4], 0.3),
        Trial::new(&[4, 3, 2], &[1.0, 1.2, 1.0], 0.38),
    ] {
        let stationary = trial.projected(&trial.state);
        trial.assert_close(&trial.stepped(&trial.state, 20_000.0), &stationary, 1e-11);
        trial.assert_close(&trial.stepped(&stationary, 0.6), &stationary, 1e-13);
        let nothing = State::zeros(stationary.grid()).unwrap();
        assert!(distance(&stationary, &nothing, &trial.medium) > 0.01);
    }
}

#[test]
fn long_waves_split_into_flow_and_sound() {
    for (cells, sides, cfl) in [
        (&[8192, 4][..], &[1.0, 1.0][..], 0.45),
        (&[4, 4096], &[1.0, 100.0], 0.5),
        (&[4096, 4], &[1.0, 1.0], 1e-12),
        (&[1024, 2, 2], &[1.0, 1.0, 1.0], 0.38),
    ] {
        let trial = Trial::new(cells, sides, cfl);
        let axis = usize::from(cells[1] > cells[0]);
        let sample = |sound: f64| {
            let values = |position: [f64; 3]| {
                let wave = (TAU * position[axis] / (cells[axis] as f64 * sides[axis])).sin();
                let velocity = [0, 1].map(|along| if along == axis { sound * wave } else { wave });
                Values::new(sound * wave, velocity)
            };
            State::sample(trial.state.grid(), values).unwrap()
        };
        // A shear flow that depends on one coordinate is stationary, and the sound must all go.
        trial.assert_close(&trial.projected(&sample(1.0)), &sample(0.0), 1e-9);
        let stationary = trial.projected(&trial.state);
        trial.assert_close(&trial.stepped(&stationary, 3.0), &stationary, 1e-13);
    }
}

//! Linear acoustics with the limiter.

use std::f64::consts::{PI, TAU};

use super::*;

const SOUND: Equation = Equation::Acoustics {
    speed: 2.0,
    impedance: 3.0,
};

fn square_wave(size: f64) -> State {
    state(&[(84, 2.0, PERIODIC); 2], SOUND, |[x, y, _]| {
        [
            0.0,
            0.0,
            0.0,
            0.0,
            size * (PI * (2.0 * x + y) + 0.1).sin().signum(),
        ]
    })
}

#[test]
fn a_square_wave_barely_overshoots() {
    let overshoot = |is_limited| {
        let mut solver = solver(&square_wave(1.0), is_limited);
        let highest = |_| largest(&cells(&run(&mut solver, 0.05, DEFAULT_CFL).unwrap().0), 4);
        (0..10).map(highest).fold(0.0, f64::max) - 1.0
    };
    below("the overshoot of a square wave", overshoot(true), 0.015);
    below("minus that without the limiter", -overshoot(false), -0.04);
}

#[test]
fn no_amplitude_is_treated_differently() {
    let unit = cells(&at(&square_wave(1.0), 0.03));
    for size in [1e-200, 1e-9, 1e200] {
        let scaled = cells(&at(&square_wave(size), 0.03));
        assert!(
            unit.iter()
                .zip(scaled)
                .all(|(a, b)| (1..5).all(|n| (a[n] - b[n] / size).abs() < 1e-11)),
            "{size}"
        );
    }
}

#[test]
fn a_standing_wave_between_a_wall_and_a_free_side_converges() {
    let wave = |time: f64| {
        move |[x, y, z]: [f64; 3]| {
            let (k, at) = ([1.5 * PI, PI, TAU], [x + 0.5, y + 0.5, z]);
            let size = k[0].hypot(k[1]).hypot(k[2]);
            let (sin, cos) = (2.0 * size * time).sin_cos();
            let shape = |odd: usize| {
                (0..3)
                    .map(|n| {
                        if n == odd {
                            (k[n] * at[n]).sin()
                        } else {
                            (k[n] * at[n]).cos()
                        }
                    })
                    .product::<f64>()
            };
            let [u, v, w] = [0, 1, 2].map(|n| k[n] / (3.0 * size) * sin * shape(n));
            [0.0, u, v, w, cos * shape(3)]
        }
    };
    let errors = [10, 20].map(|cells| {
        let axes =
            [Some([Side::Wall, Side::Free]), WALLS, PERIODIC].map(|sides| (cells, 1.0, sides));
        mean_distance(
            &at(&state(&axes, SOUND, wave(0.0)), 0.2),
            &state(&axes, SOUND, wave(0.2)),
            4,
        )
    });
    below("the error of a standing wave", errors[1], 2e-4);
    below("minus its order", (errors[1] / errors[0]).log2(), -2.8);
}

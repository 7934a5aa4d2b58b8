//! Vortices and other smooth flow.

use std::f64::consts::{PI, TAU};

use super::*;

/// It passes the origin at t = 0.5, and turns in the plane of two axes.
fn vortex(stream: [f64; 2], [a, b]: [usize; 2], time: f64) -> impl Fn([f64; 3]) -> Values {
    move |position| {
        let [x, y] = [
            position[a] - stream[0] * (time - 0.5),
            position[b] - stream[1] * (time - 0.5),
        ];
        let rate = 5.0 / TAU * ((1.0 - x * x - y * y) / 2.0).exp();
        let temperature = 1.0 - (GAMMA - 1.0) / (2.0 * GAMMA) * rate * rate;
        let mut values = [temperature.powf(2.5), 0.0, 0.0, 0.0, temperature.powf(3.5)];
        (values[1 + a], values[1 + b]) = (stream[0] - y * rate, stream[1] + x * rate);
        values
    }
}

#[test]
fn the_isentropic_vortex_converges_in_any_stream() {
    for (mach, angle) in [
        (0.0, 0.0),
        (0.1, 0.0),
        (0.5, 2.0),
        (1.0, -PI / 2.0),
        (1.0, 3.9),
        (3.0, 0.5),
    ] {
        let stream = [f64::cos, f64::sin].map(|part| mach * GAMMA.sqrt() * part(angle));
        let errors = [56, 112].map(|cells| {
            let axes = [cells, cells + cells / 7].map(|cells| (cells, 16.0, PERIODIC));
            let exact = |time| state(&axes, AIR, vortex(stream, [0, 1], time));
            let (last, exact) = (at(&exact(0.0), 1.0), exact(1.0));
            [0, 1, 2, 4].map(|n| mean_distance(&last, &exact, n))
        });
        let order = (0..4)
            .map(|n| (errors[0][n] / errors[1][n]).log2())
            .fold(9.0, f64::min);
        below(&format!("minus the order at Mach {mach}"), -order, -3.3);
    }
}

#[test]
fn the_limiter_leaves_smooth_flow_alone() {
    let initial = state(
        &[(80, 12.0, PERIODIC); 2],
        AIR,
        vortex([1.0, 0.3], [0, 1], 0.0),
    );
    let unlimited = run(&mut solver(&initial, false), 1.0, DEFAULT_CFL)
        .unwrap()
        .0;
    below(
        "the limiter's change",
        mean_distance(&at(&initial, 1.0), &unlimited, 0),
        1e-7,
    );
}

#[test]
fn each_plane_of_space_has_the_flow_of_2d() {
    // So thin a third axis would shorten the steps.
    let (wide, across) = ([(14, 8.0, THROUGH), (11, 6.0, WALLS)], (3, 3e9, PERIODIC));
    let flat = at(&state(&wide, AIR, vortex([1.0, 0.0], [0, 1], 0.0)), 0.6);
    let flat = averages(&flat);
    for [a, b, c] in [[0, 1, 2], [1, 2, 0], [2, 0, 1], [1, 0, 2]] {
        let mut axes = [across; 3];
        (axes[a], axes[b]) = (wide[0], wide[1]);
        let solid = at(&state(&axes, AIR, vortex([1.0, 0.0], [a, b], 0.0)), 0.6);
        for (index, values) in averages(&solid).into_iter().enumerate() {
            let cell = [
                index / axes[2].0 / axes[1].0,
                index / axes[2].0 % axes[1].0,
                index % axes[2].0,
            ];
            let (own, expected) = (
                [0, 1 + a, 1 + b, 1 + c, 4].map(|n| values[n]),
                flat[11 * cell[a] + cell[b]],
            );
            assert!(
                (0..5).all(|n| (own[n] - expected[n]).abs() < 1e-12),
                "{cell:?}: {own:?} {expected:?}"
            );
        }
    }
}

#[test]
fn an_oblique_flow_in_3d_converges() {
    // Shear and entropy ride on a stream, across all three axes.
    let flow = |time: f64| {
        move |[x, y, z]: [f64; 3]| {
            let wave = 0.2 * (TAU * (x + y + z - 0.9 * time)).sin();
            [1.0 + wave, 0.5 + wave, 0.3 - 2.0 * wave, 0.1 + wave, 1.0]
        }
    };
    let errors = [12, 24].map(|cells| {
        let exact = |time| state(&[(cells, 1.0, PERIODIC); 3], AIR, flow(time));
        mean_distance(&at(&exact(0.0), 0.2), &exact(0.2), 2)
    });
    below(
        "minus the order in 3D",
        (errors[1] / errors[0]).log2(),
        -3.3,
    );
}

#[test]
fn greshos_vortex_keeps_its_energy_at_low_mach_numbers() {
    for mach in [0.1, 0.01] {
        let initial = state(&[(40, 1.0, PERIODIC); 2], AIR, |[x, y, _]| {
            let r = x.hypot(y).min(0.4);
            let (rate, rise) = match r <= 0.2 {
                true => (5.0, 0.0),
                false => (2.0 / r - 5.0, 4.0 - 20.0 * r + 4.0 * (5.0 * r).ln()),
            };
            [
                1.0,
                -y * rate,
                x * rate,
                0.0,
                1.0 / (GAMMA * mach * mach) - 0.5 + 12.5 * r * r + rise,
            ]
        });
        let kept = kinetic_energy(&at(&initial, 1.0)) / kinetic_energy(&initial);
        below(
            &format!("Gresho's change at Mach {mach}"),
            (1.0 - kept).abs(),
            1e-3,
        );
    }
}

#[test]
fn a_stream_damps_an_oblique_shear_no_more_as_the_mach_number_falls() {
    let errors = [0.1, 0.003].map(|mach| {
        let exact = |time: f64| {
            state(&[(10, 1.0, PERIODIC); 2], AIR, move |[x, y, _]| {
                let wave = 0.1 * (TAU * (2.0 * (x - time) + y)).sin();
                [
                    1.0,
                    1.0 + wave,
                    -2.0 * wave,
                    0.0,
                    1.0 / (GAMMA * mach * mach),
                ]
            })
        };
        mean_distance(&at(&exact(0.0), 0.5), &exact(0.5), 2)
    });
    below(
        "the error of a shear at Mach 0.003 over that at 0.1",
        errors[1] / errors[0],
        1.1,
    );
}

#[test]
fn an_inflow_holds_its_side_and_an_outflow_lets_a_wave_leave() {
    for (speed, end) in [(3.0, 2.0), (0.5, 12.0)] {
        let stream = move |[_, y, _]: [f64; 3]| [1.0 + 0.2 * (TAU * y).cos(), speed, 0.0, 0.0, 1.0];
        let axes = [(24, 1.0, THROUGH), (24, 1.0, PERIODIC)];
        let disturbed = state(&axes, AIR, |position @ [x, y, _]| {
            let mut values = stream(position);
            values[0] += (-100.0 * (x * x + y * y)).exp();
            values
        });
        let left = mean_distance(&at(&disturbed, end), &state(&axes, AIR, stream), 0);
        below(&format!("what is left at the speed {speed}"), left, 1e-3);
    }
}

#[test]
fn noise_does_not_grow_in_any_stream_at_the_longest_step() {
    let mut random = fastrand::Rng::with_seed(1);
    let streams = [
        [0.0; 3],
        [0.6, 0.0, 0.0],
        [0.0, -1.1, 0.3],
        [0.7, 0.7, 0.7],
        [10.0, 1.0, 0.0],
        [-9.0, 9.0, 9.0],
    ];
    for (widths, [u, v, w]) in
        itertools::iproduct!([&[1.0][..], &[1.0, 1.0], &[1.0, 5.0], &[1.0; 3]], streams)
    {
        let axes = Vec::from_iter(
            widths
                .iter()
                .map(|&width| (12 / widths.len(), width, PERIODIC)),
        );
        let mut initial = state(&axes, AIR, |_| {
            [
                1.0,
                u,
                v * f64::from(widths.len() > 1),
                w * f64::from(widths.len() > 2),
                1.0,
            ]
        });
        let noisy = initial
            .get(&sites(&initial))
            .into_iter()
            .map(|it| it.map(|it| it + 1e-11 * random.f64()));
        initial.set(&sites(&initial), &Vec::from_iter(noisy));
        let mut solver = solver(&initial, false);
        let end = 500.0 * solver.crossing_time();
        let last = run(&mut solver, end, active_flux_euler::MAX_CFL).unwrap().0;
        let [low, high] = range(&cells(&last), 4);
        assert!(high - low < 1e-9, "{widths:?} {u} {v} {w}: {}", high - low);
    }
}

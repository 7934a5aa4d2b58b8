//! Shocks and rarefactions, against exact solutions.

use super::*;

/// Along one axis, with ρ, u and p on the two sides of a jump.
fn tube(
    axes: &[(usize, f64, Sides)],
    axis: usize,
    gamma: f64,
    jump: f64,
    sides: [[f64; 3]; 2],
) -> State {
    state(axes, Equation::Euler { gamma }, |position| {
        let [rho, u, p] = sides[usize::from(position[axis] > jump)];
        let mut values = [rho, 0.0, 0.0, 0.0, p];
        values[1 + axis] = u;
        values
    })
}

fn line(cells: usize, jump: f64, sides: [[f64; 3]; 2]) -> State {
    tube(&[(cells, 1.0, OPEN)], 0, GAMMA, jump, sides)
}

/// The gas behind a shock of some Mach number that runs into ρ and p at rest, and the shock's speed.
fn behind([rho, p]: [f64; 2], mach: f64, gamma: f64) -> ([f64; 3], f64) {
    let (speed, square) = (mach * (gamma * p / rho).sqrt(), mach * mach);
    let ratio = (gamma + 1.0) * square / ((gamma - 1.0) * square + 2.0);
    let pressure = p * (1.0 + 2.0 * gamma / (gamma + 1.0) * (square - 1.0));
    ([rho * ratio, speed * (1.0 - 1.0 / ratio), pressure], speed)
}

#[test]
fn the_tubes_have_about_the_errors_of_the_first_release_along_any_axis() {
    // The two sides, the place of the jump, the end, and the mean error of ρ in that release.
    #[rustfmt::skip]
    let tubes = [
        ("Sod", [[1.0, 0.0, 1.0], [0.125, 0.0, 0.1]], 0.0, 0.2, 1.517e-3),
        ("Lax", [[0.445, 0.698, 3.528], [0.5, 0.0, 0.571]], 0.0, 0.14, 5.183e-3),
        ("sonic", [[1.0, 0.75, 1.0], [0.125, 0.0, 0.1]], -0.2, 0.2, 1.750e-3),
        ("rarefactions", [[1.0, -2.0, 0.4], [1.0, 2.0, 0.4]], 0.0, 0.15, 2.610e-3),
        ("left blast", [[1.0, 0.0, 1000.0], [1.0, 0.0, 0.01]], 0.0, 0.012, 0.04631),
        ("right blast", [[1.0, 0.0, 0.01], [1.0, 0.0, 100.0]], 0.0, 0.035, 0.04189),
        ("two shocks", [[5.99924, 19.5975, 460.894], [5.99242, -6.19633, 46.095]], -0.1, 0.035, 0.1204),
        ("standing contact", [[1.0, -19.59745, 1000.0], [1.0, -19.59745, 0.01]], 0.3, 0.012, 0.02277),
    ];
    let (along, across) = ((200, 1.0, OPEN), (1, 0.005, PERIODIC));
    for (name, sides, jump, end, release) in tubes {
        let exact = riemann::density(sides[0], sides[1]);
        let exact = |cell: usize| {
            mean((0..50).map(|n| exact((((50 * cell + n) as f64 + 0.5) / 1e4 - 0.5 - jump) / end)))
        };
        let ratio = |axes: &[_], axis| {
            let last = averages(&at(&tube(axes, axis, GAMMA, jump, sides), end));
            mean(
                last.iter()
                    .enumerate()
                    .map(|(cell, it)| (it[0] - exact(cell)).abs()),
            ) / release
        };
        below(name, ratio(&[along], 0), 1.2);
        let others = [
            ratio(&[along, across], 0),
            ratio(&[across, along], 1),
            ratio(&[across, along, across], 1),
        ];
        below(
            &format!("{name} in 2D and 3D"),
            others.into_iter().fold(0.0, f64::max),
            1.2,
        );
    }
}

#[test]
fn shocks_barely_overshoot_however_weak() {
    let mut worst: f64 = 0.0;
    for jump in [1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1.0, 10.0, 1e3] {
        let mach = (1.0 + jump * (GAMMA + 1.0) / (2.0 * GAMMA)).sqrt();
        let (left, speed) = behind([1.0, 1.0], mach, GAMMA);
        for distance in [0.2, 0.601] {
            let last = at(&line(200, -0.3, [left, [1.0, 0.0, 1.0]]), distance / speed);
            // The start leaves a ripple of its own, far behind the shock.
            let front = (200.0 * (0.2 + distance)) as usize;
            let [low, high] = range(&cells(&last)[front - 15..], 4);
            worst = worst.max((high - left[2]).max(1.0 - low) / jump);
        }
    }
    below("the overshoot of a shock", worst, 0.02);
}

#[test]
fn a_slow_shock_leaves_small_ripples() {
    let left = [3.857143, -0.810631, 10.33333];
    let last = cells(&at(&line(200, 0.0, [left, [1.0, -3.439648, 1.0]]), 1.5));
    let [low, high] = range(&last[10..125], 0).map(|it| it / left[0] - 1.0);
    below("the ripples behind a slow shock", high.max(-low), 0.0104);
}

#[test]
fn a_nearly_isothermal_shock_leaves_the_wall() {
    let mut random = fastrand::Rng::with_seed(2);
    let variants = (0..5).map(|_| {
        (
            1.0 + log_uniform(&mut random, [1e-3, 0.05]),
            5.0 + 8.0 * random.f64(),
        )
    });
    for (gamma, mach) in [(1.01, 10.1)].into_iter().chain(variants) {
        let ([density, u, _], speed) = behind([1.0, 1.0], mach, gamma);
        let axis = (50, 1.0, Some([Side::Wall, Side::Inflow]));
        let initial = tube(&[axis], 0, gamma, 0.0, [[1.0, -u, 1.0]; 2]);
        let last = cells(&at(&initial, 0.2 / (speed - u)));
        let [low, high] = range(&last[2..8], 0).map(|it| it / density - 1.0);
        below(
            &format!("behind the shock at γ = {gamma:.4}"),
            high.max(-low),
            0.08,
        );
        assert!(range(&last[13..], 0)[1] < 1.01);
    }
}

#[test]
fn gases_that_part_do_not_overshoot() {
    let mut random = fastrand::Rng::with_seed(3);
    for speed in [20.0]
        .into_iter()
        .chain((0..5).map(|_| log_uniform(&mut random, [1.0, 30.0])))
    {
        let sides = [[1.0, -speed, 0.4], [1.0, speed, 0.4]];
        let last = cells(&at(&line(200, 0.0, sides), 0.3 / (speed + 0.75)));
        let excess = (range(&last, 0)[1] - 1.0).max(range(&last, 4)[1] / 0.4 - 1.0);
        below(
            &format!("the excess of gases that part at {speed:.1}"),
            excess,
            0.01,
        );
    }
}

#[test]
fn a_jump_is_found_where_its_own_value_is_the_mean() {
    let apart = |at_jump: f64| {
        state(&[(20, 1.0, OPEN); 2], AIR, |[x, y, _]| {
            let side = if x == y { at_jump } else { (x - y).signum() };
            [1.0, 20.0 * side, -20.0 * side, 0.0, 0.4]
        })
    };
    assert!(
        [0.0, 1.0]
            .iter()
            .all(|&it| apart(it).get(&[20..21, 20..21])[0][0] < 0.5)
    );
}

#[test]
fn gases_that_slide_along_each_other_start_with_all_their_mass() {
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..20 {
        let (sin, cos) = (7.0 * random.f64()).sin_cos();
        let cells = [(); 2].map(|()| (random.usize(8..40), 1.0, OPEN));
        let shear = state(&cells, AIR, |[x, y, _]| {
            let speed = (x * sin - y * cos + 0.01).signum();
            [1.0, speed * cos, speed * sin, 0.0, 1.0]
        });
        assert_eq!(
            range(&shear.get(&sites(&shear)), 0),
            [1.0; 2],
            "{sin} {cells:?}"
        );
    }
}

#[test]
fn a_gas_expands_into_a_near_vacuum_no_faster_than_it_can() {
    let mut random = fastrand::Rng::with_seed(4);
    for thin in [1e-10]
        .into_iter()
        .chain((0..5).map(|_| log_uniform(&mut random, [1e-14, 1e-4])))
    {
        let last = cells(&at(
            &line(200, 0.0, [[1.0, 0.0, 1.0], [thin, 0.0, thin]]),
            0.06,
        ));
        let escape = 2.0 * GAMMA.sqrt() / (GAMMA - 1.0);
        below(
            &format!("the speed into {thin:.0e}"),
            largest(&last, 1) / escape,
            1.0,
        );
        assert!((last[199][0] / thin - 1.0).abs() < 1e-6);
    }
}

/// Quirk's test.
#[test]
fn a_plane_shock_keeps_its_rows_alike() {
    let mut random = fastrand::Rng::with_seed(5);
    let variants = [(); 2].map(|()| {
        (
            2.0 + 18.0 * random.f64(),
            log_uniform(&mut random, [0.5, 3.0]),
        )
    });
    for (mach, height) in [(6.0, 1.0)].into_iter().chain(variants) {
        let ([rho, u, p], speed) = behind([1.4, 1.0], mach, GAMMA);
        let initial = state(
            &[(8, 8.0 * height, WALLS), (300, 300.0, THROUGH)],
            AIR,
            |[x, y, _]| {
                let row = (std::f64::consts::PI * (x / height).floor()).cos();
                match y < -140.0 {
                    true => [rho, 0.0, u, 0.0, p],
                    false => [
                        1.4 * (1.0 + 1e-6 * row * f64::from(y < -130.0)),
                        0.0,
                        0.0,
                        0.0,
                        1.0,
                    ],
                }
            },
        );
        let sideways = largest(&cells(&at(&initial, 270.0 / speed)), 1);
        below(
            &format!("the flow across a shock of Mach {mach:.1}"),
            sideways / u,
            2e-5,
        );
    }
}

#[test]
fn a_blast_on_stretched_cells_does_not_amplify_round_off() {
    for cells in [[200, 10], [12, 90], [40, 40]] {
        let blast = |noise: f64| {
            let initial = state(&cells.map(|cells| (cells, 2.0, WALLS)), AIR, |[x, y, _]| {
                let rho = 1.0 + noise * (917.0 * x + 431.0 * y * y + 77.0 * y).sin();
                [
                    rho,
                    0.0,
                    0.0,
                    0.0,
                    if x.hypot(y) < 0.31 { 10.0 } else { 1e-3 },
                ]
            });
            averages(&at(&initial, 0.3))
        };
        let (clean, noisy) = (blast(0.0), blast(1e-14));
        assert!(
            clean
                .iter()
                .zip(clean.iter().rev())
                .all(|(a, b)| a[0] == b[0])
        );
        let distance = clean
            .iter()
            .zip(noisy)
            .fold(0.0, |most, (a, b)| (a[0] - b[0]).abs().max(most));
        below(
            &format!("noise of 1e-14 in a blast on {cells:?}"),
            distance,
            1e-9,
        );
    }
}

#[test]
fn a_wall_is_a_mirror() {
    let blast = |[x, y, z]: [f64; 3]| {
        [
            1.0,
            0.0,
            0.0,
            0.0,
            if x.hypot(y).hypot(z) < 0.33 {
                100.0
            } else {
                0.1
            },
        ]
    };
    let whole = at(&state(&[(16, 2.0, OPEN); 3], AIR, blast), 0.1);
    let axis = (8, 1.0, Some([Side::Wall, Side::Outflow]));
    let eighth = at(
        &state(&[axis; 3], AIR, |position| {
            blast(position.map(|it| it + 0.5))
        }),
        0.1,
    );
    for (a, b) in eighth
        .get(&sites(&eighth))
        .iter()
        .zip(whole.get(&[16..33, 16..33, 16..33]))
    {
        assert!((0..5).all(|n| (a[n] - b[n]).abs() < 1e-9), "{a:?} {b:?}");
    }
}

//! Jumps in the density, at rest and in a stream.

use std::f64::consts::PI;

use super::*;

/// That of linear acoustics, about the pressure 1.
fn sound_energy(state: &State) -> f64 {
    let pressures = Vec::from_iter(cells(state).iter().map(|it| it[4]));
    let rest = mean(pressures.iter().copied());
    kinetic_energy(state) + mean(pressures.iter().map(|p| (p - rest).powi(2) / (2.0 * GAMMA)))
}

/// The largest energy of faint sound in a closed box with a body of another density, over its first.
fn growth(cells: [usize; 2], ratio: f64, is_inside: impl Fn([f64; 2]) -> bool, steps: f64) -> f64 {
    let initial = state(&cells.map(|cells| (cells, 1.0, WALLS)), AIR, |[x, y, _]| {
        let rho = if is_inside([x, y]) { ratio } else { 1.0 };
        let pulse = (-80.0 * ((x - 0.35).powi(2) + y * y)).exp();
        [
            rho,
            0.0,
            0.0,
            0.0,
            1.0 + 2e-7 * ((PI * (x + 0.5)).cos() + pulse),
        ]
    });
    let mut solver = solver(&initial, true);
    let part = steps / 5.0 * DEFAULT_CFL * solver.crossing_time();
    let energies = [(); 5].map(|()| sound_energy(&run(&mut solver, part, DEFAULT_CFL).unwrap().0));
    energies.into_iter().fold(0.0, f64::max) / sound_energy(&initial)
}

#[test]
fn faint_sound_does_not_grow_at_a_bubble_or_a_heavy_disc() {
    let mut random = fastrand::Rng::with_seed(6);
    let mut discs = vec![(32, 0.14, ([0.1, 0.03], 0.2)), (24, 7.0, ([0.0; 2], 0.25))];
    for _ in 0..6 {
        let place = (
            [(); 2].map(|()| 0.6 * random.f64() - 0.3),
            0.1 + 0.2 * random.f64(),
        );
        discs.push((
            random.usize(12..22),
            log_uniform(&mut random, [1e-3, 1e3]),
            place,
        ));
    }
    for (cells, ratio, place) in discs {
        below(
            &format!("sound at a disc of {ratio:.3}"),
            growth([cells; 2], ratio, disc(place), 1500.0),
            1.05,
        );
    }
}

fn disc(([a, b], radius): ([f64; 2], f64)) -> impl Fn([f64; 2]) -> bool {
    move |[x, y]| (x - a).hypot(y - b) < radius
}

/// Its corners need more damping than a disc does.
#[test]
fn faint_sound_does_not_grow_at_a_heavy_block() {
    for ratio in [9.4, 100.0, 233.0, 2000.0] {
        let block = |[x, y]: [f64; 2]| x.abs() < 0.25 && y.abs() < 0.28211;
        below(
            &format!("sound at a block of {ratio}"),
            growth([11, 13], ratio, block, 15000.0),
            1.05,
        );
    }
}

#[test]
fn faint_sound_does_not_grow_at_a_small_jump_in_thousands_of_steps() {
    for ratio in [1.05, 1.1, 1.2, 1.5, 2.0, 0.9, 0.5] {
        below(
            &format!("sound at a disc of {ratio}"),
            growth([13; 2], ratio, disc(([0.04, -0.07], 0.27)), 8000.0),
            1.05,
        );
    }
}

/// How far the density leaves its range, and the velocity and the pressure their values.
fn stray(last: &State, ratio: f64, [u, v]: [f64; 2]) -> [f64; 2] {
    let last = cells(last);
    let [low, high] = range(&last, 0);
    let change = |n: usize, value: f64| {
        largest(
            &Vec::from_iter(last.iter().map(|it| it.map(|it| it - value))),
            n,
        )
    };
    [
        (1.0 - low / ratio.min(1.0)).max(high / ratio.max(1.0) - 1.0),
        change(1, u).max(change(2, v)).max(change(4, 1.0)),
    ]
}

#[test]
fn a_contact_crosses_hundreds_of_cells_within_its_range() {
    let mut random = fastrand::Rng::with_seed(7);
    let variants = [(); 4].map(|()| {
        (
            log_uniform(&mut random, [1e-4, 1e4]),
            0.3 + 2.0 * random.f64(),
        )
    });
    for (ratio, u) in [1.05, 1.3, 2.0, 5.0, 1000.0]
        .map(|ratio| (ratio, 1.0))
        .into_iter()
        .chain(variants)
    {
        let slab = |[x, ..]: [f64; 3]| [if x.abs() < 0.25 { ratio } else { 1.0 }, u, 0.0, 0.0, 1.0];
        let [density, others] = stray(
            &at(&state(&[(100, 1.0, PERIODIC)], AIR, slab), 5.0 / u),
            ratio,
            [u, 0.0],
        );
        below(&format!("a slab of {ratio:.4} out of range"), density, 0.01);
        assert!(others < 1e-8, "{ratio}: {others}");
    }
}

#[test]
fn a_cloud_drifts_and_digs_no_hole() {
    let mut random = fastrand::Rng::with_seed(8);
    let variants = [(); 4].map(|()| {
        (
            log_uniform(&mut random, [1e-2, 1e4]),
            [(); 2].map(|()| 2.0 * random.f64() - 1.0),
        )
    });
    for (ratio, [u, v]) in [(100.0, [1.0, 0.5])].into_iter().chain(variants) {
        let cloud =
            |[x, y, _]: [f64; 3]| [if x.hypot(y) < 0.2 { ratio } else { 1.0 }, u, v, 0.0, 1.0];
        let [density, others] = stray(
            &at(&state(&[(32, 1.0, PERIODIC); 2], AIR, cloud), 0.6),
            ratio,
            [u, v],
        );
        below(
            &format!("a cloud of {ratio:.3} out of range"),
            density,
            0.02,
        );
        assert!(others < 1e-8, "{ratio}: {others}");
    }
}

#[test]
fn a_pulse_splits_at_a_contact() {
    for (jump, bound) in [(0.0, 1.2e-3), (0.0013, 3.3e-3)] {
        let bell = |x: f64| 1e-4 * (-((x + 0.25) / 0.04).powi(2)).exp();
        let tube = |pressure: &dyn Fn(f64) -> f64, moves: f64| {
            state(&[(200, 1.0, OPEN)], AIR, |[x, ..]| {
                let p = pressure(x);
                [
                    if x < jump { 1.0 + p } else { 4.0 },
                    moves * p,
                    0.0,
                    0.0,
                    1.0 / GAMMA + p,
                ]
            })
        };
        let later = |x: f64| match x < jump {
            true => bell(x - 0.45) + bell(2.0 * jump - x - 0.45) / 3.0,
            false => 4.0 / 3.0 * bell(2.0 * x - jump - 0.45),
        };
        let error = mean_distance(&at(&tube(&bell, 1.0), 0.45), &tube(&later, 0.0), 4);
        below(
            &format!("a pulse through a contact at {jump}"),
            error * (GAMMA - 1.0) / 1e-4,
            bound,
        );
    }
}

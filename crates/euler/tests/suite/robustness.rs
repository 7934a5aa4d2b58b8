//! What holds for any data: positivity, conservation, and the same bits.

use super::*;

/// Values that jump from each site to the next, over so many powers of ten.
fn rough(axes: &[(usize, f64, Sides)], decades: f64, seed: u64) -> State {
    let (mut state, mut random) = (
        state(axes, AIR, |_| [1.0; 5]),
        fastrand::Rng::with_seed(seed),
    );
    let site = |_| {
        let [rho, p] = [(); 2].map(|()| 10f64.powf(decades * (random.f64() - 0.5)));
        let [u, v, w] =
            [0, 1, 2].map(|axis| f64::from(axis < axes.len()) * (6.0 * random.f64() - 3.0));
        AIR.unknowns([rho, u, v, w, p])
    };
    let values = Vec::from_iter(state.get(&sites(&state)).into_iter().map(site));
    state.set(&sites(&state), &values);
    state.exchange();
    state
}

fn after(mut solver: Solver, steps: usize) -> State {
    for _ in 0..steps {
        solver
            .advance(0.0, DEFAULT_CFL * solver.crossing_time(), &|_| vec![])
            .unwrap();
    }
    solver.state().clone()
}

fn is_positive(state: &State) -> bool {
    state
        .primitives(state.get(&sites(state)))
        .iter()
        .all(|it| it[0] > 0.0 && it[4] > 0.0)
}

#[test]
fn rough_data_stay_positive_and_keep_their_totals() {
    let mut random = fastrand::Rng::with_seed(9);
    for seed in 0..60 {
        let dimension = 1 + seed as usize % 3;
        let axis = |_| {
            (
                random.usize(1..[60, 14, 6][dimension - 1]),
                0.3 + random.f64(),
                [PERIODIC, WALLS][random.usize(..2)],
            )
        };
        let axes = Vec::from_iter((0..dimension).map(axis));
        let initial = rough(&axes, 8.0 * random.f64(), seed);
        let last = after(solver(&initial, true), 100);
        assert!(is_positive(&last), "{axes:?}");
        let total = |state: &State, n: usize| mean(averages(state).iter().map(|it| it[n]));
        let scales = [total(&initial, 0), total(&initial, 4)];
        for n in
            (0..5).filter(|&n| n % 4 == 0 || axes.get(n - 1).is_some_and(|it| it.2 == PERIODIC))
        {
            let scale = scales[0].powf(1.0 - [0.0, 0.5, 0.5, 0.5, 1.0][n])
                * scales[1].powf([0.0, 0.5, 0.5, 0.5, 1.0][n]);
            let change = (total(&last, n) - total(&initial, n)).abs() / scale;
            assert!(change < 1e-14, "{axes:?} {n}: {change:e}");
        }
    }
}

#[test]
fn random_tubes_with_huge_ratios_stay_positive() {
    let mut random = fastrand::Rng::with_seed(10);
    for _ in 0..100 {
        let sides = [(); 2].map(|()| {
            let [rho, p] = [(); 2].map(|()| log_uniform(&mut random, [1e-6, 1e6]));
            [
                rho,
                (p / rho).sqrt() * (40.0 * random.f64() - 20.0),
                0.0,
                0.0,
                p,
            ]
        });
        let (gas, jump) = (
            Equation::Euler {
                gamma: 1.0 + log_uniform(&mut random, [0.01, 2.0]),
            },
            0.1 * random.f64(),
        );
        let initial = state(
            &[(45, 1.0, [OPEN, WALLS, THROUGH][random.usize(..3)])],
            gas,
            |[x, ..]| sides[usize::from(x > jump)],
        );
        assert!(
            is_positive(&after(solver(&initial, true), 150)),
            "{sides:?}"
        );
    }
}

#[test]
fn without_the_limiter_a_shock_breaks_down_and_leaves_the_last_state() {
    let collision = state(&[(100, 1.0, OPEN)], AIR, |[x, ..]| {
        [1.0, -5.0 * (10.0 * x).tanh(), 0.0, 0.0, 0.4]
    });
    let mut solver = solver(&collision, false);
    let fault = run(&mut solver, 1.0, DEFAULT_CFL).err().unwrap();
    assert!(fault.position[0].abs() < 0.05 && is_positive(solver.state()));
    assert_eq!(run(&mut solver, 1.0, DEFAULT_CFL).err(), Some(fault));
}

/// Data this rough repeat most of their stages.
#[test]
fn the_bits_depend_on_no_threads_instructions_or_steps_aside() {
    let grids: [&[_]; 3] = [
        &[(2500, 1.0, THROUGH)],
        &[(70, 1.0, THROUGH), (40, 1.0, WALLS)],
        &[(18, 1.0, PERIODIC), (19, 1.0, THROUGH), (5, 1.0, OPEN)],
    ];
    for axes in grids {
        let run = |threads: usize, arch: Arch| {
            let pool = rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap();
            pool.install(|| {
                let mut solver = Solver::new(rough(axes, 6.0, 0), true, arch).unwrap();
                for look in 1..threads {
                    let aside =
                        solver.aside(0.0, solver.crossing_time() / look as f64, &|_| vec![]);
                    solver.recycle(aside.unwrap());
                }
                let last = after(solver, 4);
                last.get(&sites(&last))
            })
        };
        let reference = run(1, Arch::Scalar);
        assert!(
            [2, 3]
                .iter()
                .all(|&threads| run(threads, Arch::new()) == reference),
            "{axes:?}"
        );
    }
}

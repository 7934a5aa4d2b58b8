//! The solver against exact solutions, the paper's solver, and itself.

mod riemann;

use std::f64::consts::{PI, TAU};

use active_flux::{Boundary, Grid, Simd, Variable};
use active_flux_euler::Side::{self, Free, Inflow, Outflow, Periodic, Wall};
use active_flux_euler::{Acoustics, Breakdown, Domain, Equation, Gas, Solver, State, Values};

const GAMMA: f64 = 1.4;
const AIR: Equation = Equation::Euler(Gas { gamma: GAMMA });
const SOUND: Equation = Equation::Acoustics(Acoustics {
    speed: 1.0,
    impedance: 1.0,
});
const AROUND: [[Side; 2]; 2] = [[Periodic; 2]; 2];

/// On a box whose middle is the origin.
fn state(
    cells: &[usize],
    widths: &[f64],
    sides: [[Side; 2]; 2],
    equation: Equation,
    function: impl Fn([f64; 2]) -> Values,
) -> State {
    let corner = |sign: f64| Vec::from_iter(widths.iter().map(|width| sign * width / 2.0));
    let grid = Grid::new(cells, corner(-1.0), corner(1.0)).unwrap();
    State::from_fn(Domain::new(grid, sides, None).unwrap(), equation, function)
}

fn solver(initial: &State, is_limited: bool) -> Solver {
    Solver::new(initial.clone(), is_limited, Simd::best()).unwrap()
}

/// After whole steps of the length that `dt` gives, and a shorter one.
fn until(
    solver: &mut Solver,
    end: f64,
    dt: impl Fn(&mut Solver) -> f64,
) -> Result<State, Breakdown> {
    let mut time = 0.0;
    loop {
        let dt = dt(solver);
        if time + dt > end {
            return solver.step(end - time).cloned();
        }
        solver.step(dt)?;
        solver.keep();
        time += dt;
    }
}

fn cfl(number: f64) -> impl Fn(&mut Solver) -> f64 {
    move |solver| number * solver.crossing_time()
}

fn at(initial: &State, time: f64, is_limited: bool) -> State {
    until(&mut solver(initial, is_limited), time, cfl(0.45)).unwrap()
}

/// Every so many of the unknowns along each axis, from the last but one back.
fn unknowns(state: &State, stride: usize) -> Vec<Values> {
    let cells = state.domain().grid().cells();
    let along = |axis: usize| (stride - 1..=2 * cells.get(axis).unwrap_or(&1)).step_by(stride);
    along(0)
        .flat_map(|x| along(1).map(move |y| state.get([x, y])))
        .collect()
}

fn averages(state: &State) -> Vec<Values> {
    unknowns(state, 2)
}

fn mean_distance(a: &State, b: &State, component: usize) -> f64 {
    let (a, b) = (averages(a), averages(b));
    a.iter()
        .zip(&b)
        .map(|(a, b)| (a[component] - b[component]).abs())
        .sum::<f64>()
        / a.len() as f64
}

fn vortex([a, b]: [f64; 2], time: f64) -> impl Fn([f64; 2]) -> Values {
    move |[x, y]| {
        let [x, y] = [x - a * (time - 0.5), y - b * (time - 0.5)];
        let rate = 5.0 / TAU * ((1.0 - x * x - y * y) / 2.0).exp();
        let temperature = 1.0 - (GAMMA - 1.0) / (2.0 * GAMMA) * rate * rate;
        [
            temperature.powf(2.5),
            a - y * rate,
            b + x * rate,
            temperature.powf(3.5),
        ]
    }
}

#[test]
fn the_isentropic_vortex_converges_at_third_order_in_any_stream() {
    for (mach, angle) in [(0.1, 0.0), (0.5, 2.0), (1.0, -PI / 2.0), (1.0, 3.9)] {
        let stream = [f64::cos, f64::sin].map(|part| mach * GAMMA.sqrt() * part(angle));
        let errors = [56, 112].map(|cells| {
            let exact = |time| {
                state(
                    &[cells, cells + cells / 7],
                    &[12.0; 2],
                    AROUND,
                    AIR,
                    vortex(stream, time),
                )
            };
            let last = at(&exact(0.0), 1.0, true);
            [0, 1, 2, 3].map(|n| mean_distance(&last, &exact(1.0), n))
        });
        let orders = [0, 1, 2, 3].map(|n| (errors[0][n] / errors[1][n]).log2());
        assert!(
            orders.iter().all(|&order| order > 2.8),
            "Mach {mach}: {orders:?}"
        );
    }
}

#[test]
fn the_limiter_leaves_smooth_flow_alone() {
    let initial = state(&[96, 96], &[12.0; 2], AROUND, AIR, vortex([1.0, 0.3], 0.0));
    assert!(mean_distance(&at(&initial, 1.0, true), &at(&initial, 1.0, false), 0) < 1e-7);
}

#[test]
fn the_tubes_have_about_the_errors_of_clawpack_along_either_axis() {
    // ρ, u and p on both sides, the place of the jump, the end, and the error of Clawpack 5.14.0 with
    // Roe's solver and the MC limiter. It fails on the two rarefactions, so they have our own bound.
    let tubes = [
        ([1.0, 0.0, 1.0], [0.125, 0.0, 0.1], 0.0, 0.2, 1.774e-3),
        (
            [0.445, 0.698, 3.528],
            [0.5, 0.0, 0.571],
            0.0,
            0.14,
            6.335e-3,
        ),
        ([1.0, 0.75, 1.0], [0.125, 0.0, 0.1], -0.2, 0.2, 1.852e-3),
        ([1.0, -2.0, 0.4], [1.0, 2.0, 0.4], 0.0, 0.15, 2.2e-3),
        ([1.0, 0.0, 1000.0], [1.0, 0.0, 0.01], 0.0, 0.012, 0.04321),
        ([1.0, 0.0, 0.01], [1.0, 0.0, 100.0], 0.0, 0.035, 0.03923),
        (
            [5.99924, 19.5975, 460.894],
            [5.99242, -6.19633, 46.095],
            -0.1,
            0.035,
            0.1501,
        ),
        (
            [1.0, -19.59745, 1000.0],
            [1.0, -19.59745, 0.01],
            0.3,
            0.012,
            0.01943,
        ),
    ];
    for (number, (left, right, jump, end, clawpack)) in tubes.into_iter().enumerate() {
        let exact = riemann::density(left, right);
        let mean = |cell: usize| {
            (0..50)
                .map(|n| exact((((50 * cell + n) as f64 + 0.5) / 1e4 - 0.5 - jump) / end))
                .sum::<f64>()
                / 50.0
        };
        for (cells, widths, axis) in [
            (&[200][..], &[1.0][..], 0),
            (&[200, 1], &[1.0, 0.005], 0),
            (&[1, 200], &[0.005, 1.0], 1),
        ] {
            let mut sides = AROUND;
            sides[axis] = [Outflow; 2];
            let initial = state(cells, widths, sides, AIR, |position| {
                let [rho, u, p] = if position[axis] < jump - 1e-12 {
                    left
                } else {
                    right
                };
                if axis == 0 {
                    [rho, u, 0.0, p]
                } else {
                    [rho, 0.0, u, p]
                }
            });
            let errors = averages(&at(&initial, end, true))
                .into_iter()
                .enumerate()
                .map(|(cell, it)| (it[0] - mean(cell)).abs());
            let ratio = errors.sum::<f64>() / 200.0 / clawpack;
            assert!(ratio < 1.3, "tube {number} on {cells:?}: {ratio}");
        }
    }
}

#[test]
fn a_true_vacuum_keeps_positive_and_breaks_the_unlimited_scheme() {
    let apart = state(&[100], &[1.0], [[Outflow; 2]; 2], AIR, |[x, _]| {
        [1.0, 20.0 * x.signum(), 0.0, 0.4]
    });
    let last = at(&apart, 0.015, true);
    assert!(
        (0..=200)
            .map(|x| last.point([x, 0]))
            .all(|[rho, _, _, p]| rho > 0.0 && p > 0.0)
    );

    let mut solver = solver(&apart, false);
    let fault = until(&mut solver, 1.0, cfl(0.45)).err().unwrap();
    assert!(fault.position[0].abs() < 0.05);
    assert!(
        averages(solver.state())
            .iter()
            .all(|average| average[0] > 0.0)
    );
    assert_eq!(
        solver.step(0.45 * solver.crossing_time()).err(),
        Some(fault)
    );
}

fn rough([x, y]: [f64; 2]) -> Values {
    let noise = |seed: f64| (seed * (x * 913.7 + y * y * 477.1 + x * y * 1291.3) + seed).sin();
    [
        (2.0 * noise(1.0)).exp(),
        2.0 * noise(2.0),
        2.0 * noise(3.0),
        (5.0 * noise(4.0)).exp(),
    ]
}

#[test]
fn rough_data_stay_positive_and_keep_their_totals() {
    for (cells, sides) in [
        ([17, 12], AROUND),
        ([9, 14], [[Wall; 2]; 2]),
        ([2, 3], [[Wall; 2], [Periodic; 2]]),
    ] {
        let initial = state(&cells, &[1.0, 1.3], sides, AIR, rough);
        let totals = [&initial, &at(&initial, 0.5, true)]
            .map(|state| [0, 1, 2, 3].map(|n| averages(state).iter().map(|it| it[n]).sum::<f64>()));
        for n in (0..4).filter(|&n| n % 3 == 0 || sides[n - 1][0] == Periodic) {
            assert!(
                (totals[0][n] - totals[1][n]).abs() < 1e-14 * totals[0][3],
                "{cells:?} {n}: {totals:?}"
            );
        }
    }
}

#[test]
fn a_wall_is_a_mirror() {
    let blast = |[x, y]: [f64; 2]| [1.0, 0.0, 0.0, if x.hypot(y) < 0.23 { 100.0 } else { 0.1 }];
    let whole = at(
        &state(&[32, 32], &[2.0; 2], [[Outflow; 2]; 2], AIR, blast),
        0.1,
        true,
    );
    let quarter = state(&[16, 16], &[1.0; 2], [[Wall, Outflow]; 2], AIR, |[x, y]| {
        blast([x + 0.5, y + 0.5])
    });
    let quarter = at(&quarter, 0.1, true);
    for (x, y) in (0..=32).flat_map(|x| (0..=32).map(move |y| (x, y))) {
        let (a, b) = (quarter.get([x, y]), whole.get([32 + x, 32 + y]));
        assert!(
            (0..4).all(|n| (a[n] - b[n]).abs() < 1e-9),
            "{x} {y}: {a:?} {b:?}"
        );
    }
}

#[test]
fn an_inflow_holds_its_side_and_an_outflow_lets_a_wave_leave() {
    for (speed, end) in [(3.0, 2.0), (0.5, 12.0)] {
        let stream = move |[_, y]: [f64; 2]| [1.0 + 0.2 * (TAU * y).cos(), speed, 0.0, 1.0];
        let sides = [[Inflow, Outflow], [Periodic; 2]];
        let disturbed = state(&[32, 32], &[1.0; 2], sides, AIR, |position @ [x, y]| {
            let [rho, u, v, p] = stream(position);
            [rho + (-100.0 * (x * x + y * y)).exp(), u, v, p]
        });
        let steady = state(&[32, 32], &[1.0; 2], sides, AIR, stream);
        let distance = mean_distance(&at(&disturbed, end, true), &steady, 0);
        assert!(distance < 1e-3, "{speed}: {distance}");
    }
}

#[test]
fn sound_against_a_fast_stream_does_not_grow() {
    for [u, v] in [[0.6, 0.0], [0.0, -1.1], [0.7, 0.7], [2.0, 1.0]] {
        let base = [1.0, u, v, 1.0];
        let initial = state(&[12, 12], &[1.0; 2], AROUND, AIR, |at| {
            [0, 1, 2, 3].map(|n| base[n] + 1e-8 * rough(at)[n].sin())
        });
        let last = until(&mut solver(&initial, false), 60.0, cfl(0.5)).unwrap();
        assert!(
            averages(&last)
                .iter()
                .all(|average| (average[0] - 1.0).abs() < 2e-8),
            "{u} {v}"
        );
    }
}

#[test]
fn acoustics_and_a_gas_near_rest_take_the_steps_of_the_papers_solver() {
    let wave = |[x, y]: [f64; 2]| [(TAU * x).sin() * (1.0 + y), (TAU * x + y).cos(), x * x * y];
    for (cells, side, boundary) in [
        (&[9][..], Periodic, Boundary::Periodic),
        (&[7, 9], Wall, Boundary::Wall),
        (&[7, 9], Free, Boundary::Free),
    ] {
        let (dimension, dt) = (cells.len(), 0.05);
        let grid = Grid::new(cells, vec![-0.5; dimension], vec![0.5; dimension]).unwrap();
        let grid = (0..dimension).fold(grid, |grid, axis| {
            grid.with_sides(axis, boundary, boundary).unwrap()
        });
        let first = active_flux::State::sample(&grid, |[x, y, _]| {
            active_flux::Values::new(wave([x, y])[0], [wave([x, y])[1], wave([x, y])[2]])
        })
        .unwrap();
        let last = active_flux::Solver::builder(first.try_clone().unwrap())
            .time_step(dt)
            .build()
            .unwrap()
            .state_at(0.33)
            .unwrap();

        // With ρ = 1 and p = 1/γ, a gas has the speed of sound 1.
        for (equation, size, rest) in [
            (SOUND, 1.0, [0.0; 4]),
            (AIR, 1e-7, [1.0, 0.0, 0.0, 1.0 / GAMMA]),
        ] {
            let scaled = |paper: &active_flux::State| {
                let mut own = state(
                    cells,
                    &vec![1.0; dimension],
                    [[side; 2]; 2],
                    equation,
                    |_| rest,
                );
                let variables = [
                    Variable::Pressure,
                    Variable::VelocityX,
                    Variable::VelocityY,
                    Variable::Pressure,
                ];
                let arrays = variables.map(|it| {
                    grid.variables()
                        .contains(&it)
                        .then(|| (paper.points(it), paper.averages(it)))
                });
                let (columns, mut cell) = (cells.get(1).map_or(1, |cells| 2 * cells + 1), 0);
                for point in 0..(2 * cells[0] + 1) * columns {
                    let place = [point / columns, point % columns];
                    let is_centre = place[..dimension].iter().all(|index| index % 2 == 1);
                    let value = |n: usize| {
                        arrays[n].as_ref().map_or(0.0, |(points, averages)| {
                            if is_centre {
                                averages[cell]
                            } else {
                                points[point]
                            }
                        })
                    };
                    let values = [0, 1, 2, 3].map(|n| {
                        rest[n]
                            + if n > 0 || equation == AIR {
                                size * value(n)
                            } else {
                                0.0
                            }
                    });
                    own.set(
                        place,
                        if is_centre {
                            equation.conserved(values)
                        } else {
                            values
                        },
                    );
                    cell += usize::from(is_centre);
                }
                own
            };
            if (equation, side) != (AIR, Free) {
                let own = until(&mut solver(&scaled(&first), false), 0.33, |_| dt).unwrap();
                let pairs = unknowns(&own, 1)
                    .into_iter()
                    .flatten()
                    .zip(unknowns(&scaled(&last), 1).into_iter().flatten());
                let distance = pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
                assert!(distance < 1e-12, "{equation:?} {side:?}: {distance:e}");
            }
        }
    }
}

#[test]
fn the_acoustic_square_wave_barely_overshoots() {
    let square = state(&[84, 84], &[2.0; 2], AROUND, SOUND, |[x, y]| {
        [0.0, 0.0, 0.0, (PI * (2.0 * x + y) + 0.1).sin().signum()]
    });
    let overshoot = |is_limited| {
        let highest = |time| {
            unknowns(&at(&square, time, is_limited), 1)
                .iter()
                .fold(0.0, |most, it| it[3].abs().max(most))
        };
        [0.1, 0.5, 1.0].map(highest).into_iter().fold(0.0, f64::max) - 1.0
    };
    assert!(
        overshoot(true) < 0.015 && overshoot(false) > 0.04,
        "{} {}",
        overshoot(true),
        overshoot(false)
    );
}

#[test]
fn the_bits_depend_on_no_threads_instructions_or_looks_ahead() {
    let initial = state(
        &[90, 70],
        &[1.0; 2],
        [[Inflow, Outflow], [Wall; 2]],
        AIR,
        rough,
    );
    let run = |threads: usize, simd: Simd| {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap()
            .install(|| {
                let mut solver = Solver::new(initial.clone(), true, simd).unwrap();
                let after_looks = |solver: &mut Solver| {
                    let dt = 0.45 * solver.crossing_time();
                    (1..threads).for_each(|look| assert!(solver.step(dt / look as f64).is_ok()));
                    dt
                };
                unknowns(&until(&mut solver, 2e-3, after_looks).unwrap(), 1)
            })
    };
    let reference = run(1, Simd::Scalar);
    for (threads, simd) in (2..).zip(Simd::available()) {
        assert!(run(threads, simd) == reference, "{threads} threads, {simd}");
    }
}

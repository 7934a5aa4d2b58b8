//! Sources under the moment schemes.

use std::f64::consts::PI;

use active_flux::Boundary::{Absorbing, Free, Periodic, Wall};
use active_flux::Variable::{Pressure, VelocityX};
use active_flux::{Grid, Medium, Solver, Source, State, Values};

use crate::{cube, distance, largest, with_degree};

fn solver(grid: &Grid, source: Source) -> Solver {
    solver_at(0.9, grid, source)
}

fn solver_at(cfl: f64, grid: &Grid, source: Source) -> Solver {
    let builder = Solver::builder(State::zeros(grid).unwrap()).cfl(cfl);
    builder.source(source).build().unwrap()
}

fn ricker(period: f64, time: f64) -> f64 {
    let square = (PI * (time / period - 1.5)).powi(2);
    (1.0 - 2.0 * square) * (-square).exp()
}

/// The pressure of a Ricker pulse at the distance `r`.
pub fn green(dimension: usize, period: f64, r: f64, time: f64) -> f64 {
    let slope = |time: f64| {
        let x = PI * (time / period - 1.5);
        PI / period * (4.0 * x * x - 6.0) * x * (-x * x).exp()
    };
    match dimension {
        1 => ricker(period, time - r) / 2.0,
        2 => {
            let step = ((time + period) / r).max(1.0).acosh() / 600.0;
            let terms = (0..600).map(|n| slope(time - r * (step * (n as f64 + 0.5)).cosh()));
            terms.sum::<f64>() * step / (2.0 * PI)
        }
        _ => slope(time - r) / (4.0 * PI * r),
    }
}

/// For each position, the times and the pressures, twelve times in a period.
pub fn ricker_traces(
    (grid, cfl): (&Grid, f64),
    source: [f64; 3],
    period: f64,
    end: f64,
    positions: &[[f64; 3]],
) -> Vec<Vec<(f64, f64)>> {
    let times: Vec<_> = (0..(12.0 * end / period) as usize)
        .map(|n| n as f64 * period / 12.0)
        .collect();
    let mut solver = solver_at(
        cfl,
        grid,
        Source::point(source, move |time| ricker(period, time)),
    );
    let rows = solver.values_at(&times, positions).unwrap();
    let trace = |index: usize| {
        times
            .iter()
            .zip(&rows)
            .map(|(&t, row)| (t, row[index][Pressure]))
            .collect()
    };
    (0..positions.len()).map(trace).collect()
}

/// The largest error over the peak, on traces whose exact form is the sum over some images.
fn ricker_error(
    (grid, cfl): (&Grid, f64),
    images: &[[f64; 3]],
    period: f64,
    end: f64,
    positions: &[[f64; 3]],
) -> f64 {
    let traces = ricker_traces((grid, cfl), images[0], period, end, positions);
    largest(traces.iter().zip(positions).map(|(trace, at)| {
        let r = |image: &[f64; 3]| crate::squared_norm([0, 1, 2].map(|a| at[a] - image[a])).sqrt();
        let exact = |time| {
            images
                .iter()
                .map(|it| green(grid.dimension(), period, r(it), time))
                .sum::<f64>()
        };
        largest(trace.iter().map(|&(time, p)| p - exact(time)))
            / largest(trace.iter().map(|it| it.1))
    }))
}

#[test]
fn a_ricker_pulse_is_right_to_a_percent_after_40_wavelengths_of_3_cells() {
    let grid = with_degree(
        Grid::new([130, 55], [-5.0, -25.0], [125.0, 30.0]).unwrap(),
        5,
    );
    let grid = (0..2).fold(grid, |grid, axis| {
        grid.with_sides(axis, Absorbing, Absorbing).unwrap()
    });
    let positions = [[120.3, 0.2, 0.0], [119.0, 20.6, 0.0]];
    let error = ricker_error((&grid, 0.9), &[[0.3, 0.17, 0.0]], 3.0, 132.0, &positions);
    println!("{error:.1e}");
    assert!(error < 0.01);
}

#[test]
fn a_point_radiates_the_exact_wave_in_space() {
    let grid = with_degree(Grid::new([18; 3], [-9.0; 3], [9.0; 3]).unwrap(), 5);
    let error = ricker_error(
        (&grid, 0.9),
        &[[0.3, -0.17, 0.5]],
        3.5,
        14.0,
        &[[3.9, 3.2, -1.6]],
    );
    println!("{error:.1e}");
    assert!(error < 0.02);
}

/// Near CFL 1 the source also drives a short wave that is hardly damped, and that hides the order.
#[test]
fn the_far_field_of_a_point_keeps_the_order_wherever_it_lies() {
    for (dimension, degree) in [(1, 2), (1, 3), (1, 4), (1, 5), (2, 4)] {
        for x in [-0.913, -0.99, -1.0] {
            let images = [x, -2.0 - x].map(|x| [x, 0.007 * (dimension - 1) as f64, 0.0]);
            let place = |n: i32| {
                [
                    -0.5 + 0.0037 * f64::from(n),
                    0.1 * (dimension - 1) as f64,
                    0.0,
                ]
            };
            let positions = Vec::from_iter((0..19).map(place));
            let error = |finer: usize, cfl: f64| {
                let grid = cube(dimension, finer * [160, 80, 60, 40][degree - 2], Wall);
                ricker_error(
                    (&with_degree(grid, degree), cfl),
                    &images,
                    0.3,
                    1.4,
                    &positions,
                )
            };
            let (order, usual) = ((error(1, 0.5) / error(2, 0.5)).log2(), error(2, 0.9));
            println!(
                "degree {degree} in {dimension}D at {x}: order {order:.2}, and {usual:.1e} at CFL 0.9"
            );
            assert!(order > degree as f64 + 0.5 && usual < 5e-4);
        }
    }
}

/// A mode that is driven by sin ωt has the pressure ω (cos ωt - cos kt) / (k² - ω²).
#[test]
fn a_smooth_source_has_the_order_k_plus_1_in_space_and_time() {
    let omega = 4.0_f64;
    for degree in 2..=5 {
        for (dimension, sizes) in [(1, [16, 64]), (2, [12, 36]), (3, [8, 16])] {
            if dimension == 3 && degree == 5 {
                continue;
            }
            let mode = |at: [f64; 3]| at.iter().map(|x| (PI * x).cos()).product::<f64>();
            let k = PI * (dimension as f64).sqrt();
            let height =
                |t: f64| omega * ((omega * t).cos() - (k * t).cos()) / (k * k - omega * omega);
            let [coarse, fine] = sizes.map(|cells| {
                let grid = with_degree(cube(dimension, cells, Wall), degree);
                let source = Source::shape(mode, move |t| (omega * t).sin());
                let unit = State::sample(&grid, |at| Values::pressure(mode(at)))
                    .unwrap()
                    .unknowns(Pressure);
                let mut solver = solver(&grid, source);
                // The error swings within a step, so fewer times would miss its largest value.
                largest((1..=60).map(|n| 0.0157 * f64::from(n)).map(|time| {
                    let exact = Vec::from_iter(unit.iter().map(|value| height(time) * value));
                    distance(&solver.state_at(time).unwrap().unknowns(Pressure), &exact)
                }))
            });
            let order = (coarse / fine).log((sizes[1] / sizes[0]) as f64);
            println!("degree {degree} in {dimension}D: {fine:.1e}, order {order:.2}");
            // The constant rises up to 16 cells, in 2D too, and finer 3D grids take too long.
            assert!(order > degree as f64 + if dimension < 3 { 0.6 } else { 0.3 });
        }
    }
}

#[test]
fn a_point_has_the_strength_one_on_any_grid() {
    for degree in 2..=5 {
        for cells in [&[1][..], &[9], &[2, 1], &[7, 12], &[3, 1, 2]] {
            for side in [Periodic, Wall] {
                let grid = with_degree(crate::grid(cells, &vec![[side; 2]; cells.len()]), degree);
                let source = Source::point([0.25, 0.0, 0.1], |t| 3.0 * t * t);
                let state = solver(&grid, source).into_state_at(2.0).unwrap();
                let total = state.diagnostics(&Medium::default()).totals[Pressure];
                assert!((total - 8.0).abs() < 1e-11, "{grid:?}: {total}");
            }
        }
    }
}

/// Once a pulse has left, the true velocity falls like 1/t³.
#[test]
fn a_point_leaves_no_false_flow() {
    for degree in 2..=5 {
        let grid = with_degree(Grid::new([24; 2], [-12.0; 2], [12.0; 2]).unwrap(), degree);
        let grid = (0..2).fold(grid, |grid, axis| {
            grid.with_sides(axis, Absorbing, Absorbing).unwrap()
        });
        let pulse = Source::point([0.5, 0.3, 0.0], |t| (-((t - 12.0) / 3.6).powi(2)).exp());
        let click = Source::point([0.2, 0.0, 0.0], |t| f64::from((t - 1.0).abs() < 1e-6));
        for source in [pulse, click.breakpoints([1.0 - 1e-6, 1.0 + 1e-6])] {
            let places = [[8.0, 0.0], [8.5, 0.5], [8.3, 0.2], [8.5, 0.0], [6.0, 6.0]]
                .map(|[x, y]| [x, y, 0.0]);
            let times: Vec<_> = (0..100).map(|n| 0.9 * f64::from(n)).collect();
            let rows = solver(&grid, source).values_at(&times, &places).unwrap();
            let flow = |row: &Vec<Values>| largest(row.iter().map(|values| values[VelocityX]));
            let share = flow(&rows[99]) / largest(rows.iter().map(flow));
            println!("degree {degree}: {share:.1e}");
            assert!(share < 0.003);
        }
    }
}

#[test]
fn a_force_in_balance_stays_at_rest_between_walls() {
    let height = |[x, y, _]: [f64; 3]| (0.7 * x + 0.5 * y).exp();
    for degree in 2..=5 {
        let drift = |grid: Grid, pressure: &(dyn Fn([f64; 3]) -> f64 + Sync), forces: &[Source]| {
            let start = State::sample(&with_degree(grid, degree), |at| {
                Values::pressure(pressure(at))
            })
            .unwrap();
            let builder = Solver::builder(start.try_clone().unwrap());
            let builder = forces
                .iter()
                .cloned()
                .fold(builder, |builder, force| builder.source(force));
            let end = builder.build().unwrap().into_state_at(1.8).unwrap();
            let anywhere =
                [Pressure, VelocityX].map(|it| distance(&start.unknowns(it), &end.unknowns(it)));
            [
                distance(&start.averages(Pressure), &end.averages(Pressure)),
                largest(anywhere),
            ]
        };
        let gravity = [Source::shape(|_| -1.0, |_| 1.0).variable(VelocityX)];
        for (dimension, top) in [(1, Wall), (2, Free), (3, Wall)] {
            let grid = cube(dimension, 3, Wall).with_sides(0, Wall, top).unwrap();
            let drift = largest(drift(grid, &|[x, _, _]| 1.0 - x, &gravity));
            assert!(drift < 1e-11, "degree {degree} in {dimension}D: {drift:e}");
        }
        let force = |factor: f64| Source::shape(move |at| factor * height(at), |_| 1.0);
        let forces = [
            force(0.7).variable(VelocityX),
            force(0.5).variable(active_flux::Variable::VelocityY),
        ];
        let [coarse, fine] = [5, 10].map(|cells| drift(cube(2, cells, Wall), &height, &forces));
        let orders = [0, 1].map(|it| (coarse[it] / fine[it]).log2());
        println!("degree {degree}: {fine:?}, orders {orders:.2?}");
        assert!(orders[0] > degree as f64 + 0.6 && orders[1] > degree as f64 - 0.1);
    }
}

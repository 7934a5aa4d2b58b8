use std::f64::consts::PI;

use active_flux::Boundary::{Absorbing, Free, Periodic, Wall};
use active_flux::{Grid, Medium, Solver, Source, State, Values, Variable};

use crate::{cube, distance, grid, largest};

fn run(grid: &Grid, sources: &[Source], end: f64) -> State {
    let builder = Solver::builder(State::zeros(grid).unwrap());
    let builder = sources
        .iter()
        .fold(builder, |b, source| b.source(source.clone()));
    builder.build().unwrap().into_state_at(end).unwrap()
}

/// A mode that is driven by sin ωt has the pressure ω (cos ωt - cos kt) / (k² - ω²).
#[test]
fn a_smooth_source_keeps_third_order() {
    let (omega, end) = (7.0_f64, 0.6);
    for (dimension, coarse) in [(1, 32), (2, 32), (3, 12)] {
        let mode = |at: [f64; 3]| at.iter().map(|x| (PI * x).cos()).product::<f64>();
        let k = PI * (dimension as f64).sqrt();
        let height = omega * ((omega * end).cos() - (k * end).cos()) / (k * k - omega * omega);
        let error = |cells: usize| {
            let grid = cube(dimension, cells, Wall);
            let state = run(
                &grid,
                &[Source::shape(mode, move |t| (omega * t).sin())],
                end,
            );
            let exact = State::sample(&grid, |at| Values::pressure(height * mode(at)));
            let [found, exact] = [state, exact.unwrap()].map(|s| s.averages(Variable::Pressure));
            distance(&found, &exact)
        };
        let order = (error(coarse) / error(2 * coarse)).log2();
        assert!(order > 2.8, "order {order} in {dimension}D");
    }
}

#[test]
fn a_point_source_has_the_strength_one_wherever_it_lies() {
    for cells in [&[1][..], &[9], &[2, 1], &[7, 12], &[3, 5, 2]] {
        for side in [Periodic, Wall] {
            let grid = grid(cells, &vec![[side; 2]; cells.len()]);
            for position in [[0.0; 3], [0.25, 0.0, 0.1], [0.113, 0.271, 0.3]] {
                let state = run(&grid, &[Source::point(position, |t| 3.0 * t * t)], 2.0);
                let total = state.diagnostics(&Medium::default()).totals[Variable::Pressure];
                assert!(
                    (total - 8.0).abs() < 1e-12,
                    "{grid:?} {position:?}: {total}"
                );
            }
        }
    }
}

/// In 1D the pressure is half the signal, and in 3D its derivative over 4πr, both delayed.
#[test]
fn a_point_source_radiates_the_exact_wave() {
    let signal = |t: f64| (-((t - 0.6) / 0.2).powi(2)).exp();
    let slope = move |t: f64| -2.0 * (t - 0.6) / 0.04 * signal(t);
    let (source, r, end) = ([0.013, -0.021, 0.007], 0.5, 1.0);
    for (dimension, cells, exact, tolerance) in [
        (1, 200, signal(end - r) / 2.0, 1e-4),
        (3, 48, slope(end - r) / (4.0 * PI * r), 1e-2),
    ] {
        let state = run(
            &cube(dimension, cells, Periodic),
            &[Source::point(source, signal)],
            end,
        );
        let values = state
            .values_at(&[[source[0] + r, source[1], source[2]]])
            .unwrap();
        let error = values[0][Variable::Pressure] / exact - 1.0;
        assert!(error.abs() < tolerance, "{error:e} in {dimension}D");
    }
}

#[test]
fn a_point_source_by_a_side_acts_with_its_images() {
    let bounded = Grid::new([10, 10], [0.0; 2], [1.0; 2]).unwrap();
    let bounded = bounded
        .with_sides(0, Wall, Wall)
        .unwrap()
        .with_sides(1, Free, Free)
        .unwrap();
    let push = |x: f64, y: f64, sign: f64| {
        Source::point([x, y, 0.0], move |t| sign * t).variable(Variable::VelocityY)
    };
    let (x, y) = (0.03, 0.08);
    let images = [
        push(x, y, 1.0),
        push(-x, y, 1.0),
        push(x, -y, 1.0),
        push(-x, -y, 1.0),
    ];
    let (small, large) = (
        run(&bounded, &images[..1], 0.5),
        run(&cube(2, 20, Periodic), &images, 0.5),
    );
    for &variable in bounded.variables() {
        let expected = large.points_in(variable, &[20..41, 20..41]).unwrap();
        assert!(distance(&small.points(variable), &expected) < 1e-12);
    }
}

fn total_pressure(source: Source, end: f64) -> f64 {
    let state = run(&cube(1, 10, Wall), &[source], end);
    state.diagnostics(&Medium::default()).totals[Variable::Pressure]
}

/// A step is 0.09 long, and the run ends with a shorter one.
#[test]
fn a_signal_delivers_its_integral_wherever_it_falls_in_a_step() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..50 {
        let centre = 0.05 + 0.4 * rng.f64();
        let point = |signal: fn(f64) -> f64, width: f64| {
            Source::point([0.3, 0.0, 0.0], move |t| {
                signal((t - centre) / width) / width
            })
        };
        let click = point(|x| (1.0 - x.abs()).max(0.0), 1e-7);
        let sources = [
            click.breakpoints([1e-7, 0.0, -1e-7].map(|offset| centre + offset)),
            point(|x| (-PI * x * x).exp(), 1e-9).breakpoints([centre]),
            point(|x| (-PI * x * x).exp(), 1e-3),
            point(|x| f64::from(x.abs() < 0.5), 0.02),
        ];
        for (index, source) in sources.into_iter().enumerate() {
            let total = total_pressure(source, 0.5);
            assert!((total - 1.0).abs() < 1e-4, "{index} at {centre}: {total}");
        }
    }
}

#[test]
fn a_tone_with_whole_periods_in_a_step_is_no_constant() {
    for periods in [1.0, 2.0, 4.0, 12.0, 16.0] {
        let tone = Source::point([0.0; 3], move |t| (2.0 * PI * periods * t / 0.09).cos());
        assert!(total_pressure(tone, 0.9).abs() < 1e-4, "{periods}");
    }
}

/// Once a pulse has left, the true velocity is 0 in 3D, and falls like 1/t³ in 2D.
#[test]
fn a_point_source_leaves_no_false_flow() {
    for (dimension, cells, end) in [(2, 24, 8.0), (2, 72, 6.0), (3, 20, 4.0)] {
        let grid = cube(dimension, cells, Absorbing).with_absorbing_cells(if dimension == 2 {
            20
        } else {
            8
        });
        let (grid, h) = (grid.unwrap(), 2.0 / cells as f64);
        let at = [0.5 * h, 0.3 * h, 0.1 * h];
        let pulse = Source::point(at, |t| (-((t - 1.0) / 0.3).powi(2)).exp());
        let click = Source::point(at, |t| f64::from((t - 1.0).abs() < 1e-6));
        for source in [pulse, click.breakpoints([1.0 - 1e-6, 1.0 + 1e-6])] {
            let builder = Solver::builder(State::zeros(&grid).unwrap()).source(source);
            let mut solver = builder.build().unwrap();
            let places = [[8.0, 0.0], [8.5, 0.5], [8.5, 0.0], [6.0, 6.0], [6.5, 6.0]];
            let places = places.map(|[x, y]| [x * h, y * h, 0.0]);
            let (mut peak, mut last) = (0.0_f64, 0.0);
            while solver.time() < end {
                solver.advance(1).unwrap();
                let values = solver.state().values_at(&places).unwrap();
                last = largest(values.iter().map(|values| values[Variable::VelocityX]));
                peak = peak.max(last);
            }
            assert!(
                last < 0.003 * peak,
                "{cells} in {dimension}D: {last} of {peak}"
            );
        }
    }
}

/// In 2D the pressure is the integral of the signal's slope at t - r cosh θ, over 2π.
#[test]
fn the_far_field_of_a_point_is_of_third_order_even_beside_a_wall() {
    let signal = |t: f64| (-((t - 0.6) / 0.15).powi(2)).exp();
    let green = |r: f64| {
        let slope = |t: f64| -2.0 * (t - 0.6) / 0.0225 * signal(t);
        let terms = (0..400).map(|n| slope(1.2 - r * (0.01 * (n as f64 + 0.5)).cosh()));
        terms.sum::<f64>() * 0.01 / (2.0 * PI)
    };
    for x in [-0.013, -0.997, -1.0] {
        let error = |cells: usize| {
            let state = run(
                &cube(2, cells, Wall),
                &[Source::point([x, 0.007, 0.0], signal)],
                1.2,
            );
            let places: Vec<_> = (0..40)
                .map(|n| [x + 0.3 + 0.01 * n as f64, 0.2, 0.0])
                .collect();
            let values = state.values_at(&places).unwrap();
            largest(places.iter().zip(values).map(|(place, values)| {
                let exact = [x, -2.0 - x].map(|x| green((place[0] - x).hypot(0.193)));
                values[Variable::Pressure] - exact[0] - exact[1]
            }))
        };
        let order = (error(100) / error(200)).log2();
        assert!(order > 2.8, "order {order} at x = {x}");
    }
}

type Field = fn([f64; 3]) -> f64;

/// How far a balanced state has drifted at t = 2.01: in the pressure's averages, and in any value.
fn drift(
    grid: &Grid,
    state: impl Fn([f64; 3]) -> Values + Sync,
    shapes: &[(Variable, Field)],
) -> [f64; 2] {
    let start = State::sample(grid, state).unwrap();
    let medium = Medium::new(1.5).unwrap().with_density(2.0).unwrap();
    let mut builder = Solver::builder(start.try_clone().unwrap()).medium(medium);
    for &(variable, shape) in shapes {
        builder = builder.source(Source::shape(shape, |_| 1.0).variable(variable));
    }
    let end = builder.build().unwrap().into_state_at(2.01).unwrap();
    let variables = grid.variables().iter();
    let [before, after] = [&start, &end].map(|state| state.averages(Variable::Pressure));
    let anywhere =
        variables.map(|&variable| distance(&start.points(variable), &end.points(variable)));
    [distance(&before, &after), largest(anywhere)]
}

#[test]
fn gravity_holds_a_linear_pressure_at_rest() {
    let hydrostatic = |[x, _, _]: [f64; 3]| Values::pressure(2.0 * (1.0 - x));
    for dimension in 1..=3 {
        for (cells, top, others) in [(6, Wall, Wall), (1, Wall, Wall), (5, Free, Periodic)] {
            let grid = cube(dimension, cells, others)
                .with_sides(0, Wall, top)
                .unwrap();
            let [_, drift] = drift(&grid, hydrostatic, &[(Variable::VelocityX, |_| -1.0)]);
            assert!(drift < 1e-12, "{grid:?}: {drift:e}");
        }
    }
}

/// The velocity's point values are of second order with or without a force.
#[test]
fn a_balanced_force_that_varies_along_the_walls_keeps_the_order() {
    fn height([x, y, z]: [f64; 3]) -> f64 {
        (0.7 * x + 0.5 * y - 0.6 * z).exp()
    }
    let forces: [(Variable, Field); 3] = [
        (Variable::VelocityX, |at| 0.7 * height(at)),
        (Variable::VelocityY, |at| 0.5 * height(at)),
        (Variable::VelocityZ, |at| -0.6 * height(at)),
    ];
    for (dimension, coarse) in [(1, 20), (2, 20), (3, 10)] {
        let [coarse, fine] = [coarse, 2 * coarse].map(|cells| {
            let pressure = |at| Values::pressure(2.0 * height(at));
            drift(
                &cube(dimension, cells, Wall),
                pressure,
                &forces[..dimension],
            )
        });
        let orders = [0, 1].map(|kind| (coarse[kind] / fine[kind]).log2());
        assert!(
            orders[0] > 2.7 && orders[1] > 1.75,
            "{orders:?} in {dimension}D"
        );
    }
}

#[test]
fn a_source_of_pressure_drains_steadily_through_free_sides() {
    for dimension in 1..=3 {
        let grid = cube(dimension, 5, Wall).with_sides(0, Free, Free).unwrap();
        let outflow = |[x, _, _]: [f64; 3]| Values::velocity([x]);
        let [_, drift] = drift(&grid, outflow, &[(Variable::Pressure, |_| 4.5)]);
        assert!(drift < 1e-12, "{dimension}D: {drift:e}");
    }
}

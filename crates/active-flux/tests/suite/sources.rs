use std::f64::consts::PI;

use active_flux::Boundary::{Free, Periodic, Wall};
use active_flux::{Grid, Medium, Solver, Source, State, Variable};

use crate::{cube, distance, grid};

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
            let exact = State::sample(&grid, |at| active_flux::Values::pressure(height * mode(at)));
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

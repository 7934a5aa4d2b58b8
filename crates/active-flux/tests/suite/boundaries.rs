use active_flux::Boundary::{Free, Periodic, Wall};
use active_flux::{Boundary, Grid, Medium, Solver, State, Values, Variable};

use crate::{distance, grid, largest, noise, schemes, whole};

/// The data of a bounded grid, continued by reflection. Four copies make a period.
fn mirrored(bounded: &Grid, mut position: [f64; 3]) -> Values {
    let mut signs = Values::new(1.0, [1.0; 3]);
    for (axis, x) in position.iter_mut().enumerate().take(bounded.dimension()) {
        let (length, [lower, upper]) = (bounded.upper()[axis], bounded.sides(axis));
        let normal = bounded.variables()[axis + 1];
        let mut reflect = |side: Boundary, factor: f64| {
            for &variable in bounded.variables() {
                if (variable == normal) == (side == Wall) {
                    signs[variable] *= factor;
                }
            }
        };
        *x = (*x * 1024.0).round() / 1024.0;
        while lower != Periodic && !(0.0..=length).contains(x) {
            reflect(if *x < 0.0 { lower } else { upper }, -1.0);
            *x = if *x < 0.0 { -*x } else { 2.0 * length - *x };
        }
        if lower == Periodic {
            *x %= length;
        } else if *x == 0.0 || *x == length {
            reflect(if *x == 0.0 { lower } else { upper }, 0.0);
        }
    }
    let mut values = noise(position);
    for &variable in bounded.variables() {
        values[variable] *= signs[variable];
    }
    values
}

#[test]
fn walls_and_free_sides_equal_a_periodic_run_on_the_mirrored_domain() {
    let kinds = [
        [Wall, Wall],
        [Wall, Free],
        [Free, Wall],
        [Free, Free],
        [Periodic; 2],
    ];
    let shapes: [&[usize]; 8] = [
        &[1],
        &[13],
        &[1, 1],
        &[1, 7],
        &[9, 2],
        &[101, 103],
        &[1, 2, 5],
        &[4, 3, 2],
    ];
    for (cells, scheme) in shapes
        .iter()
        .flat_map(|&cells| schemes().map(move |it| (cells, it)))
    {
        // Only the paper's scheme sweeps a large grid in another way.
        if scheme != Default::default() && cells[0] > 100
            || scheme.degree() > 3 && cells == [4, 3, 2]
        {
            continue;
        }
        for choice in 0..kinds.len() {
            let sides: Vec<_> = (0..cells.len())
                .map(|a| kinds[(choice + 2 * a) % 5])
                .collect();
            let bounded = grid(cells, &sides);
            let periodic = grid(&cells.iter().map(|n| 4 * n).collect::<Vec<_>>(), &[]);
            let [small, large] = [&bounded, &periodic].map(|grid| {
                let grid = grid.clone().with_scheme(scheme).unwrap();
                let state = State::sample(&grid, |at| mirrored(&bounded, at)).unwrap();
                let solver = Solver::builder(state).build().unwrap();
                solver.into_state_at(1.0).unwrap()
            });
            let points = whole(&cells.iter().map(|n| 2 * n + 1).collect::<Vec<_>>());
            for &variable in bounded.variables() {
                let expected = large.points_in(variable, &points).unwrap();
                let error = distance(&small.points(variable), &expected);
                let bound = if scheme == Default::default() {
                    1e-14
                } else {
                    1e-12
                };
                assert!(
                    error < bound,
                    "{scheme} {cells:?} {sides:?} {variable}: {error:e}"
                );
            }
            assert!(largest(small.points(Variable::Pressure)) > 1e-6);
        }
    }
}

#[test]
fn a_wall_stops_the_normal_velocity_and_a_free_side_the_pressure() {
    let grid = grid(&[3, 2], &[[Wall, Free]]);
    let mut solver = Solver::builder(State::sample(&grid, noise).unwrap())
        .build()
        .unwrap();
    for time in [0.0, 1.0] {
        let state = solver.state_at(time).unwrap();
        let side = |variable, point| {
            state
                .points_in(variable, &[point..point + 1, 0..5])
                .unwrap()
        };
        assert_eq!(side(Variable::VelocityX, 0), [0.0; 5]);
        assert_eq!(side(Variable::Pressure, 6), [0.0; 5]);
        assert!(largest(side(Variable::Pressure, 0)) > 1e-3);
        assert!(largest(side(Variable::VelocityX, 6)) > 1e-3);
    }
}

/// Round-off there would be lost in a checkpoint, and a resumed run would have other bits.
#[test]
fn what_a_side_holds_at_zero_stays_exactly_zero() {
    for (scheme, dimension) in schemes().flat_map(|scheme| [1, 2, 3].map(|d| (scheme, d))) {
        let grid = grid(&[3, 4, 2][..dimension], &[[Wall, Free]; 3][..dimension]);
        let state = State::sample(&grid.clone().with_scheme(scheme).unwrap(), noise).unwrap();
        let mut solver = Solver::builder(state).build().unwrap();
        solver.advance(3).unwrap();
        let state = solver.state();
        let counts = Vec::from_iter(grid.cells().iter().map(|cells| 2 * cells + 1));
        for (axis, &normal) in state.grid().variables()[1..].iter().enumerate() {
            for (variable, point) in [(normal, 0), (Variable::Pressure, counts[axis] - 1)] {
                let mut side = whole(&counts);
                side[axis] = point..point + 1;
                let values = state.points_in(variable, &side).unwrap();
                assert_eq!(
                    largest(values),
                    0.0,
                    "{scheme} in {dimension}D, axis {axis}"
                );
            }
        }
    }
}

#[test]
fn water_in_micrometre_cells_is_the_unit_problem_scaled() {
    let (length, speed, density) = (1e-5, 1480.0, 998.0);
    let run = |length: f64, medium: Medium| {
        let grid = Grid::new([12, 10], [0.0; 2], [length; 2]).unwrap();
        let grid = grid.with_sides(0, Wall, Boundary::Absorbing).unwrap();
        let initial = |at: [f64; 3]| {
            let mut values = noise(at.map(|x| x / length));
            values[Variable::Pressure] *= medium.impedance();
            values
        };
        let end = 0.7 * length / medium.wave_speed();
        let solver = Solver::builder(State::sample(&grid, initial).unwrap()).medium(medium);
        solver.build().unwrap().into_state_at(end).unwrap()
    };
    let unit = run(1.0, Medium::default());
    let water = run(
        length,
        Medium::new(speed).unwrap().with_density(density).unwrap(),
    );
    for (variable, scale) in [
        (Variable::Pressure, speed * density),
        (Variable::VelocityY, 1.0),
    ] {
        let scaled: Vec<f64> = water.points(variable).iter().map(|q| q / scale).collect();
        assert!(distance(&scaled, &unit.points(variable)) < 1e-13);
    }
}

use active_flux::Boundary::{self, Absorbing, Free, Periodic, Wall};
use active_flux::{Grid, Medium, Solver, State, Values, Variable};

use crate::{distance, largest, squared_norm, whole};

const OPEN: [Boundary; 2] = [Absorbing; 2];
const HALF_OPEN: [Boundary; 2] = [Wall, Absorbing];
const CLOSED: [Boundary; 2] = [Periodic; 2];

/// One axis of a grid that starts at 0: its cells, their width, and its sides.
type Extent = (usize, f64, [Boundary; 2]);

#[test]
fn the_echo_of_a_pulse_is_under_a_thousandth() {
    let check = |axes: &[Extent], centre: [f64; 3], width: f64, cfl: f64, end: f64| {
        let echo = echo(axes, pulse(centre, width), Medium::default(), cfl, end);
        println!("{axes:?}, width {width} at {centre:?}, CFL {cfl}: {echo:.1e}");
        assert!(echo < 1e-3);
    };
    for cfl in [0.45, 1.0] {
        check(&[(100, 1.0, OPEN)], [65.0, 0.0, 0.0], 5.0, cfl, 300.0);
    }
    // A wall through the middle of the pulse stands for its other half.
    check(&[(30, 1.0, HALF_OPEN); 2], [0.0; 3], 5.0, 0.45, 140.0);
    check(&[(20, 1.0, HALF_OPEN); 2], [0.0; 3], 5.0, 0.15, 80.0);
    check(&[(60, 1.0, OPEN); 2], [45.0, 15.0, 0.0], 4.0, 0.5, 110.0);
    let unequal = [(30, 1.0, HALF_OPEN), (40, 1.5, [Absorbing, Free])];
    check(&unequal, [0.0, 30.0, 0.0], 7.5, 0.45, 130.0);
    let channel = [(30, 1.0, CLOSED), (24, 1.0, HALF_OPEN)];
    check(&channel, [15.0, 0.0, 0.0], 4.0, 0.45, 75.0);
}

#[test]
fn the_echo_is_as_weak_in_space() {
    let axes = [(12, 1.0, HALF_OPEN); 3];
    let echo = echo(&axes, pulse([0.0; 3], 3.5), Medium::default(), 0.38, 46.0);
    println!("{echo:.1e}");
    assert!(echo < 1e-3);
}

#[test]
fn the_echo_is_the_same_in_water() {
    let water = Medium::new(1480.0).unwrap().with_density(998.0).unwrap();
    let [plain, physical] = [(Medium::default(), 1.0), (water, 1e-6)].map(|(medium, cell)| {
        let (axes, end) = (
            [(20, cell, HALF_OPEN); 2],
            60.0 * cell / medium.wave_speed(),
        );
        echo(&axes, pulse([0.0; 3], 5.0 * cell), medium, 0.45, end)
    });
    assert!((physical / plain - 1.0).abs() < 1e-6, "{physical} {plain}");
}

#[test]
fn the_pressure_leaves_for_good() {
    let line = [(40, 1.0, OPEN)];
    let corner = [(16, 1.0, HALF_OPEN); 2];
    let channel = [(12, 1.0, HALF_OPEN), (8, 1.0, [Wall; 2])];
    for (axes, x) in [(&line[..], 20.0), (&corner, 0.0), (&channel, 0.0)] {
        let state = State::sample(&grid(axes), pulse([x, 0.0, 0.0], 4.0)).unwrap();
        let mut solver = Solver::builder(state).build().unwrap();
        solver.advance(5_000).unwrap();
        let early = largest(stored(solver.state()));
        solver.advance(45_000).unwrap();
        let left = largest(solver.state().points(Variable::Pressure));
        let late = largest(stored(solver.state()));
        println!("{axes:?}: {left:.1e} is left; all values from {early:.1e} to {late:.1e}");
        assert!(left < 1e-4 && late < 1.01 * early + 1e-14);
    }
}

/// Noise holds vortices, which stay. So this looks at the change in a step, which must die down.
#[test]
fn noise_settles_in_layers_of_any_thickness() {
    let square = [(6, 1.0, OPEN); 2];
    let unequal = [(6, 1.0, [Free, Absorbing]), (5, 3.0, OPEN)];
    let cube = [(3, 1.0, HALF_OPEN); 3];
    let edge = [(4, 1.0, CLOSED), (2, 1.0, HALF_OPEN), (2, 1.0, HALF_OPEN)];
    let cases: [(&[Extent], usize, u64); 9] = [
        (&[(6, 1.0, OPEN)], 1, 1_000),
        (&square, 1, 10_000),
        (&square, 2, 10_000),
        (&square, 5, 10_000),
        (&[(4, 1.0, HALF_OPEN); 2], 20, 20_000),
        (&unequal, 4, 10_000),
        (&cube, 1, 2_000),
        (&cube, 3, 2_000),
        (&edge, 6, 2_000),
    ];
    for (axes, thickness, steps) in cases {
        let grid = grid(axes).with_absorbing_cells(thickness).unwrap();
        let state = State::sample(&grid, crate::noise).unwrap();
        let mut solver = Solver::builder(state).cfl(grid.max_cfl()).build().unwrap();
        let [early, late] = [steps / 10, steps].map(|steps| {
            solver.advance(steps - solver.steps()).unwrap();
            let before = stored(solver.state());
            solver.advance(1).unwrap();
            distance(&before, &stored(solver.state()))
        });
        println!("{axes:?}, {thickness} cells: from {early:.1e} to {late:.1e}");
        assert!(late <= early + 1e-15 && largest(stored(solver.state())) < 5.0);
    }
}

#[test]
fn a_vortex_stays_as_on_a_periodic_grid() {
    let run = |sides: [Boundary; 2]| {
        let initial = |[x, y, _]: [f64; 3]| {
            let (x, y) = ((x - 20.0) / 5.0, (y - 20.0) / 5.0);
            let height = (-x * x - y * y).exp();
            Values::new(0.0, [-y * height, x * height, 0.0])
        };
        let state = State::sample(&grid(&[(40, 1.0, sides); 2]), initial).unwrap();
        let mut solver = Solver::builder(state).build().unwrap();
        solver.advance(4_000).unwrap();
        solver
    };
    let (open, periodic) = (run(OPEN), run(CLOSED));
    for variable in [Variable::Pressure, Variable::VelocityX, Variable::VelocityY] {
        let difference = distance(
            &open.state().averages(variable),
            &periodic.state().averages(variable),
        );
        println!("{variable:?}: {difference:.1e}");
        // Slow ripples of this height spread from the sampled vortex, and only the layers take them.
        assert!(difference < 1e-3);
    }
}

/// The largest difference in pressure from a grid so large that no echo returns, at any point and
/// time. It is divided by the largest pressure that leaves through the grid's upper corner.
fn echo(
    axes: &[Extent],
    initial: impl Fn([f64; 3]) -> Values + Sync,
    medium: Medium,
    cfl: f64,
    end: f64,
) -> f64 {
    let margins = |&(_, width, sides): &Extent| {
        let cells = (medium.wave_speed() * end / width / 2.0) as usize + 3;
        sides.map(|side| if side == Absorbing { cells } else { 0 })
    };
    let (mut large, mut shift, mut inner) = (Vec::new(), [0.0; 3], Vec::new());
    for (axis, extent) in axes.iter().enumerate() {
        let ((cells, width, sides), [below, above]) = (*extent, margins(extent));
        let sides = sides.map(|side| if side == Absorbing { Wall } else { side });
        large.push((below + cells + above, width, sides));
        shift[axis] = below as f64 * width;
        inner.push(2 * below..2 * (below + cells) + 1);
    }
    let shifted = |at: [f64; 3]| initial([0, 1, 2].map(|axis| at[axis] - shift[axis]));
    let states = [
        State::sample(&grid(axes), &initial),
        State::sample(&grid(&large), shifted),
    ];
    let [mut open, mut reference] = states.map(|state| {
        let builder = Solver::builder(state.unwrap());
        builder.medium(medium.clone()).cfl(cfl).build().unwrap()
    });

    let (mut echo, mut outgoing) = (0.0_f64, 0.0_f64);
    while open.time() < end {
        open.advance(4).unwrap();
        reference.advance(4).unwrap();
        let found = open.state().points(Variable::Pressure);
        let expected = reference.state().points_in(Variable::Pressure, &inner);
        let expected = expected.unwrap();
        echo = echo.max(distance(&found, &expected));
        // A free side has no pressure, so there the lower end of the axis is taken.
        let corner = axes.iter().fold(0, |index, &(cells, _, sides)| {
            index * (2 * cells + 1) + if sides[1] == Free { 0 } else { 2 * cells }
        });
        outgoing = outgoing.max(expected[corner].abs());
    }
    echo / outgoing
}

fn grid(axes: &[Extent]) -> Grid {
    let cells: Vec<_> = axes.iter().map(|axis| axis.0).collect();
    let upper: Vec<_> = axes.iter().map(|axis| axis.0 as f64 * axis.1).collect();
    let mut grid = Grid::new(cells, vec![0.0; axes.len()], upper).unwrap();
    for (axis, &(_, _, [lower, upper])) in axes.iter().enumerate() {
        grid = grid.with_sides(axis, lower, upper).unwrap();
    }
    grid
}

fn pulse(centre: [f64; 3], width: f64) -> impl Fn([f64; 3]) -> Values + Sync {
    move |at| {
        let offset = [0, 1, 2].map(|axis| (at[axis] - centre[axis]) / width);
        Values::pressure((-squared_norm(offset)).exp())
    }
}

/// All values, with those of the layers.
fn stored(state: &State) -> Vec<f64> {
    let cells = whole(&state.grid().stored_cells());
    state.stored_in(&cells).unwrap()
}

//! Both methods against each other, and against the solver.

mod fourier;
mod projection;
mod tables;

use active_flux::{Grid, Medium, Solver, State, Variable};
use active_flux_periodic::{Fourier, project};

/// A grid whose cells have the given sides.
fn grid(cells: &[usize], sides: &[f64]) -> Grid {
    let upper: Vec<f64> = cells
        .iter()
        .zip(sides)
        .map(|(&n, side)| n as f64 * side)
        .collect();
    Grid::new(cells, vec![0.0; cells.len()], upper).unwrap()
}

/// Random data for the paper's scheme.
struct Trial {
    state: State,
    medium: Medium,
    dt: f64,
}

impl Trial {
    fn new(cells: &[usize], sides: &[f64], cfl: f64) -> Self {
        Self::in_medium(cells, sides, cfl, Medium::default())
    }

    fn in_medium(cells: &[usize], sides: &[f64], cfl: f64, medium: Medium) -> Self {
        let grid = grid(cells, sides);
        let mut rng = fastrand::Rng::with_seed(7);
        let mut state = State::zeros(&grid).unwrap();
        let points: Vec<_> = cells.iter().map(|n| 0..2 * n + 1).collect();
        let cells: Vec<_> = cells.iter().map(|&n| 0..n).collect();
        state
            .edit(|editor| -> Result<(), active_flux::Error> {
                for &variable in grid.variables() {
                    let mut random = |ranges: &[std::ops::Range<usize>]| -> Vec<f64> {
                        let count = ranges.iter().map(ExactSizeIterator::len).product();
                        (0..count)
                            .map(|_| unit(variable, &medium) * (rng.f64() - 0.5))
                            .collect()
                    };
                    editor.set_averages(variable, &cells, &random(&cells))?;
                    editor.set_points(variable, &points, &random(&points))?;
                }
                Ok(())
            })
            .unwrap();
        let dt = grid.time_step(&medium, cfl);
        Self { state, medium, dt }
    }

    /// The solver's state after some steps, the last of which may be a fraction.
    fn stepped(&self, state: &State, steps: f64) -> State {
        let builder = Solver::builder(state.try_clone().unwrap()).medium(self.medium.clone());
        builder
            .time_step(self.dt)
            .build()
            .unwrap()
            .state_at(steps * self.dt)
            .unwrap()
    }

    fn fourier(&self, state: &State, steps: f64) -> State {
        let run = Fourier::new(state, &self.medium, self.dt).unwrap();
        run.state_at(steps * self.dt).unwrap()
    }

    fn projected(&self, state: &State) -> State {
        project(state, &self.medium, self.dt).unwrap()
    }

    #[track_caller]
    fn assert_close(&self, a: &State, b: &State, tolerance: f64) {
        let distance = distance(a, b, &self.medium);
        let (cells, dt) = (a.grid().cells(), self.dt);
        assert!(
            distance <= tolerance,
            "{distance:e} apart on {cells:?} cells with dt = {dt:e}"
        );
    }
}

fn unit(variable: Variable, medium: &Medium) -> f64 {
    if variable == Variable::Pressure {
        medium.impedance()
    } else {
        1.0
    }
}

/// The largest difference between any two averages or point values.
fn distance(a: &State, b: &State, medium: &Medium) -> f64 {
    let differences = a.grid().variables().iter().flat_map(|&variable| {
        let values = |state: &State| {
            state
                .averages(variable)
                .into_iter()
                .chain(state.points(variable))
        };
        values(a)
            .zip(values(b))
            .map(move |(a, b)| (a - b).abs() / unit(variable, medium))
    });
    differences.max_by(f64::total_cmp).unwrap()
}

/// Odd and even sizes, single cells, stretched cells, a density, the largest and tiny steps.
fn awkward_trials() -> Vec<Trial> {
    let water = || Medium::new(1480.0).unwrap().with_density(1000.0).unwrap();
    vec![
        Trial::new(&[1], &[1.0], 0.45),
        Trial::new(&[12], &[1.0], 1.0),
        Trial::in_medium(&[17], &[1e-6], 0.8, water()),
        Trial::new(&[1, 7], &[1.0, 1.0], 0.45),
        Trial::new(&[8, 6], &[1.0, 1.0], 0.5),
        Trial::new(&[9, 9], &[1.0, 1.0], 1e-9),
        Trial::new(&[6, 5], &[1.0, 1000.0], 0.5),
        Trial::in_medium(&[7, 20], &[2e-6, 3e-6], 0.45, water()),
        Trial::new(&[4, 3, 5], &[1.0, 1.5, 0.7], 0.38),
        Trial::new(&[4, 4, 4], &[1.0, 1.0, 1.0], 1e-6),
        Trial::in_medium(&[1, 2, 19], &[1.0, 1.0, 50.0], 0.39, water()),
    ]
}

#[test]
fn the_number_of_threads_changes_no_bit() {
    let trial = Trial::new(&[70, 51], &[1.0, 1.3], 0.45);
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        let Trial { state, .. } = &trial;
        pool.install(|| [trial.projected(state), trial.fourier(state, 100.5)])
    };
    for (one, three) in on(1).iter().zip(&on(3)) {
        trial.assert_close(one, three, 0.0);
    }
}

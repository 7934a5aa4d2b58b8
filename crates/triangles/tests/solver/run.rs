//! A solver that counts its steps.

use active_flux::{Clock, Medium, Simd};
use active_flux_triangles::{Barycentric, Solver, State, Values};

pub struct Run {
    pub solver: Solver,
    steps: u64,
}

impl Run {
    pub fn new(state: State, medium: &Medium, dt: f64, simd: Simd) -> Self {
        Self::of(Solver::new(state, medium, dt, simd).unwrap().constrained())
    }

    pub fn of(solver: Solver) -> Self {
        Self { solver, steps: 0 }
    }

    pub fn state(&self) -> &State {
        self.solver.state()
    }

    pub fn advance(&mut self, steps: u64) {
        let dt = self.solver.dt();
        for _ in 0..steps {
            self.solver.step(self.steps as f64 * dt, dt).unwrap();
            self.solver.keep();
            self.steps += 1;
        }
    }

    pub fn state_at(&mut self, time: f64) -> State {
        let (start, rest) = self.towards(time);
        self.solver.step(start, rest).unwrap().clone()
    }

    pub fn values_at(&mut self, time: f64, places: &[(usize, Barycentric)]) -> Vec<Values> {
        let (start, rest) = self.towards(time);
        self.solver.values_after(start, rest, places).unwrap()
    }

    fn towards(&mut self, time: f64) -> (f64, f64) {
        let clock = Clock::new(self.solver.dt());
        let (steps, rest) = clock.split(time);
        self.advance(steps - self.steps);
        (clock.time(steps), rest)
    }
}

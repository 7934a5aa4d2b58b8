//! The value in the middle of each cell, and the fastest wave.

use std::hint::select_unpredictable as select;

use super::{Step, closure, points_of};
use crate::Values;
use crate::arithmetic::larger;
use crate::centre::centre;
use crate::physics::Physics;
use crate::state::State;

impl Step {
    /// Gets a state ready for a step, and gives the time in which the fastest wave crosses a cell.
    /// It fails with the position of a cell whose values no step can start from.
    pub fn survey<P: Physics>(&mut self, physics: P, state: &mut State) -> Result<f64, [f64; 2]> {
        let (sweeper, domain) = (&self.sweeper, &*self.sweeper.domain);
        let (is_flat, is_limited) = (domain.is_flat(), self.is_limited);
        let [top, right, node] = points_of(domain, &state.points);
        let (densities, rates) = (domain.densities(), &mut self.scratch[0]);
        sweeper.run(
            0,
            [&state.averages, top, right, node],
            [&mut self.means, &mut self.centres, rates],
            #[inline(always)]
            |cell| {
                let sites = closure(cell);
                let mean = physics.primitive(sites[1][1]);
                let rates = each!(x in [0, 1, 2] => each!(y in [0, 1, 2] => {
                    rate(physics, if (x, y) == (1, 1) { mean } else { sites[x][y] }, densities)
                }));
                let [a, b, c] = each!(row in [rates[0], rates[1], rates[2]] => {
                    larger(larger(row[0], row[1]), row[2])
                });
                let centre = centre(physics, sites, is_flat, is_limited);
                [mean, centre, [larger(larger(a, b), c); 4]]
            },
        );

        let [top, right, node] = &mut state.points;
        self.ghosts
            .fill(&mut [&mut self.means, &mut self.centres, top, right, node]);

        let rates = rates.plane(0);
        let each_rate = domain.lines(0).flat_map(|line| &rates[line]);
        let fastest = each_rate.fold(0.0, |most, &rate| larger(rate, most));
        let lines = domain.lines(0).take_while(|_| fastest == f64::INFINITY);
        let broken = lines.flatten().find(|&index| rates[index] == fastest);
        let [x, y] = broken.map_or([0.0; 2], |index| domain.position(index));
        match domain.largest([fastest, x, y], &mut self.by_rank) {
            [f64::INFINITY, x, y] => Err([x, y]),
            [rate, ..] => Ok(1.0 / rate),
        }
    }
}

/// The cells that the fastest wave crosses in a unit of time. It is infinite for unsound values.
#[inline(always)]
fn rate<P: Physics>(physics: P, values @ [rho, u, v, p]: Values, densities: [f64; 2]) -> f64 {
    let [x, y] = each!(axis in [0, 1] => physics.speed(values, axis) * densities[axis]);
    let is_finite = (rho + u + v + p + x).abs() < f64::INFINITY;
    let is_sound = is_finite & (!P::IS_GAS | ((rho > 0.0) & (p > 0.0)));
    select(is_sound, larger(x, y), f64::INFINITY)
}
